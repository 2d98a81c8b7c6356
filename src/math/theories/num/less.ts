import type { Thm } from "../../../kernel/index.js";
import {
  ASM_REWRITE_TAC,
  BETA_TAC,
  DISCH_TAC,
  EQ_TAC,
  EXISTS_TAC,
  GEN_TAC,
  IMP_RES_TAC,
  MATCH_ACCEPT_TAC,
  PURE_REWRITE_TAC,
  REPEAT,
  RES_TAC,
  REWRITE_TAC,
  STRIP_TAC,
  THEN,
  THENL,
} from "../../../rules/tactics/index.js";
import { Script } from "../../define/script.js";
import { UNFOLD_TAC } from "../../define/unfold.js";
import { EQ_SYM_EQ, SELECT_UNIQUE_TAC } from "../logic/equality.js";
import { countingDown, INDUCT_TAC } from "./induction.js";
import { NOT_SUC } from "./peano.js";
import { recursionScript, successorRules } from "./recursion.js";

// The predecessor, and the order of the numbers.

export const lessScript = new Script("prim_rec", [recursionScript]);
const { term, theorem, lemma, definition } = lessScript;

export const PRE_DEF = definition("PRE")`!m. PRE m = ((m = 0) => 0 | (@n. m = SUC n))`;

export const PRE = theorem`(PRE 0 = 0) /\ (!m. PRE(SUC m) = m)`(() => [
  REWRITE_TAC([PRE_DEF(), ...successorRules()]),
  GEN_TAC,
  SELECT_UNIQUE_TAC(),
  MATCH_ACCEPT_TAC(EQ_SYM_EQ()),
]);

export const LESS = definition("<", "infix")`!m n. m < n = (?P. (!n'. P(SUC n') ==> P n') /\ P m /\ ~P n)`;

const reachesZero = lemma`(!n. P(SUC n) ==> P n) ==> (!n. P n ==> P 0)`(() => [
  DISCH_TAC,
  INDUCT_TAC,
  REPEAT(STRIP_TAC),
  RES_TAC,
  RES_TAC,
]);

export const NOT_LESS_0 = theorem`!n. ~n < 0`(() => [
  PURE_REWRITE_TAC([LESS()]),
  REPEAT(STRIP_TAC),
  IMP_RES_TAC(reachesZero()),
  RES_TAC,
]);

export const LESS_0 = theorem`!n. 0 < (SUC n)`(() => [
  PURE_REWRITE_TAC([LESS()]),
  GEN_TAC,
  EXISTS_TAC(term`\k. k = 0`),
  UNFOLD_TAC(NOT_SUC()),
  REWRITE_TAC([NOT_SUC()]),
]);

export const lessSuccessors = lemma`!m n. (SUC m) < (SUC n) = m < n`(() => [
  PURE_REWRITE_TAC([LESS()]),
  REPEAT(GEN_TAC),
  THENL(THEN(EQ_TAC, STRIP_TAC), [
    THEN(EXISTS_TAC(term`\k. P(SUC k) :bool`), BETA_TAC),
    THEN(EXISTS_TAC(term`\k. P(PRE k) :bool`), BETA_TAC, ASM_REWRITE_TAC([PRE()]), INDUCT_TAC),
  ]),
  ASM_REWRITE_TAC([PRE()]),
]);

/** The rewrites that decide `=` and `<` between zero and successors. */
export const lessRules = (): Thm[] => [...successorRules(), NOT_LESS_0(), LESS_0(), lessSuccessors()];

const COUNT_DOWN = countingDown(lessRules);

export const SUC_ID = theorem`!n. ~(SUC n = n)`(() => COUNT_DOWN("n"));

export const LESS_REFL = theorem`!n. ~n < n`(() => COUNT_DOWN("n"));

export const LESS_0_0 = theorem`0 < (SUC 0)`(() => MATCH_ACCEPT_TAC(LESS_0()));

export const LESS_MONO = theorem`!m n. m < n ==> (SUC m) < (SUC n)`(() => REWRITE_TAC([lessSuccessors()]));

export const LESS_SUC_REFL = theorem`!n. n < (SUC n)`(() => COUNT_DOWN("n"));

export const LESS_SUC_SUC = theorem`!m. m < (SUC m) /\ m < (SUC(SUC m))`(() => COUNT_DOWN("m"));

export const LESS_THM = theorem`!m n. m < (SUC n) = (m = n) \/ m < n`(() => COUNT_DOWN("m", "n"));

export const LESS_LEMMA1 = theorem`!m n. m < (SUC n) ==> (m = n) \/ m < n`(() => REWRITE_TAC([LESS_THM()]));

export const LESS_LEMMA2 = theorem`!m n. (m = n) \/ m < n ==> m < (SUC n)`(() => REWRITE_TAC([LESS_THM()]));

export const LESS_SUC = theorem`!m n. m < n ==> m < (SUC n)`(() => COUNT_DOWN("m", "n"));

export const LESS_SUC_IMP = theorem`!m n. m < (SUC n) ==> ~(m = n) ==> m < n`(() => COUNT_DOWN("m", "n"));

export const SUC_LESS = theorem`!m n. (SUC m) < n ==> m < n`(() => COUNT_DOWN("m", "n"));

export const EQ_LESS = theorem`!n. (SUC m = n) ==> m < n`(() => COUNT_DOWN("m", "n"));

export const NOT_LESS_EQ = theorem`!m n. (m = n) ==> ~m < n`(() => COUNT_DOWN("m", "n"));

export const LESS_NOT_EQ = theorem`!m n. m < n ==> ~(m = n)`(() => COUNT_DOWN("m", "n"));
