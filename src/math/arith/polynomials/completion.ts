// Gives a user's semiring the literals and powers that polynomials are calculated with, if it has none of its own.

import { genvar, listMkAbs, rator } from "../../../base/terms/terms.js";
import {
  aconv,
  mkComb,
  mkEq,
  recordProofs,
  rightOf,
  SYM,
  type Term,
  type Thm,
  TRANS,
  type Type,
  typeOf,
} from "../../../kernel/index.js";
import { SELECT_RULE } from "../../../rules/logic/classical.js";
import { INST } from "../../../rules/logic/equality.js";
import { CONJ_PAIR } from "../../../rules/logic/propositional.js";
import { SPEC } from "../../../rules/logic/quantifiers.js";
import { monoid, type Ring, ring, type Semiring, semiring } from "../../define/algebra.js";
import { type Law, leftSide, type Operation, operation, rightSide, trans } from "../../define/equational.js";
import { reduced } from "../../define/least.js";
import { plus, plusSuc, plusZero } from "../../theories/arithmetic/addition.js";
import { numSemiring, sucTimes, times } from "../../theories/arithmetic/multiplication.js";
import { mkNumeral, numeralValue, one } from "../../theories/arithmetic/numerals.js";
import { integers } from "../../theories/integer/syntax.js";
import { induct, numType, suc, zero } from "../../theories/num/peano.js";
import { recursionFrom } from "../../theories/num/recursion.js";
import { compute } from "../numerals/compute.js";
import {
  type Injection,
  type Literals,
  named,
  signedLiterals,
  spelled,
  unsignedLiterals,
} from "../numerals/literals.js";
import { type PowerLaws, power } from "../numerals/powers.js";
import {
  type Algebra,
  type DerivedOperator,
  infixOperator,
  injectedOperators,
  isUnary,
  prefixOperator,
} from "./algebra.js";
import { stepsFor } from "./steps.js";

/** The equations of a map from the natural numbers, written `&` here. */
export interface Counting {
  readonly of: Operation;
  /** `&0 = 0` */
  readonly ofZero: Law;
  /** `&(SUC n) = &n + 1` */
  readonly ofSuccessor: Law;
}

/** A semiring or a ring, with whatever else it has. */
export interface Structure {
  readonly base: Semiring | Ring;
  /** With `a - b = a + -b`. */
  readonly subtraction?: { readonly op: Operation; readonly unfold: Law };
  readonly power?: PowerLaws;
  readonly numerals?: Counting;
}

/** A function on the naturals that starts at `start` and goes on by `step`, chosen by `@`, and its two equations. */
function iteration(start: Term, step: (before: Term) => Term): [fn: Term, first: Thm, next: Thm] {
  const [before, n] = [genvar(typeOf(start)), genvar(numType())];
  const equations = recordProofs(() => SELECT_RULE(recursionFrom(start, listMkAbs([before, n], step(before)))));
  const [first, next] = recordProofs(() => CONJ_PAIR(equations));
  return [rator(leftSide(first)), first, next];
}

/** `|- fn (SUC n) = step (fn n)` */
function stepAt(next: Thm, n: Term): Thm {
  const th = SPEC(n, next);
  return TRANS(th, reduced(rightSide(th)));
}

function chosenCounting({ law, sum, product }: Semiring): Counting {
  const [fn, first, next] = iteration(sum.unit(), (before) => sum.op(before, product.unit()));
  return { of: operation(() => fn), ofZero: law(() => first), ofSuccessor: law((n) => stepAt(next, n), numType) };
}

function chosenPower({ law, product }: Semiring): PowerLaws {
  const type = (): Type => typeOf(product.unit());
  const [x, k] = [genvar(type()), genvar(numType())];
  const [fn, first, next] = iteration(product.unit(), (before) => product.op(x, before));
  const op = operation(() => listMkAbs([x, k], mkComb(fn, k)));
  const at = (a: Term, th: Thm): Thm => INST([[x, a]], th);
  return {
    op,
    toZero: law((a) => TRANS(reduced(op(a, zero())), at(a, first))),
    toSuccessor: law(
      (a, n) => trans(reduced(op(a, suc(n))), at(a, stepAt(next, n)), product.op(a, SYM(reduced(op(a, n))))),
      type,
      numType,
    ),
  };
}

/** Proves that counting keeps sums and products. */
function injection(
  { law, sum, product, sumTimes, zeroTimes }: Semiring,
  { of, ofZero, ofSuccessor }: Counting,
): Injection {
  const unit = product.unit();
  const ofSum = law(
    (m, n) =>
      induct(
        n,
        mkEq(sum.op(of(m), of(n)), of(plus(m, n))),
        trans(sum.op(of(m), ofZero()), sum.rightUnit(of(m)), of(SYM(plusZero(m)))),
        (hypothesis, k) =>
          trans(
            sum.op(of(m), ofSuccessor(k)),
            SYM(sum.assoc(of(m), of(k), unit)),
            sum.op(hypothesis, unit),
            SYM(trans(of(plusSuc(m, k)), ofSuccessor(plus(m, k)))),
          ),
      ),
    numType,
    numType,
  );
  const ofProduct = law(
    (m, n) =>
      induct(
        m,
        mkEq(product.op(of(m), of(n)), of(times(m, n))),
        trans(product.op(ofZero(), of(n)), zeroTimes(of(n)), SYM(trans(of(numSemiring.zeroTimes(n)), ofZero()))),
        (hypothesis, k) =>
          trans(
            product.op(ofSuccessor(k), of(n)),
            sumTimes(of(k), unit, of(n)),
            sum.op(hypothesis, product.leftUnit(of(n))),
            ofSum(times(k, n), n),
            of(SYM(sucTimes(k, n))),
          ),
      ),
    numType,
    numType,
  );
  return { of, ofSum, ofProduct };
}

/** The same semiring or ring, with the literals on the left of two equations for its units. */
function withUnits(base: Semiring | Ring, isZero: Law, isOne: Law): Semiring | Ring {
  const { law, sumTimes } = base;
  const [sum, product] = (
    [
      [base.sum, isZero],
      [base.product, isOne],
    ] as const
  ).map(([laws, isUnit]) => {
    const leftUnit = law((a) => TRANS(laws.op(isUnit(), a), laws.leftUnit(a)));
    return monoid(law, { ...laws, unit: operation(() => leftSide(isUnit())), leftUnit });
  });
  const laws = { law, sum, product, sumTimes };
  if ("neg" in base)
    return ring({ ...laws, neg: base.neg, leftInverse: law((a) => TRANS(base.leftInverse(a), SYM(isZero()))) });
  return semiring({ ...laws, zeroTimes: law((a) => trans(product.op(isZero(), a), base.zeroTimes(a), SYM(isZero()))) });
}

/** A constant in binary, by Horner's rule: 5 is `(1 + 1) * (1 + 1) + 1`. */
function spelledOut({ sum, product }: Semiring, value: bigint): Term {
  const unit = product.unit();
  const two = sum.op(unit, unit);
  const step = (high: Term, bit: string): Term => {
    const doubled = high === unit ? two : product.op(high, two);
    return bit === "1" ? sum.op(doubled, unit) : doubled;
  };
  return value === 0n ? sum.unit() : [...value.toString(2).slice(1)].reduce(step, unit);
}

/** Reads and calculates the literals `&n` and `-&n`. */
function arithmeticOf(literals: Literals, of: Operation, neg?: Operation): Pick<Algebra, "valueOf" | "calculate"> {
  const { sum, product } = literals.semiring;
  const unsigned = (t: Term): bigint | undefined => (isUnary(of, t) ? numeralValue(rightOf(t)) : undefined);
  return {
    valueOf(t) {
      if (!neg || !isUnary(neg, t)) return unsigned(t);
      const size = unsigned(rightOf(t));
      return size ? -size : undefined;
    },
    calculate(op, m, n) {
      const [head, raw] = op === "+" ? [sum.op(), literals.add] : [product.op(), literals.multiply];
      const result = compute(integers, op, m, n) as bigint;
      return named(literals, head, [spelled(literals, m), spelled(literals, n)], raw(m, n), result);
    },
  };
}

/** A unit, which `isUnit` equates with its literal. */
const asLiteral = (unit: Term, isUnit: Law): DerivedOperator => ({
  matches: (t) => aconv(t, unit),
  unfold: () => SYM(isUnit()),
});

/** The algebra of a user's structure. */
export function algebraFrom({ base, subtraction, power: ownPower, numerals }: Structure): Algebra {
  const { law, sum, product } = base;
  const counting = numerals ?? chosenCounting(base);
  const { of, ofZero, ofSuccessor } = counting;
  const ofOne = law(() =>
    trans(of(one()), ofSuccessor(zero()), sum.op(ofZero(), product.unit()), sum.leftUnit(product.unit())),
  );
  const counted = withUnits(base, ofZero, ofOne);
  const signed = "neg" in counted ? counted : undefined;
  const injected = injection(base, counting);
  const literals = signed ? signedLiterals(signed, injected) : unsignedLiterals(counted, injected);
  const powerLaws = ownPower ?? chosenPower(base);
  const powers = power(counted, { ...powerLaws, toZero: law((a) => TRANS(powerLaws.toZero(a), SYM(ofOne()))) });
  return {
    ...arithmeticOf(literals, of, signed?.neg),
    literals,
    steps: stepsFor(counted),
    power: powers,
    derived: [
      asLiteral(sum.unit(), ofZero),
      asLiteral(product.unit(), ofOne),
      ...(signed ? [prefixOperator(signed.neg, signed.minusOne)] : []),
      ...(subtraction ? [infixOperator(subtraction.op, subtraction.unfold)] : []),
      ...(numerals ? injectedOperators(injected, powers, counted) : []),
    ],
    notation: {
      constant: (value) => (numerals ? of(mkNumeral(value)) : spelledOut(base, value)),
      neg: signed?.neg,
      sub: subtraction?.op,
      power: ownPower?.op,
    },
  };
}
