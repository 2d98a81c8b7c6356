import { type Conventions, Namespace } from "../../base/syntax/names/namespace.js";
import { naming, type Source, standardTheory, type Theory } from "../../base/syntax/names/vocabulary.js";
import { displayWith } from "../../base/syntax/print/display.js";
import { type Scope, scopeOf } from "../../base/syntax/scope.js";
import { boolOp, equality, funOp } from "../../kernel/index.js";
import {
  conditional,
  conjunction,
  disjunction,
  existential,
  falsity,
  implication,
  negation,
  select,
  truth,
  uniqueExistential,
  universal,
} from "./connectives.js";

const DEFINITIONS = [
  ...[truth, falsity, negation, conjunction, disjunction, implication, conditional],
  ...[universal, existential, uniqueExistential],
];

/** The names that every scope starts with. */
export const connectives: Theory = standardTheory({
  ...naming([equality, select, ...DEFINITIONS.map(({ constant }) => constant)], [boolOp, funOp]),
  infixes: ["=", "==>", "\\/", "/\\"],
  binders: ["!", "?", "?!", "@"],
});

/** The table behind a scope, for the command and for ML sessions, which have their own conventions. */
export function createNamespace(conventions: Conventions, ...sources: readonly Source[]): Namespace {
  return new Namespace(conventions).add(connectives, ...sources);
}

/**
 * A scope that knows the connectives and quantifiers, and the names of these theories and definitions.
 * Where two have one name, the later wins.
 */
export function createScope(...sources: readonly Source[]): Scope {
  return scopeOf(createNamespace({}, ...sources));
}

const names = createNamespace({});
const scope = scopeOf(names);
displayWith(names);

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
export const print: Scope["print"] = scope.print;
