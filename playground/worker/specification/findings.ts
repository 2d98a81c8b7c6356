// What came of a statement, as plain data for the page. It stays true when the statement moves in the text.
import type { Measured } from "../../../src/base/control/limits.js";
import type { ParseError } from "../../../src/base/syntax/read/parse-error.js";
import type { Scope } from "../../../src/base/syntax/scope.js";
import { rhs } from "../../../src/base/terms/terms.js";
import { concl, type Term, type Type } from "../../../src/kernel/index.js";
import type { Outcome } from "../../../src/math/auto/specification/step.js";
import { equationsFor } from "../../../src/math/auto/values.js";

/** An error or a warning. Its place is counted from the start of its statement. */
export interface Note {
  readonly message: string;
  readonly hint: string | undefined;
  readonly from: number;
  readonly to: number;
}

export type Finding =
  | { readonly kind: "defined"; readonly types: ReadonlyMap<string, string>; readonly warnings: readonly Note[] }
  | { readonly kind: "proved"; readonly outline: readonly string[]; readonly inferences: number }
  | { readonly kind: "refuted"; readonly values: readonly string[] }
  | { readonly kind: "undecided"; readonly reason: string }
  | { readonly kind: "value"; readonly value: string }
  | { readonly kind: "failed"; readonly error: Note };

/** The most characters of a value that are shown. */
const SHOWN = 5000;

export const noteOf = ({ reason, hint, start, end }: ParseError, origin: number): Note => ({
  message: reason,
  hint,
  from: start - origin,
  to: end - origin,
});

export const typeText = (type: Type, scope: Scope): string => scope.print(type).replace(/^:/, "");

/** `origin` is where the statement starts, and `scope` has what it defined. */
export function findingOf({ value: outcome, inferences }: Measured<Outcome>, origin: number, scope: Scope): Finding {
  const show = (t: Term): string => scope.print(t, { limit: SHOWN });
  switch (outcome.kind) {
    case "definition": {
      const types = new Map(outcome.definition.constants.map(({ name, type }) => [name, typeText(type, scope)]));
      return { kind: "defined", types, warnings: outcome.warnings.map((warning) => noteOf(warning, origin)) };
    }
    case "claim": {
      const { answer } = outcome;
      if ("theorem" in answer) return { kind: "proved", outline: answer.outline?.() ?? [], inferences };
      if ("values" in answer) return { kind: "refuted", values: equationsFor(answer, scope) };
      return { kind: "undecided", reason: answer.reason };
    }
    case "value":
      return { kind: "value", value: show(rhs(concl(outcome.theorem))) };
    case "error":
      return { kind: "failed", error: noteOf(outcome.error, origin) };
  }
}
