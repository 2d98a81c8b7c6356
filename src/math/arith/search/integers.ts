// What `bigint` lacks. Every divisor is positive.
import { magnitude } from "../numerals/compute.js";

/** A numerator and a positive denominator, perhaps with a common factor. */
export type Fraction = readonly [numerator: bigint, denominator: bigint];

/** The greatest common divisor, which is never negative. */
export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) {
    const remainder = a % b;
    a = b;
    b = remainder;
  }
  return magnitude(a);
}

/** `n / d`, rounded down. */
export const floor = (n: bigint, d: bigint): bigint => (n < 0n ? (n - d + 1n) / d : n / d);

/** `n / d`, rounded to the nearest integer. */
export const nearest = (n: bigint, d: bigint): bigint => floor(2n * n + d, 2n * d);

/** Whether a fraction is an integer. */
export const isWhole = ([n, d]: Fraction): boolean => d === 1n || n % d === 0n;
