// An offset is the numeral in `x + 3` or `3 + x`, a numeral itself, or the 1 that `SUC x` adds.
import { lemma } from "../../../base/control/lemma.js";
import { isBinary, isComb, leftOperand, operatorOf, rhs } from "../../../base/terms/terms.js";
import { concl, leftOf, REFL, rightOf, SYM, type Term, type Thm, TRANS, typeOf } from "../../../kernel/index.js";
import { type Conv, conversion, UNCHANGED } from "../../../rules/conv/conv.js";
import { REWR_CONV } from "../../../rules/conv/rewrite-rule.js";
import { AP_TERM, MK_BINARY } from "../../../rules/logic/equality.js";
import { SPEC, SPECL } from "../../../rules/logic/quantifiers.js";
import { operate } from "../../arith/numerals/index.js";
import { ADD_ASSOC, ADD_SYM } from "../../theories/arithmetic/addition.js";
import { ADD1 } from "../../theories/arithmetic/sums.js";
import { INT_ADD_ASSOC, INT_ADD_SYM } from "../../theories/integer/ring.js";
import { type NumberType, naturals, numberTypeOf } from "../../theories/integer/syntax.js";

interface Offset {
  readonly base: Term | undefined;
  readonly value: bigint;
}

function offsetOf(numbers: NumberType, t: Term): Offset | undefined {
  const whole = numbers.valueOf(t);
  if (whole !== undefined) return { base: undefined, value: whole };
  if (isComb(t) && numbers.operatorOf(leftOf(t)) === "SUC") return { base: rightOf(t), value: 1n };
  if (!isBinary(t) || numbers.operatorOf(operatorOf(t)) !== "+") return undefined;
  const [left, right] = [numbers.valueOf(leftOperand(t)), numbers.valueOf(rightOf(t))];
  if (right !== undefined) return { base: leftOperand(t), value: right };
  return left === undefined ? undefined : { base: rightOf(t), value: left };
}

const grouping = (numbers: NumberType, ...operands: Term[]): Thm =>
  SPECL(operands, numbers === naturals ? ADD_ASSOC() : INT_ADD_ASSOC());

/** `|- t = base + value`, for a term that has that offset. */
function withOffsetLast(numbers: NumberType, t: Term, base: Term): Thm {
  if (!isBinary(t)) return SPEC(base, ADD1());
  if (leftOperand(t) === base) return REFL(t);
  return SPECL([leftOperand(t), base], numbers === naturals ? ADD_SYM() : INT_ADD_SYM());
}

/** `|- t = u + k`, where `u` has the rest of the offset. */
function takeOff(numbers: NumberType, t: Term, { base, value }: Offset, k: bigint): Thm {
  const parts = (): Thm => SYM(operate(numbers, "+", value - k, k));
  if (!base) return parts();
  const sum = withOffsetLast(numbers, t, base);
  if (value === k) return sum;
  const split = TRANS(sum, AP_TERM(leftOf(rhs(concl(sum))), parts()));
  return TRANS(split, grouping(numbers, base, numbers.literal(value - k), numbers.literal(k)));
}

/** `|- t = SUC u`, for a natural number with a positive offset that is not written so. */
export function asSuccessor(t: Term): Thm | undefined {
  const offset = numberTypeOf(typeOf(t)) === naturals ? offsetOf(naturals, t) : undefined;
  if (!offset?.value || (offset.base && !isBinary(t))) return undefined;
  if (!offset.base) return SYM(operate(naturals, "SUC", offset.value - 1n));
  const sum = takeOff(naturals, t, offset, 1n);
  return TRANS(sum, SYM(SPEC(leftOperand(rhs(concl(sum))), ADD1())));
}

/** `|- (x + 1) + 2 = x + 3` */
export const collectOffsets = (numbers: NumberType): Conv =>
  conversion((t) => {
    const [inner, outer] = [offsetOf(numbers, leftOperand(t)), numbers.valueOf(rightOf(t))];
    if (!inner?.base || outer === undefined) return UNCHANGED;
    const sum = MK_BINARY(operatorOf(t), withOffsetLast(numbers, leftOperand(t), inner.base), REFL(rightOf(t)));
    const grouped = TRANS(sum, SYM(grouping(numbers, inner.base, numbers.literal(inner.value), rightOf(t))));
    return TRANS(grouped, AP_TERM(leftOf(rhs(concl(grouped))), operate(numbers, "+", inner.value, outer)));
  });

/** How much to take off both sides: for integers compared with a literal, all that the other side has. */
function commonPart(numbers: NumberType, left: Offset, right: Offset, t: Term): bigint {
  const isSolved = numbers !== naturals && typeOf(t) !== numbers.type() && !(left.base && right.base);
  if (isSolved) return left.base ? left.value : right.value;
  const { value } = left.value < right.value ? left : right;
  return value > 0n ? value : 0n;
}

/** `|- (x + 3 < y + 1) = (x + 2 < y)`, by the law `(m + p < n + p) = (m < n)`; and so for other operators. */
export function cancelOffsets(numbers: NumberType, law: () => Thm): Conv {
  const cancel = lemma(() => REWR_CONV(law()));
  return conversion((t) => {
    const [left, right] = [offsetOf(numbers, leftOperand(t)), offsetOf(numbers, rightOf(t))];
    const k = left && right && (left.base || right.base) ? commonPart(numbers, left, right, t) : 0n;
    if (!left || !right || k === 0n) return UNCHANGED;
    const sums = MK_BINARY(
      operatorOf(t),
      takeOff(numbers, leftOperand(t), left, k),
      takeOff(numbers, rightOf(t), right, k),
    );
    return TRANS(sums, cancel()(rhs(concl(sums))));
  });
}
