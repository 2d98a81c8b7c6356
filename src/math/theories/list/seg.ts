import type { Thm } from "../../../kernel/index.js";
import { SPECL } from "../../../rules/logic/quantifiers.js";
import { IMP_RES_TAC } from "../../../rules/tactics/index.js";
import { LESS_EQ_ANTISYM } from "../arithmetic/order.js";
import { SUB_LESS_EQ } from "../arithmetic/subtraction.js";
import { LESS_EQ_ADD } from "../arithmetic/sums.js";
import { list_INDUCT } from "./construction.js";
import { dualOf } from "./elements.js";
import { functionScript } from "./functions.js";
import { backwards, proofsWith, SPLIT_TAC } from "./proofs.js";
import {
  BUTFIRSTN_REVERSE,
  BUTLASTN_FIRSTN,
  FIRSTN_BUTLASTN,
  FIRSTN_REVERSE,
  LASTN_BUTFIRSTN,
  LASTN_CONS,
  LENGTH_BUTLASTN,
  LENGTH_FIRSTN,
  moreLeft,
  whole,
} from "./segments.js";
import { LENGTH_REVERSE, SEG_SUC_CONS } from "./snoc.js";

// SEG n m l is the n elements of l that follow its first m.

const { term, theorem, lemma } = functionScript;
const { by, on, FINISH } = proofsWith(list_INDUCT, { SEG: [SEG_SUC_CONS] });

export const SEG_LENGTH_ID = theorem`!l:(*)list. SEG(LENGTH l)0 l = l`(on("l"));

export const LENGTH_SEG = theorem`!n k (l:(*)list). (n + k) <= (LENGTH l) ==> (LENGTH(SEG n k l) = n)`(on("l k n"));

export const FIRSTN_SEG = theorem`!n (l:(*)list). n <= (LENGTH l) ==> (FIRSTN n l = SEG n 0 l)`(on("l n"));

export const BUTFIRSTN_SEG = theorem`
  !n (l:(*)list). n <= (LENGTH l) ==> (BUTFIRSTN n l = SEG((LENGTH l) - n)n l)`(on("l n", SEG_LENGTH_ID));

const takenBack = lemma`!m n. n <= m ==> (m - (m - n) = n)`(on("m n", moreLeft, SUB_LESS_EQ));

export const LASTN_SEG = theorem`
  !n (l:(*)list). n <= (LENGTH l) ==> (LASTN n l = SEG n((LENGTH l) - n)l)`(
  by(LASTN_BUTFIRSTN, BUTFIRSTN_SEG, SUB_LESS_EQ, takenBack),
);

export const BUTLASTN_SEG = theorem`
  !n (l:(*)list). n <= (LENGTH l) ==> (BUTLASTN n l = SEG((LENGTH l) - n)0 l)`(
  by(BUTLASTN_FIRSTN, FIRSTN_SEG, SUB_LESS_EQ),
);

export const SEG_FIRSTN_BUTFISTN = theorem`
  !n m (l:(*)list). (n + m) <= (LENGTH l) ==> (SEG n m l = FIRSTN n(BUTFIRSTN m l))`(on("l m", FIRSTN_SEG));

export const SEG_SNOC = theorem`!n m l. (n + m) <= (LENGTH l) ==> (!x:*. SEG n m(SNOC x l) = SEG n m l)`(on("l m n"));

export const SEG_0_SNOC = theorem`!m l (x:*). m <= (LENGTH l) ==> (SEG m 0(SNOC x l) = SEG m 0 l)`(by(SEG_SNOC));

export const SEG_APPEND1 = theorem`
  !n m (l1:(*)list). (n + m) <= (LENGTH l1) ==> (!l2. SEG n m(APPEND l1 l2) = SEG n m l1)`(on("l1 m n"));

export const SEG_APPEND2 = theorem`
  !(l1:(*)list) m n l2. (LENGTH l1) <= m /\ n <= (LENGTH l2) ==>
    (SEG n m(APPEND l1 l2) = SEG n(m - (LENGTH l1))l2)`(on("l1 m"));

const acrossBoth = lemma`
  !n (l1:(*)list) l2. LENGTH l1 <= n /\ n <= (LENGTH l1 + LENGTH l2) ==>
    (SEG n 0 (APPEND l1 l2) = APPEND l1 (SEG (n - LENGTH l1) 0 l2))`(on("l1 n"));

export const SEG_APPEND = theorem`
  !m (l1:(*)list) n l2. m < (LENGTH l1) /\ (LENGTH l1) <= (n + m) /\
    (n + m) <= ((LENGTH l1) + (LENGTH l2)) ==>
    (SEG n m(APPEND l1 l2) = APPEND(SEG((LENGTH l1) - m)m l1)(SEG((n + m) - (LENGTH l1))0 l2))`(() => [
  SPLIT_TAC("l1 m n", list_INDUCT()),
  FINISH(acrossBoth(), SEG_LENGTH_ID()),
  IMP_RES_TAC(LESS_EQ_ANTISYM()),
]);

export const SEG_SEG = theorem`
  !n1 m1 n2 m2 (l:(*)list). (n1 + m1) <= (LENGTH l) /\ (n2 + m2) <= n1 ==>
    (SEG n2 m2(SEG n1 m1 l) = SEG n2(m1 + m2)l)`(on("l m1 n1 m2 n2"));

const endOfStart = lemma`
  !n m (l:(*)list). (n + m) <= LENGTH l ==> (LASTN n (FIRSTN (n + m) l) = SEG n m l)`(
  on("l m", whole, LASTN_CONS, LENGTH_FIRSTN, LESS_EQ_ADD, FIRSTN_SEG),
);

export const SEG_LASTN_BUTLASTN = theorem`
  !n m (l:(*)list). (n + m) <= (LENGTH l) ==> (SEG n m l = LASTN n(BUTLASTN((LENGTH l) - (n + m))l))`(
  by(backwards(FIRSTN_BUTLASTN), endOfStart),
);

const weaker = lemma`!m n. m <= n ==> m <= SUC n`(on("m n"));

const roomFor = lemma`!n m k. (n + m) <= k ==> m <= k /\ n <= (k - m)`(on("n k", weaker, moreLeft));

const fromOtherEnd = lemma`
  !n m k. (n + m) <= k ==> (n + (k - (n + m))) <= k /\ (k - (n + (k - (n + m))) = m)`(
  on("n k", takenBack, SUB_LESS_EQ),
);

const ofReverse = (): Thm => SPECL([term`n:num`, term`m:num`, term`REVERSE (l:(*)list)`], SEG_FIRSTN_BUTFISTN());

export const SEG_REVERSE = theorem`
  !n m (l:(*)list). (n + m) <= (LENGTH l) ==> (SEG n m(REVERSE l) = REVERSE(SEG n((LENGTH l) - (n + m))l))`(
  by(
    ofReverse,
    SEG_LASTN_BUTLASTN,
    BUTFIRSTN_REVERSE,
    FIRSTN_REVERSE,
    LENGTH_REVERSE,
    LENGTH_BUTLASTN,
    roomFor,
    fromOtherEnd,
  ),
);

export const ALL_EL_SEG = theorem`
  !(P:*->bool) l. ALL_EL P l ==> (!m k. (m + k) <= (LENGTH l) ==> ALL_EL P(SEG m k l))`(on("l k m"));

export const SOME_EL_SEG = theorem`
  !m k (l:(*)list). (m + k) <= (LENGTH l) ==> (!P. SOME_EL P(SEG m k l) ==> SOME_EL P l)`(dualOf(ALL_EL_SEG));

export const IS_EL_SEG = theorem`
  !n m l. (n + m) <= (LENGTH l) ==> (!x:*. IS_EL x(SEG n m l) ==> IS_EL x l)`(dualOf(ALL_EL_SEG));
