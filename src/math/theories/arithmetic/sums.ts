import { lemma } from "../../../base/control/lemma.js";
import { SYM, type Thm } from "../../../kernel/index.js";
import { PURE_REWRITE_RULE } from "../../../rules/conv/index.js";
import {
  ASM_REWRITE_TAC,
  EXISTS_TAC,
  MATCH_MP_TAC,
  REPEAT,
  REWRITE_TAC,
  STRIP_TAC,
} from "../../../rules/tactics/index.js";
import { trans } from "../../define/equational.js";
import { existsEqual } from "../logic/equality.js";
import { countingDown } from "../num/induction.js";
import { suc, zero } from "../num/peano.js";
import { ADD_CLAUSES } from "./addition.js";
import { atMostSum, orderScript } from "./gaps.js";
import { bit0, numeralOf, one, sucIsPlusOne } from "./numerals.js";
import { LESS_EQ_TRANS, orderRules } from "./order.js";

// How sums compare.

const { term, theorem } = orderScript;

/** `|- 2 = SUC(SUC 0)` */
export const two = lemma(() => {
  const doubled = trans(
    numeralOf(2n).definition,
    bit0(trans(SYM(numeralOf(1n).definition), one())),
    bit0.unfold(suc(zero())),
  );
  return PURE_REWRITE_RULE([ADD_CLAUSES()], doubled);
});

/** The rewrites that take zero and successors out of sums and comparisons. */
export const sumRules = (): Thm[] => [...orderRules(), ADD_CLAUSES(), one(), existsEqual()];

const COUNT_DOWN = countingDown(sumRules);

export const ADD1 = theorem`!m. SUC m = m + 1`(sucIsPlusOne.closed);

export const SUC_ONE_ADD = theorem`!n. SUC n = 1 + n`(() => REWRITE_TAC([one(), ADD_CLAUSES()]));

export const LESS_EQ_ADD = theorem`!m n. m <= (m + n)`(atMostSum.closed);

export const LESS_ADD_SUC = theorem`!m n. m < (m + (SUC n))`(() => COUNT_DOWN("m"));

export const LESS_ADD_NONZERO = theorem`!m n. ~(n = 0) ==> m < (m + n)`(() => [COUNT_DOWN("m"), COUNT_DOWN("n")]);

export const NOT_SUC_ADD_LESS_EQ = theorem`!m n. ~(SUC(m + n)) <= m`(() => COUNT_DOWN("m"));

export const LESS_IMP_LESS_ADD = theorem`!n m. n < m ==> (!p. n < (m + p))`(() => COUNT_DOWN("n", "m"));

export const LESS_MONO_ADD_EQ = theorem`!m n p. (m + p) < (n + p) = m < n`(() => COUNT_DOWN("p"));

export const LESS_MONO_ADD = theorem`!m n p. m < n ==> (m + p) < (n + p)`(() => REWRITE_TAC([LESS_MONO_ADD_EQ()]));

export const LESS_MONO_ADD_INV = theorem`!m n p. (m + p) < (n + p) ==> m < n`(() => REWRITE_TAC([LESS_MONO_ADD_EQ()]));

export const LESS_EQ_MONO_ADD_EQ = theorem`!m n p. (m + p) <= (n + p) = m <= n`(() => COUNT_DOWN("p"));

export const ADD_MONO_LESS_EQ = theorem`!m n p. (m + n) <= (m + p) = n <= p`(() => COUNT_DOWN("m"));

export const LESS_EQ_LESS_EQ_MONO = theorem`!m n p q. m <= p /\ n <= q ==> (m + n) <= (p + q)`(() => [
  REPEAT(STRIP_TAC),
  MATCH_MP_TAC(LESS_EQ_TRANS()),
  EXISTS_TAC(term`p + n`),
  ASM_REWRITE_TAC([LESS_EQ_MONO_ADD_EQ(), ADD_MONO_LESS_EQ()]),
]);

export const LESS_EQ_EXISTS = theorem`!m n. m <= n = (?p. n = m + p)`(() => COUNT_DOWN("m", "n"));

export const LESS_EQUAL_ADD = theorem`!m n. m <= n ==> (?p. n = m + p)`(() => REWRITE_TAC([LESS_EQ_EXISTS()]));

export const LESS_ADD = theorem`!m n. n < m ==> (?p. p + n = m)`(() => COUNT_DOWN("m", "n"));

export const LESS_ADD_1 = theorem`!m n. n < m ==> (?p. m = n + (p + 1))`(() => COUNT_DOWN("m", "n"));

export const LESS_OR_EQ_ADD = theorem`!n m. n < m \/ (?p. n = p + m)`(() => COUNT_DOWN("n", "m"));
