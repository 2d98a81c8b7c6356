import { poll } from "../../kernel/index.js";

const STEPS_PER_POLL = 32;

class Exhausted extends Error {}

/** A budget of steps, each about as costly as visiting one node of a term. */
export class Work {
  /** The steps taken so far. */
  spent = 0;
  #limit: number;
  #nextCheck = 0;

  constructor(limit: number) {
    this.#limit = limit;
  }

  get left(): number {
    return Math.max(0, this.#limit - this.spent);
  }

  /** Counts steps. When none are left, it ends the innermost `within`. */
  spend(steps: number): void {
    this.spent += steps;
    if (this.spent >= this.#nextCheck) this.#check();
  }

  /** The result of `fn`, or nothing if it needs more than `steps`, or more than is left. */
  within<T>(steps: number, fn: () => T): T | undefined {
    const outer = this.#limit;
    this.#limit = Math.min(outer, this.spent + steps);
    try {
      return fn();
    } catch (error) {
      if (error instanceof Exhausted) return undefined;
      throw error;
    } finally {
      this.#limit = outer;
    }
  }

  #check(): void {
    if (this.spent > this.#limit) throw new Exhausted();
    this.#nextCheck = this.spent + STEPS_PER_POLL;
    poll();
  }
}
