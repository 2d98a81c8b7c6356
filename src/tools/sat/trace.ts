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

/** The position of a derived clause among the problem's. */
export const DERIVED = -1;

const NO_STEPS = new IntList();

/**
 * All the clauses of a search. They are numbered from those given at the start, and then as they were derived or
 * admitted. In a refutation the last is empty.
 */
export class Trace {
  readonly given: readonly (readonly Literal[])[];
  /** For each later clause: its conflict or the complement of its position, its length, its literals and its steps. */
  readonly #records = new IntList();
  readonly #ends = new IntList();

  constructor(given: readonly (readonly Literal[])[]) {
    this.given = given.slice();
    this.#ends.push(0);
  }

  /** The number of clauses, of all kinds. */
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

  /** Records a clause that the problem gained during the search, and gives its number. */
  admit(literals: readonly Literal[], position: number): number {
    return this.add(literals, NO_STEPS, ~position);
  }

  /** Where a clause is among the problem's, or `DERIVED`. */
  positionOf(id: number): number {
    if (id < this.given.length) return id;
    const conflict = this.#records.items[this.#ends.items[id - this.given.length]];
    return conflict < 0 ? ~conflict : DERIVED;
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
