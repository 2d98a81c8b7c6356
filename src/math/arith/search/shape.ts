import { floor, nearest } from "./integers.js";
import { type Basis, dot, orthogonalize, reduceBasis, type Vector } from "./lattice.js";
import { Simplex } from "./simplex.js";
import { allows, type Bound, combine, evaluateSum, type Sum, single, summands, ZERO } from "./sums.js";
import type { Work } from "./work.js";

/** The limits of a form, whether they were given or follow. */
interface Range {
  readonly form: Sum;
  readonly key: string;
  lower?: bigint;
  upper?: bigint;
}

const isClosed = (range: Range): range is Required<Range> => range.lower !== undefined && range.upper !== undefined;

/** Makes `ray` a direction that keeps each closed range's form as it is, and leads away from every other limit. */
function aim(ray: Simplex, ranges: Iterable<Range>) {
  ray.undo(0);
  for (const range of ranges) {
    const { form, key } = range;
    const speed = isClosed(range) ? 0n : 1n;
    if (range.lower !== undefined) ray.assert({ form, key, upper: false, limit: speed });
    if (range.upper !== undefined) ray.assert({ form, key, upper: true, limit: -speed });
  }
  return ray.check();
}

/** Finds the forms that are bounded both ways. If no ray leaves some limits, then each is held in by the others. */
function closedRanges(bounds: readonly Bound[], ray: Simplex): Required<Range>[] {
  const ranges = new Map<string, Range>();
  for (const { form, key, upper, limit } of bounds) {
    ranges.set(key, { ...ranges.get(key), form, key, [upper ? "upper" : "lower"]: limit });
  }
  for (let conflict = aim(ray, ranges.values()); conflict; conflict = aim(ray, ranges.values())) {
    const sides = conflict.multiples.map(({ factor, bound: { key, upper } }) => {
      const range = ranges.get(key) as Range;
      return { range, factor, room: upper ? (range.upper as bigint) : -(range.lower as bigint) };
    });
    const total = sides.reduce((sum, { factor, room }) => sum + factor * room, 0n);
    for (const { range, factor } of sides) {
      range.lower ??= (range.upper as bigint) - floor(total, factor);
      range.upper ??= range.lower + floor(total, factor);
    }
  }
  return [...ranges.values()].filter(isClosed);
}

/**
 * The region within some bounds, which has rational points, seen in coordinates that suit it.
 * It is bounded in some of them, and in all the others it widens without end. So it has an integer point just
 * if it has a point whose bounded coordinates are whole, and branching on those must come to an end.
 */
export class Shape {
  /** The bounded coordinates, those in which the region is thinnest first. Equations come before all else. */
  readonly bounded: Sum[];
  readonly #bounds: readonly Bound[];
  readonly #variables: readonly number[];
  readonly #ray: Simplex;
  readonly #basis: Basis;

  constructor(bounds: readonly Bound[], variables: readonly number[], work: Work) {
    this.#bounds = bounds;
    this.#variables = variables;
    this.#ray = new Simplex(work);
    const ranges = closedRanges(bounds, this.#ray);
    const rows = ranges.map(({ form }) => this.#vectorOf(form));
    const widths = ranges.map(({ lower, upper }) => upper - lower);
    const total = widths.reduce((sum, width) => sum + width, 1n);
    // With enough weight on the ranges, the vectors that change none of them come apart from the rest.
    for (let weight = 256n; ; weight *= weight) {
      const weights = widths.map((width) => (weight * total * (width === 0n ? weight : 1n)) / (width || 1n));
      this.#basis = reduceBasis(
        variables.map((_, j) => rows.map((row, i) => weights[i] * row[j])),
        work,
      );
      const images = this.#basis.vectors.map((vector) => rows.map((row) => dot(row, vector)));
      const moves = (i: number): boolean => images[i].some((x) => x !== 0n);
      const bounded = this.#basis.coordinates.filter((_, i) => moves(i));
      this.bounded = bounded.map((vector) => this.#sumOf(vector)).reverse();
      if (
        orthogonalize(
          images.filter((_, i) => moves(i)),
          work,
        )
      )
        break;
    }
  }

  /** From a point of the region whose bounded coordinates are whole, goes out until rounding stays inside. */
  integerPoint(start: Simplex, work: Work): Map<number, bigint> {
    const { vectors, coordinates } = this.#basis;
    const lines = coordinates.map((vector) => [start, this.#ray].map((point) => point.valueOf(this.#sumOf(vector))));
    for (let distance = 0n; ; distance = 2n * distance + 1n) {
      work.spend(lines.length ** 2);
      const rounded = lines.map(([[n, d], [speed, per]]) => nearest(n * per + distance * speed * d, d * per));
      const axes = this.#variables.map((_, j) => vectors.map((vector) => vector[j]));
      const point = new Map(this.#variables.map((variable, j) => [variable, dot(rounded, axes[j])]));
      const valueAt = (variable: number): bigint => point.get(variable) as bigint;
      if (this.#bounds.every((bound) => allows(bound, evaluateSum(bound.form, valueAt)))) return point;
    }
  }

  #vectorOf(form: Sum): Vector {
    const coefficients = new Map(summands(form).map(({ variable, coefficient }) => [variable, coefficient]));
    return this.#variables.map((variable) => coefficients.get(variable) ?? 0n);
  }

  #sumOf(vector: Vector): Sum {
    return this.#variables.reduce((sum, variable, j) => combine(vector[j], single(variable), sum), ZERO);
  }
}
