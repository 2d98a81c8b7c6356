import type { Thm } from "../../../kernel/index.js";
import { GSYM } from "../../../rules/conv/index.js";
import { MATCH_MP } from "../../../rules/logic/matching.js";
import { DISCH_ALL, MP, NOT_ELIM, NOT_INTRO } from "../../../rules/logic/propositional.js";
import { SPEC_ALL } from "../../../rules/logic/quantifiers.js";
import {
  ACCEPT_TAC,
  ANTE_RES_THEN,
  ASM_REWRITE_TAC,
  CCONTR_TAC,
  DISCH_TAC,
  DISCH_THEN,
  DISJ_CASES_THEN2,
  EXISTS_TAC,
  FIRST_ASSUM,
  GEN_TAC,
  MATCH_MP_TAC,
  MP_TAC,
  POP_ASSUM,
  REPEAT,
  RES_TAC,
  REWRITE_TAC,
  STRIP_TAC,
  SUBST_ALL_TAC,
  SUBST1_TAC,
} from "../../../rules/tactics/index.js";
import { byLaw, given } from "../../define/equational.js";
import { countingDown, INDUCT_TAC } from "../num/induction.js";
import {
  LESS_SUC_REFL,
  LESS_THM,
  lessRules,
  lessSuccessors,
  lessThanSuc,
  NOT_LESS_0,
  zeroIsLess,
} from "../num/less.js";
import { suc, zero } from "../num/peano.js";
import { zeroPlus } from "./addition.js";
import {
  atLeastIsAtMost,
  atMostByGap,
  atMostItself,
  atMostSuccessors,
  atMostThenAtMost,
  atMostThenLess,
  GREATER,
  lessIsAtMost,
  lessIsSucAtMost,
  lessThenAtMost,
  lessThenLess,
  orderClash,
  orderScript,
} from "./gaps.js";

const { term, theorem, lemma } = orderScript;

export const LESS_MONO_EQ = theorem`!m n. (SUC m) < (SUC n) = m < n`(lessSuccessors.closed);

export const ZERO_LESS_EQ = theorem`!n. 0 <= n`(byLaw((n) => given(atMostByGap(zero(), n, n), zeroPlus(n))));

export const NOT_SUC_LESS_EQ_0 = theorem`!n. ~(SUC n) <= 0`(
  byLaw((n) => NOT_INTRO(DISCH_ALL(given(orderClash(suc(n), zero()), zeroIsLess(n))))),
);

export const LESS_EQ_MONO = theorem`!n m. (SUC n) <= (SUC m) = n <= m`(atMostSuccessors.closed);

export const GREATER_EQ = theorem`!n m. n >= m = m <= n`(atLeastIsAtMost.closed);

/** The rewrites that decide every comparison between zero and successors. */
export const orderRules = (): Thm[] => [
  ...lessRules(),
  ZERO_LESS_EQ(),
  NOT_SUC_LESS_EQ_0(),
  LESS_EQ_MONO(),
  GREATER(),
  GREATER_EQ(),
];

const COUNT_DOWN = countingDown(orderRules);

// Zero and successors.

export const positive = lemma`!n. 0 < n = ~(n = 0)`(() => COUNT_DOWN("n"));

export const LESS_0_CASES = theorem`!m. (0 = m) \/ 0 < m`(() => COUNT_DOWN("m"));

export const LESS_EQ_0 = theorem`!n. n <= 0 = (n = 0)`(() => COUNT_DOWN("n"));

export const LESS_MONO_REV = theorem`!m n. (SUC m) < (SUC n) ==> m < n`(() => COUNT_DOWN());

export const LESS_EQ = theorem`!m n. m < n = (SUC m) <= n`(lessIsSucAtMost.closed);

export const LESS_OR = theorem`!m n. m < n ==> (SUC m) <= n`(() => REWRITE_TAC([LESS_EQ()]));

export const OR_LESS = theorem`!m n. (SUC m) <= n ==> m < n`(() => REWRITE_TAC([LESS_EQ()]));

export const LESS_EQ_SUC_REFL = theorem`!m. m <= (SUC m)`(() => COUNT_DOWN("m"));

export const LESS_EQ_IMP_LESS_SUC = theorem`!n m. n <= m ==> n < (SUC m)`(
  byLaw((n, m) => given(atMostThenLess(n, m, suc(m)), lessThanSuc(m))),
);

export const LESS_LESS_SUC = theorem`!m n. ~(m < n /\ n < (SUC m))`(() => COUNT_DOWN("m", "n"));

export const LESS_SUC_NOT = theorem`!m n. m < n ==> ~n < (SUC m)`(() => COUNT_DOWN("m", "n"));

export const LESS_SUC_EQ_COR = theorem`!m n. m < n /\ ~(SUC m = n) ==> (SUC m) < n`(() => [
  COUNT_DOWN("m", "n"),
  COUNT_DOWN("n"),
]);

export const LESS_NOT_SUC = theorem`!m n. m < n /\ ~(n = SUC m) ==> (SUC m) < n`(() => [
  COUNT_DOWN("m", "n"),
  COUNT_DOWN("n"),
]);

// The order is total.

export const LESS_EQ_REFL = theorem`!m. m <= m`(atMostItself.closed);

export const LESS_IMP_LESS_OR_EQ = theorem`!m n. m < n ==> m <= n`(byLaw(lessIsAtMost));

export const LESS_ANTISYM = theorem`!m n. ~(m < n /\ n < m)`(() => COUNT_DOWN("m", "n"));

export const LESS_EQ_ANTISYM = theorem`!m n. ~(m < n /\ n <= m)`(() => COUNT_DOWN("m", "n"));

export const EQ_LESS_EQ = theorem`!m n. (m = n) = m <= n /\ n <= m`(() => COUNT_DOWN("m", "n"));

export const LESS_EQUAL_ANTISYM = theorem`!n m. n <= m /\ m <= n ==> (n = m)`(() => REWRITE_TAC([GSYM(EQ_LESS_EQ())]));

export const LESS_CASES = theorem`!m n. m < n \/ n <= m`(() => COUNT_DOWN("m", "n"));

export const LESS_CASES_IMP = theorem`!m n. ~m < n /\ ~(m = n) ==> n < m`(() => COUNT_DOWN("m", "n"));

export const LESS_EQ_CASES = theorem`!m n. m <= n \/ n <= m`(() => COUNT_DOWN("m", "n"));

export const LESS_LESS_CASES = theorem`!m n. (m = n) \/ m < n \/ n < m`(() => COUNT_DOWN("m", "n"));

export const LESS_TRANS = theorem`!m n p. m < n /\ n < p ==> m < p`(byLaw(lessThenLess));

export const LESS_EQ_TRANS = theorem`!m n p. m <= n /\ n <= p ==> m <= p`(byLaw(atMostThenAtMost));

export const LESS_EQ_LESS_TRANS = theorem`!m n p. m <= n /\ n < p ==> m < p`(byLaw(atMostThenLess));

export const LESS_LESS_EQ_TRANS = theorem`!m n p. m < n /\ n <= p ==> m < p`(byLaw(lessThenAtMost));

// Negations.

export const NOT_LESS = theorem`!m n. ~m < n = n <= m`(() => COUNT_DOWN("m", "n"));

export const NOT_LESS_EQUAL = theorem`!m n. ~m <= n = n < m`(() => REWRITE_TAC([GSYM(NOT_LESS())]));

export const NOT_LEQ = theorem`!m n. ~m <= n = (SUC n) <= m`(() => REWRITE_TAC([NOT_LESS_EQUAL(), LESS_EQ()]));

export const NOT_GREATER = theorem`!m n. ~m > n = m <= n`(() => REWRITE_TAC([GREATER(), NOT_LESS()]));

export const NOT_GREATER_EQ = theorem`!m n. ~m >= n = (SUC m) <= n`(() => REWRITE_TAC([GREATER_EQ(), NOT_LEQ()]));

export const NOT_SUC_LESS_EQ = theorem`!n m. ~(SUC n) <= m = m <= n`(() => REWRITE_TAC([NOT_LEQ(), LESS_EQ_MONO()]));

export const NOT_NUM_EQ = theorem`!m n. ~(m = n) = (SUC m) <= n \/ (SUC n) <= m`(() => COUNT_DOWN("m", "n"));

// The order is well founded.

const noneBelow = lemma`~(?n. P n /\ (!m. m < n ==> ~P m)) ==> (!n m. m < n ==> ~P m)`(() => [
  DISCH_TAC,
  INDUCT_TAC,
  REWRITE_TAC([NOT_LESS_0(), LESS_THM()]),
  GEN_TAC,
  DISCH_THEN(DISJ_CASES_THEN2(SUBST1_TAC, ANTE_RES_THEN(ACCEPT_TAC))),
  DISCH_TAC,
  FIRST_ASSUM((th) => MATCH_MP_TAC(NOT_ELIM(th))),
  EXISTS_TAC(term`n:num`),
  ASM_REWRITE_TAC(),
]);

export const WOP = theorem`!P. (?n. P n) ==> (?n. P n /\ (!m. m < n ==> ~P m))`(() => [
  REPEAT(STRIP_TAC),
  CCONTR_TAC,
  POP_ASSUM((none) => MP_TAC(MATCH_MP(MP(noneBelow(), none), SPEC_ALL(LESS_SUC_REFL())))),
  ASM_REWRITE_TAC(),
]);

export const FUN_EQ_LEMMA = theorem`!f (x1:*) x2. f x1 /\ ~f x2 ==> ~(x1 = x2)`(() => [
  REPEAT(STRIP_TAC),
  POP_ASSUM(SUBST_ALL_TAC),
  RES_TAC,
]);
