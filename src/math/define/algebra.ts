// Commutative monoids, semirings and rings: their defining laws, and those that follow. Each is proved on first use.
import { ASSUME, mkEq, SYM, type Term } from "../../kernel/index.js";
import { given, type Law, type LawMaker, type Operation, trans } from "./equational.js";

/** What makes an operator, written `+` here, a commutative monoid. */
export interface MonoidLaws {
  readonly op: Operation;
  readonly unit: () => Term;
  /** `(a + b) + c = a + (b + c)` */
  readonly assoc: Law;
  /** `a + b = b + a` */
  readonly comm: Law;
  /** `0 + a = a` */
  readonly leftUnit: Law;
}

/** A commutative monoid. */
export interface Monoid extends MonoidLaws {
  /** `a + 0 = a` */
  readonly rightUnit: Law;
  /** `a + (b + c) = b + (a + c)` */
  readonly leftComm: Law;
  /** `(a + b) + (c + d) = (a + c) + (b + d)` */
  readonly shuffle: Law;
}

/** Adds the laws that follow in a commutative monoid. */
export function monoid(law: LawMaker, laws: MonoidLaws): Monoid {
  const { op, unit, assoc, comm, leftUnit } = laws;
  const rightUnit = law((a) => trans(comm(a, unit()), leftUnit(a)));
  const leftComm = law((a, b, c) => trans(SYM(assoc(a, b, c)), op(comm(a, b), c), assoc(b, a, c)));
  const shuffle = law((a, b, c, d) =>
    trans(assoc(a, b, op(c, d)), op(a, leftComm(b, c, d)), SYM(assoc(a, c, op(b, d)))),
  );
  return { ...laws, rightUnit, leftComm, shuffle };
}

/** What makes two monoids a commutative semiring. */
export interface SemiringLaws {
  /** Makes further laws about it. */
  readonly law: LawMaker;
  readonly sum: Monoid;
  readonly product: Monoid;
  /** `(a + b) * c = a * c + b * c` */
  readonly sumTimes: Law;
  /** `0 * a = 0` */
  readonly zeroTimes: Law;
}

/** A commutative semiring. */
export interface Semiring extends SemiringLaws {
  /** `a * (b + c) = a * b + a * c` */
  readonly timesSum: Law;
  /** `a * 0 = 0` */
  readonly timesZero: Law;
}

/** Adds the laws that follow in a commutative semiring. */
export function semiring(laws: SemiringLaws): Semiring {
  const { law, sum, sumTimes, zeroTimes } = laws;
  const { comm } = laws.product;
  const timesSum = law((a, b, c) => trans(comm(a, sum.op(b, c)), sumTimes(b, c, a), sum.op(comm(b, a), comm(c, a))));
  return { ...laws, timesSum, timesZero: law((a) => trans(comm(a, sum.unit()), zeroTimes(a))) };
}

/** What makes two monoids a commutative ring. */
export interface RingLaws extends Omit<SemiringLaws, "zeroTimes"> {
  readonly neg: Operation;
  /** `-a + a = 0` */
  readonly leftInverse: Law;
}

/** A commutative ring. */
export interface Ring extends RingLaws, Semiring {
  /** `a + -a = 0` */
  readonly rightInverse: Law;
  /** `-a + (a + b) = b` */
  readonly takeBack: Law;
  /** `a + b = a + c |- b = c` */
  readonly cancel: Law;
  /** `-0 = 0` */
  readonly negZero: Law;
  /** `-(-a) = a` */
  readonly negNeg: Law;
  /** `-(a + b) = -a + -b` */
  readonly negSum: Law;
  /** `-a * b = -(a * b)` */
  readonly negTimes: Law;
  /** `a * -b = -(a * b)` */
  readonly timesNeg: Law;
  /** `-a = -1 * a` */
  readonly minusOne: Law;
}

/** Adds the laws that follow in a commutative ring. */
export function ring(laws: RingLaws): Ring {
  const { law, sum, product, sumTimes, neg, leftInverse } = laws;
  const [plus, times, zero] = [sum.op, product.op, sum.unit];

  const rightInverse = law((a) => trans(sum.comm(a, neg(a)), leftInverse(a)));
  const takeBack = law((a, b) => trans(SYM(sum.assoc(neg(a), a, b)), plus(leftInverse(a), b), sum.leftUnit(b)));
  const cancel = law((a, b, c) =>
    trans(SYM(takeBack(a, b)), plus(neg(a), ASSUME(mkEq(plus(a, b), plus(a, c)))), takeBack(a, c)),
  );
  const zeroTimes = law((a) => {
    const b = times(zero(), a);
    const twice = trans(SYM(sumTimes(zero(), zero(), a)), times(sum.leftUnit(zero()), a), SYM(sum.rightUnit(b)));
    return given(cancel(b, b, zero()), twice);
  });
  /** `a + b = 0 |- -a = b` */
  const inverse = law((a, b) =>
    trans(SYM(sum.rightUnit(neg(a))), plus(neg(a), SYM(ASSUME(mkEq(plus(a, b), zero())))), takeBack(a, b)),
  );
  const negZero = law(() => trans(SYM(sum.rightUnit(neg(zero()))), leftInverse(zero())));
  const negNeg = law((a) => given(inverse(neg(a), a), leftInverse(a)));
  const negSum = law((a, b) => {
    const vanishes = trans(
      sum.shuffle(a, b, neg(a), neg(b)),
      plus(rightInverse(a), rightInverse(b)),
      sum.leftUnit(zero()),
    );
    return given(inverse(plus(a, b), plus(neg(a), neg(b))), vanishes);
  });
  const negTimes = law((a, b) => {
    const vanishes = trans(SYM(sumTimes(a, neg(a), b)), times(rightInverse(a), b), zeroTimes(b));
    return SYM(given(inverse(times(a, b), times(neg(a), b)), vanishes));
  });
  const timesNeg = law((a, b) => trans(product.comm(a, neg(b)), negTimes(b, a), neg(product.comm(b, a))));
  const minusOne = law((a) => SYM(trans(negTimes(product.unit(), a), neg(product.leftUnit(a)))));

  const derived = { rightInverse, takeBack, cancel, negZero, negNeg, negSum, negTimes, timesNeg, minusOne };
  return { ...laws, ...semiring({ ...laws, zeroTimes }), ...derived };
}
