import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { METHODS } from "../../../src/front/methods.js";
import * as holt from "../../../src/index.js";
import { conjunctionOperator, disjunctionOperator } from "../../../src/tools/normalize/connectives.js";
import { normalizer } from "../../../src/tools/normalize/normalizer.js";
import { isTrue } from "../../support/semantics.js";
import { normalOf, randomizer, SHAPES, shuffled, variables } from "./support.js";

const { aconv, boolType, CONJ_NORM_CONV, concl, DISJ_NORM_CONV, lhs, measure, mkConj, mkDisj, mkVar, parseTerm, term } =
  holt;
const BOTH = normalizer([conjunctionOperator, disjunctionOperator]);
const p = term`p:bool`;
const ex1 = "(A /\\ (B /\\ C /\\ A) /\\ (C /\\ A /\\ D) /\\ D)";
const big = `${ex1} /\\ (${ex1} /\\ (${ex1} /\\ ${ex1} /\\ ${ex1}) /\\ ${ex1})`;

test.each([
  ["B /\\ A /\\ B", "A /\\ B"],
  ["A /\\ A", "A:bool"],
  ["~(B /\\ A) /\\ ~(A /\\ B)", "~(A /\\ B)"],
  ["B /\\ A ==> (D \\/ C) /\\ A", "A /\\ B ==> A /\\ (D \\/ C)"],
  ["x10 /\\ x9 /\\ a /\\ Z", "Z /\\ a /\\ x10 /\\ x9"],
  ["!z a. p /\\ a /\\ z", "!z a. z /\\ a /\\ p"],
  ["(!x. x /\\ p) /\\ (!y. p /\\ y)", "!x. x /\\ p"],
  ["(!x y. y /\\ x) ==> (!y x. y /\\ x)", "(!x y. x /\\ y) ==> (!y x. y /\\ x)"],
  ["~p /\\ T /\\ q /\\ F", "q /\\ F /\\ T /\\ ~p"],
])("%s has the normal form %s", (text, expected) => {
  const t = parseTerm(text);
  const th = CONJ_NORM_CONV(t);
  expect(aconv(holt.rhs(concl(th)), parseTerm(expected)), String(th)).toBe(true);
  expect([lhs(concl(th)) === t, holt.hyp(th), holt.axiomsOf(th)]).toEqual([true, [], []]);
});

test("keeps the names of binders in parts that are alpha-equivalent", () => {
  const t = term`(!x. b /\ x) ==> ~(!y. b /\ y) ==> ~(!z. b /\ z)`;
  expect(String(normalOf(CONJ_NORM_CONV, t))).toBe("(!x. x /\\ b) ==> ~(!y. y /\\ b) ==> ~(!z. z /\\ b)");
});

test("normalizes disjunctions, with no axiom", () => {
  const th = DISJ_NORM_CONV(term`(c \/ a) \/ (b /\ a) \/ c`);
  expect([String(holt.rhs(concl(th))), holt.axiomsOf(th)]).toEqual(["a \\/ c \\/ b /\\ a", []]);
});

test("flattens an operand that becomes a conjunction", () => {
  expect(String(normalOf(BOTH, term`b /\ (c /\ a \/ a /\ c)`))).toBe("a /\\ b /\\ c");
});

test("CONJ_NORM_TAC normalizes the goal", () => {
  const { goals } = holt.CONJ_NORM_TAC({ assumptions: [], conclusion: parseTerm(`${ex1} ==> B`) });
  expect(goals.map((goal) => String(goal.conclusion))).toEqual(["A /\\ B /\\ C /\\ D ==> B"]);
});

describe("cost", () => {
  const cost = (t, conv = CONJ_NORM_CONV) => measure(() => conv(t)).inferences;

  test("the tutorial's big example takes at most 100 inferences, on every run", () => {
    expect(cost(parseTerm(big))).toBeLessThanOrEqual(100);
    expect(cost(parseTerm(big))).toBe(cost(parseTerm(big)));
  });

  test("a normal term takes one", () => {
    expect(cost(term`!x. x /\ a /\ b ==> ~(c /\ d)`)).toBe(1);
  });

  test("equal subterms are proved once, under different binders too", () => {
    const part = `(${variables(200, p, randomizer()).join(" /\\ ")})`;
    expect(cost(parseTerm(`${part} ==> (!a. a ==> ${part}) ==> (?b. b ==> ${part})`))).toBeLessThan(
      cost(parseTerm(part)) + 40,
    );
  });

  test.each([
    ["by the operator", (t) => mkConj(t, t)],
    ["by another operator", (t) => mkDisj(t, t)],
    [
      "beneath binders",
      (t, i) => mkDisj(holt.mkForall(mkVar(`u${i}`, boolType), t), holt.mkExists(mkVar(`v${i}`, boolType), t)),
    ],
  ])("a term doubled 80 times %s is small", (_, double) => {
    const t = Array.from({ length: 80 }).reduce((u, _, i) => double(u, i), term`b /\ a`);
    expect(cost(t)).toBeLessThan(2000);
    expect(cost(t, BOTH)).toBeLessThan(4000);
  });
});

describe("depth", () => {
  test.each(["left", "right"])("20,000 operands nested to the %s", (shape) => {
    const items = variables(20_000, p, randomizer());
    const expected = [...new Set(items.map(holt.nameOf))].sort();
    expect(holt.conjuncts(normalOf(CONJ_NORM_CONV, SHAPES[shape](mkConj, items))).map(holt.nameOf)).toEqual(expected);
    expect(holt.disjuncts(normalOf(DISJ_NORM_CONV, SHAPES[shape](mkDisj, items))).map(holt.nameOf)).toEqual(expected);
  });

  test("a conjunction beneath 12,000 negations and binders", () => {
    const wrap = (core) =>
      Array.from({ length: 12_000 }).reduce((t, _, i) => holt.mkForall(mkVar(`v${i}`, boolType), holt.mkNeg(t)), core);
    expect(aconv(normalOf(CONJ_NORM_CONV, wrap(term`b /\ a`)), wrap(term`a /\ b`))).toBe(true);
  });

  test("20,000 bound variables go by their binders", () => {
    const bound = Array.from({ length: 20_000 }, (_, i) => mkVar(`v${i}`, boolType));
    const quantified = (items) => holt.listMkForall(bound, holt.listMkConj(items));
    expect(aconv(normalOf(CONJ_NORM_CONV, quantified(bound.toReversed())), quantified(bound))).toBe(true);
  });
});

/** A formula as plain data. A variable is a number: a binder counted from the inside, or else a free one. */
const { shape } = fc.letrec((tie) => ({
  shape: fc.oneof(
    { maxDepth: 4, depthSize: "xlarge" },
    fc.nat(3),
    fc.tuple(fc.constantFrom("and", "or"), fc.array(tie("shape"), { minLength: 2, maxLength: 4 })),
    fc.tuple(fc.constantFrom("not", "all", "some"), fc.tuple(tie("shape"))),
  ),
}));

/** One of the many terms for a shape: reordered, regrouped, with repeats, and with binders named at random. */
function spell(formula, random, bound = []) {
  if (typeof formula === "number") return bound[formula] ?? mkVar(`m${formula - bound.length}`, boolType);
  const [kind, parts] = formula;
  if (kind === "not") return holt.mkNeg(spell(parts[0], random, bound));
  if (kind === "all" || kind === "some") {
    const v = holt.variant(bound, mkVar("azby"[random(4)], boolType));
    return (kind === "all" ? holt.mkForall : holt.mkExists)(v, spell(parts[0], random, [v, ...bound]));
  }
  const repeated = [...parts, ...parts.filter(() => random(4) === 0)].map((part) => spell(part, random, bound));
  return SHAPES.random(kind === "and" ? mkConj : mkDisj, shuffled(repeated, random), random);
}

test("reordering, regrouping, repeating and renaming never change a normal form", () => {
  const check = (formula, seed) => {
    const random = randomizer(seed);
    const [first, second] = [0, 1].map(() => BOTH(spell(formula, random)));
    const normal = holt.rhs(concl(first));
    expect(aconv(normal, holt.rhs(concl(second))), `${first}\n${second}`).toBe(true);
    expect(normalOf(BOTH, normal)).toBe(normal);
    expect(isTrue(first)).toBe(true);
  };
  fc.assert(fc.property(shape, fc.integer({ min: 1, max: 1e9 }), check), { seed: 11, numRuns: 400 });
});

describe.each(Object.keys(METHODS))("the method %s", (name) => {
  test("normalizes the tutorial's example, also inside another term", () => {
    expect(String(normalOf(METHODS[name], parseTerm(`${big} ==> ~(B /\\ A)`)))).toBe(
      "A /\\ B /\\ C /\\ D ==> ~(A /\\ B)",
    );
  });

  test("sorts any conjunction of variables", () => {
    const random = randomizer(5);
    for (let n = 1; n < 40; n++) {
      const items = variables(n, p, random);
      const expected = [...new Set(items.map(String))].sort().join(" /\\ ");
      expect(String(normalOf(METHODS[name], SHAPES.random(mkConj, items, random)))).toBe(expected);
    }
  });
});
