import { LimitReached } from "../../kernel/index.js";

/** A gigabyte of integers. Typed arrays lie outside the heap, so nothing else would bound them. */
const MAX_LENGTH = 2 ** 28;

/** A list of 32-bit integers that grows. Growing replaces `items`. */
export class IntList {
  items = new Int32Array(16);
  length = 0;

  push(item: number): void {
    if (this.length === this.items.length) this.#grow(this.length + 1);
    this.items[this.length++] = item;
  }

  pop(): number {
    return this.items[--this.length];
  }

  /** Adds `count` unspecified items, and gives the index of the first. */
  extend(count: number): number {
    const start = this.length;
    if (start + count > this.items.length) this.#grow(start + count);
    this.length += count;
    return start;
  }

  #grow(needed: number): void {
    if (needed > MAX_LENGTH) throw new LimitReached("a table for the proof reached its memory limit of 1 GB");
    const items = new Int32Array(Math.min(Math.max(needed, 2 * this.items.length, 256), MAX_LENGTH));
    items.set(this.items);
    this.items = items;
  }
}
