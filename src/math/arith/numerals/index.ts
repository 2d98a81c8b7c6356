// Calculation on the literals of `num` and `int`.

import { isBinary, isComb, isConst, leftOperand, operatorOf } from "../../../base/terms/terms.js";
import {
  constantOf,
  equality,
  funOp,
  headOf,
  leftOf,
  mkEq,
  rightOf,
  type Term,
  type Thm,
  typeArgs,
  typeOf,
} from "../../../kernel/index.js";
import { leftSide } from "../../define/equational.js";
import { type NumberType, naturals, numberTypeOf, type Operator } from "../../theories/integer/syntax.js";
import { integerComparisons, isRelation, naturalComparisons } from "./comparisons.js";
import { compute } from "./compute.js";
import { integerLiterals, named, naturalLiterals, spelled } from "./literals.js";
import { byPivots, type Prover, remembered } from "./memory.js";
import { integerCalculations, naturalCalculations } from "./operations.js";

export { compute } from "./compute.js";

const KINDS = {
  num: { literals: naturalLiterals, comparisons: naturalComparisons, calculations: naturalCalculations },
  int: { literals: integerLiterals, comparisons: integerComparisons, calculations: integerCalculations },
};

function prove(numbers: NumberType, op: Operator | "=", a: bigint, b: bigint | undefined): Thm {
  const { literals, comparisons, calculations } = KINDS[numbers.name];
  const calculation = isRelation(op) ? comparisons[op].calculate : calculations[op];
  const result = compute(numbers, op, a, b);
  if (!calculation || result === undefined) {
    throw new RangeError(`${op} has no value for these operands in ${numbers.name}`);
  }
  const operands = [spelled(literals, a)];
  if (b !== undefined) operands.push(spelled(op === "EXP" ? naturalLiterals : literals, b));
  const first = leftSide(operands[0]);
  const head = op === "=" ? operatorOf(mkEq(first, first)) : numbers.operator(op);
  return named(literals, head, operands, calculation(a, b ?? 0n), result);
}

/** `|- op a b = result`, in literals, `T` or `F`. It throws for a division by 0, and past `MAX_BITS`. */
export function operate(numbers: NumberType, op: Operator | "=", a: bigint, b?: bigint): Thm {
  if ((op === "+" || op === "*") && b !== undefined) {
    const { sum, product } = KINDS[numbers.name].literals.semiring;
    const [monoid, unit] = op === "+" ? [sum, 0n] : [product, 1n];
    if (a === unit) return monoid.leftUnit(numbers.literal(b));
    if (b === unit) return monoid.rightUnit(numbers.literal(a));
  }
  return prove(numbers, op, a, b);
}

/** Proves an operator applied to literals equal to its result. Anything else gives nothing. */
export type Calculator = (t: Term) => Thm | undefined;

function unary(numbers: NumberType, op: Operator, prover: Prover): Calculator {
  return (t) => {
    const a = isComb(t) ? numbers.valueOf(rightOf(t)) : undefined;
    // `-(&3)` is a literal already.
    return a === undefined || (op === "neg" && a > 0n) ? undefined : prover(a);
  };
}

function binary(numbers: NumberType, op: Operator | "=", prover: Prover): Calculator {
  const second = op === "EXP" ? naturals : numbers;
  return (t) => {
    const a = isBinary(t) ? numbers.valueOf(leftOperand(t)) : undefined;
    const b = a === undefined ? undefined : second.valueOf(rightOf(t));
    if (a === undefined || b === undefined || (b === 0n && (op === "DIV" || op === "MOD"))) return undefined;
    return prover(a, b);
  };
}

type Provers = (numbers: NumberType, op: Operator | "=") => Prover;

const afresh: Provers = (numbers, op) => (a, b) => operate(numbers, op, a, b);

const withMemory: Provers = (numbers, op) => {
  if (!isRelation(op)) return remembered(afresh(numbers, op));
  return byPivots(KINDS[numbers.name].comparisons[op], (relation) => afresh(numbers, relation), op);
};

function calculator(head: Term, provers: Provers): Calculator | undefined {
  if (!isConst(head) || headOf(typeOf(head)) !== funOp) return undefined;
  const [operand, rest] = typeArgs(typeOf(head));
  const numbers = numberTypeOf(operand);
  const op = constantOf(head) === equality ? "=" : numbers?.operatorOf(head);
  if (!numbers || !op) return undefined;
  const prover = provers(numbers, op);
  return op === "=" || headOf(rest) === funOp ? binary(numbers, op, prover) : unary(numbers, op, prover);
}

/**
 * A new calculator for applications of a constant, if it is an operator of `num` or `int`, or `=` at one of them.
 * It remembers results, so it is for one piece of work, such as an evaluation.
 */
export const calculatorFor = (head: Term): Calculator | undefined => calculator(head, withMemory);

/** One step of calculation: `|- 2 + 3 = 5`. It gives nothing for a literal, a division by 0, or any other term. */
export function calculate(t: Term): Thm | undefined {
  if (!isComb(t)) return undefined;
  return calculator(isBinary(t) ? operatorOf(t) : leftOf(t), afresh)?.(t);
}
