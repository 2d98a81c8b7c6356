import { isConst } from "../../base/terms/terms.js";
import { aconv, concl, failure, isEq, type Term, type Thm } from "../../kernel/index.js";
import { findTerm, freeIn } from "../conv/subterms.js";
import { BOOL_CASES_AX, EXCLUDED_MIDDLE } from "../logic/classical.js";
import { COND_CLAUSES } from "../logic/clauses.js";
import { destCond, F, isCond, isConj, isDisj, isExists, isForall, isImp, isNeg, T } from "../logic/connectives.js";
import { destImpOrNeg } from "../logic/implication.js";
import { CONJ_PAIR, EQF_INTRO, EQT_INTRO } from "../logic/propositional.js";
import { ISPECL, SPEC } from "../logic/quantifiers.js";
import { ASSUME_TAC } from "./assumptions.js";
import { ACCEPT_TAC, CONJ_TAC, CONTR_TAC, GEN_TAC } from "./basic.js";
import {
  CHOOSE_THEN,
  CONJUNCTS_THEN,
  DISCH_THEN,
  DISJ_CASES_THEN,
  DISJ_CASES_THEN2,
  X_CHOOSE_THEN,
} from "./continuations.js";
import { type Goal, isAssumed, type Tactic, type ThmTactic, type ThmTactical } from "./goal.js";
import { SUBST1_TAC } from "./rewriting.js";
import { ALL_TAC, THEN } from "./tacticals.js";
import { unfold } from "./unfold.js";

/**
 * ```
 *  A ?- p ==> q        A ?- ~p
 * ==============   ==============
 *  A u {p} ?- q     A u {p} ?- F
 * ```
 */
export const DISCH_TAC: Tactic = (goal) => {
  destImpOrNeg(goal.conclusion, "DISCH_TAC");
  return DISCH_THEN(ASSUME_TAC)(goal);
};

/** Given `|- p \/ q`, splits the goal into a case that assumes `p`, and one that assumes `q`. */
export const DISJ_CASES_TAC: ThmTactic = DISJ_CASES_THEN(ASSUME_TAC);

/** Given `|- ?x. p`, assumes `p`, with `x` primed until it is new. */
export const CHOOSE_TAC: ThmTactic = CHOOSE_THEN(ASSUME_TAC);

/** Given `|- ?x. p`, assumes `p[y/x]`. */
export const X_CHOOSE_TAC = (y: Term): ThmTactic => X_CHOOSE_THEN(y, ASSUME_TAC);

const isKnown = (t: Term, goal: Goal): boolean => t === T || isAssumed(t, goal);

/** Does nothing if the theorem is `T` or is assumed already, and fails otherwise. */
export const DISCARD_TAC: ThmTactic = (th) => (goal) => {
  if (isKnown(concl(th), goal)) return ALL_TAC(goal);
  throw failure("DISCARD_TAC")`${concl(th)} is not an assumption`;
};

/** `ASSUME_TAC`, but `F` or the conclusion itself proves the goal, and what is known already is dropped. */
export const CHECK_ASSUME_TAC: ThmTactic = (th) => (goal) => {
  if (concl(th) === F) return CONTR_TAC(th)(goal);
  if (aconv(concl(th), goal.conclusion)) return ACCEPT_TAC(th)(goal);
  return isKnown(concl(th), goal) ? ALL_TAC(goal) : ASSUME_TAC(th)(goal);
};

function eliminatorOf(t: Term): ThmTactical | undefined {
  if (isConj(t)) return CONJUNCTS_THEN;
  if (isDisj(t)) return DISJ_CASES_THEN;
  return isExists(t) ? CHOOSE_THEN : undefined;
}

/** Takes the outermost `/\`, `\/` or `?` off a theorem, and uses the parts. */
export const STRIP_THM_THEN: ThmTactical = (use) => (th) => {
  const eliminator = eliminatorOf(concl(th));
  if (eliminator) return eliminator(use)(th);
  throw failure("STRIP_THM_THEN")`expected a conjunction, a disjunction or an existence, and got ${th}`;
};

/** The theorems still to use on a goal. */
type Agenda = { readonly th: Thm; readonly rest: Agenda } | undefined;

/** `REPEAT_TCL(STRIP_THM_THEN)`, for a theorem of any depth. */
const stripFully: ThmTactical = (use) => (th) => (root) =>
  unfold<Agenda>(root, { th, rest: undefined }, (goal, agenda) => {
    if (!agenda) return undefined;
    const { th, rest } = agenda;
    const eliminator = eliminatorOf(concl(th));
    if (!eliminator) return [use(th)(goal), () => rest];
    const parts: Thm[] = [];
    const subgoals = eliminator((part) => {
      parts.push(part);
      return ALL_TAC;
    })(th)(goal);
    // A case has one part each; both parts of a conjunction go to the one subgoal.
    const later = isConj(concl(th)) ? { th: parts[1], rest } : rest;
    return [subgoals, (i) => ({ th: parts[i], rest: later })];
  });

/** Takes every outer `/\`, `\/` and `?` off a theorem, and assumes the parts with `CHECK_ASSUME_TAC`. */
export const STRIP_ASSUME_TAC: ThmTactic = stripFully(CHECK_ASSUME_TAC);

/** Splits the goal on a theorem that lists cases, substituting those that are equations and assuming the rest. */
export const STRUCT_CASES_TAC: ThmTactic = stripFully((th) => (isEq(concl(th)) ? SUBST1_TAC : ASSUME_TAC)(th));

function stripGoal(use: ThmTactic, token: string): Tactic {
  return (goal) => {
    const t = goal.conclusion;
    if (isForall(t)) return GEN_TAC(goal);
    if (isConj(t)) return CONJ_TAC(goal);
    if (isImp(t) || isNeg(t)) return DISCH_THEN(use)(goal);
    throw failure(token)`expected a goal of the form !x. p, p /\\ q, p ==> q or ~p, and got ${t}`;
  };
}

/** Takes the outermost `!`, `/\`, `==>` or `~` off the goal, and uses an antecedent. */
export const STRIP_GOAL_THEN = (use: ThmTactic): Tactic => stripGoal(use, "STRIP_GOAL_THEN");

/** Takes the outermost `!`, `/\`, `==>` or `~` off the goal. An antecedent goes to `STRIP_ASSUME_TAC`. */
export const STRIP_TAC: Tactic = stripGoal(STRIP_ASSUME_TAC, "STRIP_TAC");

/** Splits the goal into a case that assumes `p`, and one that assumes `~p`. */
export const ASM_CASES_TAC = (p: Term): Tactic => DISJ_CASES_TAC(SPEC(p, EXCLUDED_MIDDLE()));

/** Splits the goal into a case with `T` in place of `p`, and one with `F`. */
export const BOOL_CASES_TAC = (p: Term): Tactic => STRUCT_CASES_TAC(SPEC(p, BOOL_CASES_AX()));

/**
 * Splits the goal on the first conditional that is free in it, and whose test is not a constant.
 * ```
 *               A ?- p[c => a | b]
 * =============================================
 *  A u {c} ?- p[a][T/c]   A u {~c} ?- p[b][F/c]
 * ```
 */
export const COND_CASES_TAC: Tactic = (goal) => {
  const splits = (t: Term): boolean => isCond(t) && !isConst(destCond(t)[0]) && freeIn(t, goal.conclusion);
  const conditional = findTerm(splits, goal.conclusion);
  if (!conditional) throw failure("COND_CASES_TAC")`there is no conditional to split on in ${goal.conclusion}`;
  const [test, a, b] = destCond(conditional);
  const [ifTrue, ifFalse] = CONJ_PAIR(ISPECL([a, b], COND_CLAUSES()));
  return DISJ_CASES_THEN2(
    (th) => THEN(SUBST1_TAC(EQT_INTRO(th)), SUBST1_TAC(ifTrue), ASSUME_TAC(th)),
    (th) => THEN(SUBST1_TAC(EQF_INTRO(th)), SUBST1_TAC(ifFalse), ASSUME_TAC(th)),
  )(SPEC(test, EXCLUDED_MIDDLE()))(goal);
};
