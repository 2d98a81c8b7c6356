// Long multiplication of strings of bits, with a row for each odd digit of four bits in the shorter.

import { leftOperand, rand } from "../../../base/terms/terms.js";
import { ASSUME, mkEq, PROVE_HYP, SYM, sizeOf, type Term, type Thm } from "../../../kernel/index.js";
import { given, type Law, leftSide, rightSide, trans } from "../../define/equational.js";
import { numSum, plus, plusZero, zeroPlus } from "../../theories/arithmetic/addition.js";
import {
  addBits,
  adder,
  highPart,
  lengthOf,
  lowDigit,
  Machine,
  NONE,
  oddIsSuccessor,
  WIDTH,
  withDigit,
} from "../../theories/arithmetic/bits.js";
import { numSemiring, times, timesSuc } from "../../theories/arithmetic/multiplication.js";
import { bit0, numeralOf, shortBits } from "../../theories/arithmetic/numerals.js";
import { numLaw, zero } from "../../theories/num/peano.js";

/** `k * BIT0 a = BIT0(k * a)` */
const timesEven = numLaw((k, a) =>
  trans(times(k, bit0.unfold(a)), numSemiring.timesSum(k, a, a), SYM(bit0.unfold(times(k, a)))),
);

/** `c + k * BIT1 a = (c + k) + BIT0(k * a)` */
const timesOdd = numLaw((c, k, a) => {
  const spread = trans(times(k, oddIsSuccessor(a)), timesSuc(k, bit0(a)), plus(k, timesEven(k, a)));
  return trans(plus(c, spread), SYM(numSum.assoc(c, k, bit0(times(k, a)))));
});

/** `c + k * 0 = c` */
const lastCarry = numLaw((c, k) => trans(plus(c, numSemiring.timesZero(k)), plusZero(c)));

/** Works out `carry + factor * a`, for an odd factor of one digit. */
function multiplier(factor: number): Machine {
  const k = shortBits(factor);
  const oneBit = (carry: number, x: number): Law =>
    numLaw((a, _, r) => {
      const [c, total] = [shortBits(carry), carry + factor * x];
      const spread = x ? trans(timesOdd(c, k, a), plus(addBits(c, k), bit0(times(k, a)))) : plus(c, timesEven(k, a));
      return trans(spread, adder.lemma(1, 0, total ? total & 1 : NONE, 0)(shortBits(total >> 1), times(k, a), r));
    });
  return new Machine(factor, oneBit, (carry, a) => (sizeOf(a) === 1 ? lastCarry(shortBits(carry), k) : undefined));
}

const multipliers: Machine[] = [];

/** `|- digit * a = r` */
function row(digit: number, a: Term): Thm {
  if (digit === NONE) return numSemiring.zeroTimes(a);
  if (digit === 1) return trans(times(SYM(numeralOf(1n).definition), a), numSemiring.product.leftUnit(a));
  multipliers[digit] ??= multiplier(digit);
  return trans(SYM(zeroPlus(times(shortBits(digit), a))), multipliers[digit].run(0, a, zero()));
}

/** `high * a = p |- BIT0 high * a = BIT0 p` */
const doubleRows = numLaw((high, a, p) => {
  const { comm } = numSemiring.product;
  return trans(comm(bit0(high), a), timesEven(a, high), bit0(trans(comm(a, high), ASSUME(mkEq(times(high, a), p)))));
});

/** `|- BIT0 high * a = BIT0 p`, from `|- high * a = p`. */
const doubled = (th: Thm): Thm =>
  PROVE_HYP(th, doubleRows(leftOperand(leftSide(th)), rand(leftSide(th)), rightSide(th)));

/** `high * a = p, k * a = u |- (k + 16 high) * a = u + 16 p`, where each 16 is written as `BIT0`s. */
const nextRow = numLaw((k, high, a, p, u) => {
  let shifted = ASSUME(mkEq(times(high, a), p));
  for (let i = 0; i < WIDTH; i++) shifted = doubled(shifted);
  return trans(numSemiring.sumTimes(k, withDigit(0, WIDTH, high), a), plus(ASSUME(mkEq(times(k, a), u)), shifted));
});

const isEven = (bits: Term): boolean => lowDigit(bits, 1) === 0;

/** `|- m * a = r`, for strings of bits. */
export function multiplyBits(m: Term, a: Term): Thm {
  if (sizeOf(m) > sizeOf(a)) return trans(numSemiring.product.comm(m, a), multiplyBits(a, m));
  const rows: Thm[] = [];
  const rowFor = (digit: number): Thm => {
    rows[digit] ??= row(digit, a);
    return rows[digit];
  };
  const lower: Term[] = [];
  for (; isEven(m) || lengthOf(m) > WIDTH; m = highPart(m, isEven(m) ? 1 : WIDTH)) lower.push(m);
  return lower.reduceRight(
    (th, whole) => {
      if (isEven(whole)) return doubled(th);
      const [digit, high] = [lowDigit(whole, WIDTH), highPart(whole, WIDTH)];
      const [k, first] = [shortBits(digit), rowFor(digit)];
      const split = times(SYM(addBits(k, withDigit(0, WIDTH, high))), a);
      const spread = given(nextRow(k, high, a, rightSide(th), rightSide(first)), th, first);
      return trans(split, spread, addBits(rightSide(first), rand(rightSide(spread))));
    },
    rowFor(lowDigit(m, lengthOf(m))),
  );
}
