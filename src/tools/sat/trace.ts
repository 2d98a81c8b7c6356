import { IntList } from "../../base/support/int-list.js";
import type { Literal } from "./literal.js";

/**
 * How a clause follows from earlier ones. Suppose that all its literals are false. Then each step's clause in turn
 * forces that step's literal, and the conflict clause ends up false. Clauses are given by number.
 */
export interface Derivation {
  /** A literal and its clause, then the next literal and its clause, and so on. */
  readonly steps: ArrayLike<number>;
  readonly conflict: number;
}

/** All that a search derived. Clauses are numbered from the given ones on, and in a refutation the last is empty. */
export class Trace {
  readonly given: readonly (readonly Literal[])[];
  /** For each derived clause: its conflict, its length, its literals and its steps. */
  readonly #records = new IntList();
  readonly #ends = new IntList();

  constructor(given: readonly (readonly Literal[])[]) {
    this.given = given;
    this.#ends.push(0);
  }

  /** The number of clauses, given and derived. */
  get size(): number {
    return this.given.length + this.#ends.length - 1;
  }

  /** Records a derived clause, and gives its number. */
  add(literals: readonly Literal[], steps: IntList, conflict: number): number {
    let at = this.#records.extend(2 + literals.length + steps.length);
    const records = this.#records.items;
    records[at++] = conflict;
    records[at++] = literals.length;
    for (const literal of literals) records[at++] = literal;
    for (let i = 0; i < steps.length; i++) records[at++] = steps.items[i];
    this.#ends.push(at);
    return this.size - 1;
  }

  literalsOf(id: number): Iterable<Literal> {
    if (id < this.given.length) return this.given[id];
    const start = this.#ends.items[id - this.given.length] + 2;
    return this.#records.items.subarray(start, start + this.#records.items[start - 1]);
  }

  derivationOf(id: number): Derivation {
    const records = this.#records.items;
    const start = this.#ends.items[id - this.given.length];
    const end = this.#ends.items[id - this.given.length + 1];
    return { conflict: records[start], steps: records.subarray(start + 2 + records[start + 1], end) };
  }
}
