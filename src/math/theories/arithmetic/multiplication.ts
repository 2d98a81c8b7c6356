import { mkEq, SYM } from "../../../kernel/index.js";
import { GSYM } from "../../../rules/conv/index.js";
import { CONJUNCT1, CONJUNCT2 } from "../../../rules/logic/propositional.js";
import { SPEC, SPECL } from "../../../rules/logic/quantifiers.js";
import {
  ASM_REWRITE_TAC,
  MATCH_ACCEPT_TAC,
  ONCE_REWRITE_TAC,
  REPEAT,
  REWRITE_TAC,
  STRIP_TAC,
} from "../../../rules/tactics/index.js";
import { monoid, semiring } from "../../define/algebra.js";
import { defined, trans } from "../../define/equational.js";
import { Script } from "../../define/script.js";
import { ALGEBRA_TAC } from "../logic/functions.js";
import { DE_MORGAN_THM } from "../logic/propositions.js";
import { INDUCT_ON } from "../num/induction.js";
import { induct, NOT_SUC, numLaw, suc, zero } from "../num/peano.js";
import { recursiveOperation } from "../num/recursion.js";
import { ADD, ADD_CLAUSES, numSum, plus, plusSuc, plusZero, sucPlus, zeroPlus } from "./addition.js";
import { mkNumeral, one } from "./numerals.js";
import { EQ_LESS_EQ, NOT_LESS_EQUAL, positive } from "./order.js";
import { SUB_0, SUB_EQ_0, SUB_MONO_EQ, subtractionScript } from "./subtraction.js";
import { two } from "./sums.js";

export const multiplicationScript = new Script("arithmetic", [subtractionScript]);
const { theorem, lemma, specification } = multiplicationScript;

export const MULT = specification(["*", "infix"])`(!n. 0 * n = 0) /\ (!m n. (SUC m) * n = (m * n) + n)`(() =>
  recursiveOperation(
    () => zero(),
    (product, _, n) => plus(product, n),
  ),
);

/** The operation `*`. */
export const times = defined(() => multiplicationScript.constant("*"));

/** `0 * n = 0` */
const zeroTimes = numLaw((n) => SPEC(n, CONJUNCT1(MULT())));

/** `SUC m * n = m * n + n` */
export const sucTimes = numLaw((m, n) => SPECL([m, n], CONJUNCT2(MULT())));

/** `m * 0 = 0` */
const timesZero = numLaw((m) =>
  induct(m, mkEq(times(m, zero()), zero()), zeroTimes(zero()), (hypothesis, k) =>
    trans(sucTimes(k, zero()), plusZero(times(k, zero())), hypothesis),
  ),
);

/** `m * SUC n = m + m * n` */
export const timesSuc = numLaw((m, n) =>
  induct(
    m,
    mkEq(times(m, suc(n)), plus(m, times(m, n))),
    trans(zeroTimes(suc(n)), SYM(trans(zeroPlus(times(zero(), n)), zeroTimes(n)))),
    (hypothesis, k) =>
      trans(
        sucTimes(k, suc(n)),
        plus(hypothesis, suc(n)),
        plusSuc(plus(k, times(k, n)), n),
        suc(trans(numSum.assoc(k, times(k, n), n), plus(k, SYM(sucTimes(k, n))))),
        SYM(sucPlus(k, times(suc(k), n))),
      ),
  ),
);

const comm = numLaw((m, n) =>
  induct(m, mkEq(times(m, n), times(n, m)), trans(zeroTimes(n), SYM(timesZero(n))), (hypothesis, k) =>
    trans(sucTimes(k, n), numSum.comm(times(k, n), n), plus(n, hypothesis), SYM(timesSuc(n, k))),
  ),
);

const sumTimes = numLaw((m, n, p) =>
  induct(
    n,
    mkEq(times(plus(m, n), p), plus(times(m, p), times(n, p))),
    trans(times(plusZero(m), p), SYM(trans(plus(times(m, p), zeroTimes(p)), plusZero(times(m, p))))),
    (hypothesis, k) =>
      trans(
        times(plusSuc(m, k), p),
        sucTimes(plus(m, k), p),
        plus(hypothesis, p),
        numSum.assoc(times(m, p), times(k, p), p),
        plus(times(m, p), SYM(sucTimes(k, p))),
      ),
  ),
);

const assoc = numLaw((m, n, p) =>
  induct(
    m,
    mkEq(times(times(m, n), p), times(m, times(n, p))),
    trans(times(zeroTimes(n), p), zeroTimes(p), SYM(zeroTimes(times(n, p)))),
    (hypothesis, k) =>
      trans(
        times(sucTimes(k, n), p),
        sumTimes(times(k, n), n, p),
        plus(hypothesis, times(n, p)),
        SYM(sucTimes(k, times(n, p))),
      ),
  ),
);

const leftUnit = numLaw((n) => trans(times(one(), n), sucTimes(zero(), n), plus(zeroTimes(n), n), zeroPlus(n)));

const product = monoid(numLaw, { op: times, unit: () => mkNumeral(1), assoc, comm, leftUnit });

/** The laws of `+` and `*`. */
export const numSemiring = semiring({ law: numLaw, sum: numSum, product, sumTimes, zeroTimes });

export const MULT_0 = theorem`!m. m * 0 = 0`(timesZero.closed);

export const MULT_SUC = theorem`!m n. m * (SUC n) = m + (m * n)`(timesSuc.closed);

export const MULT_LEFT_1 = theorem`!m. 1 * m = m`(leftUnit.closed);

export const MULT_RIGHT_1 = theorem`!m. m * 1 = m`(product.rightUnit.closed);

export const MULT_CLAUSES = theorem`
  !m n. (0 * m = 0) /\ (m * 0 = 0) /\ (1 * m = m) /\ (m * 1 = m) /\
        ((SUC m) * n = (m * n) + n) /\ (m * (SUC n) = m + (m * n))`(() =>
  REWRITE_TAC([MULT(), MULT_0(), MULT_SUC(), MULT_LEFT_1(), MULT_RIGHT_1()]),
);

export const TIMES2 = theorem`!n. 2 * n = n + n`(() => REWRITE_TAC([two(), MULT(), ADD()]));

export const MULT_SYM = theorem`!m n. m * n = n * m`(comm.closed);

export const RIGHT_ADD_DISTRIB = theorem`!m n p. (m + n) * p = (m * p) + (n * p)`(sumTimes.closed);

export const LEFT_ADD_DISTRIB = theorem`!m n p. p * (m + n) = (p * m) + (p * n)`(
  numLaw((m, n, p) => numSemiring.timesSum(p, m, n)).closed,
);

export const MULT_ASSOC = theorem`!m n p. m * (n * p) = (m * n) * p`(numLaw((m, n, p) => SYM(assoc(m, n, p))).closed);

const sameAddend = lemma`!m n p. (m + p) - (n + p) = m - n`(() => [
  INDUCT_ON("p"),
  ASM_REWRITE_TAC([ADD_CLAUSES(), SUB_MONO_EQ()]),
]);

export const RIGHT_SUB_DISTRIB = theorem`!m n p. (m - n) * p = (m * p) - (n * p)`(() => [
  INDUCT_ON("m", "n"),
  ASM_REWRITE_TAC([SUB_0(), SUB_MONO_EQ(), MULT(), sameAddend()]),
]);

export const LEFT_SUB_DISTRIB = theorem`!m n p. p * (m - n) = (p * m) - (p * n)`(() => [
  ONCE_REWRITE_TAC([MULT_SYM()]),
  MATCH_ACCEPT_TAC(RIGHT_SUB_DISTRIB()),
]);

export const MULT_EQ_0 = theorem`!m n. (m * n = 0) = (m = 0) \/ (n = 0)`(() => [
  INDUCT_ON("m", "n"),
  REWRITE_TAC([MULT(), MULT_0(), ADD_CLAUSES(), NOT_SUC()]),
]);

export const LESS_MULT2 = theorem`!m n. 0 < m /\ 0 < n ==> 0 < (m * n)`(() =>
  REWRITE_TAC([positive(), MULT_EQ_0(), DE_MORGAN_THM()]),
);

export const LESS_MONO_MULT = theorem`!m n p. m <= n ==> (m * p) <= (n * p)`(() => [
  REWRITE_TAC([GSYM(SUB_EQ_0()), GSYM(RIGHT_SUB_DISTRIB())]),
  REPEAT(STRIP_TAC),
  ASM_REWRITE_TAC([MULT()]),
]);

export const MULT_LESS_EQ_SUC = theorem`!m n p. m <= n = ((SUC p) * m) <= ((SUC p) * n)`(() =>
  REWRITE_TAC([GSYM(SUB_EQ_0()), GSYM(LEFT_SUB_DISTRIB()), MULT_EQ_0(), NOT_SUC()]),
);

export const LESS_MULT_MONO = theorem`!m i n. ((SUC n) * m) < ((SUC n) * i) = m < i`(() =>
  REWRITE_TAC([GSYM(NOT_LESS_EQUAL()), GSYM(MULT_LESS_EQ_SUC())]),
);

export const MULT_MONO_EQ = theorem`!m i n. ((SUC n) * m = (SUC n) * i) = (m = i)`(() =>
  REWRITE_TAC([EQ_LESS_EQ(), GSYM(MULT_LESS_EQ_SUC())]),
);

export const MULT_SUC_EQ = theorem`!p m n. (n * (SUC p) = m * (SUC p)) = (n = m)`(() => [
  ONCE_REWRITE_TAC([MULT_SYM()]),
  MATCH_ACCEPT_TAC(MULT_MONO_EQ()),
]);

export const ASSOC_MULT = theorem`ASSOC $*`(() => ALGEBRA_TAC(MULT_ASSOC()));

export const RIGHT_ID_MULT_1 = theorem`RIGHT_ID $* 1`(() => ALGEBRA_TAC(MULT_RIGHT_1()));

export const LEFT_ID_MULT_1 = theorem`LEFT_ID $* 1`(() => ALGEBRA_TAC(MULT_LEFT_1()));

export const MONOID_MULT_1 = theorem`MONOID $* 1`(() => ALGEBRA_TAC(MULT_ASSOC(), MULT_CLAUSES()));
