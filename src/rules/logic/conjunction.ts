import { checkedArray } from "../../base/control/arguments.js";
import { lemma } from "../../base/control/lemma.js";
import { destAbs, destEq, leftOperand, lhs, listMkAbs, rand, rhs } from "../../base/terms/terms.js";
import {
  ABS,
  ASSUME,
  BETA_CONV,
  boolType,
  concl,
  DEDUCT_ANTISYM_RULE,
  EQ_MP,
  failure,
  isEq,
  MK_COMB,
  mkAbs,
  mkComb,
  mkEq,
  PROVE_HYP,
  REFL,
  SYM,
  type Term,
  type Thm,
  TRANS,
  typeOf,
} from "../../kernel/index.js";
import { conjunction, destConj, isConj, mkConj, p, q, T, truth } from "./connectives.js";
import { AP_TERM, AP_THM, INST, RIGHT_BETA, unfold } from "./equality.js";

// Each rule instantiates a lemma in `p` and `q`. A rule with two premises takes one of them by `EQ_MP`:
// a second `PROVE_HYP` could discharge a hypothesis of the first premise.

/** The lemma `th` with `a` for `p` and `b` for `q`. */
export function withPQ(a: Term, b: Term, th: Thm): Thm {
  // biome-ignore format: one line reads better
  return INST([[p, a], [q, b]], th);
}

export function checkBoolean(t: Term, rule: string): Term {
  if (typeOf(t) === boolType) return t;
  throw failure(rule)`expected a boolean term, and got ${t}, of type ${typeOf(t)}`;
}

/** `|- T` */
export const TRUTH: () => Thm = lemma(() => EQ_MP(SYM(truth.theorem), REFL(mkAbs(p, p))));

/**
 * ```
 *  A |- p = T
 * ------------
 *    A |- p
 * ```
 */
export function EQT_ELIM(th: Thm): Thm {
  if (isEq(concl(th)) && rhs(concl(th)) === T) return EQ_MP(SYM(th), TRUTH());
  throw failure("EQT_ELIM")`expected a theorem |- p = T, and got ${th}`;
}

/** `|- p = (p = T)` */
const equalsTruth = lemma(() =>
  DEDUCT_ANTISYM_RULE(EQT_ELIM(ASSUME(mkEq(p, T))), DEDUCT_ANTISYM_RULE(ASSUME(p), TRUTH())),
);

/**
 * ```
 *    A |- p
 * ------------
 *  A |- p = T
 * ```
 */
export function EQT_INTRO(th: Thm): Thm {
  return EQ_MP(INST([[p, concl(th)]], equalsTruth()), th);
}

/** `p /\ q |- side`, by applying both sides of the definition to the function that picks `side`. */
function project(side: Term): Thm {
  const pairsAgree = EQ_MP(unfold(conjunction, p, q), ASSUME(mkConj(p, q)));
  const picked = AP_THM(pairsAgree, listMkAbs([p, q], side));
  const reduce = (applied: Term): Thm => {
    const opened = BETA_CONV(applied);
    const [first, second] = [leftOperand(rhs(concl(opened))), rand(rhs(concl(opened)))];
    return TRANS(opened, RIGHT_BETA(AP_THM(BETA_CONV(mkComb(rand(applied), first)), second)));
  };
  const [left, right] = destEq(concl(picked)).map(reduce);
  return EQT_ELIM(TRANS(TRANS(SYM(left), picked), right));
}

/** `p /\ q |- p` */
export const leftOfConjunction = lemma(() => project(p));
/** `p /\ q |- q` */
export const rightOfConjunction = lemma(() => project(q));

/** `p |- q = p /\ q` */
export const conjoinLeft = lemma(() => {
  const definition = unfold(conjunction, p, q);
  const [f] = destAbs(lhs(rhs(concl(definition))));
  const pairsAgree = ABS(f, MK_COMB(AP_TERM(f, EQT_INTRO(ASSUME(p))), EQT_INTRO(ASSUME(q))));
  return DEDUCT_ANTISYM_RULE(rightOfConjunction(), EQ_MP(SYM(definition), pairsAgree));
});

/**
 * ```
 *  A |- p    B |- q
 * ------------------
 *  A u B |- p /\ q
 * ```
 */
export function CONJ(a: Thm, b: Thm): Thm {
  return EQ_MP(PROVE_HYP(a, withPQ(concl(a), concl(b), conjoinLeft())), b);
}

/**
 * ```
 *  A |- p /\ q
 * -------------
 *    A |- p
 * ```
 */
export function CONJUNCT1(th: Thm): Thm {
  const [left, right] = destConj(concl(th), "CONJUNCT1");
  return PROVE_HYP(th, withPQ(left, right, leftOfConjunction()));
}

/**
 * ```
 *  A |- p /\ q
 * -------------
 *    A |- q
 * ```
 */
export function CONJUNCT2(th: Thm): Thm {
  const [left, right] = destConj(concl(th), "CONJUNCT2");
  return PROVE_HYP(th, withPQ(left, right, rightOfConjunction()));
}

/** `CONJUNCT1` and `CONJUNCT2` of a theorem. */
export function CONJ_PAIR(th: Thm): [Thm, Thm] {
  destConj(concl(th), "CONJ_PAIR");
  return [CONJUNCT1(th), CONJUNCT2(th)];
}

/** A theorem for each conjunct of the conclusion, from left to right, however they are grouped. */
export function CONJUNCTS(th: Thm): Thm[] {
  const found: Thm[] = [];
  const pending = [th];
  while (pending.length > 0) {
    const next = pending.pop() as Thm;
    if (isConj(concl(next))) pending.push(CONJUNCT2(next), CONJUNCT1(next));
    else found.push(next);
  }
  return found;
}

/** The conjunction of one or more theorems, grouped to the right. */
export function LIST_CONJ(theorems: readonly Thm[]): Thm {
  if (checkedArray(theorems, "theorems").length === 0) throw failure("LIST_CONJ")`expected at least one theorem`;
  return theorems.reduceRight((rest, th) => CONJ(th, rest));
}
