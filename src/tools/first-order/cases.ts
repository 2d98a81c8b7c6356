import type { Thm } from "../../kernel/index.js";
import { isGround } from "./problem.js";
import { replay } from "./replay.js";
import type { Refutation } from "./search/saturation.js";
import { contradiction } from "./translation/claims.js";
import type { ProvableClause, Translation } from "./translation/translation.js";

const MAX_CASES = 8;

const isSplittable = ({ literals, origin }: ProvableClause): boolean =>
  origin.isGoal && literals.length > 1 && literals.length <= MAX_CASES && literals.every(isGround);

/**
 * Splits a goal on its last clause without variables, which for `a <=> b` gives the two directions. Each case is a
 * search of its own, in which the literal is a unit that simplifies. Once refuted, its negation serves the later ones.
 */
export class Cases {
  readonly #translation: Translation;
  /** The position of the clause, if there is one. */
  readonly #position: number;
  readonly #count: number;
  readonly #refutations: Refutation[] = [];

  constructor(translation: Translation) {
    const clauses = translation.clauses();
    this.#translation = translation;
    this.#position = clauses.findLastIndex(isSplittable);
    this.#count = clauses[this.#position]?.literals.length ?? 1;
  }

  /** The problem for the first case that is still open. */
  open(clauses: readonly ProvableClause[]): readonly ProvableClause[] {
    if (this.#count === 1) return clauses;
    const { literals, origin } = clauses[this.#position];
    const units = this.#refutations.map((refutation, i): ProvableClause => {
      const { positive, left, right } = literals[i];
      let proved: Thm | undefined;
      const prove = (): Thm => (proved ??= replay(refutation, this.#translation));
      return { literals: [{ positive: !positive, left, right }], origin, prove };
    });
    const assumed = literals[units.length];
    if (units.length < this.#count - 1) {
      units.push({
        literals: [assumed],
        origin,
        prove: () => contradiction(this.#translation.signature.atomOf(assumed)),
      });
    }
    return units.concat(units.length > this.#refutations.length ? clauses.toSpliced(this.#position, 1) : clauses);
  }

  /** Takes the refutation of the open case, and says whether that was the last. */
  close(refutation: Refutation): boolean {
    return this.#refutations.push(refutation) === this.#count;
  }
}
