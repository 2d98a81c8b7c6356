import { match } from "../../../base/terms/match.js";
import { partsOf, postOrder, type Term, type Thm } from "../../../kernel/index.js";
import { builtinFacts } from "../../../math/theories/builtin.js";
import { bindLazy } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";
import type { Stored } from "./segment.js";
import { onTheories, type Theories } from "./theories.js";

// Finding theorems. Only those that are found get proved.

/** The facts of every theory, and the laws of logic that belong to none. */
function everyFact(theories: Theories): [name: string, fact: Stored][] {
  const homeless = [...builtinFacts()].filter(([, { home }]) => home === undefined);
  return [...homeless, ...theories.all().flatMap(({ facts }) => Object.values(facts).flatMap((table) => [...table]))];
}

const factsWhere = (theories: Theories, test: (name: string, fact: Stored) => boolean): [string, Thm][] =>
  everyFact(theories)
    .filter(([name, fact]) => test(name, fact))
    .map(([name, fact]) => [name, fact()]);

const byName = (theories: Theories, part: string): [string, Thm][] =>
  factsWhere(theories, (name) => name.toUpperCase().includes(part.toUpperCase()));

const byPattern = (theories: Theories, pattern: Term): [string, Thm][] =>
  factsWhere(theories, (_, fact) => postOrder(fact.statement(), partsOf).some((t) => match(pattern, t)));

export const SEARCH: readonly Binding[] = [
  bindLazy(
    "find_theorems",
    "string -> (string # thm) list",
    "The theorems, definitions and axioms whose names contain a text, in any case.",
    onTheories(byName),
  ),
  bindLazy(
    "match_theorems",
    "term -> (string # thm) list",
    "The theorems, definitions and axioms that contain an instance of a pattern, whose types may be open.",
    onTheories(byPattern),
    { takesPattern: true },
  ),
];
