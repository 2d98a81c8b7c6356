import { SYM } from "../../../kernel/index.js";
import { REWRITE_RULE } from "../../../rules/conv/index.js";
import { GEN_ALL, SPEC_ALL } from "../../../rules/logic/quantifiers.js";
import { EXISTS_TAC, REPEAT, SPEC_TAC, STRIP_ASSUME_TAC, STRIP_TAC, SUBST1_TAC } from "../../../rules/tactics/index.js";
import type { RuleTable } from "../../../tools/simp/rule-set.js";
import { proveCasesThm } from "../../define/structural/cases.js";
import { proveRecFnExists } from "../../define/structural/recursive-function.js";
import { withUniqueness } from "../../define/structural/uniqueness.js";
import { ADD_ASSOC, ADD_SYM } from "../arithmetic/addition.js";
import { one } from "../arithmetic/numerals.js";
import { APPEND_ASSOC, APPEND_NIL } from "./basics.js";
import { LIST_INDUCT_TAC, list_Axiom, list_INDUCT } from "./construction.js";
import { BUTLAST_DEF, functionScript, LAST_DEF, REVERSE_REVERSE, REVERSE_SNOC } from "./functions.js";
import { proofsWith } from "./proofs.js";

// Lists as built from the other end, and REVERSE.

const { term, theorem, lemma } = functionScript;
const { by, on, FINISH } = proofsWith(list_INDUCT);

export const SNOC_APPEND = theorem`!(x:*) l. SNOC x l = APPEND l[x]`(on("l"));

export const SNOC_REVERSE_CONS = theorem`!(x:*) l. SNOC x l = REVERSE(CONS x(REVERSE l))`(by(REVERSE_REVERSE));

export const APPEND_SNOC = theorem`!l1 (x:*) l2. APPEND l1(SNOC x l2) = SNOC x(APPEND l1 l2)`(on("l1"));

export const NOT_NIL_SNOC = theorem`!(x:*) l. ~([] = SNOC x l)`(on("l"));

export const NOT_SNOC_NIL = theorem`!(x:*) l. ~(SNOC x l = [])`(on("l"));

export const LENGTH_SNOC = theorem`!(x:*) l. LENGTH(SNOC x l) = SUC(LENGTH l)`(on("l"));

export const LENGTH_GENLIST = theorem`!(f:num->*) n. LENGTH(GENLIST f n) = n`(on("n", LENGTH_SNOC));

export const MAP_SNOC = theorem`!(f:*->**) x l. MAP f(SNOC x l) = SNOC(f x)(MAP f l)`(on("l"));

export const FLAT_SNOC = theorem`!(x:(*)list) l. FLAT(SNOC x l) = APPEND(FLAT l)x`(on("l", APPEND_NIL, APPEND_ASSOC));

export const SUM_SNOC = theorem`!x l. SUM(SNOC x l) = (SUM l) + x`(on("l", ADD_ASSOC));

export const TL_SNOC = theorem`!(x:*) l. TL(SNOC x l) = (NULL l => [] | SNOC x(TL l))`(on("l"));

export const SNOC_11 = theorem`!(x:*) l x' l'. (SNOC x l = SNOC x' l') = (x = x') /\ (l = l')`(
  on("l l'", NOT_NIL_SNOC, NOT_SNOC_NIL),
);

export const SNOC_EQ_LENGTH_EQ = theorem`
  !(x1:*) l1 x2 l2. (SNOC x1 l1 = SNOC x2 l2) ==> (LENGTH l1 = LENGTH l2)`(by(SNOC_11));

export const LENGTH_REVERSE = theorem`!l:(*)list. LENGTH(REVERSE l) = LENGTH l`(on("l", LENGTH_SNOC));

export const REVERSE_APPEND = theorem`
  !(l1:(*)list) l2. REVERSE(APPEND l1 l2) = APPEND(REVERSE l2)(REVERSE l1)`(on("l1", APPEND_NIL, APPEND_SNOC));

export const REVERSE_EQ_NIL = theorem`!l:(*)list. (REVERSE l = []) = (l = [])`(on("l", NOT_SNOC_NIL));

export const MAP_REVERSE = theorem`!(f:*->**) l. MAP f(REVERSE l) = REVERSE(MAP f l)`(on("l", MAP_SNOC));

export const FLAT_REVERSE = theorem`!l:((*)list)list. FLAT(REVERSE l) = REVERSE(FLAT(MAP REVERSE l))`(
  on("l", FLAT_SNOC, REVERSE_APPEND, REVERSE_REVERSE),
);

export const REVERSE_FLAT = theorem`!l:((*)list)list. REVERSE(FLAT l) = FLAT(REVERSE(MAP REVERSE l))`(
  on("l", FLAT_SNOC, REVERSE_APPEND),
);

export const SUM_REVERSE = theorem`!l. SUM(REVERSE l) = SUM l`(on("l", SUM_SNOC, ADD_SYM));

export const SNOC_INDUCT = theorem`!P. P[] /\ (!l. P l ==> (!x:*. P(SNOC x l))) ==> (!l. P l)`(() => [
  REPEAT(STRIP_TAC),
  SUBST1_TAC(SYM(SPEC_ALL(REVERSE_REVERSE()))),
  SPEC_TAC(term`REVERSE (l:(*)list)`, term`l:(*)list`),
  LIST_INDUCT_TAC,
  FINISH(),
]);

export const SNOC_CASES = theorem`!l. (l = []) \/ (?l' (x:*). l = SNOC x l')`(() => proveCasesThm(SNOC_INDUCT()));

const snocRecursion = lemma`?fn. (fn[] = e:**) /\ (!(x:*) l. fn(SNOC x l) = f(fn l)x l)`(() => [
  STRIP_ASSUME_TAC(proveRecFnExists(list_Axiom(), term`(g [] = e:**) /\ (g (CONS (x:*) l) = f (g l) x (REVERSE l))`)),
  EXISTS_TAC(term`\l:(*)list. g (REVERSE l) :**`),
  FINISH(REVERSE_SNOC(), REVERSE_REVERSE()),
]);

export const SNOC_Axiom = theorem`!(e:**) f. ?! fn. (fn[] = e) /\ (!(x:*) l. fn(SNOC x l) = f(fn l)x l)`(() =>
  GEN_ALL(withUniqueness(SNOC_INDUCT(), snocRecursion())),
);

export const SEG_SUC_CONS = theorem`!m n l (x:*). SEG m(SUC n)(CONS x l) = SEG m n l`(on("m"));

export const SEG_LENGTH_SNOC = theorem`!l (x:*). SEG 1(LENGTH l)(SNOC x l) = [x]`(on("l"));

export const LAST = theorem`!(x:*) l. LAST(SNOC x l) = x`(
  by(LAST_DEF, LENGTH_SNOC, () => REWRITE_RULE([one()], SEG_LENGTH_SNOC())),
);

const initialSegment = lemma`!(x:*) l. SEG (LENGTH l) 0 (SNOC x l) = l`(on("l"));

export const BUTLAST = theorem`!(x:*) l. BUTLAST(SNOC x l) = l`(by(BUTLAST_DEF, LENGTH_SNOC, initialSegment));

/** Evaluates functions on `SNOC`, as far as they are known here. */
export const snocEvaluation: RuleTable = {
  SNOC: [SNOC_11, NOT_NIL_SNOC, NOT_SNOC_NIL],
  APPEND: [APPEND_NIL, APPEND_SNOC],
  LENGTH: [LENGTH_SNOC],
  MAP: [MAP_SNOC],
  FLAT: [FLAT_SNOC],
  SUM: [SUM_SNOC],
  REVERSE: [REVERSE_SNOC],
  LAST: [LAST],
  BUTLAST: [BUTLAST],
};
