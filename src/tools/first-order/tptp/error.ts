import { ParseError, type Span } from "../../../base/syntax/read/parse-error.js";

/** The text of a TPTP file, and what to call it. Two files are the same if they have the same path. */
export interface TptpFile {
  readonly path: string;
  readonly text: string;
}

/** The SZS name for a fault: in the syntax, in what the text means, or a language that is not read. */
export type Fault = "SyntaxError" | "InputError" | "Inappropriate";

/** A fault at some place in a TPTP problem, or in a file that it includes. */
export class TptpError extends ParseError {
  readonly path: string;
  readonly status: Fault;

  constructor({ path, text }: TptpFile, status: Fault, reason: string, { start, end }: Span, hint?: string) {
    super(text, { start, end, reason, hint });
    this.path = path;
    this.status = status;
  }
}
