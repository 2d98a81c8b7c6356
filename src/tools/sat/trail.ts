import { IntList } from "../../base/support/int-list.js";
import { type Literal, negate, variableOf } from "./literal.js";
import { lengthened } from "./room.js";

export const TRUE = 1;
export const FALSE = -1;
export const UNSET = 0;

/** In place of a clause: the reason for a decision, or the conflict when there is none. */
export const NO_CLAUSE = -1;

/** The literals that are true so far, in the order in which they became so. Each decision opens a level. */
export class Trail {
  literals: Int32Array;
  length = 0;
  /** How many of the literals have had their consequences drawn. */
  propagated = 0;
  /** By literal. */
  values: Int8Array;
  /** By variable: when it was set, and the clause that forced it. */
  levels: Int32Array;
  reasons: Int32Array;
  readonly #levelStarts = new IntList();

  constructor(variables: number) {
    this.literals = new Int32Array(variables);
    this.values = new Int8Array(2 * variables);
    this.levels = new Int32Array(variables);
    this.reasons = new Int32Array(variables);
  }

  grow(variables: number): void {
    this.literals = lengthened(this.literals, variables);
    this.values = lengthened(this.values, 2 * variables);
    this.levels = lengthened(this.levels, variables);
    this.reasons = lengthened(this.reasons, variables);
  }

  get level(): number {
    return this.#levelStarts.length;
  }

  decisionAt(level: number): Literal {
    return this.literals[this.#levelStarts.items[level - 1]];
  }

  assign(literal: Literal, reason: number): void {
    this.values[literal] = TRUE;
    this.values[negate(literal)] = FALSE;
    this.levels[variableOf(literal)] = this.#levelStarts.length;
    this.reasons[variableOf(literal)] = reason;
    this.literals[this.length++] = literal;
  }

  decide(literal: Literal): void {
    this.#levelStarts.push(this.length);
    this.assign(literal, NO_CLAUSE);
  }

  /** Undoes all levels above `level`, and passes each of their literals to `release`. */
  backtrack(level: number, release: (literal: Literal) => void): void {
    if (level >= this.level) return;
    const start = this.#levelStarts.items[level];
    while (this.length > start) {
      const literal = this.literals[--this.length];
      this.values[literal] = UNSET;
      this.values[negate(literal)] = UNSET;
      release(literal);
    }
    this.propagated = start;
    this.#levelStarts.length = level;
  }
}
