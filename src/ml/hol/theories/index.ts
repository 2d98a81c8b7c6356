import type { Namespace } from "../../../base/syntax/names/namespace.js";
import { builtinFacts, holNamespace } from "../../../math/theories/builtin.js";
import { bindLazy } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";
import { CONTENTS } from "./contents.js";
import { DECLARATIONS } from "./declarations.js";
import { DEFINITIONS } from "./definitions.js";
import { HIERARCHY } from "./hierarchy.js";
import { INDUCTION_BINDINGS } from "./induction.js";
import { INTERFACE } from "./interface.js";
import { LIBRARY_LOADING } from "./libraries.js";
import { LIST_CONVERSIONS } from "./lists.js";
import { PRINT_THEORY } from "./print-theory.js";
import { SEARCH } from "./search.js";
import { SYNTAX } from "./syntax.js";

/** Theories, definitions, and the tools for pairs, numbers and lists. */
export const THEORY_BINDINGS: readonly Binding[] = [
  ...HIERARCHY,
  ...CONTENTS,
  PRINT_THEORY,
  ...SEARCH,
  ...DECLARATIONS,
  ...DEFINITIONS,
  ...LIBRARY_LOADING,
  ...INTERFACE,
  ...SYNTAX,
  ...INDUCTION_BINDINGS,
  ...LIST_CONVERSIONS,
];

export const startingNames = (): Namespace => holNamespace();

/** Every built-in theorem, under its own name. Each is proved when first read. */
export const builtInTheorems = (): Binding[] =>
  [...builtinFacts()].map(([name, fact]) =>
    bindLazy(name, "thm", fact.home ? `A built-in ${fact.kind}, of the theory ${fact.home}.` : "A law of logic.", fact),
  );
