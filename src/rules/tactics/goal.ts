import { primed } from "../../base/terms/terms.js";
import { hasFreeName } from "../../base/terms/variables.js";
import { aconv, failure, mkVar, nameOf, sizeOf, type Term, type Thm, typeOf, varFreeIn } from "../../kernel/index.js";
import { AssumptionStack } from "./assumption-stack.js";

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

/** A goal with more assumptions than this keeps them in a stack, and makes their array only if it is read. */
const FEW = 64;
const stacks = new WeakMap<Goal, AssumptionStack>();

function stackOf(goal: Goal): AssumptionStack | undefined {
  return stacks.get(goal) ?? (goal.assumptions.length > FEW ? AssumptionStack.of(goal.assumptions) : undefined);
}

function goalOn(stack: AssumptionStack, conclusion: Term): Goal {
  if (stack.length <= FEW) return { assumptions: stack.toArray(), conclusion };
  const goal = {
    get assumptions() {
      return stack.toArray();
    },
    conclusion,
  };
  stacks.set(goal, stack);
  return goal;
}

/** The goal with another conclusion. */
export function withConclusion(goal: Goal, conclusion: Term): Goal {
  const stack = stacks.get(goal);
  return stack ? goalOn(stack, conclusion) : { assumptions: goal.assumptions, conclusion };
}

/** The goal with one more assumption. */
export function withAssumption(goal: Goal, t: Term): Goal {
  const { conclusion } = goal;
  const stack = stackOf(goal);
  return stack ? goalOn(stack.pushed(t), conclusion) : { assumptions: [t].concat(goal.assumptions), conclusion };
}

/** The newest assumption, if there is one, and the goal without it. */
export function splitNewest(goal: Goal): [Term | undefined, Goal] {
  const { conclusion } = goal;
  const stack = stackOf(goal);
  if (stack) return [stack.newest, goalOn(stack.popped(), conclusion)];
  return [goal.assumptions[0], { assumptions: goal.assumptions.slice(1), conclusion }];
}

/** The sum of the sizes of a goal's terms. */
export const sizeOfGoal = (goal: Goal): number =>
  sizeOf(goal.conclusion) + (stackOf(goal)?.size ?? goal.assumptions.reduce((sum, a) => sum + sizeOf(a), 0));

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
  const goals = conclusions.map((conclusion) => withConclusion(goal, conclusion));
  return leaving(goals, (theorems) => justify(...theorems));
}

/** The same subgoals, with one more rule applied to the theorem that they give. */
export const finishing = ({ goals, justify }: Subgoals, rule: (th: Thm) => Thm): Subgoals => ({
  goals,
  justify: (theorems) => rule(justify(theorems)),
});

export const isAssumed = (t: Term, goal: Goal): boolean =>
  stackOf(goal)?.has(t) ?? goal.assumptions.some((a) => aconv(a, t));

export function isFreeInGoal(v: Term, goal: Goal): boolean {
  if (varFreeIn(v, goal.conclusion)) return true;
  return stackOf(goal)?.hasFreeName(nameOf(v)) !== false && goal.assumptions.some((a) => varFreeIn(v, a));
}

/** `v`, primed until nothing free in the goal or in `others` has its name, so that a quotation can name it. */
export function freshIn(goal: Goal, v: Term, others: readonly Term[] = []): Term {
  const stack = stackOf(goal);
  const terms = [goal.conclusion, ...others, ...(stack ? [] : goal.assumptions)];
  const isTaken = (name: string): boolean => stack?.hasFreeName(name) || terms.some((t) => hasFreeName(t, name));
  return mkVar(primed(nameOf(v), isTaken), typeOf(v));
}

const countOf = (goal: Goal): number => stacks.get(goal)?.length ?? goal.assumptions.length;

/** Whether two goals differ only in the names of bound variables. */
export function sameGoal(a: Goal, b: Goal): boolean {
  return (
    aconv(a.conclusion, b.conclusion) &&
    countOf(a) === countOf(b) &&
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
