// Arithmetic on polynomials in their inner form, which has few cases:
//
//   polynomial = literal | literal * product + polynomial      no coefficient is 0; products in the order of `#order`
//   product    = factor  | factor * product                    atoms in the canonical order of terms
//   factor     = atom    | atom EXP numeral                    the exponent is at least 2

import { leftOperand } from "../../../base/terms/terms.js";
import {
  type Binders,
  compare,
  LimitReached,
  REFL,
  rightOf,
  SYM,
  sizeOf,
  type Term,
  type Thm,
  TRANS,
} from "../../../kernel/index.js";
import type { Semiring } from "../../define/algebra.js";
import { leftSide, rightSide, trans } from "../../define/equational.js";
import { incrementBits } from "../../theories/arithmetic/bits.js";
import { bitsOf, destNumeral, isNumeral, mkNumeral, numeralOf } from "../../theories/arithmetic/numerals.js";
import { integers, naturals } from "../../theories/integer/syntax.js";
import { compute } from "../numerals/compute.js";
import { operate } from "../numerals/index.js";
import { type Algebra, isInfix } from "./algebra.js";
import { itemsOf, merge, type SortedLists } from "./merge.js";

/** No sum is raised to a higher power. The result alone would have some hundred million bits. */
const MAX_EXPONENT = 10_000n;

/** An atom, and how often it is a factor. */
export interface Factor {
  readonly atom: Term;
  readonly exponent: bigint;
}

/** A term of a polynomial. The constant has no factors. */
export interface Monomial {
  readonly coefficient: bigint;
  readonly factors: readonly Factor[];
}

/** The polynomials over an algebra, beneath some binders. Each method proves its operation equal to an inner form. */
export class Forms {
  readonly algebra: Algebra;
  readonly #semiring: Semiring;
  readonly #binders: Binders | undefined;
  readonly #sums: SortedLists;
  readonly #products: SortedLists;

  constructor(algebra: Algebra, binders?: Binders) {
    this.algebra = algebra;
    this.#semiring = algebra.literals.semiring;
    this.#binders = binders;
    this.#sums = {
      monoid: this.#semiring.sum,
      order: (a, b) => this.#order(a, b),
      combine: (a, b) => this.#addAlike(a, b),
    };
    this.#products = {
      monoid: this.#semiring.product,
      order: (a, b) => this.#compareAtoms(this.#factor(a).atom, this.#factor(b).atom),
      combine: (a, b) => this.#multiplyAlike(a, b),
    };
  }

  /** Whether a term is a power with a numeral for its exponent. */
  isPower(t: Term): boolean {
    return isInfix(this.algebra.power.op, t) && isNumeral(rightOf(t));
  }

  /** The terms of a polynomial in order, with the constant last even if it is 0. */
  monomials(p: Term): Monomial[] {
    return itemsOf(this.#semiring.sum.op, p).map((m) => {
      const constant = this.algebra.valueOf(m);
      if (constant !== undefined) return { coefficient: constant, factors: [] };
      return { coefficient: this.#coefficient(m), factors: this.#factors(rightOf(m)) };
    });
  }

  /** `|- x = 1 * x + 0` */
  ofFactor(x: Term): Thm {
    const { sum, product } = this.#semiring;
    return SYM(TRANS(sum.rightUnit(product.op(product.unit(), x)), product.leftUnit(x)));
  }

  add(p: Term, q: Term): Thm {
    return merge(this.#sums, p, q);
  }

  multiply(p: Term, q: Term): Thm {
    const { sum, product, sumTimes } = this.#semiring;
    if (sizeOf(p) > sizeOf(q)) return TRANS(product.comm(p, q), this.multiply(q, p));
    const monomials = itemsOf(sum.op, p);
    return monomials.slice(0, -1).reduceRight(
      (rest, m) => {
        const row = this.#row(m, q);
        const spread = sumTimes(m, leftOperand(leftSide(rest)), q);
        return trans(spread, sum.op(row, rest), this.add(rightSide(row), rightSide(rest)));
      },
      this.#row(monomials[monomials.length - 1], q),
    );
  }

  raise(p: Term, exponent: bigint): Thm {
    const { power } = this.algebra;
    const spelled = power.op(p, numeralOf(exponent).definition);
    const monomials = this.monomials(p).filter(({ coefficient }) => coefficient !== 0n);
    if (monomials.length > 1) return TRANS(spelled, this.#raiseSum(p, exponent));
    // This refuses a coefficient that would be too large, before any is calculated.
    for (const { coefficient } of monomials) compute(integers, "EXP", coefficient, exponent);
    return TRANS(
      spelled,
      power.raise(p, exponent, REFL(this.#semiring.product.unit()), (a, b) => this.multiply(a, b)),
    );
  }

  /** One factor at a time, since the square of a long sum costs more than it saves. */
  #raiseSum(p: Term, exponent: bigint): Thm {
    if (exponent > MAX_EXPONENT)
      throw new LimitReached(`a sum to a power above ${MAX_EXPONENT} is too large to multiply out`);
    const { op, toZero, toSuccessor } = this.algebra.power;
    let th = toZero(p);
    for (let i = 0n; i < exponent; i++) {
      const n = bitsOf(i);
      const oneMore = trans(op(p, SYM(incrementBits(n))), toSuccessor(p, n), this.#semiring.product.op(p, th));
      th = TRANS(oneMore, this.multiply(p, rightSide(th)));
    }
    return th;
  }

  /** A monomial or a literal, times a polynomial. That keeps the order of its terms. */
  #row(m: Term, q: Term): Thm {
    const { sum, product, timesSum, zeroTimes } = this.#semiring;
    const constant = this.algebra.valueOf(m);
    if (constant === 0n) return zeroTimes(q);
    if (constant === 1n) return product.leftUnit(q);
    const monomials = itemsOf(sum.op, q);
    return monomials
      .slice(0, -1)
      .reduceRight(
        (rest, n) => TRANS(timesSum(m, n, rightOf(leftSide(rest))), sum.op(this.#timesMonomial(m, n), rest)),
        this.#timesConstant(m, monomials[monomials.length - 1]),
      );
  }

  #timesConstant(m: Term, c: Term): Thm {
    const { sum, product, timesZero } = this.#semiring;
    const [first, second] = [this.algebra.valueOf(m), this.algebra.valueOf(c) as bigint];
    if (second === 0n) return timesZero(m);
    if (first !== undefined) return this.algebra.calculate("*", first, second);
    const th = TRANS(product.comm(m, c), this.#timesMonomial(c, m));
    return TRANS(th, SYM(sum.rightUnit(rightSide(th))));
  }

  #timesMonomial(m: Term, n: Term): Thm {
    const { op, assoc, shuffle } = this.#semiring.product;
    const constant = this.algebra.valueOf(m);
    const coefficient = this.algebra.calculate("*", constant ?? this.#coefficient(m), this.#coefficient(n));
    if (constant !== undefined) return TRANS(SYM(assoc(m, leftOperand(n), rightOf(n))), op(coefficient, rightOf(n)));
    const factors = merge(this.#products, rightOf(m), rightOf(n));
    return TRANS(shuffle(leftOperand(m), rightOf(m), leftOperand(n), rightOf(n)), op(coefficient, factors));
  }

  #addAlike(m: Term, n: Term): Thm {
    const { product, sumTimes, zeroTimes } = this.#semiring;
    const { valueOf: constantIn, calculate } = this.algebra;
    const constant = constantIn(m);
    if (constant !== undefined) return calculate("+", constant, constantIn(n) as bigint);
    const [a, b, factors] = [this.#coefficient(m), this.#coefficient(n), rightOf(m)];
    const th = TRANS(SYM(sumTimes(leftOperand(m), leftOperand(n), factors)), product.op(calculate("+", a, b), factors));
    return a + b === 0n ? TRANS(th, zeroTimes(factors)) : th;
  }

  #multiplyAlike(x: Term, y: Term): Thm {
    const { op, toOne, toSum } = this.algebra.power;
    const [{ atom, exponent: m }, { exponent: n }] = [this.#factor(x), this.#factor(y)];
    const asPower = (factor: Term, exponent: bigint): Thm => (exponent === 1n ? SYM(toOne(factor)) : REFL(factor));
    const powers = this.#semiring.product.op(asPower(x, m), asPower(y, n));
    return trans(powers, toSum(atom, mkNumeral(m), mkNumeral(n)), op(atom, operate(naturals, "+", m, n)));
  }

  #coefficient(m: Term): bigint {
    return this.algebra.valueOf(leftOperand(m)) as bigint;
  }

  #factor(x: Term): Factor {
    return this.isPower(x) ? { atom: leftOperand(x), exponent: destNumeral(rightOf(x)) } : { atom: x, exponent: 1n };
  }

  #factors(product: Term): Factor[] {
    return itemsOf(this.#semiring.product.op, product).map((x) => this.#factor(x));
  }

  #compareAtoms(a: Term, b: Term): number {
    return a === b ? 0 : compare(a, b, this.#binders);
  }

  /** The higher degree comes first; and then the higher exponent of the first atom where they differ. */
  #order(m: Term, n: Term): number {
    const [xs, ys] = [m, n].map((t) => (isInfix(this.#semiring.product.op, t) ? this.#factors(rightOf(t)) : []));
    let order = Number(degree(ys) - degree(xs));
    for (let i = 0; order === 0 && i < xs.length; i++) {
      order = this.#compareAtoms(xs[i].atom, ys[i].atom) || Number(ys[i].exponent - xs[i].exponent);
    }
    return order;
  }
}

const degree = (factors: readonly Factor[]): bigint => factors.reduce((total, { exponent }) => total + exponent, 0n);
