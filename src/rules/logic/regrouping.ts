// Rules that restate or combine implications, conjunctions and disjunctions.

import { lemma } from "../../base/control/lemma.js";
import { destEq } from "../../base/terms/terms.js";
import {
  ASSUME,
  boolType,
  concl,
  DEDUCT_ANTISYM_RULE,
  EQ_MP,
  failure,
  mkEq,
  mkVar,
  PROVE_HYP,
  SYM,
  type Term,
  type Thm,
} from "../../kernel/index.js";
import { EXCLUDED_MIDDLE } from "./classical.js";
import { CONJ, CONJ_PAIR, checkBoolean, withPQ } from "./conjunction.js";
import { destDisj, destImp, F, mkConj, mkDisj, mkImp, mkNeg, p, q, r } from "./connectives.js";
import { DISJ_CASES, DISJ1, DISJ2 } from "./disjunction.js";
import { instanceOf } from "./equality.js";
import { DISCH, MP, NOT_INTRO, UNDISCH } from "./implication.js";
import { CONTR } from "./negation.js";
import { SPEC } from "./quantifiers.js";

/** As `DISCH`, but gives `~p` for `p ==> F`. */
export const NEG_DISCH = (h: Term, th: Thm): Thm => (concl(th) === F ? NOT_INTRO(DISCH(h, th)) : DISCH(h, th));

/** The first `count - 1` conjuncts down the right of a conclusion, and what is left. */
export function CONJ_LIST(count: number, th: Thm): Thm[] {
  if (count < 1) throw failure("CONJ_LIST")`expected a count of 1 or more, and got ${count}`;
  const found: Thm[] = [];
  while (found.length < count - 1) {
    const [first, rest] = CONJ_PAIR(th);
    found.push(first);
    th = rest;
  }
  return [...found, th];
}

/** `p ==> (q = r) |- p /\ q = p /\ r` */
const conjoinedEquation = lemma(() => {
  const equation = UNDISCH(ASSUME(mkImp(p, mkEq(q, r))));
  const across = (from: Term, by: Thm): Thm => {
    const [guard, side] = CONJ_PAIR(ASSUME(mkConj(p, from)));
    return CONJ(guard, EQ_MP(PROVE_HYP(guard, by), side));
  };
  return DEDUCT_ANTISYM_RULE(across(r, SYM(equation)), across(q, equation));
});

/**
 * ```
 *         A |- q = r
 * ----------------------------
 *  A - {p} |- p /\ q = p /\ r
 * ```
 */
export function CONJ_DISCH(h: Term, th: Thm): Thm {
  const sides = destEq(concl(th), "CONJ_DISCH").map((side) => checkBoolean(side, "CONJ_DISCH"));
  return PROVE_HYP(DISCH(h, th), instanceOf(conjoinedEquation(), [p, q, r], [h, ...sides]));
}

const s = (): Term => mkVar("s", boolType);

/** `(p ==> r) /\ (q ==> s) |- p /\ q ==> r /\ s` */
const conjoinedImplications = lemma(() => {
  const [first, second] = CONJ_PAIR(ASSUME(mkConj(mkImp(p, r), mkImp(q, s()))));
  const [left, right] = CONJ_PAIR(ASSUME(mkConj(p, q)));
  return DISCH(mkConj(p, q), CONJ(MP(first, left), MP(second, right)));
});

/**
 * ```
 *  A |- p ==> r    B |- q ==> s
 * ------------------------------
 *   A u B |- p /\ q ==> r /\ s
 * ```
 */
export function IMP_CONJ(a: Thm, b: Thm): Thm {
  const parts = [a, b].flatMap((th) => destImp(concl(th), "IMP_CONJ"));
  return PROVE_HYP(CONJ(a, b), instanceOf(conjoinedImplications(), [p, r, q, s()], parts));
}

/** `p ==> q |- ~p \/ q` */
const implicationAsCases = lemma(() =>
  DISJ_CASES(SPEC(p, EXCLUDED_MIDDLE()), DISJ2(mkNeg(p), UNDISCH(ASSUME(mkImp(p, q)))), DISJ1(ASSUME(mkNeg(p)), q)),
);

/**
 * ```
 *  A |- p ==> q
 * --------------
 *  A |- ~p \/ q
 * ```
 */
export function IMP_ELIM(th: Thm): Thm {
  return PROVE_HYP(th, withPQ(...destImp(concl(th), "IMP_ELIM"), implicationAsCases()));
}

/** `p \/ q |- ~p ==> q` */
const casesAsImplication = lemma(() =>
  DISCH(mkNeg(p), DISJ_CASES(ASSUME(mkDisj(p, q)), CONTR(q, UNDISCH(ASSUME(mkNeg(p)))), ASSUME(q))),
);

/**
 * ```
 *   A |- p \/ q
 * ---------------
 *  A |- ~p ==> q
 * ```
 */
export function DISJ_IMP(th: Thm): Thm {
  return PROVE_HYP(th, withPQ(...destDisj(concl(th), "DISJ_IMP"), casesAsImplication()));
}

/**
 * ```
 *  A |- p \/ q    B u {p} |- r    C u {q} |- s
 * ---------------------------------------------
 *              A u B u C |- r \/ s
 * ```
 */
export function DISJ_CASES_UNION(cases: Thm, ifLeft: Thm, ifRight: Thm): Thm {
  return DISJ_CASES(cases, DISJ1(ifLeft, concl(ifRight)), DISJ2(concl(ifLeft), ifRight));
}
