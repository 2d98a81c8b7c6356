import { isNumeral } from "../base/syntax/names/characters.js";
import { mentions } from "../base/syntax/read/mentions.js";
import { ParseError } from "../base/syntax/read/parse-error.js";
import { namespaceOf, type Scope, scopeOf } from "../base/syntax/scope.js";
import type { Term } from "../kernel/index.js";
import { createNamespace } from "../rules/logic/scope.js";
import { CONSTANTS } from "./names.js";

let booleans: Scope | undefined;
let arithmetic: Scope | undefined;

/** Loading arithmetic takes less time than looking through a text that is longer than this. */
const LONGEST_SEARCHED = 20_000;

const isArithmetical = (name: string): boolean => isNumeral(name) || name === "num" || CONSTANTS.includes(name);

/** The command's scope, or as much of it as this text needs: arithmetic takes time to load. */
export async function scopeFor(text: string): Promise<Scope> {
  booleans ??= scopeOf(createNamespace({ openTypes: "bool" }));
  if (text.length <= LONGEST_SEARCHED && !mentions(unwrap(text), namespaceOf(booleans), isArithmetical))
    return booleans;
  arithmetic ??= (await import("./scope.js")).commandScope();
  return arithmetic;
}

/** Quote marks that can stand round a term. Editors turn straight ones into any of their kind. */
const QUOTES = ['"“”„«»', "'‘’‚"];

function isQuoted(text: string): boolean {
  if (text.length < 2) return false;
  const [first, last] = [text[0], text[text.length - 1]];
  // Backquotes also stand round a single odd name.
  if (first === "`" && last === "`") return /^(?:``[^`]*``|`(?![\w']*`)[^`]*`)$/.test(text);
  return QUOTES.some((kind) => kind.includes(first) && kind.includes(last));
}

/** Blanks out the quote marks round a term, and a closing `;;`, so that the rest stays in its place. */
function unwrap(text: string): string {
  let inner = text.trimStart();
  let start = text.length - inner.length;
  for (inner = inner.trimEnd(); ; inner = inner.trimEnd()) {
    if (inner.endsWith(";")) inner = inner.slice(0, -1);
    else if (isQuoted(inner)) {
      const rest = inner.slice(1, -1).trimStart();
      start += inner.length - 1 - rest.length;
      inner = rest;
    } else return " ".repeat(start) + inner;
  }
}

/** Reads a term as people write or paste it, or throws a `ParseError` that shows their own text. */
export function readTerm(scope: Scope, text: string): Term {
  try {
    return scope.parseTerm(unwrap(text));
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const { reason, hint, start, end } = error;
    throw new ParseError(text, { reason, hint, start, end });
  }
}
