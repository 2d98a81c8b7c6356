// `x <= y` says that a natural number leads from `x` to `y`, and `x < y` is `x + &1 <= y`.

import { leftOperand, rand } from "../../../base/terms/terms.js";
import {
  ASSUME,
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
import { GSYM } from "../../../rules/conv/index.js";
import { SELECT_RULE } from "../../../rules/logic/classical.js";
import { destImp, mkConj, mkDisj, mkNeg, OR, stripForall } from "../../../rules/logic/connectives.js";
import { INST, MK_BINARY } from "../../../rules/logic/equality.js";
import {
  CONJ,
  CONJ_PAIR,
  CONJUNCTS,
  CONTR,
  DISCH,
  DISJ_CASES,
  DISJ1,
  DISJ2,
  NOT_INTRO,
  UNDISCH,
} from "../../../rules/logic/propositional.js";
import { EXISTS, GENL, SPEC_ALL } from "../../../rules/logic/quantifiers.js";
import { ACCEPT_TAC, GEN_TAC, MP_TAC, PURE_REWRITE_TAC, REPEAT, type Tactic } from "../../../rules/tactics/index.js";
import { TAUT_TAC } from "../../../tools/taut/tactic.js";
import { given, type Law, leftSide, rightSide, trans } from "../../define/equational.js";
import { numSum, plus } from "../arithmetic/addition.js";
import { mkNumeral, sucIsPlusOne } from "../arithmetic/numerals.js";
import { induct, numLaw, numType, sucIsNotZero, zero, zeroOrSuccessor } from "../num/peano.js";
import { le, lt, notationScript, sub } from "./constants.js";
import { add, intLaw, intType, mul, neg, negativePart, ofNum, positivePart } from "./pairs.js";
import { asDifference, intOne, intRing, intZero, ofNumCancels, ofProduct, ofSuc, ofSum } from "./ring.js";

const { theorem } = notationScript;
const { sum, product } = intRing;

/** `x + &n = y |- x <= y` */
const leByGap = intLaw(
  (x, y, n) => {
    const folded = SYM(le.unfold(x, y));
    return EQ_MP(folded, EXISTS(leftSide(folded), n, SYM(ASSUME(mkEq(add(x, ofNum(n)), y)))));
  },
  intType,
  intType,
  numType,
);

/** `|- x <= y`, from `|- x + &n = y`. */
export const byGap = (th: Thm): Thm =>
  given(leByGap(leftOperand(leftSide(th)), rightSide(th), rand(rand(leftSide(th)))), th);

/** `x <= y |- x + &n = y`, where `n` is chosen. */
export const gap = intLaw((x, y) => SYM(SELECT_RULE(EQ_MP(le.unfold(x, y), ASSUME(le(x, y))))));

/** The `n` of `|- x + &n = y`. */
const sizeOfGap = (th: Thm): Term => rand(rand(leftSide(th)));

/** `(x < y) = (x + &1 <= y)` */
export const discrete = intLaw((x, y) => lt.unfold(x, y));

/** `(x + &m) + &n = x + &(m + n)` */
const twoGaps = intLaw(
  (x, m, n) => trans(sum.assoc(x, ofNum(m), ofNum(n)), add(x, ofSum(m, n))),
  intType,
  numType,
  numType,
);

/** `x + &(SUC n) = y |- x < y` */
export const ltByGap = intLaw(
  (x, y, n) => {
    const joined = trans(
      twoGaps(x, mkNumeral(1), n),
      add(x, ofNum(trans(numSum.comm(mkNumeral(1), n), SYM(sucIsPlusOne(n))))),
    );
    return EQ_MP(SYM(discrete(x, y)), byGap(trans(joined, ASSUME(mkEq(rightSide(joined), y)))));
  },
  intType,
  intType,
  numType,
);

/** `&0 <= &n` */
export const notNegative = numLaw((n) => byGap(sum.leftUnit(ofNum(n))));

/** `x <= x` */
export const leRefl = intLaw((x) => byGap(sum.rightUnit(x)));

/** `x <= y, y <= z |- x <= z` */
const leTrans = intLaw((x, y, z) => {
  const [first, second] = [gap(x, y), gap(y, z)];
  return byGap(
    trans(SYM(twoGaps(x, sizeOfGap(first), sizeOfGap(second))), add(first, ofNum(sizeOfGap(second))), second),
  );
});

/** `w <= x, y <= z |- w + y <= x + z` */
export const leSum = intLaw((w, x, y, z) => {
  const [first, second] = [gap(w, x), gap(y, z)];
  const [m, n] = [first, second].map(sizeOfGap);
  return byGap(trans(add(add(w, y), SYM(ofSum(m, n))), sum.shuffle(w, y, ofNum(m), ofNum(n)), add(first, second)));
});

/** `(x + y <= x + z) = (y <= z)` */
export const leShift = intLaw((x, y, z) => {
  const shifted = (by: Term, a: Term, b: Term): Thm => given(leSum(by, by, a, b), leRefl(by));
  const back = EQ_MP(le(intRing.takeBack(x, y), intRing.takeBack(x, z)), shifted(neg(x), add(x, y), add(x, z)));
  return DEDUCT_ANTISYM_RULE(shifted(x, y, z), back);
});

/** `(&0 <= x - y) = (y <= x)` */
export const leDifference = intLaw((x, y) => {
  const difference = trans(sub.unfold(x, y), sum.comm(x, neg(y)));
  return trans(le(SYM(intRing.leftInverse(y)), difference), leShift(neg(y), y, x));
});

/** `&0 <= x, y <= z |- x * y <= x * z` */
export const leScale = intLaw((x, y, z) => {
  const [factor, step] = [gap(intZero(), x), gap(y, z)];
  const [m, n] = [factor, step].map(sizeOfGap);
  const scaled = trans(SYM(ofProduct(m, n)), mul(trans(SYM(sum.leftUnit(ofNum(m))), factor), ofNum(n)));
  return byGap(trans(add(mul(x, y), scaled), SYM(intRing.timesSum(x, y, ofNum(n))), mul(x, step)));
});

/** `&0 <= x, &0 <= y |- &0 <= x + y` */
const sumNotNegative = intLaw((x, y) =>
  EQ_MP(le(sum.leftUnit(intZero()), add(x, y)), leSum(intZero(), x, intZero(), y)),
);

/** `&0 <= x, &0 <= y |- &0 <= x * y` */
export const productNotNegative = intLaw((x, y) =>
  EQ_MP(le(intRing.timesZero(x), mul(x, y)), leScale(x, intZero(), y)),
);

/** `x < y |- x <= y` */
export const ltIsLe = intLaw((x, y) =>
  given(leTrans(x, add(x, intOne()), y), byGap(REFL(add(x, intOne()))), EQ_MP(discrete(x, y), ASSUME(lt(x, y)))),
);

/** `x < y, y <= z |- x < z` */
export const ltThenLe = intLaw((x, y, z) =>
  EQ_MP(SYM(discrete(x, z)), given(leTrans(add(x, intOne()), y, z), EQ_MP(discrete(x, y), ASSUME(lt(x, y))))),
);

/** `x <= y, y < x |- F` */
export const clash = intLaw((x, y) => {
  const next = add(y, intOne());
  const round = given(gap(next, y), EQ_MP(discrete(y, y), ltThenLe(y, x, y)));
  const [unit, n] = [mkNumeral(1), sizeOfGap(round)];
  const stays = trans(SYM(twoGaps(y, unit, n)), round, SYM(sum.rightUnit(y)));
  const isZero = given(
    ofNumCancels(plus(unit, n), zero()),
    given(intRing.cancel(y, ofNum(plus(unit, n)), intZero()), stays),
  );
  return given(sucIsNotZero(n), trans(sucIsPlusOne(n), numSum.comm(n, unit), isZero));
});

/** `x <= y |- (x = y) \/ x < y` */
const equalOrLess = intLaw((x, y) => {
  const leads = (th: Thm): Thm => TRANS(add(x, ofNum(SYM(th))), gap(x, y));
  return zeroOrSuccessor(
    sizeOfGap(gap(x, y)),
    (isZero) => DISJ1(TRANS(SYM(sum.rightUnit(x)), leads(isZero)), lt(x, y)),
    (isSuc, k) => DISJ2(mkEq(x, y), given(ltByGap(x, y, k), leads(isSuc))),
  );
});

/** `x <= y \/ y < x |- x + &1 <= y \/ y < x + &1` */
const stillComparable = intLaw((x, y) => {
  const next = add(x, intOne());
  const passed = (th: Thm): Thm =>
    DISJ2(le(next, y), EQ_MP(SYM(discrete(y, next)), given(leSum(y, x, intOne(), intOne()), th, leRefl(intOne()))));
  const ifEqual = passed(EQ_MP(le(ASSUME(mkEq(x, y)), x), leRefl(x)));
  const ifLess = DISJ1(EQ_MP(discrete(x, y), ASSUME(lt(x, y))), lt(y, next));
  return DISJ_CASES(
    ASSUME(mkDisj(le(x, y), lt(y, x))),
    DISJ_CASES(equalOrLess(x, y), ifEqual, ifLess),
    passed(ltIsLe(y, x)),
  );
});

/** `(-&(NEG x) + -&n) + &(POS x + n) = x` */
const fromBelow = intLaw(
  (x, n) =>
    trans(
      add(add(neg(ofNum(negativePart(x))), neg(ofNum(n))), SYM(ofSum(positivePart(x), n))),
      sum.shuffle(neg(ofNum(negativePart(x))), neg(ofNum(n)), ofNum(positivePart(x)), ofNum(n)),
      add(asDifference(x), intRing.leftInverse(ofNum(n))),
      sum.rightUnit(x),
    ),
  intType,
  numType,
);

/** `x <= y \/ y < x`, by counting up to `x` from below both. */
export const comparable = intLaw((x, y) => {
  const [toX, toY] = [fromBelow(x, negativePart(y)), fromBelow(y, negativePart(x))];
  const [start, n] = [leftOperand(leftSide(toX)), mkVar("n", numType())];
  const moved = (th: Thm): Thm => MK_BINARY(OR, le(th, y), lt(y, th));
  const isBelow = byGap(trans(add(sum.comm(leftOperand(start), rand(start)), rand(leftSide(toY))), toY));
  const base = EQ_MP(SYM(moved(sum.rightUnit(start))), DISJ1(isBelow, lt(y, start)));
  const reached = add(start, ofNum(n));
  const all = induct(n, mkDisj(le(reached, y), lt(y, reached)), base, (hypothesis, k) => {
    const next = trans(sum.assoc(start, ofNum(k), intOne()), add(start, ofSuc(k)));
    return EQ_MP(moved(next), given(stillComparable(add(start, ofNum(k)), y), hypothesis));
  });
  return EQ_MP(moved(toX), INST([[n, sizeOfGap(toX)]], all));
});

/** `|- ~claim = other`, from `claim, other |- F`, and `claim |- other` under `~claim`, by `cases`. */
function complement(claim: Term, other: Term, contradiction: Thm, cases: (ifClaim: Thm, ifOther: Thm) => Thm): Thm {
  const otherwise = cases(CONTR(other, UNDISCH(ASSUME(mkNeg(claim)))), ASSUME(other));
  return DEDUCT_ANTISYM_RULE(NOT_INTRO(DISCH(claim, contradiction)), otherwise);
}

/** `~(x <= y) = y < x` */
export const notLe = intLaw((x, y) =>
  complement(le(x, y), lt(y, x), clash(x, y), (a, b) => DISJ_CASES(comparable(x, y), a, b)),
);

/** `~(x < y) = y <= x` */
export const notLt = intLaw((x, y) =>
  complement(lt(x, y), le(y, x), clash(y, x), (a, b) => DISJ_CASES(comparable(y, x), b, a)),
);

/** `x <= y /\ y <= x = (x = y)` */
export const leAntisym = intLaw((x, y) => {
  const [isEqual, both] = [ASSUME(mkEq(x, y)), ASSUME(mkConj(le(x, y), le(y, x)))];
  const equalOnes = DISJ_CASES(equalOrLess(x, y), isEqual, CONTR(mkEq(x, y), clash(y, x)));
  const eachWay = CONJ(EQ_MP(le(x, isEqual), leRefl(x)), EQ_MP(le(isEqual, x), leRefl(x)));
  return DEDUCT_ANTISYM_RULE(eachWay, given(equalOnes, ...CONJ_PAIR(both)));
});

/** `&0 < z |- (z * x <= z * y) = (x <= y)` */
const leScaleBack = intLaw((x, y, z) => {
  const scaled = (a: Term, b: Term): Thm => given(leScale(z, a, b), ltIsLe(intZero(), z));
  const isPositive = EQ_MP(trans(discrete(intZero(), z), le(sum.leftUnit(intOne()), z)), ASSUME(lt(intZero(), z)));
  const next = add(y, intOne());
  const oneMore = given(leSum(mul(z, y), mul(z, y), intOne(), z), leRefl(mul(z, y)), isPositive);
  const spread = trans(intRing.timesSum(z, y, intOne()), add(mul(z, y), product.rightUnit(z)));
  const zMore = EQ_MP(le(spread, mul(z, x)), given(scaled(next, x), EQ_MP(discrete(y, x), ASSUME(lt(y, x)))));
  const beyond = given(leTrans(add(mul(z, y), intOne()), rightSide(spread), mul(z, x)), oneMore, zMore);
  const absurd = given(clash(mul(z, x), mul(z, y)), EQ_MP(SYM(discrete(mul(z, y), mul(z, x))), beyond));
  return DEDUCT_ANTISYM_RULE(scaled(x, y), DISJ_CASES(comparable(x, y), ASSUME(le(x, y)), CONTR(le(x, y), absurd)));
});

/** Proves a statement `!x y. p /\ q ==> r` by a law that has the same variables, and the premises as hypotheses. */
const BY_LAW =
  (law: Law): Tactic =>
  (goal) => {
    const [variables, implication] = stripForall(goal.conclusion);
    const [premises] = destImp(implication);
    return ACCEPT_TAC(GENL(variables, DISCH(premises, given(law(...variables), ...CONJUNCTS(ASSUME(premises))))))(goal);
  };

export const INT_POS = theorem`!n. &0 <= &n`(notNegative.closed);

export const INT_LE_REFL = theorem`!x. x <= x`(leRefl.closed);

export const INT_LE_TRANS = theorem`!x y z. x <= y /\ y <= z ==> x <= z`(() => BY_LAW(leTrans));

export const INT_LE_ANTISYM = theorem`!x y. x <= y /\ y <= x = (x = y)`(leAntisym.closed);

export const INT_LE_TOTAL = theorem`!x y. x <= y \/ y <= x`(
  intLaw((x, y) => DISJ_CASES(comparable(x, y), DISJ1(ASSUME(le(x, y)), le(y, x)), DISJ2(le(x, y), ltIsLe(y, x))))
    .closed,
);

export const INT_NOT_LE = theorem`!x y. ~x <= y = y < x`(notLe.closed);

export const INT_NOT_LT = theorem`!x y. ~x < y = y <= x`(notLt.closed);

export const INT_LT_IMP_LE = theorem`!x y. x < y ==> x <= y`(() => BY_LAW(ltIsLe));

export const INT_LT_REFL = theorem`!x. ~x < x`(intLaw((x) => EQ_MP(SYM(notLt(x, x)), leRefl(x))).closed);

export const INT_LE_LADD = theorem`!x y z. (x + y) <= (x + z) = y <= z`(leShift.closed);

export const INT_LE_RADD = theorem`!x y z. (x + z) <= (y + z) = x <= y`(
  intLaw((x, y, z) => trans(le(sum.comm(x, z), sum.comm(y, z)), leShift(z, x, y))).closed,
);

export const INT_SUB_LE = theorem`!x y. &0 <= (x - y) = y <= x`(leDifference.closed);

export const INT_LE_ADD = theorem`!x y. &0 <= x /\ &0 <= y ==> &0 <= (x + y)`(() => BY_LAW(sumNotNegative));

export const INT_LE_ADD2 = theorem`!w x y z. w <= x /\ y <= z ==> (w + y) <= (x + z)`(() => BY_LAW(leSum));

export const INT_LE_MUL = theorem`!x y. &0 <= x /\ &0 <= y ==> &0 <= (x * y)`(() => BY_LAW(productNotNegative));

export const INT_LE_LMUL = theorem`!x y z. &0 <= x /\ y <= z ==> (x * y) <= (x * z)`(() => BY_LAW(leScale));

export const INT_LE_LMUL_EQ = theorem`!x y z. &0 < z ==> ((z * x) <= (z * y) = x <= y)`(() => BY_LAW(leScaleBack));

export const INT_LT_LE = theorem`!x y. x < y = x <= y /\ ~(x = y)`(() => [
  REPEAT(GEN_TAC),
  MP_TAC(SPEC_ALL(INT_LE_TOTAL())),
  PURE_REWRITE_TAC([GSYM(INT_NOT_LE()), GSYM(INT_LE_ANTISYM())]),
  TAUT_TAC,
]);
