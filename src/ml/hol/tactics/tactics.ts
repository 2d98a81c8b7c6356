import { attempt } from "../../../base/control/attempt.js";
import { isComb, lhs, rhs } from "../../../base/terms/terms.js";
import { isEq, type Term, type Thm } from "../../../kernel/index.js";
import { stripForall } from "../../../rules/logic/connectives.js";
import { FILTER_DISCH_THEN, FILTER_GEN_TAC, FILTER_STRIP_THEN } from "../../../rules/tactics/filtering.js";
import {
  ACCEPT_TAC,
  AP_TERM_TAC,
  AP_THM_TAC,
  ASM_CASES_TAC,
  ASSUME_TAC,
  BETA_TAC,
  BOOL_CASES_TAC,
  CHECK_ASSUME_TAC,
  CHOOSE_TAC,
  COND_CASES_TAC,
  CONJ_TAC,
  CONTR_TAC,
  CONV_TAC,
  DISCARD_TAC,
  DISCH_TAC,
  DISJ_CASES_TAC,
  DISJ1_TAC,
  DISJ2_TAC,
  EQ_TAC,
  EXISTS_TAC,
  GEN_TAC,
  type Goal,
  IMP_RES_TAC,
  MATCH_ACCEPT_TAC,
  MATCH_MP_TAC,
  MP_TAC,
  REFL_TAC,
  RES_TAC,
  SPEC_TAC,
  STRIP_ASSUME_TAC,
  STRIP_TAC,
  STRUCT_CASES_TAC,
  SUBST_ALL_TAC,
  SUBST_TAC,
  SUBST1_TAC,
  type Tactic,
  UNDISCH_TAC,
  X_CHOOSE_TAC,
  X_GEN_TAC,
} from "../../../rules/tactics/index.js";
import { GSUBST_TAC } from "../../../rules/tactics/rewriting.js";
import { bind, keepToken } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";
import { failingAs, replacing, tacticFailingAs } from "./tokens.js";

function matchBackwards(th: Thm): Tactic {
  const tactic = failingAs(
    () => "MATCH_MP_TAC: not an implication",
    () => MATCH_MP_TAC(th),
  );
  return tacticFailingAs((goal) => {
    const matches = attempt(tactic, { ...goal, conclusion: stripForall(goal.conclusion)[1] });
    return matches ? "MATCH_MP_TAC: generalized var(s)" : "MATCH_MP_TAC: no match";
  }, tactic);
}

const whyNotReflexive = ({ conclusion }: Goal): string =>
  `REFL_TAC: ${isEq(conclusion) ? "lhs and rhs not alpha-equivalent" : "not an equation"}`;

function whyNotCongruent(t: Term, parts: string): string {
  if (!isEq(t)) return "not an equation";
  if (!isComb(lhs(t))) return "lhs not an application";
  return isComb(rhs(t)) ? `${parts} on lhs and rhs differ` : "rhs not an application";
}

const kept = { fails: keepToken };

export const TACTICS: readonly Binding[] = [
  bind("ACCEPT_TAC", "thm_tactic", "Proves the goal with a theorem that states it.", ACCEPT_TAC),
  bind("MATCH_ACCEPT_TAC", "thm_tactic", "Proves the goal with an instance of a theorem.", MATCH_ACCEPT_TAC, {
    fails: "MATCH_ACCEPT_TAC -- MATCH",
  }),
  bind("CONTR_TAC", "thm_tactic", "Proves any goal with a proof of F.", CONTR_TAC),
  bind("REFL_TAC", "tactic", "Proves that a term equals itself.", tacticFailingAs(whyNotReflexive, REFL_TAC), kept),

  bind("CONJ_TAC", "tactic", "Splits a conjunction into two goals.", CONJ_TAC),
  bind("DISJ1_TAC", "tactic", "Reduces a disjunction to its left side.", DISJ1_TAC),
  bind("DISJ2_TAC", "tactic", "Reduces a disjunction to its right side.", DISJ2_TAC),
  bind("EQ_TAC", "tactic", "Splits a boolean equation into two implications.", EQ_TAC),
  bind("DISCH_TAC", "tactic", "Moves the antecedent into the assumptions.", DISCH_TAC),
  bind("UNDISCH_TAC", "term -> tactic", "Makes an assumption the antecedent of the goal.", UNDISCH_TAC),
  bind("GEN_TAC", "tactic", "Takes a universal quantifier off the goal.", GEN_TAC, {
    fails: "GEN_TAC: goal not universally quantified",
  }),
  bind("X_GEN_TAC", "term -> tactic", "Takes a universal quantifier off, naming its variable.", X_GEN_TAC),
  bind("SPEC_TAC", "term # term -> tactic", "Generalizes the goal, with a variable in place of a term.", SPEC_TAC),
  bind("EXISTS_TAC", "term -> tactic", "Gives the witness for an existence.", EXISTS_TAC),
  bind("STRIP_TAC", "tactic", "Takes one connective off the goal, and assumes the parts of an antecedent.", STRIP_TAC),
  bind(
    "AP_TERM_TAC",
    "tactic",
    "Reduces f x = f y to x = y.",
    tacticFailingAs((goal) => `AP_TERM_TAC: ${whyNotCongruent(goal.conclusion, "functions")}`, AP_TERM_TAC),
    kept,
  ),
  bind(
    "AP_THM_TAC",
    "tactic",
    "Reduces f x = g x to f = g.",
    tacticFailingAs((goal) => `AP_THM_TAC: ${whyNotCongruent(goal.conclusion, "arguments")}`, AP_THM_TAC),
    kept,
  ),

  bind("FILTER_GEN_TAC", "term -> tactic", "GEN_TAC, unless it binds the variable given.", FILTER_GEN_TAC),
  bind(
    "FILTER_DISCH_THEN",
    "thm_tactic -> term -> tactic",
    "DISCH_THEN, unless the term is free in the antecedent.",
    FILTER_DISCH_THEN,
  ),
  bind(
    "FILTER_DISCH_TAC",
    "term -> tactic",
    "Assumes the parts of the antecedent, unless the term is free in it.",
    (t) => FILTER_DISCH_THEN(STRIP_ASSUME_TAC, t),
    kept,
  ),
  bind(
    "FILTER_STRIP_THEN",
    "thm_tactic -> term -> tactic",
    "STRIP_GOAL_THEN, leaving what mentions the term.",
    FILTER_STRIP_THEN,
  ),
  bind(
    "FILTER_STRIP_TAC",
    "term -> tactic",
    "STRIP_TAC, leaving what mentions the term.",
    (t) => FILTER_STRIP_THEN(STRIP_ASSUME_TAC, t),
    kept,
  ),

  bind("ASSUME_TAC", "thm_tactic", "Adds a theorem to the assumptions.", ASSUME_TAC),
  bind("CHECK_ASSUME_TAC", "thm_tactic", "Assumes a theorem, unless it proves the goal or is known.", CHECK_ASSUME_TAC),
  bind("STRIP_ASSUME_TAC", "thm_tactic", "Takes a theorem apart, and assumes the parts.", STRIP_ASSUME_TAC),
  bind("DISCARD_TAC", "thm_tactic", "Does nothing if a theorem is known already, and fails otherwise.", DISCARD_TAC),
  bind("CHOOSE_TAC", "thm_tactic", "Assumes the body of an existence.", CHOOSE_TAC, kept),
  bind(
    "X_CHOOSE_TAC",
    "term -> thm_tactic",
    "Assumes the body of an existence, naming its witness.",
    X_CHOOSE_TAC,
    kept,
  ),
  bind("MP_TAC", "thm_tactic", "Makes a theorem the antecedent of the goal.", MP_TAC),
  bind(
    "MATCH_MP_TAC",
    "thm_tactic",
    "Works back through an implication whose consequent matches.",
    matchBackwards,
    kept,
  ),
  bind("IMP_RES_TAC", "thm_tactic", "Assumes what an implication gives with the assumptions.", IMP_RES_TAC),
  bind("RES_TAC", "tactic", "Assumes what the assumed implications give with the assumptions.", RES_TAC),

  bind("DISJ_CASES_TAC", "thm_tactic", "Splits on a disjunction, and assumes each case.", DISJ_CASES_TAC, kept),
  bind("STRUCT_CASES_TAC", "thm_tactic", "Splits on a theorem of cases, and substitutes each.", STRUCT_CASES_TAC),
  bind(
    "ASM_CASES_TAC",
    "term -> tactic",
    "Assumes a term in one case, and its negation in another.",
    ASM_CASES_TAC,
    kept,
  ),
  bind("BOOL_CASES_TAC", "term -> tactic", "Puts T for a term in one case, and F in another.", BOOL_CASES_TAC, kept),
  bind("COND_CASES_TAC", "tactic", "Splits on the test of a conditional in the goal.", COND_CASES_TAC),

  bind("CONV_TAC", "conv -> tactic", "Converts the goal, and proves it if that gives T.", CONV_TAC),
  bind("BETA_TAC", "tactic", "Reduces the beta-redexes in the goal.", BETA_TAC),
  bind("SUBST_TAC", "thm list -> tactic", "Substitutes equals for equals in the goal.", SUBST_TAC, {
    fails: "SUBST_TAC -- dest_eq",
  }),
  bind("SUBST1_TAC", "thm_tactic", "Substitutes with one equation in the goal.", SUBST1_TAC, {
    fails: "SUBST_TAC -- dest_eq",
  }),
  bind("SUBST_ALL_TAC", "thm_tactic", "Substitutes in the goal and in its assumptions.", SUBST_ALL_TAC, {
    fails: "SUBST_TAC -- dest_eq",
  }),
  bind(
    "SUBST_OCCS_TAC",
    "(int list # thm) list -> tactic",
    "Substitutes at the occurrences given, counted from 1.",
    (pairs) =>
      SUBST_TAC(
        pairs.map(([, equation]) => equation),
        pairs.map(([occurrences]) => occurrences),
      ),
    { fails: "SUBST_OCCS_TAC -- dest_eq" },
  ),
  bind(
    "GSUBST_TAC",
    "((term # term) list -> term -> term) -> thm list -> tactic",
    "Substitutes at the places that a function marks.",
    GSUBST_TAC,
    { fails: replacing("GSUBST_TAC", "dest_eq") },
  ),
];
