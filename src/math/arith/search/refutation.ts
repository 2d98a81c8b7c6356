import type { Bound } from "./sums.js";

/** Positive multiples of bounds, whose sum has no variable and is false (Farkas's lemma). */
export interface Combination {
  readonly multiples: readonly { readonly factor: bigint; readonly bound: Bound }[];
}

/** Two opposite bounds, each with a refutation that may use it. */
export interface Split {
  readonly cases: readonly [Case, Case];
  /** The other bounds that the cases use. */
  readonly bounds: readonly Bound[];
}

/** One side of a split. */
export type Case = readonly [bound: Bound, refutation: Refutation];

/** Why some bounds have no solution in integers. */
export type Refutation = Combination | Split;

/** The bounds that a refutation shows to be at odds. */
export const boundsOf = (refutation: Refutation): readonly Bound[] =>
  "cases" in refutation ? refutation.bounds : refutation.multiples.map(({ bound }) => bound);

/** The refutation by two cases whose bounds are opposite. */
export function split(first: Case, second: Case): Split {
  const used = [first, second].flatMap(([own, refutation]) => boundsOf(refutation).filter((bound) => bound !== own));
  return { cases: [first, second], bounds: [...new Set(used)] };
}
