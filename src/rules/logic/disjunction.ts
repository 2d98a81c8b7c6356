import { lemma } from "../../base/control/lemma.js";
import { ASSUME, aconv, concl, EQ_MP, failure, PROVE_HYP, SYM, type Term, type Thm } from "../../kernel/index.js";
import { checkBoolean, withPQ } from "./conjunction.js";
import { destDisj, disjunction, mkDisj, mkImp, p, q, r } from "./connectives.js";
import { instanceOf, unfold } from "./equality.js";
import { DISCH, MP, UNDISCH } from "./implication.js";
import { GEN, SPEC } from "./quantifiers.js";

function inject(side: Term): Thm {
  const follows = DISCH(mkImp(p, r), DISCH(mkImp(q, r), UNDISCH(ASSUME(mkImp(side, r)))));
  return EQ_MP(SYM(unfold(disjunction, p, q)), GEN(r, follows));
}

/** `p |- p \/ q` */
export const leftIntoDisjunction = lemma(() => inject(p));
/** `q |- p \/ q` */
export const rightIntoDisjunction = lemma(() => inject(q));

/**
 * ```
 *    A |- p
 * -------------
 *  A |- p \/ q
 * ```
 */
export function DISJ1(th: Thm, right: Term): Thm {
  return PROVE_HYP(th, withPQ(concl(th), checkBoolean(right, "DISJ1"), leftIntoDisjunction()));
}

/**
 * ```
 *    A |- q
 * -------------
 *  A |- p \/ q
 * ```
 */
export function DISJ2(left: Term, th: Thm): Thm {
  return PROVE_HYP(th, withPQ(checkBoolean(left, "DISJ2"), concl(th), rightIntoDisjunction()));
}

/** `p \/ q |- (p ==> r) ==> (q ==> r) ==> r` */
const byCases = lemma(() => SPEC(r, EQ_MP(unfold(disjunction, p, q), ASSUME(mkDisj(p, q)))));

/**
 * ```
 *  A |- p \/ q    B |- r    C |- r
 * ---------------------------------
 *  A u (B - {p}) u (C - {q}) |- r
 * ```
 */
export function DISJ_CASES(th: Thm, ifLeft: Thm, ifRight: Thm): Thm {
  const [left, right] = destDisj(concl(th), "DISJ_CASES");
  if (!aconv(concl(ifLeft), concl(ifRight))) {
    throw failure("DISJ_CASES")`the cases have different conclusions: ${concl(ifLeft)} and ${concl(ifRight)}`;
  }
  const cases = PROVE_HYP(th, instanceOf(byCases(), [p, q, r], [left, right, concl(ifLeft)]));
  return MP(MP(cases, DISCH(left, ifLeft)), DISCH(right, ifRight));
}
