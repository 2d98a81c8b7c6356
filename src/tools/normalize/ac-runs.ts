import { leftOperand, mkBinary } from "../../base/terms/terms.js";
import { concl, leftOf, mkComb, REFL, rightOf, type Term, type Thm } from "../../kernel/index.js";
import { type Change, chain, resultOf, UNCHANGED } from "../../rules/conv/conv.js";
import { AP_TERM } from "../../rules/logic/equality.js";
import { type SortSteps, STRIDE } from "./ac-lemmas.js";

/** A sorted list of operands, grouped to the right, and the place of each in the canonical order. */
export type Run = Readonly<{ term: Term; ranks: readonly number[] }>;

/** A run, and the change that takes some term to it. */
export type Sorted = Readonly<{ run: Run; change: Change }>;

/** The identity sorts first, where it can be dropped. */
export const UNIT_RANK = -1;

const top = (tails: readonly Term[]): Term => tails[tails.length - 1];

/** The first `count` tails of a list, itself included. */
function tailsOf(list: Term, count: number): Term[] {
  const tails = [list];
  while (tails.length < count) tails.push(rightOf(top(tails)));
  return tails;
}

/** The ranks of two runs in order, and for each whether it came from the first. */
function interleave(a: readonly number[], b: readonly number[]): [ranks: number[], fromFirst: boolean[]] {
  const ranks: number[] = new Array(a.length + b.length);
  const fromFirst: boolean[] = new Array(ranks.length);
  for (let k = 0, i = 0, j = 0; k < ranks.length; k++) {
    fromFirst[k] = j === b.length || (i < a.length && a[i] <= b[j]);
    ranks[k] = fromFirst[k] ? a[i++] : b[j++];
  }
  return [ranks, fromFirst];
}

/** Merges two runs, and proves `|- a + b = merged`. */
export function merge(steps: SortSteps, a: Run, b: Run): [Run, Thm] {
  const [ranks, fromFirst] = interleave(a.ranks, b.ranks);
  const [xs, ys] = [[a.term], [b.term]];
  // Operands are taken until one side is down to its last, which comes before all that is left of the other.
  let k = 0;
  for (; fromFirst[k] ? xs.length < a.ranks.length : ys.length < b.ranks.length; k++) {
    const tails = fromFirst[k] ? xs : ys;
    tails.push(rightOf(top(tails)));
  }
  let th = fromFirst[k] ? REFL(mkBinary(steps.op, top(xs), top(ys))) : steps.swap(top(xs), top(ys));
  for (; k > 0; k -= STRIDE) {
    const sides = fromFirst.slice(Math.max(k - STRIDE, 0), k);
    const [restOfA, restOfB] = [top(xs), top(ys)];
    const heads = new Array<Term>(sides.length);
    for (let i = sides.length - 1; i >= 0; i--) {
      const tails = sides[i] ? xs : ys;
      tails.pop();
      heads[i] = leftOperand(top(tails));
    }
    th = steps.take(sides, heads, restOfA, restOfB, th);
  }
  return [{ term: rightOf(concl(th)), ranks }, th];
}

/** Merges a list of runs into one. It goes depth first, so that most of what it makes dies young. */
export function mergeAll(steps: SortSteps, list: Term, runs: readonly Run[]): Sorted {
  const suffixes = tailsOf(list, runs.length);
  // `|- suffixes[from] = run + suffixes[to]`, or `|- suffixes[from] = run` at the end of the list.
  const mergeRange = (from: number, to: number): Sorted => {
    if (to - from === 1) return { run: runs[from], change: UNCHANGED };
    const middle = (from + to) >> 1;
    const [a, b] = [mergeRange(from, middle), mergeRange(middle, to)];
    const [run, merged] = merge(steps, a.run, b.run);
    const both = b.change === UNCHANGED ? a.change : chain(a.change, AP_TERM(mkComb(steps.op, a.run.term), b.change));
    return { run, change: chain(both, to < runs.length ? steps.before(merged, suffixes[to]) : merged) };
  };
  return mergeRange(0, runs.length);
}

/** Drops from a run the identity and the repeats, as far as the laws allow. */
export function prune({ dropRepeat, unit }: SortSteps, sorted: Sorted): Sorted {
  if (!dropRepeat && !unit) return sorted;
  const { run } = sorted;
  const { ranks } = run;
  const last = ranks.length - 1;
  const tails = tailsOf(run.term, ranks.length);

  const kept = [ranks[last]];
  let change: Change = UNCHANGED;
  for (let i = last - 1; i >= 0; i--) {
    const rest = resultOf(change, tails[i + 1]);
    if (change !== UNCHANGED) change = AP_TERM(leftOf(tails[i]), change);
    if (unit && ranks[i] === UNIT_RANK) change = chain(change, unit.drop(rest));
    else if (dropRepeat && ranks[i] === ranks[i + 1]) {
      change = chain(change, dropRepeat(leftOperand(tails[i]), kept.length > 1 ? rightOf(rest) : undefined));
    } else kept.push(ranks[i]);
  }
  return {
    run: { term: resultOf(change, run.term), ranks: kept.reverse() },
    change: chain(sorted.change, change),
  };
}
