// HOL88's conversions for numerals.

import { destEq, isBinary, leftOperand, operatorOf, rand } from "../../../base/terms/terms.js";
import { ASSUME, aconv, failure, SYM, type Term, type Thm, typeOf } from "../../../kernel/index.js";
import { ALPHA } from "../../../rules/logic/equality.js";
import { DISCH, EQF_INTRO, EQT_INTRO, NOT_INTRO } from "../../../rules/logic/propositional.js";
import { refusal } from "../../define/definition.js";
import { given, rightSide, trans } from "../../define/equational.js";
import { numType, suc, zero } from "../num/peano.js";
import { isSuc } from "../num/syntax.js";
import { plus } from "./addition.js";
import { addBits, incrementBits } from "./bits.js";
import { apart } from "./gaps.js";
import { bitsOf, destNumeral, isNumeral, numeralOf } from "./numerals.js";

/** `|- SUC n = r`, in numerals. */
const increment = (n: bigint): Thm =>
  trans(suc(numeralOf(n).definition), incrementBits(bitsOf(n)), SYM(numeralOf(n + 1n).definition));

/** `|- 12 = SUC 11`, for any numeral but `0`. */
export function num_CONV(t: Term): Thm {
  if (!isNumeral(t)) throw refusal("num_CONV", "num_CONV: argument not a numeral")`${t} is not a numeral`;
  if (t === zero()) throw refusal("num_CONV", "num_CONV: argument less than 1")`0 is not a successor`;
  return SYM(increment(destNumeral(t) - 1n));
}

/** `|- 19 + 23 = 42`, for the sum of any two numerals. */
export function ADD_CONV(t: Term): Thm {
  if (!isBinary(t) || operatorOf(t) !== plus()) throw failure("ADD_CONV")`expected a sum of two numerals, and got ${t}`;
  const [m, n] = [leftOperand(t), rand(t)].map((operand) => destNumeral(operand, "ADD_CONV"));
  const operands = plus(numeralOf(m).definition, numeralOf(n).definition);
  return trans(operands, addBits(bitsOf(m), bitsOf(n)), SYM(numeralOf(m + n).definition));
}

/** The value of a numeral, or of a successor of one, and `|- t = bits`. */
function inBits(t: Term): [value: bigint, th: Thm] {
  let added = 0n;
  for (; isSuc(t); t = rand(t)) added++;
  const { value, definition } = numeralOf(destNumeral(t, "num_EQ_CONV"));
  let th = definition;
  for (let i = 0n; i < added; i++) th = trans(suc(th), incrementBits(rightSide(th)));
  return [value + added, th];
}

/** `m = n |- F`, for the bits of a number and a greater one. */
function unequal(m: bigint, n: bigint): Thm {
  const [a, d] = [bitsOf(m), bitsOf(n - m - 1n)];
  return given(apart(a, bitsOf(n), d), trans(plus(a, incrementBits(d)), addBits(a, bitsOf(n - m))));
}

/** `|- (m = n) = T` or `|- (m = n) = F`, for numerals and their successors, or for one term twice. */
export function num_EQ_CONV(t: Term): Thm {
  const [left, right] = destEq(t, "num_EQ_CONV");
  if (typeOf(left) === numType() && aconv(left, right)) return EQT_INTRO(ALPHA(left, right));
  const [[n, second], [m, first]] = [inBits(right), inBits(left)];
  if (m === n) return EQT_INTRO(trans(first, SYM(second)));
  const alike = trans(SYM(first), ASSUME(t), second);
  return EQF_INTRO(NOT_INTRO(DISCH(t, m < n ? given(unequal(m, n), alike) : given(unequal(n, m), SYM(alike)))));
}
