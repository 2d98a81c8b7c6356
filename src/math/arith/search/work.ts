import { poll } from "../../../kernel/index.js";

/** A search has used up its allowance. */
export class OutOfWork extends Error {}

/** An allowance of steps, so that where a search gives up does not depend on the machine. */
export class Work {
  #left: number;

  constructor(steps: number) {
    this.#left = steps;
  }

  spend(steps: number): void {
    poll();
    this.#left -= steps;
    if (this.#left < 0) throw new OutOfWork();
  }
}
