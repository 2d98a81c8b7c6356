import { isNegative, type Literal, negate, variableOf } from "../../../tools/sat/literal.js";
import { difference, type Reading, readingsOf } from "../encoding/comparisons.js";
import type { Encoding } from "../encoding/encoding.js";
import { Inequalities } from "../proof/inequalities.js";
import { integerPoint, type Point } from "../search/branching.js";
import { boundsOf, type Refutation } from "../search/refutation.js";
import { Simplex } from "../search/simplex.js";
import { allows, atLeast, type Bound, opposite, type Sum } from "../search/sums.js";
import type { Work } from "../search/work.js";

/** Linear arithmetic, as the SAT solver meets it: literals come in as bounds, and conflicts go out as clauses. */
export class Linear {
  readonly simplex: Simplex;
  readonly #encoding: Encoding;
  readonly #work: Work;
  /** By literal. */
  readonly #bounds: (Bound[] | undefined)[] = [];
  readonly #sources = new Map<Bound, { literal: Literal; reading: Reading }>();
  readonly #inequalities: Inequalities;

  constructor(encoding: Encoding, work: Work) {
    this.#encoding = encoding;
    this.#work = work;
    this.simplex = new Simplex(work, (variable) => encoding.expressions.monomials.all[variable].natural);
    this.#inequalities = new Inequalities(encoding.normalizer, (bound) => this.#sources.get(bound)?.reading);
  }

  /** Whether the literal's bounds went in with no conflict. */
  assert(literal: Literal): boolean {
    return this.#boundsOf(literal).every((bound) => this.#accepts(this.simplex.assert(bound)));
  }

  /** Whether there are rational values. */
  check(): boolean {
    return this.#accepts(this.simplex.check());
  }

  /** Whole values, if there are any. */
  solve(): Point | undefined {
    const result = integerPoint(this.simplex, this.#work);
    return result instanceof Map ? result : void this.#accepts(result);
  }

  /** Whole values at which some sums are zero as well, if there are any. Nothing is learned, and nothing kept. */
  solveWith(zeros: readonly Sum[]): Point | undefined {
    const { simplex } = this;
    const { mark } = simplex;
    const bounds = zeros.flatMap((sum) => [atLeast(0n, sum), opposite(atLeast(1n, sum))]);
    const result =
      bounds.some((bound) => simplex.assert(bound)) || simplex.check() || integerPoint(simplex, this.#work);
    simplex.undo(mark);
    return result instanceof Map ? result : undefined;
  }

  /** The literal of a comparison, or its negation: whichever the present values bear out. */
  choose(literal: Literal): Literal {
    const stated = isNegative(literal) ? negate(literal) : literal;
    const holds = this.#boundsOf(stated).every((bound) => allows(bound, ...this.simplex.valueOf(bound.form)));
    return holds ? stated : negate(stated);
  }

  #boundsOf(literal: Literal): readonly Bound[] {
    const comparison = this.#encoding.comparisons[variableOf(literal)];
    if (!comparison) return [];
    this.#bounds[literal] ??= readingsOf(comparison, !isNegative(literal)).map((reading) => {
      const bound = atLeast(reading.strict ? 1n : 0n, difference(reading.low, reading.high));
      this.#sources.set(bound, { literal, reading });
      return bound;
    });
    return this.#bounds[literal];
  }

  #accepts(refutation: Refutation | undefined): boolean {
    if (!refutation) return true;
    const literals = new Set<Literal>();
    for (const bound of boundsOf(refutation)) {
      const source = this.#sources.get(bound);
      if (source) literals.add(source.literal);
    }
    this.#encoding.clauses.addConflict(literals, () => this.#inequalities.refute(refutation));
    return false;
  }
}
