// What the two views of terms have in common, on the worker's side.
import { type Measured, measure, withLimits } from "../../src/base/control/limits.js";
import { ParseError } from "../../src/base/syntax/read/parse-error.js";
import type { Scope } from "../../src/base/syntax/scope.js";
import { readTerm, scopeFor } from "../../src/front/reading.js";
import { LimitReached, ProofFailure, recordProofs, type Term, type Thm } from "../../src/kernel/index.js";
import { keepProof, type Step } from "./proof.js";

export interface Proved {
  readonly kind: "proved";
  readonly theorem: string;
  readonly inferences: number;
  readonly lastStep: Step;
}

export interface Failed {
  readonly kind: "failed";
  readonly message: string;
  readonly hint?: string;
  readonly place?: { readonly from: number; readonly to: number };
}

const SECONDS = 10;
/** Proofs are recorded, and many more steps would not fit in a tab's memory. */
const INFERENCES = 3_000_000;

/** The most characters of a term that are shown. */
export const SHOWN = 20_000;

function failed(error: unknown): Failed {
  if (error instanceof ParseError) {
    const { reason: message, hint, start: from, end: to } = error;
    return { kind: "failed", message, hint, place: { from, to } };
  }
  if (error instanceof LimitReached) {
    return {
      kind: "failed",
      message: `stopped: ${error.message}`,
      hint: "the `holt` command has no such limit",
    };
  }
  if (error instanceof ProofFailure || error instanceof RangeError) return { kind: "failed", message: error.message };
  throw error;
}

/** Reads a term as the command does, and works on it within limits. */
export async function examine<T>(text: string, work: (t: Term, scope: Scope) => T): Promise<T | Failed> {
  const scope = await scopeFor(text);
  try {
    return withLimits({ seconds: SECONDS, inferences: INFERENCES }, () => work(readTerm(scope, text), scope));
  } catch (error) {
    return failed(error);
  }
}

export const recorded = (prove: () => Thm): Measured<Thm> => measure(() => recordProofs(prove));

export const proved = ({ value, inferences }: Measured<Thm>, scope: Scope): Proved => ({
  kind: "proved",
  theorem: scope.print(value, { limit: SHOWN }),
  inferences,
  lastStep: keepProof(value, scope),
});
