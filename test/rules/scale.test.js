import { describe, expect, it } from "vitest";
import {
  ASSUME,
  aconv,
  boolType,
  concl,
  hyp,
  mkEq,
  mkVar,
  mkVarType,
  nameOf,
  rightOf,
} from "../../src/kernel/index.js";
import { REWRITE_CONV } from "../../src/rules/conv/index.js";
import { listMkConj, listMkDisj, listMkForall, mkConj, mkForall, mkImp, T } from "../../src/rules/logic/connectives.js";
import { GEN_ALL, SPEC, SPEC_ALL, SPECL } from "../../src/rules/logic/quantifiers.js";
import {
  ALL_TAC,
  ASM_REWRITE_TAC,
  ASSUME_TAC,
  CHECK_ASSUME_TAC,
  CONJ_TAC,
  GEN_TAC,
  POP_ASSUM,
  PROVE,
  REPEAT,
  STRIP_TAC,
  VALID,
  X_GEN_TAC,
} from "../../src/rules/tactics/index.js";
import { failureOf } from "../support/proofs.js";
import { growthOf } from "../support/work.js";

const named = (prefix, n) => Array.from({ length: n }, (_, i) => mkVar(`${prefix}${i}`, boolType));
const [p, q] = ["p", "q"].map((name) => mkVar(name, boolType));
const nest = (xs, last = p) => listMkForall(xs, listMkDisj([...xs, last]));
const expectAlike = (a, b) => expect(aconv(a, b)).toBe(true);
const subgoalOf = (tactic, goal) => tactic(goal).goals[0];

const JOBS = {
  "SPEC_ALL and GEN_ALL": (xs) => expectAlike(concl(GEN_ALL(SPEC_ALL(ASSUME(nest(xs))))), nest(xs)),
  SPECL(xs) {
    const ys = xs.toReversed();
    expectAlike(concl(SPECL(ys, ASSUME(nest(xs)))), listMkDisj([...ys, p]));
  },
  REWRITE_CONV: (xs) => expectAlike(rightOf(concl(REWRITE_CONV([])(nest(xs, mkConj(p, T))))), nest(xs)),
  "stripping binders and antecedents in turn"(xs) {
    const t = xs.reduceRight((rest, v) => mkForall(v, mkImp(v, rest)), mkConj(xs[0], xs.at(-1)));
    expectAlike(concl(PROVE(t, REPEAT(STRIP_TAC), ASM_REWRITE_TAC())), t);
  },
};

describe("beneath a thousand binders", () => {
  it.each(Object.entries(JOBS))("%s does work in line with their number", (_, job) => {
    expect(growthOf((n) => () => job(named("x", n)), 400)).toBeLessThan(6);
  });

  it("rewriting still drops the binders that are not used", () => {
    const xs = named("x", 600);
    const used = xs.filter((_, i) => i % 100 !== 7);
    const t = listMkForall(xs, listMkDisj([...used, p]));
    expectAlike(rightOf(concl(REWRITE_CONV([])(t))), nest(used));
  });
});

describe("SPECL with many terms", () => {
  const xs = named("x", 40);
  const oneByOne = (terms, th) => terms.reduce((result, t) => SPEC(t, result), th);

  it.each([
    ["a variable is bound twice", listMkForall([...xs, xs[0]], listMkConj(xs)), [...named("y", 40), q]],
    ["a term would be captured", nest([...xs, q]), xs.map(() => q)],
    ["a term brings the next binder", listMkForall(xs, xs[39]), [...xs.slice(1), mkForall(q, mkImp(q, q)), p]],
  ])("agrees with SPEC where %s", (_, t, terms) => {
    const th = SPECL(terms, ASSUME(t));
    expectAlike(concl(th), concl(oneByOne(terms, ASSUME(t))));
    expect(hyp(th)).toEqual([t]);
  });

  it("fails as SPEC does on a term of the wrong type", () => {
    const terms = xs.with(35, mkVar("a", mkVarType("*")));
    const [together, apart] = [SPECL, oneByOne].map((rule) => failureOf(() => rule(terms, ASSUME(nest(xs)))).token);
    expect([together, apart]).toEqual(["SPEC", "SPEC"]);
  });
});

describe("a goal with many assumptions", () => {
  const many = { assumptions: named("a", 100), conclusion: p };
  const names = ({ assumptions }) => assumptions.map(nameOf);

  it("has them as an array, newest first, in a copy too", () => {
    const goal = subgoalOf(ASSUME_TAC(ASSUME(q)), many);
    expect(names({ ...goal })).toEqual(["q", ...names(many)]);
    expect(goal.assumptions).toBe(goal.assumptions);
  });

  it("keeps the assumptions of different branches apart", () => {
    const pool = named("b", 6);
    const drop = POP_ASSUM(() => ALL_TAC);
    const met = [[{ assumptions: named("a", 66), conclusion: p }, names({ assumptions: named("a", 66) })]];
    for (let step = 1, seed = 1; step < 600; step++) {
      seed = (seed * 48271) % 2147483647;
      const [goal, expected] = met[Math.max(0, met.length - 1 - (seed % 9))];
      const choice = (seed >> 8) % 9;
      const v = pool[choice];
      if (!v) met.push([subgoalOf(drop, goal), expected.slice(1)]);
      else {
        const isKnown = expected.includes(nameOf(v));
        met.push([subgoalOf(CHECK_ASSUME_TAC(ASSUME(v)), goal), isKnown ? expected : [nameOf(v), ...expected]]);
      }
    }
    for (const [goal, expected] of met) expect(names(goal)).toEqual(expected);
  });

  it("keeps a new variable apart from them by name, and refuses one that is free in them", () => {
    const other = mkVar("a7", mkVarType("*"));
    const goal = { ...many, conclusion: mkForall(other, mkEq(other, other)) };
    expect(nameOf(rightOf(subgoalOf(GEN_TAC, goal).conclusion))).toBe("a7'");
    expect(nameOf(rightOf(subgoalOf(X_GEN_TAC(other), goal).conclusion))).toBe("a7");
    expect(() => X_GEN_TAC(many.assumptions[7])({ ...many, conclusion: mkForall(q, q) })).toThrow(/free in the goal/);
  });

  it("is checked by VALID", () => {
    const goal = { ...many, conclusion: mkConj(p, q) };
    expect(VALID(CONJ_TAC)(goal).goals).toHaveLength(2);
    const boast = () => ({ goals: [{ ...goal, assumptions: [...many.assumptions, q] }], justify: ([th]) => th });
    expect(() => VALID(boast)(goal)).toThrow(/rests on q/);
  });
});
