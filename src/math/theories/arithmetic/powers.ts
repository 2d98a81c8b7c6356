import {
  ASM_REWRITE_TAC,
  GEN_TAC,
  MATCH_MP_TAC,
  ONCE_REWRITE_TAC,
  REPEAT,
  REWRITE_TAC,
} from "../../../rules/tactics/index.js";
import { Script } from "../../define/script.js";
import { INDUCT_TAC } from "../num/induction.js";
import { NOT_SUC } from "../num/peano.js";
import { RECURSION_TAC } from "../num/recursion.js";
import { ADD, ADD_SYM } from "./addition.js";
import {
  MULT,
  MULT_ASSOC,
  MULT_EQ_0,
  MULT_LEFT_1,
  MULT_RIGHT_1,
  MULT_SUC_EQ,
  multiplicationScript,
} from "./multiplication.js";
import { one } from "./numerals.js";
import { positive } from "./order.js";
import { LESS_ADD_NONZERO } from "./sums.js";

// Powers and factorials.

export const powerScript = new Script("arithmetic", [multiplicationScript]);
const { term, theorem, specification } = powerScript;

export const EXP = specification(["EXP", "infix"])`
  (!m. m EXP 0 = 1) /\ (!m n. m EXP (SUC n) = m * (m EXP n))`(() =>
  RECURSION_TAC(term`\m:num. 1`, term`\power (n:num) m. m * (power m)`, term`\m n. (fn:num->num->num) n m`),
);

export const EXP_ADD = theorem`!p q n. n EXP (p + q) = (n EXP p) * (n EXP q)`(() => [
  INDUCT_TAC,
  ASM_REWRITE_TAC([ADD(), EXP(), MULT_LEFT_1(), MULT_ASSOC()]),
]);

export const NOT_EXP_0 = theorem`!m n. ~((SUC n) EXP m = 0)`(() => [
  INDUCT_TAC,
  ASM_REWRITE_TAC([EXP(), one(), MULT_EQ_0(), NOT_SUC()]),
]);

export const ZERO_LESS_EXP = theorem`!m n. 0 < ((SUC n) EXP m)`(() => REWRITE_TAC([positive(), NOT_EXP_0()]));

export const MULT_EXP_MONO = theorem`!p q n m. (n * ((SUC q) EXP p) = m * ((SUC q) EXP p)) = (n = m)`(() => [
  INDUCT_TAC,
  ASM_REWRITE_TAC([EXP(), MULT_RIGHT_1(), MULT_ASSOC(), MULT_SUC_EQ()]),
]);

export const LESS_EXP_SUC_MONO = theorem`!n m. ((SUC(SUC m)) EXP n) < ((SUC(SUC m)) EXP (SUC n))`(() => [
  REWRITE_TAC([EXP()]),
  ONCE_REWRITE_TAC([MULT()]),
  ONCE_REWRITE_TAC([ADD_SYM()]),
  REPEAT(GEN_TAC),
  MATCH_MP_TAC(LESS_ADD_NONZERO()),
  REWRITE_TAC([MULT_EQ_0(), NOT_SUC(), NOT_EXP_0()]),
]);

export const FACT = specification("FACT")`(FACT 0 = 1) /\ (!n. FACT(SUC n) = (SUC n) * (FACT n))`(() =>
  RECURSION_TAC(term`1`, term`\product n. (SUC n) * product`),
);

export const FACT_LESS = theorem`!n. 0 < (FACT n)`(() => [
  REWRITE_TAC([positive()]),
  INDUCT_TAC,
  ASM_REWRITE_TAC([FACT(), one(), MULT_EQ_0(), NOT_SUC()]),
]);
