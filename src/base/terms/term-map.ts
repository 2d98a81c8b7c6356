import type { Term } from "../../kernel/index.js";
import { ABSENT, TermIndex } from "./term-index.js";

/** A map in which alpha-equivalent terms are one key. */
export class TermMap<V> {
  readonly #keys = new TermIndex();
  readonly #values: V[] = [];

  get(key: Term): V | undefined {
    const index = this.#keys.indexOf(key);
    return index === ABSENT ? undefined : this.#values[index];
  }

  /** Gives back the value. */
  set(key: Term, value: V): V {
    const index = this.#keys.indexOf(key);
    this.#values[index === ABSENT ? this.#keys.add(key) : index] = value;
    return value;
  }
}
