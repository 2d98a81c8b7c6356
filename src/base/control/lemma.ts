import { recordProofs, uncounted } from "../../kernel/index.js";

/**
 * A fixed part of the library, proved on first use: always recorded, and left out of inference counts.
 * If the proof is interrupted, the next use starts it again.
 */
export function lemma<T extends object>(prove: () => T): () => T {
  let proved: T | undefined;
  const first = (): T => uncounted(() => recordProofs(prove));
  return () => {
    proved ??= first();
    return proved;
  };
}
