import { describe, expect, it } from "vitest";
import * as holt from "../../../src/index.js";
import { arithmetic, defineType, mkNumeral } from "../../../src/theories.js";

const { term, ALL_CONV, ALL_TAC, CONJ_TAC, GoalStack, PROVE, TAUT_TAC, withLimits } = holt;
const p = term`p:bool`;
const th = holt.REFL(p);

describe("a wrong argument from plain JavaScript", () => {
  it.each([
    ["expected a term, and got a string: read text with parseTerm", () => holt.CONJ_NORM_CONV("b /\\ a")],
    ["expected a term, and got a theorem: take its conclusion with concl", () => holt.lhs(th)],
    ["expected a theorem, and got undefined: is an argument missing", () => holt.TRANS(th)(th)],
    ["expected a type, and got a string: read text with parseType", () => holt.mkVar("x", "bool")],
    ["expected a theorem, and got a look-alike", () => holt.SYM(Object.create(Object.getPrototypeOf(th)))],
    ["the options are seconds and inferences, not second", () => withLimits({ second: 1 }, () => 0)],
    ["expected { seconds, inferences }, and got a number", () => withLimits(5, () => 0)],
    ["got an async one", () => withLimits({ seconds: 1 }, async () => 0)],
    ["expected a function, such as () => ..., and got a theorem", () => holt.measure(th)],
    [
      "expected { idempotence, identity }, and got a theorem",
      () => holt.FAST_AC_CANON_CONV(arithmetic.ADD_ASSOC, arithmetic.ADD_SYM, arithmetic.ADD_0),
    ],
    ["expected a conversion, and got an array", () => holt.THENC([ALL_CONV])],
    ["expected an array of conversions, and got a function", () => holt.EVERY_CONV(ALL_CONV, ALL_CONV)],
    ["expected an array of theorems, and got a theorem", () => holt.ASM_REWRITE_RULE(th, th)],
    ["expected an array of terms, and got a term", () => holt.SPECL(p, th)],
    ["expected an array of pairs, and got an object", () => holt.INST(new Map([[p, p]]), th)],
    ["expected an array of tactics, and got a function", () => holt.THENL(CONJ_TAC, TAUT_TAC, TAUT_TAC)],
    ["expected a tactic, and got an array", () => PROVE(p, [TAUT_TAC])],
    ["expected a tactic, and got undefined: is an argument missing", () => holt.ORELSE(ALL_TAC, undefined)],
    ["expected a goal, { assumptions, conclusion }, and got a term", () => holt.TAC_PROOF(p, TAUT_TAC)],
    ["GoalStack.of(statement)", () => new GoalStack(p)],
    ["expected a string to parse, and got a term", () => holt.parseTerm(p)],
    ["expected a scope, from createScope, and got an object", () => defineType("t = A num", arithmetic)],
    ["expected a number or a bigint, and got a string", () => mkNumeral("3")],
    ["expected the text of an article, and got undefined", () => holt.readArticle()],
  ])("is a TypeError: %s", (message, call) => {
    expect(call).toThrow(TypeError);
    expect(call).toThrow(message);
  });

  it("is not passed over when it is undefined, as a misspelled theorem is", () => {
    expect(() => holt.REWRITE_CONV([arithmetic.ADD_SYMM])).toThrow(TypeError);
    expect(() => holt.CONJUNCTS(undefined)).toThrow(TypeError);
    expect(() => holt.conjuncts(undefined)).toThrow(TypeError);
  });
});

it("keeps a tactical as it was made, though its array is changed", () => {
  const tactics = [TAUT_TAC];
  const tactic = holt.EVERY(tactics);
  tactics.pop();
  expect(String(PROVE(term`p ==> p`, tactic))).toBe("|- p ==> p");
});
