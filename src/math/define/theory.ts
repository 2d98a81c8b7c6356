import { type Theory, VOCABULARY } from "../../base/syntax/names/vocabulary.js";
import type { Thm } from "../../kernel/index.js";
import type { Fact, Script } from "./script.js";

/** A built-in theory: a source of names for `createScope`, whose theorems are proved when first read. */
export type BuiltinTheory<Name extends string = string> = Theory & { readonly [N in Name]: Thm };

type FactNames<Exports> = { [N in keyof Exports]: Exports[N] extends Fact ? N : never }[keyof Exports] & string;

interface Contents {
  readonly facts: ReadonlyMap<string, Fact>;
  readonly scripts: readonly Script[];
}

const contents = new WeakMap<Theory, Contents>();

const isFact = (entry: [string, unknown]): entry is [string, Fact] =>
  typeof entry[1] === "function" && "statement" in entry[1];

/** The theory that has the names of `scripts`, and the facts among `exports`. */
export function theory<Exports extends object>(
  scripts: readonly Script[],
  exports: Exports,
): BuiltinTheory<FactNames<Exports>> {
  const facts = Object.entries(exports)
    .filter(isFact)
    .sort(([, a], [, b]) => a.serial - b.serial);
  const result: Theory = { [VOCABULARY]: { includes: [...scripts] } };
  for (const [name, fact] of facts) Object.defineProperty(result, name, { get: fact, enumerable: true });
  contents.set(result, { facts: new Map(facts), scripts });
  return Object.freeze(result) as BuiltinTheory<FactNames<Exports>>;
}

/** The facts of a theory by name, in the order in which they are written. None is proved by this. */
export const factsOf = (source: Theory): ReadonlyMap<string, Fact> => contents.get(source)?.facts ?? new Map();

export const scriptsOf = (source: Theory): readonly Script[] => contents.get(source)?.scripts ?? [];
