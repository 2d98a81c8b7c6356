import { rand } from "../../../base/terms/terms.js";
import { ASSUME, concl, DEDUCT_ANTISYM_RULE, mkEq, SYM, type Term, type Thm, TRANS } from "../../../kernel/index.js";
import { GSYM } from "../../../rules/conv/index.js";
import { SELECT_RULE } from "../../../rules/logic/classical.js";
import { destDisj, mkCond } from "../../../rules/logic/connectives.js";
import { CONJUNCT1, CONJUNCT2, CONTR, DISCH_ALL, DISJ_CASES, EQT_INTRO } from "../../../rules/logic/propositional.js";
import { SPEC, SPECL } from "../../../rules/logic/quantifiers.js";
import {
  ASM_REWRITE_TAC,
  MATCH_ACCEPT_TAC,
  MP_TAC,
  ONCE_REWRITE_TAC,
  REPEAT,
  REWRITE_TAC,
  STRIP_TAC,
} from "../../../rules/tactics/index.js";
import { branch, defined, given, leftSide, refuted, trans } from "../../define/equational.js";
import { Script } from "../../define/script.js";
import { countingDown, INDUCT_TAC } from "../num/induction.js";
import { less, lessRules, NOT_LESS_0, PRE } from "../num/less.js";
import { induct, numLaw, suc, sucIsNotZero, zero } from "../num/peano.js";
import { recursiveOperation } from "../num/recursion.js";
import { ADD_SYM, numSum, plus, plusSuc, plusZero, sucPlus, zeroPlus } from "./addition.js";
import { atMost, atMostByGap, gapOfAtMost, lessByGap, notLessByGap, oneHasGap, orderScript } from "./gaps.js";
import { LESS_EQ_REFL, NOT_LEQ } from "./order.js";
import { LESS_EQ_ADD, sumRules } from "./sums.js";

export const subtractionScript = new Script("arithmetic", [orderScript]);
const { term, theorem, lemma, specification } = subtractionScript;

export const SUB = specification(["-", "infix"])`
  (!m. 0 - m = 0) /\ (!m n. (SUC m) - n = (m < n => 0 | SUC(m - n)))`(() =>
  recursiveOperation(
    () => zero(),
    (difference, m, n) => mkCond(less(m, n), zero(), suc(difference)),
  ),
);

/** The operation `-`. */
export const minus = defined(() => subtractionScript.constant("-"));

/** `SUC m - n = (m < n => 0 | SUC(m - n))` */
const sucMinus = numLaw((m, n) => SPECL([m, n], CONJUNCT2(SUB())));

/** `m - (m + n) = 0` */
export const nothingLeft = numLaw((m, n) => {
  const isLess = (k: Term): Thm => given(lessByGap(k, plus(suc(k), n), n), TRANS(plusSuc(k, n), SYM(sucPlus(k, n))));
  return induct(m, mkEq(minus(m, plus(m, n)), zero()), SPEC(plus(zero(), n), CONJUNCT1(SUB())), (_, k) =>
    branch(sucMinus(k, plus(suc(k), n)), EQT_INTRO(isLess(k))),
  );
});

/** `(m + n) - n = m` */
export const takenAway = numLaw((m, n) => {
  const base = TRANS(minus(zeroPlus(n), SYM(plusZero(n))), nothingLeft(n, zero()));
  return induct(m, mkEq(minus(plus(m, n), n), m), base, (hypothesis, k) => {
    const isNotLess = refuted(less(plus(k, n), n), given(notLessByGap(plus(k, n), n, k), numSum.comm(n, k)));
    return trans(minus(sucPlus(k, n), n), branch(sucMinus(plus(k, n), n), isNotLess), suc(hypothesis));
  });
});

export const SUB_0 = theorem`!m. (0 - m = 0) /\ (m - 0 = m)`(() => [
  INDUCT_TAC,
  ASM_REWRITE_TAC([SUB(), NOT_LESS_0()]),
]);

export const SUB_MONO_EQ = theorem`!n m. (SUC n) - (SUC m) = n - m`(() => [
  INDUCT_TAC,
  ONCE_REWRITE_TAC([SUB()]),
  ASM_REWRITE_TAC([...lessRules()]),
]);

const COUNT_DOWN = countingDown(() => [...sumRules(), SUB_0(), SUB_MONO_EQ(), PRE()]);

// The predecessor.

export const SUC_SUB1 = theorem`!m. (SUC m) - 1 = m`(() => COUNT_DOWN());

export const PRE_SUB1 = theorem`!m. PRE m = m - 1`(() => COUNT_DOWN("m"));

export const PRE_SUB = theorem`!m n. PRE(m - n) = (PRE m) - n`(() => [COUNT_DOWN("m", "n"), COUNT_DOWN("m")]);

export const PRE_SUC_EQ = theorem`!m n. 0 < n ==> ((m = PRE n) = (SUC m = n))`(() => COUNT_DOWN("n"));

export const INV_PRE_EQ = theorem`!m n. 0 < m /\ 0 < n ==> ((PRE m = PRE n) = (m = n))`(() => COUNT_DOWN("m", "n"));

export const INV_PRE_LESS = theorem`!m. 0 < m ==> (!n. (PRE m) < (PRE n) = m < n)`(() => [
  COUNT_DOWN("m"),
  COUNT_DOWN("n"),
]);

export const INV_PRE_LESS_EQ = theorem`!n. 0 < n ==> (!m. (PRE m) <= (PRE n) = m <= n)`(() => [
  COUNT_DOWN("n"),
  COUNT_DOWN("m"),
]);

// Differences.

export const SUB_EQUAL_0 = theorem`!c. c - c = 0`(() => COUNT_DOWN("c"));

export const ADD_SUB = theorem`!a c. (a + c) - c = a`(takenAway.closed);

export const SUB_ADD = theorem`!m n. n <= m ==> ((m - n) + n = m)`(
  numLaw((m, n) => {
    const gap = gapOfAtMost(n, m);
    const d = rand(leftSide(gap));
    const turned = TRANS(numSum.comm(d, n), gap);
    return DISCH_ALL(TRANS(plus(TRANS(minus(SYM(turned), n), takenAway(d, n)), n), turned));
  }).closed,
);

export const SUB_EQ_0 = theorem`!m n. (m - n = 0) = m <= n`(
  numLaw((m, n) => {
    const [gap, cases] = [gapOfAtMost(m, n), oneHasGap(n, m)];
    const [up, down] = destDisj(concl(cases)).map((side) => SELECT_RULE(ASSUME(side)));
    const [d, excess] = [up, down].map((th) => rand(leftSide(th)));
    const left = TRANS(minus(SYM(TRANS(numSum.comm(excess, n), down)), n), takenAway(excess, n));
    const absurd = given(sucIsNotZero(rand(excess)), TRANS(SYM(left), ASSUME(mkEq(minus(m, n), zero()))));
    return DEDUCT_ANTISYM_RULE(
      TRANS(minus(m, SYM(gap)), nothingLeft(m, rand(leftSide(gap)))),
      DISJ_CASES(cases, given(atMostByGap(m, n, d), up), CONTR(atMost(m, n), absurd)),
    );
  }).closed,
);

export const SUB_LESS_0 = theorem`!n m. m < n = 0 < (n - m)`(() => COUNT_DOWN("n", "m"));

export const SUB_RIGHT_LESS_EQ = theorem`!m n p. (m - n) <= p = m <= (n + p)`(() => COUNT_DOWN("m", "n"));

export const SUB_LESS_EQ = theorem`!n m. (n - m) <= n`(() => [
  REWRITE_TAC([SUB_RIGHT_LESS_EQ()]),
  ONCE_REWRITE_TAC([ADD_SYM()]),
  MATCH_ACCEPT_TAC(LESS_EQ_ADD()),
]);

export const SUB_LESS_OR = theorem`!m n. n < m ==> n <= (m - 1)`(() => [COUNT_DOWN("m"), COUNT_DOWN("n", "m")]);

export const SUB_RIGHT_SUB = theorem`!m n p. (m - n) - p = m - (n + p)`(() => COUNT_DOWN("m", "n"));

export const SUB_PLUS = theorem`!a b c. a - (b + c) = (a - b) - c`(() => REWRITE_TAC([SUB_RIGHT_SUB()]));

export const ADD_EQ_SUB = theorem`!m n p. n <= p ==> ((m + n = p) = (m = p - n))`(() => COUNT_DOWN("n", "p"));

export const LESS_EQ_ADD_SUB = theorem`!c b. c <= b ==> (!a. (a + b) - c = a + (b - c))`(() => COUNT_DOWN("c", "b"));

export const SUB_SUB = theorem`!b c. c <= b ==> (!a. a - (b - c) = (a + c) - b)`(() => COUNT_DOWN("b", "c"));

export const LESS_EQ_SUB_LESS = theorem`!a b. b <= a ==> (!c. (a - b) < c = a < (b + c))`(() => COUNT_DOWN("a", "b"));

export const SUB_LESS_EQ_ADD = theorem`!m p. m <= p ==> (!n. (p - m) <= n = p <= (m + n))`(() =>
  REWRITE_TAC([SUB_RIGHT_LESS_EQ()]),
);

export const CANCEL_SUB = theorem`!p n m. p <= n /\ p <= m ==> ((n - p = m - p) = (n = m))`(() =>
  COUNT_DOWN("p", "n", "m"),
);

// These take a subtraction out of any term or comparison.

export const SUB_LEFT_SUC = theorem`!m n. SUC(m - n) = (m <= n => SUC 0 | (SUC m) - n)`(() => COUNT_DOWN("m", "n"));

export const SUB_LEFT_ADD = theorem`!m n p. m + (n - p) = (n <= p => m | (m + n) - p)`(() => COUNT_DOWN("n", "p"));

export const SUB_RIGHT_ADD = theorem`!m n p. (m - n) + p = (m <= n => p | (m + p) - n)`(() => COUNT_DOWN("m", "n"));

export const SUB_LEFT_SUB = theorem`!m n p. m - (n - p) = (n <= p => m | (m + p) - n)`(() => COUNT_DOWN("n", "p"));

export const SUB_LEFT_LESS_EQ = theorem`!m n p. m <= (n - p) = (m + p) <= n \/ m <= 0`(() => [
  COUNT_DOWN("n", "p"),
  COUNT_DOWN("m"),
]);

export const SUB_LEFT_LESS = theorem`!m n p. m < (n - p) = (m + p) < n`(() => COUNT_DOWN("n", "p"));

export const SUB_RIGHT_LESS = theorem`!m n p. (m - n) < p = m < (n + p) /\ 0 < p`(() => [
  COUNT_DOWN("m", "n"),
  COUNT_DOWN("p"),
]);

export const SUB_LEFT_GREATER_EQ = theorem`!m n p. m >= (n - p) = (m + p) >= n`(() => COUNT_DOWN("n", "p"));

export const SUB_RIGHT_GREATER_EQ = theorem`!m n p. (m - n) >= p = m >= (n + p) \/ 0 >= p`(() => [
  COUNT_DOWN("m", "n"),
  COUNT_DOWN("p"),
]);

export const SUB_LEFT_GREATER = theorem`!m n p. m > (n - p) = (m + p) > n /\ m > 0`(() => [
  COUNT_DOWN("n", "p"),
  COUNT_DOWN("m"),
]);

export const SUB_RIGHT_GREATER = theorem`!m n p. (m - n) > p = m > (n + p)`(() => COUNT_DOWN("m", "n"));

export const SUB_LEFT_EQ = theorem`!m n p. (m = n - p) = (m + p = n) \/ m <= 0 /\ n <= p`(() => [
  COUNT_DOWN("n", "p"),
  COUNT_DOWN("m"),
]);

export const SUB_RIGHT_EQ = theorem`!m n p. (m - n = p) = (m = n + p) \/ m <= n /\ p <= 0`(() => [
  COUNT_DOWN("m", "n"),
  COUNT_DOWN("p"),
]);

export const LESS_SUB_ADD_LESS = theorem`!n m i. i < (n - m) ==> (i + m) < n`(() => REWRITE_TAC([SUB_LEFT_LESS()]));

const neverGrows = lemma`!m n. ~(m - n = SUC m)`(() => [
  REPEAT(STRIP_TAC),
  MP_TAC(SPECL([term`m:num`, term`n:num`], SUB_LESS_EQ())),
  ASM_REWRITE_TAC([NOT_LEQ(), LESS_EQ_REFL()]),
]);

export const SUB_EQ_EQ_0 = theorem`!m n. (m - n = m) = (m = 0) \/ (n = 0)`(() => [
  COUNT_DOWN("m", "n"),
  REWRITE_TAC([neverGrows()]),
]);

export const SUB_CANCEL = theorem`!p n m. n <= p /\ m <= p ==> ((p - n = p - m) = (n = m))`(() => [
  COUNT_DOWN("p", "n", "m"),
  REWRITE_TAC([neverGrows(), GSYM(neverGrows())]),
]);
