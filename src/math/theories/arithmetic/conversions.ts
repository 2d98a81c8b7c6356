import { lemma } from "../../../base/control/lemma.js";
import { type Recursion, recurse } from "../../../base/support/recurse.js";
import {
  destEq,
  isBinary,
  isConst,
  leftOperand,
  mkBinary,
  operatorOf,
  rand,
  rator,
  rhs,
} from "../../../base/terms/terms.js";
import {
  aconv,
  concl,
  failure,
  MK_COMB,
  mkConst,
  nameOf,
  REFL,
  SYM,
  type Term,
  type Thm,
  TRANS,
  typeOf,
} from "../../../kernel/index.js";
import { FIRST_CONV, REWR_CONV } from "../../../rules/conv/index.js";
import { ALPHA, AP_TERM } from "../../../rules/logic/equality.js";
import { MATCH_MP } from "../../../rules/logic/matching.js";
import { CONJUNCT1, CONJUNCT2, CONJUNCTS, EQT_INTRO } from "../../../rules/logic/propositional.js";
import { ASM_REWRITE_TAC, REWRITE_TAC } from "../../../rules/tactics/index.js";
import { refusal } from "../../define/definition.js";
import { Script } from "../../define/script.js";
import { countingDown, INDUCT_ON } from "../num/induction.js";
import { successorRules } from "../num/recursion.js";
import { isSuc, mkSuc, numType, zero } from "../num/syntax.js";
import { ADD, ADD_CLAUSES, additionScript } from "./addition.js";
import { BIT0, BIT1, bitScript, destNumeral, isNumeral, mkNumeral, numeralDefinition } from "./numerals.js";

// Calculation with numerals, in a number of steps that is linear in their length.

const local = new Script(undefined, [bitScript]);

const successors = local.lemma`
  (SUC 0 = BIT1 0) /\ (SUC(BIT0 n) = BIT1 n) /\ (SUC(BIT1 n) = BIT0(SUC n))`(() =>
  REWRITE_TAC([BIT0(), BIT1(), ADD_CLAUSES()]),
);

const doubles = local.lemma`(m + m) + (n + n) = (m + n) + (m + n)`(() => [
  INDUCT_ON("m"),
  ASM_REWRITE_TAC([ADD_CLAUSES()]),
]);

const sums = local.lemma`
  (BIT0 m + BIT0 n = BIT0(m + n)) /\ (BIT0 m + BIT1 n = BIT1(m + n)) /\
  (BIT1 m + BIT0 n = BIT1(m + n)) /\ (BIT1 m + BIT1 n = BIT0(SUC(m + n))) /\
  (0 + n = n) /\ (m + 0 = m)`(() => REWRITE_TAC([BIT0(), BIT1(), ADD_CLAUSES(), doubles()]));

const apart = local.lemma`!m n d. (n = SUC(m + d)) ==> ((m = n) = F) /\ ((n = m) = F)`(() =>
  countingDown(() => [...successorRules(), ADD()])("m", "n"),
);

/** Applies the law for the lowest bits of `SUC n` or `m + n`. */
const lowestBits = lemma(() => FIRST_CONV([successors(), sums()].flatMap(CONJUNCTS).map((law) => REWR_CONV(law))));

const plus = (): Term => mkConst(additionScript.constant("+"));
const isSum = (t: Term): boolean => isBinary(t) && operatorOf(t) === plus();
const isOperation = (t: Term): boolean => isSuc(t) || isSum(t);

/** Proves that a term of numerals, bits, `SUC` and `+` equals a string of bits. */
function* inBinary(t: Term): Recursion<Thm> {
  if (isConst(t)) return t === zero() ? REFL(t) : numeralDefinition(nameOf(t)).theorem;
  // The laws leave work to be done only directly beneath a bit.
  if (!isOperation(t)) return isOperation(rand(t)) ? AP_TERM(rator(t), yield inBinary(rand(t))) : REFL(t);
  const head = isSum(t) ? AP_TERM(plus(), yield inBinary(leftOperand(t))) : REFL(rator(t));
  const operands = MK_COMB(head, yield inBinary(rand(t)));
  const step = TRANS(operands, lowestBits()(rhs(concl(operands))));
  return TRANS(step, yield inBinary(rhs(concl(step))));
}

/** `|- a = b`, for two such terms that have one value. */
const equate = (a: Term, b: Term): Thm => TRANS(recurse(inBinary(a)), SYM(recurse(inBinary(b))));

/** `|- 12 = SUC 11`, for any numeral but `0`. */
export function num_CONV(t: Term): Thm {
  if (!isNumeral(t)) throw refusal("num_CONV", "num_CONV: argument not a numeral")`${t} is not a numeral`;
  if (t === zero()) throw refusal("num_CONV", "num_CONV: argument less than 1")`0 is not a successor`;
  return equate(t, mkSuc(mkNumeral(destNumeral(t) - 1n)));
}

/** `|- 19 + 23 = 42`, for the sum of any two numerals. */
export function ADD_CONV(t: Term): Thm {
  if (!isSum(t)) throw failure("ADD_CONV")`expected a sum of two numerals, and got ${t}`;
  return equate(t, mkNumeral(destNumeral(leftOperand(t), "ADD_CONV") + destNumeral(rand(t), "ADD_CONV")));
}

/** The value of a numeral, or of a successor of one. */
function evaluate(t: Term): bigint {
  let added = 0n;
  for (; isSuc(t); t = rand(t)) added++;
  return destNumeral(t, "num_EQ_CONV") + added;
}

/** `|- (m = n) = T` or `|- (m = n) = F`, for numerals and their successors, or for one term twice. */
export function num_EQ_CONV(t: Term): Thm {
  const [left, right] = destEq(t, "num_EQ_CONV");
  if (typeOf(left) === numType() && aconv(left, right)) return EQT_INTRO(ALPHA(left, right));
  const difference = evaluate(right) - evaluate(left);
  if (difference === 0n) return EQT_INTRO(equate(left, right));
  const unequal = (less: Term, greater: Term, gap: bigint): Thm =>
    MATCH_MP(apart(), equate(greater, mkSuc(mkBinary(plus(), less, mkNumeral(gap - 1n)))));
  return difference > 0n ? CONJUNCT1(unequal(left, right, difference)) : CONJUNCT2(unequal(right, left, -difference));
}
