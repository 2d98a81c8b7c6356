// Sums of strings of bits, as on paper. A step takes a digit of up to four bits off each operand, by a lemma
// for those digits and that carry.

import { lemma } from "../../../base/control/lemma.js";
import {
  ASSUME,
  concl,
  leftOf,
  mkEq,
  PROVE_HYP,
  REFL,
  rightOf,
  SYM,
  sizeOf,
  type Term,
  type Thm,
} from "../../../kernel/index.js";
import { type DefinedOperation, type Law, rightSide, trans } from "../../define/equational.js";
import { numLaw, suc, zero } from "../num/peano.js";
import { numSum, plus, plusSuc, plusZero, sucPlus, zeroPlus } from "./addition.js";
import { bit0, bit1 } from "./numerals.js";

/** The most bits that one step takes. */
export const WIDTH = 4;

/** The digit of an operand that has run out, and is `0`. Its low bits are those of the digit 0. */
export const NONE = 1 << WIDTH;

/** How many bits a string has. */
export const lengthOf = (bits: Term): number => sizeOf(bits) >> 1;

const bitOperation = (bit: number): DefinedOperation => (bit & 1 ? bit1 : bit0);

/** The number that the lowest bits spell. */
export function lowDigit(bits: Term, width: number): number {
  if (sizeOf(bits) === 1) return NONE;
  const odd = bit1();
  let digit = 0;
  for (let i = 0; i < width; i++, bits = rightOf(bits)) if (leftOf(bits) === odd) digit |= 1 << i;
  return digit;
}

/** What is left without the lowest bits. */
export function highPart(bits: Term, width: number): Term {
  for (let i = 0; i < width && sizeOf(bits) > 1; i++) bits = rightOf(bits);
  return bits;
}

/** The string that has `digit` below `high`. */
export function withDigit(digit: number, width: number, high: Term): Term {
  if (digit === NONE) return zero();
  return width === 0 ? high : bitOperation(digit)(withDigit(digit >> 1, width - 1, high));
}

/**
 * Works out `carry + factor * a + b`, in whatever form its lemmas state that. The lemma for a step has the variables
 * `a`, `b` and `r`: it assumes that the high parts `a` and `b`, with the next carry, give `r`.
 */
export class Machine {
  readonly #factor: number;
  readonly #oneBit: (carry: number, x: number, y: number) => Law;
  readonly #finish: (carry: number, a: Term, b: Term) => Thm | undefined;
  readonly #lemmas = new Map<number, Law>();

  constructor(
    factor: number,
    oneBit: (carry: number, x: number, y: number) => Law,
    finish: (carry: number, a: Term, b: Term) => Thm | undefined,
  ) {
    this.#factor = factor;
    this.#oneBit = oneBit;
    this.#finish = finish;
  }

  run(carry: number, a: Term, b: Term): Thm {
    const steps: [lemma: Law, a: Term, b: Term][] = [];
    let th = this.#finish(carry, a, b);
    while (!th) {
      const width = a === b && lengthOf(a) === 0 ? 1 : Math.min(lengthOf(a) || WIDTH, lengthOf(b) || WIDTH, WIDTH);
      const x = lowDigit(a, width);
      const y = lowDigit(b, width);
      a = highPart(a, width);
      b = highPart(b, width);
      steps.push([this.lemma(width, carry, x, y), a, b]);
      carry = this.#carryOut(width, carry, x, y);
      th = this.#finish(carry, a, b);
    }
    return steps.reduceRight((high, step) => PROVE_HYP(high, step[0](step[1], step[2], rightOf(concl(high)))), th);
  }

  lemma(width: number, carry: number, x: number, y: number): Law {
    const key = (((width << 5) | carry) << 10) | (x << 5) | y;
    let law = this.#lemmas.get(key);
    if (!law) {
      law = width === 1 ? this.#oneBit(carry, x, y) : this.#twoSteps(width, carry, x, y);
      this.#lemmas.set(key, law);
    }
    return law;
  }

  #carryOut(width: number, carry: number, x: number, y: number): number {
    return (carry + this.#factor * (x % NONE) + (y % NONE)) >> width;
  }

  #twoSteps(width: number, carry: number, x: number, y: number): Law {
    const first = width >> 1;
    const second = width - first;
    const [xLow, yLow] = [x, y].map((digit) => (digit === NONE ? NONE : digit % (1 << first)));
    const [xHigh, yHigh] = [x, y].map((digit) => (digit === NONE ? NONE : digit >> first));
    return numLaw((a, b, r) => {
      const high = this.lemma(second, this.#carryOut(first, carry, xLow, yLow), xHigh, yHigh)(a, b, r);
      const low = this.lemma(first, carry, xLow, yLow);
      return PROVE_HYP(high, low(withDigit(xHigh, second, a), withDigit(yHigh, second, b), rightSide(high)));
    });
  }
}

const successors = (count: number, th: Thm): Thm => (count === 0 ? th : suc(successors(count - 1, th)));

const sucIf = (bit: number, n: Term): Term => (bit ? suc(n) : n);

/** `|- u + v`, where each has a `SUC` if its bit says so, equals as many `SUC` of `u + v`. */
function pullSuccessors(x: number, y: number, u: Term, v: Term): Thm {
  const second = y ? plusSuc(u, v) : REFL(plus(u, v));
  return x ? trans(sucPlus(u, sucIf(y, v)), suc(second)) : second;
}

/** `|- BIT0 n = n + n`, `|- BIT1 n = SUC(n + n)`, or `|- 0 = 0 + 0`. */
const doubled = (bit: number, n: Term): Thm => (bit === NONE ? SYM(zeroPlus(zero())) : bitOperation(bit).unfold(n));

/** `a + b = r |- BIT1 a + BIT0 b = BIT1 r`, and the like. A carry is a `SUC` round the sum. */
const addOneBit = (carry: number, x: number, y: number): Law =>
  numLaw((first, second, r) => {
    const [a, b] = [x === NONE ? zero() : first, y === NONE ? zero() : second];
    const [ones, high] = [(x & 1) + (y & 1), plus(a, b)];
    const [bit, next] = [(carry + ones) & 1, (carry + ones) >> 1];
    const left = trans(
      plus(doubled(x, a), doubled(y, b)),
      pullSuccessors(x & 1, y & 1, plus(a, a), plus(b, b)),
      successors(ones, numSum.shuffle(a, a, b, b)),
    );
    const right = trans(doubled(bit, sucIf(next, high)), successors(bit, pullSuccessors(next, next, high, high)));
    return trans(successors(carry, left), SYM(right), bitOperation(bit)(ASSUME(mkEq(sucIf(next, high), r))));
  });

/** Works out `a + b`, or with a carry `SUC(a + b)`. */
export const adder = new Machine(1, addOneBit, (carry, a, b) => {
  if (carry) return undefined;
  return sizeOf(a) === 1 ? zeroPlus(b) : sizeOf(b) === 1 ? plusZero(a) : undefined;
});

/** `|- a + b = r`, for strings of bits. */
export const addBits = (a: Term, b: Term): Thm => adder.run(0, a, b);

/** `BIT1 a = SUC(BIT0 a)` */
export const oddIsSuccessor = numLaw((a) => trans(bit1.unfold(a), suc(SYM(bit0.unfold(a)))));

const afterZero = lemma(() => SYM(trans(bit1.unfold(zero()), suc(zeroPlus(zero())))));
const afterEven = numLaw((a) => SYM(oddIsSuccessor(a)));

/** `SUC a = r |- SUC(BIT1 a) = BIT0 r` */
const afterOdd = numLaw((a, r) => {
  const twice = trans(bit0.unfold(suc(a)), pullSuccessors(1, 1, a, a));
  return trans(suc(bit1.unfold(a)), SYM(twice), bit0(ASSUME(mkEq(suc(a), r))));
});

/** `|- SUC a = r`, for a string of bits. */
export function incrementBits(a: Term): Thm {
  const carried: Term[] = [];
  for (; lowDigit(a, 1) === 1; a = rightOf(a)) carried.push(rightOf(a));
  const first = lengthOf(a) === 0 ? afterZero() : afterEven(rightOf(a));
  return carried.reduceRight((th, high) => PROVE_HYP(th, afterOdd(high, rightSide(th))), first);
}
