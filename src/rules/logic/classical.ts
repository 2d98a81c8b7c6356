import { lemma } from "../../base/control/lemma.js";
import { destAbs, destComb, destEq, isComb, leftOperand, lhs, rand, rator } from "../../base/terms/terms.js";
import {
  ABS,
  ASSUME,
  BETA_CONV,
  boolType,
  concl,
  EQ_MP,
  failure,
  INST_TY_TERM,
  mkComb,
  mkConst,
  mkEq,
  mkVar,
  PROVE_HYP,
  REFL,
  SYM,
  type Term,
  type Thm,
  TRANS,
  typeArgs,
  typeOf,
  varFreeIn,
} from "../../kernel/index.js";
import { ETA_AX, SELECT_AX } from "./axioms.js";
import { checkBoolean, EQT_INTRO, TRUTH } from "./conjunction.js";
import {
  alpha,
  beta,
  destExists,
  destForall,
  existential,
  F,
  mkDisj,
  mkExists,
  mkImp,
  mkNeg,
  P,
  p,
  T,
  x,
} from "./connectives.js";
import { DISJ_CASES, DISJ1, DISJ2 } from "./disjunction.js";
import { AP_TERM, INST, unfold } from "./equality.js";
import { DISCH, MP, NOT_INTRO, UNDISCH } from "./implication.js";
import { CONTR, checkContradiction, EQF_INTRO } from "./negation.js";
import { EXISTS, GEN, MK_ABS, SPEC, SPEC_ALL, withPredicate } from "./quantifiers.js";

/** `|- (\x. t x) = t` */
const eta = lemma(() => SPEC_ALL(ETA_AX()));

/** `|- (\x. f x) = f`, where `x` is not free in `f`. */
export function ETA_CONV(abs: Term): Thm {
  const [v, body] = destAbs(abs, "ETA_CONV");
  if (!isComb(body) || rand(body) !== v || varFreeIn(v, rator(body))) {
    throw failure("ETA_CONV")`expected a term \\x. f x with x not free in f, and got ${abs}`;
  }
  const f = rator(body);
  const types = [alpha, beta].map((general, i) => [general, typeArgs(typeOf(f))[i]] as const);
  return TRANS(REFL(abs), INST_TY_TERM(types, [[mkVar("t", typeOf(f)), f]], eta()));
}

/**
 * ```
 *  A |- !x. f x = g x
 * --------------------  x is not free in f or g
 *      A |- f = g
 * ```
 */
export function EXT(th: Thm): Thm {
  destEq(destForall(concl(th), "EXT")[1], "EXT");
  const abstracted = MK_ABS(th);
  const [left, right] = destEq(concl(abstracted)).map(ETA_CONV);
  return TRANS(TRANS(SYM(left), abstracted), right);
}

/** `P x |- P ($@ P)` */
const choice = lemma(() => UNDISCH(SPEC_ALL(SELECT_AX())));

/**
 * ```
 *     A |- P x
 * ---------------
 *  A |- P ($@ P)
 * ```
 */
export function SELECT_INTRO(th: Thm): Thm {
  const [predicate, witness] = destComb(concl(th), "SELECT_INTRO");
  return PROVE_HYP(th, withPredicate(predicate, choice(), [x, witness]));
}

/** `$? P |- P ($@ P)` */
export const chosenWitness = lemma(() => {
  const something = EQ_MP(unfold(existential, P), ASSUME(mkComb(mkConst(existential.constant), P)));
  return MP(SPEC(concl(choice()), something), SPEC(P, SELECT_AX()));
});

/**
 * ```
 *      A |- ?x. p
 * -------------------
 *  A |- p[(@x. p)/x]
 * ```
 */
export function SELECT_RULE(th: Thm): Thm {
  destExists(concl(th), "SELECT_RULE");
  const applied = PROVE_HYP(th, withPredicate(rand(concl(th)), chosenWitness()));
  return EQ_MP(BETA_CONV(concl(applied)), applied);
}

const t = mkVar("t", boolType);

/**
 * `|- !t. t \/ ~t`, by Diaconescu's argument. Choose a truth value that is `T` unless `t` holds, and one
 * that is `F` unless `t` holds. If `t` holds they are chosen alike, so if they differ it does not.
 */
export const EXCLUDED_MIDDLE: () => Thm = lemma(() => {
  const unless = (value: Term): Term => mkDisj(mkEq(p, value), t);
  const chosen = (value: Term): Thm => SELECT_RULE(EXISTS(mkExists(p, unless(value)), value, DISJ1(REFL(value), t)));
  const [high, low] = [chosen(T), chosen(F)];
  const [isTrue, isFalse] = [high, low].map((th) => ASSUME(leftOperand(concl(th))));
  const anyway = (value: Term): Thm => EQT_INTRO(DISJ2(mkEq(p, value), ASSUME(t)));
  const alike = AP_TERM(rator(lhs(concl(isTrue))), ABS(p, TRANS(anyway(T), SYM(anyway(F)))));
  const absurd = EQ_MP(TRANS(TRANS(SYM(isTrue), alike), isFalse), TRUTH());
  const holds = DISJ1(ASSUME(t), mkNeg(t));
  const fails = DISJ2(t, NOT_INTRO(DISCH(t, absurd)));
  return GEN(t, DISJ_CASES(high, DISJ_CASES(low, fails, holds), holds));
});

/** `|- !t. (t = T) \/ (t = F)` */
export const BOOL_CASES_AX: () => Thm = lemma(() => {
  const [isTrue, isFalse] = [EQT_INTRO(ASSUME(t)), EQF_INTRO(ASSUME(mkNeg(t)))];
  return GEN(t, DISJ_CASES(SPEC(t, EXCLUDED_MIDDLE()), DISJ1(isTrue, concl(isFalse)), DISJ2(concl(isTrue), isFalse)));
});

/** `~p ==> F |- p` */
const byContradiction = lemma(() =>
  DISJ_CASES(SPEC(p, EXCLUDED_MIDDLE()), ASSUME(p), CONTR(p, UNDISCH(ASSUME(mkImp(mkNeg(p), F))))),
);

/**
 * ```
 *      A |- F
 * ---------------
 *  A - {~p} |- p
 * ```
 */
export function CCONTR(goal: Term, th: Thm): Thm {
  const refutation = DISCH(mkNeg(checkBoolean(goal, "CCONTR")), checkContradiction(th, "CCONTR"));
  return PROVE_HYP(refutation, INST([[p, goal]], byContradiction()));
}
