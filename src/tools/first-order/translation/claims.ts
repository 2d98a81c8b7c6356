import { lemma } from "../../../base/control/lemma.js";
import { lhs, rand, rator, rhs } from "../../../base/terms/terms.js";
import {
  ASSUME,
  BETA_CONV,
  concl,
  DEDUCT_ANTISYM_RULE,
  EQ_MP,
  leftOf,
  mkComb,
  mkConst,
  mkEq,
  mkFunType,
  PROVE_HYP,
  SYM,
  type Term,
  type Thm,
  TRANS,
  typeOf,
} from "../../../kernel/index.js";
import { CCONTR, ETA_CONV, SELECT_RULE } from "../../../rules/logic/classical.js";
import {
  existential,
  isForall,
  mkExists,
  mkForall,
  mkNeg,
  mkSelect,
  NOT,
  P,
  p,
  select,
  universal,
  x,
} from "../../../rules/logic/connectives.js";
import { AP_TERM, INST, instanceOf } from "../../../rules/logic/equality.js";
import { DISCH, MP, NOT_INTRO } from "../../../rules/logic/propositional.js";
import { EXISTS, GEN, SPEC, withPredicate } from "../../../rules/logic/quantifiers.js";
import { OPERANDS, type Rule } from "../../taut/gates.js";
import { type Form, lemmaFor } from "../../taut/sequents.js";

// To claim that a formula has a value is to assert `t` or `~t`. The denial of one claim is the other.

/** The claim that `t` has this value. */
export const claim = (t: Term, value: boolean): Term => (value ? t : mkNeg(t));

/** From `|- t = u`, the equation between the claims that `t` and that `u` have a value. */
export const claimsAlike = (equation: Thm, value: boolean): Thm => (value ? equation : AP_TERM(NOT, equation));

/** From `|- t = u` and the denial that `u` has a value, the same denial for `t`. */
export const deniedBefore = (equation: Thm, value: boolean, denial: Thm): Thm =>
  EQ_MP(SYM(claimsAlike(equation, !value)), denial);

const clash = lemma(() => MP(ASSUME(mkNeg(p)), ASSUME(p)));

/** `t, ~t |- F` */
export const contradiction = (t: Term): Thm => INST([[p, t]], clash());

/** A rule of a connective, at these operands. */
export function ruleAt(rule: Rule, form: Form, operands: readonly Term[]): Thm {
  const unnegated = operands.map(() => false);
  return instanceOf(lemmaFor(rule, form, unnegated), OPERANDS, operands);
}

const Px = mkComb(P, x);

/** `|- (!x. P x) = $! P`, or the same for `?` */
const contracted = (quantified: Term): Thm => AP_TERM(rator(quantified), ETA_CONV(rand(quantified)));

/** `$! P |- P t` */
const instance = (t: Term): Thm =>
  SPEC(t, EQ_MP(SYM(contracted(mkForall(x, Px))), ASSUME(mkComb(mkConst(universal.constant), P))));

/** `P t |- $? P` */
const witness = (t: Term): Thm => EQ_MP(contracted(mkExists(x, Px)), EXISTS(mkExists(x, Px), t, ASSUME(mkComb(P, t))));

/** `~P x |- ~($! P)` */
const counterInstance = lemma(() =>
  NOT_INTRO(DISCH(mkComb(mkConst(universal.constant), P), MP(ASSUME(mkNeg(Px)), instance(x)))),
);
const someWitness = lemma(() => witness(x));

/** The denial that `!x. p` is true or `?x. p` is false, from the same denial for `p[v/x]`. */
export function deniedByInstance(quantified: Term, v: Term, denial: Thm): Thm {
  const value = isForall(quantified);
  const applied = deniedBefore(BETA_CONV(mkComb(rand(quantified), v)), value, denial);
  return PROVE_HYP(applied, withPredicate(rand(quantified), value ? counterInstance() : someWitness(), [x, v]));
}

/** The element that decides `!x. p` or `?x. p`: a counterexample or a witness, if there is one. */
export function decidingElement(quantified: Term): Term {
  const predicate = rand(quantified);
  const v = leftOf(predicate);
  if (isForall(quantified)) return mkSelect(v, mkNeg(mkComb(predicate, v)));
  return mkComb(mkConst(select, mkFunType(typeOf(predicate), typeOf(v))), predicate);
}

/** `x = c |- q = P x`, from `|- q = P c`. */
const throughVariable = (th: Thm): Thm => TRANS(th, AP_TERM(P, SYM(ASSUME(mkEq(x, rand(rhs(concl(th))))))));

/** `x = (@x. ~P x) |- $! P = P x` */
const counterexample = lemma(() => {
  const chosen = SELECT_RULE(EXISTS(mkExists(x, mkNeg(Px)), x, ASSUME(mkNeg(Px))));
  const holds = ASSUME(rand(concl(chosen)));
  const always = EQ_MP(contracted(mkForall(x, Px)), GEN(x, CCONTR(Px, MP(chosen, holds))));
  return throughVariable(DEDUCT_ANTISYM_RULE(always, instance(rand(concl(holds)))));
});

/** `x = $@ P |- $? P = P x` */
const example = lemma(() => {
  const some = EQ_MP(SYM(contracted(mkExists(x, Px))), ASSUME(mkComb(mkConst(existential.constant), P)));
  const chosen = mkComb(mkConst(select), P);
  const holds = EQ_MP(AP_TERM(P, contracted(mkSelect(x, Px))), SELECT_RULE(some));
  return throughVariable(DEDUCT_ANTISYM_RULE(witness(chosen), holds));
});

/** `|- (!x. p) = p[s/x]` or the same for `?`, from `|- s = c`, where `c` is the deciding element. */
export function skolemization(quantified: Term, definition: Thm): Thm {
  const [predicate, skolem] = [rand(quantified), lhs(concl(definition))];
  const law = withPredicate(predicate, isForall(quantified) ? counterexample() : example(), [x, skolem]);
  return TRANS(PROVE_HYP(definition, law), BETA_CONV(mkComb(predicate, skolem)));
}
