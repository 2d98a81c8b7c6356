// The normal form of a list has no `SNOC` and no `NULL`, nests `APPEND` to the right, and has `REVERSE` outermost.
import { AP_TERM } from "../../../rules/logic/equality.js";
import {
  ASM_CASES_TAC,
  ASM_REWRITE_TAC,
  DISCH_TAC,
  DISCH_THEN,
  EQ_TAC,
  GEN_TAC,
  MP_TAC,
  ONCE_REWRITE_TAC,
  REPEAT,
  REWRITE_TAC,
  THENL,
} from "../../../rules/tactics/index.js";
import type { RuleTable } from "../../../tools/simp/rule-set.js";
import { Script } from "../../define/script.js";
import { LESS_EQ_IMP_LESS_SUC, LESS_IMP_LESS_OR_EQ } from "../../theories/arithmetic/order.js";
import * as basics from "../../theories/list/basics.js";
import { list_INDUCT } from "../../theories/list/construction.js";
import * as elements from "../../theories/list/elements.js";
import { FOLDL_APPEND, FOLDR_APPEND } from "../../theories/list/folds.js";
import * as functions from "../../theories/list/functions.js";
import { backwards, proofsWith, SPLIT_TAC } from "../../theories/list/proofs.js";
import * as snoc from "../../theories/list/snoc.js";
import { SUC_ID } from "../../theories/num/less.js";

const { term, theorem } = new Script(undefined, [functions.functionScript]);
const { by, on, FINISH } = proofsWith(list_INDUCT);
const { REVERSE_REVERSE } = functions;

const regrouped = theorem`!(a:(*)list) b c. APPEND(APPEND a b)c = APPEND a(APPEND b c)`(on("a"));

const notOwnTail = theorem`!(x:*) l. ~(CONS x l = l)`(() => [
  REPEAT(GEN_TAC),
  DISCH_THEN((same) => MP_TAC(AP_TERM(term`LENGTH:(*)list->num`, same))),
  FINISH(SUC_ID()),
]);

const emptyJoin = theorem`!(a:(*)list) b.
  ((APPEND a b = []) = (a = []) /\ (b = [])) /\ (([] = APPEND a b) = (a = []) /\ ([] = b))`(on("a"));

const sameStart = theorem`!(a:(*)list) b c.
  ((APPEND a b = APPEND a c) = (b = c)) /\ ((APPEND a b = a) = (b = [])) /\ ((a = APPEND a b) = ([] = b))`(on("a"));

const sameReverse = theorem`!(a:(*)list) b. (REVERSE a = REVERSE b) = (a = b)`(() => [
  REPEAT(GEN_TAC),
  THENL(EQ_TAC, [DISCH_THEN((same) => MP_TAC(AP_TERM(term`REVERSE:(*)list->(*)list`, same))), DISCH_TAC]),
  ASM_REWRITE_TAC([REVERSE_REVERSE()]),
]);

const sameEnd = theorem`!(a:(*)list) b c. (APPEND a c = APPEND b c) = (a = b)`(() => [
  ONCE_REWRITE_TAC([backwards(sameReverse)()]),
  REWRITE_TAC([snoc.REVERSE_APPEND(), sameStart()]),
]);

const sameLast = theorem`!(a:(*)list) b x y. (APPEND a[x] = APPEND b[y]) = (x = y) /\ (a = b)`(() =>
  REWRITE_TAC([backwards(snoc.SNOC_APPEND)(), snoc.SNOC_11()]),
);

const noLength = theorem`!l:(*)list. (0 = LENGTH l) = (l = [])`(on("l"));

const emptyMap = theorem`!(f:*->**) l. ((MAP f l = []) = (l = [])) /\ (([] = MAP f l) = (l = []))`(on("l"));

const sameMap = theorem`!l:(*)list. (MAP (\x. x) l = l) /\ (MAP I l = l)`(on("l"));

const mapTwice = theorem`!(f:**->***) (g:*->**) l. MAP f(MAP g l) = MAP(\x. f(g x))l`(on("l"));

const keptOrNot = theorem`!l:(*)list. (FILTER (\x. T) l = l) /\ (FILTER (\x. F) l = [])`(on("l"));

/** `|- LENGTH (FILTER P l) <= LENGTH l` */
export const noLonger = theorem`!P (l:(*)list). LENGTH(FILTER P l) <= LENGTH l`(
  on("l", LESS_IMP_LESS_OR_EQ, LESS_EQ_IMP_LESS_SUC),
);

const shorter = theorem`!P (l:(*)list). LENGTH(FILTER P l) < SUC(LENGTH l)`(by(LESS_EQ_IMP_LESS_SUC, noLonger));

const inFiltered = theorem`!P (x:*) l. IS_EL x(FILTER P l) = P x /\ IS_EL x l`(() => [
  SPLIT_TAC("l", list_INDUCT()),
  REPEAT(GEN_TAC),
  ASM_CASES_TAC(term`x:* = h`),
  FINISH(elements.IS_EL()),
]);

const element = theorem`!n (x:*) l. (EL 0(CONS x l) = x) /\ (EL(SUC n)(CONS x l) = EL n l)`(by());

const lastOf = theorem`!(x:*) l. (LAST(APPEND l[x]) = x) /\ (BUTLAST(APPEND l[x]) = l)`(() =>
  REWRITE_TAC([backwards(snoc.SNOC_APPEND)(), snoc.LAST(), snoc.BUTLAST()]),
);

const lastOfCons = theorem`!(x:*) y l.
  (LAST[x] = x) /\ (LAST(CONS x(CONS y l)) = LAST(CONS y l)) /\
  (BUTLAST[x] = []) /\ (BUTLAST(CONS x(CONS y l)) = CONS x(BUTLAST(CONS y l)))`(
  by(functions.LAST_DEF, functions.BUTLAST_DEF),
);

/** The laws of lists, by the constant that they are about. */
export const LIST_LAWS: RuleTable = {
  CONS: [notOwnTail],
  NULL: [basics.NULL_EQ_NIL],
  HD: [functions.HD],
  TL: [functions.TL],
  SNOC: [snoc.SNOC_APPEND],
  APPEND: [functions.APPEND, basics.APPEND_NIL, regrouped, emptyJoin, sameStart, sameEnd, sameLast],
  LENGTH: [functions.LENGTH, basics.LENGTH_APPEND, basics.LENGTH_NIL, noLength, noLonger, shorter],
  REVERSE: [
    functions.REVERSE,
    REVERSE_REVERSE,
    snoc.REVERSE_APPEND,
    snoc.LENGTH_REVERSE,
    snoc.REVERSE_EQ_NIL,
    sameReverse,
  ],
  MAP: [functions.MAP, basics.MAP_APPEND, basics.LENGTH_MAP, snoc.MAP_REVERSE, emptyMap, sameMap, mapTwice],
  FILTER: [functions.FILTER, elements.FILTER_APPEND, elements.FILTER_REVERSE, elements.FILTER_IDEM, keptOrNot],
  SUM: [functions.SUM, basics.SUM_APPEND, snoc.SUM_REVERSE],
  FLAT: [functions.FLAT, basics.FLAT_APPEND],
  FOLDR: [functions.FOLDR, FOLDR_APPEND],
  FOLDL: [functions.FOLDL, FOLDL_APPEND],
  IS_EL: [elements.IS_EL, elements.IS_EL_APPEND, elements.IS_EL_REVERSE, inFiltered],
  ALL_EL: [functions.ALL_EL, elements.ALL_EL_APPEND, elements.ALL_EL_REVERSE],
  SOME_EL: [functions.SOME_EL, elements.SOME_EL_APPEND, elements.SOME_EL_REVERSE],
  AND_EL: [functions.AND_EL_DEF],
  OR_EL: [functions.OR_EL_DEF],
  EL: [element],
  LAST: [lastOf, lastOfCons],
  BUTLAST: [lastOf, lastOfCons],
  FIRSTN: [functions.FIRSTN, basics.FIRSTN_LENGTH_APPEND],
  BUTFIRSTN: [functions.BUTFIRSTN, basics.BUTFIRSTN_LENGTH_APPEND],
  SEG: [functions.SEG],
  REPLICATE: [functions.REPLICATE, basics.LENGTH_REPLICATE],
  GENLIST: [functions.GENLIST, snoc.LENGTH_GENLIST],
  MAP2: [functions.MAP2],
  ZIP: [functions.ZIP],
  UNZIP: [functions.UNZIP],
  SCANL: [functions.SCANL, basics.LENGTH_SCANL],
  SCANR: [functions.SCANR, basics.LENGTH_SCANR],
  SPLITP: [functions.SPLITP],
  IS_PREFIX: [functions.IS_PREFIX],
  IS_SUBLIST: [functions.IS_SUBLIST],
};
