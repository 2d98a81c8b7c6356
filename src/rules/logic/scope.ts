import type { Source } from "../../base/syntax/names/vocabulary.js";
import { namesToDisplay } from "../../base/syntax/print/display.js";
import { printToString } from "../../base/syntax/print/printer.js";
import { namespaceOf, type Scope, scopeOf } from "../../base/syntax/scope.js";
import { createNamespace } from "./names.js";

export { connectives, createNamespace } from "./names.js";

/**
 * A scope that knows the connectives and quantifiers, and the names of these theories and definitions.
 * Where two have one name, the later wins.
 */
export function createScope(...sources: readonly Source[]): Scope {
  return scopeOf(createNamespace({}, ...sources));
}

const scope = createScope();

/**
 * A template tag that reads a term: ``term`A /\ ${t}` ``. The text is raw, so backslashes are not doubled.
 * Only the connectives, the quantifiers, `T` and `F` are constants; `createScope` gives more.
 */
export const term: Scope["term"] = scope.term;

/** Reads a term from a string, as `term` does, or throws a `ParseError`. */
export const parseTerm: Scope["parseTerm"] = scope.parseTerm;

/** A template tag that reads a type: ``holType`* -> bool` ``. */
export const holType: Scope["holType"] = scope.holType;

/** Reads a type from a string, or throws a `ParseError`. */
export const parseType: Scope["parseType"] = scope.parseType;

/** The text of a term, a type or a theorem, as `String` gives it, or with line breaks or types on request. */
export const print: Scope["print"] = (x, options) => printToString(x, namesToDisplay(x, namespaceOf(scope)), options);
