import { lemma } from "../../../base/control/lemma.js";
import { genvar, isComb, rand, rator } from "../../../base/terms/terms.js";
import {
  ASSUME,
  BETA_CONV,
  type Constant,
  concl,
  constantOf,
  DEDUCT_ANTISYM_RULE,
  equality,
  funOp,
  headOf,
  INST_TY_TERM,
  mkAbs,
  mkComb,
  mkConst,
  mkEq,
  mkVar,
  SYM,
  type Term,
  type Thm,
  TRANS,
  type Type,
  typeArgs,
  typeOf,
} from "../../../kernel/index.js";
import { ETA_CONV, EXCLUDED_MIDDLE, EXT, SELECT_INTRO } from "../../../rules/logic/classical.js";
import { COND_CLAUSES } from "../../../rules/logic/clauses.js";
import {
  alpha,
  conditional,
  conjunction,
  destCond,
  disjunction,
  existential,
  implication,
  mkForall,
  mkNeg,
  negation,
  P,
  p,
  select,
  uniqueExistential,
  universal,
  x,
  y,
} from "../../../rules/logic/connectives.js";
import { AP_TERM, AP_THM, INST, unfold } from "../../../rules/logic/equality.js";
import {
  CONJ,
  CONJ_PAIR,
  DISCH,
  DISJ_CASES,
  DISJ1,
  DISJ2,
  EQF_INTRO,
  EQT_INTRO,
} from "../../../rules/logic/propositional.js";
import { GEN, SPEC, SPECL, withPredicate } from "../../../rules/logic/quantifiers.js";

// What the translation needs to know of the logic's own constants, beyond the connectives and `!` and `?`.

/** How many arguments each of the logic's functions takes. */
const ARITIES = new Map<Constant | undefined, number>([
  [negation.constant, 1],
  [conjunction.constant, 2],
  [disjunction.constant, 2],
  [implication.constant, 2],
  [universal.constant, 1],
  [existential.constant, 1],
  [uniqueExistential.constant, 1],
  [conditional.constant, 3],
  [equality, 2],
  [select, 1],
]);

/** The number of arguments that `head` takes, if it is one of the logic's own functions, and otherwise zero. */
export const logicalArity = (head: Term): number => ARITIES.get(constantOf(head)) ?? 0;

/** Whether a type is that of a function. */
export const isFunctionType = (type: Type): boolean => headOf(type) === funOp;

/** A new variable that `f` can be applied to. */
export const argumentFor = (f: Term): Term => genvar(typeArgs(typeOf(f))[0]);

/** `|- f = (\x. f x)` */
export function etaExpansion(f: Term): Thm {
  const v = argumentFor(f);
  return SYM(ETA_CONV(mkAbs(v, mkComb(f, v))));
}

/** `|- (\x. t) u a1 ... an = t[u/x] a1 ... an` */
export function headReduction(t: Term): Thm {
  const args: Term[] = [];
  for (; isComb(rator(t)); t = rator(t)) args.push(rand(t));
  return args.reduceRight((th, arg) => AP_THM(th, arg), BETA_CONV(t));
}

const uniqueness = lemma(() => unfold(uniqueExistential, P));

/** An equation that takes `?!`, or a quantifier that is not followed by an abstraction, closer to `!x.` and `?x.` */
export function quantifierExpansion(t: Term): Thm {
  if (constantOf(rator(t)) === uniqueExistential.constant) return withPredicate(rand(t), uniqueness());
  return AP_TERM(rator(t), etaExpansion(rand(t)));
}

/** `|- (f = g) = (!x. f x = g x)` */
export function extensionality(f: Term, g: Term): Thm {
  const v = argumentFor(f);
  const pointwise = ASSUME(mkForall(v, mkEq(mkComb(f, v), mkComb(g, v))));
  return DEDUCT_ANTISYM_RULE(EXT(pointwise), GEN(v, AP_THM(ASSUME(mkEq(f, g)), v)));
}

/** `|- P x ==> P ($@ P)`, for a variable `x` */
export const choice = (predicate: Term, v: Term): Thm =>
  DISCH(mkComb(predicate, v), SELECT_INTRO(ASSUME(mkComb(predicate, v))));

const isTrue = (): Thm => EQT_INTRO(ASSUME(p));
const isFalse = (): Thm => EQF_INTRO(ASSUME(mkNeg(p)));

/** `|- (p ==> a) /\ (p \/ b)`, from `p |- a` and `~p |- b`. */
function byCases(ifTrue: Thm, ifFalse: Thm): Thm {
  const otherwise = DISJ_CASES(SPEC(p, EXCLUDED_MIDDLE()), DISJ1(ASSUME(p), concl(ifFalse)), DISJ2(p, ifFalse));
  return CONJ(DISCH(p, ifTrue), otherwise);
}

const bivalence = lemma(() => byCases(isTrue(), isFalse()));

/** `|- (b ==> (b = T)) /\ (b \/ (b = F))` */
export const truthValue = (b: Term): Thm => INST([[p, b]], bivalence());

const branching = lemma(() => {
  const [first, second] = CONJ_PAIR(SPECL([x, y], COND_CLAUSES()));
  const tested = (test: Thm): Thm => AP_THM(AP_THM(AP_TERM(mkConst(conditional.constant), test), x), y);
  return byCases(TRANS(tested(isTrue()), first), TRANS(tested(isFalse()), second));
});

/** `|- (c ==> (t = a)) /\ (c \/ (t = b))`, where `t` is `c => a | b` */
export function branches(t: Term): Thm {
  const [test, a, b] = destCond(t);
  const type = typeOf(a);
  const pairs = [
    [p, test],
    [mkVar("x", type), a],
    [mkVar("y", type), b],
  ] as const;
  return INST_TY_TERM([[alpha, type]], pairs, branching());
}
