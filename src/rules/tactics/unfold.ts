import { wrongArgument } from "../../base/control/arguments.js";
import { ProofFailure, poll, type Thm } from "../../kernel/index.js";
import { type Goal, leaving, type Subgoals, type Tactic } from "./goal.js";

/** One step in a tree of tactics: its subgoals, and the state in which to go on with each. */
export type Branching<S> = readonly [subgoals: Subgoals, stateOf: (index: number) => S];

/** What is kept of a step. A goal that is left open has none. */
type Node = { readonly arity: number; readonly justify: Subgoals["justify"] } | undefined;

/**
 * Expands a goal, and each subgoal in turn, until `expand` gives nothing. Neither this nor the
 * justification uses the JavaScript stack, so the tree may be of any depth.
 */
export function unfold<S>(root: Goal, start: S, expand: (goal: Goal, state: S) => Branching<S> | undefined): Subgoals {
  const open: Goal[] = [];
  const preorder: Node[] = [];
  const pending: [Goal, S][] = [[root, start]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    poll();
    const branching = expand(...next);
    if (!branching) {
      open.push(next[0]);
      preorder.push(undefined);
      continue;
    }
    const [{ goals, justify }, stateOf] = branching;
    preorder.push({ arity: goals.length, justify });
    for (let i = goals.length - 1; i >= 0; i--) pending.push([goals[i], stateOf(i)]);
  }
  return leaving(open, (theorems) => justifyTree(preorder, theorems));
}

/** Read backwards, a tree in preorder is a program for a stack machine. */
function justifyTree(preorder: readonly Node[], theorems: readonly Thm[]): Thm {
  const proved: Thm[] = [];
  let unused = theorems.length;
  for (const node of preorder.toReversed()) {
    proved.push(node ? node.justify(proved.splice(proved.length - node.arity).reverse()) : theorems[--unused]);
  }
  return proved[0];
}

/** The tactic itself, after a check that it is a function. */
export function checkedTactic(tactic: Tactic): Tactic {
  if (typeof tactic === "function") return tactic;
  throw wrongArgument("a tactic", tactic);
}

const failedOn = new WeakMap<ProofFailure, Goal>();

/** Applies a tactic. If it fails, the innermost goal is noted, for the message of a failed proof. */
export function apply(tactic: Tactic, goal: Goal): Subgoals {
  let subgoals: Subgoals;
  try {
    subgoals = checkedTactic(tactic)(goal);
  } catch (error) {
    if (error instanceof ProofFailure && !failedOn.has(error)) failedOn.set(error, goal);
    throw error;
  }
  if (Array.isArray(subgoals?.goals) && typeof subgoals.justify === "function") return subgoals;
  throw new TypeError("a tactic must return { goals, justify }: does one lack its argument?");
}

/** The goal on which a tactic raised this failure. */
export const goalOf = (failure: ProofFailure): Goal | undefined => failedOn.get(failure);
