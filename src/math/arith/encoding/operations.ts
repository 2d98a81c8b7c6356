import { isComb, leftOperand } from "../../../base/terms/terms.js";
import { funOp, headOf, isEq, leftOf, mkComb, rightOf, type Term, typeOf } from "../../../kernel/index.js";
import { integers, type NumberType, naturals, numberTypeOf, type Operator } from "../../theories/integer/syntax.js";
import { magnitude } from "../numerals/compute.js";
import { compute } from "../numerals/index.js";

/** An operator or a relation on numbers, with all its operands. */
export interface Operation {
  readonly op: Operator | "=";
  /** The type that has the operator. */
  readonly numbers: NumberType;
  readonly operands: readonly Term[];
}

/** Reads a term as an operation, if it is one. An operator that still lacks an operand is none. */
export function operationOf(t: Term): Operation | undefined {
  if (!isComb(t) || headOf(typeOf(t)) === funOp) return undefined;
  const operands = isComb(leftOf(t)) ? [leftOperand(t), rightOf(t)] : [rightOf(t)];
  const head = operands.length === 2 ? leftOf(leftOf(t)) : leftOf(t);
  const numbers = numberTypeOf(typeOf(operands[0]));
  if (!numbers) return undefined;
  const op = isEq(t) ? "=" : (numbers.operatorOf(head) ?? integers.operatorOf(head));
  return op && { op, numbers: op === "&" ? integers : numbers, operands };
}

/** A number as an integer. */
export const asInteger = (t: Term): Term => (typeOf(t) === naturals.type() ? mkComb(integers.operator("&"), t) : t);

/** Larger products, powers and factorials stay unknown, so that a hypothesis about one does no harm. */
const MAX_BITS = 100_000n;

const bitsOf = (n: bigint): bigint => (n * n <= 1n ? 0n : BigInt(n.toString(2).length));

/** Whether two numbers are too large to multiply. A large one may still be multiplied by any small one. */
export const areHuge = (a: bigint, b: bigint): boolean =>
  magnitude(a) >> MAX_BITS > 0n && magnitude(b) >> MAX_BITS > 0n;

/** The value of an operation on these numbers, unless it divides by zero or is too large. */
export function resultOf({ op, numbers }: Operation, [a, b]: readonly bigint[]): bigint | boolean | undefined {
  if ((op === "EXP" || op === "FACT") && bitsOf(a) * (b ?? a) > MAX_BITS) return undefined;
  if (op === "*") return areHuge(a, b) ? undefined : a * b;
  return op === "&" ? a : compute(numbers, op, a, b);
}
