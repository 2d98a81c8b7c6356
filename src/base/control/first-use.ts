import { recordProofs } from "../../kernel/index.js";

/** A part of a user's definition, proved on first use. As the definition is, it is recorded, and it is counted. */
export function onFirstUse<T extends object>(prove: () => T): () => T {
  let proved: T | undefined;
  return () => {
    proved ??= recordProofs(prove);
    return proved;
  };
}
