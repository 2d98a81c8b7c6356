// `&` carries each operation and comparison of the naturals to that of the integers.

import { leftOperand, rand } from "../../../base/terms/terms.js";
import { DEDUCT_ANTISYM_RULE, SYM, type Thm, TRANS } from "../../../kernel/index.js";
import { GSYM, ONCE_REWRITE_RULE, PURE_REWRITE_RULE, REWRITE_RULE } from "../../../rules/conv/index.js";
import { SPECL } from "../../../rules/logic/quantifiers.js";
import {
  ASM_REWRITE_TAC,
  COND_CASES_TAC,
  EQ_TAC,
  EXISTS_TAC,
  FIRST_ASSUM,
  GEN_TAC,
  MATCH_ACCEPT_TAC,
  MATCH_MP_TAC,
  MP_TAC,
  ONCE_REWRITE_TAC,
  POP_ASSUM,
  REPEAT,
  REWRITE_TAC,
  STRIP_TAC,
  type Tactic,
  THEN,
  THENL,
} from "../../../rules/tactics/index.js";
import { given, leftSide, rightSide, trans } from "../../define/equational.js";
import { ADD_SYM, plus } from "../arithmetic/addition.js";
import { atLeastIsAtMost, atMostByGap, gapOfAtMost, greater, lessIsSucAtMost } from "../arithmetic/gaps.js";
import { LESS_IMP_LESS_OR_EQ, NOT_LESS_EQUAL } from "../arithmetic/order.js";
import { EXP } from "../arithmetic/powers.js";
import { ADD_SUB, PRE_SUB1, SUB_EQ_0 } from "../arithmetic/subtraction.js";
import { LESS_EQ_EXISTS } from "../arithmetic/sums.js";
import { MAX_DEF, MIN_DEF } from "../minmax.js";
import { INDUCT_ON } from "../num/induction.js";
import { numLaw, suc } from "../num/peano.js";
import { ge, gt, INT_EXP, INT_MAX, INT_MIN, INT_SUB, le, notationScript } from "./constants.js";
import { byGap, discrete, gap, INT_LE_RADD, INT_POS } from "./order.js";
import { ofNum } from "./pairs.js";
import {
  INT_ADD_RINV,
  INT_ADD_SYM,
  INT_OF_NUM_ADD,
  INT_OF_NUM_MUL,
  intRing,
  ofNumCancels,
  ofSuc,
  ofSum,
} from "./ring.js";
import { INT_POS_EXISTS } from "./signs.js";

const { term, theorem } = notationScript;

/** The `&m + &d = &n` of `|- m + d = n`. */
const injected = (th: Thm): Thm => TRANS(ofSum(leftOperand(leftSide(th)), rand(leftSide(th))), ofNum(th));

/** `|- m + d = n`, from `|- &m + &d = &n`. */
function projected(th: Thm): Thm {
  const [m, d, n] = [leftOperand(leftSide(th)), rand(leftSide(th)), rightSide(th)].map(rand);
  return given(ofNumCancels(plus(m, d), n), TRANS(SYM(ofSum(m, d)), th));
}

/** `(&m <= &n) = (m <= n)` */
export const ofNumLe = numLaw((m, n) => {
  const leads = projected(gap(ofNum(m), ofNum(n)));
  return DEDUCT_ANTISYM_RULE(
    byGap(injected(gapOfAtMost(m, n))),
    given(atMostByGap(m, n, rand(leftSide(leads))), leads),
  );
});

/** `(&m < &n) = (m < n)` */
export const ofNumLt = numLaw((m, n) =>
  trans(discrete(ofNum(m), ofNum(n)), le(ofSuc(m), ofNum(n)), ofNumLe(suc(m), n), SYM(lessIsSucAtMost(m, n))),
);

/** `(&m >= &n) = (m >= n)` */
export const ofNumGe = numLaw((m, n) =>
  trans(ge.unfold(ofNum(m), ofNum(n)), ofNumLe(n, m), SYM(atLeastIsAtMost(m, n))),
);

/** `(&m > &n) = (m > n)` */
export const ofNumGt = numLaw((m, n) => trans(gt.unfold(ofNum(m), ofNum(n)), ofNumLt(n, m), SYM(greater.unfold(m, n))));

export const INT_OF_NUM_LE = theorem`!m n. &m <= &n = m num_le n`(ofNumLe.closed);

export const INT_OF_NUM_LT = theorem`!m n. &m < &n = m num_lt n`(ofNumLt.closed);

export const INT_OF_NUM_GE = theorem`!m n. &m >= &n = m num_ge n`(ofNumGe.closed);

export const INT_OF_NUM_GT = theorem`!m n. &m > &n = m num_gt n`(ofNumGt.closed);

const EITHER_WAY = (): Tactic =>
  THEN(
    REPEAT(GEN_TAC),
    REWRITE_TAC([INT_MAX(), INT_MIN(), MAX_DEF(), MIN_DEF(), INT_OF_NUM_LE()]),
    COND_CASES_TAC,
    REWRITE_TAC(),
  );

export const INT_OF_NUM_MAX = theorem`!m n. MAX (&m) (&n) = &(num_max m n)`(EITHER_WAY);

export const INT_OF_NUM_MIN = theorem`!m n. MIN (&m) (&n) = &(num_min m n)`(EITHER_WAY);

export const INT_OF_NUM_SUB = theorem`!m n. n num_le m ==> (&m - &n = &(m num_sub n))`(() => [
  REWRITE_TAC([LESS_EQ_EXISTS()]),
  REPEAT(STRIP_TAC),
  ASM_REWRITE_TAC([ONCE_REWRITE_RULE([ADD_SYM()], ADD_SUB()), INT_SUB(), GSYM(INT_OF_NUM_ADD())]),
  ONCE_REWRITE_TAC([INT_ADD_SYM()]),
  MATCH_ACCEPT_TAC(intRing.takeBack.closed()),
]);

export const INT_OF_NUM_MONUS = theorem`!m n. MAX (&m - &n) (&0) = &(m num_sub n)`(() => {
  const atMostZero = SPECL([term`&m`, term`&n`, term`--(&n)`], INT_LE_RADD());
  return [
    REPEAT(GEN_TAC),
    REWRITE_TAC([
      INT_MAX(),
      PURE_REWRITE_RULE([GSYM(INT_SUB()), INT_OF_NUM_LE()], PURE_REWRITE_RULE([INT_ADD_RINV()], atMostZero)),
    ]),
    THENL(COND_CASES_TAC, [
      POP_ASSUM((th) => REWRITE_TAC([REWRITE_RULE([GSYM(SUB_EQ_0())], th)])),
      THEN(
        MATCH_MP_TAC(INT_OF_NUM_SUB()),
        MATCH_MP_TAC(LESS_IMP_LESS_OR_EQ()),
        ASM_REWRITE_TAC([GSYM(NOT_LESS_EQUAL())]),
      ),
    ]),
  ];
});

export const INT_OF_NUM_PRE = theorem`!n. MAX (&n - &1) (&0) = &(PRE n)`(() =>
  REWRITE_TAC([INT_OF_NUM_MONUS(), PRE_SUB1()]),
);

export const INT_OF_NUM_EXP = theorem`!m n. (&m) EXP n = &(m num_exp n)`(() => [
  INDUCT_ON("n"),
  ASM_REWRITE_TAC([INT_EXP(), EXP(), INT_OF_NUM_MUL()]),
]);

export const INT_FORALL_POS = theorem`!P. (!n. P(&n)) = (!x. &0 <= x ==> P x)`(() => [
  GEN_TAC,
  THENL(EQ_TAC, [
    THEN(REWRITE_TAC([INT_POS_EXISTS()]), REPEAT(STRIP_TAC), ASM_REWRITE_TAC()),
    THEN(REPEAT(STRIP_TAC), FIRST_ASSUM(MATCH_MP_TAC), MATCH_ACCEPT_TAC(INT_POS())),
  ]),
]);

export const INT_EXISTS_POS = theorem`!P. (?n. P(&n)) = (?x. &0 <= x /\ P x)`(() => [
  GEN_TAC,
  THENL(EQ_TAC, [
    THEN(STRIP_TAC, EXISTS_TAC(term`&n`), ASM_REWRITE_TAC([INT_POS()])),
    THEN(REWRITE_TAC([INT_POS_EXISTS()]), STRIP_TAC, EXISTS_TAC(term`n:num`), POP_ASSUM(MP_TAC), ASM_REWRITE_TAC()),
  ]),
]);
