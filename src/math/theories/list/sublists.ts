import { SYM, type Term } from "../../../kernel/index.js";
import { GSYM, REWRITE_RULE } from "../../../rules/conv/index.js";
import { SPEC, SPECL } from "../../../rules/logic/quantifiers.js";
import {
  ASM_REWRITE_TAC,
  DISCH_TAC,
  DISCH_THEN,
  EQ_TAC,
  EXISTS_TAC,
  GEN_TAC,
  MAP_EVERY,
  MATCH_ACCEPT_TAC,
  REPEAT,
  RES_THEN,
  REWRITE_TAC,
  STRIP_ASSUME_TAC,
  STRIP_TAC,
  STRUCT_CASES_TAC,
  SUBST1_TAC,
  type Tactic,
  THEN,
  THENL,
} from "../../../rules/tactics/index.js";
import { APPEND_ASSOC, APPEND_NIL } from "./basics.js";
import { LIST_INDUCT_TAC, list_CASES, list_INDUCT } from "./construction.js";
import { APPEND, functionScript, IS_SUBLIST, PREFIX_DEF, REVERSE_REVERSE } from "./functions.js";
import { backwards, proofsWith } from "./proofs.js";
import { REVERSE_APPEND, SNOC_INDUCT, snocEvaluation } from "./snoc.js";

// Prefixes, suffixes and sublists.

const { term, theorem, lemma } = functionScript;
const { by, on, FINISH } = proofsWith(list_INDUCT);

const fromEnd = proofsWith(SNOC_INDUCT, snocEvaluation).on;

export const PREFIX = theorem`
  (!P:*->bool. PREFIX P[] = []) /\ (!P (x:*) l. PREFIX P(CONS x l) = (P x => CONS x(PREFIX P l) | []))`(by(PREFIX_DEF));

export const PREFIX_FOLDR = theorem`!P l. PREFIX P l = FOLDR(\(x:*) l'. (P x => CONS x l' | []))[]l`(on("l", PREFIX));

export const IS_PREFIX_PREFIX = theorem`!(P:*->bool) l. IS_PREFIX l(PREFIX P l)`(on("l", PREFIX));

export const IS_PREFIX_IS_SUBLIST = theorem`!(l1:(*)list) l2. IS_PREFIX l1 l2 ==> IS_SUBLIST l1 l2`(on("l1 l2"));

export const IS_PREFIX_REVERSE = theorem`
  !(l1:(*)list) l2. IS_PREFIX(REVERSE l1)(REVERSE l2) = IS_SUFFIX l1 l2`(fromEnd("l1 l2"));

export const IS_SUFFIX_REVERSE = theorem`
  !(l1:(*)list) l2. IS_SUFFIX(REVERSE l1)(REVERSE l2) = IS_PREFIX l1 l2`(
  by(backwards(IS_PREFIX_REVERSE), REVERSE_REVERSE),
);

const startsWith = lemma`!l1 l2:(*)list. IS_PREFIX (APPEND l1 l2) l1`(on("l1"));

const restAfter = lemma`!l1 l2:(*)list. IS_PREFIX l1 l2 ==> (APPEND l2 (BUTFIRSTN (LENGTH l2) l1) = l1)`(on("l1 l2"));

export const IS_PREFIX_APPEND = theorem`!l1 l2. IS_PREFIX l1 l2 = (?l:(*)list. l1 = APPEND l2 l)`(() => [
  REPEAT(GEN_TAC),
  THENL(EQ_TAC, [THEN(DISCH_TAC, EXISTS_TAC(term`BUTFIRSTN (LENGTH (l2:(*)list)) (l1:(*)list)`)), STRIP_TAC]),
  FINISH(startsWith(), restAfter()),
]);

const reversal = lemma`!l1 l2:(*)list. (REVERSE l1 = l2) = (l1 = REVERSE l2)`(() => [
  REPEAT(GEN_TAC),
  THENL(EQ_TAC, [DISCH_THEN((th) => SUBST1_TAC(SYM(th))), DISCH_THEN(SUBST1_TAC)]),
  REWRITE_TAC([REVERSE_REVERSE()]),
]);

export const IS_SUFFIX_APPEND = theorem`!l1 l2. IS_SUFFIX l1 l2 = (?l:(*)list. l1 = APPEND l l2)`(() => [
  REWRITE_TAC([GSYM(IS_PREFIX_REVERSE()), IS_PREFIX_APPEND(), reversal()]),
  REPEAT(GEN_TAC),
  EQ_TAC,
  STRIP_TAC,
  EXISTS_TAC(term`REVERSE (l:(*)list)`),
  FINISH(REVERSE_APPEND(), REVERSE_REVERSE()),
]);

const sublistStep = lemma`
  !(x:*) l1 l2. IS_SUBLIST (CONS x l1) l2 = IS_PREFIX (CONS x l1) l2 \/ IS_SUBLIST l1 l2`(on("l2"));

const contains = lemma`!l l2 l':(*)list. IS_SUBLIST (APPEND l (APPEND l2 l')) l2`(
  on("l", sublistStep, IS_PREFIX_IS_SUBLIST, startsWith),
);

const around = lemma`!l2 l1:(*)list. IS_SUBLIST l1 l2 ==> (?l l'. l1 = APPEND l (APPEND l2 l'))`(() => {
  const AT = (before: Term, after: Term): Tactic =>
    THEN(MAP_EVERY(EXISTS_TAC, [before, after]), ASM_REWRITE_TAC([APPEND()]));
  const [none, l] = [term`[]:(*)list`, term`l:(*)list`];
  return [
    GEN_TAC,
    THENL(LIST_INDUCT_TAC, [
      THEN(STRUCT_CASES_TAC(SPEC(term`l2:(*)list`, list_CASES())), REWRITE_TAC([IS_SUBLIST()]), AT(none, none)),
      THENL(THEN(REWRITE_TAC([sublistStep(), IS_PREFIX_APPEND()]), REPEAT(STRIP_TAC)), [
        AT(none, l),
        THEN(RES_THEN(STRIP_ASSUME_TAC), AT(term`CONS h ${l}`, term`l':(*)list`)),
      ]),
    ]),
  ];
});

export const IS_SUBLIST_APPEND = theorem`
  !l1 l2. IS_SUBLIST l1 l2 = (?(l:(*)list) l'. l1 = APPEND l(APPEND l2 l'))`(() => [
  REPEAT(GEN_TAC),
  THENL(EQ_TAC, [MATCH_ACCEPT_TAC(around()), THEN(STRIP_TAC, ASM_REWRITE_TAC([contains()]))]),
]);

export const IS_SUFFIX_IS_SUBLIST = theorem`!(l1:(*)list) l2. IS_SUFFIX l1 l2 ==> IS_SUBLIST l1 l2`(() => [
  REWRITE_TAC([IS_SUFFIX_APPEND()]),
  REPEAT(STRIP_TAC),
  ASM_REWRITE_TAC([
    REWRITE_RULE([APPEND_NIL()], SPECL([term`l:(*)list`, term`l2:(*)list`, term`[]:(*)list`], contains())),
  ]),
]);

export const IS_SUBLIST_REVERSE = theorem`
  !(l1:(*)list) l2. IS_SUBLIST(REVERSE l1)(REVERSE l2) = IS_SUBLIST l1 l2`(() => [
  REWRITE_TAC([IS_SUBLIST_APPEND(), reversal()]),
  REPEAT(GEN_TAC),
  EQ_TAC,
  STRIP_TAC,
  MAP_EVERY(EXISTS_TAC, [term`REVERSE (l':(*)list)`, term`REVERSE (l:(*)list)`]),
  FINISH(REVERSE_APPEND(), REVERSE_REVERSE(), APPEND_ASSOC()),
]);
