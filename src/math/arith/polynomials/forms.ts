// Arithmetic on polynomials in their inner form, which has few cases:
//
//   polynomial = literal | literal * product + polynomial      no coefficient is 0; products in the order of `#order`
//   product    = factor  | factor * product                    atoms in the canonical order of terms
//   factor     = atom    | atom EXP numeral                    the exponent is at least 2

import { leftOperand } from "../../../base/terms/terms.js";
import {
  aconv,
  type Binders,
  compare,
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
import { destNumeral, isNumeral, mkNumeral } from "../../theories/arithmetic/numerals.js";
import { naturals } from "../../theories/integer/syntax.js";
import { operate } from "../numerals/index.js";
import { remembered } from "../numerals/memory.js";
import { type Algebra, isInfix } from "./algebra.js";
import { itemsOf, merge, type SortedLists } from "./merge.js";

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
  readonly #calculate: Readonly<Record<"+" | "*", (m: bigint, n: bigint) => Thm>>;
  readonly #addExponents = remembered((m, n: bigint) => operate(naturals, "+", m, n));
  readonly #sums: SortedLists;
  readonly #products: SortedLists;

  constructor(algebra: Algebra, binders?: Binders) {
    this.algebra = algebra;
    this.#semiring = algebra.literals.semiring;
    this.#binders = binders;
    this.#calculate = {
      "+": remembered((m, n) => algebra.calculate("+", m, n)),
      "*": remembered((m, n) => algebra.calculate("*", m, n)),
    };
    this.#sums = {
      monoid: this.#semiring.sum,
      steps: algebra.steps.sums,
      order: (a, b) => this.#order(a, b),
      combine: (a, b) => this.#addAlike(a, b),
    };
    this.#products = {
      monoid: this.#semiring.product,
      steps: algebra.steps.products,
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

  add(p: Term, q: Term): Thm {
    return merge(this.#sums, p, q);
  }

  multiply(p: Term, q: Term): Thm {
    const { sum, product, sumTimes } = this.#semiring;
    if (sizeOf(p) > sizeOf(q)) return TRANS(product.comm(p, q), this.multiply(q, p));
    const monomials = itemsOf(sum.op, p);
    const constant = monomials.pop() as Term;
    const lowest = aconv(constant, sum.unit()) ? monomials.pop() : undefined;
    return monomials.reduceRight(
      (rest, m) => {
        const row = this.#row(m, q);
        const spread = sumTimes(m, leftOperand(leftSide(rest)), q);
        return trans(spread, sum.op(row, rest), this.add(rightSide(row), rightSide(rest)));
      },
      lowest ? TRANS(product.op(sum.rightUnit(lowest), q), this.#row(lowest, q)) : this.#row(constant, q),
    );
  }

  /** A monomial or a literal, times a polynomial. That keeps the order of its terms. */
  #row(m: Term, q: Term): Thm {
    const { sum, product, zeroTimes } = this.#semiring;
    const constant = this.algebra.valueOf(m);
    if (constant === 0n) return zeroTimes(q);
    if (constant === 1n) return product.leftUnit(q);
    const monomials = itemsOf(sum.op, q);
    return monomials
      .slice(0, -1)
      .reduceRight(
        (rest, n) => this.algebra.steps.spread(this.#timesMonomial(m, n), rest),
        this.#timesConstant(m, monomials[monomials.length - 1]),
      );
  }

  #timesConstant(m: Term, c: Term): Thm {
    const { sum, product, timesZero } = this.#semiring;
    const [first, second] = [this.algebra.valueOf(m), this.algebra.valueOf(c) as bigint];
    if (second === 0n) return timesZero(m);
    if (first !== undefined) return this.#calculate["*"](first, second);
    const th = TRANS(product.comm(m, c), this.#timesMonomial(c, m));
    return TRANS(th, SYM(sum.rightUnit(rightSide(th))));
  }

  #timesMonomial(m: Term, n: Term): Thm {
    const { steps } = this.algebra;
    const constant = this.algebra.valueOf(m);
    const coefficients = this.#calculate["*"](constant ?? this.#coefficient(m), this.#coefficient(n));
    if (constant !== undefined) return steps.scale(rightOf(n), coefficients);
    return steps.products.takeBoth(coefficients, merge(this.#products, rightOf(m), rightOf(n)));
  }

  #addAlike(m: Term, n: Term): Thm {
    const { steps, valueOf: constantIn } = this.algebra;
    const constant = constantIn(m);
    if (constant !== undefined) return this.#calculate["+"](constant, constantIn(n) as bigint);
    const [a, b] = [this.#coefficient(m), this.#coefficient(n)];
    const th = steps.gather(rightOf(m), this.#calculate["+"](a, b));
    return a + b === 0n ? TRANS(th, this.#semiring.zeroTimes(rightOf(m))) : th;
  }

  #multiplyAlike(x: Term, y: Term): Thm {
    const { op, toOne, toSum } = this.algebra.power;
    const [{ atom, exponent: m }, { exponent: n }] = [this.#factor(x), this.#factor(y)];
    const asPower = (factor: Term, exponent: bigint): Thm => (exponent === 1n ? SYM(toOne(factor)) : REFL(factor));
    const powers = this.#semiring.product.op(asPower(x, m), asPower(y, n));
    return trans(powers, toSum(atom, mkNumeral(m), mkNumeral(n)), op(atom, this.#addExponents(m, n)));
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
