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

export const NONE = -1;

export const constant = (coefficient: bigint): Sum => ({ coefficient, variable: NONE, rest: undefined });
export const ZERO: Sum = constant(0n);
export const single = (variable: number): Sum => ({ coefficient: 1n, variable, rest: ZERO });
export const isZero = (sum: Sum): boolean => sum.coefficient === 0n;

/** The parts of a sum that have variables. */
export function summands(sum: Sum): Sum[] {
  const parts: Sum[] = [];
  for (; sum.rest; sum = sum.rest) parts.push(sum);
  return parts;
}

/** Whether `k * p + q` takes no merging: it is `p`, or `q`, or a constant. */
export const isPlain = (k: bigint, p: Sum, q: Sum): boolean =>
  k === 0n || isZero(p) || (k === 1n && isZero(q)) || !(p.rest || q.rest);

/** `k * p + q` */
export function combine(k: bigint, p: Sum, q: Sum): Sum {
  const front: [number, bigint][] = [];
  while (!isPlain(k, p, q)) {
    const variable = Math.max(p.variable, q.variable);
    const [inP, inQ] = [p.variable === variable, q.variable === variable];
    const coefficient = (inP ? k * p.coefficient : 0n) + (inQ ? q.coefficient : 0n);
    if (coefficient !== 0n) front.push([variable, coefficient]);
    if (inP) p = p.rest as Sum;
    if (inQ) q = q.rest as Sum;
  }
  let rest = k === 0n || isZero(p) ? q : p.rest ? p : constant(k * p.coefficient + q.coefficient);
  for (let i = front.length - 1; i >= 0; i--) rest = { coefficient: front[i][1], variable: front[i][0], rest };
  return rest;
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
  const parts = summands(sum);
  const upper = parts.length > 0 && sum.coefficient < 0n;
  const factor = contentOf(sum);
  const room = floor((parts.at(-1)?.rest ?? sum).coefficient - least, factor);
  let form = ZERO;
  let key = "";
  for (let i = parts.length - 1; i >= 0; i--) {
    form = { coefficient: parts[i].coefficient / (upper ? -factor : factor), variable: parts[i].variable, rest: form };
    key += `${form.coefficient}*${form.variable} `;
  }
  return { form, key, upper, limit: upper ? room : -room };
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
