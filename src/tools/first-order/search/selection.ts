import { isEquation, type Literal, sizeOf } from "./clause.js";
import type { Ordering } from "./ordering.js";
import { addVariables } from "./terms.js";

/** How much a literal deserves to be selected. `partners` estimates how many inferences it would take part in. */
type Merit = (literal: Literal, partners: (literal: Literal) => number) => number;

const isGround = ({ left, right }: Literal): boolean => (left.variables | right.variables) === 0;
const imbalance = ({ left, right }: Literal): number => Math.abs(left.size - right.size);
const variableCount = ({ left, right }: Literal): number => addVariables(right, addVariables(left, [])).length;

/** The ways to rank the literals of a clause. */
export const MERITS = {
  ground: (literal) => (isGround(literal) ? 1e6 - sizeOf(literal) : imbalance(literal)),
  specific: (literal) => sizeOf(literal) - 2 * variableCount(literal) - (isEquation(literal) ? 1 : 0),
  atoms: (literal) => (isEquation(literal) ? 0 : 1e6) + sizeOf(literal),
  quiet: (literal, partners) => sizeOf(literal) - 1e3 * partners(literal),
} satisfies Record<string, Merit>;

/** Which literals of a clause take part in inferences. */
export interface Selection {
  readonly merit: keyof typeof MERITS;
  /**
   * - negative: the best negative literal, if there is one, and otherwise the maximal literals
   * - ambiguous: likewise, but a literal that alone is maximal is always taken
   * - maximal: the best negative literal that is maximal or the best of all, and otherwise the maximal literals
   */
  readonly among: "negative" | "ambiguous" | "maximal";
}

/** The positions of the literals that take part in inferences. There are several only if all are maximal. */
export function select(
  literals: readonly Literal[],
  { merit, among }: Selection,
  ordering: Ordering,
  partners: (literal: Literal) => number,
): number[] {
  if (literals.length === 1) return [0];
  const merits = literals.map((literal) => MERITS[merit](literal, partners));
  const ranked = literals.map((_, i) => i).sort((i, j) => merits[j] - merits[i]);
  const isNegative = (i: number): boolean => !literals[i].positive;
  const negative = ranked.find(isNegative);
  if (among === "maximal" && negative === ranked[0]) return [ranked[0]];
  if (among === "negative" && negative !== undefined) return [negative];
  const maximal = ranked.filter((i) => !literals.some((other) => ordering.dominates(other, literals[i])));
  const chosen = maximal.find(isNegative) ?? (among === "ambiguous" && maximal.length > 1 ? negative : undefined);
  return chosen === undefined ? maximal : [chosen];
}
