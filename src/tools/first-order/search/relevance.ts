import { addTo } from "../../../base/support/multimap.js";
import { forEachTree, type InputClause, type Origin, PROPOSITION } from "../problem.js";

/** A formula is about each of its symbols that is in at most this many times as many formulas as its rarest. */
const TOLERANCE = 1.5;

/**
 * How many steps each formula is from the goal, after Hoder and Voronkov's SInE: a step goes from a symbol to the
 * formulas that are about it. Those that no steps reach are left out.
 */
function distancesFromGoal(clauses: readonly InputClause[]): Map<Origin, number> {
  const symbolsOf = new Map<Origin, Set<number>>();
  for (const clause of clauses) {
    const symbols = symbolsOf.get(clause.origin) ?? new Set();
    symbolsOf.set(clause.origin, symbols);
    forEachTree(clause, ({ head }) => head >= 0 && symbols.add(head));
  }
  const counts: number[] = [];
  for (const symbols of symbolsOf.values()) for (const symbol of symbols) counts[symbol] = (counts[symbol] ?? 0) + 1;
  const distances = new Map<Origin, number>();
  const about = new Map<number, Origin[]>();
  for (const [origin, symbols] of symbolsOf) {
    if (origin.isGoal || symbols.size === 0) distances.set(origin, 0);
    // A symbol of this formula alone, such as a Skolem function, can never lead to it.
    const shared = [...symbols].filter((symbol) => counts[symbol] > 1);
    const rarest = shared.reduce((least, symbol) => Math.min(least, counts[symbol]), Infinity);
    for (const symbol of shared) if (counts[symbol] <= TOLERANCE * rarest) addTo(about, symbol, origin);
  }
  for (const [origin, distance] of distances) {
    for (const symbol of symbolsOf.get(origin) as Set<number>) {
      for (const next of about.get(symbol) ?? []) if (!distances.has(next)) distances.set(next, distance + 1);
      about.delete(symbol);
    }
  }
  return distances;
}

/** The clauses of the formulas that are at most `reach` steps from the goal. */
export function withinReach(clauses: readonly InputClause[], reach: number): readonly InputClause[] {
  const distances = distancesFromGoal(clauses);
  return clauses.filter(({ origin }) => (distances.get(origin) ?? Infinity) <= reach);
}

const PURITY_PASSES = 4;

/** The clauses without those that have a predicate of which no clause has the opposite sign. No refutation uses them. */
export function withoutPure(clauses: readonly InputClause[]): readonly InputClause[] {
  for (let pass = 0; pass < PURITY_PASSES; pass++) {
    const signs: number[] = [];
    for (const { literals } of clauses) {
      for (const { positive, left } of literals) if (left.sort === PROPOSITION) signs[left.head] |= positive ? 1 : 2;
    }
    const kept = clauses.filter(({ literals }) => literals.every(({ left, right }) => right || signs[left.head] === 3));
    if (kept.length === clauses.length) break;
    clauses = kept;
  }
  return clauses;
}
