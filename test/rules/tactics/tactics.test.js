import { describe, expect, it } from "vitest";
import { ASSUME, aconv, boolType, concl, LimitReached, mkVar, REFL } from "../../../src/kernel/index.js";
import { listMkConj, mkDisj, T } from "../../../src/rules/logic/connectives.js";
import { TRUTH } from "../../../src/rules/logic/propositional.js";
import { term } from "../../../src/rules/logic/scope.js";
import {
  ACCEPT_TAC,
  ALL_TAC,
  ANTE_RES_THEN,
  AP_TERM_TAC,
  AP_THM_TAC,
  ASM_CASES_TAC,
  ASM_REWRITE_TAC,
  ASSUME_TAC,
  BETA_TAC,
  BOOL_CASES_TAC,
  CCONTR_TAC,
  CHANGED_TAC,
  COND_CASES_TAC,
  CONJ_TAC,
  DISCH_TAC,
  DISJ1_TAC,
  DISJ2_TAC,
  EQ_TAC,
  EXISTS_TAC,
  FIRST,
  FIRST_ASSUM,
  GEN_TAC,
  IMP_RES_TAC,
  MATCH_ACCEPT_TAC,
  MATCH_MP_TAC,
  MP_TAC,
  NO_TAC,
  ORELSE,
  POP_ASSUM,
  PROVE,
  REFL_TAC,
  REPEAT,
  REPEAT_TCL,
  RES_TAC,
  SPEC_TAC,
  STRIP_ASSUME_TAC,
  STRIP_TAC,
  STRIP_THM_THEN,
  SUBGOAL_THEN,
  SUBST_ALL_TAC,
  THEN,
  THENL,
  TRY,
  UNDISCH_TAC,
  VALID,
  X_GEN_TAC,
} from "../../../src/rules/tactics/index.js";
import { failureOf, law } from "../../support/proofs.js";

const [p, q] = [term`p:bool`, term`q:bool`];

/** A goal from its assumptions, oldest first, and its conclusion. */
const goal = (...terms) => ({ conclusion: terms.at(-1), assumptions: terms.slice(0, -1).reverse() });
const show = (g) => `${g.assumptions.toReversed().join(", ")} ?- ${g.conclusion}`.trim();
const cases = term`(p \/ ?x. P x /\ x) /\ q`;

describe("each tactic is valid, and leaves the subgoals that HOL88's does", () => {
  it.each([
    ["CONJ_TAC", CONJ_TAC, goal(term`p /\ q`), ["?- p", "?- q"]],
    ["DISJ1_TAC", DISJ1_TAC, goal(term`p \/ q`), ["?- p"]],
    ["DISJ2_TAC", DISJ2_TAC, goal(term`p \/ q`), ["?- q"]],
    ["EQ_TAC", EQ_TAC, goal(term`~p = q`), ["?- ~p ==> q", "?- q ==> ~p"]],
    ["DISCH_TAC on a negation", DISCH_TAC, goal(q, term`~p`), ["q, p ?- F"]],
    ["CCONTR_TAC", CCONTR_TAC, goal(p), ["~p ?- F"]],
    ["GEN_TAC", GEN_TAC, goal(p, term`!p. ~p`), ["p ?- ~p'"]],
    ["GEN_TAC beside a variable of another type", GEN_TAC, goal(p, term`!p:*. P p`), ["p ?- P p'"]],
    ["SPEC_TAC", SPEC_TAC(term`~p`, q), goal(term`~p \/ p`), ["?- !q. q \\/ p"]],
    ["EXISTS_TAC", EXISTS_TAC(q), goal(term`?p. !q. p /\ q`), ["?- !q'. q /\\ q'"]],
    ["UNDISCH_TAC", UNDISCH_TAC(p), goal(p, q, T), ["q ?- p ==> T"]],
    ["POP_ASSUM", POP_ASSUM(MP_TAC), goal(p, q, T), ["p ?- q ==> T"]],
    ["FIRST_ASSUM", FIRST_ASSUM(ACCEPT_TAC), goal(p, q, p), []],
    ["REFL_TAC", REFL_TAC, goal(term`(!p. p) = (!q. q)`), []],
    ["AP_TERM_TAC", AP_TERM_TAC, goal(term`~p = ~q`), ["?- p = q"]],
    ["AP_THM_TAC", AP_THM_TAC, goal(term`f T = (g T:bool)`), ["?- f = g"]],
    ["BETA_TAC", BETA_TAC, goal(term`(\x. ~x) p`), ["?- ~p"]],
    ["ASM_CASES_TAC", ASM_CASES_TAC(p), goal(q), ["p ?- q", "~p ?- q"]],
    ["BOOL_CASES_TAC", BOOL_CASES_TAC(p), goal(term`~p`), ["?- ~T", "?- ~F"]],
    ["COND_CASES_TAC", COND_CASES_TAC, goal(term`(p => a | b) /\ p`), ["p ?- a /\\ T", "~p ?- b /\\ F"]],
    ["SUBGOAL_THEN", SUBGOAL_THEN(p, ASSUME_TAC), goal(q), ["?- p", "p ?- q"]],
    ["SUBST_ALL_TAC", POP_ASSUM(SUBST_ALL_TAC), goal(term`~p`, T, term`${p} = q`, p), ["~q, T ?- q"]],
    ["ASM_REWRITE_TAC", ASM_REWRITE_TAC(), goal(term`~p`, term`p \/ q`), ["~p ?- q"]],
    ["STRIP_TAC", STRIP_TAC, goal(term`${cases} ==> ~x`), ["p, q ?- ~x", "P x', x', q ?- ~x"]],
    [
      "REPEAT_TCL",
      POP_ASSUM(REPEAT_TCL(STRIP_THM_THEN)(ASSUME_TAC)),
      goal(cases, term`~x`),
      ["p, q ?- ~x", "P x', x', q ?- ~x"],
    ],
    ["STRIP_TAC with what is known or absurd", STRIP_TAC, goal(p, term`p /\ T \/ F \/ q ==> q`), ["p ?- q"]],
    ["MATCH_ACCEPT_TAC", MATCH_ACCEPT_TAC(law`!x. x = x`), goal(term`!p. ~p = ~p`), []],
    [
      "MATCH_MP_TAC",
      MATCH_MP_TAC(law`!x y z. (x = y) /\ (y = z) ==> (x = z)`),
      goal(term`~p = q`),
      ["?- ?y. (~p = y) /\\ (y = q)"],
    ],
    ["MATCH_MP_TAC under quantifiers", MATCH_MP_TAC(law`!p. p ==> !q. p \/ q`), goal(term`!b. a \/ b`), ["?- a"]],
    [
      "RES_TAC",
      RES_TAC,
      goal(term`!x:*. P x /\ p ==> Q x`, term`P (a:*):bool`, p, q),
      ["!x. P x /\\ p ==> Q x, P a, p, Q a ?- q"],
    ],
    ["RES_TAC on a contradiction", RES_TAC, goal(p, term`~p`, q), []],
    [
      "IMP_RES_TAC",
      IMP_RES_TAC(law`!p q. ~p ==> p \/ q ==> q`),
      goal(term`~a`, term`a \/ b`, q),
      ["~a, a \\/ b, a ==> (!q. q), b ?- q"],
    ],
    ["IMP_RES_TAC with no implication", IMP_RES_TAC(TRUTH()), goal(q), ["?- q"]],
    ["ANTE_RES_THEN", ANTE_RES_THEN(MP_TAC)(TRUTH()), goal(term`T ==> p`, q), ["T ==> p ?- p ==> q"]],
    ["THENL", THENL(CONJ_TAC, [DISJ2_TAC, CONJ_TAC]), goal(term`(a \/ b) /\ c /\ d`), ["?- b", "?- c", "?- d"]],
    ["ORELSE", REPEAT(ORELSE(NO_TAC, CONJ_TAC, DISJ1_TAC)), goal(term`(a /\ b \/ c) /\ d`), ["?- a", "?- b", "?- d"]],
  ])("%s", (_, tactic, g, expected) => {
    expect(VALID(tactic)(g).goals.map(show)).toEqual(expected);
  });
});

it.each([
  ["DISCH_TAC", DISCH_TAC],
  ["STRIP_TAC", THEN(STRIP_TAC, STRIP_TAC)],
  ["X_GEN_TAC", X_GEN_TAC(q)],
  ["THENL", THENL(GEN_TAC, [])],
  ["FIRST", FIRST([CONJ_TAC])],
  ["CHANGED_TAC", CHANGED_TAC(TRY(CONJ_TAC))],
  ["POP_ASSUM", POP_ASSUM(MP_TAC)],
  ["MATCH_MP_TAC", MATCH_MP_TAC(law`!p q. p ==> p \/ q`)],
])("fails with the token %s", (token, tactic) => {
  expect(failureOf(() => tactic(goal(term`!p. p \/ q`))).token).toBe(token);
});

it.each([ALL_TAC, CCONTR_TAC, ASSUME_TAC(TRUTH()), THEN(CONJ_TAC), ASM_CASES_TAC(p), SUBGOAL_THEN(p, MP_TAC)])(
  "a justification refuses too few theorems",
  (tactic) => {
    expect(() => tactic(goal(term`p /\ q`)).justify([])).toThrow("expected a theorem for each of");
  },
);

describe("depth", () => {
  it("THEN may be nested to any depth", () => {
    const nested = Array(15_000)
      .fill(ALL_TAC)
      .reduce((tactic, next) => THEN(tactic, next), CONJ_TAC);
    expect(VALID(nested)(goal(term`p /\ q`)).goals.map(show)).toEqual(["?- p", "?- q"]);
  });

  it("REPEAT and THEN prove a long conjunction", () => {
    const t = listMkConj(Array(15_000).fill(T));
    expect(aconv(concl(PROVE(t, REPEAT(CONJ_TAC), ACCEPT_TAC(TRUTH()))), t)).toBe(true);
  });

  it("STRIP_ASSUME_TAC takes a long theorem apart", () => {
    const long = listMkConj([...Array(15_000).fill(p), mkDisj(q, mkVar("r", boolType))]);
    expect(STRIP_ASSUME_TAC(ASSUME(long))(goal(q)).goals.map(show)).toEqual(["p, r ?- q"]);
  });

  it("REPEAT stops at a tactic that changes nothing", () => {
    expect(REPEAT(ALL_TAC)(goal(p)).goals.map(show)).toEqual(["?- p"]);
  });

  it("REPEAT stops a tactic that goes on for ever, and TRY does not hide that", () => {
    expect(() => TRY(REPEAT(MP_TAC(REFL(p))))(goal(p))).toThrow(LimitReached);
  });
});
