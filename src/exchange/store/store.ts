import { checkOptions, wrongArgument } from "../../base/control/arguments.js";
import { Namespace } from "../../base/syntax/names/namespace.js";
import { type Source, type Theory, VOCABULARY } from "../../base/syntax/names/vocabulary.js";
import { type Constant, recordProofs, Thm, type Type, TypeOp } from "../../kernel/index.js";
import { TheoryError } from "./error.js";
import { fileNameOf } from "./format.js";
import { TheoryReader } from "./read.js";
import { type Entry, includes, namesOf, restsOn, type StoredTheory, withImports } from "./theory.js";
import { writeTheory } from "./write.js";

/** Where a store keeps its files, by names such as `parity.th.art`. A `Map` is one. */
export interface TheoryStorage {
  /** The text of a file, whole or in chunks, or `undefined` if there is no such file. */
  get(file: string): string | Iterable<string> | undefined;
  /** Replaces a file. It should do so whole or not at all. */
  set(file: string, text: string): unknown;
}

/** What a theory is to hold. */
export interface TheoryContents {
  /** The names of the saved theories that it builds on. The built-in ones need no mention. */
  readonly parents?: readonly string[];
  /** Its constants and types, as `scope.extend` takes them. */
  readonly definitions?: readonly Source[];
  /** Its theorems by name. They must have been proved inside `recordProofs`. */
  readonly theorems?: Readonly<Record<string, Thm>>;
}

/** A theory that has a file. `scope.extend(theory)` knows its constants and types, and those of its ancestors. */
export interface SavedTheory extends Theory {
  readonly name: string;
  readonly theorems: Readonly<Record<string, Thm>>;
}

/** Saves theories with their proofs, and loads them through the kernel. */
export interface TheoryStore {
  /** Writes a theory's file, in place of any that it has. */
  readonly save: (name: string, contents: TheoryContents) => SavedTheory;
  /** Checks the files of a theory and of its ancestors, each only once, or throws a `TheoryError`. */
  readonly load: (name: string) => SavedTheory;
}

function entriesOf({ definitions = [], theorems = {} }: TheoryContents): Entry[] {
  const names = new Namespace().add(...definitions);
  const type = (name: string, value = names.type(name) as TypeOp | Type): Entry =>
    value instanceof TypeOp ? { kind: "type", name, value } : { kind: "abbreviation", name, value };
  const constant = (name: string): Entry => ({
    kind: names.fixity(name) ?? "constant",
    name,
    value: names.constant(name) as Constant,
  });
  const theorem = ([name, value]: [string, Thm]): Entry => {
    if (!(value instanceof Thm)) throw wrongArgument(`a theorem for the name ${name}`, value);
    return { kind: "theorem", name, value };
  };
  return [
    ...names.typeNames.map((name) => type(name)),
    ...names.constantNames.map(constant),
    ...Object.entries(theorems).map(theorem),
  ];
}

function viewOf(theory: StoredTheory): SavedTheory {
  const theorems = theory.entries.flatMap(({ name, value }) => (value instanceof Thm ? [[name, value] as const] : []));
  return Object.freeze({
    name: theory.name,
    theorems: Object.freeze(Object.fromEntries(theorems)),
    [VOCABULARY]: { includes: withImports(theory).map(({ entries }) => namesOf(entries)) },
  });
}

function checkName(name: string): string {
  if (typeof name !== "string" || name === "") throw wrongArgument("the name of a theory", name);
  return name;
}

/** A store of theories. Its files are those that ML sessions write and read. */
export function createTheoryStore(storage: TheoryStorage): TheoryStore {
  if (typeof storage?.get !== "function") throw wrongArgument("a Map, or an object with get and set", storage);
  const reader = new TheoryReader();
  const inUse = new Map<string, StoredTheory>();

  function read(name: string): StoredTheory {
    const path = fileNameOf(name);
    const text = storage.get(path);
    if (text === undefined) throw new TheoryError(name, `the theory ${name} has no file: ${path} is missing`);
    if (ArrayBuffer.isView(text)) throw new TypeError("expected the text of a theory; decode bytes as UTF-8 first");
    return recordProofs(() => reader.read({ name, path, chunks: typeof text === "string" ? [text] : text, find }));
  }

  function find(name: string): StoredTheory {
    const theory = inUse.get(checkName(name)) ?? read(name);
    inUse.set(name, theory);
    return theory;
  }

  function save(name: string, contents: TheoryContents): SavedTheory {
    checkName(name);
    checkOptions("save", contents, ["parents", "definitions", "theorems"]);
    const { parents = [] } = contents;
    if (!Array.isArray(parents)) throw wrongArgument("an array of the parents' names", parents);
    if (parents.some((parent) => restsOn(find(parent), name))) {
      throw new TheoryError(name, `the theory ${name} would be its own ancestor`);
    }
    const others = [...inUse.values()].filter((other) => !restsOn(other, name));
    const previous = inUse.get(name);
    const [chunks, theory] = writeTheory({ name, parents, entries: entriesOf(contents) }, { others, previous });
    storage.set(fileNameOf(name), [...chunks].join(""));
    const onlyGrew = previous && includes(theory, previous);
    for (const other of inUse.values()) if (!onlyGrew && restsOn(other, name)) inUse.delete(other.name);
    inUse.set(name, theory);
    return viewOf(theory);
  }

  return Object.freeze({ save, load: (name: string) => viewOf(find(name)) });
}
