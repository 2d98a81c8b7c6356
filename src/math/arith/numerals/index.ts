// Calculation on the literals of `num` and `int`.

import { lemma } from "../../../base/control/lemma.js";
import { isBinary, isComb, isConst, leftOperand, operatorOf } from "../../../base/terms/terms.js";
import {
  constantOf,
  equality,
  funOp,
  headOf,
  leftOf,
  MK_COMB,
  mkEq,
  REFL,
  rightOf,
  SYM,
  type Term,
  type Thm,
  TRANS,
  typeArgs,
  typeOf,
} from "../../../kernel/index.js";
import { leftSide } from "../../define/equational.js";
import { type NumberType, naturals, numberTypeOf, type Operator } from "../../theories/integer/syntax.js";
import { compute } from "./compute.js";
import { integerLiterals, type Literals, naturalLiterals, spelled } from "./literals.js";
import { integerCalculations, naturalCalculations } from "./operations.js";

export { compute, MAX_BITS } from "./compute.js";

/** `|- op a b = result` in literals, from `raw` in raw literals. `operands` spell the literals. */
export function named(
  literals: Literals,
  head: Term,
  operands: readonly Thm[],
  raw: Thm,
  result: bigint | boolean,
): Thm {
  const th = TRANS(
    operands.reduce((f, x) => MK_COMB(f, x), REFL(head)),
    raw,
  );
  return typeof result === "bigint" ? TRANS(th, SYM(spelled(literals, result))) : th;
}

function prove(numbers: NumberType, op: Operator | "=", a: bigint, b: bigint | undefined): Thm {
  const [literals, calculations] =
    numbers === naturals ? [naturalLiterals, naturalCalculations] : [integerLiterals, integerCalculations];
  const [calculation, result] = [calculations[op], compute(numbers, op, a, b)];
  if (!calculation || result === undefined)
    throw new RangeError(`${op} has no value for these operands in ${numbers.name}`);
  const operands = [spelled(literals, a)];
  if (b !== undefined) operands.push(spelled(op === "EXP" ? naturalLiterals : literals, b));
  const first = leftSide(operands[0]);
  const head = op === "=" ? operatorOf(mkEq(first, first)) : numbers.operator(op);
  return named(literals, head, operands, calculation(a, b ?? 0n), result);
}

/** Calculations on operands below this are the library's times tables: lemmas, of which the latest are kept. */
const SMALL_OPERAND = 256n;
const TABLE_SIZE = 2048;

const tables = new Map<string, Thm>();

const isSmall = (value: bigint): boolean => -SMALL_OPERAND < value && value < SMALL_OPERAND;

/** `|- op a b = result`, in literals, `T` or `F`. It throws for a division by 0, and past `MAX_BITS`. */
export function operate(numbers: NumberType, op: Operator | "=", a: bigint, b?: bigint): Thm {
  if (!isSmall(a) || !isSmall(b ?? 0n) || op === "EXP" || op === "FACT") return prove(numbers, op, a, b);
  const key = `${numbers.name}${op}${Number(a)},${Number(b)}`;
  let th = tables.get(key);
  if (!th) {
    th = lemma(() => prove(numbers, op, a, b))();
    if (tables.size >= TABLE_SIZE) tables.clear();
    tables.set(key, th);
  }
  return th;
}

/** Proves an operator applied to literals equal to its result. Anything else gives nothing. */
export type Calculator = (t: Term) => Thm | undefined;

function unary(numbers: NumberType, op: Operator): Calculator {
  return (t) => {
    const a = isComb(t) ? numbers.valueOf(rightOf(t)) : undefined;
    // `-(&3)` is a literal already.
    return a === undefined || (op === "neg" && a > 0n) ? undefined : operate(numbers, op, a);
  };
}

function binary(numbers: NumberType, op: Operator | "="): Calculator {
  const second = op === "EXP" ? naturals : numbers;
  return (t) => {
    const a = isBinary(t) ? numbers.valueOf(leftOperand(t)) : undefined;
    const b = a === undefined ? undefined : second.valueOf(rightOf(t));
    if (a === undefined || b === undefined || (b === 0n && (op === "DIV" || op === "MOD"))) return undefined;
    return operate(numbers, op, a, b);
  };
}

/** The calculator for applications of a constant, if it is an operator of `num` or `int`, or `=` at one of them. */
export function calculatorFor(head: Term): Calculator | undefined {
  if (!isConst(head) || headOf(typeOf(head)) !== funOp) return undefined;
  const [operand, rest] = typeArgs(typeOf(head));
  const numbers = numberTypeOf(operand);
  const op = constantOf(head) === equality ? "=" : numbers?.operatorOf(head);
  if (!numbers || !op) return undefined;
  return op === "=" || headOf(rest) === funOp ? binary(numbers, op) : unary(numbers, op);
}

/** One step of calculation: `|- 2 + 3 = 5`. It gives nothing for a literal, a division by 0, or any other term. */
export function calculate(t: Term): Thm | undefined {
  if (!isComb(t)) return undefined;
  return calculatorFor(isBinary(t) ? operatorOf(t) : leftOf(t))?.(t);
}
