// The order of the naturals in terms of sums. Calculation and arithmetic need no more of it, so it is proved forward.

import { leftOperand, rand, rator } from "../../../base/terms/terms.js";
import {
  ASSUME,
  BETA_CONV,
  concl,
  DEDUCT_ANTISYM_RULE,
  EQ_MP,
  mkAbs,
  mkComb,
  mkEq,
  mkVar,
  REFL,
  SYM,
  type Term,
  type Thm,
  TRANS,
} from "../../../kernel/index.js";
import { SELECT_RULE } from "../../../rules/logic/classical.js";
import { destDisj, mkDisj, mkExists, mkImp, OR } from "../../../rules/logic/connectives.js";
import { MK_BINARY } from "../../../rules/logic/equality.js";
import {
  CONJUNCTS,
  CONTR,
  DISCH,
  DISJ_CASES,
  DISJ1,
  DISJ2,
  LIST_CONJ,
  MP,
  NOT_INTRO,
} from "../../../rules/logic/propositional.js";
import { EXISTS, GEN, SPEC } from "../../../rules/logic/quantifiers.js";
import { defined, given, leftSide, operation, rightSide, trans } from "../../define/equational.js";
import { lessScript } from "../num/less.js";
import { induct, numLaw, numType, suc, sucIsNotZero, zero, zeroOrSuccessor } from "../num/peano.js";
import { numSum, plus, plusCancels, plusSuc, plusZero, sucPlus, zeroPlus } from "./addition.js";
import { orderScript } from "./order.js";

/** The operation `<`. */
export const less = defined(() => lessScript.constant("<"));

/** The operations `<=`, `>` and `>=`. */
export const [atMost, greater, atLeast] = ["<=", ">", ">="].map((name) => defined(() => orderScript.constant(name)));

/** `|- ?d. m + d = n`, or with `step` for `d`, from the equation for `witness`. */
function someGap(th: Thm, witness: Term, step = (d: Term): Term => d): Thm {
  const d = mkVar("d%", numType());
  return EXISTS(mkExists(d, mkEq(plus(leftOperand(leftSide(th)), step(d)), rightSide(th))), witness, th);
}

/** The `d` of `|- m + d = n`. */
const sizeOfGap = (th: Thm): Term => rand(leftSide(th));

/** `m + SUC d = SUC m + d` */
const moveSuc = numLaw((m, d) => TRANS(plusSuc(m, d), SYM(sucPlus(m, d))));

/** `m + SUC d = n, m = n |- F` */
export const apart = numLaw((m, n, d) => {
  const stays = trans(ASSUME(mkEq(plus(m, suc(d)), n)), SYM(ASSUME(mkEq(m, n))), SYM(plusZero(m)));
  return given(sucIsNotZero(d), EQ_MP(plusCancels(m, suc(d), zero()), stays));
});

/** `m + SUC d = n |- m < n`. The property that `<` asks for is to have such a gap. */
export const lessByGap = numLaw((m, n, d) => {
  const k = mkVar("k", numType());
  const hasGap = (a: Term, e: Term): Thm => someGap(ASSUME(mkEq(plus(a, suc(e)), n)), e, suc);
  const P = mkAbs(k, concl(hasGap(k, d)));
  const holds = (a: Term, e: Term): Thm => EQ_MP(SYM(BETA_CONV(mkComb(P, a))), hasGap(a, e));
  const gapAt = (a: Term): Thm => SELECT_RULE(EQ_MP(BETA_CONV(mkComb(P, a)), ASSUME(mkComb(P, a))));
  const [above, atEnd] = [gapAt(suc(k)), gapAt(n)];
  const below = given(holds(k, sizeOfGap(above)), TRANS(moveSuc(k, sizeOfGap(above)), above));
  const absurd = given(apart(n, n, rand(sizeOfGap(atEnd))), atEnd, REFL(n));
  const parts = [GEN(k, DISCH(mkComb(P, suc(k)), below)), holds(m, d), NOT_INTRO(DISCH(mkComb(P, n), absurd))];
  const folded = SYM(less.unfold(m, n));
  return EQ_MP(folded, EXISTS(leftSide(folded), P, LIST_CONJ(parts)));
});

/** `n + d = m, m < n |- F` */
export const notLessByGap = numLaw((m, n, d) => {
  const [closed, holds, fails] = CONJUNCTS(SELECT_RULE(EQ_MP(less.unfold(m, n), ASSUME(less(m, n)))));
  const P = operation(() => rator(concl(holds)));
  const assuming = (th: Thm, next: (moved: Thm) => Thm): Thm =>
    DISCH(P(leftSide(th)), next(EQ_MP(P(th), ASSUME(P(leftSide(th))))));
  const descends = induct(
    d,
    mkImp(P(plus(n, d)), P(n)),
    assuming(plusZero(n), (th) => th),
    (hypothesis, k) => assuming(plusSuc(n, k), (th) => MP(hypothesis, MP(SPEC(plus(n, k), closed), th))),
  );
  return MP(fails, MP(descends, EQ_MP(P(SYM(ASSUME(mkEq(plus(n, d), m)))), holds)));
});

/** `(?d. n + d = m) \/ (?d. m + SUC d = n)` */
export const oneHasGap = numLaw((m, n) => {
  const sides = (k: Term): [Term, Term] => [
    concl(someGap(ASSUME(mkEq(plus(k, m), m)), m)),
    concl(someGap(ASSUME(mkEq(plus(m, suc(m)), k)), m, suc)),
  ];
  return induct(n, mkDisj(...sides(n)), DISJ1(someGap(zeroPlus(m), m), sides(zero())[1]), (hypothesis, k) => {
    const [[up, down], [left, right]] = [sides(k).map((side) => SELECT_RULE(ASSUME(side))), sides(suc(k))];
    const passed = (d: Term, th: Thm): Thm => DISJ2(left, someGap(TRANS(plusSuc(m, d), suc(th)), d, suc));
    const ifBelow = zeroOrSuccessor(
      sizeOfGap(up),
      (isZero) => passed(zero(), trans(plusZero(m), SYM(up), plus(k, isZero), plusZero(k))),
      (isSuc, d) => DISJ1(someGap(trans(SYM(moveSuc(k, d)), plus(k, SYM(isSuc)), up), d), right),
    );
    return DISJ_CASES(hypothesis, ifBelow, passed(sizeOfGap(down), down));
  });
});

/** `m < n |- m + SUC d = n`, where `d` is chosen. */
const gapOfLess = numLaw((m, n) => {
  const [reaches, exceeds] = destDisj(concl(oneHasGap(m, n))).map(ASSUME);
  const back = SELECT_RULE(reaches);
  const absurd = given(notLessByGap(m, n, sizeOfGap(back)), back);
  return SELECT_RULE(DISJ_CASES(oneHasGap(m, n), CONTR(concl(exceeds), absurd), exceeds));
});

/** `m + d = n |- m <= n` */
export const atMostByGap = numLaw((m, n, d) => {
  const leads = (th: Thm): Thm => TRANS(plus(m, SYM(th)), ASSUME(mkEq(plus(m, d), n)));
  const either = zeroOrSuccessor(
    d,
    (isZero) => DISJ2(less(m, n), TRANS(SYM(plusZero(m)), leads(isZero))),
    (isSuc, k) => DISJ1(given(lessByGap(m, n, k), leads(isSuc)), mkEq(m, n)),
  );
  return EQ_MP(SYM(atMost.unfold(m, n)), either);
});

/** `m <= n |- m + d = n`, where `d` is chosen. */
export const gapOfAtMost = numLaw((m, n) => {
  const ifLess = someGap(gapOfLess(m, n), sizeOfGap(gapOfLess(m, n)));
  const ifEqual = someGap(TRANS(plusZero(m), ASSUME(mkEq(m, n))), zero());
  return SELECT_RULE(DISJ_CASES(EQ_MP(atMost.unfold(m, n), ASSUME(atMost(m, n))), ifLess, ifEqual));
});

/** `m <= n, n < m |- F` */
export const orderClash = numLaw((m, n) => given(notLessByGap(n, m, sizeOfGap(gapOfAtMost(m, n))), gapOfAtMost(m, n)));

/** `m < n, n <= p |- m < p` */
export const lessThenAtMost = numLaw((m, n, p) => {
  const [first, second] = [gapOfLess(m, n), gapOfAtMost(n, p)];
  const [d, e] = [rand(sizeOfGap(first)), sizeOfGap(second)];
  const joined = trans(plus(m, SYM(sucPlus(d, e))), SYM(numSum.assoc(m, suc(d), e)), plus(first, e), second);
  return given(lessByGap(m, p, plus(d, e)), joined);
});

/** `m < n |- m <= n` */
export const lessIsAtMost = numLaw((m, n) => EQ_MP(SYM(atMost.unfold(m, n)), DISJ1(ASSUME(less(m, n)), mkEq(m, n))));

/** `(m >= n) = (n <= m)` */
export const atLeastIsAtMost = numLaw((m, n) => {
  const turned = DEDUCT_ANTISYM_RULE(SYM(ASSUME(mkEq(n, m))), SYM(ASSUME(mkEq(m, n))));
  return trans(atLeast.unfold(m, n), MK_BINARY(OR, greater.unfold(m, n), turned), SYM(atMost.unfold(n, m)));
});

/** `(m < n) = (SUC m <= n)` */
export const lessIsSucAtMost = numLaw((m, n) => {
  const [strict, weak] = [gapOfLess(m, n), gapOfAtMost(suc(m), n)];
  const [d, e] = [rand(sizeOfGap(strict)), sizeOfGap(weak)];
  return DEDUCT_ANTISYM_RULE(
    given(lessByGap(m, n, e), TRANS(moveSuc(m, e), weak)),
    given(atMostByGap(suc(m), n, d), TRANS(SYM(moveSuc(m, d)), strict)),
  );
});
