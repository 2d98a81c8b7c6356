import { describe, expect, test } from "vitest";
import * as holt from "../../../src/index.js";
import { EXCLUDED_MIDDLE } from "../../../src/rules/logic/classical.js";
import * as clauses from "../../../src/rules/logic/clauses.js";
import { isTrue } from "../../support/semantics.js";

const { ASSUME, axiomsOf, concl, hyp, parseTerm: t, REFL, term } = holt;
const given = (text) => ASSUME(t(text));
const [p, q] = [term`p:bool`, term`q:bool`];

describe("a derived rule", () => {
  test.each([
    ["CONJ", () => [ASSUME(p), ASSUME(q)], "p, q |- p /\\ q"],
    ["CONJUNCT2", () => [given("a /\\ b")], "a /\\ b |- b"],
    ["DISCH", () => [p, ASSUME(p)], "|- p ==> p"],
    ["MP", () => [given("~p"), ASSUME(p)], "p, ~p |- F"],
    ["IMP_ANTISYM_RULE", () => [given("p ==> q"), given("q ==> p")], "p ==> q, q ==> p |- p = q"],
    ["SPEC", () => [term`y:bool`, given("!x. ?y. x /\\ y")], "!x. ?y. x /\\ y |- ?y'. y /\\ y'"],
    ["ISPEC", () => [p, holt.GEN_ALL(REFL(term`x:*`))], "|- p = p"],
    ["GEN_ALL", () => [holt.DISJ1(ASSUME(p), q)], "p |- !q. p \\/ q"],
    ["SPEC_ALL", () => [holt.ADD_ASSUM(p, given("!p. p"))], "p, !p. p |- p'"],
    ["EXISTS", () => [t("?z. z /\\ q"), p, given("p /\\ q")], "p /\\ q |- ?z. z /\\ q"],
    ["CHOOSE", () => [p, given("?z. z /\\ q"), holt.CONJUNCT2(given("p /\\ q"))], "?z. z /\\ q |- q"],
    ["EXISTENCE", () => [given("?!z:bool. z")], "?! z. z |- ?z. z"],
    ["CCONTR", () => [p, holt.UNDISCH(given("~~p"))], "~~p |- p"],
    ["ETA_CONV", () => [t("\\z. f z")], "|- (\\z. f z) = f"],
    ["EXT", () => [given("!z. f z = g z")], "!z. f z = g z |- f = g"],
    ["ALPHA_CONV", () => [q, t("\\z. z /\\ p")], "|- (\\z. z /\\ p) = (\\q. q /\\ p)"],
  ])("%s gives its conclusion", (name, args, expected) => {
    expect(String(holt[name](...args()))).toBe(expected);
  });

  test.each([
    ["CONJUNCT1", () => [ASSUME(p)], /expected a conjunction, and got p/],
    ["MP", () => [given("p ==> q"), ASSUME(q)], /expected a proof of p/],
    ["GEN", () => [p, ASSUME(p)], /p must not be free in p/],
    ["SPEC", () => [term`x:*`, given("!p. p")], /cannot put x, of type \*, for p, of type bool/],
    ["CHOOSE", () => [p, given("?z. z"), ASSUME(p)], /p must not be free in p/],
    ["DISCH", () => [term`x:*`, ASSUME(p)], /expected a boolean term/],
    ["ETA_CONV", () => [t("\\z. f z z")], /x not free in f/],
    ["MATCH_MP", () => [given("!a. ~a ==> q"), ASSUME(p)], /p is no instance of ~a/],
  ])("%s fails with its name as token, and the cause", (name, args, message) => {
    expect(() => holt[name](...args())).toThrow(
      expect.objectContaining({ token: name, message: expect.stringMatching(message) }),
    );
  });

  test("keeps a hypothesis that the other premise happens to prove", () => {
    const [first, second] = [holt.ADD_ASSUM(t("p = (p:bool)"), ASSUME(q)), REFL(p)];
    expect(hyp(holt.CONJ(first, second))).toHaveLength(2);
    expect(hyp(holt.CONJ(second, first))).toHaveLength(2);
  });
});

describe("MATCH_MP", () => {
  test("quantifies what matching leaves open, and renames it away from the match", () => {
    const th = holt.MATCH_MP(given("!a b. ~a ==> a \\/ b"), given("~b"));
    expect(String(concl(th))).toBe("!b'. b \\/ b'");
  });

  test("does not instantiate a variable of a hypothesis", () => {
    expect(() => holt.MATCH_MP(given("a ==> b"), ASSUME(p))).toThrow(holt.ProofFailure);
  });
});

test.each(Object.keys(clauses))("%s is true by truth table, and has no hypotheses", (name) => {
  const th = holt.INST_TYPE(
    ["*", "**"].map((v) => [holt.mkVarType(v), holt.boolType]),
    clauses[name](),
  );
  expect([isTrue(th), hyp(th), axiomsOf(th).every(holt.isStandardAxiom)]).toEqual([true, [], true]);
});

test("excluded middle rests on choice alone", () => {
  expect(String(EXCLUDED_MIDDLE())).toBe("|- !t. t \\/ ~t");
  expect(axiomsOf(EXCLUDED_MIDDLE()).map(String)).toEqual(["|- !P x. P x ==> P($@ P)"]);
});

test("takes apart a conjunction that is deeper than the stack", () => {
  const parts = Array.from({ length: 50_000 }, (_, i) => holt.mkVar(`x${i}`, holt.boolType));
  const theorems = holt.CONJUNCTS(ASSUME(parts.reduce((a, b) => holt.mkConj(a, b))));
  expect(theorems.every((th, i) => concl(th) === parts[i])).toBe(true);
  expect(holt.aconv(concl(holt.LIST_CONJ(theorems)), holt.listMkConj(parts))).toBe(true);
});
