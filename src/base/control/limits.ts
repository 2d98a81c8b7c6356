import { inferenceCount, LimitReached, rationed, watching } from "../../kernel/index.js";
import { checkOptions, checkSynchronous } from "./arguments.js";

/** Bounds on a piece of work. One that is left out does not apply. */
export interface Limits {
  readonly seconds?: number;
  readonly inferences?: number;
}

function checkLimit(name: string, limit: unknown): void {
  if (typeof limit !== "number" || !(limit >= 0)) {
    throw new RangeError(`withLimits: ${name} must be a number, zero or more, and is ${String(limit)}`);
  }
}

/** A watcher of the time, and the error with which it has stopped the work, if it has. */
function clock(seconds: number): { check: () => void; expiry: () => LimitReached | undefined } {
  checkLimit("seconds", seconds);
  const deadline = performance.now() + seconds * 1000;
  let expiry: LimitReached | undefined;
  const check = (): void => {
    if (performance.now() <= deadline) return;
    expiry = new LimitReached(`the time limit of ${seconds} s was reached`);
    throw expiry;
  };
  return { check, expiry: () => expiry };
}

/** Runs the synchronous `fn`, and stops it with `LimitReached` if it passes a limit. All stays usable. */
export function withLimits<T>(limits: Limits, fn: () => T): T {
  checkOptions("withLimits", limits, ["seconds", "inferences"]);
  checkSynchronous(fn);
  const { seconds = Infinity, inferences = Infinity } = limits;
  checkLimit("inferences", inferences);
  return watching(clock(seconds).check, () => rationed(inferences, fn));
}

/** Runs `fn`, or if that takes too long, `late` with the reason. The limits of callers still stop both. */
export function withinSeconds<T>(seconds: number, fn: () => T, late: (reason: string) => T): T {
  const { check, expiry } = clock(seconds);
  try {
    return watching(check, fn);
  } catch (error) {
    if (error === expiry()) return late((error as LimitReached).message);
    throw error;
  }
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
