import { describe, expect, it } from "vitest";
import { aconv, concl, hyp } from "../../../src/kernel/index.js";
import { decideArithmetic } from "../../../src/math/arith/prove.js";
import { standard } from "../../../src/math/standard/scope.js";
import { z3 } from "../../support/needs.js";
import { goalOf, mixed, seeded, slabs, valueUnder, verdictsOf } from "./formulas.js";

function sample(kind, count) {
  const random = seeded(1);
  return Array.from({ length: count }, () => kind(random));
}

/** Whether a formula is valid, after checking the evidence. Giving up is no answer. */
function verdictOf(formula) {
  const goal = standard.parseTerm(goalOf(formula));
  const { theorem, values, reason } = decideArithmetic(goal);
  expect(reason, formula.holt).toBeUndefined();
  if (theorem) expect([aconv(concl(theorem), goal), hyp(theorem)], formula.holt).toEqual([true, []]);
  else expect(valueUnder(formula, values), formula.holt).toBe(false);
  return theorem !== undefined;
}

function expectBothOften(verdicts) {
  const share = verdicts.filter(Boolean).length / verdicts.length;
  expect(Math.min(share, 1 - share)).toBeGreaterThan(0.25);
}

describe("on random formulas", () => {
  it.skipIf(!z3)("arithmetic agrees with Z3 on every verdict", () => {
    const formulas = sample(mixed, 100);
    const verdicts = formulas.map(verdictOf);
    expect(verdicts).toEqual(verdictsOf(z3, formulas, 60_000));
    expectBothOften(verdicts);
  });

  // Z3 never ends on some of these, and the theorem or the values settle each one.
  it("it decides thin regions that have no bounds", () => {
    expectBothOften(sample(slabs, 30).map(verdictOf));
  });
});
