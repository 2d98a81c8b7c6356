import { ETA_AX } from "../../../rules/logic/axioms.js";
import { ASM_CASES_TAC, REWRITE_TAC } from "../../../rules/tactics/index.js";
import type { Proof } from "../../define/script.js";
import { DE_MORGAN_THM } from "../logic/propositions.js";
import { list_INDUCT } from "./construction.js";
import { functionScript, IS_EL_DEF } from "./functions.js";
import { backwards, type Hint, proofsWith, SPLIT_TAC } from "./proofs.js";

// What holds of all elements or of some, and FILTER.

const { term, theorem, lemma } = functionScript;
const { by, on, FINISH } = proofsWith(list_INDUCT);

export const IS_EL = theorem`
  (!x:*. IS_EL x[] = F) /\ (!(y:*) x l. IS_EL y(CONS x l) = (y = x) \/ IS_EL y l)`(by(IS_EL_DEF));

export const IS_EL_SOME_EL = theorem`!(x:*) l. IS_EL x l = SOME_EL($= x)l`(by(IS_EL_DEF));

export const ALL_EL_APPEND = theorem`
  !(P:*->bool) l1 l2. ALL_EL P(APPEND l1 l2) = ALL_EL P l1 /\ ALL_EL P l2`(on("l1"));

export const ALL_EL_SNOC = theorem`!P (x:*) l. ALL_EL P(SNOC x l) = ALL_EL P l /\ P x`(on("l"));

export const ALL_EL_REVERSE = theorem`!(P:*->bool) l. ALL_EL P(REVERSE l) = ALL_EL P l`(on("l", ALL_EL_SNOC));

export const ALL_EL_CONJ = theorem`!P Q l. ALL_EL(\(x:*). P x /\ Q x)l = ALL_EL P l /\ ALL_EL Q l`(on("l"));

export const ALL_EL_MAP = theorem`!P (f:*->**) l. ALL_EL P(MAP f l) = ALL_EL(P o f)l`(on("l"));

export const ALL_EL_REPLICATE = theorem`!(x:*) n. ALL_EL($= x)(REPLICATE n x)`(on("n"));

export const SOME_EL_APPEND = theorem`
  !(P:*->bool) l1 l2. SOME_EL P(APPEND l1 l2) = SOME_EL P l1 \/ SOME_EL P l2`(on("l1"));

export const SOME_EL_SNOC = theorem`!P (x:*) l. SOME_EL P(SNOC x l) = P x \/ SOME_EL P l`(on("l"));

export const SOME_EL_REVERSE = theorem`!(P:*->bool) l. SOME_EL P(REVERSE l) = SOME_EL P l`(on("l", SOME_EL_SNOC));

export const SOME_EL_DISJ = theorem`!P Q l. SOME_EL(\(x:*). P x \/ Q x)l = SOME_EL P l \/ SOME_EL Q l`(on("l"));

export const SOME_EL_MAP = theorem`!P (f:*->**) l. SOME_EL P(MAP f l) = SOME_EL(P o f)l`(on("l"));

export const NOT_ALL_EL_SOME_EL = theorem`!(P:*->bool) l. ~ALL_EL P l = SOME_EL($~ o P)l`(on("l", DE_MORGAN_THM));

export const NOT_SOME_EL_ALL_EL = theorem`!(P:*->bool) l. ~SOME_EL P l = ALL_EL($~ o P)l`(on("l", DE_MORGAN_THM));

const duality = lemma`
  !P l1 (l2:(*)list). (SOME_EL P l1 ==> SOME_EL P l2) = (ALL_EL ($~ o P) l2 ==> ALL_EL ($~ o P) l1)`(
  by(backwards(NOT_SOME_EL_ALL_EL)),
);

/** A list has what a part of it has, given that the part inherits what holds of `all` the list's elements. */
export const dualOf =
  (all: Hint): Proof =>
  () => [REWRITE_TAC([IS_EL_DEF(), duality()]), FINISH(all())];

export const IS_EL_APPEND = theorem`!l1 l2 (x:*). IS_EL x(APPEND l1 l2) = IS_EL x l1 \/ IS_EL x l2`(
  by(IS_EL_DEF, SOME_EL_APPEND),
);

export const IS_EL_SNOC = theorem`!(y:*) x l. IS_EL y(SNOC x l) = (y = x) \/ IS_EL y l`(by(IS_EL_DEF, SOME_EL_SNOC));

export const IS_EL_REVERSE = theorem`!(x:*) l. IS_EL x(REVERSE l) = IS_EL x l`(by(IS_EL_DEF, SOME_EL_REVERSE));

export const IS_EL_REPLICATE = theorem`!n. 0 < n ==> (!x:*. IS_EL x(REPLICATE n x))`(on("n", IS_EL));

export const FILTER_APPEND = theorem`
  !(f:*->bool) l1 l2. FILTER f(APPEND l1 l2) = APPEND(FILTER f l1)(FILTER f l2)`(on("l1"));

export const FILTER_SNOC = theorem`
  !P (x:*) l. FILTER P(SNOC x l) = (P x => SNOC x(FILTER P l) | FILTER P l)`(on("l"));

export const FILTER_REVERSE = theorem`!(P:*->bool) l. FILTER P(REVERSE l) = REVERSE(FILTER P l)`(on("l", FILTER_SNOC));

export const FILTER_FLAT = theorem`!(P:*->bool) l. FILTER P(FLAT l) = FLAT(MAP(FILTER P)l)`(on("l", FILTER_APPEND));

export const FILTER_FILTER = theorem`!P Q l. FILTER P(FILTER Q l) = FILTER(\(x:*). P x /\ Q x)l`(on("l"));

export const FILTER_COMM = theorem`!f1 f2 (l:(*)list). FILTER f1(FILTER f2 l) = FILTER f2(FILTER f1 l)`(on("l"));

export const FILTER_IDEM = theorem`!(f:*->bool) l. FILTER f(FILTER f l) = FILTER f l`(by(FILTER_FILTER, ETA_AX));

export const FILTER_MAP = theorem`!f1 (f2:*->**) l. FILTER f1(MAP f2 l) = MAP f2(FILTER(f1 o f2)l)`(on("l"));

export const MAP_FILTER = theorem`
  !f P l. (!x:*. P(f x) = P x) ==> (MAP f(FILTER P l) = FILTER P(MAP f l))`(on("l"));

export const IS_EL_FILTER = theorem`!P (x:*). P x ==> (!l. IS_EL x(FILTER P l) = IS_EL x l)`(() => [
  SPLIT_TAC("l", list_INDUCT()),
  ASM_CASES_TAC(term`x:* = h`),
  FINISH(IS_EL()),
]);
