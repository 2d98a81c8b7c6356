import type { ProofFailure } from "../../../kernel/index.js";
import { CASES_THENL, DISJ_CASES_THENL, X_CASES_THEN, X_CASES_THENL } from "../../../rules/tactics/cases.js";
import {
  ANTE_RES_THEN,
  CHOOSE_THEN,
  CONJUNCTS_THEN,
  CONJUNCTS_THEN2,
  DISCH_THEN,
  DISJ_CASES_THEN,
  DISJ_CASES_THEN2,
  FREEZE_THEN,
  IMP_RES_THEN,
  REPEAT_GTCL,
  REPEAT_TCL,
  RES_CANON,
  RES_THEN,
  STRIP_GOAL_THEN,
  STRIP_THM_THEN,
  X_CHOOSE_THEN,
} from "../../../rules/tactics/index.js";
import { Unresolved } from "../../../rules/tactics/resolution.js";
import {
  ALL_THEN,
  EVERY_TCL,
  FIRST_TCL,
  NO_THEN,
  ORELSE_TCL,
  THEN_TCL,
} from "../../../rules/tactics/theorem-tacticals.js";
import { bind, keepToken } from "../../bindings/bind.js";
import type { Binding, BindingOptions } from "../../bindings/binding.js";
import { replacing } from "./tokens.js";

const LACKS = { implication: "no implication", resolvents: "no resolvents ", tactics: "no tactics" };

/** HOL88's token says what resolution lacked. */
const withLack = (failure: ProofFailure): string =>
  failure instanceof Unresolved ? `${failure.token}: ${LACKS[failure.lack]}` : failure.token;

const COUNT_TOKENS = new Map([
  ["DISJ_CASES_THENL", "end_itlist"],
  ["X_CASES_THENL", "combine"],
]);

/** In HOL88, a wrong number of cases is noticed by a function on lists. */
const CASE_COUNTS: BindingOptions = { fails: ({ token }) => COUNT_TOKENS.get(token) ?? token };

export const CONTINUATIONS: readonly Binding[] = [
  bind("ALL_THEN", "thm_tactical", "Passes the theorem on as it is.", ALL_THEN),
  bind("NO_THEN", "thm_tactical", "Refuses every theorem.", NO_THEN),
  bind("THEN_TCL", "thm_tactical -> thm_tactical -> thm_tactical", "One theorem tactical, then another.", THEN_TCL, {
    infix: "curried",
  }),
  bind(
    "ORELSE_TCL",
    "thm_tactical -> thm_tactical -> thm_tactical",
    "One theorem tactical or, if it refuses, another.",
    ORELSE_TCL,
    { infix: "curried" },
  ),
  bind("EVERY_TCL", "thm_tactical list -> thm_tactical", "Joins theorem tacticals with THEN_TCL.", EVERY_TCL),
  bind("FIRST_TCL", "thm_tactical list -> thm_tactical", "Joins theorem tacticals with ORELSE_TCL.", FIRST_TCL),
  bind(
    "REPEAT_TCL",
    "thm_tactical -> thm_tactical",
    "Repeats a theorem tactical until it refuses the theorem.",
    REPEAT_TCL,
  ),
  bind(
    "REPEAT_GTCL",
    "thm_tactical -> thm_tactical",
    "Repeats a theorem tactical until it fails on the goal.",
    REPEAT_GTCL,
  ),

  bind("DISCH_THEN", "thm_tactic -> tactic", "Takes the antecedent off the goal, and uses it.", DISCH_THEN),
  bind(
    "STRIP_GOAL_THEN",
    "thm_tactic -> tactic",
    "Takes one connective off the goal, and uses an antecedent.",
    STRIP_GOAL_THEN,
    { fails: replacing("STRIP_GOAL_THEN", "FIRST") },
  ),
  bind("FREEZE_THEN", "thm_tactical", "Uses a theorem whose free variables matching must leave alone.", FREEZE_THEN),
  bind("CONJUNCTS_THEN", "thm_tactical", "Uses both sides of a conjunction.", CONJUNCTS_THEN, {
    fails: keepToken,
  }),
  bind(
    "CONJUNCTS_THEN2",
    "thm_tactic -> thm_tactic -> thm_tactic",
    "Uses each side of a conjunction in its own way.",
    CONJUNCTS_THEN2,
  ),
  bind("DISJ_CASES_THEN", "thm_tactical", "Splits on a disjunction, and uses each case.", DISJ_CASES_THEN),
  bind(
    "DISJ_CASES_THEN2",
    "thm_tactic -> thm_tactic -> thm_tactic",
    "Splits on a disjunction, and uses each case in its own way.",
    DISJ_CASES_THEN2,
  ),
  bind(
    "DISJ_CASES_THENL",
    "thm_tactic list -> thm_tactic",
    "Splits on many disjuncts, and uses each in its own way.",
    DISJ_CASES_THENL,
    CASE_COUNTS,
  ),
  bind("CHOOSE_THEN", "thm_tactical", "Uses the body of an existence.", CHOOSE_THEN),
  bind(
    "X_CHOOSE_THEN",
    "term -> thm_tactic -> thm_tactic",
    "Uses the body of an existence, naming its witness.",
    X_CHOOSE_THEN,
  ),
  bind(
    "CASES_THENL",
    "thm_tactic list -> thm_tactic",
    "Splits on existential cases, and uses each in its own way.",
    CASES_THENL,
    CASE_COUNTS,
  ),
  bind(
    "X_CASES_THEN",
    "term list list -> thm_tactic -> thm_tactic",
    "Splits on existential cases, naming their witnesses.",
    X_CASES_THEN,
    CASE_COUNTS,
  ),
  bind(
    "X_CASES_THENL",
    "term list list -> thm_tactic list -> thm_tactic",
    "X_CASES_THEN, using each case in its own way.",
    X_CASES_THENL,
    CASE_COUNTS,
  ),
  bind(
    "STRIP_THM_THEN",
    "thm_tactical",
    "Takes one conjunction, disjunction or existence apart, and uses the parts.",
    STRIP_THM_THEN,
    { fails: replacing("STRIP_THM_THEN", "NO_THEN") },
  ),

  bind("RES_CANON", "thm -> thm list", "The implications in a theorem, in the form that resolution uses.", RES_CANON, {
    fails: "RES_CANON: no implication is derivable from input thm.",
  }),
  bind("IMP_RES_THEN", "thm_tactical", "Uses what an implication gives with the assumptions.", IMP_RES_THEN, {
    fails: withLack,
  }),
  bind("RES_THEN", "thm_tactic -> tactic", "Uses what the assumed implications give with the assumptions.", RES_THEN, {
    fails: withLack,
  }),
  bind("ANTE_RES_THEN", "thm_tactical", "Uses what the assumed implications give with a theorem.", ANTE_RES_THEN),
];
