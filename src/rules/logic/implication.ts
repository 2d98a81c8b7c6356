import { lemma } from "../../base/control/lemma.js";
import { destEq, leftOperand, rand } from "../../base/terms/terms.js";
import {
  ASSUME,
  aconv,
  concl,
  DEDUCT_ANTISYM_RULE,
  EQ_MP,
  failure,
  hyp,
  mkEq,
  PROVE_HYP,
  SYM,
  type Term,
  type Thm,
} from "../../kernel/index.js";
import { CONJUNCT2, checkBoolean, conjoinLeft, leftOfConjunction, withPQ } from "./conjunction.js";
import { destImp, destNeg, F, implication, isImp, isNeg, mkImp, negation, p, q } from "./connectives.js";
import { ADD_ASSUM, INST, unfold } from "./equality.js";

/** `|- (p /\ q = p) = (p ==> q)` */
const foldImplication = lemma(() => SYM(unfold(implication, p, q)));

/**
 * ```
 *        A |- q
 * --------------------
 *  A - {p} |- p ==> q
 * ```
 */
export function DISCH(antecedent: Term, th: Thm): Thm {
  const instance = (of: Thm): Thm => withPQ(antecedent, concl(th), of);
  checkBoolean(antecedent, "DISCH");
  const both = EQ_MP(instance(conjoinLeft()), th);
  return EQ_MP(instance(foldImplication()), DEDUCT_ANTISYM_RULE(both, instance(leftOfConjunction())));
}

/** Discharges every hypothesis. They become antecedents in canonical order. */
export function DISCH_ALL(th: Thm): Thm {
  return hyp(th).reduceRight((result, h) => DISCH(h, result), th);
}

/** `p |- (p ==> q) = q` */
const detach = lemma(() => {
  const absorbs = EQ_MP(unfold(implication, p, q), ASSUME(mkImp(p, q)));
  return DEDUCT_ANTISYM_RULE(DISCH(p, ASSUME(q)), CONJUNCT2(EQ_MP(SYM(absorbs), ASSUME(p))));
});

/** `|- ~p = (p ==> F)` */
const unfoldNegation = lemma(() => unfold(negation, p));

/**
 * ```
 *     A |- ~p
 * --------------
 *  A |- p ==> F
 * ```
 */
export function NOT_ELIM(th: Thm): Thm {
  return EQ_MP(INST([[p, destNeg(concl(th), "NOT_ELIM")]], unfoldNegation()), th);
}

/**
 * ```
 *  A |- p ==> F
 * --------------
 *     A |- ~p
 * ```
 */
export function NOT_INTRO(th: Thm): Thm {
  if (!isImp(concl(th)) || rand(concl(th)) !== F) {
    throw failure("NOT_INTRO")`expected a theorem |- p ==> F, and got ${th}`;
  }
  return EQ_MP(SYM(INST([[p, leftOperand(concl(th))]], unfoldNegation())), th);
}

/** The two sides of an implication, where `~p` counts as `p ==> F`. */
export const destImpOrNeg = (t: Term, rule: string): [Term, Term] => (isNeg(t) ? [rand(t), F] : destImp(t, rule));

/**
 * Modus ponens. `~p` counts as `p ==> F`.
 * ```
 *  A |- p ==> q    B |- p
 * ------------------------
 *        A u B |- q
 * ```
 */
export function MP(imp: Thm, th: Thm): Thm {
  const [antecedent, consequent] = destImpOrNeg(concl(imp), "MP");
  if (!aconv(antecedent, concl(th))) throw failure("MP")`expected a proof of ${antecedent}, and got ${th}`;
  return EQ_MP(PROVE_HYP(th, withPQ(antecedent, consequent, detach())), isNeg(concl(imp)) ? NOT_ELIM(imp) : imp);
}

/**
 * `~p` counts as `p ==> F`.
 * ```
 *  A |- p ==> q
 * --------------
 *  A u {p} |- q
 * ```
 */
export function UNDISCH(th: Thm): Thm {
  return MP(th, ASSUME(destImpOrNeg(concl(th), "UNDISCH")[0]));
}

/** Moves every antecedent into the hypotheses. */
export function UNDISCH_ALL(th: Thm): Thm {
  while (isImp(concl(th))) th = UNDISCH(th);
  return th;
}

/**
 * ```
 *  A |- p ==> q    B |- q ==> r
 * ------------------------------
 *        A u B |- p ==> r
 * ```
 */
export function IMP_TRANS(a: Thm, b: Thm): Thm {
  const [first, middle] = destImpOrNeg(concl(a), "IMP_TRANS");
  const [next] = destImpOrNeg(concl(b), "IMP_TRANS");
  if (!aconv(middle, next)) throw failure("IMP_TRANS")`the middle terms differ: ${middle} and ${next}`;
  const chained = DISCH(first, MP(b, UNDISCH(a)));
  return [a, b].some((th) => hyp(th).some((h) => aconv(h, first))) ? ADD_ASSUM(first, chained) : chained;
}

/** `p ==> q |- (q ==> p) = (p = q)` */
const antisymmetry = lemma(() => {
  const [forth, back] = [mkImp(p, q), mkImp(q, p)].map((imp) => UNDISCH(ASSUME(imp)));
  return DEDUCT_ANTISYM_RULE(EQ_IMP_RULE(ASSUME(mkEq(p, q)))[1], DEDUCT_ANTISYM_RULE(back, forth));
});

/**
 * ```
 *  A |- p ==> q    B |- q ==> p
 * ------------------------------
 *         A u B |- p = q
 * ```
 */
export function IMP_ANTISYM_RULE(forth: Thm, back: Thm): Thm {
  const [a, b] = destImp(concl(forth), "IMP_ANTISYM_RULE");
  if (!aconv(concl(back), mkImp(b, a))) {
    throw failure("IMP_ANTISYM_RULE")`expected a proof of ${mkImp(b, a)}, and got ${back}`;
  }
  return EQ_MP(PROVE_HYP(forth, withPQ(a, b, antisymmetry())), back);
}

/** `p = q |- p ==> q` */
const equalityImplies = lemma(() => DISCH(p, EQ_MP(ASSUME(mkEq(p, q)), ASSUME(p))));

/**
 * ```
 *           A |- p = q
 * ------------------------------
 *  A |- p ==> q    A |- q ==> p
 * ```
 */
export function EQ_IMP_RULE(th: Thm): [forth: Thm, back: Thm] {
  const [a, b] = destEq(concl(th), "EQ_IMP_RULE");
  checkBoolean(a, "EQ_IMP_RULE");
  return [PROVE_HYP(th, withPQ(a, b, equalityImplies())), PROVE_HYP(SYM(th), withPQ(b, a, equalityImplies()))];
}
