import { lemma } from "../../base/control/lemma.js";
import { lhs, rhs } from "../../base/terms/terms.js";
import {
  ASSUME,
  concl,
  DEDUCT_ANTISYM_RULE,
  EQ_MP,
  failure,
  isEq,
  mkEq,
  PROVE_HYP,
  SYM,
  type Term,
  type Thm,
} from "../../kernel/index.js";
import { checkBoolean, withPQ } from "./conjunction.js";
import { destImp, destNeg, F, falsity, mkImp, mkNeg, p, q } from "./connectives.js";
import { INST } from "./equality.js";
import { DISCH, MP, NOT_INTRO, UNDISCH } from "./implication.js";
import { SPEC } from "./quantifiers.js";

/** `F |- p` */
const explosion = lemma(() => SPEC(p, EQ_MP(falsity.theorem, ASSUME(F))));

export function checkContradiction(th: Thm, rule: string): Thm {
  if (concl(th) === F) return th;
  throw failure(rule)`expected a proof of F, and got ${th}`;
}

/**
 * ```
 *  A |- F
 * --------
 *  A |- p
 * ```
 */
export function CONTR(t: Term, th: Thm): Thm {
  return PROVE_HYP(checkContradiction(th, "CONTR"), INST([[p, checkBoolean(t, "CONTR")]], explosion()));
}

/** `|- ~p = (p = F)` */
const equalsFalsity = lemma(() => {
  const negated = NOT_INTRO(DISCH(p, EQ_MP(ASSUME(mkEq(p, F)), ASSUME(p))));
  return DEDUCT_ANTISYM_RULE(negated, DEDUCT_ANTISYM_RULE(explosion(), UNDISCH(ASSUME(mkNeg(p)))));
});

/**
 * ```
 *   A |- ~p
 * ------------
 *  A |- p = F
 * ```
 */
export function EQF_INTRO(th: Thm): Thm {
  return EQ_MP(INST([[p, destNeg(concl(th), "EQF_INTRO")]], equalsFalsity()), th);
}

/**
 * ```
 *  A |- p = F
 * ------------
 *   A |- ~p
 * ```
 */
export function EQF_ELIM(th: Thm): Thm {
  if (!isEq(concl(th)) || rhs(concl(th)) !== F) throw failure("EQF_ELIM")`expected a theorem |- p = F, and got ${th}`;
  return EQ_MP(SYM(INST([[p, lhs(concl(th))]], equalsFalsity())), th);
}

/** `p ==> q |- ~q ==> ~p` */
const contraposition = lemma(() =>
  DISCH(mkNeg(q), NOT_INTRO(DISCH(p, MP(ASSUME(mkNeg(q)), UNDISCH(ASSUME(mkImp(p, q))))))),
);

/**
 * ```
 *   A |- p ==> q
 * ----------------
 *  A |- ~q ==> ~p
 * ```
 */
export function CONTRAPOS(th: Thm): Thm {
  const [antecedent, consequent] = destImp(concl(th), "CONTRAPOS");
  return PROVE_HYP(th, withPQ(antecedent, consequent, contraposition()));
}
