// Loading this makes terms print, so it is the one module of the package that a bundler must always keep.
import { type Conventions, Namespace } from "../../base/syntax/names/namespace.js";
import { naming, type Source, standardTheory, type Theory } from "../../base/syntax/names/vocabulary.js";
import { displayWith } from "../../base/syntax/print/display.js";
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

displayWith(createNamespace({}));
