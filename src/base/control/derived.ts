import { recordProofs } from "../../kernel/index.js";

/**
 * What follows from a caller's own laws, proved on first use. Its inferences count, unlike a lemma's. They are always
 * recorded, since a later use may be part of a proof that is.
 */
export function derivedOnce<T extends object>(prove: () => T): () => T {
  let proved: T | undefined;
  return () => {
    proved ??= recordProofs(prove);
    return proved;
  };
}
