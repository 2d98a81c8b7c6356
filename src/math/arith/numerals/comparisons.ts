// Every comparison of two different literals follows from `a < b`, which is proved by adding the gap between them.

import { mkBinary } from "../../../base/terms/terms.js";
import { ASSUME, EQ_MP, mkEq, PROVE_HYP, REFL, type Term, type Thm, TRANS } from "../../../kernel/index.js";
import { T } from "../../../rules/logic/connectives.js";
import { EQT_ELIM, EQT_INTRO } from "../../../rules/logic/propositional.js";
import { given, type Law, operation, refuted } from "../../define/equational.js";
import { incrementBits } from "../../theories/arithmetic/bits.js";
import {
  atLeastIsAtMost,
  atMostItself,
  greater,
  lessByGap,
  lessIsAtMost,
  lessThenAtMost,
  orderClash,
} from "../../theories/arithmetic/gaps.js";
import { bitsOf } from "../../theories/arithmetic/numerals.js";
import { ge, gt } from "../../theories/integer/constants.js";
import { clash, leRefl, ltByGap, ltIsLe, ltThenLe } from "../../theories/integer/order.js";
import { integers, type NumberType, naturals } from "../../theories/integer/syntax.js";
import { integerLiterals, type Literals, naturalLiterals, rawLiteral } from "./literals.js";

/** What comparing needs to know of a type's order. `&` stands for its injection, if it has one. */
interface OrderLaws {
  /** `a + &(SUC d) = b |- a < b` */
  readonly ltByGap: Law;
  /** `a <= a` */
  readonly leRefl: Law;
  /** `a < b |- a <= b` */
  readonly ltIsLe: Law;
  /** `a < b, b <= c |- a < c` */
  readonly ltThenLe: Law;
  /** `a <= b, b < a |- F` */
  readonly clash: Law;
  /** `(a >= b) = (b <= a)` */
  readonly geIsLe: (a: Term, b: Term) => Thm;
  /** `(a > b) = (b < a)` */
  readonly gtIsLt: (a: Term, b: Term) => Thm;
}

const RELATIONS = ["=", "<", "<=", ">", ">="] as const;

/** An operator that compares. */
export type Relation = (typeof RELATIONS)[number];

/** Whether an operator compares. */
export const isRelation = (op: string): op is Relation => (RELATIONS as readonly string[]).includes(op);

/** Proves an operation on the raw literals for some values equal to its result. */
export type Calculation = (a: bigint, b: bigint) => Thm;

/** One comparison of a type. Its theorems say `(a op b) = T` or `(a op b) = F`. */
export interface Comparison {
  readonly calculate: Calculation;
  /** Compares `a` with `c`, assuming `(a < b) = T` and `b <= c`. */
  readonly upwards: Law;
  /** Compares `c` with `a`, assuming the same. */
  readonly downwards: Law;
}

/** The comparisons of a type. */
export type Comparisons = Readonly<Record<Relation, Comparison>>;

/** How the left operand of a comparison stands to the right. */
type Standing = "below" | "same" | "above";

const OPPOSITE = { below: "above", same: "same", above: "below" } as const;

/** Settles `a op b`, assuming `a < b` or `b < a` unless they are the same. */
function verdict(numbers: NumberType, laws: OrderLaws, op: Relation, standing: Standing, a: Term, b: Term): Thm {
  const { leRefl, ltIsLe, clash } = laws;
  if (op === ">") return TRANS(laws.gtIsLt(a, b), verdict(numbers, laws, "<", OPPOSITE[standing], b, a));
  if (op === ">=") return TRANS(laws.geIsLe(a, b), verdict(numbers, laws, "<=", OPPOSITE[standing], b, a));
  const claim = op === "=" ? mkEq(a, b) : mkBinary(numbers.operator(op), a, b);
  if (op === "<=")
    return standing === "above"
      ? refuted(claim, clash(a, b))
      : EQT_INTRO(standing === "same" ? leRefl(a) : ltIsLe(a, b));
  if (op === "<") {
    if (standing === "below") return EQT_INTRO(ASSUME(claim));
    return refuted(claim, given(clash(b, a), standing === "same" ? leRefl(a) : ltIsLe(b, a)));
  }
  if (standing === "same") return EQT_INTRO(REFL(a));
  const le = operation(() => numbers.operator("<="));
  const [absurd, alike] =
    standing === "below" ? [clash(b, a), le(ASSUME(claim), a)] : [clash(a, b), le(a, ASSUME(claim))];
  return refuted(claim, given(absurd, EQ_MP(alike, leRefl(a))));
}

function comparisons(numbers: NumberType, literals: Literals, laws: OrderLaws): Comparisons {
  const { law, sum } = literals.semiring;
  const raw = (value: bigint): Term => rawLiteral(literals, value);
  const isBelow = (a: Term, b: Term): Thm => EQT_ELIM(ASSUME(mkEq(mkBinary(numbers.operator("<"), a, b), T)));
  const through = law((a, b, c) => given(laws.ltThenLe(a, b, c), isBelow(a, b)));

  function isLess(a: bigint, b: bigint): Thm {
    const d = bitsOf(b - a - 1n);
    const gap = TRANS(sum.op(raw(a), literals.signed(incrementBits(d), false)), literals.add(a, b - a));
    return PROVE_HYP(gap, laws.ltByGap(raw(a), raw(b), d));
  }

  function comparison(op: Relation): Comparison {
    const same = law((a) => verdict(numbers, laws, op, "same", a, a));
    const [below, above] = (["below", "above"] as const).map((standing) =>
      law((a, b) => verdict(numbers, laws, op, standing, a, b)),
    );
    return {
      calculate(a, b) {
        if (a === b) return same(raw(a));
        return a < b ? PROVE_HYP(isLess(a, b), below(raw(a), raw(b))) : PROVE_HYP(isLess(b, a), above(raw(a), raw(b)));
      },
      upwards: law((a, b, c) => PROVE_HYP(through(a, b, c), below(a, c))),
      downwards: law((a, b, c) => PROVE_HYP(through(a, b, c), above(c, a))),
    };
  }

  return Object.fromEntries(RELATIONS.map((op) => [op, comparison(op)])) as Comparisons;
}

/** The comparisons of `num`. */
export const naturalComparisons = comparisons(naturals, naturalLiterals, {
  ltByGap: lessByGap,
  leRefl: atMostItself,
  ltIsLe: lessIsAtMost,
  ltThenLe: lessThenAtMost,
  clash: orderClash,
  geIsLe: atLeastIsAtMost,
  gtIsLt: greater.unfold,
});

/** The comparisons of `int`. */
export const integerComparisons = comparisons(integers, integerLiterals, {
  ltByGap,
  leRefl,
  ltIsLe,
  ltThenLe,
  clash,
  geIsLe: ge.unfold,
  gtIsLt: gt.unfold,
});
