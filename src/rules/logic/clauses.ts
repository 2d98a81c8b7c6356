import { lemma } from "../../base/control/lemma.js";
import { rhs } from "../../base/terms/terms.js";
import {
  ASSUME,
  BETA_CONV,
  boolType,
  concl,
  DEDUCT_ANTISYM_RULE,
  mkAbs,
  mkComb,
  mkEq,
  mkVar,
  REFL,
  SYM,
  type Term,
  type Thm,
  TRANS,
} from "../../kernel/index.js";
import { CCONTR, SELECT_RULE } from "./classical.js";
import {
  alpha,
  beta,
  conditional,
  destSelect,
  F,
  mkConj,
  mkDisj,
  mkExists,
  mkForall,
  mkImp,
  mkNeg,
  T,
  x,
} from "./connectives.js";
import { unfold } from "./equality.js";
import {
  CONJ,
  CONJUNCT1,
  CONJUNCT2,
  CONTR,
  DISCH,
  DISJ_CASES,
  DISJ1,
  DISJ2,
  EQF_ELIM,
  EQF_INTRO,
  EQT_ELIM,
  EQT_INTRO,
  LIST_CONJ,
  MP,
  NOT_ELIM,
  NOT_INTRO,
  TRUTH,
  UNDISCH,
} from "./propositional.js";
import { CHOOSE, EXISTS, GEN, GENL, SPEC } from "./quantifiers.js";

// The basic rewrites.

const t = mkVar("t", boolType);
const [t1, t2] = [mkVar("t1", alpha), mkVar("t2", alpha)];

type Rule = (th: Thm) => Thm;

/** `|- a = b`, from a rule that derives `b` from `a`, and one that derives `a` again from `b`. */
function equivalence(a: Term, forth: Rule, back: Rule): Thm {
  const b = forth(ASSUME(a));
  return DEDUCT_ANTISYM_RULE(back(ASSUME(concl(b))), b);
}

/** `|- a = F`, from a rule that derives `F` from `a`. */
const refuted = (a: Term, forth: Rule): Thm => equivalence(a, forth, (th) => CONTR(a, th));

const forAllT = (...clauses: Thm[]): Thm => GEN(t, LIST_CONJ(clauses));

/** `|- !x. (x = x) = T` */
export const REFL_CLAUSE: () => Thm = lemma(() => GEN(x, EQT_INTRO(REFL(x))));

/** `|- !t. ((T = t) = t) /\ ((t = T) = t) /\ ((F = t) = ~t) /\ ((t = F) = ~t)` */
export const EQ_CLAUSES: () => Thm = lemma(() =>
  forAllT(
    equivalence(
      mkEq(T, t),
      (th) => EQT_ELIM(SYM(th)),
      (th) => SYM(EQT_INTRO(th)),
    ),
    equivalence(mkEq(t, T), EQT_ELIM, EQT_INTRO),
    equivalence(
      mkEq(F, t),
      (th) => EQF_ELIM(SYM(th)),
      (th) => SYM(EQF_INTRO(th)),
    ),
    equivalence(mkEq(t, F), EQF_ELIM, EQF_INTRO),
  ),
);

/** `|- (!t. ~~t = t) /\ (~T = F) /\ (~F = T)` */
export const NOT_CLAUSES: () => Thm = lemma(() => {
  const twice = equivalence(
    mkNeg(mkNeg(t)),
    (th) => CCONTR(t, UNDISCH(th)),
    (th) => NOT_INTRO(DISCH(mkNeg(t), MP(ASSUME(mkNeg(t)), th))),
  );
  return LIST_CONJ([
    GEN(t, twice),
    refuted(mkNeg(T), (th) => MP(th, TRUTH())),
    EQT_INTRO(NOT_INTRO(DISCH(F, ASSUME(F)))),
  ]);
});

/** `|- !t. (T /\ t = t) /\ (t /\ T = t) /\ (F /\ t = F) /\ (t /\ F = F) /\ (t /\ t = t)` */
export const AND_CLAUSES: () => Thm = lemma(() =>
  forAllT(
    equivalence(mkConj(T, t), CONJUNCT2, (th) => CONJ(TRUTH(), th)),
    equivalence(mkConj(t, T), CONJUNCT1, (th) => CONJ(th, TRUTH())),
    refuted(mkConj(F, t), CONJUNCT1),
    refuted(mkConj(t, F), CONJUNCT2),
    equivalence(mkConj(t, t), CONJUNCT1, (th) => CONJ(th, th)),
  ),
);

/** `|- !t. (T \/ t = T) /\ (t \/ T = T) /\ (F \/ t = t) /\ (t \/ F = t) /\ (t \/ t = t)` */
export const OR_CLAUSES: () => Thm = lemma(() => {
  const [given, absurd] = [ASSUME(t), CONTR(t, ASSUME(F))];
  return forAllT(
    EQT_INTRO(DISJ1(TRUTH(), t)),
    EQT_INTRO(DISJ2(t, TRUTH())),
    equivalence(
      mkDisj(F, t),
      (th) => DISJ_CASES(th, absurd, given),
      (th) => DISJ2(F, th),
    ),
    equivalence(
      mkDisj(t, F),
      (th) => DISJ_CASES(th, given, absurd),
      (th) => DISJ1(th, F),
    ),
    equivalence(
      mkDisj(t, t),
      (th) => DISJ_CASES(th, given, given),
      (th) => DISJ1(th, t),
    ),
  );
});

/** `|- !t. (T ==> t = t) /\ (t ==> T = T) /\ (F ==> t = T) /\ (t ==> t = T) /\ (t ==> F = ~t)` */
export const IMP_CLAUSES: () => Thm = lemma(() =>
  forAllT(
    equivalence(
      mkImp(T, t),
      (th) => MP(th, TRUTH()),
      (th) => DISCH(T, th),
    ),
    EQT_INTRO(DISCH(t, TRUTH())),
    EQT_INTRO(DISCH(F, CONTR(t, ASSUME(F)))),
    EQT_INTRO(DISCH(t, ASSUME(t))),
    equivalence(mkImp(t, F), NOT_INTRO, NOT_ELIM),
  ),
);

/** `|- !t1 t2. ((T => t1 | t2) = t1) /\ ((F => t1 | t2) = t2)` */
export const COND_CLAUSES: () => Thm = lemma(() => {
  const branch = (test: Term, value: Term, side: Rule): Thm => {
    const definition = unfold(conditional, test, t1, t2);
    const guarded = (guard: Term, result: Term): Thm => {
      const same = ASSUME(mkEq(test, guard));
      if (guard === test) return DISCH(concl(same), REFL(value));
      return DISCH(concl(same), CONTR(mkEq(value, result), EQT_ELIM(guard === T ? same : SYM(same))));
    };
    const exists = mkExists(...destSelect(rhs(concl(definition))));
    const chosen = SELECT_RULE(EXISTS(exists, value, CONJ(guarded(T, t1), guarded(F, t2))));
    return TRANS(definition, MP(side(chosen), REFL(test)));
  };
  return GENL([t1, t2], CONJ(branch(T, t1, CONJUNCT1), branch(F, t2, CONJUNCT2)));
});

/** `|- !t. (!x. t) = t` */
export const FORALL_SIMP: () => Thm = lemma(() =>
  forAllT(
    equivalence(
      mkForall(x, t),
      (th) => SPEC(x, th),
      (th) => GEN(x, th),
    ),
  ),
);

/** `|- !t. (?x. t) = t` */
export const EXISTS_SIMP: () => Thm = lemma(() =>
  forAllT(
    equivalence(
      mkExists(x, t),
      (th) => CHOOSE(x, th, ASSUME(t)),
      (th) => EXISTS(mkExists(x, t), x, th),
    ),
  ),
);

/** `|- !t1 t2. (\x. t1) t2 = t1` */
export const ABS_SIMP: () => Thm = lemma(() => {
  const ignored = mkVar("t2", beta);
  return GENL([t1, ignored], BETA_CONV(mkComb(mkAbs(mkVar("x", beta), t1), ignored)));
});
