// The literals of a semiring that the natural numbers map into. Calculation is on raw literals, such as `-&(BIT1 0)`,
// which have strings of bits for numerals. So only a result needs a name.

import { MK_COMB, REFL, SYM, type Term, type Thm, TRANS } from "../../../kernel/index.js";
import type { Ring, Semiring } from "../../define/algebra.js";
import { type Law, type Operation, type Side, trans } from "../../define/equational.js";
import { addBits } from "../../theories/arithmetic/bits.js";
import { numSemiring } from "../../theories/arithmetic/multiplication.js";
import { bitsOf, numeralOf } from "../../theories/arithmetic/numerals.js";
import { ofNum } from "../../theories/integer/pairs.js";
import { intRing, ofProduct, ofSum } from "../../theories/integer/ring.js";
import { magnitude } from "./compute.js";
import { multiplyBits } from "./products.js";

/** The literals of a semiring, and their sums and products. Its units are the literals for 0 and 1. */
export interface Literals {
  readonly semiring: Semiring;
  /** Puts a sign and the injection round a natural number, or round an equation between two. */
  readonly signed: <S extends Side>(size: S, isNegative: boolean) => S;
  /** `|- m + n = r`, in raw literals. */
  readonly add: (m: bigint, n: bigint) => Thm;
  /** `|- m * n = r`, in raw literals. */
  readonly multiply: (m: bigint, n: bigint) => Thm;
}

/** The raw literal for a value. */
export const rawLiteral = ({ signed }: Pick<Literals, "signed">, value: bigint): Term =>
  signed(bitsOf(magnitude(value)), value < 0n);

/** `|- literal = raw literal` */
export const spelled = ({ signed }: Literals, value: bigint): Thm =>
  signed(numeralOf(magnitude(value)).definition, value < 0n);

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

/** The literals of `num`. */
export const naturalLiterals: Literals = {
  semiring: numSemiring,
  signed: (size) => size,
  add: (m, n) => addBits(bitsOf(m), bitsOf(n)),
  multiply: (m, n) => multiplyBits(bitsOf(m), bitsOf(n)),
};

/** A map from the natural numbers, written `&` here, that keeps sums and products. */
export interface Injection {
  readonly of: Operation;
  /** `&m + &n = &(m + n)` */
  readonly ofSum: Law;
  /** `&m * &n = &(m * n)` */
  readonly ofProduct: Law;
}

/** The literals `&n` of a semiring. */
export const unsignedLiterals = (semiring: Semiring, { of, ofSum, ofProduct }: Injection): Literals => ({
  semiring,
  signed: <S extends Side>(size: S) => of(size) as S,
  add: (m, n) => trans(ofSum(bitsOf(m), bitsOf(n)), of(naturalLiterals.add(m, n))),
  multiply: (m, n) => trans(ofProduct(bitsOf(m), bitsOf(n)), of(naturalLiterals.multiply(m, n))),
});

/** The literals `&n` and `-&n` of a ring. */
export interface SignedLiterals extends Literals {
  /** `|- -n = r`, in raw literals. */
  readonly negate: (n: bigint) => Thm;
}

/** The literals of a ring. The laws of signs leave a calculation on naturals. */
export function signedLiterals(ring: Ring, injection: Injection): SignedLiterals {
  const { law, sum, neg } = ring;
  const unsigned = unsignedLiterals(ring, injection);
  const signed = <S extends Side>(size: S, isNegative: boolean): S =>
    (isNegative ? neg(injection.of(size)) : injection.of(size)) as S;
  const raw = (value: bigint): Term => rawLiteral({ signed }, value);

  /** `-(a + b) + a = -b` */
  const fallsShort = law((a, b) =>
    trans(
      sum.op(ring.negSum(a, b), a),
      sum.assoc(neg(a), neg(b), a),
      sum.op(neg(a), sum.comm(neg(b), a)),
      ring.takeBack(a, neg(b)),
    ),
  );

  const negate = (n: bigint): Thm => (n > 0n ? REFL(raw(-n)) : n < 0n ? ring.negNeg(raw(-n)) : ring.negZero());

  function add(m: bigint, n: bigint): Thm {
    if (m >= 0n) return n >= 0n ? unsigned.add(m, n) : trans(sum.comm(raw(m), raw(n)), add(n, m));
    if (n < 0n) return trans(SYM(ring.negSum(raw(-m), raw(-n))), neg(unsigned.add(-m, -n)));
    const total = m + n;
    if (total >= 0n) return trans(sum.op(raw(m), SYM(unsigned.add(-m, total))), ring.takeBack(raw(-m), raw(total)));
    return trans(sum.op(neg(SYM(unsigned.add(n, -total))), raw(n)), fallsShort(raw(n), raw(-total)));
  }

  function multiply(m: bigint, n: bigint): Thm {
    if (m < 0n) return trans(ring.negTimes(raw(-m), raw(n)), neg(multiply(-m, n)), negate(-m * n));
    if (n < 0n) return trans(ring.timesNeg(raw(m), raw(-n)), neg(multiply(m, -n)), negate(m * -n));
    return unsigned.multiply(m, n);
  }

  return { semiring: ring, signed, add, multiply, negate };
}

/** The literals of `int`. */
export const integerLiterals = signedLiterals(intRing, { of: ofNum, ofSum, ofProduct });
