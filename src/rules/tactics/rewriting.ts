import { checkedArray } from "../../base/control/arguments.js";
import { destEq, genvar } from "../../base/terms/terms.js";
import { BETA_CONV, concl, EQ_MP, SYM, type Term, type Thm, typeOf } from "../../kernel/index.js";
import { type Conv, isMiss, resultOf, stepOf, UNCHANGED } from "../conv/conv.js";
import { DEPTH_CONV } from "../conv/depth.js";
import { SUBST_CONV } from "../conv/index.js";
import {
  GEN_REWRITE_CONV,
  ONCE_REWRITE_CONV,
  PURE_ONCE_REWRITE_CONV,
  PURE_REWRITE_CONV,
  REWRITE_CONV,
} from "../conv/rewrite.js";
import { SUBS, SUBS_CONV } from "../conv/substitution.js";
import { T } from "../logic/connectives.js";
import { TRUTH } from "../logic/propositional.js";
import { ASSUM_LIST, RULE_ASSUM_TAC } from "./assumptions.js";
import { type Goal, reduce, type Subgoals, solved, type Tactic, type ThmTactic } from "./goal.js";
import { THEN } from "./tacticals.js";

/** Converts the conclusion, and leaves one subgoal, even if that is `T`. */
export function convertGoal(conv: Conv, goal: Goal): Subgoals {
  const change = stepOf(conv)(goal.conclusion);
  if (isMiss(change)) throw change();
  const back = (th: Thm): Thm => (change === UNCHANGED ? th : EQ_MP(SYM(change), th));
  return reduce(goal, [resultOf(change, goal.conclusion)], back);
}

/**
 * ```
 *  A ?- p
 * ========  conv proves p = q; if q is T, there is no subgoal
 *  A ?- q
 * ```
 */
export function CONV_TAC(conv: Conv): Tactic {
  return (goal) => {
    const subgoals = convertGoal(conv, goal);
    return subgoals.goals[0].conclusion === T ? solved(subgoals.justify([TRUTH()])) : subgoals;
  };
}

/** Reduces the beta-redexes in the goal, in one pass from the bottom up. */
export const BETA_TAC: Tactic = CONV_TAC(DEPTH_CONV(BETA_CONV));

/**
 * Replaces the left side of each equation by its right side, with no matching: wherever it is free in the
 * conclusion, or at the occurrences given for that equation, counted from 1.
 */
export function SUBST_TAC(equations: readonly Thm[], occurrences?: readonly (readonly number[])[]): Tactic {
  return (goal) => convertGoal(SUBS_CONV(equations, occurrences), goal);
}

/** `SUBST_TAC` at the places in the goal where `mark` puts each variable for its term. */
export function GSUBST_TAC(mark: (pairs: [Term, Term][], t: Term) => Term, equations: readonly Thm[]): Tactic {
  return (goal) => {
    const lefts = equations.map((equation) => destEq(concl(equation), "GSUBST_TAC")[0]);
    const holes = lefts.map((left) => genvar(typeOf(left)));
    const template = mark(
      holes.map((hole, i) => [hole, lefts[i]]),
      goal.conclusion,
    );
    return convertGoal(
      SUBST_CONV(
        holes.map((hole, i) => [hole, equations[i]]),
        template,
      ),
      goal,
    );
  };
}

/** `SUBST_TAC` with one equation. */
export const SUBST1_TAC: ThmTactic = (th) => SUBST_TAC([th]);

/** `SUBST1_TAC`, in the assumptions too. */
export const SUBST_ALL_TAC: ThmTactic = (th) =>
  THEN(
    SUBST1_TAC(th),
    RULE_ASSUM_TAC((assumption) => SUBS([th], assumption)),
  );

/** A tactic that rewrites with some theorems, or with none. */
export type Rewriter = (theorems?: readonly Thm[]) => Tactic;

const onGoal =
  (rewrite: (theorems?: readonly Thm[]) => Conv): Rewriter =>
  (theorems) =>
    CONV_TAC(rewrite(theorems));

const withAssumptions =
  (rewriter: Rewriter): Rewriter =>
  (theorems = []) =>
    ASSUM_LIST((assumptions) => rewriter(assumptions.concat(checkedArray(theorems, "theorems"))));

/** Applies `REWRITE_CONV` to the goal, and proves it if that gives `T`. */
export const REWRITE_TAC: Rewriter = onGoal(REWRITE_CONV);
/** `REWRITE_TAC` without the basic laws. */
export const PURE_REWRITE_TAC: Rewriter = onGoal(PURE_REWRITE_CONV);
/** Applies `ONCE_REWRITE_CONV` to the goal. */
export const ONCE_REWRITE_TAC: Rewriter = onGoal(ONCE_REWRITE_CONV);
/** `ONCE_REWRITE_TAC` without the basic laws. */
export const PURE_ONCE_REWRITE_TAC: Rewriter = onGoal(PURE_ONCE_REWRITE_CONV);

/** `REWRITE_TAC`, with the assumptions as further rules. */
export const ASM_REWRITE_TAC: Rewriter = withAssumptions(REWRITE_TAC);
/** `PURE_REWRITE_TAC`, with the assumptions as further rules. */
export const PURE_ASM_REWRITE_TAC: Rewriter = withAssumptions(PURE_REWRITE_TAC);
/** `ONCE_REWRITE_TAC`, with the assumptions as further rules. */
export const ONCE_ASM_REWRITE_TAC: Rewriter = withAssumptions(ONCE_REWRITE_TAC);
/** `PURE_ONCE_REWRITE_TAC`, with the assumptions as further rules. */
export const PURE_ONCE_ASM_REWRITE_TAC: Rewriter = withAssumptions(PURE_ONCE_REWRITE_TAC);

/** Applies `GEN_REWRITE_CONV` to the goal. */
export const GEN_REWRITE_TAC = (traversal: (conv: Conv) => Conv, theorems: readonly Thm[]): Tactic =>
  CONV_TAC(GEN_REWRITE_CONV(traversal, theorems));
