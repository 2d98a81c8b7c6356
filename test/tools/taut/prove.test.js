import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { measure, withLimits } from "../../../src/base/control/limits.js";
import { aconv, concl, hyp, LimitReached, mkEq, mkVar, mkVarType, ProofFailure } from "../../../src/kernel/index.js";
import { F, listMkForall, mkConj, mkDisj, mkForall, mkImp, mkNeg, T } from "../../../src/rules/logic/connectives.js";
import { parseTerm } from "../../../src/rules/logic/scope.js";
import { NotATautology } from "../../../src/tools/taut/counterexample.js";
import { isPropositional, PTAUT_CONV } from "../../../src/tools/taut/decide.js";
import { TAUT_CONV, TAUT_PROVE } from "../../../src/tools/taut/prove.js";
import { TAUT_TAC } from "../../../src/tools/taut/tactic.js";
import { ATOMS, expectProved, formula, rows, termOf, truthOf, variable } from "./formulas.js";

const [a, b] = ["a", "b"].map(variable);

function failureOf(fn) {
  try {
    fn();
  } catch (error) {
    return error;
  }
  throw new Error("it did not fail");
}

function expectTruthTable(tree) {
  if (rows(ATOMS.length).every((row) => truthOf(tree, row))) return expectProved(termOf(tree));
  const failure = failureOf(() => TAUT_PROVE(termOf(tree)));
  expect(failure instanceof NotATautology).toBe(true);
  const row = ATOMS.map((atom) => failure.counterexample.find(([t]) => aconv(t, atom()))?.[1]);
  expect(truthOf(tree, row)).toBe(false);
}

describe("TAUT_PROVE", () => {
  it("agrees with the truth table, and each counterexample makes its formula false", () => {
    fc.assert(fc.property(formula, expectTruthTable), { seed: 1, numRuns: 3000 });
  });

  it("agrees with the truth table when parts are repeated", () => {
    const related = (f, g, h) => {
      expectTruthTable(["implies", ["and", f, ["implies", f, g]], ["or", h, g]]);
      expectTruthTable(["equals", ["choose", f, g, h], ["or", ["and", g, f], ["and", ["not", f], h]]]);
      expectTruthTable(["not", ["and", ["or", f, ["or", g, h]], ["or", ["not", f], ["or", g, h]]]]);
    };
    fc.assert(fc.property(formula, formula, formula, related), { seed: 2, numRuns: 500 });
  });

  it("proves that a formula implies the negation of each row that falsifies it", () => {
    const literal = (value, i) => (value ? ["atom", i, true] : ["not", ["atom", i, false]]);
    const excluding = (row) => ["not", row.map(literal).reduce((left, right) => ["and", left, right])];
    const described = (f) => {
      const falsifying = rows(ATOMS.length).filter((row) => !truthOf(f, row));
      expectProved(termOf(["equals", f, falsifying.map(excluding).reduce((l, r) => ["and", r, l], ["T"])]));
    };
    fc.assert(fc.property(formula, described), { seed: 3, numRuns: 300 });
  });

  it("puts outer quantifiers back, even repeated or vacuous ones", () => {
    expectProved(listMkForall([a, b, a, mkVar("n", mkVarType("*"))], mkImp(mkConj(a, b), a)));
  });

  it("takes an inner quantifier as an atom", () => {
    const always = mkForall(a, mkDisj(a, mkNeg(a)));
    const { counterexample } = failureOf(() => TAUT_PROVE(mkConj(T, always)));
    expect(counterexample.map(([atom, value]) => [atom === always, value])).toEqual([[true, false]]);
  });

  it("lists the atoms of a counterexample once each, as they first occur", () => {
    const failure = failureOf(() => TAUT_PROVE(mkImp(b, mkConj(a, b))));
    expect(failure).toBeInstanceOf(ProofFailure);
    expect(failure.token).toBe("TAUT_PROVE");
    expect(failure.counterexample.map(([atom, value]) => [atom === a, value])).toEqual([
      [false, true],
      [true, false],
    ]);
  });

  it("refuses a term that is not boolean", () => {
    expect(() => TAUT_PROVE(mkVar("n", mkVarType("*")))).toThrow(/expected a boolean term/);
  });

  it("reports a limit as a limit, and works afterwards", () => {
    const t = mkEq(mkConj(a, b), mkConj(b, a));
    expect(failureOf(() => withLimits({ inferences: 5 }, () => TAUT_PROVE(t)))).toBeInstanceOf(LimitReached);
    expectProved(t);
  });

  it("takes the same number of inferences each time", () => {
    const t = mkEq(mkNeg(mkDisj(a, mkNeg(b))), mkConj(mkNeg(a), b));
    expect(measure(() => TAUT_PROVE(t)).inferences).toBe(measure(() => TAUT_PROVE(t)).inferences);
  });
});

describe("its relatives", () => {
  const excludedMiddle = mkDisj(a, mkNeg(a));

  it("TAUT_CONV equates a tautology with T", () => {
    expect(aconv(concl(TAUT_CONV(excludedMiddle)), mkEq(excludedMiddle, T))).toBe(true);
  });

  it("TAUT_TAC solves a goal, and does not use its assumptions", () => {
    const { goals, justify } = TAUT_TAC({ assumptions: [b], conclusion: excludedMiddle });
    expect(goals).toEqual([]);
    expect(aconv(concl(justify([])), excludedMiddle)).toBe(true);
    expect(() => TAUT_TAC({ assumptions: [b], conclusion: b })).toThrow(NotATautology);
  });

  it("PTAUT_CONV equates a false closed formula with F", () => {
    for (const t of [listMkForall([a, b], mkImp(a, b)), listMkForall([a, a], a), mkImp(T, F)]) {
      const th = PTAUT_CONV(t);
      expect(aconv(concl(th), mkEq(t, F))).toBe(true);
      expect(hyp(th)).toEqual([]);
    }
  });

  it("PTAUT_CONV fails on a free variable that matters, and on other atoms", () => {
    expect(() => PTAUT_CONV(mkForall(a, mkImp(a, b)))).toThrow(NotATautology);
    const same = mkImp(ATOMS[2](), ATOMS[2]());
    expect(isPropositional(same)).toBe(false);
    expect(() => PTAUT_CONV(same)).toThrow(/propositional/);
  });
});

it("leaves most of a long atom out of the message of a counterexample", () => {
  const atom = parseTerm(`f (${"p /\\ ".repeat(5000)}p) :bool`);
  expect(() => TAUT_PROVE(atom)).toThrow(/^TAUT_PROVE: .{1,1000} is F; only the connectives were read[^;]*$/);
});
