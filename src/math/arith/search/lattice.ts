import { nearest } from "./integers.js";
import type { Work } from "./work.js";

/** A point, or the coefficients of a form. */
export type Vector = bigint[];

/** The scalar product. */
export const dot = (u: Vector, v: Vector): bigint =>
  u.reduce((total, x, i) => (x === 0n ? total : total + x * v[i]), 0n);

/** Adds `k * v` to `u`. */
function addTo(u: Vector, k: bigint, v: Vector): void {
  for (let i = 0; i < v.length; i++) u[i] += k * v[i];
}

const identity = (size: number): Vector[] =>
  Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => (i === j ? 1n : 0n)));

/** The Gram-Schmidt process, in integers. */
interface Orthogonal {
  /** The squared volume that the first `i` vectors span. */
  readonly volumes: bigint[];
  /** How much of each earlier orthogonal vector `j` a vector has, times `volumes[j + 1]`. */
  readonly parts: Vector[];
}

/** Gives nothing if the vectors depend on each other. */
export function orthogonalize(vectors: readonly Vector[], work: Work): Orthogonal | undefined {
  const volumes = [1n];
  const parts: Vector[] = [];
  for (const [k, vector] of vectors.entries()) {
    const own: Vector = [];
    parts.push(own);
    for (let j = 0; j <= k; j++) {
      work.spend(j + 1);
      let part = dot(vector, vectors[j]);
      for (let i = 0; i < j; i++) part = (volumes[i + 1] * part - own[i] * parts[j][i]) / volumes[i];
      (j < k ? own : volumes).push(part);
    }
    if (volumes[k + 1] === 0n) return undefined;
  }
  return { volumes, parts };
}

/** A basis of the integer points, and for each of its vectors the form that gives a point's coordinate. */
export interface Basis {
  readonly vectors: Vector[];
  readonly coordinates: Vector[];
}

/**
 * Lenstra, Lenstra and Lovász's reduction. It finds a basis of nearly orthogonal vectors, roughly from the shortest
 * to the longest, where a point's length counts both the point itself and its image. `images` has one for each axis.
 */
export function reduceBasis(images: readonly Vector[], work: Work): Basis {
  const size = images.length;
  const [vectors, coordinates] = [identity(size), identity(size)];
  const extended = images.map((image, i) => [...image, ...vectors[i]]);
  const { volumes, parts } = orthogonalize(extended, work) as Orthogonal;

  function shorten(k: number, j: number): void {
    const times = nearest(parts[k][j], volumes[j + 1]);
    if (times === 0n) return;
    work.spend(size);
    addTo(vectors[k], -times, vectors[j]);
    addTo(coordinates[j], times, coordinates[k]);
    addTo(parts[k], -times, parts[j]);
    parts[k][j] -= times * volumes[j + 1];
  }

  function swap(k: number, part: bigint, volume: bigint): void {
    for (const list of [vectors, coordinates, parts]) [list[k - 1], list[k]] = [list[k], list[k - 1]];
    parts[k].push(parts[k - 1].pop() as bigint);
    for (const later of parts.slice(k + 1)) {
      const old = later[k];
      later[k] = (volumes[k + 1] * later[k - 1] - part * old) / volumes[k];
      later[k - 1] = (volume * old + part * later[k]) / volumes[k + 1];
    }
    volumes[k] = volume;
  }

  for (let k = 1; k < size; ) {
    work.spend(size);
    for (let j = k - 1; j >= 0; j--) shorten(k, j);
    const part = parts[k][k - 1];
    const swapped = (volumes[k - 1] * volumes[k + 1] + part * part) / volumes[k];
    if (4n * swapped >= 3n * volumes[k]) k++;
    else {
      swap(k, part, swapped);
      k = Math.max(k - 1, 1);
    }
  }
  return { vectors, coordinates };
}
