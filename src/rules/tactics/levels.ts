import { failure, ProofFailure, type Thm } from "../../kernel/index.js";
import { type Goal, leaving, type Subgoals, type Tactic } from "./goal.js";
import { applyShowingGoal, checkedGoal, describeUnsolved } from "./prove.js";
import { ALL_TAC } from "./tacticals.js";

// The steps of a proof that is made one tactic at a time, under both `GoalStack` and ML's goal package.

/**
 * A proof in progress, innermost level first. A level is the open subgoals of one tactic, and together they
 * prove the first goal of the next level.
 */
export type Levels = readonly Subgoals[];

/** Subgoals of which some may be proved, and whose order may have changed. */
class Level implements Subgoals {
  readonly goals: readonly Goal[];
  readonly justify: Subgoals["justify"];
  readonly #original: Subgoals;
  /** The place of each of `goals` among the original subgoals. */
  readonly #places: readonly number[];
  readonly #proofs: readonly Thm[];

  constructor(original: Subgoals, places: readonly number[], proofs: readonly Thm[]) {
    this.goals = places.map((place) => original.goals[place]);
    this.justify = leaving(this.goals, (theorems) => original.justify(this.#with(theorems))).justify;
    this.#original = original;
    this.#places = places;
    this.#proofs = proofs;
  }

  static of(subgoals: Subgoals): Level {
    return subgoals instanceof Level ? subgoals : new Level(subgoals, [...subgoals.goals.keys()], []);
  }

  #with(theorems: readonly Thm[]): Thm[] {
    const proofs = this.#proofs.slice();
    for (const [i, th] of theorems.entries()) proofs[this.#places[i]] = th;
    return proofs;
  }

  withFirstProved(th: Thm): Level {
    return new Level(this.#original, this.#places.slice(1), this.#with([th]));
  }

  rotated(n: number): Level {
    const cut = n % this.#places.length;
    return new Level(this.#original, this.#places.slice(cut).concat(this.#places.slice(0, cut)), this.#proofs);
  }
}

function openLevel(level: Subgoals, token: string): Level {
  if (level.goals.length === 0) throw failure(token)`no goal is left`;
  return Level.of(level);
}

/** The proof of a goal, before its first step. */
export const started = (goal: Goal, token: string): Levels => [ALL_TAC(checkedGoal(goal, token))];

/** What a tactic leaves of the first goal of a level. */
export const attemptFirst = (level: Subgoals, tactic: Tactic): Subgoals =>
  applyShowingGoal(tactic, openLevel(level, "expand").goals[0]);

/** The proof with one more level, which the tactic leaves of the current goal. */
export const expanded = (levels: Levels, tactic: Tactic): Levels => [attemptFirst(levels[0], tactic), ...levels];

/** The proof with the first `n` goals of its innermost level moved to the end. */
export const withTopRotated = (levels: Levels, n: number): Levels => levels.with(0, rotated(levels[0], n));

/** All that is left to prove, the current goal first. An outer level's first goal is being proved by those inside. */
export const goalsLeft = (levels: Levels): Goal[] =>
  levels.flatMap(({ goals }, depth) => goals.slice(depth === 0 ? 0 : 1));

/** The theorem of a level that has no goals left. */
export function provedBy({ goals, justify }: Subgoals): Thm {
  if (goals.length > 0) throw new ProofFailure(() => `theorem: ${describeUnsolved(goals)}`, "theorem");
  return justify([]);
}

/** The level without its first goal, which `th` proves. */
export const withFirstProved = (level: Subgoals, th: Thm): Subgoals => openLevel(level, "expand").withFirstProved(th);

/** The level with its first `n` goals moved to the end. */
export const rotated = (level: Subgoals, n: number): Subgoals => openLevel(level, "rotate").rotated(n);

/** Closes each inner level that has no goals left. Gives the other levels, and the theorems that this made. */
export function closeProved(levels: Levels): [levels: Levels, proved: Thm[]] {
  const outermostFirst = levels.toReversed();
  const proved: Thm[] = [];
  for (let top = levels.length - 1; top > 0 && outermostFirst[top].goals.length === 0; top--) {
    const th = outermostFirst[top].justify([]);
    proved.push(th);
    outermostFirst.splice(top - 1, 2, withFirstProved(outermostFirst[top - 1], th));
  }
  return [outermostFirst.reverse(), proved];
}
