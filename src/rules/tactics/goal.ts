import { freshFor } from "../../base/terms/variables.js";
import { aconv, failure, type Term, type Thm, varFreeIn } from "../../kernel/index.js";

/** A statement to prove, and what may be assumed for it. */
export interface Goal {
  /** The newest comes first. */
  readonly assumptions: readonly Term[];
  readonly conclusion: Term;
}

/** What a tactic leaves to prove, and how proofs of that, in the same order, give a proof of its goal. */
export interface Subgoals {
  readonly goals: readonly Goal[];
  readonly justify: (theorems: readonly Thm[]) => Thm;
}

/** A tactic reduces a goal to subgoals, or throws a `ProofFailure`. */
export type Tactic = (goal: Goal) => Subgoals;
/** A way to use a theorem on a goal. */
export type ThmTactic = (th: Thm) => Tactic;
/** Takes a theorem apart, or adds to it, and hands the results to a `ThmTactic`. */
export type ThmTactical = (next: ThmTactic) => ThmTactic;

/** Subgoals whose justification refuses a wrong number of theorems. */
export function leaving(goals: readonly Goal[], justify: Subgoals["justify"]): Subgoals {
  const count = goals.length;
  return {
    goals,
    justify(theorems) {
      if (theorems.length === count) return justify(theorems);
      throw failure("justify")`expected a theorem for each of ${count} subgoals, and got ${theorems.length}`;
    },
  };
}

/** No subgoals: `th` proves the goal. */
export const solved = (th: Thm): Subgoals => leaving([], () => th);

/** Subgoals with the assumptions of `goal`, whose theorems are the arguments of `justify`. */
export function reduce(goal: Goal, conclusions: readonly Term[], justify: (...ths: Thm[]) => Thm): Subgoals {
  const goals = conclusions.map((conclusion) => ({ assumptions: goal.assumptions, conclusion }));
  return leaving(goals, (theorems) => justify(...theorems));
}

/** The same subgoals, with one more rule applied to the theorem that they give. */
export const finishing = ({ goals, justify }: Subgoals, rule: (th: Thm) => Thm): Subgoals => ({
  goals,
  justify: (theorems) => rule(justify(theorems)),
});

export const isAssumed = (t: Term, goal: Goal): boolean => goal.assumptions.some((a) => aconv(a, t));

export const isFreeInGoal = (v: Term, goal: Goal): boolean =>
  varFreeIn(v, goal.conclusion) || goal.assumptions.some((a) => varFreeIn(v, a));

/** `v`, primed until nothing free in the goal or in `others` has its name, so that a quotation can name it. */
export function freshIn(goal: Goal, v: Term, others: readonly Term[] = []): Term {
  return freshFor([goal.conclusion, ...goal.assumptions, ...others], v);
}

/** Whether two goals differ only in the names of bound variables. */
export function sameGoal(a: Goal, b: Goal): boolean {
  return (
    aconv(a.conclusion, b.conclusion) &&
    a.assumptions.length === b.assumptions.length &&
    a.assumptions.every((t, i) => aconv(t, b.assumptions[i]))
  );
}

const ASSUMPTIONS_SHOWN = 30;

/** A goal for a message: its conclusion, and below that its assumptions, oldest first. */
export function describeGoal({ assumptions, conclusion }: Goal): string {
  const shown = assumptions.slice(0, ASSUMPTIONS_SHOWN).map((a) => failure("    assuming")`${a}`.message);
  const hidden = assumptions.length - shown.length;
  if (hidden > 0) shown.push(`    (${hidden} earlier assumptions)`);
  return [failure("  goal")`${conclusion}`.message, ...shown.reverse()].join("\n");
}
