import { describe, expect, it } from "vitest";
import { FAMILIES } from "../../../bench/inputs/arithmetic.js";
import { measure } from "../../../src/base/control/limits.js";
import { mkBinary } from "../../../src/base/terms/terms.js";
import { ASSUME, aconv, concl, hyp, mkComb, mkEq, mkVar } from "../../../src/kernel/index.js";
import { ARITH_PROVE, ARITH_TAC, decideArithmetic } from "../../../src/math/arith/prove.js";
import { standard } from "../../../src/math/standard/scope.js";
import { integers } from "../../../src/math/theories/integer/syntax.js";
import { one } from "../../../src/math/theories/small-theories.js";
import { GaveUp, Refuted } from "../../../src/rules/logic/answer.js";
import { mkConj, mkImp } from "../../../src/rules/logic/connectives.js";
import { PROVE, REPEAT, STRIP_TAC } from "../../../src/rules/tactics/index.js";
import { failureOf } from "../../support/proofs.js";

const { parseTerm, print, term } = standard;

const lines = (text) =>
  String.raw(text)
    .replaceAll("\\`", "`")
    .trim()
    .split(/\s*\n\s*/);
const pairs = (text) => lines(text).map((line) => line.split("  ::  "));

function expectProved(goal) {
  const th = ARITH_PROVE(goal);
  expect([aconv(concl(th), goal), hyp(th)]).toEqual([true, []]);
}

const proves = (text) => expectProved(parseTerm(text));
const shown = (values) => values.map(([v, value]) => `${print(v)} = ${print(value)}`).join(", ");

describe("ARITH_PROVE", () => {
  it.each(lines`
    age >= 18 /\ ~banned <=> ~(banned \/ age < 18)
    &a <= &(a - b) + &b
    PRE (SUC n) = n /\ MAX m n + MIN m n = m + n
    ABS (x - y) = MAX x y - MIN x y
    EVEN (m + n) <=> (ODD m <=> ODD n)
    x DIV -3 * -3 <= x
    x DIV (2 EXP 32 - 1) * 4294967295 <= x
    (n:num) < 2 EXP 30 ==> 429496730 * n DIV 2 EXP 32 = n DIV 10
    (if p then x else 0) + (if ~p then x else 0) = x + 0
    let (a, b) = (x, x + 1) in a < b
    let f = \x. x + 1 and c = 2 in f (f y) = y + c
    (?x. y = 2 * x) ==> y MOD 2 = 0
    x > 0 ==> !y. y > x ==> ~?x. x > y /\ x < 2
    2 * x <> 2 * y + 1
    ~(1 <= 3 * x - 3 * y + z /\ 3 * x - 3 * y + z <= 2 /\ z = 3 * w)
  `)("decides linear arithmetic: %s", proves);

  it.each(lines`
    f = g /\ a = b ==> f a c = g b c
    x <= y /\ y <= x ==> P (f x) ==> P (f y)
    0 <= x /\ x <= 1 /\ f 0 = a /\ f 1 = a ==> f x = a
    P (x < y) /\ P (~(x < y)) ==> P q
    P (~p) /\ p ==> P F
    P T /\ x > 0 ==> P (x >= 0)
    (if p then f else g) a = f a \/ ~p
    f T = g T /\ f F = g F ==> H f = H g
    xs = ys ==> LENGTH (MAP f xs) <= LENGTH (MAP f ys)
    x = y ==> x DIV 0 = y DIV 0
  `)("knows congruence at any type: %s", proves);

  it.each(lines`
    (x + y) * (x - y) = x * x - y * y
    (m + n:num) EXP 3 = m EXP 3 + 3 * m * n * (m + n) + n EXP 3
    0 <= x * x /\ 0 <= (x - y) EXP 2
    x < 0 /\ y < 0 ==> x * y > 0
    0 < (a:num) DIV b + 1
    (b:num) <> 0 ==> a MOD b < b
    (b:num) > 1 /\ a > 0 ==> a DIV b < a
    0 < 2 EXP n /\ 0 < (3:num) EXP n /\ 0 < FACT n
    price >= 0 ==> price * (if member then 90 else 100) DIV 100 <= price
    x = y ==> x * z = y * z
  `)("goes some way beyond: %s", proves);

  it.each(lines`
    (k * (20 - k)) MOD 3 = 0
    !a. ?b. r a b
    y = 2 EXP 10000000000
    (a + y) EXP 1000 = 7
    y DIV 0 > &(LENGTH (MAP (\x. x + 1) xs))
  `)("is not put off by the hypothesis %s", (hypothesis) => proves(`(${hypothesis}) /\\ k < 9 ==> 11 < 20 - k`));

  it.each(Object.entries(FAMILIES))("proves a member of the family %s", (_, [claim]) => proves(claim(4)));

  it.each(pairs`
    x + y > x  ::  x = 0, y = 0
    !n. n - 3 + 3 = SUC n - 1  ::  n = 0
    x * y <> 6  ::  x = 2, y = 3
    x * y <> 1000003  ::  x = 1, y = 1000003
    x > 1 /\ y > 1 ==> x * y <> 391  ::  x = 17, y = 23
    x * x < 1000000  ::  x = 1000
    p ==> x < 1000000  ::  p = T, x = 1000000
    x > 0 ==> !x. x > 0  ::  x = 1, x' = 0
    x DIV y * y = x  ::  x = 1, y = 2
    f (0:int) = f 1 + 0  ::  f = \x. if x = 1 then 1 else 0
    P T ==> P F  ::  P = \x. if x <=> T then T else F
    a = b  ::  a = a1, b = a2
    x > 0 /\ LENGTH xs = 3  ::  x = 0, xs = @xs. T
  `)("refutes %s with small values", (goal, values) => {
    const error = failureOf(() => ARITH_PROVE(parseTerm(goal)));
    expect(error).toBeInstanceOf(Refuted);
    expect(shown(error.values)).toBe(values);
  });

  it("gives different tables to functions that must differ", () => {
    const [[, H], [, f], [, g]] = decideArithmetic(term`H (f:int -> int) = H g + 0`).values;
    expect(aconv(f, g)).toBe(false);
    expect(print(H)).toMatch(/^\\x\. if x = /);
  });

  it.each(pairs`
    x * x <> 2  ::  products and powers beyond their signs
    x DIV 0 = 0  ::  division by 0
    LENGTH (x :: xs) > 0  ::  the constant \`LENGTH\`
    MAX x = MAX y ==> x + 0 = y  ::  the constant \`int_max\`
    ?x. x > y  ::  quantifiers that do not become an outer !
    f = (\x. x + 1) ==> f 1 = 2  ::  abstractions
  `)("gives up on %s, and says why", (goal, cause) => {
    const error = failureOf(() => ARITH_PROVE(parseTerm(goal)));
    expect(error).toBeInstanceOf(GaveUp);
    expect(error.reason).toContain(`knows nothing of ${cause},`);
  });

  it("does not suppose that a type has two elements", () => {
    expect(decideArithmetic(standard.extend(one).parseTerm("(a:one) = b")).reason).toMatch(
      /nothing of the type \W*one/,
    );
  });

  it("refuses a term that is no claim", () => {
    expect(() => ARITH_PROVE(term`x + 1`)).toThrow(/^ARITH_PROVE: expected a boolean term/);
  });

  it("takes few inferences, and none for what the refutation leaves out", () => {
    const cost = (goal) => measure(() => ARITH_PROVE(goal)).inferences;
    expect(cost(term`x < x + 1`)).toBeLessThan(30);
    expect(cost(term`(a + b) EXP 5 < MAX c d DIV 7 ==> x < x + 1`)).toBeLessThan(40);
  });

  it("reads terms deeper than the stack, and shared ones as graphs", () => {
    const [x, f] = [term`x:int`, term`f:int -> int`];
    const plus = (a, b) => mkBinary(integers.operator("+"), a, b);
    const nested = (depth, start, step) => Array.from({ length: depth }).reduce(step, start);
    const calls = (t) => nested(6000, t, (inner) => mkComb(f, inner));
    const y = mkVar("y", integers.type());
    expectProved(mkImp(mkEq(x, y), mkEq(calls(x), calls(y))));
    expectProved(
      mkEq(
        nested(6000, x, (t) => plus(t, integers.literal(0n))),
        x,
      ),
    );
    expectProved(
      mkEq(
        nested(60, x, (t) => plus(t, t)),
        term`2 EXP 60 * x`,
      ),
    );
    expectProved(
      mkImp(
        nested(60, term`x > 1`, (t) => mkConj(t, t)),
        term`x > 0`,
      ),
    );
  });
});

describe("decideArithmetic", () => {
  it("keeps only the hypotheses of the facts that it uses", () => {
    const facts = [term`x < y`, term`z < 0`, term`y < w`].map(ASSUME);
    expect(hyp(decideArithmetic(term`x + 2 <= w`, { facts }).theorem).map(print)).toEqual(["x < y", "y < w"]);
  });

  it("keeps a bound variable apart from a fact's variable of that name", () => {
    const facts = [ASSUME(term`x > 0`)];
    expect(shown(decideArithmetic(term`!x. x > 0`, { facts }).values)).toBe("x = 1, x' = 0");
    expect(String(decideArithmetic(term`!x. x + 1 > x`, { facts }).theorem)).toBe("|- !x. x + 1 > x");
  });

  it("gives up when its work runs out", () => {
    const [schedule] = FAMILIES.schedule;
    expect(decideArithmetic(parseTerm(schedule(6)), { work: 500 }).reason).toContain("no proof in 500 steps");
  });

  it("looks for no counterexample when it is told not to", () => {
    expect(decideArithmetic(term`x > 0`, { refute: false })).toEqual({ reason: "linear arithmetic found no proof" });
  });
});

describe("ARITH_TAC", () => {
  it("uses the assumptions", () => {
    const goal = term`!x y. x < y /\ (?z. y < z /\ z < 3) ==> x < 1`;
    expect(aconv(concl(PROVE(goal, REPEAT(STRIP_TAC), ARITH_TAC)), goal)).toBe(true);
  });

  it("shows values that meet the assumptions and break the conclusion", () => {
    const goal = { assumptions: [term`x > 4`], conclusion: term`x > 5` };
    expect(() => ARITH_TAC(goal)).toThrow("ARITH_TAC: the goal is false when x = 5");
  });
});
