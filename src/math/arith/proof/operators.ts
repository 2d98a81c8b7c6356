// For each operator of a ring, on either type: from `x = p`, `y = q` and one step to `r`, that the whole equals `r`.
// A natural number stands under `&` in these equations.
import { REFL, SYM, type Term, type Thm } from "../../../kernel/index.js";
import { given, type Law, trans } from "../../define/equational.js";
import { sub } from "../../theories/integer/constants.js";
import { add, intLaw, mul, neg, ofNum } from "../../theories/integer/pairs.js";
import { intOne, intRing, intZero, ofProduct, ofSuc, ofSum } from "../../theories/integer/ring.js";
import { numType } from "../../theories/num/peano.js";
import { combining, supposing } from "./combining.js";

const { sum, product } = intRing;

/** A law of `x y p q r` for operands of each type. */
export interface OnBoth {
  readonly int: Law;
  readonly num: Law;
}

/** A law whose first two variables are natural numbers. */
export const onNaturals = (prove: (...variables: Term[]) => Thm): Law => intLaw(prove, numType, numType);

/** `injection` is `&m op &n = &(m op n)`. */
function onBoth(injection: Law, int: Law): OnBoth {
  return { int, num: onNaturals((m, n, p, q, r) => trans(SYM(injection(m, n)), int(ofNum(m), ofNum(n), p, q, r))) };
}

/** `k * q + p = r |- p + t = r`, from `|- t = k * q`. */
const addedTo = (p: Term, multiple: Thm, k: Term, q: Term, r: Term): Thm =>
  trans(add(p, multiple), sum.comm(p, mul(k, q)), combining(k, q, p, r));

/** `k * q + 0 = r |- k * q = r` */
const multiplied = (k: Term, q: Term, r: Term): Thm =>
  trans(SYM(sum.rightUnit(mul(k, q))), combining(k, q, intZero(), r));

/** The step is `1 * q + p = r`. */
export const addition = onBoth(
  ofSum,
  intLaw((x, y, p, q, r) =>
    trans(add(supposing(x, p), supposing(y, q)), addedTo(p, SYM(product.leftUnit(q)), intOne(), q, r)),
  ),
);

/** The step is `-1 * q + p = r`. */
export const subtraction = intLaw((x, y, p, q, r) =>
  trans(sub(supposing(x, p), supposing(y, q)), sub.unfold(p, q), addedTo(p, intRing.minusOne(q), neg(intOne()), q, r)),
);

/** The step is `-1 * p + 0 = r`. */
export const negation = intLaw((x, _y, p, _q, r) =>
  trans(neg(supposing(x, p)), intRing.minusOne(p), multiplied(neg(intOne()), p, r)),
);

/** The step is `1 * 1 + p = r`. */
export const successor = onNaturals((n, _m, p, _q, r) =>
  trans(SYM(ofSuc(n)), given(addition.int(ofNum(n), intOne(), p, intOne(), r), REFL(intOne()))),
);

/** The step is `p * q = r`. */
export const multiplication = onBoth(
  ofProduct,
  intLaw((x, y, p, q, r) => trans(mul(supposing(x, p), supposing(y, q)), supposing(mul(p, q), r))),
);

/** For a constant on the left. The step is `p * q + 0 = r`. */
export const timesOnLeft = onBoth(
  ofProduct,
  intLaw((x, y, p, q, r) => given(multiplication.int(x, y, p, q, r), multiplied(p, q, r))),
);

/** For a constant on the right. The step is `q * p + 0 = r`. */
export const timesOnRight = onBoth(
  ofProduct,
  intLaw((x, y, p, q, r) => trans(product.comm(x, y), timesOnLeft.int(y, x, q, p, r))),
);
