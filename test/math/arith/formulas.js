// Random formulas, each in three forms: Holt's notation, SMT-LIB, and a function that evaluates it with BigInt.
import { execFileSync } from "node:child_process";
import { destAbs, destEq, isAbs } from "../../../src/base/terms/terms.js";
import { nameOf } from "../../../src/kernel/index.js";
import { integers, naturals } from "../../../src/math/theories/integer/syntax.js";
import { destCond, F, isCond, T } from "../../../src/rules/logic/connectives.js";

export function seeded(seed) {
  const below = (n) => {
    seed = (seed * 48271) % 2147483647;
    return seed % n;
  };
  return { below, pick: (items) => items[below(items.length)] };
}

const TYPES = { x: "int", y: "int", z: "int", w: "int", v: "int", m: "num", n: "num", p: "bool" };
const FUNCTIONS = { f: "int -> int", g: "int -> num -> num", P: "int -> bool", h: "bool -> int" };

const DECLARATIONS = `
  ${[..."xyzwvmn"].map((name) => `(declare-const ${name} Int)`).join(" ")} (declare-const p Bool)
  (assert (and (>= m 0) (>= n 0)))
  (declare-fun f (Int) Int) (declare-fun P (Int) Bool) (declare-fun h (Bool) Int) (declare-fun signed (Int Int) Int)
  (define-fun g ((a Int) (b Int)) Int (abs (signed a b)))
  (define-fun max ((a Int) (b Int)) Int (ite (<= a b) b a))
  (define-fun min ((a Int) (b Int)) Int (ite (<= a b) a b))`;

const modulo = (a, b) => ((a % b) + (b < 0n ? -b : b)) % (b < 0n ? -b : b);
const larger = (a, b) => (a - b < 0n ? b : a);

/** An operator: its operands' types, then its text in each notation with `$1` for an operand, then its value. */
const op = (operands, holt, smt, compute) => ({ operands: operands.split(" "), holt, smt, compute });
const infix = (type, symbol, smt, compute) => op(`${type} ${type}`, `$1 ${symbol} $2`, `(${smt} $1 $2)`, compute);

const shared = (type) => [
  infix(type, "+", "+", (a, b) => a + b),
  infix(type, "+", "+", (a, b) => a + b),
  op(`${type}-factor ${type}`, "$1 * $2", "(* $1 $2)", (a, b) => a * b),
  op(`${type} ${type}-factor`, "$1 DIV $2", "(div $1 $2)", (a, b) => (a - modulo(a, b)) / b),
  op(`${type} ${type}-factor`, "$1 MOD $2", "(mod $1 $2)", modulo),
  op(`${type} ${type}`, "MAX $1 $2", "(max $1 $2)", larger),
  op(`${type} ${type}`, "MIN $1 $2", "(min $1 $2)", (a, b) => a + b - larger(a, b)),
  op(`bool ${type} ${type}`, "if $1 then $2 else $3", "(ite $1 $2 $3)", (c, a, b) => (c ? a : b)),
];

const relations = (type) => [
  infix(type, "=", "=", (a, b) => a === b),
  infix(type, "=", "=", (a, b) => a === b),
  infix(type, "<>", "distinct", (a, b) => a !== b),
  infix(type, "<", "<", (a, b) => a < b),
  infix(type, "<=", "<=", (a, b) => a <= b),
  infix(type, ">", ">", (a, b) => a > b),
  infix(type, ">=", ">=", (a, b) => a >= b),
];

const OPERATORS = {
  int: [
    ...shared("int"),
    infix("int", "-", "-", (a, b) => a - b),
    op("int", "-$1", "(- $1)", (a) => -a),
    op("int", "ABS $1", "(abs $1)", (a) => larger(a, -a)),
    op("num", "&$1", "$1", (a) => a),
    op("int", "f $1", "(f $1)", (a, values) => values.f(a)),
    op("int", "f $1", "(f $1)", (a, values) => values.f(a)),
    op("bool", "h $1", "(h $1)", (a, values) => values.h(a)),
    op("int int", "let t = $1 in t + t - $2", "(- (* 2 $1) $2)", (a, b) => 2n * a - b),
  ],
  num: [
    ...shared("num"),
    op("num num", "$1 - $2", "(max 0 (- $1 $2))", (a, b) => larger(0n, a - b)),
    op("num", "SUC $1", "(+ $1 1)", (a) => a + 1n),
    op("num", "PRE $1", "(max 0 (- $1 1))", (a) => larger(0n, a - 1n)),
    op("int num", "g $1 $2", "(g $1 $2)", (a, b, values) => values.g(a)(b)),
  ],
  bool: [
    ...relations("int"),
    ...relations("num"),
    op("num", "EVEN $1", "(= (mod $1 2) 0)", (a) => a % 2n === 0n),
    op("num", "ODD $1", "(= (mod $1 2) 1)", (a) => a % 2n === 1n),
    op("int", "P $1", "(P $1)", (a, values) => values.P(a)),
    op("bool", "~$1", "(not $1)", (a) => !a),
    infix("bool", "/\\", "and", (a, b) => a && b),
    infix("bool", "==>", "=>", (a, b) => !a || b),
    infix("bool", "<=>", "=", (a, b) => a === b),
  ],
};

const named = (table, name) => OPERATORS[table].find(({ holt }) => holt === name);
const either = infix("bool", "\\/", "or", (a, b) => a || b);

function applied({ holt, smt, compute }, operands) {
  const fill = (text, form) => text.replace(/\$(\d)/g, (_, i) => operands[i - 1][form]);
  return {
    holt: `(${fill(holt, "holt")})`,
    smt: fill(smt, "smt"),
    value: (values) => compute(...operands.map((operand) => operand.value(values)), values),
  };
}

const variable = (name) => ({ holt: name, smt: name, value: (values) => values[name] });
const literal = (type, n) => ({ holt: `(${n}:${type})`, smt: n < 0 ? `(- ${-n})` : `${n}`, value: () => BigInt(n) });

function term(random, type, depth) {
  const { below, pick } = random;
  if (type === "num-factor") return literal("num", 1 + below(6));
  if (type === "int-factor") return literal("int", pick([-4, -3, -2, -1, 1, 2, 3, 5, 12]));
  if (depth > 0) {
    const chosen = pick(OPERATORS[type]);
    return applied(
      chosen,
      chosen.operands.map((operand) => term(random, operand, depth - 1 - below(2))),
    );
  }
  if (type === "bool") return below(4) > 0 ? variable("p") : { holt: "T", smt: "true", value: () => true };
  if (below(4) === 0) return literal(type, type === "int" ? below(7) - 3 : below(4));
  return variable(pick(type === "int" ? ["x", "x", "y"] : ["m", "n"]));
}

const anyOf = (cases) => cases.reduce((a, b) => applied(either, [a, b]));
const times = (count, make) => Array.from({ length: count }, make);

/** Cases with every operator. There are enough of them that many such formulas are true. */
export const mixed = (random) => anyOf(times(3 + random.below(12), () => term(random, "bool", 2 + random.below(3))));

/** That some slabs have no integer point in common. They are thin, and often too few to bound the variables. */
export function slabs({ below }) {
  const names = [..."xyzwv"].slice(0, 2 + below(4));
  const combined = (forms, size) =>
    forms
      .map((form) => applied(named("int", "$1 * $2"), [literal("int", below(2 * size + 1) - size), form]))
      .reduce((a, b) => applied(named("int", "$1 + $2"), [a, b]));
  const forms = times(1 + below(names.length), () => combined(names.map(variable), 5));
  return anyOf(
    times(forms.length + below(3), () => {
      const [form, low] = [combined(forms, 4), below(20) - 10];
      const under = applied(named("bool", "$1 < $2"), [form, literal("int", low)]);
      return below(3) === 0
        ? under
        : anyOf([under, applied(named("bool", "$1 > $2"), [form, literal("int", low + below(12))])]);
    }),
  );
}

/** A formula as a goal, with all the variables bound. */
export const goalOf = ({ holt }) =>
  `!${Object.entries({ ...TYPES, ...FUNCTIONS })
    .map(([name, type]) => `(${name}:${type})`)
    .join(" ")}. ${holt}`;

/** For each formula, whether Z3 finds it valid; or nothing, where its time for one runs out. */
export function verdictsOf(z3, formulas, milliseconds) {
  const queries = formulas.map(({ smt }) => `(push) (assert (not ${smt})) (check-sat) (pop)`);
  const output = execFileSync(z3, ["-in", `-t:${milliseconds}`], {
    input: `${DECLARATIONS} ${queries.join("\n")}`,
    encoding: "utf8",
  });
  return output
    .trim()
    .split("\n")
    .map((word) => ({ unsat: true, sat: false })[word]);
}

/** A value of a counterexample, as a bigint, a boolean or a function. */
function plain(t) {
  if (t === T || t === F) return t === T;
  if (!isAbs(t)) return integers.valueOf(t) ?? naturals.valueOf(t);
  return (argument) => {
    let [, rest] = destAbs(t);
    for (; isCond(rest); rest = destCond(rest)[2]) {
      const [test, result] = destCond(rest);
      if (plain(destEq(test)[1]) === argument) return plain(result);
    }
    return plain(rest);
  };
}

export const valueUnder = (formula, values) =>
  formula.value(Object.fromEntries(values.map(([v, t]) => [nameOf(v), plain(t)])));
