// What each operator gives, by plain arithmetic. It proves nothing.
// biome-ignore-all lint/complexity/useMathMinMax: Math.max takes no bigint
import { LimitReached, poll } from "../../../kernel/index.js";
import type { NumberType, Operator } from "../../theories/integer/syntax.js";

/** The most bits that a product, a power or a factorial may have. */
const MAX_BITS = 2 ** 20;

/** The size of an integer. */
export const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

/** The remainder that is never negative. */
export function remainder(a: bigint, b: bigint): bigint {
  const r = a % b;
  return r >= 0n ? r : r + magnitude(b);
}

const tooLarge = (what: string): LimitReached =>
  new LimitReached(`this ${what} has more than ${MAX_BITS.toLocaleString("en")} bits, which is too many to calculate`);

function bounded(value: bigint, what: string): bigint {
  if (magnitude(value) >> BigInt(MAX_BITS) !== 0n) throw tooLarge(what);
  return value;
}

function raised(base: bigint, exponent: bigint): bigint {
  const bitsAFactor = magnitude(base).toString(2).length - 1;
  if (BigInt(bitsAFactor) * exponent > MAX_BITS) throw tooLarge("power");
  return bounded(base ** exponent, "power");
}

function factorial(n: bigint): bigint {
  let bits = 0;
  for (let i = 2; i <= n; i++) {
    bits += Math.log2(i);
    if (bits >= MAX_BITS) throw tooLarge("factorial");
  }
  let product = 1n;
  for (let i = 2n; i <= n; i++) {
    poll();
    product *= i;
  }
  return product;
}

type Computation = (a: bigint, b: bigint, numbers: NumberType) => bigint | boolean | undefined;

const COMPUTATIONS: Readonly<Record<Operator | "=", Computation>> = {
  "+": (a, b) => a + b,
  "-": (a, b, numbers) => (numbers.name === "num" && a < b ? 0n : a - b),
  "*": (a, b) => bounded(a * b, "product"),
  DIV: (a, b) => (b === 0n ? undefined : (a - remainder(a, b)) / b),
  MOD: (a, b) => (b === 0n ? undefined : remainder(a, b)),
  EXP: raised,
  MAX: (a, b) => (a <= b ? b : a),
  MIN: (a, b) => (a <= b ? a : b),
  "=": (a, b) => a === b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  SUC: (a) => a + 1n,
  PRE: (a) => (a === 0n ? a : a - 1n),
  EVEN: (a) => a % 2n === 0n,
  ODD: (a) => a % 2n !== 0n,
  FACT: factorial,
  neg: (a) => -a,
  ABS: magnitude,
  "&": (a) => a,
};

/** The value of an operation, or nothing for a division by 0. Past `MAX_BITS` it throws `LimitReached`. */
export const compute = (numbers: NumberType, op: Operator | "=", a: bigint, b = 0n): bigint | boolean | undefined =>
  COMPUTATIONS[op](a, b, numbers);
