// One raw literal is proved to be below another by adding the gap between them.

import { mkBinary, rand, rator } from "../../../base/terms/terms.js";
import {
  ASSUME,
  concl,
  DEDUCT_ANTISYM_RULE,
  EQ_MP,
  mkEq,
  REFL,
  SYM,
  type Term,
  type Thm,
} from "../../../kernel/index.js";
import { conjuncts, F } from "../../../rules/logic/connectives.js";
import { AP_TERM } from "../../../rules/logic/equality.js";
import { CONTR, EQT_INTRO, LIST_CONJ, MP } from "../../../rules/logic/propositional.js";
import { SPECL } from "../../../rules/logic/quantifiers.js";
import { given, type Law, trans } from "../../define/equational.js";
import { incrementBits } from "../../theories/arithmetic/bits.js";
import { apart } from "../../theories/arithmetic/conversions.js";
import { bitsOf } from "../../theories/arithmetic/numerals.js";
import { GREATER, GREATER_EQ, LESS_EQ_ANTISYM } from "../../theories/arithmetic/order.js";
import { LESS_ADD_SUC, LESS_EQ_ADD } from "../../theories/arithmetic/sums.js";
import { ge, gt, le } from "../../theories/integer/constants.js";
import { clash, leByGap, leRefl, ltByGap } from "../../theories/integer/order.js";
import { intLaw, intType } from "../../theories/integer/pairs.js";
import { integers, type NumberType, naturals, type Operator } from "../../theories/integer/syntax.js";
import { numLaw, numType } from "../../theories/num/peano.js";
import { integerLiterals, type Literals, naturalLiterals, rawLiteral } from "./literals.js";

/** What comparing needs to know of a type's order. `&` stands for its injection, if it has one. */
interface OrderLaws {
  /** `a + &d = b |- a <= b` */
  readonly leByGap: Law;
  /** `a + &(SUC d) = b |- a < b` */
  readonly ltByGap: Law;
  /** `a + &(SUC d) = b, a = b |- F` */
  readonly apart: Law;
  /** `a <= b, b < a |- F` */
  readonly clash: Law;
  /** `(a >= b) = (b <= a)` */
  readonly geIsLe: (a: Term, b: Term) => Thm;
  /** `(a > b) = (b < a)` */
  readonly gtIsLt: (a: Term, b: Term) => Thm;
}

/** Proves an operation on the raw literals for some values equal to its result. */
export type Calculation = (a: bigint, b: bigint) => Thm;

/** Each comparison of raw literals, as `|- (a < b) = T` or `|- (a < b) = F`. */
export type Comparisons = Readonly<Record<"=" | "<" | "<=" | ">" | ">=", Calculation>>;

/** `|- claim = F`, from `claim |- F`. */
const refuted = (claim: Term, absurd: Thm): Thm => DEDUCT_ANTISYM_RULE(CONTR(claim, ASSUME(F)), absurd);

function comparisons(numbers: NumberType, literals: Literals, laws: OrderLaws): Comparisons {
  const raw = (value: bigint): Term => rawLiteral(literals, value);
  const claim = (op: Operator, a: bigint, b: bigint): Term => mkBinary(numbers.operator(op), raw(a), raw(b));

  const atMost = (a: bigint, b: bigint): Thm =>
    given(laws.leByGap(raw(a), raw(b), bitsOf(b - a)), literals.add(a, b - a));
  const byPositiveGap = (law: Law, a: bigint, b: bigint): Thm => {
    const less = bitsOf(b - a - 1n);
    const gap = literals.semiring.sum.op(raw(a), literals.signed(incrementBits(less), false));
    return given(law(raw(a), raw(b), less), trans(gap, literals.add(a, b - a)));
  };
  const below = (a: bigint, b: bigint): Thm => byPositiveGap(laws.ltByGap, a, b);

  const le: Calculation = (a, b) =>
    a <= b ? EQT_INTRO(atMost(a, b)) : refuted(claim("<=", a, b), given(laws.clash(raw(a), raw(b)), below(b, a)));
  const lt: Calculation = (a, b) =>
    a < b ? EQT_INTRO(below(a, b)) : refuted(claim("<", a, b), given(laws.clash(raw(b), raw(a)), atMost(b, a)));
  const eq: Calculation = (a, b) => {
    if (a === b) return EQT_INTRO(REFL(raw(a)));
    const equation = mkEq(raw(a), raw(b));
    if (a < b) return refuted(equation, byPositiveGap(laws.apart, a, b));
    return refuted(equation, given(byPositiveGap(laws.apart, b, a), SYM(ASSUME(equation))));
  };
  return {
    "=": eq,
    "<": lt,
    "<=": le,
    ">": (a, b) => trans(laws.gtIsLt(raw(a), raw(b)), lt(b, a)),
    ">=": (a, b) => trans(laws.geIsLe(raw(a), raw(b)), le(b, a)),
  };
}

/** Makes `a + gap = b |- a R b` of `|- !m n. m R (m + gap)`. */
const byGap = (fact: () => Thm): Law =>
  numLaw((a, b, d) => {
    const th = SPECL([a, d], fact());
    return EQ_MP(AP_TERM(rator(concl(th)), ASSUME(mkEq(rand(concl(th)), b))), th);
  });

/** The comparisons of `num`. */
export const naturalComparisons = comparisons(naturals, naturalLiterals, {
  leByGap: byGap(LESS_EQ_ADD),
  ltByGap: byGap(LESS_ADD_SUC),
  apart,
  clash: numLaw((a, b) => {
    const never = SPECL([b, a], LESS_EQ_ANTISYM());
    return MP(never, LIST_CONJ(conjuncts(rand(concl(never))).map(ASSUME)));
  }),
  geIsLe: numLaw((a, b) => SPECL([a, b], GREATER_EQ())),
  gtIsLt: numLaw((a, b) => SPECL([a, b], GREATER())),
});

/** The comparisons of `int`. */
export const integerComparisons = comparisons(integers, integerLiterals, {
  leByGap,
  ltByGap,
  apart: intLaw(
    (a, b, d) => given(clash(b, a), ltByGap(a, b, d), EQ_MP(le(ASSUME(mkEq(a, b)), a), leRefl(a))),
    intType,
    intType,
    numType,
  ),
  clash,
  geIsLe: ge.unfold,
  gtIsLt: gt.unfold,
});
