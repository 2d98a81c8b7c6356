import { destAbs, leftOperand, operatorOf, rand } from "../../../base/terms/terms.js";
import {
  ABS,
  ASSUME,
  BETA_CONV,
  EQ_MP,
  mkAbs,
  mkComb,
  mkConst,
  mkEq,
  mkFunType,
  mkVar,
  REFL,
  SYM,
  type Term,
  type Thm,
  type Type,
  typeOf,
} from "../../../kernel/index.js";
import { REDEPTH_CONV } from "../../../rules/conv/depth.js";
import { GSYM, PURE_REWRITE_CONV } from "../../../rules/conv/index.js";
import { ETA_AX } from "../../../rules/logic/axioms.js";
import { EXT } from "../../../rules/logic/classical.js";
import { alpha, conditional, destForall, mkCond, mkForall } from "../../../rules/logic/connectives.js";
import { AP_TERM, MK_BINARY } from "../../../rules/logic/equality.js";
import { CONJ_PAIR, CONJUNCT1, DISCH, EQT_INTRO, MP } from "../../../rules/logic/propositional.js";
import { GEN, GEN_ALL, SPEC } from "../../../rules/logic/quantifiers.js";
import { ASSUME_TAC, BETA_TAC, CONV_TAC, EXISTS_TAC, REWRITE_TAC, type Tactic } from "../../../rules/tactics/index.js";
import { PURE_ASM_REWRITE_TAC } from "../../../rules/tactics/rewriting.js";
import { arbitrary, forSome, witnessed } from "../../define/choice.js";
import { branch, defined, given, leftSide, operation, refuted, rightSide, trans } from "../../define/equational.js";
import { Script } from "../../define/script.js";
import { proveCasesThm } from "../../define/structural/cases.js";
import { proveConstructorsDistinct, proveConstructorsOneOne } from "../../define/structural/constructors.js";
import { INDUCT_THEN } from "../../define/structural/induct-then.js";
import { REC_EXISTS_TAC } from "../../define/structural/recursive-function.js";
import { withUniqueness } from "../../define/structural/uniqueness.js";
import { absOfRep, bijectionsOf, isRepresentation, repOfAbs } from "../../define/subtype.js";
import { numeralScript } from "../arithmetic/numerals.js";
import { subtractionScript } from "../arithmetic/subtraction.js";
import { combinScript } from "../combin.js";
import { typeDefinitionOf } from "../logic/new-type.js";
import { less, lessSuccessors, notLessZero, PRE, pre, preOfSuc, zeroIsLess } from "../num/less.js";
import { induct, NOT_SUC, numLaw, numType, suc, sucIsNotZero, zero } from "../num/peano.js";
import { RECURSIVE_FN_TAC } from "../num/recursion.js";
import { mkPair } from "../pair/syntax.js";
import { FST, PAIR, pairScript, SND } from "../pair/theorems.js";

// A list is represented by its length, and a sequence that has one fixed value from there on.

export const listScript = new Script("list", [combinScript, pairScript, numeralScript, subtractionScript]);
const { term, theorem, lemma, definition, stated } = listScript;

export const IS_list_REP = definition("IS_list_REP")`
  !r. IS_list_REP r = (?(f:num->*) n. r = (\m. (m < n => f m | (@x. T))),n)`;

const [isRep, abs, rep, nil, cons] = ["IS_list_REP", "ABS_list", "REP_list", "NIL", "CONS"].map((name) =>
  defined(() => listScript.constant(name)),
);

const sequenceType = (): Type => mkFunType(numType(), alpha);
const number = (name: string): Term => mkVar(name, numType());
const sequence = (name: string): Term => mkVar(name, sequenceType());
const sequenceOf = (value: (m: Term) => Term): Term => mkAbs(number("m"), value(number("m")));

/** The first `n` values of `f`, and then the fixed one. */
const padded = (f: Term, n: Term): Term => sequenceOf((m) => mkCond(less(m, n), mkComb(f, m), arbitrary(alpha)));
const start = (f: Term, n: Term): Term => mkPair(padded(f, n), n);

/** `|- IS_list_REP start`. It needs no law of arithmetic, since every mention of a list waits for it. */
const isStart = numLaw((f, n) => {
  const folded = SYM(isRep.unfold(start(f, n)));
  return EQ_MP(folded, witnessed(leftSide(folded), [f, n], REFL(start(f, n))));
}, sequenceType);

export const listType = listScript.subtype({ type: "list", abs: "ABS_list", rep: "REP_list" }, () =>
  isStart(sequence("f"), number("n")),
);

export const list_TY_DEF = stated("definition")`?rep:(*)list -> (num -> *) # num. TYPE_DEFINITION IS_list_REP rep`(() =>
  typeDefinitionOf(listType()),
);

export const list_ISO_DEF = stated("definition")`
  (!a:(*)list. ABS_list(REP_list a) = a) /\
  (!r. IS_list_REP r = (REP_list(ABS_list r :(*)list) = r))`(() => bijectionsOf(listType()));

export const NIL_DEF = definition("NIL")`NIL = ABS_list((\n. @e:*. T),0)`;

export const CONS_DEF = definition("CONS")`
  !(h:*) t. CONS h t = ABS_list((\m. ((m = 0) => h | FST(REP_list t)(PRE m))),SUC(SND(REP_list t)))`;

/** Every list is the start of some sequence, so `prove` is given `|- REP_list l = start`. */
function asStart(l: Term, prove: (isStart: Thm, f: Term, n: Term) => Thm): Thm {
  const [f, n] = [sequence("f"), number("n")];
  const some = mkEq(rep(l), start(f, n));
  return given(
    forSome([f, n], some, prove(ASSUME(some), f, n)),
    EQ_MP(isRep.unfold(rep(l)), isRepresentation(listType(), l)),
  );
}

/** `|- ABS_list start = []`, for the length 0. */
const emptyStart = numLaw((f) => {
  const [m, value] = destAbs(padded(f, zero()));
  const fixed = ABS(m, branch(REFL(value), refuted(less(m, zero()), notLessZero(m))));
  return trans(abs(MK_BINARY(operatorOf(start(f, zero())), fixed, REFL(zero()))), SYM(nil.unfold()));
}, sequenceType);

const prefixed = (h: Term, f: Term): Term => sequenceOf((m) => mkCond(mkEq(m, zero()), h, mkComb(f, pre(m))));

/** `|- prefixed 0 = h` */
const prefixedFirst = (h: Term, f: Term): Thm =>
  branch(BETA_CONV(mkComb(prefixed(h, f), zero())), EQT_INTRO(REFL(zero())));

/** `|- prefixed (SUC k) = f k` */
const prefixedLater = numLaw(
  (h, f, k) =>
    trans(
      branch(BETA_CONV(mkComb(prefixed(h, f), suc(k))), refuted(mkEq(suc(k), zero()), sucIsNotZero(k))),
      AP_TERM(f, preOfSuc(k)),
    ),
  () => alpha,
  sequenceType,
);

/** Assuming `g 0 = h`, `!k. g(SUC k) = f k` and `REP_list t = start f n`: what represents `CONS h t` is a start of `g`. */
const longerStart = numLaw(
  (g, f, h, t, n) => {
    const [before, after, m] = [prefixed(h, padded(f, n)), padded(g, suc(n)), number("m")];
    const first = trans(
      branch(BETA_CONV(mkComb(after, zero())), EQT_INTRO(zeroIsLess(n))),
      ASSUME(mkEq(mkComb(g, zero()), h)),
    );
    const shifts = ASSUME(mkForall(m, mkEq(mkComb(g, suc(m)), mkComb(f, m))));
    const cond = operation(() => mkConst(conditional.constant));
    const later = (k: Term): Thm =>
      trans(
        prefixedLater(h, padded(f, n), k),
        BETA_CONV(mkComb(padded(f, n), k)),
        SYM(trans(BETA_CONV(mkComb(after, suc(k))), cond(lessSuccessors(k, n), SPEC(k, shifts), arbitrary(alpha)))),
      );
    const same = induct(
      m,
      mkEq(mkComb(before, m), mkComb(after, m)),
      trans(prefixedFirst(h, padded(f, n)), SYM(first)),
      (_, k) => later(k),
    );
    const known = PURE_REWRITE_CONV([ASSUME(mkEq(rep(t), start(f, n))), FST(), SND()])(
      rand(rightSide(cons.unfold(h, t))),
    );
    return trans(known, MK_BINARY(operatorOf(rightSide(known)), EXT(GEN(m, same)), REFL(suc(n))));
  },
  sequenceType,
  sequenceType,
  () => alpha,
  () => typeOf(nil()),
);

export const list_INDUCT = theorem`!P. P[] /\ (!t. P t ==> (!h:*. P(CONS h t))) ==> (!l. P l)`((statement) => {
  const [property, implication] = destForall(statement);
  const [P, premises, g, l] = [
    operation(() => property),
    leftOperand(implication),
    sequence("g"),
    mkVar("l", typeOf(nil())),
  ];
  const [ofNil, ofCons] = CONJ_PAIR(ASSUME(premises));
  const step = (hypothesis: Thm, k: Term): Thm => {
    const [h, f] = [mkComb(g, zero()), sequenceOf((m) => mkComb(g, suc(m)))];
    const t = abs(start(f, k));
    const shifts = GEN(number("m"), SYM(BETA_CONV(mkComb(f, number("m")))));
    const longer = given(longerStart(g, f, h, t, k), REFL(h), shifts, repOfAbs(listType(), isStart(f, k)));
    return GEN(g, EQ_MP(P(trans(cons.unfold(h, t), abs(longer))), SPEC(h, MP(SPEC(t, ofCons), SPEC(f, hypothesis)))));
  };
  const holds = asStart(l, (same, f, n) => {
    const ofStarts = induct(n, mkForall(g, P(abs(start(g, n)))), GEN(g, EQ_MP(P(SYM(emptyStart(g))), ofNil)), step);
    return EQ_MP(P(trans(abs(SYM(same)), absOfRep(listType(), l))), SPEC(f, ofStarts));
  });
  return GEN(property, DISCH(premises, GEN(l, holds)));
});

/** `|- REP_list (CONS h t) = prefixed h (FST(REP_list t)), SUC(SND(REP_list t))` */
function repOfCons(h: Term, t: Term): Thm {
  const represents = asStart(t, (_, f, n) => {
    const [g, m] = [prefixed(h, f), number("m")];
    const longer = given(longerStart(g, f, h, t, n), prefixedFirst(h, f), GEN(m, prefixedLater(h, f, m)));
    return EQ_MP(isRep(SYM(longer)), isStart(g, suc(n)));
  });
  return trans(rep(cons.unfold(h, t)), repOfAbs(listType(), represents));
}

/** A function on lists is a function on their representations, by recursion on the length. */
const recursion = lemma`?fn. (fn[] = x:**) /\ (!(h:*) t. fn(CONS h t) = f(fn t)h t)`(() => {
  const [h, t, s] = [mkVar("h", alpha), mkVar("t", typeOf(nil())), sequence("s")];
  const repOfNil = trans(rep(SYM(emptyStart(s))), repOfAbs(listType(), isStart(s, zero())));
  return [
    RECURSIVE_FN_TAC(
      term`\s:num->*. x:**`,
      term`\row n s. f (row (\m. s(SUC m)) :**) (s 0 :*) (ABS_list((\m. s(SUC m)),n)) :**`,
    ),
    EXISTS_TAC(term`\l:(*)list. fn (SND(REP_list l)) (FST(REP_list l)) :**`),
    BETA_TAC,
    PURE_ASM_REWRITE_TAC([repOfNil, repOfCons(h, t), FST(), SND()]),
    CONV_TAC(REDEPTH_CONV(BETA_CONV)),
    REWRITE_TAC([NOT_SUC(), PRE(), ETA_AX(), PAIR(), CONJUNCT1(list_ISO_DEF())]),
  ];
});

export const list_Axiom = theorem`!(x:**) f. ?! fn. (fn[] = x) /\ (!(h:*) t. fn(CONS h t) = f(fn t)h t)`(() =>
  GEN_ALL(withUniqueness(list_INDUCT(), recursion())),
);

export const list_CASES = theorem`!l. (l = []) \/ (?t (h:*). l = CONS h t)`(() => proveCasesThm(list_INDUCT()));

export const CONS_11 = theorem`!(h:*) t h' t'. (CONS h t = CONS h' t') = (h = h') /\ (t = t')`(() =>
  proveConstructorsOneOne(list_Axiom()),
);

export const NOT_NIL_CONS = theorem`!(h:*) t. ~([] = CONS h t)`(() => proveConstructorsDistinct(list_Axiom()));

export const NOT_CONS_NIL = theorem`!(h:*) t. ~(CONS h t = [])`(() => GSYM(NOT_NIL_CONS()));

/** Proves that a function's equations for `[]` and `CONS` have a solution. */
export const BY_LIST_RECURSION = (): Tactic => REC_EXISTS_TAC(list_Axiom());

/**
 * ```
 *                  A ?- !l. p
 * =============================================
 *  A ?- p[[]/l]    A, p ?- !h. p[CONS h l/l]
 * ```
 */
export const LIST_INDUCT_TAC: Tactic = (goal) => INDUCT_THEN(list_INDUCT(), ASSUME_TAC)(goal);
