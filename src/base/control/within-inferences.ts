import { inferenceCount, LimitReached, watching } from "../../kernel/index.js";

/** Runs `fn`, or gives nothing soon after it has made so many inferences. The limits of callers still stop it. */
export function withinInferences<T>(inferences: number, fn: () => T): T | undefined {
  const last = inferenceCount() + inferences;
  let expiry: LimitReached | undefined;
  const check = (): void => {
    if (inferenceCount() <= last) return;
    expiry = new LimitReached("the limit on inferences was reached");
    throw expiry;
  };
  try {
    return watching(check, fn);
  } catch (error) {
    if (expiry && error === expiry) return undefined;
    throw error;
  }
}
