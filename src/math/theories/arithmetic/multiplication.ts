import { GSYM } from "../../../rules/conv/index.js";
import {
  ASM_REWRITE_TAC,
  MATCH_ACCEPT_TAC,
  ONCE_REWRITE_TAC,
  REPEAT,
  REWRITE_TAC,
  STRIP_TAC,
} from "../../../rules/tactics/index.js";
import { Script } from "../../define/script.js";
import { ALGEBRA_TAC } from "../logic/functions.js";
import { DE_MORGAN_THM } from "../logic/propositions.js";
import { INDUCT_ON, INDUCT_TAC } from "../num/induction.js";
import { NOT_SUC } from "../num/peano.js";
import { RECURSION_TAC } from "../num/recursion.js";
import { ADD, ADD_0, ADD_ASSOC, ADD_CLAUSES, ADD_SYM } from "./addition.js";
import { EQ_LESS_EQ, NOT_LESS_EQUAL, positive } from "./order.js";
import { SUB_0, SUB_EQ_0, SUB_MONO_EQ, subtractionScript } from "./subtraction.js";
import { one, two } from "./sums.js";

export const multiplicationScript = new Script("arithmetic", [subtractionScript]);
const { term, theorem, lemma, specification } = multiplicationScript;

export const MULT = specification(["*", "infix"])`(!n. 0 * n = 0) /\ (!m n. (SUC m) * n = (m * n) + n)`(() =>
  RECURSION_TAC(term`\n:num. 0`, term`\product (m:num) n. (product n) + n`),
);

export const MULT_0 = theorem`!m. m * 0 = 0`(() => [INDUCT_TAC, ASM_REWRITE_TAC([MULT(), ADD()])]);

export const MULT_SUC = theorem`!m n. m * (SUC n) = m + (m * n)`(() => [
  INDUCT_TAC,
  ASM_REWRITE_TAC([MULT(), ADD_CLAUSES(), ADD_ASSOC()]),
]);

export const MULT_LEFT_1 = theorem`!m. 1 * m = m`(() => REWRITE_TAC([one(), MULT(), ADD()]));

export const MULT_RIGHT_1 = theorem`!m. m * 1 = m`(() => REWRITE_TAC([one(), MULT_SUC(), MULT_0(), ADD_0()]));

export const MULT_CLAUSES = theorem`
  !m n. (0 * m = 0) /\ (m * 0 = 0) /\ (1 * m = m) /\ (m * 1 = m) /\
        ((SUC m) * n = (m * n) + n) /\ (m * (SUC n) = m + (m * n))`(() =>
  REWRITE_TAC([MULT(), MULT_0(), MULT_SUC(), MULT_LEFT_1(), MULT_RIGHT_1()]),
);

export const TIMES2 = theorem`!n. 2 * n = n + n`(() => REWRITE_TAC([two(), MULT(), ADD()]));

export const MULT_SYM = theorem`!m n. m * n = n * m`(() => [
  INDUCT_TAC,
  ASM_REWRITE_TAC([MULT(), MULT_0(), MULT_SUC()]),
  MATCH_ACCEPT_TAC(ADD_SYM()),
]);

export const RIGHT_ADD_DISTRIB = theorem`!m n p. (m + n) * p = (m * p) + (n * p)`(() => [
  INDUCT_ON("n"),
  ASM_REWRITE_TAC([ADD_CLAUSES(), MULT(), ADD_ASSOC()]),
]);

export const LEFT_ADD_DISTRIB = theorem`!m n p. p * (m + n) = (p * m) + (p * n)`(() => [
  ONCE_REWRITE_TAC([MULT_SYM()]),
  MATCH_ACCEPT_TAC(RIGHT_ADD_DISTRIB()),
]);

export const MULT_ASSOC = theorem`!m n p. m * (n * p) = (m * n) * p`(() => [
  INDUCT_TAC,
  ASM_REWRITE_TAC([MULT(), RIGHT_ADD_DISTRIB()]),
]);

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
