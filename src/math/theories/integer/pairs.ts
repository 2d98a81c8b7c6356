// The integer `DIFF m n` stands for m - n. It is represented by the relation that holds of all pairs with that difference.

import { leftOperand, rand } from "../../../base/terms/terms.js";
import {
  ABS,
  ASSUME,
  BETA_CONV,
  concl,
  EQ_MP,
  mkAbs,
  mkComb,
  mkEq,
  mkType,
  mkVar,
  REFL,
  SYM,
  type Term,
  type Thm,
  type Type,
  typeOf,
} from "../../../kernel/index.js";
import { listMkExists, mkExists } from "../../../rules/logic/connectives.js";
import { AP_THM } from "../../../rules/logic/equality.js";
import { EXISTS } from "../../../rules/logic/quantifiers.js";
import { satisfied } from "../../define/choice.js";
import {
  type DefinedOperation,
  defined,
  equal,
  given,
  lawsAbout,
  leftSide,
  rightSide,
  trans,
} from "../../define/equational.js";
import { Script } from "../../define/script.js";
import { absOfRep, isRepresentation, repOfAbs } from "../../define/subtype.js";
import { numSum, plus, plusCancels } from "../arithmetic/addition.js";
import { numSemiring, times } from "../arithmetic/multiplication.js";
import { minmaxScript } from "../minmax.js";
import { numLaw, numType, zero } from "../num/peano.js";

export const pairScript = new Script(undefined, [minmaxScript]);
const { definition } = pairScript;

definition("SAME")`!m n p q. SAME m n p q = (m + q = p + n)`;
definition("DIFF")`!m n. DIFF m n = ABS_int(SAME m n)`;
definition("POS")`!x. POS x = (@m. ?n. REP_int x = SAME m n)`;
definition("NEG")`!x. NEG x = (@n. REP_int x = SAME (POS x) n)`;
definition("int_of_num")`!n. int_of_num n = DIFF n 0`;
definition("int_neg")`!x. int_neg x = DIFF (NEG x) (POS x)`;
definition("int_add")`!x y. int_add x y = DIFF (POS x + POS y) (NEG x + NEG y)`;
definition("int_mul")`
  !x y. int_mul x y = DIFF ((POS x * POS y) + (NEG x * NEG y)) ((POS x * NEG y) + (NEG x * POS y))`;

const named = (name: string): DefinedOperation => defined(() => pairScript.constant(name));
const [same, abs, rep] = ["SAME", "ABS_int", "REP_int"].map(named);

/** The integer of a pair, and the two parts of some pair for an integer. */
export const [diff, positivePart, negativePart] = ["DIFF", "POS", "NEG"].map(named);

/** The operations `&`, `-`, `+` and `*` of the integers. */
export const [ofNum, neg, add, mul] = ["int_of_num", "int_neg", "int_add", "int_mul"].map(named);

/** `(\r. ?m n. r = SAME m n)(SAME a b)` */
const isClass = numLaw((a, b) => {
  const [m, n] = ["m", "n"].map((name) => mkVar(name, numType()));
  const r = mkVar("r", typeOf(same(a, b)));
  const folded = SYM(BETA_CONV(mkComb(mkAbs(r, listMkExists([m, n], mkEq(r, same(m, n)))), same(a, b))));
  const withSecond = EXISTS(mkExists(n, mkEq(same(a, b), same(a, n))), b, REFL(same(a, b)));
  return EQ_MP(folded, EXISTS(leftSide(folded), a, withSecond));
});

export const int = pairScript.subtype({ type: "int", abs: "ABS_int", rep: "REP_int" }, () => isClass(zero(), zero()));

/** The type `int`. */
export const intType = (): Type => mkType(int().op);

/** Makes a law about integers. */
export const intLaw = lawsAbout(intType);

/** `x = DIFF (POS x) (NEG x)` */
export const asPair = intLaw((x) => {
  const represented = isRepresentation(int(), x);
  const parts = [positivePart, negativePart].map((part) => ({ theorem: part.unfold(x) }));
  const chosen = satisfied(parts, EQ_MP(BETA_CONV(concl(represented)), represented));
  return trans(SYM(absOfRep(int(), x)), abs(chosen), SYM(diff.unfold(positivePart(x), negativePart(x))));
});

/** `DIFF a b = DIFF c d |- a + d = c + b` */
export const crossSums = numLaw((a, b, c, d) => {
  const classOf = (m: Term, n: Term): Thm => trans(rep(diff.unfold(m, n)), repOfAbs(int(), isClass(m, n)));
  const alike = trans(SYM(classOf(a, b)), rep(ASSUME(mkEq(diff(a, b), diff(c, d)))), classOf(c, d));
  const atSecond = trans(SYM(same.unfold(a, b, c, d)), AP_THM(AP_THM(alike, c), d), same.unfold(c, d, c, d));
  return EQ_MP(SYM(atSecond), REFL(plus(c, d)));
});

/** `a + d = c + b |- DIFF a b = DIFF c d` */
const equalPairs = numLaw((a, b, c, d) => {
  const { assoc, comm, leftComm } = numSum;
  const [p, q] = ["p", "q"].map((name) => mkVar(name, numType()));
  const crossed = trans(comm(d, a), ASSUME(mkEq(plus(a, d), plus(c, b))), comm(c, b));
  const left = trans(SYM(assoc(d, a, q)), plus(crossed, q), assoc(b, c, q));
  const right = trans(comm(d, plus(p, b)), assoc(p, b, d), leftComm(p, b, d));
  const pointwise = trans(
    SYM(plusCancels(d, plus(a, q), plus(p, b))),
    equal(left, right),
    plusCancels(b, plus(c, q), plus(p, d)),
  );
  const classes = trans(same.unfold(a, b), ABS(p, ABS(q, pointwise)), SYM(same.unfold(c, d)));
  return trans(diff.unfold(a, b), abs(classes), SYM(diff.unfold(c, d)));
});

/** The parts that `POS` and `NEG` choose for `DIFF a b`, and `|- POS + b = a + NEG`. */
function partsOfPair(a: Term, b: Term): [Term, Term, Thm] {
  const [p, n] = [positivePart(diff(a, b)), negativePart(diff(a, b))];
  return [p, n, given(crossSums(p, n, a, b), SYM(asPair(diff(a, b))))];
}

/** `|- DIFF a b = DIFF c d`, from `|- a + d = c + b`. */
export function byCrossSums(th: Thm): Thm {
  const [left, right] = [leftSide(th), rightSide(th)];
  return given(equalPairs(leftOperand(left), rand(right), leftOperand(right), rand(left)), th);
}

/** `-(DIFF a b) = DIFF b a` */
export const negOfPair = numLaw((a, b) => {
  const [p, n, crossed] = partsOfPair(a, b);
  return trans(neg.unfold(diff(a, b)), byCrossSums(trans(numSum.comm(n, a), SYM(crossed), numSum.comm(p, b))));
});

/** `DIFF a b + DIFF c d = DIFF (a + c) (b + d)` */
export const sumOfPairs = numLaw((a, b, c, d) => {
  const [[p, n, first], [q, m, second]] = [partsOfPair(a, b), partsOfPair(c, d)];
  const crossed = trans(numSum.shuffle(p, q, b, d), plus(first, second), numSum.shuffle(a, n, c, m));
  return trans(add.unfold(diff(a, b), diff(c, d)), byCrossSums(crossed));
});

/** `a * c + b * d` */
export const dot = (a: Term, b: Term, c: Term, d: Term): Term => plus(times(a, c), times(b, d));

/** `DIFF (a * c + b * d) (a * d + b * c) = DIFF (c * a + d * b) (c * b + d * a)` */
export const swappedProduct = numLaw((a, b, c, d) => {
  const { comm } = numSemiring.product;
  const second = trans(numSum.comm(times(a, d), times(b, c)), plus(comm(b, c), comm(a, d)));
  return diff(plus(comm(a, c), comm(b, d)), second);
});

/** A product does not depend on which pair stands for its first factor. */
const anyFirstPair = numLaw((a, b, c, d) => {
  const { comm, shuffle } = numSum;
  const { sumTimes } = numSemiring;
  const [p, n, crossed] = partsOfPair(a, b);
  const scaled = (k: Term): Thm => trans(SYM(sumTimes(p, b, k)), times(crossed, k), sumTimes(a, n, k));
  return byCrossSums(
    trans(
      plus(dot(p, n, c, d), comm(times(a, d), times(b, c))),
      shuffle(times(p, c), times(n, d), times(b, c), times(a, d)),
      plus(scaled(c), trans(comm(times(n, d), times(a, d)), SYM(scaled(d)), comm(times(p, d), times(b, d)))),
      shuffle(times(a, c), times(n, c), times(b, d), times(p, d)),
      plus(dot(a, b, c, d), comm(times(n, c), times(p, d))),
    ),
  );
});

/** `DIFF a b * DIFF c d = DIFF (a * c + b * d) (a * d + b * c)` */
export const productOfPairs = numLaw((a, b, c, d) => {
  const [q, m] = [positivePart(diff(c, d)), negativePart(diff(c, d))];
  return trans(
    mul.unfold(diff(a, b), diff(c, d)),
    anyFirstPair(a, b, q, m),
    swappedProduct(a, b, q, m),
    anyFirstPair(c, d, a, b),
    swappedProduct(c, d, a, b),
  );
});
