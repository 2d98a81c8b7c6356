import { GSYM } from "../../../rules/conv/index.js";
import { ASM_REWRITE_TAC, MATCH_ACCEPT_TAC, REWRITE_TAC } from "../../../rules/tactics/index.js";
import { Script } from "../../define/script.js";
import { existsEqual } from "../logic/equality.js";
import { ALGEBRA_TAC, funScript } from "../logic/functions.js";
import { countingDown, INDUCT_TAC } from "../num/induction.js";
import { lessScript } from "../num/less.js";
import { NOT_SUC } from "../num/peano.js";
import { INV_SUC_EQ, RECURSION_TAC, successorRules } from "../num/recursion.js";

export const additionScript = new Script("arithmetic", [lessScript, funScript]);
const { term, theorem, specification } = additionScript;

export const ADD = specification(["+", "infix"])`(!n. 0 + n = n) /\ (!m n. (SUC m) + n = SUC(m + n))`(() =>
  RECURSION_TAC(term`\n:num. n`, term`\sum (m:num) (n:num). SUC(sum n)`),
);

export const SUC_NOT = theorem`!n. ~(0 = SUC n)`(() => GSYM(NOT_SUC()));

export const num_CASES = theorem`!m. (m = 0) \/ (?n. m = SUC n)`(() => [
  INDUCT_TAC,
  REWRITE_TAC([...successorRules(), existsEqual()]),
]);

export const ADD_0 = theorem`!m. m + 0 = m`(() => [INDUCT_TAC, ASM_REWRITE_TAC([ADD()])]);

export const ADD_SUC = theorem`!m n. SUC(m + n) = m + (SUC n)`(() => [INDUCT_TAC, ASM_REWRITE_TAC([ADD()])]);

export const ADD_CLAUSES = theorem`
  (0 + m = m) /\ (m + 0 = m) /\ ((SUC m) + n = SUC(m + n)) /\ (m + (SUC n) = SUC(m + n))`(() =>
  REWRITE_TAC([ADD(), ADD_0(), GSYM(ADD_SUC())]),
);

export const ADD_SYM = theorem`!m n. m + n = n + m`(() => [INDUCT_TAC, ASM_REWRITE_TAC([ADD(), ADD_0(), ADD_SUC()])]);

export const ADD_ASSOC = theorem`!m n p. m + (n + p) = (m + n) + p`(() => [INDUCT_TAC, ASM_REWRITE_TAC([ADD()])]);

export const SUC_ADD_SYM = theorem`!m n. SUC(m + n) = (SUC n) + m`(() => [
  REWRITE_TAC([ADD(), INV_SUC_EQ()]),
  MATCH_ACCEPT_TAC(ADD_SYM()),
]);

const COUNT_DOWN = countingDown(() => [...successorRules(), ADD_CLAUSES()]);

export const ADD_EQ_0 = theorem`!m n. (m + n = 0) = (m = 0) /\ (n = 0)`(() => COUNT_DOWN("m"));

export const ADD_INV_0_EQ = theorem`!m n. (m + n = m) = (n = 0)`(() => COUNT_DOWN("m"));

export const ADD_INV_0 = theorem`!m n. (m + n = m) ==> (n = 0)`(() => REWRITE_TAC([ADD_INV_0_EQ()]));

export const EQ_MONO_ADD_EQ = theorem`!m n p. (m + p = n + p) = (m = n)`(() => COUNT_DOWN("p"));

export const NOT_ODD_EQ_EVEN = theorem`!n m. ~(SUC(n + n) = m + m)`(() => COUNT_DOWN("n", "m"));

export const ASSOC_ADD = theorem`ASSOC $+`(() => ALGEBRA_TAC(ADD_ASSOC()));

export const RIGHT_ID_ADD_0 = theorem`RIGHT_ID $+ 0`(() => ALGEBRA_TAC(ADD_0()));

export const LEFT_ID_ADD_0 = theorem`LEFT_ID $+ 0`(() => ALGEBRA_TAC(ADD()));

export const MONOID_ADD_0 = theorem`MONOID $+ 0`(() => ALGEBRA_TAC(ADD_ASSOC(), ADD_CLAUSES()));
