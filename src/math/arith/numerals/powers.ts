// Powers with a natural exponent, in any commutative semiring.

import { rand } from "../../../base/terms/terms.js";
import { mkEq, SYM, type Term, type Thm, type Type, typeOf } from "../../../kernel/index.js";
import { CONJUNCT1, CONJUNCT2 } from "../../../rules/logic/propositional.js";
import { SPEC, SPECL } from "../../../rules/logic/quantifiers.js";
import type { Semiring } from "../../define/algebra.js";
import { type Law, leftSide, type Operation, operation, rightSide, trans } from "../../define/equational.js";
import { plus, sucPlus, zeroPlus } from "../../theories/arithmetic/addition.js";
import { oddIsSuccessor } from "../../theories/arithmetic/bits.js";
import { numSemiring } from "../../theories/arithmetic/multiplication.js";
import { bit0, numeralOf, one } from "../../theories/arithmetic/numerals.js";
import { EXP } from "../../theories/arithmetic/powers.js";
import { INT_EXP } from "../../theories/integer/constants.js";
import { intRing } from "../../theories/integer/ring.js";
import { integers, type NumberType, naturals } from "../../theories/integer/syntax.js";
import { induct, numType, zero } from "../../theories/num/peano.js";

/** The equations of a power. */
export interface PowerLaws {
  readonly op: Operation;
  /** `a EXP 0 = 1` */
  readonly toZero: Law;
  /** `a EXP (SUC n) = a * a EXP n` */
  readonly toSuccessor: Law;
}

/** A power, with the laws that follow. */
export interface Power extends PowerLaws {
  /** `a EXP m * a EXP n = a EXP (m + n)` */
  readonly toSum: Law;
  /** `a EXP 1 = a` */
  readonly toOne: Law;
  /**
   * `|- base EXP bits = r`, by repeated squaring. `one` is `|- 1 = r` for no factor at all, and `multiply` proves
   * `|- a * b = r` for the base to the powers `m` and `n`.
   */
  readonly raise: (base: Term, exponent: bigint, one: Thm, multiply: Multiply) => Thm;
}

type Multiply = (a: Term, b: Term, m: bigint, n: bigint) => Thm;

/** Adds the laws that follow for a power. */
export function power({ law, product }: Semiring, laws: PowerLaws): Power {
  const { op, toZero, toSuccessor } = laws;
  const times = product.op;
  const base = (): Type => typeOf(product.unit());

  const toOne = law((a) => trans(op(a, one()), toSuccessor(a, zero()), times(a, toZero(a)), product.rightUnit(a)));
  const toSum = law(
    (a, m, n) =>
      induct(
        m,
        mkEq(times(op(a, m), op(a, n)), op(a, plus(m, n))),
        trans(times(toZero(a), op(a, n)), product.leftUnit(op(a, n)), op(a, SYM(zeroPlus(n)))),
        (hypothesis, k) =>
          trans(
            times(toSuccessor(a, k), op(a, n)),
            product.assoc(a, op(a, k), op(a, n)),
            times(a, hypothesis),
            SYM(trans(op(a, sucPlus(k, n)), toSuccessor(a, plus(k, n)))),
          ),
      ),
    base,
    numType,
    numType,
  );
  const toEven = law((a, n) => trans(op(a, bit0.unfold(n)), SYM(toSum(a, n, n))), base, numType);

  function raise(a: Term, exponent: bigint, unit: Thm, multiply: Multiply): Thm {
    if (exponent === 0n) return trans(toZero(a), unit);
    let th = trans(op(a, SYM(numeralOf(1n).definition)), toOne(a));
    let reached = 1n;
    for (const bit of exponent.toString(2).slice(1)) {
      const [half, root] = [rand(leftSide(th)), rightSide(th)];
      th = trans(toEven(a, half), times(th, th), multiply(root, root, reached, reached));
      reached *= 2n;
      if (bit === "0") continue;
      th = trans(
        op(a, oddIsSuccessor(half)),
        toSuccessor(a, bit0(half)),
        times(a, th),
        multiply(a, rightSide(th), 1n, reached),
      );
      reached++;
    }
    return th;
  }

  return { ...laws, toSum, toOne, raise };
}

/** The power that two equations define, as `EXP` and `INT_EXP` give them. */
const powerBy = (semiring: Semiring, numbers: NumberType, equations: () => Thm): Power =>
  power(semiring, {
    op: operation(() => numbers.operator("EXP")),
    toZero: semiring.law((a) => SPEC(a, CONJUNCT1(equations()))),
    toSuccessor: semiring.law((a, n) => SPECL([a, n], CONJUNCT2(equations())), numbers.type, numType),
  });

/** `EXP` on `num`. */
export const naturalPower = powerBy(numSemiring, naturals, EXP);

/** `EXP` on `int`. */
export const integerPower = powerBy(intRing, integers, INT_EXP);
