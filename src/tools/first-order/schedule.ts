import type { CounterModel, ModelFinder } from "./models/finder.js";
import type { InputClause } from "./problem.js";
import { type Refutation, saturate } from "./search/saturation.js";
import { FIRST, STRATEGIES, type Strategy } from "./search/strategies.js";
import type { Translation } from "./translation/translation.js";
import type { Work } from "./work.js";

/** The steps for the first attempt. Each later round gives each strategy `GROWTH` times more than the last. */
const FIRST_TURN = 200_000;
const GROWTH = 3;
/** No turn is longer. That bounds the memory, which each turn frees. */
const LONGEST_TURN = 40_000_000;
/** What the search for a counter-model gets, once no proof can be found. */
const LAST_TURN = 5_000_000;

/** The longest turn for a problem whose clauses are many. */
const turnFor = (steps: number, clauses: readonly InputClause[]): number =>
  Math.min(steps + 200 * clauses.length, LONGEST_TURN);

/**
 * Lets the strategies and the search for a counter-model take ever longer turns, until one has an answer or
 * `work` runs out.
 */
export function schedule(
  translation: Translation,
  finder: () => ModelFinder | undefined,
  work: Work,
): Refutation | CounterModel | "saturated" | undefined {
  const plain = translation.clauses();
  const first = work.within(turnFor(FIRST_TURN, plain), () => saturate(plain, FIRST, work));
  if (typeof first === "object") return first;
  const full = work.within(Infinity, () => (translation.addExtensionality() ? translation.clauses() : plain));
  if (!full) return undefined;
  const models = finder();
  const refute = (steps: number): CounterModel | undefined => models && work.within(steps, () => models.search(work));
  if (first === "saturated" && full === plain) return refute(LAST_TURN) ?? first;
  const strategies = new Set<Strategy>(STRATEGIES);
  for (let turn = FIRST_TURN; work.left > 0 && turn < GROWTH * LONGEST_TURN; turn *= GROWTH) {
    const model = refute(Math.min(turn, LAST_TURN));
    if (model) return model;
    for (const [i, strategy] of STRATEGIES.entries()) {
      // Extensionality is seldom needed, and makes many clauses.
      const clauses: readonly InputClause[] = i % 2 === 0 || first === "saturated" ? full : plain;
      if (!strategies.has(strategy) || work.left === 0) continue;
      const outcome = work.within(turnFor(turn, clauses), () => saturate(clauses, strategy, work));
      if (typeof outcome === "object") return outcome;
      if (outcome === "saturated" && clauses === full) return refute(LAST_TURN) ?? outcome;
      if (outcome) strategies.delete(strategy);
    }
  }
  return undefined;
}
