import { IntList } from "../../base/support/int-list.js";
import type { Literal } from "./literal.js";
import { lengthened } from "./room.js";

/**
 * For each literal, the clauses to visit when it becomes false. All the lists lie in one pool.
 * An entry is two numbers: a blocker, which is a literal whose truth makes the visit needless, and the clause.
 */
export class Watches {
  readonly pool = new IntList();
  /** By literal: where its list starts and ends in the pool, and where its room ends. */
  starts: Int32Array;
  ends: Int32Array;
  #limits: Int32Array;

  constructor(variables: number) {
    this.starts = new Int32Array(2 * variables);
    this.ends = new Int32Array(2 * variables);
    this.#limits = new Int32Array(2 * variables);
  }

  grow(variables: number): void {
    this.starts = lengthened(this.starts, 2 * variables);
    this.ends = lengthened(this.ends, 2 * variables);
    this.#limits = lengthened(this.#limits, 2 * variables);
  }

  add(literal: Literal, blocker: Literal, clause: number): void {
    if (this.ends[literal] === this.#limits[literal]) this.#relocate(literal);
    const end = this.ends[literal];
    this.pool.items[end] = blocker;
    this.pool.items[end + 1] = clause;
    this.ends[literal] = end + 2;
  }

  clear(): void {
    this.ends.set(this.starts);
  }

  /** Moves a full list to the end of the pool, with twice the room. */
  #relocate(literal: Literal): void {
    const from = this.starts[literal];
    const length = this.ends[literal] - from;
    const room = Math.max(2 * length, 8);
    const to = this.pool.extend(room);
    if (length > 0) this.pool.items.copyWithin(to, from, from + length);
    this.starts[literal] = to;
    this.ends[literal] = to + length;
    this.#limits[literal] = to + room;
  }
}
