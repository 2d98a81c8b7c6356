import { SYM } from "../../../kernel/index.js";
import { BETA_RULE, GSYM, REWR_CONV, REWRITE_RULE, SUBS } from "../../../rules/conv/index.js";
import { ETA_AX } from "../../../rules/logic/axioms.js";
import { CONJ_PAIR, CONJUNCT1, CONJUNCT2 } from "../../../rules/logic/propositional.js";
import { GEN_ALL, SPEC, SPEC_ALL, SPECL } from "../../../rules/logic/quantifiers.js";
import {
  ACCEPT_TAC,
  AP_TERM_TAC,
  ASM_REWRITE_TAC,
  ASSUME_TAC,
  BETA_TAC,
  CONV_TAC,
  EXISTS_TAC,
  FIRST_ASSUM,
  GEN_TAC,
  MAP_EVERY,
  MATCH_MP_TAC,
  POP_ASSUM,
  REFL_TAC,
  REPEAT,
  REWRITE_TAC,
  SPEC_TAC,
  STRIP_ASSUME_TAC,
  STRIP_TAC,
  STRUCT_CASES_TAC,
  type Tactic,
  THEN,
  THENL,
} from "../../../rules/tactics/index.js";
import { Script } from "../../define/script.js";
import { proveCasesThm } from "../../define/structural/cases.js";
import { proveConstructorsDistinct, proveConstructorsOneOne } from "../../define/structural/constructors.js";
import { INDUCT_THEN } from "../../define/structural/induct-then.js";
import { proveRecFnExists, REC_EXISTS_TAC } from "../../define/structural/recursive-function.js";
import { withUniqueness } from "../../define/structural/uniqueness.js";
import { bijectionsOf } from "../../define/subtype.js";
import { numeralScript } from "../arithmetic/numerals.js";
import { subtractionScript } from "../arithmetic/subtraction.js";
import { combinScript } from "../combin.js";
import { EQ_EXT } from "../logic/equality.js";
import { typeDefinitionOf } from "../logic/new-type.js";
import { INDUCT_TAC } from "../num/induction.js";
import { lessRules, NOT_LESS_0, PRE } from "../num/less.js";
import { NOT_SUC } from "../num/peano.js";
import { num_Axiom } from "../num/recursion.js";
import { FST, PAIR, PAIR_EQ, pairScript, SND } from "../pair/theorems.js";

// A list is represented by its length, and a sequence that has one fixed value from there on.

export const listScript = new Script("list", [combinScript, pairScript, numeralScript, subtractionScript]);
const { term, theorem, lemma, definition, stated } = listScript;

export const IS_list_REP = definition("IS_list_REP")`
  !r. IS_list_REP r = (?(f:num->*) n. r = (\m. (m < n => f m | (@x. T))),n)`;

/** Needs no law of arithmetic, since every mention of a list waits for it. */
const someRepresentation = lemma`IS_list_REP ((\m. (m < n => f m | (@x:*. T))),n)`(() => [
  CONV_TAC(REWR_CONV(IS_list_REP())),
  MAP_EVERY(EXISTS_TAC, [term`f:num->*`, term`n:num`]),
  REFL_TAC,
]);

export const listType = listScript.subtype({ type: "list", abs: "ABS_list", rep: "REP_list" }, someRepresentation);

export const list_TY_DEF = stated("definition")`?rep:(*)list -> (num -> *) # num. TYPE_DEFINITION IS_list_REP rep`(() =>
  typeDefinitionOf(listType()),
);

export const list_ISO_DEF = stated("definition")`
  (!a:(*)list. ABS_list(REP_list a) = a) /\
  (!r. IS_list_REP r = (REP_list(ABS_list r :(*)list) = r))`(() => bijectionsOf(listType()));

export const NIL_DEF = definition("NIL")`NIL = ABS_list((\n. @e:*. T),0)`;

export const CONS_DEF = definition("CONS")`
  !(h:*) t. CONS h t = ABS_list((\m. ((m = 0) => h | FST(REP_list t)(PRE m))),SUC(SND(REP_list t)))`;

const repAbs = lemma`
  !(f:num->*) n. REP_list(ABS_list((\m. (m < n => f m | (@x. T))),n)) = (\m. (m < n => f m | (@x. T))),n`(() =>
  REWRITE_TAC([GSYM(CONJUNCT2(list_ISO_DEF())), someRepresentation()]),
);

/** Every list is the start of some sequence. */
const fromSequence = lemma`!l. ?(f:num->*) n. l = ABS_list((\m. (m < n => f m | (@x. T))),n)`(() => {
  const [absRep, repAbs] = CONJ_PAIR(list_ISO_DEF());
  return [
    GEN_TAC,
    STRIP_ASSUME_TAC(REWRITE_RULE([absRep, IS_list_REP()], SPEC(term`REP_list (l:(*)list)`, repAbs))),
    MAP_EVERY(EXISTS_TAC, [term`f:num->*`, term`n:num`]),
    POP_ASSUM((th) => REWRITE_TAC([SYM(th), absRep])),
  ];
});

const emptyStart = lemma`!f:num->*. ABS_list((\m. (m < 0 => f m | (@x. T))),0) = []`(() =>
  REWRITE_TAC([NIL_DEF(), NOT_LESS_0()]),
);

const longerStart = lemma`
  !(f:num->*) n.
    ABS_list((\m. (m < SUC n => f m | (@x. T))),SUC n) =
    CONS (f 0) (ABS_list((\m. (m < n => f(SUC m) | (@x. T))),n))`(() => [
  REPEAT(GEN_TAC),
  REWRITE_TAC([CONS_DEF(), BETA_RULE(SPEC(term`\m. f(SUC m):*`, repAbs())), FST(), SND()]),
  AP_TERM_TAC,
  REWRITE_TAC([PAIR_EQ()]),
  MATCH_MP_TAC(EQ_EXT()),
  INDUCT_TAC,
  BETA_TAC,
  REWRITE_TAC([...lessRules(), PRE()]),
]);

export const list_INDUCT = theorem`!P. P[] /\ (!t. P t ==> (!h:*. P(CONS h t))) ==> (!l. P l)`(() => [
  REPEAT(STRIP_TAC),
  STRUCT_CASES_TAC(SPEC_ALL(fromSequence())),
  MAP_EVERY((v) => SPEC_TAC(v, v), [term`f:num->*`, term`n:num`]),
  THENL(THEN(INDUCT_TAC, GEN_TAC), [
    ASM_REWRITE_TAC([emptyStart()]),
    POP_ASSUM((th) =>
      THEN(
        REWRITE_TAC([longerStart()]),
        FIRST_ASSUM(MATCH_MP_TAC),
        ACCEPT_TAC(BETA_RULE(SPEC(term`\m. f(SUC m):*`, th))),
      ),
    ),
  ]),
]);

const repNil = lemma`REP_list [] = (\m. @x:*. T),0`(() =>
  REWRITE_RULE([NOT_LESS_0()], SUBS([SPEC_ALL(emptyStart())], SPECL([term`f:num->*`, term`0`], repAbs()))),
);

const repCons = lemma`
  !(h:*) t. REP_list (CONS h t) = (\m. ((m = 0) => h | FST(REP_list t)(PRE m))),SUC(SND(REP_list t))`(() => [
  REPEAT(GEN_TAC),
  REWRITE_TAC([CONS_DEF(), GSYM(CONJUNCT2(list_ISO_DEF())), IS_list_REP()]),
  STRUCT_CASES_TAC(SPEC(term`t:(*)list`, fromSequence())),
  MAP_EVERY(EXISTS_TAC, [term`\m. ((m = 0) => h | f(PRE m):*)`, term`SUC n`]),
  REWRITE_TAC([repAbs(), FST(), SND(), PAIR_EQ()]),
  MATCH_MP_TAC(EQ_EXT()),
  INDUCT_TAC,
  BETA_TAC,
  REWRITE_TAC([...lessRules(), PRE()]),
]);

/** A function on lists is a function on their representations, by recursion on the length. */
const recursion = lemma`?fn. (fn[] = x:**) /\ (!(h:*) t. fn(CONS h t) = f(fn t)h t)`(() => [
  STRIP_ASSUME_TAC(
    proveRecFnExists(
      num_Axiom(),
      term`(g 0 s = x:**) /\
           (g (SUC n) s = f (g n (\m. s(SUC m))) (s 0 :*) (ABS_list((\m. s(SUC m)),n)))`,
    ),
  ),
  EXISTS_TAC(term`\l:(*)list. g (SND(REP_list l)) (FST(REP_list l)) :**`),
  BETA_TAC,
  ASM_REWRITE_TAC([repNil(), repCons(), FST(), SND()]),
  BETA_TAC,
  REWRITE_TAC([NOT_SUC(), PRE(), ETA_AX(), PAIR(), CONJUNCT1(list_ISO_DEF())]),
]);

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
