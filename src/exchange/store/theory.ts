import { type Fixity, type Theory, VOCABULARY } from "../../base/syntax/names/vocabulary.js";
import { Constant, postOrder, Thm, Type, TypeOp } from "../../kernel/index.js";
import type { FactKind } from "../../math/define/script.js";
import { type Data, symbolsIn, theoremsIn } from "./data.js";
import type { Sym } from "./format.js";

/** Something that a theory holds under a name. */
export type Item<Kind extends string = string, Value extends Data = Data> = Readonly<{
  kind: Kind;
  name: string;
  value: Value;
}>;

/** An item that users can name. The others are what the tools know of the theory's definitions. */
export type Entry =
  Item<"type", TypeOp> | Item<"abbreviation", Type> | Item<"constant" | Fixity, Constant> | Item<FactKind, Thm>;

const CLASSES = new Map<string, abstract new (...args: never[]) => Data>(
  Object.entries({
    type: TypeOp,
    abbreviation: Type,
    constant: Constant,
    infix: Constant,
    binder: Constant,
    axiom: Thm,
    definition: Thm,
    theorem: Thm,
  }),
);

export function isEntry(item: Item): item is Entry {
  const kind = CLASSES.get(item.kind);
  return kind !== undefined && item.value instanceof kind;
}

/** What a theory is, apart from its file. */
export interface Contents {
  readonly name: string;
  /** Those that have no file are built in. */
  readonly parents: readonly string[];
  readonly entries: readonly Entry[];
  /** The library that it comes from, if any. A child's file notes this, so that the parent can be found. */
  readonly library?: string | undefined;
}

/** A theory as its file has it, once that has been written or read. Other theories can build on it. */
export interface StoredTheory extends Contents {
  /** Its digest, and then those of the earlier versions that it only adds to. */
  readonly versions: readonly string[];
  /** The theories that its file takes something from, and its parents that have files. */
  readonly imports: readonly StoredTheory[];
  /** Its own symbols that its items mention, by their spellings. */
  readonly symbols: ReadonlyMap<string, Sym>;
  /** The theorems in its items, by their keys. */
  readonly facts: ReadonlyMap<string, Thm>;
}

/** What other theories can take from one that has these items, and that made the symbols of `made`. */
export function exportsOf(
  items: readonly Item[],
  made: Iterable<readonly [spelling: string, symbol: Sym]>,
): Pick<StoredTheory, "entries" | "symbols" | "facts"> {
  const mentioned = new Set(symbolsIn(items.map(({ value }) => value)));
  const keyed = ({ kind, name, value }: Item): [string, Thm][] =>
    theoremsIn(value).map((th, i) => [`${kind} ${name}${value === th ? "" : ` ${i}`}`, th]);
  return {
    entries: items.filter(isEntry),
    symbols: new Map([...made].filter(([, symbol]) => mentioned.has(symbol))),
    facts: new Map(items.flatMap(keyed)),
  };
}

/** All that must be loaded for a theory, each after its imports, and last the theory itself. */
export const withImports = (theory: StoredTheory): StoredTheory[] => postOrder(theory, ({ imports }) => imports);

/** Whether a theory is the one of this name, or is built on it. */
export const restsOn = (theory: StoredTheory, name: string): boolean =>
  withImports(theory).some((other) => other.name === name);

/** Whether `contents` has all that `earlier` had. */
export function includes(contents: Contents, earlier: Contents): boolean {
  const keyOf = ({ kind, name }: Entry): string => `${kind} ${name}`;
  const byKey = ({ entries }: Contents): Map<string, Data> => new Map(entries.map((each) => [keyOf(each), each.value]));
  const values = byKey(contents);
  return (
    earlier.parents.every((parent) => contents.parents.includes(parent)) &&
    [...byKey(earlier)].every(([key, value]) => values.get(key) === value)
  );
}

/** The names of some entries, for a scope or a session. */
export function namesOf(entries: readonly Entry[]): Theory {
  const table = <T>(values: readonly (readonly [string, T])[]): Record<string, () => T> =>
    Object.fromEntries(values.map(([name, value]) => [name, () => value]));
  const named = (fixity: Fixity): string[] => entries.filter(({ kind }) => kind === fixity).map(({ name }) => name);
  const constants = table(entries.flatMap(({ name, value }) => (value instanceof Constant ? [[name, value]] : [])));
  const types = table(
    entries.flatMap(({ name, value }) => (value instanceof TypeOp || value instanceof Type ? [[name, value]] : [])),
  );
  return { [VOCABULARY]: { constants, types, infixes: named("infix"), binders: named("binder") } };
}
