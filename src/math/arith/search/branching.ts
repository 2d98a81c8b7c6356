import { type Recursion, recurse } from "../../../base/support/recurse.js";
import { floor, gcd, isWhole, nearest } from "./integers.js";
import { boundsOf, type Case, type Refutation, split } from "./refutation.js";
import { Shape } from "./shape.js";
import { Simplex } from "./simplex.js";
import { atLeast, type Bound, combine, opposite, type Sum, summands, ZERO } from "./sums.js";
import type { Column } from "./tableau.js";
import type { Work } from "./work.js";

/** Whole values, by variable. */
export type Point = Map<number, bigint>;

/** How many splits are read off the tableau, beyond one for each variable, before the complete method takes over. */
const QUICK_SPLITS = 8;

const isFractional = ({ value, scale }: Column): boolean => !isWhole([value, scale]);
const isFixed = ({ lower, upper }: Column): boolean => lower !== undefined && lower.limit === upper?.limit;

function truncated(variables: readonly Column[]): Point {
  const point: Point = new Map();
  for (const { form, value, scale } of variables) point.set(form.variable, value / scale);
  return point;
}

/**
 * A basic column's equation, divided by `divisor`, without the nearest whole multiple of each column in its row.
 * Only fractions of those are left, so the form can change little.
 */
function remainderOf(basic: Column, divisor: bigint): Sum {
  let form = combine(basic.scale / divisor, basic.form, ZERO);
  for (const [column, entry] of basic.row ?? []) form = combine(-nearest(entry, divisor), column.form, form);
  return form;
}

/** The common factor of a row's equation, once its fixed columns are taken for constants. */
function divisorOf(basic: Column): bigint {
  let divisor = basic.scale;
  for (const [column, entry] of basic.row ?? []) if (!isFixed(column)) divisor = gcd(entry, divisor);
  return divisor;
}

/** A form with a fractional value: one that equations fix, if there is one, or else that of a Gomory cut. */
function quickSplit(simplex: Simplex, depth: number): Sum | undefined {
  const fractional = simplex.variables.filter(isFractional);
  const indivisible = fractional.find((column) => column.value % divisorOf(column) !== 0n);
  if (indivisible) return remainderOf(indivisible, divisorOf(indivisible));
  const [first] = fractional;
  // Cuts upon cuts have ever larger coefficients, so plain branches take turns with them.
  return first && (depth % 2 === 0 ? remainderOf(first, first.scale) : first.form);
}

/**
 * Branch and bound, on the forms that `choose` gives, until it gives none. Then the simplex is left at that point.
 * A case whose refutation does not use its own bound refutes the other case too.
 */
function branch(simplex: Simplex, choose: (depth: number) => Sum | undefined): Refutation | undefined {
  function* search(depth: number, bound?: Bound): Recursion<Refutation | undefined> {
    const conflict = (bound && simplex.assert(bound)) ?? simplex.check();
    const form = conflict ? undefined : choose(depth);
    if (!form) return conflict;
    const [n, d] = simplex.valueOf(form);
    const above = atLeast(floor(n, d) + 1n, form);
    const mark = simplex.mark;
    const cases: Case[] = [];
    for (const side of n < 0n ? [above, opposite(above)] : [opposite(above), above]) {
      const refutation = yield search(depth + 1, side);
      if (!refutation) return undefined;
      simplex.undo(mark);
      if (!boundsOf(refutation).includes(side)) return refutation;
      cases.push([side, refutation]);
    }
    return split(cases[0], cases[1]);
  }
  return recurse(search(0));
}

/** An integer point within some bounds that have a rational one, or the reason why there is none. It always ends. */
function solveInIntegers(bounds: readonly Bound[], work: Work): Point | Refutation {
  const simplex = new Simplex(work);
  for (const bound of bounds) simplex.assert(bound);
  const { mark } = simplex;
  const variables = simplex.variables.map(({ form }) => form.variable);
  let splits = QUICK_SPLITS + variables.length;
  const refutation = branch(simplex, (depth) => (splits-- > 0 ? quickSplit(simplex, depth) : undefined));
  if (refutation) return refutation;
  if (splits >= 0) return truncated(simplex.variables);

  simplex.undo(mark);
  const shape = new Shape(bounds, variables, work);
  const thinnest = (): Sum | undefined => {
    work.spend(variables.length ** 2);
    return shape.bounded.find((form) => !isWhole(simplex.valueOf(form)));
  };
  return branch(simplex, thinnest) ?? shape.integerPoint(simplex, work);
}

/** Takes out of `byVariable` the bounds that a chain of shared variables joins to a variable. */
function takeConnected(start: number, byVariable: Map<number, Bound[]>): Bound[] {
  const connected = new Set(byVariable.get(start));
  for (const { form } of connected) {
    for (const { variable } of summands(form)) {
      for (const bound of byVariable.get(variable) ?? []) connected.add(bound);
      byVariable.delete(variable);
    }
  }
  return [...connected];
}

function byVariableOf(bounds: readonly Bound[]): Map<number, Bound[]> {
  const byVariable = new Map<number, Bound[]>();
  for (const bound of bounds) {
    for (const { variable } of summands(bound.form)) {
      if (!byVariable.get(variable)?.push(bound)) byVariable.set(variable, [bound]);
    }
  }
  return byVariable;
}

/** Makes the rational point of a simplex whole, in each independent part of the problem where it is not. */
export function integerPoint(simplex: Simplex, work: Work): Point | Refutation {
  const { variables } = simplex;
  const point = truncated(variables);
  const fractional = variables.filter(isFractional).map(({ form }) => form.variable);
  if (fractional.length === 0) return point;
  const byVariable = byVariableOf(simplex.bounds);
  for (const start of fractional) {
    if (!byVariable.has(start)) continue;
    const part = solveInIntegers(takeConnected(start, byVariable), work);
    if (!(part instanceof Map)) return part;
    for (const [variable, value] of part) point.set(variable, value);
  }
  return point;
}
