import { floor, gcd } from "./integers.js";

/**
 * A linear sum, as a list of multiples of variables that ends in a constant. Later variables come first, so that
 * adding a new one shares all the rest. Only the constant may be zero.
 */
export interface Sum {
  readonly coefficient: bigint;
  /** `NONE` for the constant. */
  readonly variable: number;
  readonly rest: Sum | undefined;
}

/** A part of a sum that is being built from the front. */
type Growing = { -readonly [field in keyof Sum]: Sum[field] };

/** In place of a variable. It comes before them all. */
export const NONE = -1;

/** A sum with no variables. */
export const constant = (coefficient: bigint): Sum => ({ coefficient, variable: NONE, rest: undefined });

/** The sum `0`. */
export const ZERO: Sum = constant(0n);

/** The sum `1 * variable`. */
export const single = (variable: number): Sum => ({ coefficient: 1n, variable, rest: ZERO });

/** Whether a sum is `0`. */
export const isZero = (sum: Sum): boolean => sum.coefficient === 0n;

/** The parts of a sum that have variables. */
export function summands(sum: Sum): Sum[] {
  const parts: Sum[] = [];
  for (; sum.rest; sum = sum.rest) parts.push(sum);
  return parts;
}

/** The constant at the end of a sum. */
export function constantPart(sum: Sum): bigint {
  while (sum.rest) sum = sum.rest;
  return sum.coefficient;
}

/** Whether `k * p + q` takes no merging: it is `p`, or `q`, or a constant. */
export const isPlain = (k: bigint, p: Sum, q: Sum): boolean =>
  k === 0n || isZero(p) || (k === 1n && isZero(q)) || !(p.rest || q.rest);

/** `k * p + q` */
export function combine(k: bigint, p: Sum, q: Sum): Sum {
  const start: Growing = { coefficient: 0n, variable: NONE, rest: undefined };
  let last = start;
  while (!isPlain(k, p, q)) {
    const variable = Math.max(p.variable, q.variable);
    let coefficient = 0n;
    if (p.variable === variable) {
      coefficient = k * p.coefficient;
      p = p.rest as Sum;
    }
    if (q.variable === variable) {
      coefficient += q.coefficient;
      q = q.rest as Sum;
    }
    if (coefficient !== 0n) last = last.rest = { coefficient, variable, rest: undefined };
  }
  last.rest = k === 0n || isZero(p) ? q : p.rest ? p : constant(k * p.coefficient + q.coefficient);
  return start.rest as Sum;
}

/** The value of a sum, given those of its variables. */
export function evaluateSum(sum: Sum, valueOfVariable: (variable: number) => bigint): bigint {
  let total = 0n;
  for (; sum.rest; sum = sum.rest) total += sum.coefficient * valueOfVariable(sum.variable);
  return total + sum.coefficient;
}

/** That a sum is at most, or at least, a limit. */
export interface Bound {
  /** It has no constant and no common factor, and its first coefficient is positive. */
  readonly form: Sum;
  /** The same for equal forms. */
  readonly key: string;
  readonly upper: boolean;
  readonly limit: bigint;
}

/** The bound that says `least <= sum`, rounded as far as integers allow. */
export function atLeast(least: bigint, sum: Sum): Bound {
  const upper = sum.rest !== undefined && sum.coefficient < 0n;
  const factor = contentOf(sum);
  const divisor = upper ? -factor : factor;
  const start: Growing = { coefficient: 0n, variable: NONE, rest: ZERO };
  let key = "";
  for (let last = start; sum.rest; sum = sum.rest) {
    last = last.rest = { coefficient: sum.coefficient / divisor, variable: sum.variable, rest: ZERO };
    key += last.coefficient === 1n ? `${sum.variable} ` : `${last.coefficient}*${sum.variable} `;
  }
  const room = floor(sum.coefficient - least, factor);
  return { form: start.rest as Sum, key, upper, limit: upper ? room : -room };
}

/** The greatest common factor of the variables' coefficients, or 1 if there are none. */
export function contentOf(sum: Sum): bigint {
  let factor = 0n;
  for (; sum.rest && factor !== 1n; sum = sum.rest) factor = gcd(sum.coefficient, factor);
  return factor || 1n;
}

/** The bound that holds just when another does not. */
export function opposite({ form, key, upper, limit }: Bound): Bound {
  return { form, key, upper: !upper, limit: upper ? limit + 1n : limit - 1n };
}

/** Whether the value `n / d` of a bound's form is within it. */
export const allows = ({ upper, limit }: Bound, n: bigint, d = 1n): boolean =>
  upper ? n <= limit * d : n >= limit * d;
