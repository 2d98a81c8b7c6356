import { SYM, type Term } from "../../kernel/index.js";
import { PURE_REWRITE_RULE, REWRITE_RULE } from "../../rules/conv/index.js";
import { CONJ_PAIR, CONJUNCT2 } from "../../rules/logic/propositional.js";
import { GEN_ALL, SPEC } from "../../rules/logic/quantifiers.js";
import {
  ASM_REWRITE_TAC,
  ASSUME_TAC,
  BETA_TAC,
  DISCH_THEN,
  EQ_TAC,
  EXISTS_TAC,
  GEN_TAC,
  MAP_EVERY,
  MATCH_ACCEPT_TAC,
  PURE_REWRITE_TAC,
  REPEAT,
  REWRITE_TAC,
  STRIP_ASSUME_TAC,
  STRIP_TAC,
  SUBST1_TAC,
  type Tactic,
  THENL,
} from "../../rules/tactics/index.js";
import { Script } from "../define/script.js";
import { INDUCT_THEN } from "../define/structural/induct-then.js";
import { proveRecFnExists, REC_EXISTS_TAC } from "../define/structural/recursive-function.js";
import { withUniqueness } from "../define/structural/uniqueness.js";
import { bijectionsOf } from "../define/subtype.js";
import { UNFOLD_TAC } from "../define/unfold.js";
import { combinScript, o_THM } from "./combin.js";
import { EQ_EXT, existsEqual, SELECT_REFL } from "./logic/equality.js";
import { typeDefinitionOf } from "./logic/new-type.js";

// A value of a sum is represented by a relation on a truth value, for the side, and a value of each type.

export const sumScript = new Script("sum", [combinScript]);
const { term, theorem, lemma, definition, specification, stated } = sumScript;

export const IS_SUM_REP = definition("IS_SUM_REP")`
  !f. IS_SUM_REP f = (?(v1:*) (v2:**). (f = (\b x y. (x = v1) /\ b)) \/ (f = (\b x y. (y = v2) /\ ~b)))`;

const BY_WITNESSES = (): Tactic[] => [
  PURE_REWRITE_TAC([IS_SUM_REP()]),
  MAP_EVERY(EXISTS_TAC, [term`v1:*`, term`v2:**`]),
  REWRITE_TAC(),
];
const isLeft = lemma`IS_SUM_REP (\b (x:*) (y:**). (x = v1) /\ b)`(BY_WITNESSES);
const isRight = lemma`IS_SUM_REP (\b (x:*) (y:**). (y = v2) /\ ~b)`(BY_WITNESSES);

export const sumType = sumScript.subtype({ type: "sum", abs: "ABS_sum", rep: "REP_sum" }, isLeft);

export const sum_TY_DEF = stated("definition")`?rep:* + ** -> bool -> * -> ** -> bool. TYPE_DEFINITION IS_SUM_REP rep`(
  () => typeDefinitionOf(sumType()),
);

export const sum_ISO_DEF = stated("definition")`
  (!a:* + **. ABS_sum(REP_sum a) = a) /\
  (!r. IS_SUM_REP r = (REP_sum(ABS_sum r :* + **) = r))`(() => bijectionsOf(sumType()));

export const INL_DEF = definition("INL")`!e:*. INL e = ABS_sum(\b x (y:**). (x = e) /\ b)`;

export const INR_DEF = definition("INR")`!e:**. INR e = ABS_sum(\b (x:*) y. (y = e) /\ ~b)`;

/** Not one of HOL88's theorems, so no theory lists it. */
export const sumInduction = lemma`!P. (!x:*. P(INL x)) /\ (!y:**. P(INR y)) ==> (!s. P s)`(() => {
  const [absRep, repAbs] = CONJ_PAIR(sum_ISO_DEF());
  const represents = REWRITE_RULE([absRep, IS_SUM_REP()], SPEC(term`REP_sum (s:* + **)`, repAbs));
  return [
    PURE_REWRITE_TAC([INL_DEF(), INR_DEF()]),
    REPEAT(STRIP_TAC),
    SUBST1_TAC(SYM(SPEC(term`s:* + **`, absRep))),
    STRIP_ASSUME_TAC(represents),
    ASM_REWRITE_TAC(),
  ];
});

const existence = lemma`?h. (!x:*. h(INL x) = f x :***) /\ (!x:**. h(INR x) = g x)`(() => [
  EXISTS_TAC(term`
    \s:* + **. ((?x y. REP_sum s T x y) => f(@x. REP_sum s T x ARB) | g(@y. REP_sum s F ARB y)) :***`),
  BETA_TAC,
  UNFOLD_TAC(
    INL_DEF(),
    INR_DEF(),
    ...[isLeft(), isRight()].map((th) => PURE_REWRITE_RULE([CONJUNCT2(sum_ISO_DEF())], th)),
  ),
  REWRITE_TAC([existsEqual(), SELECT_REFL()]),
]);

export const sum_Axiom = theorem`!(f:*->***) (g:**->***). ?! h. (!x. h(INL x) = f x) /\ (!x. h(INR x) = g x)`(() =>
  GEN_ALL(withUniqueness(sumInduction(), existence())),
);

const extensionality = lemma`!f g:*->**. (f = g) = (!x. f x = g x)`(() => [
  REPEAT(GEN_TAC),
  THENL(EQ_TAC, [DISCH_THEN((th) => REWRITE_TAC([th])), MATCH_ACCEPT_TAC(EQ_EXT())]),
]);

export const sum_axiom = theorem`!(f:*->***) (g:**->***). ?! h. (h o INL = f) /\ (h o INR = g)`(() =>
  REWRITE_TAC([extensionality(), o_THM(), sum_Axiom()]),
);

/** Proves `?f. claims`, where each claim says that `f` holds or does not hold for one side. */
const BY_SIDE = (equations: Term): Tactic[] => [
  STRIP_ASSUME_TAC(proveRecFnExists(sum_Axiom(), equations)),
  EXISTS_TAC(term`f:* + ** -> bool`),
  ASM_REWRITE_TAC(),
];

export const ISL = specification("ISL")`(!x:*. ISL(INL x)) /\ (!y:**. ~ISL(INR y))`(() =>
  BY_SIDE(term`(f(INL (x:*)) = T) /\ (f(INR (y:**)) = F)`),
);

export const ISR = specification("ISR")`(!x:**. ISR(INR x)) /\ (!y:*. ~ISR(INL y))`(() =>
  BY_SIDE(term`(f(INL (x:*)) = F) /\ (f(INR (y:**)) = T)`),
);

export const OUTL = specification("OUTL")`!x. OUTL(INL x :* + **) = x`(() => REC_EXISTS_TAC(sum_Axiom()));

export const OUTR = specification("OUTR")`!x. OUTR(INR x :* + **) = x`(() => REC_EXISTS_TAC(sum_Axiom()));

const BY_CASES = (): Tactic[] => [INDUCT_THEN(sumInduction(), ASSUME_TAC), REWRITE_TAC([ISL(), ISR(), OUTL(), OUTR()])];

export const ISL_OR_ISR = theorem`!x:* + **. ISL x \/ ISR x`(BY_CASES);

export const INL = theorem`!x:* + **. ISL x ==> (INL(OUTL x) = x)`(BY_CASES);

export const INR = theorem`!x:* + **. ISR x ==> (INR(OUTR x) = x)`(BY_CASES);
