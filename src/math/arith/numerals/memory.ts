// One piece of work often repeats a calculation. What it remembers is its own, so that its count of inferences does
// not depend on what ran before, and a proof that is being recorded is whole.

import { genvar, leftOperand } from "../../../base/terms/terms.js";
import { concl, PROVE_HYP, rightOf, type Term, type Thm, typeOf } from "../../../kernel/index.js";
import { INST } from "../../../rules/logic/equality.js";
import { EQT_ELIM } from "../../../rules/logic/propositional.js";
import { leftSide } from "../../define/equational.js";
import type { Comparison, Relation } from "./comparisons.js";

/** Proves a calculation on one operand or two. */
export type Prover = (a: bigint, b?: bigint) => Thm;

/** When this many results are remembered, all are forgotten. */
const CAPACITY = 8192;

/** Numbers below this have too few pairs to need pivots. */
const FEW = 8;

/** Larger operands seldom come twice. */
const LARGEST = 0x3fffffff;

/** Stands for the second operand of an operator that has one. */
const ABSENT = -LARGEST - 1;

const isSmall = (value: number): boolean => Math.abs(value) <= LARGEST;

/** Remembers the latest results for pairs of small numbers. */
function table(prove: (a: number, b: number) => Thm): typeof prove {
  const bySecond = new Map<number, Map<number, Thm>>();
  let count = 0;
  return (a, b) => {
    const known = bySecond.get(b)?.get(a);
    if (known) return known;
    const th = prove(a, b);
    if (++count % CAPACITY === 0) bySecond.clear();
    bySecond.set(b, (bySecond.get(b) ?? new Map()).set(a, th));
    return th;
  };
}

/** Remembers the latest results for small operands. */
export function remembered<B extends bigint | undefined>(prove: (a: bigint, b: B) => Thm): (a: bigint, b: B) => Thm {
  const known = table((a, b) => prove(BigInt(a), (b === ABSENT ? undefined : BigInt(b)) as B));
  return (a, b) => {
    if (!isSmall(Number(a)) || !isSmall(Number(b ?? 0))) return prove(a, b);
    return known(Number(a), b === undefined ? ABSENT : Number(b));
  };
}

const needsPivots = (value: number): boolean => isSmall(value) && Math.abs(value) >= FEW;

/** The roundest number in binary that is above `low` and at most `high`. */
function pivotBetween(low: number, high: number): number {
  if (low < 0 && high >= 0) return 0;
  const shift = 31 - Math.clz32(low ^ high);
  return (high >> shift) << shift;
}

/**
 * Compares two numbers by way of a pivot between them. N numbers have N squared pairs, as sorting finds, but each has
 * only a pivot for each bit, and its comparisons with those are remembered. So a pair costs two inferences.
 */
export function byPivots({ upwards, downwards }: Comparison, direct: (op: Relation) => Prover, op: Relation): Prover {
  const [isBelow, isAtMost, plain] = [direct("<"), direct("<="), remembered(direct(op))];
  const reaches = table((pivot, high) => EQT_ELIM(isAtMost(BigInt(pivot), BigInt(high))));
  let any: Term | undefined;
  // `pivot <= any |- (low op any) = verdict`, and the same with the operands exchanged.
  const [up, down] = [upwards, downwards].map((law) =>
    table((low, pivot) => {
      const th = isBelow(BigInt(low), BigInt(pivot));
      const less = leftSide(th);
      any ??= genvar(typeOf(rightOf(less)));
      return PROVE_HYP(th, law(leftOperand(less), rightOf(less), any));
    }),
  );
  return (first, second) => {
    const a = Number(first);
    const b = Number(second);
    if (a === b || !needsPivots(a) || !needsPivots(b)) return plain(first, second);
    const pivot = pivotBetween(Math.min(a, b), Math.max(a, b));
    const open = a < b ? up(a, pivot) : down(b, pivot);
    const rest = reaches(pivot, Math.max(a, b));
    return PROVE_HYP(rest, INST([[any as Term, rightOf(concl(rest))]], open));
  };
}
