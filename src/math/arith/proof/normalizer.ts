import { leftOperand, operatorOf, rand, rator } from "../../../base/terms/terms.js";
import {
  concl,
  MK_COMB,
  postOrder,
  REFL,
  rightOf,
  SMALL,
  SYM,
  sizeOf,
  type Term,
  type Thm,
  TRANS,
  typeOf,
} from "../../../kernel/index.js";
import { SPECL } from "../../../rules/logic/quantifiers.js";
import { given, type Law } from "../../define/equational.js";
import { INT_OF_NUM_EXP } from "../../theories/integer/naturals.js";
import { add, intLaw, mul, ofNum } from "../../theories/integer/pairs.js";
import { ofNumCancels } from "../../theories/integer/ring.js";
import { integers, type NumberType, naturals, numberTypeOf } from "../../theories/integer/syntax.js";
import type { Expression } from "../encoding/expressions.js";
import type { Monomials } from "../encoding/monomials.js";
import { asInteger, type Operation } from "../encoding/operations.js";
import { calculate } from "../numerals/index.js";
import { constantPart, type Sum, summands } from "../search/sums.js";
import { alone, type Normal, normal, proveCombination, type Written, writtenConstant } from "./combining.js";
import { provePower, proveProduct, raise } from "./multiplying.js";
import { addition, multiplication, negation, subtraction, successor, timesOnLeft, timesOnRight } from "./operators.js";

/** `m = 1 * m + 0` */
const unknown = intLaw((m) => SYM(alone(m)));

/** From an equation between two numbers as integers, that between the numbers. */
function atType(numbers: NumberType, th: Thm): Thm {
  if (numbers === integers) return th;
  return given(ofNumCancels(rand(leftOperand(concl(th))), rand(rand(concl(th)))), th);
}

/** Proves what `Expressions` found, for the expressions that a refutation uses. */
export class Normalizer {
  readonly monomials: Monomials;
  readonly #normals = new Map<Expression, Normal>();

  constructor(monomials: Monomials) {
    this.monomials = monomials;
  }

  /** With `|- expression = sum`, which has `&` before a natural number. */
  normalOf(expression: Expression): Normal {
    const isNew = (e: Expression): boolean => sizeOf(e.term) > SMALL && !this.#normals.has(e);
    const needed = (e: Expression): Expression[] => (e.kind === "unknown" ? [] : e.operands.filter(isNew));
    if (isNew(expression)) for (const part of postOrder(expression, needed)) this.#normalOf(part);
    return this.#normalOf(expression);
  }

  /** `|- a = b`, for expressions with one sum. */
  equate(a: Expression, b: Expression, numbers: NumberType): Thm {
    return atType(numbers, TRANS(this.normalOf(a).theorem, SYM(this.normalOf(b).theorem)));
  }

  write(sum: Sum): Written {
    let term = integers.literal(constantPart(sum));
    for (const { coefficient, variable } of summands(sum).reverse()) {
      term = add(mul(integers.literal(coefficient), this.monomials.all[variable].term), term);
    }
    return { sum, term };
  }

  /** It recurses only into small operands: the large ones have been done already. */
  #normalOf(expression: Expression): Normal {
    const known = this.#normals.get(expression) ?? normal(expression.sum, this.#prove(expression));
    this.#normals.set(expression, known);
    return known;
  }

  #prove(expression: Expression): Thm {
    const { term, kind, sum } = expression;
    if (kind === "literal") return REFL(asInteger(term));
    if (kind === "unknown") return unknown(this.monomials.all[sum.variable].term);
    const operands = expression.operands.map((operand) => this.#normalOf(operand));
    const operation = expression.operation as Operation;
    if (kind === "calculated") return calculation(term, operation, operands);
    return operation.op === "EXP" ? this.#power(operation, operands) : this.#polynomial(operation, operands);
  }

  #polynomial(operation: Operation, normals: readonly Normal[]): Thm {
    const [p, q = p] = normals;
    const [x, y = x] = operation.operands;
    const [law, step] = this.#step(operation, p, q);
    return given(law(x, y, p.term, q.term, rightOf(concl(step))), step, ...normals.map(({ theorem }) => theorem));
  }

  #step({ op, numbers: { name } }: Operation, p: Written, q: Written): [law: Law, step: Thm] {
    if (op === "+") return [addition[name], proveCombination(1n, q, p)];
    if (op === "-") return [subtraction, proveCombination(-1n, q, p)];
    if (op === "SUC") return [successor, proveCombination(1n, writtenConstant(1n), p)];
    const zero = writtenConstant(0n);
    if (op === "neg") return [negation, proveCombination(-1n, p, zero)];
    if (!p.sum.rest) return [timesOnLeft[name], proveCombination(p.sum.coefficient, q, zero)];
    if (!q.sum.rest) return [timesOnRight[name], proveCombination(q.sum.coefficient, p, zero)];
    return [multiplication[name], proveProduct(this.monomials, p, q).theorem];
  }

  #power({ numbers, operands }: Operation, [base, exponent]: readonly Normal[]): Thm {
    const power = provePower(this.monomials, base, exponent.sum.coefficient);
    const th = TRANS(raise(base.theorem, atType(naturals, exponent.theorem)), power.theorem);
    return numbers === integers ? th : TRANS(SYM(SPECL(operands, INT_OF_NUM_EXP())), th);
  }
}

/** The value of an operation on constants. */
function calculation(term: Term, { numbers, operands }: Operation, normals: readonly Normal[]): Thm {
  const values = normals.map(({ theorem }, i) => atType(numberTypeOf(typeOf(operands[i])) as NumberType, theorem));
  const applied = values.reduce(
    (th, value) => MK_COMB(th, value),
    REFL(operands.length === 1 ? rator(term) : operatorOf(term)),
  );
  const th = TRANS(applied, calculate(rightOf(concl(applied))) as Thm);
  return numbers === integers ? th : ofNum(th);
}
