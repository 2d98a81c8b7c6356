import { Cases } from "./cases.js";
import type { CounterModel, ModelFinder } from "./models/finder.js";
import { type Outcome, type Refutation, saturate } from "./search/saturation.js";
import { type Strategy, strategiesFor } from "./search/strategies.js";
import type { ProvableClause, Translation } from "./translation/translation.js";
import type { Work } from "./work.js";

/** The steps that each strategy gets in the first round. Each round gives `GROWTH` times as many as the last. */
const FIRST_TURN = 100_000;
const GROWTH = 4;
/** The round with turns this long is the last. That bounds the memory, which each turn frees. */
const LONGEST_TURN = FIRST_TURN * GROWTH ** 4;
/** A turn is longer by this much for each clause of the problem. */
const CLAUSE_STEPS = 500;
/** What the search for a counter-model gets, once it is clear that no proof will be found. */
const LAST_TURN = 1_000_000;

/** Lets the strategies and the search for a counter-model take ever longer turns, until one has an answer. */
export class Schedule {
  readonly #translation: Translation;
  readonly #cases: Cases;
  readonly #work: Work;

  constructor(translation: Translation, work: Work) {
    this.#translation = translation;
    this.#cases = new Cases(translation);
    this.#work = work;
  }

  /** Gives nothing if the work runs out. The finder is made only if the first attempt fails. */
  run(finder: () => ModelFinder | undefined): Refutation | CounterModel | "saturated" | undefined {
    const [translation, work] = [this.#translation, this.#work];
    const plain = translation.clauses();
    const strategies = strategiesFor(plain);
    const first = this.#attempt(strategies[0], plain, FIRST_TURN);
    if (typeof first === "object") return first;
    const full = work.within(Infinity, () => (translation.addExtensionality() ? translation.clauses() : plain));
    if (!full) return undefined;
    const models = finder();
    const refute = (steps: number): CounterModel | undefined => models && work.within(steps, () => models.search(work));
    for (let turn = FIRST_TURN; work.left > 0 && turn <= LONGEST_TURN; turn *= GROWTH) {
      const model = refute(turn / 2);
      if (model) return model;
      for (const [i, strategy] of strategies.entries()) {
        // Extensionality is seldom needed and makes many clauses, so every other strategy goes without it.
        const clauses: readonly ProvableClause[] = i % 2 === 0 || first === "saturated" ? full : plain;
        const isRepeat = i === 0 && turn === FIRST_TURN && clauses === plain;
        const outcome = isRepeat ? first : this.#attempt(strategy, clauses, turn);
        if (typeof outcome === "object") return outcome;
        if (outcome === "saturated" && clauses === full) return refute(LAST_TURN) ?? outcome;
      }
      // Only extensionality could still help, and with it a search seldom ends.
      if (first === "saturated") return refute(LAST_TURN) ?? first;
    }
    return undefined;
  }

  /** A strategy that refutes one case goes on to the next. */
  #attempt(strategy: Strategy, clauses: readonly ProvableClause[], steps: number): Outcome | undefined {
    const work = this.#work;
    while (work.left > 0) {
      const open = this.#cases.open(clauses);
      const outcome = work.within(steps + CLAUSE_STEPS * open.length, () => saturate(open, strategy, work));
      if (typeof outcome !== "object" || this.#cases.close(outcome)) return outcome;
    }
    return undefined;
  }
}
