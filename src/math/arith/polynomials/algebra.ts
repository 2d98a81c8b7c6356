// What the polynomials over a semiring or a ring need to know of it.

import { lemma } from "../../../base/control/lemma.js";
import { isComb, leftOperand } from "../../../base/terms/terms.js";
import { aconv, leftOf, mkEq, rightOf, SYM, type Term, type Thm, TRANS } from "../../../kernel/index.js";
import type { Semiring } from "../../define/algebra.js";
import { type Law, type Operation, trans } from "../../define/equational.js";
import { plus } from "../../theories/arithmetic/addition.js";
import { numSemiring, times } from "../../theories/arithmetic/multiplication.js";
import { isNumeral, mkNumeral, sucIsPlusOne } from "../../theories/arithmetic/numerals.js";
import { sub } from "../../theories/integer/constants.js";
import { neg, ofNum } from "../../theories/integer/pairs.js";
import { intRing, ofProduct, ofSum } from "../../theories/integer/ring.js";
import { integers, type NumberType, naturals } from "../../theories/integer/syntax.js";
import { induct, numType, suc } from "../../theories/num/peano.js";
import { operate } from "../numerals/index.js";
import { type Injection, integerLiterals, type Literals, naturalLiterals } from "../numerals/literals.js";
import { subtraction } from "../numerals/operations.js";
import { integerPower, naturalPower, type Power } from "../numerals/powers.js";
import { type Steps, stepsFor } from "./steps.js";

/** An operator that is defined by sums and products. */
export interface DerivedOperator {
  readonly matches: (t: Term) => boolean;
  /** `|- t = u`, where `u` is nearer to having only sums, products, powers and literals. */
  readonly unfold: (t: Term) => Thm;
}

/** A commutative semiring, with literals and powers. */
export interface Algebra {
  readonly literals: Literals;
  readonly steps: Steps;
  readonly power: Power;
  readonly valueOf: (t: Term) => bigint | undefined;
  /** `|- m op n = r`, in literals. */
  readonly calculate: (op: "+" | "*", m: bigint, n: bigint) => Thm;
  readonly derived: readonly DerivedOperator[];
  readonly notation: Notation;
}

/** What a result is written with, beside sums and products. */
export interface Notation {
  /** A constant that is not negative. */
  readonly constant: (value: bigint) => Term;
  readonly neg?: Operation;
  readonly sub?: Operation;
  /** Without it, a factor is repeated. */
  readonly power?: Operation;
}

/** Whether a term is `op a`. */
export const isUnary = (op: Operation, t: Term): boolean => isComb(t) && aconv(leftOf(t), op());

/** Whether a term is `op a b`. */
export const isInfix = (op: Operation, t: Term): boolean => isComb(t) && isUnary(op, leftOf(t));

/** The operator `op a`, with `|- op a = u`. */
export const prefixOperator = (op: Operation, unfold: (a: Term) => Thm): DerivedOperator => ({
  matches: (t) => isUnary(op, t),
  unfold: (t) => unfold(rightOf(t)),
});

/** The operator `op a b`, with `|- op a b = u`. */
export const infixOperator = (op: Operation, unfold: (a: Term, b: Term) => Thm): DerivedOperator => ({
  matches: (t) => isInfix(op, t),
  unfold: (t) => unfold(leftOperand(t), rightOf(t)),
});

/** How an injection is pushed into the operations of the naturals: `&(m + n) = &m + &n`, and the like. */
export function injectedOperators(
  { of, ofSum, ofProduct }: Injection,
  power: Power,
  { law, product }: Semiring,
): DerivedOperator[] {
  const ofSuc = law((n) => TRANS(ofSum(n, mkNumeral(1)), of(SYM(sucIsPlusOne(n)))), numType);
  const ofPower = law(
    (m, n) =>
      induct(
        n,
        mkEq(power.op(of(m), n), of(naturalPower.op(m, n))),
        TRANS(power.toZero(of(m)), of(SYM(naturalPower.toZero(m)))),
        (hypothesis, k) =>
          trans(
            power.toSuccessor(of(m), k),
            product.op(of(m), hypothesis),
            ofProduct(m, naturalPower.op(m, k)),
            of(SYM(naturalPower.toSuccessor(m, k))),
          ),
      ),
    numType,
    numType,
  );
  const inward =
    (outward: Law) =>
    (...operands: Term[]): Thm =>
      SYM(outward(...operands));
  const raised = infixOperator(naturalPower.op, inward(ofPower));
  const inner: DerivedOperator[] = [
    infixOperator(plus, inward(ofSum)),
    infixOperator(times, inward(ofProduct)),
    prefixOperator(suc, inward(ofSuc)),
    { ...raised, matches: (t) => raised.matches(t) && isNumeral(rightOf(t)) },
  ];
  return inner.map(({ matches, unfold }) => ({
    matches: (t) => isUnary(of, t) && matches(rightOf(t)),
    unfold: (t) => unfold(rightOf(t)),
  }));
}

const ofNumbers = (numbers: NumberType): Pick<Algebra, "valueOf" | "calculate"> => ({
  valueOf: numbers.valueOf,
  calculate: (op, m, n) => operate(numbers, op, m, n),
});

const naturalAlgebra = lemma(
  (): Algebra => ({
    ...ofNumbers(naturals),
    literals: naturalLiterals,
    steps: stepsFor(numSemiring),
    power: naturalPower,
    derived: [prefixOperator(suc, sucIsPlusOne)],
    notation: { constant: naturals.literal, power: naturalPower.op },
  }),
);

const integerAlgebra = lemma(
  (): Algebra => ({
    ...ofNumbers(integers),
    literals: integerLiterals,
    steps: stepsFor(intRing),
    power: integerPower,
    derived: [
      infixOperator(sub, subtraction),
      prefixOperator(neg, intRing.minusOne),
      ...injectedOperators({ of: ofNum, ofSum, ofProduct }, integerPower, intRing),
    ],
    notation: { constant: integers.literal, neg, sub, power: integerPower.op },
  }),
);

/** The algebra of `num` or of `int`. */
export const algebraOf = (numbers: NumberType): Algebra => (numbers === naturals ? naturalAlgebra : integerAlgebra)();
