// The simple laws of the natural numbers: each makes a term smaller, or brings `SUC` out.
import { REWRITE_RULE } from "../../../rules/conv/rewrite.js";
import { SPECL } from "../../../rules/logic/quantifiers.js";
import { ASM_REWRITE_TAC, GEN_TAC, PURE_ONCE_REWRITE_TAC, REWRITE_TAC } from "../../../rules/tactics/index.js";
import { ARITH_TAC } from "../../arith/prove.js";
import { Script } from "../../define/script.js";
import * as addition from "../../theories/arithmetic/addition.js";
import * as division from "../../theories/arithmetic/division.js";
import { GREATER } from "../../theories/arithmetic/gaps.js";
import * as multiplication from "../../theories/arithmetic/multiplication.js";
import { one } from "../../theories/arithmetic/numerals.js";
import * as order from "../../theories/arithmetic/order.js";
import * as parity from "../../theories/arithmetic/parity.js";
import * as powers from "../../theories/arithmetic/powers.js";
import * as subtraction from "../../theories/arithmetic/subtraction.js";
import * as sums from "../../theories/arithmetic/sums.js";
import { DE_MORGAN_THM } from "../../theories/logic/propositions.js";
import { MAX_DEF, MIN_DEF, minmaxScript } from "../../theories/minmax.js";
import { INDUCT_TAC } from "../../theories/num/induction.js";
import * as less from "../../theories/num/less.js";
import { NOT_SUC } from "../../theories/num/peano.js";
import { INV_SUC_EQ } from "../../theories/num/recursion.js";
import { by, mirrored, type NumberLaws } from "./laws.js";

const { term, theorem } = new Script(undefined, [minmaxScript]);

const { ADD_CLAUSES, ADD_EQ_0, ADD_SYM, EQ_MONO_ADD_EQ } = addition;
const { GREATER_EQ, LESS_EQ_0, LESS_EQ_REFL, NOT_LESS, positive, ZERO_LESS_EQ } = order;

const sameStart = theorem`!p m n. ((p + m = p + n) = (m = n)) /\ ((p + m) < (p + n) = m < n)`(
  mirrored(ADD_SYM, EQ_MONO_ADD_EQ, sums.LESS_MONO_ADD_EQ),
);

const addsNothing = theorem`!m n. ((n + m = m) = (n = 0)) /\ m <= (n + m) /\ ((m + n) - m = n)`(
  mirrored(ADD_SYM, addition.ADD_INV_0_EQ, sums.LESS_EQ_ADD, subtraction.ADD_SUB),
);

const positiveSum = theorem`!m n. 0 < (m + n) = 0 < m \/ 0 < n`(by(positive, ADD_EQ_0, DE_MORGAN_THM));

const addsSomething = theorem`!m n. (m < (m + n) = 0 < n) /\ ~(m + n) < m`(() => {
  const cancelled = SPECL([term`m:num`, term`0`, term`n:num`], sameStart());
  return REWRITE_TAC([REWRITE_RULE([ADD_CLAUSES()], cancelled), NOT_LESS(), sums.LESS_EQ_ADD()]);
});

const belowOne = theorem`!n. n < 1 = (n = 0)`(by(one, less.LESS_THM, less.NOT_LESS_0));

const sameDifference = theorem`!m n p. (m + p) - (n + p) = m - n`(() => [
  GEN_TAC,
  GEN_TAC,
  INDUCT_TAC,
  ASM_REWRITE_TAC([ADD_CLAUSES(), subtraction.SUB_MONO_EQ()]),
]);

const stillGreater = theorem`!m n p. (m + p) > (n + p) = m > n`(by(GREATER, sums.LESS_MONO_ADD_EQ));

const stillAtLeast = theorem`!m n p. (m + p) >= (n + p) = m >= n`(by(GREATER_EQ, sums.LESS_EQ_MONO_ADD_EQ));

const greater = theorem`!m n. ~n > n /\ ~0 > n /\ (SUC n) > 0 /\ (SUC n) > n /\ ((m + n) > 0 = m > 0 \/ n > 0)`(
  by(GREATER, less.LESS_REFL, less.NOT_LESS_0, less.LESS_0, less.LESS_SUC_REFL, positiveSum),
);

const atLeast = theorem`!n. n >= n /\ n >= 0 /\ (0 >= n = (n = 0))`(
  by(GREATER_EQ, LESS_EQ_REFL, ZERO_LESS_EQ, LESS_EQ_0),
);

const timesZero = theorem`!n. 0 * n = 0`(by(multiplication.MULT));

const byOne = theorem`!n. (n DIV 1 = n) /\ (n MOD 1 = 0)`(() => {
  const divided = SPECL([term`1`, term`0`], division.DIV_MULT());
  const quotient = REWRITE_RULE([belowOne(), multiplication.MULT_RIGHT_1(), ADD_CLAUSES()], divided);
  return [REWRITE_TAC([quotient]), REWRITE_TAC([one(), division.MOD_ONE()])];
});

const nextPower = theorem`!m n. m EXP (SUC n) = m * (m EXP n)`(by(powers.EXP));

const firstPower = theorem`!m. m EXP 1 = m`(() => [
  PURE_ONCE_REWRITE_TAC([one()]),
  REWRITE_TAC([powers.EXP(), multiplication.MULT_RIGHT_1()]),
]);

const trivialPowers = theorem`!n. (n EXP 0 = 1) /\ (1 EXP n = 1)`(() => [
  REWRITE_TAC([powers.EXP()]),
  INDUCT_TAC,
  ASM_REWRITE_TAC([powers.EXP(), multiplication.MULT_RIGHT_1()]),
]);

const nextFactorial = theorem`!n. FACT(SUC n) = (SUC n) * (FACT n)`(by(powers.FACT));

const nextEven = theorem`!n. EVEN(SUC n) = ~EVEN n`(by(parity.EVEN));

const nextOdd = theorem`!n. ODD(SUC n) = ~ODD n`(by(parity.ODD));

const greatest = theorem`!n. (MAX n n = n) /\ (MAX 0 n = n) /\ (MAX n 0 = n)`(by(MAX_DEF, ZERO_LESS_EQ, LESS_EQ_0));

const least = theorem`!n. (MIN n n = n) /\ (MIN 0 n = 0) /\ (MIN n 0 = 0)`(by(MIN_DEF, ZERO_LESS_EQ, LESS_EQ_0));

const aboveBoth = theorem`!m n. m <= MAX m n /\ n <= MAX m n /\ (MAX(SUC m)(SUC n) = SUC(MAX m n))`(() => ARITH_TAC);

const belowBoth = theorem`!m n. (MIN m n) <= m /\ (MIN m n) <= n /\ (MIN(SUC m)(SUC n) = SUC(MIN m n))`(
  () => ARITH_TAC,
);

/** The laws of `num`. */
export const NATURAL_LAWS: NumberLaws = {
  laws: {
    SUC: [NOT_SUC, INV_SUC_EQ, less.SUC_ID],
    PRE: [less.PRE],
    "+": [ADD_CLAUSES, ADD_EQ_0, addition.ADD_INV_0_EQ, EQ_MONO_ADD_EQ, sameStart, addsNothing],
    "-": [
      subtraction.SUB_0,
      subtraction.SUB_EQUAL_0,
      subtraction.ADD_SUB,
      subtraction.SUB_EQ_0,
      subtraction.SUB_LESS_EQ,
      subtraction.SUB_ADD,
    ],
    "*": [
      timesZero,
      multiplication.MULT_0,
      multiplication.MULT_LEFT_1,
      multiplication.MULT_RIGHT_1,
      multiplication.MULT_EQ_0,
    ],
    DIV: [byOne, division.ZERO_DIV],
    MOD: [byOne, division.ZERO_MOD, division.MOD_MOD, division.MOD_EQ_0],
    EXP: [firstPower, trivialPowers],
    "<": [less.NOT_LESS_0, less.LESS_0, less.LESS_REFL, less.LESS_SUC_REFL, positiveSum, addsSomething, belowOne],
    "<=": [ZERO_LESS_EQ, LESS_EQ_0, LESS_EQ_REFL, order.LESS_EQ_SUC_REFL, sums.LESS_EQ_ADD, sums.ADD_MONO_LESS_EQ],
    ">": [greater],
    ">=": [atLeast],
    MAX: [greatest, aboveBoth],
    MIN: [least, belowBoth],
    EVEN: [parity.EVEN_ADD, parity.EVEN_MULT],
    ODD: [parity.ODD_ADD, parity.ODD_MULT],
  },
  literally: { EXP: nextPower, FACT: nextFactorial, EVEN: nextEven, ODD: nextOdd },
  cancellation: {
    "=": EQ_MONO_ADD_EQ,
    "-": sameDifference,
    "<": sums.LESS_MONO_ADD_EQ,
    "<=": sums.LESS_EQ_MONO_ADD_EQ,
    ">": stillGreater,
    ">=": stillAtLeast,
  },
};
