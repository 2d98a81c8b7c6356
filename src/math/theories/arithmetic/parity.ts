import { SYM, type Term } from "../../../kernel/index.js";
import { GSYM, REWRITE_RULE } from "../../../rules/conv/index.js";
import { SPEC_ALL } from "../../../rules/logic/quantifiers.js";
import {
  ALL_TAC,
  ASM_REWRITE_TAC,
  EQ_TAC,
  EXISTS_TAC,
  GEN_TAC,
  REPEAT,
  RES_TAC,
  REWRITE_TAC,
  STRIP_ASSUME_TAC,
  STRIP_TAC,
  type Tactic,
  THEN,
  THENL,
} from "../../../rules/tactics/index.js";
import { TAUT_TAC } from "../../../tools/taut/tactic.js";
import { Script } from "../../define/script.js";
import { DE_MORGAN_THM, EXCLUDED_MIDDLE, NOT_AND } from "../logic/propositions.js";
import { INDUCT_ON, INDUCT_TAC } from "../num/induction.js";
import { RECURSION_TAC } from "../num/recursion.js";
import { ADD, ADD_CLAUSES } from "./addition.js";
import { MULT, multiplicationScript, TIMES2 } from "./multiplication.js";
import { ADD1, two } from "./sums.js";

export const parityScript = new Script("arithmetic", [multiplicationScript]);
const { term, theorem, specification } = parityScript;

const ALTERNATING_TAC = (start: Term): Tactic => RECURSION_TAC(start, term`\b (n:num). ~b`);

export const EVEN = specification("EVEN")`(EVEN 0 = T) /\ (!n. EVEN(SUC n) = ~EVEN n)`(() => ALTERNATING_TAC(term`T`));

export const ODD = specification("ODD")`(ODD 0 = F) /\ (!n. ODD(SUC n) = ~ODD n)`(() => ALTERNATING_TAC(term`F`));

export const EVEN_ODD = theorem`!n. EVEN n = ~ODD n`(() => [INDUCT_TAC, ASM_REWRITE_TAC([EVEN(), ODD()])]);

export const ODD_EVEN = theorem`!n. ODD n = ~EVEN n`(() => REWRITE_TAC([EVEN_ODD()]));

export const EVEN_OR_ODD = theorem`!n. EVEN n \/ ODD n`(() => REWRITE_TAC([ODD_EVEN(), EXCLUDED_MIDDLE()]));

export const EVEN_AND_ODD = theorem`!n. ~(EVEN n /\ ODD n)`(() => REWRITE_TAC([ODD_EVEN(), NOT_AND()]));

export const EVEN_ADD = theorem`!m n. EVEN(m + n) = (EVEN m = EVEN n)`(() => [
  INDUCT_ON("m"),
  ASM_REWRITE_TAC([ADD(), EVEN()]),
  TAUT_TAC,
]);

export const EVEN_MULT = theorem`!m n. EVEN(m * n) = EVEN m \/ EVEN n`(() => [
  INDUCT_ON("m"),
  ASM_REWRITE_TAC([MULT(), EVEN(), EVEN_ADD()]),
  TAUT_TAC,
]);

export const ODD_ADD = theorem`!m n. ODD(m + n) = ~(ODD m = ODD n)`(() => [
  REWRITE_TAC([ODD_EVEN(), EVEN_ADD()]),
  TAUT_TAC,
]);

export const ODD_MULT = theorem`!m n. ODD(m * n) = ODD m /\ ODD n`(() =>
  REWRITE_TAC([ODD_EVEN(), EVEN_MULT(), DE_MORGAN_THM()]),
);

export const EVEN_DOUBLE = theorem`!n. EVEN(2 * n)`(() => REWRITE_TAC([TIMES2(), EVEN_ADD()]));

export const ODD_DOUBLE = theorem`!n. ODD(SUC(2 * n))`(() => REWRITE_TAC([ODD_EVEN(), EVEN(), EVEN_DOUBLE()]));

export const EVEN_ODD_EXISTS = theorem`
  !n. (EVEN n ==> (?m. n = 2 * m)) /\ (ODD n ==> (?m. n = SUC(2 * m)))`(() => [
  REWRITE_TAC([ODD_EVEN(), TIMES2()]),
  THENL(
    THEN(INDUCT_TAC, REWRITE_TAC([EVEN()]), REPEAT(STRIP_TAC), RES_TAC),
    [term`0`, term`SUC m`, term`m:num`].map(EXISTS_TAC),
  ),
  ASM_REWRITE_TAC([ADD_CLAUSES()]),
]);

export const EVEN_EXISTS = theorem`!n. EVEN n = (?m. n = 2 * m)`(() => [
  GEN_TAC,
  THENL(EQ_TAC, [ALL_TAC, STRIP_TAC]),
  ASM_REWRITE_TAC([EVEN_ODD_EXISTS(), EVEN_DOUBLE()]),
]);

export const ODD_EXISTS = theorem`!n. ODD n = (?m. n = SUC(2 * m))`(() => [
  GEN_TAC,
  THENL(EQ_TAC, [ALL_TAC, STRIP_TAC]),
  ASM_REWRITE_TAC([EVEN_ODD_EXISTS(), ODD_DOUBLE()]),
]);

export const ODD_OR_EVEN = theorem`!n. ?m. (n = (SUC(SUC 0)) * m) \/ (n = ((SUC(SUC 0)) * m) + 1)`(() => [
  GEN_TAC,
  STRIP_ASSUME_TAC(REWRITE_RULE([EVEN_EXISTS(), ODD_EXISTS()], SPEC_ALL(EVEN_OR_ODD()))),
  EXISTS_TAC(term`m:num`),
  ASM_REWRITE_TAC([SYM(two()), GSYM(ADD1())]),
]);
