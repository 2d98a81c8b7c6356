import { SYM } from "../../../kernel/index.js";
import { REWRITE_RULE } from "../../../rules/conv/index.js";
import { MATCH_MP } from "../../../rules/logic/matching.js";
import { GENL, SPECL } from "../../../rules/logic/quantifiers.js";
import {
  DISCH_THEN,
  GEN_TAC,
  ONCE_REWRITE_TAC,
  REPEAT,
  REWRITE_TAC,
  STRIP_ASSUME_TAC,
} from "../../../rules/tactics/index.js";
import { logicRules } from "../../../tools/simp/logic/rules.js";
import type { Proof } from "../../define/script.js";
import { ADD_SYM } from "../arithmetic/addition.js";
import { ADD_SUB, SUB_LESS_EQ } from "../arithmetic/subtraction.js";
import { LESS_EQ_ADD } from "../arithmetic/sums.js";
import { CONS_APPEND } from "./basics.js";
import { list_INDUCT } from "./construction.js";
import { ALL_EL_SNOC, dualOf } from "./elements.js";
import { APPEND, functionScript } from "./functions.js";
import { backwards, FINISH_TAC, type Hint, proofsWith } from "./proofs.js";
import { SNOC_APPEND, SNOC_INDUCT, snocEvaluation } from "./snoc.js";

// The first and the last elements of a list, and what is left without them.

const { term, theorem, lemma } = functionScript;
const { by, on } = proofsWith(list_INDUCT);

const fromEnd = proofsWith(SNOC_INDUCT, snocEvaluation, { ALL_EL: [ALL_EL_SNOC] }).on;

export const moreLeft = lemma`!m n. n <= m ==> ((SUC m) - n = SUC(m - n))`(on("n m"));

export const LENGTH_BUTLAST = theorem`!l:(*)list. ~(l = []) ==> (LENGTH(BUTLAST l) = PRE(LENGTH l))`(fromEnd("l"));

export const APPEND_BUTLAST_LAST = theorem`!l:(*)list. ~(l = []) ==> (APPEND(BUTLAST l)[LAST l] = l)`(
  fromEnd("l", backwards(SNOC_APPEND)),
);

export const LENGTH_FIRSTN = theorem`!n (l:(*)list). n <= (LENGTH l) ==> (LENGTH(FIRSTN n l) = n)`(on("l n"));

export const LENGTH_BUTFIRSTN = theorem`
  !n (l:(*)list). n <= (LENGTH l) ==> (LENGTH(BUTFIRSTN n l) = (LENGTH l) - n)`(on("l n"));

export const LENGTH_LASTN = theorem`!n (l:(*)list). n <= (LENGTH l) ==> (LENGTH(LASTN n l) = n)`(fromEnd("l n"));

export const LENGTH_BUTLASTN = theorem`
  !n (l:(*)list). n <= (LENGTH l) ==> (LENGTH(BUTLASTN n l) = (LENGTH l) - n)`(fromEnd("l n"));

export const FIRSTN_LENGTH_ID = theorem`!l:(*)list. FIRSTN(LENGTH l)l = l`(on("l"));

export const BUTFIRSTN_LENGTH_NIL = theorem`!l:(*)list. BUTFIRSTN(LENGTH l)l = []`(on("l"));

export const LASTN_LENGTH_ID = theorem`!l:(*)list. LASTN(LENGTH l)l = l`(fromEnd("l"));

export const BUTLASTN_LENGTH_NIL = theorem`!l:(*)list. BUTLASTN(LENGTH l)l = []`(fromEnd("l"));

export const LASTN_LENGTH_APPEND = theorem`!(l1:(*)list) l2. LASTN(LENGTH l2)(APPEND l1 l2) = l2`(fromEnd("l2"));

export const BUTLASTN_LENGTH_APPEND = theorem`!(l2:(*)list) l1. BUTLASTN(LENGTH l2)(APPEND l1 l2) = l1`(fromEnd("l2"));

export const BUTLASTN_LENGTH_CONS = theorem`!l (x:*). BUTLASTN(LENGTH l)(CONS x l) = [x]`(() =>
  REWRITE_RULE(
    [APPEND()],
    GENL([term`l:(*)list`, term`x:*`], SPECL([term`l:(*)list`, term`[x:*]`], BUTLASTN_LENGTH_APPEND())),
  ),
);

export const APPEND_FIRSTN_BUTFIRSTN = theorem`
  !n (l:(*)list). n <= (LENGTH l) ==> (APPEND(FIRSTN n l)(BUTFIRSTN n l) = l)`(on("l n"));

export const APPEND_BUTLASTN_LASTN = theorem`
  !n (l:(*)list). n <= (LENGTH l) ==> (APPEND(BUTLASTN n l)(LASTN n l) = l)`(fromEnd("l n"));

export const FIRSTN_APPEND1 = theorem`
  !n (l1:(*)list). n <= (LENGTH l1) ==> (!l2. FIRSTN n(APPEND l1 l2) = FIRSTN n l1)`(on("l1 n"));

export const FIRSTN_APPEND2 = theorem`
  !(l1:(*)list) n. (LENGTH l1) <= n ==> (!l2. FIRSTN n(APPEND l1 l2) = APPEND l1(FIRSTN(n - (LENGTH l1))l2))`(
  on("l1 n"),
);

export const BUTFIRSTN_APPEND1 = theorem`
  !n (l1:(*)list). n <= (LENGTH l1) ==> (!l2. BUTFIRSTN n(APPEND l1 l2) = APPEND(BUTFIRSTN n l1)l2)`(on("l1 n"));

export const BUTFIRSTN_APPEND2 = theorem`
  !(l1:(*)list) n. (LENGTH l1) <= n ==> (!l2. BUTFIRSTN n(APPEND l1 l2) = BUTFIRSTN(n - (LENGTH l1))l2)`(on("l1 n"));

export const LASTN_APPEND1 = theorem`
  !(l2:(*)list) n. (LENGTH l2) <= n ==> (!l1. LASTN n(APPEND l1 l2) = APPEND(LASTN(n - (LENGTH l2))l1)l2)`(
  fromEnd("l2 n"),
);

export const LASTN_APPEND2 = theorem`
  !n (l2:(*)list). n <= (LENGTH l2) ==> (!l1. LASTN n(APPEND l1 l2) = LASTN n l2)`(fromEnd("l2 n"));

export const BUTLASTN_APPEND1 = theorem`
  !(l2:(*)list) n. (LENGTH l2) <= n ==> (!l1. BUTLASTN n(APPEND l1 l2) = BUTLASTN(n - (LENGTH l2))l1)`(fromEnd("l2 n"));

export const BUTLASTN_APPEND2 = theorem`
  !n (l1:(*)list) l2. n <= (LENGTH l2) ==> (BUTLASTN n(APPEND l1 l2) = APPEND l1(BUTLASTN n l2))`(fromEnd("l2 n"));

export const FIRSTN_SNOC = theorem`!n l. n <= (LENGTH l) ==> (!x:*. FIRSTN n(SNOC x l) = FIRSTN n l)`(on("l n"));

export const BUTFIRSTN_SNOC = theorem`
  !n l. n <= (LENGTH l) ==> (!x:*. BUTFIRSTN n(SNOC x l) = SNOC x(BUTFIRSTN n l))`(on("l n"));

/** The law for `CONS x l` is the law for `APPEND [x] l`. */
export const specialCaseOf =
  (law: Hint): Proof =>
  () => [ONCE_REWRITE_TAC([CONS_APPEND()]), FINISH_TAC(logicRules, [law()])];

export const LASTN_CONS = theorem`!n l. n <= (LENGTH l) ==> (!x:*. LASTN n(CONS x l) = LASTN n l)`(
  specialCaseOf(LASTN_APPEND2),
);

export const BUTLASTN_CONS = theorem`
  !n l. n <= (LENGTH l) ==> (!x:*. BUTLASTN n(CONS x l) = CONS x(BUTLASTN n l))`(specialCaseOf(BUTLASTN_APPEND2));

export const FIRSTN_FIRSTN = theorem`
  !m (l:(*)list). m <= (LENGTH l) ==> (!n. n <= m ==> (FIRSTN n(FIRSTN m l) = FIRSTN n l))`(on("l m n"));

export const BUTFIRSTN_BUTFIRSTN = theorem`
  !n m (l:(*)list). (n + m) <= (LENGTH l) ==> (BUTFIRSTN n(BUTFIRSTN m l) = BUTFIRSTN(n + m)l)`(on("l m"));

export const LASTN_LASTN = theorem`
  !(l:(*)list) n m. m <= (LENGTH l) ==> n <= m ==> (LASTN n(LASTN m l) = LASTN n l)`(fromEnd("l m n"));

export const BUTLASTN_BUTLASTN = theorem`
  !m n (l:(*)list). (n + m) <= (LENGTH l) ==> (BUTLASTN n(BUTLASTN m l) = BUTLASTN(n + m)l)`(fromEnd("l m"));

export const LASTN_MAP = theorem`
  !n l. n <= (LENGTH l) ==> (!f:*->**. LASTN n(MAP f l) = MAP f(LASTN n l))`(fromEnd("l n"));

export const BUTLASTN_MAP = theorem`
  !n l. n <= (LENGTH l) ==> (!f:*->**. BUTLASTN n(MAP f l) = MAP f(BUTLASTN n l))`(fromEnd("l n"));

export const FIRSTN_REVERSE = theorem`
  !n (l:(*)list). n <= (LENGTH l) ==> (FIRSTN n(REVERSE l) = REVERSE(LASTN n l))`(fromEnd("l n"));

export const BUTFIRSTN_REVERSE = theorem`
  !n (l:(*)list). n <= (LENGTH l) ==> (BUTFIRSTN n(REVERSE l) = REVERSE(BUTLASTN n l))`(fromEnd("l n"));

export const LASTN_REVERSE = theorem`
  !n (l:(*)list). n <= (LENGTH l) ==> (LASTN n(REVERSE l) = REVERSE(FIRSTN n l))`(on("l n"));

export const BUTLASTN_REVERSE = theorem`
  !n (l:(*)list). n <= (LENGTH l) ==> (BUTLASTN n(REVERSE l) = REVERSE(BUTFIRSTN n l))`(on("l n"));

export const LASTN_1 = theorem`!l:(*)list. ~(l = []) ==> (LASTN 1 l = [LAST l])`(fromEnd("l"));

export const BUTLASTN_1 = theorem`!l:(*)list. ~(l = []) ==> (BUTLASTN 1 l = BUTLAST l)`(fromEnd("l"));

export const BUTLASTN_SUC_BUTLAST = theorem`
  !n (l:(*)list). n < (LENGTH l) ==> (BUTLASTN(SUC n)l = BUTLASTN n(BUTLAST l))`(fromEnd("l"));

export const BUTLASTN_BUTLAST = theorem`
  !n (l:(*)list). n < (LENGTH l) ==> (BUTLASTN n(BUTLAST l) = BUTLAST(BUTLASTN n l))`(
  fromEnd("l n", BUTLASTN_SUC_BUTLAST),
);

export const LAST_LASTN_LAST = theorem`
  !n (l:(*)list). n <= (LENGTH l) ==> 0 < n ==> (LAST(LASTN n l) = LAST l)`(fromEnd("l n"));

export const BUTLASTN_LASTN_NIL = theorem`
  !n (l:(*)list). n <= (LENGTH l) ==> (BUTLASTN n(LASTN n l) = [])`(fromEnd("l n"));

export const BUTLASTN_LASTN = theorem`
  !m n (l:(*)list). m <= n /\ n <= (LENGTH l) ==> (BUTLASTN m(LASTN n l) = LASTN(n - m)(BUTLASTN m l))`(
  fromEnd("l m n"),
);

export const LASTN_BUTLASTN = theorem`
  !n m (l:(*)list). (n + m) <= (LENGTH l) ==> (LASTN n(BUTLASTN m l) = BUTLASTN m(LASTN(n + m)l))`(fromEnd("l m"));

/** Each says what its function gives for the whole length, however that is written. */
export const whole = lemma`
  !n (l:(*)list). (n = LENGTH l) ==> (FIRSTN n l = l) /\ (LASTN n l = l) /\ (BUTFIRSTN n l = []) /\
    (BUTLASTN n l = [])`(by(FIRSTN_LENGTH_ID, LASTN_LENGTH_ID, BUTFIRSTN_LENGTH_NIL, BUTLASTN_LENGTH_NIL));

export const BUTFIRSTN_LASTN = theorem`
  !n (l:(*)list). n <= (LENGTH l) ==> (BUTFIRSTN n l = LASTN((LENGTH l) - n)l)`(
  on("l n", whole, LASTN_CONS, SUB_LESS_EQ),
);

export const FIRSTN_BUTLASTN = theorem`
  !n (l:(*)list). n <= (LENGTH l) ==> (FIRSTN n l = BUTLASTN((LENGTH l) - n)l)`(
  on("l n", whole, BUTLASTN_CONS, SUB_LESS_EQ),
);

export const LASTN_BUTFIRSTN = theorem`
  !n (l:(*)list). n <= (LENGTH l) ==> (LASTN n l = BUTFIRSTN((LENGTH l) - n)l)`(
  fromEnd("l n", whole, BUTFIRSTN_SNOC, SUB_LESS_EQ),
);

export const BUTLASTN_FIRSTN = theorem`
  !n (l:(*)list). n <= (LENGTH l) ==> (BUTLASTN n l = FIRSTN((LENGTH l) - n)l)`(
  fromEnd("l n", whole, FIRSTN_SNOC, SUB_LESS_EQ),
);

const parts = lemma`!m n k. (m + n = k) ==> m <= k /\ n <= k /\ (k - m = n)`(() => [
  REPEAT(GEN_TAC),
  DISCH_THEN((th) => REWRITE_TAC([SYM(th), LESS_EQ_ADD()])),
  ONCE_REWRITE_TAC([ADD_SYM()]),
  REWRITE_TAC([LESS_EQ_ADD(), ADD_SUB()]),
]);

const byParts =
  (hint: Hint): Proof =>
  () => [
    REPEAT(GEN_TAC),
    DISCH_THEN((th) => STRIP_ASSUME_TAC(MATCH_MP(parts(), th))),
    FINISH_TAC(logicRules, [hint(), APPEND_FIRSTN_BUTFIRSTN()]),
  ];

export const APPEND_BUTLASTN_BUTFIRSTN = theorem`
  !m n (l:(*)list). (m + n = LENGTH l) ==> (APPEND(BUTLASTN m l)(BUTFIRSTN n l) = l)`(byParts(BUTLASTN_FIRSTN));

export const APPEND_FIRSTN_LASTN = theorem`
  !m n (l:(*)list). (m + n = LENGTH l) ==> (APPEND(FIRSTN n l)(LASTN m l) = l)`(byParts(LASTN_BUTFIRSTN));

export const ALL_EL_FIRSTN = theorem`
  !(P:*->bool) l. ALL_EL P l ==> (!m. m <= (LENGTH l) ==> ALL_EL P(FIRSTN m l))`(on("l m"));

export const ALL_EL_BUTFIRSTN = theorem`
  !(P:*->bool) l. ALL_EL P l ==> (!m. m <= (LENGTH l) ==> ALL_EL P(BUTFIRSTN m l))`(on("l m"));

export const ALL_EL_LASTN = theorem`
  !(P:*->bool) l. ALL_EL P l ==> (!m. m <= (LENGTH l) ==> ALL_EL P(LASTN m l))`(fromEnd("l m"));

export const ALL_EL_BUTLASTN = theorem`
  !(P:*->bool) l. ALL_EL P l ==> (!m. m <= (LENGTH l) ==> ALL_EL P(BUTLASTN m l))`(fromEnd("l m"));

export const SOME_EL_FIRSTN = theorem`
  !m (l:(*)list). m <= (LENGTH l) ==> (!P. SOME_EL P(FIRSTN m l) ==> SOME_EL P l)`(dualOf(ALL_EL_FIRSTN));

export const SOME_EL_BUTFIRSTN = theorem`
  !m (l:(*)list). m <= (LENGTH l) ==> (!P. SOME_EL P(BUTFIRSTN m l) ==> SOME_EL P l)`(dualOf(ALL_EL_BUTFIRSTN));

export const SOME_EL_LASTN = theorem`
  !m (l:(*)list). m <= (LENGTH l) ==> (!P. SOME_EL P(LASTN m l) ==> SOME_EL P l)`(dualOf(ALL_EL_LASTN));

export const SOME_EL_BUTLASTN = theorem`
  !m (l:(*)list). m <= (LENGTH l) ==> (!P. SOME_EL P(BUTLASTN m l) ==> SOME_EL P l)`(dualOf(ALL_EL_BUTLASTN));

export const IS_EL_FIRSTN = theorem`!m l. m <= (LENGTH l) ==> (!x:*. IS_EL x(FIRSTN m l) ==> IS_EL x l)`(
  dualOf(ALL_EL_FIRSTN),
);

export const IS_EL_BUTFIRSTN = theorem`
  !m l. m <= (LENGTH l) ==> (!x:*. IS_EL x(BUTFIRSTN m l) ==> IS_EL x l)`(dualOf(ALL_EL_BUTFIRSTN));

export const IS_EL_LASTN = theorem`!m l. m <= (LENGTH l) ==> (!x:*. IS_EL x(LASTN m l) ==> IS_EL x l)`(
  dualOf(ALL_EL_LASTN),
);

export const IS_EL_BUTLASTN = theorem`
  !m l. m <= (LENGTH l) ==> (!x:*. IS_EL x(BUTLASTN m l) ==> IS_EL x l)`(dualOf(ALL_EL_BUTLASTN));
