// The integers are a commutative ring, and `&` keeps sums and products. Each law is one of the naturals, for each part.

import { leftOperand, rand } from "../../../base/terms/terms.js";
import { ASSUME, DEDUCT_ANTISYM_RULE, mkEq, SYM, type Term, type Thm } from "../../../kernel/index.js";
import { monoid, ring } from "../../define/algebra.js";
import { given, type Law, operation, rightSide, trans } from "../../define/equational.js";
import { numSum, plus, plusZero, zeroPlus } from "../arithmetic/addition.js";
import { numSemiring, times } from "../arithmetic/multiplication.js";
import { mkNumeral, sucIsPlusOne } from "../arithmetic/numerals.js";
import { numLaw, zero } from "../num/peano.js";
import { notationScript, sub } from "./constants.js";
import {
  add,
  asPair,
  byCrossSums,
  crossSums,
  diff,
  intLaw,
  mul,
  neg,
  negOfPair,
  ofNum,
  productOfPairs,
  sumOfPairs,
  swappedProduct,
} from "./pairs.js";

const { theorem } = notationScript;

/** The literals `&0` and `&1`. */
export const [intZero, intOne] = [0, 1].map((value) => operation(() => ofNum(mkNumeral(value))));

/** The `a` and `b` of `|- x = DIFF a b`. */
const partsIn = (th: Thm): [Term, Term] => [leftOperand(rightSide(th)), rand(rightSide(th))];

// From the pairs of its operands, each gives the pair of a result.
const added = (x: Thm, y: Thm): Thm => trans(add(x, y), sumOfPairs(...partsIn(x), ...partsIn(y)));
const multiplied = (x: Thm, y: Thm): Thm => trans(mul(x, y), productOfPairs(...partsIn(x), ...partsIn(y)));

/** The equation between two integers, from their pairs and an equation between those. */
const through = (left: Thm, pairs: Thm, right: Thm): Thm => trans(left, pairs, SYM(right));

/** Makes a law of three integers, each given as its pair. */
const ofThree = (prove: (x: Thm, y: Thm, z: Thm) => Thm): Law =>
  intLaw((x, y, z) => prove(asPair(x), asPair(y), asPair(z)));

/** An equation between pairs, from a law that holds of the first parts and of the second. */
const partwise = (law: Law, ...pairs: Thm[]): Thm =>
  diff(law(...pairs.map((th) => partsIn(th)[0])), law(...pairs.map((th) => partsIn(th)[1])));

const sum = monoid(intLaw, {
  op: add,
  unit: intZero,
  assoc: ofThree((x, y, z) => through(added(added(x, y), z), partwise(numSum.assoc, x, y, z), added(x, added(y, z)))),
  comm: intLaw((x, y) => through(add.unfold(x, y), partwise(numSum.comm, asPair(x), asPair(y)), add.unfold(y, x))),
  leftUnit: intLaw((x) => through(added(ofNum.unfold(zero()), asPair(x)), partwise(zeroPlus, asPair(x)), asPair(x))),
});

const leftInverse = intLaw((x) => {
  const [a, b] = partsIn(asPair(x));
  const crossed = trans(plusZero(plus(b, a)), numSum.comm(b, a), SYM(zeroPlus(plus(a, b))));
  return through(added(neg.unfold(x), asPair(x)), byCrossSums(crossed), ofNum.unfold(zero()));
});

/** `a * c + 0 * d = a * c` */
const withoutSecond = numLaw((a, c, d) => trans(plus(times(a, c), numSemiring.zeroTimes(d)), plusZero(times(a, c))));

/** `&n * DIFF c d = DIFF (n * c) (n * d)`, given `|- x = DIFF c d`. */
function scaled(n: Term, x: Thm): Thm {
  const [c, d] = partsIn(x);
  return trans(multiplied(ofNum.unfold(n), x), diff(withoutSecond(n, c, d), withoutSecond(n, d, c)));
}

/** `(a * c + b * d) * e + (a * d + b * c) * f = a * (c * e + d * f) + b * (c * f + d * e)` */
const regrouped = numLaw((a, b, c, d, e, f) => {
  const { product, sumTimes, timesSum } = numSemiring;
  const spread = (u: Term, v: Term, w: Term): Thm =>
    trans(sumTimes(times(a, u), times(b, v), w), plus(product.assoc(a, u, w), product.assoc(b, v, w)));
  const [ce, de, df, cf] = [times(c, e), times(d, e), times(d, f), times(c, f)];
  return trans(
    plus(spread(c, d, e), spread(d, c, f)),
    numSum.shuffle(times(a, ce), times(b, de), times(a, df), times(b, cf)),
    plus(SYM(timesSum(a, ce, df)), trans(SYM(timesSum(b, de, cf)), times(b, numSum.comm(de, cf)))),
  );
});

const product = monoid(intLaw, {
  op: mul,
  unit: intOne,
  assoc: ofThree((x, y, z) => {
    const [first, [e, f]] = [[...partsIn(x), ...partsIn(y)], partsIn(z)];
    const parts = diff(regrouped(...first, e, f), regrouped(...first, f, e));
    return through(multiplied(multiplied(x, y), z), parts, multiplied(x, multiplied(y, z)));
  }),
  comm: intLaw((x, y) =>
    through(mul.unfold(x, y), swappedProduct(...partsIn(asPair(x)), ...partsIn(asPair(y))), mul.unfold(y, x)),
  ),
  leftUnit: intLaw((x) =>
    through(scaled(mkNumeral(1), asPair(x)), partwise(numSemiring.product.leftUnit, asPair(x)), asPair(x)),
  ),
});

const sumTimes = ofThree((x, y, z) => {
  const [[a, b], [c, d], [e, f]] = [x, y, z].map(partsIn);
  const spread = (u: Term, v: Term): Thm =>
    trans(
      plus(numSemiring.sumTimes(a, c, u), numSemiring.sumTimes(b, d, v)),
      numSum.shuffle(times(a, u), times(c, u), times(b, v), times(d, v)),
    );
  return through(
    multiplied(added(x, y), z),
    diff(spread(e, f), spread(f, e)),
    added(multiplied(x, z), multiplied(y, z)),
  );
});

/** The laws of `+`, `*` and negation. */
export const intRing = ring({ law: intLaw, sum, product, sumTimes, neg, leftInverse });

/** `&m + &n = &(m + n)` */
export const ofSum = numLaw((m, n) =>
  through(added(ofNum.unfold(m), ofNum.unfold(n)), diff(plus(m, n), zeroPlus(zero())), ofNum.unfold(plus(m, n))),
);

/** `&m * &n = &(m * n)` */
export const ofProduct = numLaw((m, n) =>
  through(scaled(m, ofNum.unfold(n)), diff(times(m, n), numSemiring.timesZero(m)), ofNum.unfold(times(m, n))),
);

/** `&n + &1 = &(SUC n)` */
export const ofSuc = numLaw((n) => trans(ofSum(n, mkNumeral(1)), ofNum(SYM(sucIsPlusOne(n)))));

/** `&m = &n |- m = n` */
export const ofNumCancels = numLaw((m, n) => {
  const pairs = trans(SYM(ofNum.unfold(m)), ASSUME(mkEq(ofNum(m), ofNum(n))), ofNum.unfold(n));
  return trans(SYM(plusZero(m)), given(crossSums(m, zero(), n, zero()), pairs), plusZero(n));
});

/** `-&(NEG x) + &(POS x) = x` */
export const asDifference = intLaw((x) => {
  const [a, b] = partsIn(asPair(x));
  const negated = trans(neg(ofNum.unfold(b)), negOfPair(b, zero()));
  return through(added(negated, ofNum.unfold(a)), diff(zeroPlus(a), plusZero(b)), asPair(x));
});

/** `(x - y = &0) = (x = y)` */
const differenceIsZero = intLaw((x, y) => {
  const restored = trans(add(sub.unfold(x, y), y), sum.assoc(x, neg(y), y), add(x, leftInverse(y)), sum.rightUnit(x));
  return DEDUCT_ANTISYM_RULE(
    trans(sub.unfold(x, y), add(ASSUME(mkEq(x, y)), neg(y)), intRing.rightInverse(y)),
    trans(SYM(restored), add(ASSUME(mkEq(sub(x, y), intZero())), y), sum.leftUnit(y)),
  );
});

export const INT_ADD_SYM = theorem`!x y. x + y = y + x`(sum.comm.closed);

export const INT_ADD_ASSOC = theorem`!x y z. x + (y + z) = (x + y) + z`(
  intLaw((x, y, z) => SYM(sum.assoc(x, y, z))).closed,
);

export const INT_ADD_LID = theorem`!x. &0 + x = x`(sum.leftUnit.closed);

export const INT_ADD_RID = theorem`!x. x + &0 = x`(sum.rightUnit.closed);

export const INT_ADD_LINV = theorem`!x. --x + x = &0`(leftInverse.closed);

export const INT_ADD_RINV = theorem`!x. x + --x = &0`(intRing.rightInverse.closed);

export const INT_EQ_ADD_LCANCEL = theorem`!x y z. (x + y = x + z) = (y = z)`(
  intLaw((x, y, z) => DEDUCT_ANTISYM_RULE(add(x, ASSUME(mkEq(y, z))), intRing.cancel(x, y, z))).closed,
);

export const INT_SUB_0 = theorem`!x y. (x - y = &0) = (x = y)`(differenceIsZero.closed);

export const INT_MUL_SYM = theorem`!x y. x * y = y * x`(product.comm.closed);

export const INT_MUL_ASSOC = theorem`!x y z. x * (y * z) = (x * y) * z`(
  intLaw((x, y, z) => SYM(product.assoc(x, y, z))).closed,
);

export const INT_MUL_LID = theorem`!x. &1 * x = x`(product.leftUnit.closed);

export const INT_MUL_RID = theorem`!x. x * &1 = x`(product.rightUnit.closed);

export const INT_MUL_LZERO = theorem`!x. &0 * x = &0`(intRing.zeroTimes.closed);

export const INT_MUL_RZERO = theorem`!x. x * &0 = &0`(intRing.timesZero.closed);

export const INT_ADD_LDISTRIB = theorem`!x y z. x * (y + z) = (x * y) + (x * z)`(intRing.timesSum.closed);

export const INT_ADD_RDISTRIB = theorem`!x y z. (x + y) * z = (x * z) + (y * z)`(sumTimes.closed);

export const INT_NEG_0 = theorem`--(&0) = &0`(intRing.negZero.closed);

export const INT_NEG_NEG = theorem`!x. --(--x) = x`(intRing.negNeg.closed);

export const INT_NEG_ADD = theorem`!x y. --(x + y) = --x + --y`(intRing.negSum.closed);

export const INT_MUL_LNEG = theorem`!x y. --x * y = --(x * y)`(intRing.negTimes.closed);

export const INT_MUL_RNEG = theorem`!x y. x * --y = --(x * y)`(intRing.timesNeg.closed);

export const INT_NEG_MINUS1 = theorem`!x. --x = --(&1) * x`(intRing.minusOne.closed);

export const INT_OF_NUM_EQ = theorem`!m n. (&m = &n) = (m = n)`(
  numLaw((m, n) => DEDUCT_ANTISYM_RULE(ofNum(ASSUME(mkEq(m, n))), ofNumCancels(m, n))).closed,
);

export const INT_OF_NUM_ADD = theorem`!m n. &m + &n = &(m num_add n)`(ofSum.closed);

export const INT_OF_NUM_MUL = theorem`!m n. &m * &n = &(m num_mul n)`(ofProduct.closed);

export const INT_OF_NUM_SUC = theorem`!n. &n + &1 = &(SUC n)`(ofSuc.closed);
