import { lemma } from "../../../base/control/lemma.js";
import { rand } from "../../../base/terms/terms.js";
import {
  ASSUME,
  boolType,
  type ConstDefinition,
  concl,
  defineConst,
  EQ_MP,
  mkAbs,
  mkEq,
  mkFunType,
  mkType,
  mkVar,
  REFL,
  SYM,
  type Term,
  type Thm,
  type Type,
} from "../../../kernel/index.js";
import { INFINITY_AX, indType, oneToOne, onto } from "../../../rules/logic/axioms.js";
import { CCONTR } from "../../../rules/logic/classical.js";
import { alpha, beta, mkConj, mkExists, mkForall, mkImp, mkNeg, NOT } from "../../../rules/logic/connectives.js";
import { AP_TERM, AP_THM, INST, INST_TYPE, RIGHT_BETA } from "../../../rules/logic/equality.js";
import {
  CONJ,
  CONJ_PAIR,
  CONJUNCT2,
  DISCH,
  DISCH_ALL,
  MP,
  NOT_INTRO,
  UNDISCH,
} from "../../../rules/logic/propositional.js";
import { EXISTS, GEN, SPEC, SPEC_VAR, SPECL } from "../../../rules/logic/quantifiers.js";
import { satisfied } from "../../define/choice.js";
import { type DefinedOperation, defined, given, lawsAbout, operation, trans } from "../../define/equational.js";
import { afterStep, atStart, byLeast, type InductiveStep } from "../../define/least.js";
import { Script } from "../../define/script.js";
import { absOfRep, bijectionsOf, isRepresentation, repOfAbs } from "../../define/subtype.js";
import { basicScript } from "../logic/bijections.js";
import { typeDefinitionOf } from "../logic/new-type.js";

// The numbers are the individuals reached from one that is no successor, by the function of INFINITY_AX.

export const numScript = new Script("num", [basicScript]);
const { theorem, definition, stated } = numScript;

const named = (name: string): DefinedOperation => defined(() => numScript.constant(name));
const [sucRep, zeroRep, isNumber, abs, rep] = ["SUC_REP", "ZERO_REP", "IS_NUM_REP", "ABS_num", "REP_num"].map(named);

/** The term `0`, and the operation `SUC`. */
export const [zero, suc] = ["0", "SUC"].map(named);

export const SUC_REP_DEF = definition("SUC_REP")`SUC_REP = (@f:ind->ind. ONE_ONE f /\ ~ONTO f)`;

export const ZERO_REP_DEF = definition("ZERO_REP")`ZERO_REP = (@x. !y. ~(x = SUC_REP y))`;

export const IS_NUM_REP = definition("IS_NUM_REP")`
  !m. IS_NUM_REP m = (!P. P ZERO_REP /\ (!n. P n ==> P(SUC_REP n)) ==> P m)`;

const zeroIsNumber = lemma(() => atStart(isNumber.unfold(zeroRep())));

export const num = numScript.subtype({ type: "num", abs: "ABS_num", rep: "REP_num" }, zeroIsNumber);

/** The type `num`. */
export const numType = (): Type => mkType(num().op);

/** Makes a law about natural numbers. */
export const numLaw = lawsAbout(numType);

export const num_TY_DEF = stated("definition")`?rep:num->ind. TYPE_DEFINITION IS_NUM_REP rep`(() =>
  typeDefinitionOf(num()),
);

export const num_ISO_DEF = stated("definition")`
  (!a. ABS_num(REP_num a) = a) /\ (!r. IS_NUM_REP r = (REP_num(ABS_num r) = r))`(() => bijectionsOf(num()));

const zeroDefinition = lemma(() => defineConst("0", abs(zeroRep())));
numScript.addConstant("0", () => zeroDefinition().constant);

export const ZERO_DEF = stated("definition")`0 = ABS_num ZERO_REP`(() => zeroDefinition().theorem);

export const SUC_DEF = definition("SUC")`!m. SUC m = ABS_num(SUC_REP(REP_num m))`;

const indLaw = lawsAbout(() => indType);

/** `|- !x1 x2. (SUC_REP x1 = SUC_REP x2) ==> (x1 = x2)`, and `|- ~(!y. ?x. y = SUC_REP x)` */
const successorFunction = lemma(() => {
  const [injective, notOnto] = CONJ_PAIR(satisfied([{ theorem: sucRep.unfold() }], INFINITY_AX()));
  const types = [alpha, beta].map((type) => [type, indType] as const);
  const meaning = ({ theorem }: ConstDefinition): Thm => RIGHT_BETA(AP_THM(INST_TYPE(types, theorem), sucRep()));
  return { injective: EQ_MP(meaning(oneToOne), injective), notOnto: EQ_MP(AP_TERM(NOT, meaning(onto)), notOnto) };
});

/** `|- !y. ~(ZERO_REP = SUC_REP y)` */
const zeroIsNoSuccessor = lemma(() => {
  const [x, y] = ["x", "y"].map((name) => mkVar(name, indType));
  const follows = mkEq(x, sucRep(y));
  const isSuccessor = mkExists(y, follows);
  const someIsNot = mkExists(x, mkForall(y, mkNeg(follows)));
  const isNot = GEN(
    y,
    NOT_INTRO(DISCH(follows, MP(ASSUME(mkNeg(isSuccessor)), EXISTS(isSuccessor, y, ASSUME(follows))))),
  );
  const allAre = GEN(x, CCONTR(isSuccessor, MP(ASSUME(mkNeg(someIsNot)), EXISTS(someIsNot, x, isNot))));
  return satisfied([{ theorem: zeroRep.unfold() }], CCONTR(someIsNot, MP(successorFunction().notOnto, allAre)));
});

/** `IS_NUM_REP i |- IS_NUM_REP(SUC_REP i)` */
const successorIsNumber = indLaw((i) => afterStep(isNumber.unfold(i), isNumber.unfold(sucRep(i)), i));

/** `REP_num(SUC n) = SUC_REP(REP_num n)` */
const repOfSuc = numLaw((n) =>
  trans(rep(suc.unfold(n)), repOfAbs(num(), given(successorIsNumber(rep(n)), isRepresentation(num(), n)))),
);

/** `SUC n = 0 |- F` */
export const sucIsNotZero = numLaw((n) => {
  const repOfZero = trans(rep(zero.unfold()), repOfAbs(num(), zeroIsNumber()));
  const represented = trans(SYM(repOfSuc(n)), rep(ASSUME(mkEq(suc(n), zero()))), repOfZero);
  return MP(SPEC(rep(n), zeroIsNoSuccessor()), SYM(represented));
});

/** `SUC m = SUC n |- m = n` */
export const sucCancels = numLaw((m, n) => {
  const represented = trans(SYM(repOfSuc(m)), rep(ASSUME(mkEq(suc(m), suc(n)))), repOfSuc(n));
  const alike = MP(SPECL([rep(m), rep(n)], successorFunction().injective), represented);
  return trans(SYM(absOfRep(num(), m)), abs(alike), absOfRep(num(), n));
});

/** `!P. P 0 /\ (!n. P n ==> P(SUC n)) ==> P m`, since each individual that is a number represents one with `P`. */
const reached = numLaw((m) => {
  // No text can spell the variable of the step, so it is free in no hypothesis of a proof that uses this.
  const [i, n] = [mkVar("i", indType), mkVar("n%", numType())];
  const P = operation(() => mkVar("P", mkFunType(numType(), boolType)));
  const closure = mkConj(P(zero()), mkForall(n, mkImp(P(n), P(suc(n)))));
  const [atZero, kept] = CONJ_PAIR(ASSUME(closure));
  const step = (hypothesis: Thm, j: Term): Thm => {
    const [isOne, holds] = CONJ_PAIR(hypothesis);
    const next = trans(suc.unfold(abs(j)), abs(sucRep(repOfAbs(num(), isOne))));
    return CONJ(given(successorIsNumber(j), isOne), EQ_MP(P(next), MP(SPEC(abs(j), kept), holds)));
  };
  const least = EQ_MP(isNumber.unfold(rep(m)), isRepresentation(num(), m));
  const base = CONJ(zeroIsNumber(), EQ_MP(P(zero.unfold()), atZero));
  const both = byLeast(least, mkAbs(i, mkConj(isNumber(i), P(abs(i)))), base, step);
  return GEN(P(), DISCH(closure, EQ_MP(P(absOfRep(num(), m)), CONJUNCT2(both))));
});

/** Proves `claim` by induction on its variable `n`. */
export const induct = (n: Term, claim: Term, base: Thm, step: InductiveStep): Thm =>
  byLeast(reached(n), mkAbs(n, claim), base, step);

/** Proves a claim in two cases: from `|- n = 0`, and from `|- n = SUC k`. */
export function zeroOrSuccessor(n: Term, ifZero: (isZero: Thm) => Thm, ifSuccessor: (isSuc: Thm, k: Term) => Thm): Thm {
  const v = mkVar("v%", numType());
  const base = DISCH(mkEq(n, zero()), ifZero(ASSUME(mkEq(n, zero()))));
  const either = induct(v, mkImp(mkEq(n, v), rand(concl(base))), base, (_, k) =>
    DISCH(mkEq(n, suc(k)), ifSuccessor(ASSUME(mkEq(n, suc(k))), k)),
  );
  return MP(INST([[v, n]], either), REFL(n));
}

export const NOT_SUC = theorem`!n. ~(SUC n = 0)`(numLaw((n) => NOT_INTRO(DISCH_ALL(sucIsNotZero(n)))).closed);

export const INV_SUC = theorem`!m n. (SUC m = SUC n) ==> (m = n)`(numLaw((m, n) => DISCH_ALL(sucCancels(m, n))).closed);

export const INDUCTION = theorem`!P. P 0 /\ (!n. P n ==> P(SUC n)) ==> (!n. P n)`(() => {
  const m = mkVar("m", numType());
  const [P, rule] = SPEC_VAR(reached(m));
  return GEN(P, DISCH_ALL(GEN(m, UNDISCH(rule))));
});
