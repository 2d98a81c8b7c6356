import { checkedArray, checkOptions, wrongArgument } from "../../base/control/arguments.js";
import { type Recursion, recurse } from "../../base/support/recurse.js";
import { type Theory, VOCABULARY } from "../../base/syntax/names/vocabulary.js";
import { readTerm } from "../../base/syntax/quotation.js";
import { namespaceOf, type Scope } from "../../base/syntax/scope.js";
import { matchHigherOrder } from "../../base/terms/higher-order.js";
import { genvar, isAbs, isComb, isVar, listMkComb } from "../../base/terms/terms.js";
import {
  concl,
  leftOf,
  mkAbs,
  mkComb,
  mkFunType,
  nameOf,
  partsOf,
  poll,
  postOrder,
  rightOf,
  Term,
  Thm,
  typeOf,
} from "../../kernel/index.js";
import type { Definition } from "../define/definition.js";
import { factsOf } from "../define/theory.js";
import { builtinTheories } from "../theories/builtin.js";
import { integers, naturals } from "../theories/integer/syntax.js";
import { laterTheories } from "../theories/later.js";
import { standard } from "./scope.js";

/** A theorem that `findTheorems` found. */
export interface FoundTheorem {
  /** The export that holds it, such as `arithmetic`, or the first name that its definition defines. */
  readonly theory: string;
  readonly name: string;
  readonly statement: Term;
  /** A built-in theorem is proved when this is first read. */
  readonly theorem: Thm;
}

/** Where `findTheorems` looks, and how it reads a pattern. */
export interface SearchOptions {
  /** Their theorems are searched too, after the built-in ones. */
  readonly definitions?: readonly Definition[];
  /** By default `standard`, extended with the definitions. */
  readonly scope?: Scope;
}

interface Entry {
  readonly theory: string;
  readonly name: string;
  readonly statement: () => Term;
  readonly prove: () => Thm;
}

type NameTest = (entry: Pick<Entry, "theory" | "name">) => boolean;

function builtinEntries(): Entry[] {
  const { tree, ...exported }: Record<string, Theory> = { ...builtinTheories, ...laterTheories };
  return Object.entries(exported).flatMap(([theory, source]) =>
    [...factsOf(source)].map(([name, fact]) => ({ theory, name, statement: fact.statement, prove: fact })),
  );
}

/** The theorems in the wanted fields of a definition, each named as a program would reach it: `equations[1]`. */
function entriesOf(definition: Definition, isWanted: NameTest): Entry[] {
  if (!definition?.[VOCABULARY] || !definition.constants) throw wrongArgument("a definition", definition);
  const theory = [...definition.types, ...definition.constants][0]?.name ?? "";
  const within = (name: string, value: unknown): Entry[] => {
    if (value instanceof Thm) return [{ theory, name, statement: () => concl(value), prove: () => value }];
    return Array.isArray(value) ? value.flatMap((item, i) => within(`${name}[${i}]`, item)) : [];
  };
  const fields = Object.keys(definition).filter((field) =>
    [field, `${field}[0]`].some((name) => isWanted({ theory, name })),
  );
  return fields.flatMap((field) => within(field, Reflect.get(definition, field)));
}

/** Applies each `_` to the variables that are bound round it, so that it matches terms that mention them. */
function* opened(t: Term, bound: readonly Term[]): Recursion<Term> {
  if (isAbs(t)) return mkAbs(leftOf(t), yield opened(rightOf(t), [...new Set([...bound, leftOf(t)])]));
  if (isComb(t)) {
    const f = isVar(leftOf(t)) ? leftOf(t) : yield opened(leftOf(t), bound);
    return mkComb(f, yield opened(rightOf(t), bound));
  }
  if (!isVar(t) || !/^_\d+$/.test(nameOf(t)) || bound.includes(t)) return t;
  return listMkComb(genvar(bound.reduceRight((result, v) => mkFunType(typeOf(v), result), typeOf(t))), bound);
}

/** Arithmetic whose type a text leaves undecided is looked for on both types. */
function readings(text: string, scope: Scope): Term[] {
  const quotation = readTerm(namespaceOf(scope), text);
  return [naturals, integers].map(({ type }) => quotation.build([], { openTypes: "variable", undecided: type }));
}

/** The test for a query that is about names. */
function nameTestFor(query: string | RegExp | Term): NameTest | undefined {
  if (query instanceof RegExp) return ({ name }) => name.search(query) >= 0;
  if (typeof query !== "string" || !/^[\w'.]*$/.test(query)) return undefined;
  const part = query.toUpperCase();
  return ({ theory, name }) => [name, `${theory}.${name}`].some((text) => text.toUpperCase().includes(part));
}

function patternTestFor(query: unknown, scope: Scope): (entry: Entry) => boolean {
  if (typeof query !== "string" && !(query instanceof Term)) throw wrongArgument("a name or a pattern", query);
  const patterns = (query instanceof Term ? [query] : readings(query, scope)).map((t) => recurse(opened(t, [])));
  return ({ statement }) => {
    poll();
    return postOrder(statement(), partsOf).some((t) => patterns.some((pattern) => matchHigherOrder(pattern, t)));
  };
}

/**
 * Finds theorems by name or by pattern. A single word finds the names that contain it, in any case, and a regular
 * expression those that it matches. Any other text, or a term, finds the statements that contain an instance of it,
 * with `_` for any term: `findTheorems("LENGTH (_ ++ _)")`. No built-in theorem is proved until it is read.
 */
export function findTheorems(query: string | RegExp | Term, options: SearchOptions = {}): FoundTheorem[] {
  checkOptions("findTheorems", options, ["definitions", "scope"]);
  const definitions = checkedArray(options.definitions ?? [], "definitions");
  const byName = nameTestFor(query);
  // Reading a field proves it. Only a pattern, or a name that may be about an index, has to read them all.
  const isWanted = byName && !/\d|\\[d[\]]/.test(String(query)) ? byName : () => true;
  const entries = [...builtinEntries(), ...definitions.flatMap((definition) => entriesOf(definition, isWanted))];
  const test = byName ?? patternTestFor(query, options.scope ?? standard.extend(...definitions));
  return entries.filter(test).map(({ theory, name, statement, prove }) => ({
    theory,
    name,
    statement: statement(),
    get theorem() {
      return prove();
    },
  }));
}
