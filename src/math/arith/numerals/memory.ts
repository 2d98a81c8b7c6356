// One piece of work often repeats a calculation. What it remembers is its own, so that its count of inferences does
// not depend on what ran before, and a proof that is being recorded is whole.
// biome-ignore-all lint/complexity/useMathMinMax: Math.max takes no bigint

import { leftOperand } from "../../../base/terms/terms.js";
import { concl, PROVE_HYP, rightOf, type Thm } from "../../../kernel/index.js";
import type { Comparison, Relation } from "./comparisons.js";

/** Proves a calculation on one operand or two. */
export type Prover = (a: bigint, b?: bigint) => Thm;

/** When this many results are remembered, all are forgotten. */
const CAPACITY = 8192;

/** Numbers below this have too few pairs to need pivots. */
const FEW = 8n;

/** Larger operands seldom come twice. */
const LARGEST = 0x3fffffffn;

const isSmall = (value: bigint): boolean => value <= LARGEST && value >= -LARGEST;

/** Remembers the latest results for small operands. */
export function remembered<B extends bigint | undefined>(prove: (a: bigint, b: B) => Thm): (a: bigint, b: B) => Thm {
  const bySecond = new Map<number, Map<number, Thm>>();
  let count = 0;
  return (a, b) => {
    if (!isSmall(a) || !isSmall(b ?? 0n)) return prove(a, b);
    const second = Number(b ?? 0n);
    const known = bySecond.get(second)?.get(Number(a));
    if (known) return known;
    const th = prove(a, b);
    if (++count % CAPACITY === 0) bySecond.clear();
    bySecond.set(second, (bySecond.get(second) ?? new Map()).set(Number(a), th));
    return th;
  };
}

const needsPivots = (value: bigint): boolean => isSmall(value) && (value >= FEW || value <= -FEW);

/** The roundest number in binary that is above `low` and at most `high`. */
function pivotBetween(low: bigint, high: bigint): bigint {
  if (low < 0n && high >= 0n) return 0n;
  const shift = 31 - Math.clz32(Number(low) ^ Number(high));
  return BigInt((Number(high) >> shift) << shift);
}

/**
 * Compares two numbers by way of a pivot between them. N numbers have N squared pairs, as sorting finds, but each has
 * only a pivot for each bit, and its comparisons with those are remembered.
 */
export function byPivots({ upwards, downwards }: Comparison, direct: (op: Relation) => Prover, op: Relation): Prover {
  const [isBelow, isAtMost, plain] = (["<", "<=", op] as const).map((relation) => remembered(direct(relation)));
  return (a, b = 0n) => {
    if (a === b || !needsPivots(a) || !needsPivots(b)) return plain(a, b);
    const low = a < b ? a : b;
    const high = a < b ? b : a;
    const pivot = pivotBetween(low, high);
    const first = isBelow(low, pivot);
    const second = isAtMost(pivot, high);
    const [left, right] = [leftOperand(concl(first)), leftOperand(concl(second))];
    const law = a < b ? upwards : downwards;
    return PROVE_HYP(first, PROVE_HYP(second, law(leftOperand(left), rightOf(left), rightOf(right))));
  };
}
