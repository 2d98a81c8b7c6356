// Division, with a remainder that is never negative.

import { rand } from "../../../base/terms/terms.js";
import { ASSUME, EQ_MP, mkEq, SYM, type Term, type Thm } from "../../../kernel/index.js";
import {
  GSYM,
  ONCE_REWRITE_RULE,
  PURE_ONCE_REWRITE_RULE,
  PURE_REWRITE_RULE,
  REWRITE_RULE,
} from "../../../rules/conv/index.js";
import { SELECT_RULE } from "../../../rules/logic/classical.js";
import { destSelect, mkExists } from "../../../rules/logic/connectives.js";
import { MATCH_MP } from "../../../rules/logic/matching.js";
import {
  CONJ,
  CONJ_PAIR,
  CONTR,
  DISCH,
  DISCH_ALL,
  DISJ_CASES,
  MP,
  UNDISCH,
} from "../../../rules/logic/propositional.js";
import { GENL, SPEC, SPEC_ALL, SPECL } from "../../../rules/logic/quantifiers.js";
import {
  ACCEPT_TAC,
  ALL_TAC,
  ASM_CASES_TAC,
  ASM_REWRITE_TAC,
  BETA_TAC,
  CONJ_TAC,
  DISCH_THEN,
  EXISTS_TAC,
  FIRST_ASSUM,
  GEN_TAC,
  MAP_EVERY,
  MATCH_ACCEPT_TAC,
  MATCH_MP_TAC,
  MP_TAC,
  ORELSE,
  PROVE,
  PURE_REWRITE_TAC,
  REPEAT,
  REWRITE_TAC,
  STRIP_ASSUME_TAC,
  STRIP_TAC,
  STRUCT_CASES_TAC,
  SUBST1_TAC,
  type Tactic,
  THEN,
  X_CHOOSE_THEN,
} from "../../../rules/tactics/index.js";
import { TAUT_TAC } from "../../../tools/taut/tactic.js";
import { satisfied } from "../../define/choice.js";
import { given, rightSide, trans } from "../../define/equational.js";
import { INDUCT_THEN } from "../../define/structural/induct-then.js";
import { ADD_CLAUSES } from "../arithmetic/addition.js";
import { DA, DIVISION, MOD_MULT } from "../arithmetic/division.js";
import { MULT_SUC, MULT_SYM } from "../arithmetic/multiplication.js";
import { one } from "../arithmetic/numerals.js";
import { positive } from "../arithmetic/order.js";
import {
  EVEN_DOUBLE,
  EVEN_EXISTS,
  EVEN_ODD,
  EVEN_OR_ODD,
  ODD_DOUBLE,
  ODD_EVEN,
  ODD_EXISTS,
} from "../arithmetic/parity.js";
import { two } from "../arithmetic/sums.js";
import { LESS_0, lessRules } from "../num/less.js";
import { INDUCTION, NOT_SUC } from "../num/peano.js";
import { div, le, lt, mod, notationScript, sub } from "./constants.js";
import { INT_OF_NUM_LT } from "./naturals.js";
import {
  clash,
  comparable,
  discrete,
  INT_NOT_LE,
  INT_POS,
  leAntisym,
  leScale,
  leShift,
  leSum,
  notNegative,
} from "./order.js";
import { add, intLaw, mul, neg } from "./pairs.js";
import {
  asDifference,
  INT_ADD_ASSOC,
  INT_ADD_RDISTRIB,
  INT_EQ_ADD_LCANCEL,
  INT_MUL_LNEG,
  INT_MUL_RNEG,
  INT_NEG_ADD,
  INT_NEG_NEG,
  INT_OF_NUM_ADD,
  INT_OF_NUM_EQ,
  INT_OF_NUM_MUL,
  intOne,
  intRing,
  intZero,
} from "./ring.js";
import { INT_ABS_NEG, INT_ABS_NUM, INT_EQ_NEG2, INT_NEG_EQ_0, SIGN_TAC } from "./signs.js";

const { term, theorem, lemma } = notationScript;
const { sum, product } = intRing;

/** `(q * y + r) - q * y = r` */
const leftOver = intLaw((multiple, r) =>
  trans(
    sub.unfold(add(multiple, r), multiple),
    sum.comm(add(multiple, r), neg(multiple)),
    intRing.takeBack(multiple, r),
  ),
);

/** Each integer is a natural number away from a multiple of any divisor. */
const aboveMultiple = lemma`!x k. ?q n. x = (q * &(SUC k)) + &n`(() => [
  REPEAT(GEN_TAC),
  MAP_EVERY(EXISTS_TAC, [term`--(&(NEG x))`, term`((NEG x) num_mul k) num_add (POS x)`]),
  PURE_REWRITE_TAC([
    INT_MUL_LNEG(),
    INT_OF_NUM_MUL(),
    MULT_SUC(),
    GSYM(INT_OF_NUM_ADD()),
    INT_NEG_ADD(),
    GSYM(INT_ADD_ASSOC()),
  ]),
  REWRITE_TAC([intRing.takeBack.closed(), asDifference.closed()]),
]);

const byNatural = lemma`!x n. ~(n = 0) ==> (?q. &0 <= (x - (q * &n)) /\ (x - (q * &n)) < &n)`(() => [
  GEN_TAC,
  INDUCT_THEN(INDUCTION(), () => ALL_TAC),
  REWRITE_TAC([NOT_SUC()]),
  X_CHOOSE_THEN(
    term`p:int`,
    X_CHOOSE_THEN(term`m:num`, SUBST1_TAC),
  )(SPECL([term`x:int`, term`n:num`], aboveMultiple())),
  STRIP_ASSUME_TAC(MP(SPECL([term`m:num`, term`SUC n`], DA()), SPEC_ALL(LESS_0()))),
  EXISTS_TAC(term`p + &q`),
  ASM_REWRITE_TAC([GSYM(INT_OF_NUM_ADD()), GSYM(INT_OF_NUM_MUL()), INT_ADD_ASSOC(), GSYM(INT_ADD_RDISTRIB())]),
  ASM_REWRITE_TAC([leftOver.closed(), INT_POS(), INT_OF_NUM_LT()]),
]);

const divisible = lemma`!x y. ~(y = &0) ==> (?q. &0 <= (x - (q * y)) /\ (x - (q * y)) < ABS y)`(() => [
  REPEAT(GEN_TAC),
  SIGN_TAC(term`y:int`),
  REWRITE_TAC([INT_NEG_EQ_0(), INT_OF_NUM_EQ(), INT_ABS_NEG(), INT_ABS_NUM(), byNatural()]),
  DISCH_THEN((th) => STRIP_ASSUME_TAC(MP(SPEC_ALL(byNatural()), th))),
  EXISTS_TAC(term`--q`),
  ASM_REWRITE_TAC([INT_MUL_LNEG(), INT_MUL_RNEG(), INT_NEG_NEG()]),
]);

/** What the definition of a function by choice says of it, given a witness and a proof about that. */
function chosenBy(definition: Thm, witness: Term, ...tactics: Tactic[]): Thm {
  const existence = mkExists(...destSelect(rightSide(definition)));
  return satisfied([{ theorem: definition }], PROVE(existence, EXISTS_TAC(witness), BETA_TAC, ...tactics));
}

const bounded = lemma`!x y. ~(y = &0) ==> &0 <= (x - ((x DIV y) * y)) /\ (x - ((x DIV y) * y)) < ABS y`(() =>
  chosenBy(
    div.unfold(),
    term`\x y. @q. &0 <= (x - (q * y)) /\ (x - (q * y)) < ABS y`,
    ACCEPT_TAC(GENL([term`x:int`, term`y:int`], DISCH_ALL(SELECT_RULE(UNDISCH(SPEC_ALL(divisible())))))),
  ),
);

const remains = lemma`!x y. ~(y = &0) ==> (x MOD y = x - ((x DIV y) * y))`(() =>
  chosenBy(mod.unfold(), term`\x y. x - ((x DIV y) * y)`, REWRITE_TAC()),
);

export const INT_DIVISION = theorem`
  !x y. ~(y = &0) ==> (x = ((x DIV y) * y) + (x MOD y)) /\ &0 <= (x MOD y) /\ (x MOD y) < ABS y`(() => {
  const restored = intLaw((m, x) =>
    trans(add(m, sub.unfold(x, m)), sum.leftComm(m, x, neg(m)), add(x, intRing.rightInverse(m)), sum.rightUnit(x)),
  );
  return [
    REPEAT(GEN_TAC),
    DISCH_THEN((th) => REWRITE_TAC([MATCH_MP(remains(), th), MATCH_MP(bounded(), th), restored.closed()])),
  ];
});

/** `p * d + r = q * d + s, &0 <= d, r < d, &0 <= s |- q <= p`. Otherwise `q * d` would be too great. */
const notGreater = intLaw((p, q, r, s, d) => {
  const [next, below] = [add(p, intOne()), mul(p, d)];
  const scaled = given(leScale(d, next, q), EQ_MP(discrete(p, q), ASSUME(lt(p, q))));
  const spread = trans(product.comm(d, next), intRing.sumTimes(p, intOne(), d), add(below, product.leftUnit(d)));
  const withRemainder = given(leSum(mul(d, next), mul(d, q), intZero(), s), scaled);
  const sides = le(
    trans(sum.rightUnit(mul(d, next)), spread),
    trans(add(product.comm(d, q), s), SYM(ASSUME(mkEq(add(below, r), add(mul(q, d), s))))),
  );
  const absurd = given(clash(d, r), EQ_MP(trans(sides, leShift(below, d, r)), withRemainder));
  return DISJ_CASES(comparable(q, p), ASSUME(le(q, p)), CONTR(le(q, p), absurd));
});

const uniqueByNatural = lemma`
  !n p q r s. &0 <= r /\ r < &n ==> &0 <= s /\ s < &n ==> ((p * &n) + r = (q * &n) + s) ==> (p = q)`(() => {
  const [p, q, r, s, d] = [term`p:int`, term`q:int`, term`r:int`, term`s:int`, term`&n`];
  const equation = ASSUME(term`(p * &n) + r = (q * &n) + s`);
  const both = CONJ(given(notGreater(q, p, s, r, d), SYM(equation)), notGreater(p, q, r, s, d));
  return [REPEAT(STRIP_TAC), ACCEPT_TAC(EQ_MP(leAntisym(p, q), given(both, notNegative(rand(d)))))];
});

const unique = lemma`
  !y p q r s. &0 <= r /\ r < ABS y ==> &0 <= s /\ s < ABS y ==> ((p * y) + r = (q * y) + s) ==> (p = q)`(() => [
  REPEAT(GEN_TAC),
  SIGN_TAC(term`y:int`),
  REWRITE_TAC([INT_ABS_NEG(), INT_ABS_NUM(), uniqueByNatural()]),
  MP_TAC(SPECL([term`n:num`, term`--p`, term`--q`, term`r:int`, term`s:int`], uniqueByNatural())),
  REWRITE_TAC([INT_MUL_LNEG(), INT_MUL_RNEG(), INT_EQ_NEG2()]),
]);

const divisorIsNotZero = lemma`!r y. &0 <= r /\ r < ABS y ==> ~(y = &0)`(() => [
  REPEAT(GEN_TAC),
  ASM_CASES_TAC(term`y = &0`),
  ASM_REWRITE_TAC([INT_ABS_NUM(), GSYM(INT_NOT_LE())]),
  TAUT_TAC,
]);

export const INT_DIVMOD_UNIQ = theorem`
  !x y q r. (x = (q * y) + r) /\ &0 <= r /\ r < ABS y ==> (x DIV y = q) /\ (x MOD y = r)`(() => {
  const premises = term`(x = (q * y) + r) /\ &0 <= r /\ r < ABS y`;
  const [equation, bounds] = CONJ_PAIR(ASSUME(premises));
  const [divided, ownBounds] = CONJ_PAIR(MP(SPEC_ALL(INT_DIVISION()), MP(SPEC_ALL(divisorIsNotZero()), bounds)));
  const sums = trans(SYM(divided), equation);
  const quotients = [ownBounds, bounds, sums].reduce((th, premise) => MATCH_MP(th, premise), unique());
  const remainders = PURE_REWRITE_RULE([quotients, INT_EQ_ADD_LCANCEL()], sums);
  return [REPEAT(GEN_TAC), ACCEPT_TAC(DISCH(premises, CONJ(quotients, remainders)))];
});

const naturalDivision = lemma`
  !m n. ~(n = 0) ==> (&m DIV &n = &(m num_div n)) /\ (&m MOD &n = &(m num_mod n))`(() => [
  REPEAT(GEN_TAC),
  DISCH_THEN((th) => STRIP_ASSUME_TAC(SPEC(term`m:num`, MATCH_MP(DIVISION(), REWRITE_RULE([GSYM(positive())], th))))),
  MATCH_MP_TAC(INT_DIVMOD_UNIQ()),
  PURE_REWRITE_TAC([INT_OF_NUM_MUL(), INT_OF_NUM_ADD(), INT_OF_NUM_EQ(), INT_ABS_NUM(), INT_OF_NUM_LT()]),
  REPEAT(CONJ_TAC),
  ORELSE(FIRST_ASSUM(ACCEPT_TAC), MATCH_ACCEPT_TAC(INT_POS())),
]);

const BY_DIVISION = (): Tactic =>
  THEN(
    REPEAT(GEN_TAC),
    DISCH_THEN((th) => REWRITE_TAC([MATCH_MP(naturalDivision(), th)])),
  );

export const INT_OF_NUM_DIV = theorem`!m n. ~(n = 0) ==> (&m DIV &n = &(m num_div n))`(BY_DIVISION);

export const INT_OF_NUM_MOD = theorem`!m n. ~(n = 0) ==> (&m MOD &n = &(m num_mod n))`(BY_DIVISION);

export const EVEN_MOD = theorem`!n. EVEN n = (n num_mod 2 = 0)`(PARITY_TAC);

export const ODD_MOD = theorem`!n. ODD n = (n num_mod 2 = 1)`(PARITY_TAC);

function PARITY_TAC(): Tactic {
  const remainderOf = (r: Term): Thm => {
    const small = PROVE(term`${r} num_lt 2`, REWRITE_TAC([two(), ...lessRules()]));
    return REWRITE_RULE([ADD_CLAUSES()], ONCE_REWRITE_RULE([MULT_SYM()], MATCH_MP(MOD_MULT(), small)));
  };
  const parities = [EVEN_DOUBLE(), ODD_DOUBLE()].flatMap((th) => [
    th,
    PURE_ONCE_REWRITE_RULE([EVEN_ODD(), ODD_EVEN()], th),
  ]);
  return THEN(
    GEN_TAC,
    STRUCT_CASES_TAC(REWRITE_RULE([EVEN_EXISTS(), ODD_EXISTS()], SPEC_ALL(EVEN_OR_ODD()))),
    REWRITE_TAC([...parities, remainderOf(term`0`), remainderOf(term`SUC 0`), one(), ...lessRules()]),
  );
}
