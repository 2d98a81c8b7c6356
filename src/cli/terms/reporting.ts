import { ParseError } from "../../base/syntax/read/parse-error.js";
import { messageOf, report, statusOf } from "../errors.js";
import { STDIN } from "../input.js";
import { print, printError } from "../output.js";
import { exitWith } from "../status.js";
import { isFile } from "./options.js";
import type { Source } from "./source.js";

/** What starts a message about one of many terms. */
export const prefixFor = ({ line }: Source): string => (line === undefined ? "" : `line ${line}: `);

export const toJson = (fields: object, source?: Source): string => JSON.stringify({ line: source?.line, ...fields });

/** A fault in a text, with its place and the line that it is on. */
export function explain(error: ParseError, source: Source, label = "error"): string {
  const { text, path, line: firstLine = 1 } = source;
  const line = error.line + firstLine - 1;
  const place =
    path === undefined || path === STDIN ? `line ${line}, column ${error.column}` : `${path}:${line}:${error.column}`;
  const details = [place, ...error.excerpt(firstLine).split("\n")];
  if (path === undefined && isFile(text)) details.push(`to read the file of this name, write --file ${text}`);
  return [`${label}: ${prefixFor(source)}${error.reason}`, ...details].join("\n  ");
}

/** A failure that has no place of its own is put at the start of its term's line. */
export function fieldsOf(error: unknown, { line = 1 }: Source): object {
  if (!(error instanceof ParseError)) return { message: messageOf(error), line, column: 1 };
  const message = error.hint ? `${error.reason}; ${error.hint}` : error.reason;
  return { message, line: error.line + line - 1, column: error.column };
}

/** Tells the user, or their program, why a term got no answer. */
export function reportFailure(error: unknown, source: Source, json = false): void {
  exitWith(statusOf(error));
  if (json) print(toJson({ error: fieldsOf(error, source) }, source));
  else if (error instanceof ParseError) printError(explain(error, source));
  else report(error, prefixFor(source));
}
