import { inferenceCount, LimitReached, rationed, watching } from "../../kernel/index.js";
import { checkOptions, checkSynchronous } from "./arguments.js";

/** Bounds on a piece of work. One that is left out does not apply. */
export interface Limits {
  readonly seconds?: number;
  readonly inferences?: number;
}

/** Runs the synchronous `fn`, and stops it with `LimitReached` if it passes a limit. All stays usable. */
export function withLimits<T>(limits: Limits, fn: () => T): T {
  checkOptions("withLimits", limits, ["seconds", "inferences"]);
  checkSynchronous(fn);
  const { seconds = Infinity, inferences = Infinity } = limits;
  for (const [name, limit] of Object.entries({ seconds, inferences })) {
    if (typeof limit !== "number" || !(limit >= 0)) {
      throw new RangeError(`withLimits: ${name} must be a number, zero or more, and is ${String(limit)}`);
    }
  }
  const deadline = performance.now() + seconds * 1000;
  const checkClock = (): void => {
    if (performance.now() > deadline) throw new LimitReached(`the time limit of ${seconds} s was reached`);
  };
  return watching(checkClock, () => rationed(inferences, fn));
}

/** A result, and what it cost. */
export interface Measured<T> {
  readonly value: T;
  /** Calls of primitive rules. The count is the same on every run. */
  readonly inferences: number;
  readonly ms: number;
}

/** Runs the synchronous `fn`, counting its inferences and timing it. */
export function measure<T>(fn: () => T): Measured<T> {
  checkSynchronous(fn);
  const before = inferenceCount();
  const start = performance.now();
  const value = fn();
  return { value, inferences: inferenceCount() - before, ms: performance.now() - start };
}
