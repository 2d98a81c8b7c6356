import { REWRITE_RULE } from "../../../rules/conv/index.js";
import { SPEC, SPECL } from "../../../rules/logic/quantifiers.js";
import { REWRITE_TAC } from "../../../rules/tactics/index.js";
import { LESS_SUC, LESS_SUC_REFL } from "../num/less.js";
import { NULL } from "./basics.js";
import { LIST_INDUCT_TAC, list_INDUCT } from "./construction.js";
import { IS_EL } from "./elements.js";
import { APPEND, functionScript, HD, LENGTH, SNOC } from "./functions.js";
import { proofsWith } from "./proofs.js";
import { specialCaseOf } from "./segments.js";
import { BUTLAST, LAST, SNOC_INDUCT, snocEvaluation } from "./snoc.js";

// The element at a position, counted from the front (EL) or from the back (ELL).

const { term, theorem, lemma } = functionScript;
const { by, on } = proofsWith(list_INDUCT);

const fromEnd = proofsWith(SNOC_INDUCT, snocEvaluation).on;

export const EL_CONS = theorem`!n. 0 < n ==> (!(x:*) l. EL n(CONS x l) = EL(PRE n)l)`(on("n"));

export const EL_SNOC = theorem`!n l. n < (LENGTH l) ==> (!x:*. EL n(SNOC x l) = EL n l)`(on("l n"));

export const EL_LENGTH_SNOC = theorem`!l (x:*). EL(LENGTH l)(SNOC x l) = x`(on("l"));

export const EL_PRE_LENGTH = theorem`!l:(*)list. ~(l = []) ==> (EL(PRE(LENGTH l))l = LAST l)`(
  fromEnd("l", EL_LENGTH_SNOC),
);

export const EL_APPEND1 = theorem`
  !n (l1:(*)list) l2. n < (LENGTH l1) ==> (EL n(APPEND l1 l2) = EL n l1)`(on("l1 n"));

export const EL_APPEND2 = theorem`
  !(l1:(*)list) n. (LENGTH l1) <= n ==> (!l2. EL n(APPEND l1 l2) = EL(n - (LENGTH l1))l2)`(on("l1 n"));

export const EL_LENGTH_APPEND = theorem`
  !(l2:(*)list) l1. ~NULL l2 ==> (EL(LENGTH l1)(APPEND l1 l2) = HD l2)`(on("l1 l2"));

export const EL_MAP = theorem`!n l. n < (LENGTH l) ==> (!f:*->**. EL n(MAP f l) = f(EL n l))`(on("l n"));

export const EL_SEG = theorem`!n (l:(*)list). n < (LENGTH l) ==> (EL n l = HD(SEG 1 n l))`(on("l n"));

export const EL_IS_EL = theorem`!n (l:(*)list). n < (LENGTH l) ==> IS_EL(EL n l)l`(on("l n", IS_EL));

export const ELL_IS_EL = theorem`!n (l:(*)list). n < (LENGTH l) ==> IS_EL(EL n l)l`(EL_IS_EL);

export const ELL_LAST = theorem`!l:(*)list. ~NULL l ==> (ELL 0 l = LAST l)`(by());

export const ELL_0_SNOC = theorem`!l (x:*). ELL 0(SNOC x l) = x`(by(LAST));

export const ELL_SUC_SNOC = theorem`!n (x:*) l. ELL(SUC n)(SNOC x l) = ELL n l`(by(BUTLAST));

export const ELL_SNOC = theorem`!n. 0 < n ==> (!(x:*) l. ELL n(SNOC x l) = ELL(PRE n)l)`(fromEnd("n"));

export const ELL_APPEND1 = theorem`
  !(l2:(*)list) n. (LENGTH l2) <= n ==> (!l1. ELL n(APPEND l1 l2) = ELL(n - (LENGTH l2))l1)`(fromEnd("l2 n"));

export const ELL_APPEND2 = theorem`
  !n (l2:(*)list). n < (LENGTH l2) ==> (!l1. ELL n(APPEND l1 l2) = ELL n l2)`(fromEnd("l2 n"));

export const ELL_MAP = theorem`!n l (f:*->**). n < (LENGTH l) ==> (ELL n(MAP f l) = f(ELL n l))`(fromEnd("l n"));

export const ELL_LENGTH_APPEND = theorem`
  !(l1:(*)list) l2. ~NULL l1 ==> (ELL(LENGTH l2)(APPEND l1 l2) = LAST l1)`(fromEnd("l2"));

export const ELL_CONS = theorem`!n l. n < (LENGTH l) ==> (!x:*. ELL n(CONS x l) = ELL n l)`(specialCaseOf(ELL_APPEND2));

export const ELL_LENGTH_CONS = theorem`!l (x:*). ELL(LENGTH l)(CONS x l) = x`(() =>
  REWRITE_TAC([
    REWRITE_RULE(
      [APPEND(), NULL(), REWRITE_RULE([SNOC()], SPECL([term`x:*`, term`[]:(*)list`], LAST()))],
      SPEC(term`[x:*]`, ELL_LENGTH_APPEND()),
    ),
  ]),
);

export const ELL_LENGTH_SNOC = theorem`!l (x:*). ELL(LENGTH l)(SNOC x l) = (NULL l => x | HD l)`(() => [
  LIST_INDUCT_TAC,
  REWRITE_TAC([NULL(), HD(), LENGTH(), ELL_0_SNOC(), ELL_SUC_SNOC(), ELL_LENGTH_CONS()]),
]);

export const ELL_PRE_LENGTH = theorem`!l:(*)list. ~(l = []) ==> (ELL(PRE(LENGTH l))l = HD l)`(on("l", ELL_LENGTH_CONS));

export const EL_REVERSE_ELL = theorem`!n (l:(*)list). n < (LENGTH l) ==> (EL n(REVERSE l) = ELL n l)`(fromEnd("l n"));

export const ELL_REVERSE_EL = theorem`!n (l:(*)list). n < (LENGTH l) ==> (ELL n(REVERSE l) = EL n l)`(
  on("l n", LAST, BUTLAST),
);

const mirrored = lemma`!m n. n < m ==> PRE(m - n) < m`(on("m n", LESS_SUC_REFL, LESS_SUC));

export const ELL_EL = theorem`!n (l:(*)list). n < (LENGTH l) ==> (ELL n l = EL(PRE((LENGTH l) - n))l)`(
  fromEnd("l n", EL_LENGTH_SNOC, EL_SNOC, mirrored),
);

export const EL_ELL = theorem`!n (l:(*)list). n < (LENGTH l) ==> (EL n l = ELL(PRE((LENGTH l) - n))l)`(
  on("l n", ELL_LENGTH_CONS, ELL_CONS, mirrored),
);

export const ELL_SEG = theorem`
  !n (l:(*)list). n < (LENGTH l) ==> (ELL n l = HD(SEG 1(PRE((LENGTH l) - n))l))`(by(ELL_EL, EL_SEG, mirrored));

export const EL_REVERSE = theorem`
  !n (l:(*)list). n < (LENGTH l) ==> (EL n(REVERSE l) = EL(PRE((LENGTH l) - n))l)`(by(EL_REVERSE_ELL, ELL_EL));

export const ELL_REVERSE = theorem`
  !n (l:(*)list). n < (LENGTH l) ==> (ELL n(REVERSE l) = ELL(PRE((LENGTH l) - n))l)`(by(ELL_REVERSE_EL, EL_ELL));
