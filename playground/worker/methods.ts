import { measure, withLimits } from "../../src/base/control/limits.js";
import { METHODS } from "../../src/front/methods.js";
import { readTerm, scopeFor } from "../../src/front/reading.js";
import { LimitReached } from "../../src/kernel/index.js";

export type Method = keyof typeof METHODS;

export interface Cost {
  readonly inferences: number;
  readonly ms: number;
}

/** A browser's clock is coarse, so quick work is repeated for this long. */
const SAMPLE_MS = 6;
/** The best of several samples is taken, as the first ones run before the engine has compiled the code. */
const SAMPLES = 8;
/** Work that takes longer than this is timed only once. */
const SLOW_MS = 400;

function meanMs(work: () => void): number {
  const start = performance.now();
  for (let runs = 1; ; runs++) {
    work();
    const elapsed = performance.now() - start;
    if (elapsed >= SAMPLE_MS) return elapsed / runs;
  }
}

function bestMs(work: () => void, firstMs: number): number {
  const length = Math.min(SAMPLES, Math.floor(SLOW_MS / firstMs));
  return length === 0 ? firstMs : Math.min(...Array.from({ length }, () => meanMs(work)));
}

/** What a method costs on a term that is known to parse. */
export async function cost(method: Method, text: string, seconds: number): Promise<Cost | "stopped"> {
  const t = readTerm(await scopeFor(text), text);
  const work = () => withLimits({ seconds }, () => METHODS[method](t));
  try {
    const { inferences, ms } = measure(work);
    return { inferences, ms: bestMs(work, ms) };
  } catch (error) {
    if (error instanceof LimitReached) return "stopped";
    throw error;
  }
}
