// The order of the naturals in terms of sums. Calculation and arithmetic need no more of it, so it is proved forward.

import { leftOperand, rand } from "../../../base/terms/terms.js";
import {
  ASSUME,
  concl,
  DEDUCT_ANTISYM_RULE,
  EQ_MP,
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
import { CONTR, DISCH, DISJ_CASES, DISJ1, DISJ2, MP } from "../../../rules/logic/propositional.js";
import { EXISTS } from "../../../rules/logic/quantifiers.js";
import { defined, given, leftSide, type Operation, rightSide, trans } from "../../define/equational.js";
import { Script } from "../../define/script.js";
import { less, lessBy, lessSuccessors, separationOf } from "../num/less.js";
import { induct, numLaw, numType, suc, sucIsNotZero, zero, zeroOrSuccessor } from "../num/peano.js";
import { sucEqualsSuc } from "../num/recursion.js";
import { numSum, plus, plusCancels, plusSuc, plusZero, sucPlus, zeroPlus } from "./addition.js";
import { numeralScript } from "./numerals.js";

export const orderScript = new Script("arithmetic", [numeralScript]);
const { definition } = orderScript;

export const GREATER = definition(">", "infix")`!m n. m > n = n < m`;

export const LESS_OR_EQ = definition("<=", "infix")`!m n. m <= n = m < n \/ (m = n)`;

export const GREATER_OR_EQ = definition(">=", "infix")`!m n. m >= n = m > n \/ (m = n)`;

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
  const hasGap = (a: Term, e: Term): Thm => someGap(ASSUME(mkEq(plus(a, suc(e)), n)), e, suc);
  return lessBy(m, n, {
    property: (k) => concl(hasGap(k, d)),
    holds: hasGap(m, d),
    descends(th, k) {
      const above = SELECT_RULE(th);
      return given(hasGap(k, sizeOfGap(above)), TRANS(moveSuc(k, sizeOfGap(above)), above));
    },
    fails(th) {
      const atEnd = SELECT_RULE(th);
      return given(apart(n, n, rand(sizeOfGap(atEnd))), atEnd, REFL(n));
    },
  });
});

/** `n + d = m, m < n |- F` */
export const notLessByGap = numLaw((m, n, d) => {
  const { property: P, holds, descends, fails } = separationOf(m, n);
  const assuming = (th: Thm, next: (moved: Thm) => Thm): Thm =>
    DISCH(P(leftSide(th)), next(EQ_MP(P(th), ASSUME(P(leftSide(th))))));
  const reaches = induct(
    d,
    mkImp(P(plus(n, d)), P(n)),
    assuming(plusZero(n), (th) => th),
    (hypothesis, k) => assuming(plusSuc(n, k), (th) => MP(hypothesis, descends(th, plus(n, k)))),
  );
  return fails(MP(reaches, EQ_MP(P(SYM(ASSUME(mkEq(plus(n, d), m)))), holds)));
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

/** `m <= m` */
export const atMostItself = numLaw((m) => EQ_MP(SYM(atMost.unfold(m, m)), DISJ2(less(m, m), REFL(m))));

/** `m <= m + n` */
export const atMostSum = numLaw((m, n) => given(atMostByGap(m, plus(m, n), n), REFL(plus(m, n))));

/** `n <= m + n` */
export const atMostSumAfter = numLaw((m, n) => given(atMostByGap(n, plus(m, n), m), numSum.comm(n, m)));

/** `m < n, n < p |- m < p` */
export const lessThenLess = numLaw((m, n, p) => given(lessThenAtMost(m, n, p), lessIsAtMost(n, p)));

/** `m <= n, n R p |- m R p`, from the same for `m < n`. */
const afterAtMost = (relation: Operation, m: Term, n: Term, p: Term, ifLess: Thm): Thm =>
  DISJ_CASES(
    EQ_MP(atMost.unfold(m, n), ASSUME(atMost(m, n))),
    ifLess,
    EQ_MP(relation(SYM(ASSUME(mkEq(m, n))), p), ASSUME(relation(n, p))),
  );

/** `m <= n, n < p |- m < p` */
export const atMostThenLess = numLaw((m, n, p) => afterAtMost(less, m, n, p, lessThenLess(m, n, p)));

/** `m <= n, n <= p |- m <= p` */
export const atMostThenAtMost = numLaw((m, n, p) =>
  afterAtMost(atMost, m, n, p, given(lessIsAtMost(m, p), lessThenAtMost(m, n, p))),
);

/** `(SUC m <= SUC n) = (m <= n)` */
export const atMostSuccessors = numLaw((m, n) =>
  trans(
    atMost.unfold(suc(m), suc(n)),
    MK_BINARY(OR, lessSuccessors(m, n), sucEqualsSuc(m, n)),
    SYM(atMost.unfold(m, n)),
  ),
);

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
