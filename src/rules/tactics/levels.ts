import { failure, type Thm } from "../../kernel/index.js";
import { type Goal, leaving, type Subgoals } from "./goal.js";

// A proof in progress is a list of levels, innermost first. A level is the open subgoals of one tactic,
// and together they prove the first goal of the next level.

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

/** The level without its first goal, which `th` proves. */
export const withFirstProved = (level: Subgoals, th: Thm): Subgoals => openLevel(level, "expand").withFirstProved(th);

/** The level with its first `n` goals moved to the end. */
export const rotated = (level: Subgoals, n: number): Subgoals => openLevel(level, "rotate").rotated(n);

/** Closes each inner level that has no goals left. Gives the other levels, and the theorems that this made. */
export function closeProved(levels: readonly Subgoals[]): [levels: Subgoals[], proved: Thm[]] {
  const outermostFirst = levels.toReversed();
  const proved: Thm[] = [];
  for (let top = levels.length - 1; top > 0 && outermostFirst[top].goals.length === 0; top--) {
    const th = outermostFirst[top].justify([]);
    proved.push(th);
    outermostFirst.splice(top - 1, 2, withFirstProved(outermostFirst[top - 1], th));
  }
  return [outermostFirst.reverse(), proved];
}
