import { leftOperand, listMkAbs, rand, rhs } from "../../../base/terms/terms.js";
import { ASSUME, concl, EQ_MP, mkEq, mkVar, SYM, type Term, type Thm, TRANS } from "../../../kernel/index.js";
import { GSYM, PURE_REWRITE_RULE } from "../../../rules/conv/index.js";
import { SELECT_RULE } from "../../../rules/logic/classical.js";
import { listMkExists, mkConj, mkExists } from "../../../rules/logic/connectives.js";
import { MATCH_MP } from "../../../rules/logic/matching.js";
import {
  CONJ,
  CONJ_PAIR,
  CONJUNCT1,
  CONJUNCTS,
  DISCH_ALL,
  DISJ_CASES,
  UNDISCH,
} from "../../../rules/logic/propositional.js";
import { EXISTS, SPEC, SPEC_ALL, SPECL } from "../../../rules/logic/quantifiers.js";
import {
  ACCEPT_TAC,
  ASM_REWRITE_TAC,
  BETA_TAC,
  DISCH_TAC,
  DISCH_THEN,
  EXISTS_TAC,
  GEN_TAC,
  IMP_RES_TAC,
  MAP_EVERY,
  MATCH_MP_TAC,
  ONCE_REWRITE_TAC,
  PURE_REWRITE_TAC,
  REPEAT,
  REWRITE_TAC,
  STRIP_ASSUME_TAC,
  STRIP_TAC,
  SUBST1_TAC,
  type Tactic,
  THEN,
} from "../../../rules/tactics/index.js";
import { leftSide, rightSide, trans } from "../../define/equational.js";
import { Script } from "../../define/script.js";
import { countingDown, INDUCT_ON, INDUCT_TAC } from "../num/induction.js";
import { LESS_0, less, NOT_LESS_0 } from "../num/less.js";
import { induct, numLaw, numType, suc, zero } from "../num/peano.js";
import { successorRules } from "../num/recursion.js";
import { ADD, ADD_ASSOC, ADD_CLAUSES, ADD_SYM, EQ_MONO_ADD_EQ, plus, plusSuc, plusZero } from "./addition.js";
import { atMost, lessIsSucAtMost } from "./gaps.js";
import {
  MULT,
  MULT_CLAUSES,
  MULT_SUC,
  multiplicationScript,
  numSemiring,
  RIGHT_ADD_DISTRIB,
  sucTimes,
  times,
} from "./multiplication.js";
import { LESS_EQ_EXISTS, sumRules } from "./sums.js";

export const divisionScript = new Script("arithmetic", [multiplicationScript]);
const { term, theorem, lemma, specification } = divisionScript;

const WITNESSES_TAC = (...witnesses: Term[]): Tactic => MAP_EVERY(EXISTS_TAC, witnesses);

/** `0 < n ==> (?r q. (k = q * n + r) /\ r < n)`. The remainder counts up until it meets `n`. */
const divisible = numLaw((k, n) => {
  const [r, q] = ["r", "q"].map((name) => mkVar(name, numType()));
  const divides = (a: Term, rest: Term, quotient: Term): Term =>
    mkConj(mkEq(a, plus(times(quotient, n), rest)), less(rest, n));
  const claim = (a: Term): Term => listMkExists([r, q], divides(a, r, q));
  const witnessed = (sum: Thm, isSmall: Thm): Thm => {
    const [a, rest, quotient] = [leftSide(sum), rand(rightSide(sum)), leftOperand(leftOperand(rightSide(sum)))];
    return EXISTS(claim(a), rest, EXISTS(mkExists(q, divides(a, rest, q)), quotient, CONJ(sum, isSmall)));
  };
  const exactly = (product: Thm): Thm =>
    witnessed(SYM(TRANS(plusZero(leftSide(product)), product)), ASSUME(less(zero(), n)));
  const all = induct(k, claim(k), exactly(numSemiring.zeroTimes(n)), (hypothesis) => {
    const [sum, isSmall] = CONJ_PAIR(SELECT_RULE(SELECT_RULE(hypothesis)));
    const [multiple, rest] = [leftOperand(rightSide(sum)), rand(rightSide(sum))];
    const next = TRANS(suc(sum), SYM(plusSuc(multiple, rest)));
    const cases = EQ_MP(TRANS(lessIsSucAtMost(rest, n), atMost.unfold(suc(rest), n)), isSmall);
    const whole = trans(sucTimes(leftOperand(multiple), n), plus(multiple, SYM(ASSUME(mkEq(suc(rest), n)))), SYM(next));
    return DISJ_CASES(cases, witnessed(next, ASSUME(less(suc(rest), n))), exactly(whole));
  });
  return DISCH_ALL(all);
});

export const DA = theorem`!k n. 0 < n ==> (?r q. (k = (q * n) + r) /\ r < n)`(divisible.closed);

export const DIVISION = specification(["MOD", "infix"], ["DIV", "infix"])`
  !n. 0 < n ==> (!k. (k = ((k DIV n) * n) + (k MOD n)) /\ (k MOD n) < n)`(() => {
  const divided = SELECT_RULE(SELECT_RULE(UNDISCH(SPEC_ALL(DA()))));
  const sum = rhs(leftOperand(concl(divided)));
  const [quotient, remainder] = [leftOperand(leftOperand(sum)), rand(sum)];
  const operands = [term`k:num`, term`n:num`];
  return [
    WITNESSES_TAC(listMkAbs(operands, remainder), listMkAbs(operands, quotient)),
    BETA_TAC,
    GEN_TAC,
    DISCH_TAC,
    GEN_TAC,
    ACCEPT_TAC(divided),
  ];
});

/** DIVISION, turned so that it can rewrite. */
const recombined = lemma`!n. 0 < n ==> (!k. ((k DIV n) * n) + (k MOD n) = k) /\ (!k. (k MOD n) < n)`(() => [
  GEN_TAC,
  DISCH_THEN((th) => REWRITE_TAC([GSYM(MATCH_MP(DIVISION(), th))])),
]);

/** Moves the antecedent to the assumptions, and assumes what each implication makes of it. */
const GIVEN_TAC = (...implications: Thm[]): Tactic =>
  THEN(
    REPEAT(GEN_TAC),
    DISCH_THEN((th) => MAP_EVERY(STRIP_ASSUME_TAC, [th, ...implications.map((law) => MATCH_MP(law, th))])),
    REPEAT(GEN_TAC),
  );

const COUNT_DOWN = countingDown(sumRules);

const tooSmall = lemma`!r n. r < n ==> (!k. ~(r = k + n)) /\ (!k. ~(k + n = r))`(() => COUNT_DOWN("r", "n"));

const oneMore = lemma`((SUC q) * n) + r = ((q * n) + r) + n`(() => [
  INDUCT_ON("r"),
  ASM_REWRITE_TAC([ADD_CLAUSES()]),
  REWRITE_TAC([MULT()]),
]);

const unique = lemma`!r s n. r < n ==> s < n ==> (!p q. ((p * n) + r = (q * n) + s) = (p = q) /\ (r = s))`(() => [
  GIVEN_TAC(tooSmall()),
  GIVEN_TAC(tooSmall()),
  INDUCT_ON("p", "q"),
  ASM_REWRITE_TAC([oneMore(), CONJUNCT1(MULT()), ADD(), EQ_MONO_ADD_EQ(), ...successorRules()]),
]);

const aboveZero = lemma`!r n. r < n ==> 0 < n`(() => COUNT_DOWN("n"));

const divided = lemma`
  !n r. r < n ==> (!q. (((q * n) + r) DIV n = q) /\ (((q * n) + r) MOD n = r))`(() => {
  const small = ASSUME(term`r < n`);
  const laws = CONJUNCTS(MATCH_MP(recombined(), MATCH_MP(aboveZero(), small)));
  const [sum, remainder] = laws.map((law) => SPEC(term`(q * n) + r`, law));
  return [GIVEN_TAC(), ACCEPT_TAC(PURE_REWRITE_RULE([MATCH_MP(MATCH_MP(unique(), remainder), small)], sum))];
});

export const DIV_MULT = theorem`!n r. r < n ==> (!q. ((q * n) + r) DIV n = q)`(() => [
  GIVEN_TAC(divided()),
  ASM_REWRITE_TAC(),
]);

export const MOD_MULT = theorem`!n r. r < n ==> (!q. ((q * n) + r) MOD n = r)`(() => [
  GIVEN_TAC(divided()),
  ASM_REWRITE_TAC(),
]);

export const DIV_UNIQUE = theorem`!n k q. (?r. (k = (q * n) + r) /\ r < n) ==> (k DIV n = q)`(() => [
  REPEAT(STRIP_TAC),
  IMP_RES_TAC(DIV_MULT()),
  ASM_REWRITE_TAC(),
]);

export const MOD_UNIQUE = theorem`!n k r. (?q. (k = (q * n) + r) /\ r < n) ==> (k MOD n = r)`(() => [
  REPEAT(STRIP_TAC),
  IMP_RES_TAC(MOD_MULT()),
  ASM_REWRITE_TAC(),
]);

/** Proves an equation about a quotient or a remainder, given the other of the two. */
const UNIQUE_TAC = (uniqueness: Thm, other: Term, ...laws: Thm[]): Tactic =>
  THEN(MATCH_MP_TAC(uniqueness), EXISTS_TAC(other), ASM_REWRITE_TAC([MULT(), ADD_CLAUSES(), ...laws]));

export const LESS_MOD = theorem`!n k. k < n ==> (k MOD n = k)`(() => [GIVEN_TAC(), UNIQUE_TAC(MOD_UNIQUE(), term`0`)]);

export const MOD_EQ_0 = theorem`!n. 0 < n ==> (!k. (k * n) MOD n = 0)`(() => [
  GIVEN_TAC(),
  UNIQUE_TAC(MOD_UNIQUE(), term`k:num`),
]);

export const ZERO_MOD = theorem`!n. 0 < n ==> (0 MOD n = 0)`(() => [GIVEN_TAC(), UNIQUE_TAC(MOD_UNIQUE(), term`0`)]);

export const ZERO_DIV = theorem`!n. 0 < n ==> (0 DIV n = 0)`(() => [GIVEN_TAC(), UNIQUE_TAC(DIV_UNIQUE(), term`0`)]);

export const MOD_ONE = theorem`!k. k MOD (SUC 0) = 0`(() => [
  GEN_TAC,
  UNIQUE_TAC(MOD_UNIQUE(), term`k:num`, MULT_CLAUSES(), LESS_0()),
]);

export const MOD_MOD = theorem`!n. 0 < n ==> (!k. (k MOD n) MOD n = k MOD n)`(() => [
  GIVEN_TAC(recombined()),
  UNIQUE_TAC(MOD_UNIQUE(), term`0`),
]);

export const MOD_TIMES = theorem`!n. 0 < n ==> (!q r. ((q * n) + r) MOD n = r MOD n)`(() => [
  GIVEN_TAC(recombined()),
  UNIQUE_TAC(MOD_UNIQUE(), term`q + (r DIV n)`, RIGHT_ADD_DISTRIB(), GSYM(ADD_ASSOC())),
]);

const reducedAddend = lemma`!n. 0 < n ==> (!j k. ((j MOD n) + k) MOD n = (j + k) MOD n)`(() => {
  const multiple = SPECL([term`j DIV n`, term`(j MOD n) + k`], UNDISCH(SPEC_ALL(MOD_TIMES())));
  return [GIVEN_TAC(recombined()), SUBST1_TAC(SYM(multiple)), ASM_REWRITE_TAC([ADD_ASSOC()])];
});

export const MOD_PLUS = theorem`!n. 0 < n ==> (!j k. ((j MOD n) + (k MOD n)) MOD n = (j + k) MOD n)`(() => [
  GIVEN_TAC(reducedAddend()),
  ASM_REWRITE_TAC(),
  ONCE_REWRITE_TAC([ADD_SYM()]),
  ASM_REWRITE_TAC(),
]);

export const DIV_LESS_EQ = theorem`!n. 0 < n ==> (!k. (k DIV n) <= k)`(() => [
  INDUCT_TAC,
  REWRITE_TAC([NOT_LESS_0()]),
  GIVEN_TAC(recombined()),
  PURE_REWRITE_TAC([LESS_EQ_EXISTS()]),
  EXISTS_TAC(term`((k DIV (SUC n)) * n) + (k MOD (SUC n))`),
  ASM_REWRITE_TAC([ADD_ASSOC(), GSYM(MULT_SUC())]),
]);
