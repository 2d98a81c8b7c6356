import type { Clause } from "./clause.js";

/** Clauses by a key, the least first, and among equals the oldest. */
class Heap {
  readonly #keys: number[] = [];
  readonly #clauses: Clause[] = [];

  push(key: number, clause: Clause): void {
    const [keys, clauses] = [this.#keys, this.#clauses];
    let at = keys.length;
    for (let parent = (at - 1) >> 1; at > 0 && keys[parent] > key; at = parent, parent = (at - 1) >> 1) {
      keys[at] = keys[parent];
      clauses[at] = clauses[parent];
    }
    keys[at] = key;
    clauses[at] = clause;
  }

  pop(): Clause | undefined {
    const [keys, clauses] = [this.#keys, this.#clauses];
    if (keys.length <= 1) return keys.pop() === undefined ? undefined : clauses.pop();
    const least = clauses[0];
    const key = keys.pop() as number;
    const clause = clauses.pop() as Clause;
    let at = 0;
    for (let child = 1; child < keys.length; at = child, child = 2 * at + 1) {
      if (child + 1 < keys.length && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= key) break;
      keys[at] = keys[child];
      clauses[at] = clauses[child];
    }
    keys[at] = key;
    clauses[at] = clause;
    return least;
  }
}

function costOf({ literals }: Clause): number {
  let cost = 0;
  for (const { left, right } of literals) cost += left.cost + right.cost;
  return cost;
}

function sizeOf({ literals }: Clause): number {
  let size = 0;
  for (const { left, right } of literals) size += left.size + right.size;
  return size;
}

const LAST = 2 ** 20;

/** The orders in which clauses can be taken, the least first. */
const PRIORITIES = {
  age: (clause) => clause.depth * 1000 + sizeOf(clause),
  cost: costOf,
  goal: (clause) => costOf(clause) + (clause.fromGoal ? 0 : LAST),
  short: (clause) => costOf(clause) * (clause.literals.length + 1),
} satisfies Record<string, (clause: Clause) => number>;

/** How many clauses are taken in each order, in one round. */
export type Shares = Partial<Record<keyof typeof PRIORITIES, number>>;

/** Breaks ties by arrival, without changing the order of whole keys. */
const TICK = 2 ** -26;

/** The clauses that have yet to take part in an inference. */
export class Waiting {
  readonly #queues: { readonly priority: (clause: Clause) => number; readonly heap: Heap }[] = [];
  /** The heap that serves each turn of a round. */
  readonly #turns: Heap[] = [];
  #turn = 0;
  #arrivals = 0;

  constructor(shares: Shares) {
    for (const [name, share] of Object.entries(shares)) {
      const heap = new Heap();
      this.#queues.push({ priority: PRIORITIES[name as keyof Shares], heap });
      for (let i = 0; i < share; i++) this.#turns.push(heap);
    }
  }

  add(clause: Clause): void {
    const arrival = this.#arrivals++ * TICK;
    for (const { priority, heap } of this.#queues) heap.push(priority(clause) + arrival, clause);
  }

  /** The next clause. Every heap has them all, so one that is empty shows that none is left. */
  take(): Clause | undefined {
    const heap = this.#turns[this.#turn++ % this.#turns.length];
    let clause = heap.pop();
    while (clause && clause.state !== "waiting") clause = heap.pop();
    if (clause) clause.state = "taken";
    return clause;
  }
}
