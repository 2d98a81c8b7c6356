// Signs and sizes.

import { SYM, type Term, type Thm } from "../../../kernel/index.js";
import { GSYM, PURE_ONCE_REWRITE_RULE, PURE_REWRITE_RULE } from "../../../rules/conv/index.js";
import { CONJ } from "../../../rules/logic/propositional.js";
import { SPEC, SPEC_ALL, SPECL } from "../../../rules/logic/quantifiers.js";
import {
  COND_CASES_TAC,
  GEN_TAC,
  MAP_EVERY,
  POP_ASSUM,
  PURE_REWRITE_TAC,
  REPEAT,
  REWRITE_TAC,
  STRUCT_CASES_TAC,
  type Tactic,
} from "../../../rules/tactics/index.js";
import { TAUT_TAC } from "../../../tools/taut/tactic.js";
import { equal, trans } from "../../define/equational.js";
import { MULT_EQ_0 } from "../arithmetic/multiplication.js";
import { INT_ABS, INT_LE_EXISTS, le, notationScript, sub } from "./constants.js";
import { INT_LE_ANTISYM, INT_LE_TOTAL, INT_POS, leDifference } from "./order.js";
import { add, intLaw, neg } from "./pairs.js";
import {
  INT_ADD_LID,
  INT_MUL_LNEG,
  INT_MUL_RNEG,
  INT_NEG_0,
  INT_NEG_NEG,
  INT_OF_NUM_EQ,
  INT_OF_NUM_MUL,
  intRing,
  intZero,
} from "./ring.js";

const { term, theorem } = notationScript;
const { sum } = intRing;

export const INT_LE_NEG2 = theorem`!x y. --x <= --y = y <= x`(
  intLaw((x, y) => {
    const swapped = trans(
      sub.unfold(neg(y), neg(x)),
      add(neg(y), intRing.negNeg(x)),
      sum.comm(neg(y), x),
      SYM(sub.unfold(x, y)),
    );
    return trans(SYM(leDifference(neg(y), neg(x))), le(intZero(), swapped), leDifference(x, y));
  }).closed,
);

export const INT_POS_EXISTS = theorem`!x. &0 <= x = (?n. x = &n)`(() => REWRITE_TAC([INT_LE_EXISTS(), INT_ADD_LID()]));

export const INT_EQ_NEG2 = theorem`!x y. (--x = --y) = (x = y)`(() => [
  PURE_REWRITE_TAC([GSYM(INT_LE_ANTISYM()), INT_LE_NEG2()]),
  REPEAT(GEN_TAC),
  TAUT_TAC,
]);

export const INT_IMAGE = theorem`!x. (?n. x = &n) \/ (?n. x = --(&n))`(() => {
  const negated = PURE_REWRITE_RULE([INT_NEG_0()], SPECL([term`&0`, term`x:int`], INT_LE_NEG2()));
  const moved = PURE_REWRITE_RULE([INT_NEG_NEG()], SPECL([term`--x`, term`&n`], INT_EQ_NEG2()));
  return [GEN_TAC, REWRITE_TAC([moved, GSYM(INT_POS_EXISTS()), negated, INT_LE_TOTAL()])];
});

/** Splits a goal by the sign of an integer: it is `&n`, or `--(&n)`. */
export const SIGN_TAC = (x: Term): Tactic => STRUCT_CASES_TAC(SPEC(x, INT_IMAGE()));

export const INT_ABS_NUM = theorem`!n. ABS(&n) = &n`(() => REWRITE_TAC([INT_ABS(), INT_POS()]));

/** `|- !n. ABS(--(&n)) = &n` */
const sizeOfNegative = notationScript.lemma`!n. ABS(--(&n)) = &n`(() => [
  GEN_TAC,
  REWRITE_TAC([INT_ABS(), INT_NEG_NEG()]),
  COND_CASES_TAC,
  REWRITE_TAC(),
  POP_ASSUM((th) => {
    const atMostZero = PURE_REWRITE_RULE(
      [INT_NEG_NEG(), INT_NEG_0()],
      PURE_ONCE_REWRITE_RULE([GSYM(INT_LE_NEG2())], th),
    );
    return REWRITE_TAC([PURE_REWRITE_RULE([INT_LE_ANTISYM()], CONJ(atMostZero, SPEC_ALL(INT_POS()))), INT_NEG_0()]);
  }),
]);

export const INT_ABS_NEG = theorem`!x. ABS(--x) = ABS x`(() => [
  GEN_TAC,
  SIGN_TAC(term`x:int`),
  REWRITE_TAC([INT_NEG_NEG(), INT_ABS_NUM(), sizeOfNegative()]),
]);

export const INT_ABS_POS = theorem`!x. &0 <= ABS x`(() => [
  GEN_TAC,
  SIGN_TAC(term`x:int`),
  REWRITE_TAC([INT_ABS_NEG(), INT_ABS_NUM(), INT_POS()]),
]);

/** The rewrites that take signs out of a product. */
const signRules = (): Thm[] => [INT_MUL_LNEG(), INT_MUL_RNEG(), INT_NEG_NEG(), INT_OF_NUM_MUL()];

export const INT_ABS_MUL = theorem`!x y. ABS(x * y) = (ABS x) * (ABS y)`(() => [
  REPEAT(GEN_TAC),
  MAP_EVERY(SIGN_TAC, [term`x:int`, term`y:int`]),
  REWRITE_TAC([...signRules(), INT_ABS_NEG(), INT_ABS_NUM()]),
]);

export const INT_LE_SQUARE = theorem`!x. &0 <= (x * x)`(() => [
  GEN_TAC,
  SIGN_TAC(term`x:int`),
  REWRITE_TAC([...signRules(), INT_POS()]),
]);

export const INT_NEG_EQ_0 = theorem`!x. (--x = &0) = (x = &0)`(
  intLaw((x) => trans(equal(neg(x), SYM(intRing.negZero())), SPECL([x, intZero()], INT_EQ_NEG2()))).closed,
);

export const INT_ENTIRE = theorem`!x y. (x * y = &0) = (x = &0) \/ (y = &0)`(() => [
  REPEAT(GEN_TAC),
  MAP_EVERY(SIGN_TAC, [term`x:int`, term`y:int`]),
  REWRITE_TAC([...signRules(), INT_NEG_EQ_0(), INT_OF_NUM_EQ(), MULT_EQ_0()]),
]);
