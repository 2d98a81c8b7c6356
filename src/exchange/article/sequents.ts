import { TermMap } from "../../base/terms/term-map.js";
import type { Term, Thm } from "../../kernel/index.js";

/** One theorem for each sequent, up to alpha-equivalence and the order of hypotheses. */
export class Sequents {
  readonly #numbers = new TermMap<number>();
  #count = 0;
  readonly #theorems = new Map<string, Thm>();

  /** The theorem kept for `hyps |- conclusion`. If there is none, `make` gives it. */
  intern(hyps: readonly Term[], conclusion: Term, make: () => Thm): Thm {
    const numbers = new Set(hyps.map((h) => this.#number(h)));
    const key = `${[...numbers].sort()} |- ${this.#number(conclusion)}`;
    const theorem = this.#theorems.get(key) ?? make();
    this.#theorems.set(key, theorem);
    return theorem;
  }

  /** In the order in which they were first met. */
  all(): Thm[] {
    return [...this.#theorems.values()];
  }

  #number(t: Term): number {
    return this.#numbers.get(t) ?? this.#numbers.set(t, this.#count++);
  }
}
