import type { Leftovers } from "../../base/syntax/infer/elaboration.js";
import type { Namespace } from "../../base/syntax/names/namespace.js";
import { readTerm, readType } from "../../base/syntax/quotation.js";
import { ParseError } from "../../base/syntax/read/parse-error.js";
import { isVar } from "../../base/terms/terms.js";
import { nameOf, partsOf, postOrder, Term, type Type, typeOf } from "../../kernel/index.js";
import type { Flags } from "../flags.js";
import { Problem } from "../problem.js";
import { MlFailure } from "../runtime/failure.js";
import type { Token } from "./lexer.js";
import type { Span } from "./source.js";

/** A quotation whose syntax has been checked. Its types are inferred each time that it is evaluated. */
export interface Quotation {
  readonly of: "term" | "type";
  /** What each antiquotation must be. */
  readonly holes: readonly ("term" | "type")[];
  readonly build: (values: (Term | Type)[], leftovers?: Leftovers) => Term | Type;
}

export interface TermNotation {
  readonly names: Namespace;
  readonly flags: Flags;
}

/** Later quotations will give these variables the same types, where they leave them open. */
function makeTypesStick(t: Term, { customs }: Namespace): void {
  for (const part of postOrder(t, partsOf)) if (isVar(part)) customs.stickyTypes.set(nameOf(part), typeOf(part));
}

/** The same quotation, with a type variable for each type that inference leaves open. */
export const asPattern = (quotation: Quotation): Quotation => ({
  ...quotation,
  build: (values) => quotation.build(values, { openTypes: "variable" }),
});

export function readQuotation(token: Token, { names, flags }: TermNotation): Quotation {
  const colon = /^\s*:/.exec(token.text)?.[0] ?? "";
  const origin = token.start + 1 + colon.length;
  const holes = (token.antiquotations ?? []).map(({ start, end }) => ({
    start: start - origin,
    end: end - origin,
  }));
  const spanOf = ({ start, end }: ParseError): Span => ({
    source: token.source,
    start: origin + start,
    end: origin + end,
  });

  function read() {
    try {
      return (colon ? readType : readTerm)(names, token.text.slice(colon.length), holes);
    } catch (error) {
      throw error instanceof ParseError ? new Problem("parse", error.reason, spanOf(error), error.hint) : error;
    }
  }
  const quotation = read();

  function build(values: (Term | Type)[], leftovers?: Leftovers): Term | Type {
    try {
      const built = quotation.build(values, leftovers);
      if (built instanceof Term && flags.get("sticky") && !leftovers) makeTypesStick(built, names);
      return built;
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      const cause = error.hint ? `${error.reason}\n${error.hint}` : error.reason;
      throw new MlFailure(error.token ?? "quotation", cause, spanOf(error));
    }
  }
  return { of: colon ? "type" : "term", holes: quotation.holes, build };
}
