import { watching } from "../kernel/index.js";
import { withinMemory } from "./memory.js";
import { canShowStatus, clearStatus, showStatus } from "./output.js";

const QUIET_MS = 1000;
const REDRAW_MS = 200;

/** A line that says how long work is going. It appears after a second, and only on a terminal. */
export class Progress {
  readonly #describe: () => string;
  readonly #start = performance.now();
  #due = this.#start + QUIET_MS;

  constructor(describe: () => string) {
    this.#describe = describe;
  }

  /** Redraws the line if it is time to. */
  update(): void {
    const now = performance.now();
    if (now < this.#due) return;
    this.#due = canShowStatus() ? now + REDRAW_MS : Infinity;
    if (this.#due === Infinity) return;
    showStatus(`${this.#describe()} (${Math.floor((now - this.#start) / 1000)} s; Ctrl-C stops it)`);
  }

  /** Runs a piece of synchronous work, whose polls keep the line up to date and guard against a full heap. */
  during<T>(work: () => T): T {
    return watching(
      () => this.update(),
      () => withinMemory(work),
    );
  }

  clear(): void {
    clearStatus();
  }
}
