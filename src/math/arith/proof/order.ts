// The laws behind inequalities `a <= p`, where `a` is a literal and `p` spells out a sum.
import { mkBinary } from "../../../base/terms/terms.js";
import { ASSUME, EQ_MP, mkEq, SYM, type Term, type Thm } from "../../../kernel/index.js";
import { mkNeg, NOT } from "../../../rules/logic/connectives.js";
import { AP_TERM } from "../../../rules/logic/equality.js";
import { given, type Law, trans } from "../../define/equational.js";
import { ge, gt, le } from "../../theories/integer/constants.js";
import { ofNumGe, ofNumGt, ofNumLe, ofNumLt } from "../../theories/integer/naturals.js";
import { discrete, leRefl, leScale, leShift, leSum, notLe, notLt, notNegative } from "../../theories/integer/order.js";
import { add, intLaw, mul, neg, ofNum } from "../../theories/integer/pairs.js";
import { intOne, intRing, intZero } from "../../theories/integer/ring.js";
import { integers, naturals, type Operator } from "../../theories/integer/syntax.js";
import type { Reading } from "../encoding/comparisons.js";
import { asInteger } from "../encoding/operations.js";
import { combining, multiplyAdd, supposing } from "./combining.js";
import { onNaturals } from "./operators.js";
import { tabledLaw } from "./tables.js";

const { sum } = intRing;
const { literal } = integers;

/** `-1 * p + q = r |- -p + q = r` */
const subtracting = (p: Term, q: Term, r: Term): Thm =>
  trans(add(intRing.minusOne(p), q), combining(neg(intOne()), p, q, r));

/** `x + a <= y, x = p, y = q, -1 * p + q = r |- a <= r` */
const moving = intLaw((a, x, y, p, q, r) => {
  const shifted = EQ_MP(SYM(leShift(neg(x), add(x, a), y)), ASSUME(le(add(x, a), y)));
  const difference = trans(add(neg(supposing(x, p)), supposing(y, q)), subtracting(p, q, r));
  return EQ_MP(le(intRing.takeBack(x, a), difference), shifted);
});

/** `&n * a + b = e, &n * p + q = r, a <= p, b <= q |- e <= r` */
const adding = intLaw((n, a, b, e, p, q, r) => {
  const k = ofNum(n);
  const total = given(leSum(mul(k, a), mul(k, p), b, q), given(leScale(k, a, p), notNegative(n)));
  return EQ_MP(le(combining(k, a, b, e), combining(k, p, q, r)), total);
}, naturals.type);

/** `k * p + q = r, a <= p, b <= q |- e <= r`, where `k` is not negative and `e` is `k * a + b`. */
export const addingFor = tabledLaw(
  (k, a, b) => (p, q, r) =>
    given(adding(naturals.literal(k), literal(a), literal(b), literal(k * a + b), p, q, r), multiplyAdd(k, a, b)),
);

/** `~(a <= p), -1 * p + 0 = r, -1 * a + 1 = e |- e <= r`, since no integer lies between two neighbours. */
export const denying = intLaw((a, e, p, r) => {
  const below = EQ_MP(trans(notLe(a, p), discrete(p, a)), ASSUME(mkNeg(le(a, p))));
  const shifted = EQ_MP(SYM(leShift(add(neg(p), neg(a)), add(p, intOne()), a)), below);
  const rest = subtracting(a, intOne(), e);
  const left = trans(sum.shuffle(neg(p), neg(a), p, intOne()), add(intRing.leftInverse(p), rest), sum.leftUnit(e));
  const right = trans(sum.assoc(neg(p), neg(a), a), add(neg(p), intRing.leftInverse(a)), subtracting(p, intZero(), r));
  return EQ_MP(le(left, right), shifted);
});

const INJECTIONS: Partial<Record<Operator, Law>> = { "<": ofNumLt, "<=": ofNumLe, ">": ofNumGt, ">=": ofNumGe };

/** `literal |- low <= high` or `literal |- low < high`, in integers, for a comparison of `x` with `y`. */
function ordering({ comparison, holds, reversed, strict }: Reading, x: Term, y: Term): Thm {
  const { op, numbers } = comparison.operation;
  const atom = op === "=" ? mkEq(x, y) : mkBinary(numbers.operator(op), x, y);
  const [a, b] = [asInteger(x), asInteger(y)];
  const [low, high] = reversed ? [b, a] : [a, b];
  let th = ASSUME(holds ? atom : mkNeg(atom));
  const restate = (law: Thm): Thm => EQ_MP(holds ? law : AP_TERM(NOT, law), th);
  if (op === "=") {
    const equal = numbers === naturals ? ofNum(th) : th;
    return EQ_MP(le(low, reversed ? SYM(equal) : equal), leRefl(low));
  }
  if (numbers === naturals) th = restate(SYM((INJECTIONS[op] as Law)(x, y)));
  if (op === ">" || op === ">=") th = restate((op === ">" ? gt : ge).unfold(a, b));
  return holds ? th : EQ_MP((strict ? notLe : notLt)(high, low), th);
}

const readingLaws = new Map<string, Law>();

/**
 * For a comparison of `x` with `y`, a law of `x y p q r`: `literal, low = p, high = q, -1 * p + q = r |- 0 <= r`.
 * If the reading is strict, it ends in `1 <= r`.
 */
export function readingLaw(reading: Reading): Law {
  const { comparison, holds, reversed, strict } = reading;
  const { op, numbers } = comparison.operation;
  const key = numbers.name + op + (holds ? "+" : "-") + (reversed ? "r" : "");
  if (readingLaws.has(key)) return readingLaws.get(key) as Law;
  const law = (numbers === integers ? intLaw : onNaturals)((x, y, p, q, r) => {
    const [low, high] = (reversed ? [y, x] : [x, y]).map(asInteger);
    const spaced = strict ? discrete(low, high) : le(SYM(sum.rightUnit(low)), high);
    return given(moving(strict ? intOne() : intZero(), low, high, p, q, r), EQ_MP(spaced, ordering(reading, x, y)));
  });
  readingLaws.set(key, law);
  return law;
}
