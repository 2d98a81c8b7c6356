import type { Term, Thm } from "../../kernel/index.js";
import type { Answer } from "../../rules/logic/answer.js";

/** What a search may be told. */
export interface Hints {
  /** Lemmas that the user named. */
  readonly using?: readonly Thm[];
  /** Earlier theorems, which may or may not help. */
  readonly known?: readonly Thm[];
  /** The variables to induct on. */
  readonly induct?: readonly Term[];
}

/** Proves or refutes a goal with whichever tools suit it. */
export function settle(_goal: Term, _hints: Hints = {}): Answer {
  return { reason: "no tool applies" };
}
