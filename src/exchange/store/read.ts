import { declaredFixity } from "../../base/syntax/names/vocabulary.js";
import {
  concl,
  declareConst,
  declareTypeOp,
  failure,
  hyp,
  poll,
  type Term,
  type Thm,
  Type,
} from "../../kernel/index.js";
import { axiomStating } from "../article/axioms.js";
import { restate } from "../article/derived.js";
import { ArticleError, Malformed } from "../article/error.js";
import { Machine } from "../article/machine.js";
import { unspell } from "../article/names.js";
import { asListOf, Cons, ExternalOp, type Value, Variable } from "../article/objects.js";
import { ArticleReader } from "../article/read.js";
import { Sequents } from "../article/sequents.js";
import { builtInFact, builtInSymbol } from "./built-in.js";
import { count, type Data, each, instance, items, lawsOf, text } from "./data.js";
import { TheoryError } from "./error.js";
import { FORMAT_VERSION, PRAGMA, type Sym } from "./format.js";
import { learn } from "./knowledge.js";
import { TheorySymbols } from "./symbols.js";
import { exportsOf, type Item, isEntry, type StoredTheory } from "./theory.js";

/** A theory's file, and the way to the theories that it imports. */
export interface TheoryFile {
  readonly name: string;
  /** What messages call the file. */
  readonly path: string;
  readonly library?: string | undefined;
  readonly chunks: Iterable<string>;
  /** Gives a theory, which may come from a library, or throws a `TheoryError`. */
  readonly find: (name: string, library: string | undefined) => StoredTheory;
}

type Header = Readonly<{ parents: string[]; versions: string[]; assumptions: number }>;

/** Deeper than the lists of any pragma go. */
const DEEPEST = 12;
const texts = each(text);

/** A machine that heeds the pragmas of a theory file, and answers `axiom` with the theorems that it imports. */
class TheoryMachine extends Machine {
  declare readonly symbols: TheorySymbols;
  readonly #file: TheoryFile;
  #header: Header | undefined;
  readonly #imports: StoredTheory[] = [];
  readonly #items: Item[] = [];
  readonly #given = new Sequents();
  #assumed = 0;

  constructor(file: TheoryFile, shared: Sym[]) {
    super(new TheorySymbols(shared));
    this.#file = file;
  }

  get theory(): StoredTheory {
    const { name, library } = this.#file;
    const { parents, versions } = this.#opening();
    return { name, library, parents, versions, imports: this.#imports, ...exportsOf(this.#items, this.symbols.own) };
  }

  /** An assumption is a real theorem of another theory, or else it stays an axiom of whatever rests on it. */
  override assume(hyps: readonly Term[], conclusion: Term): Thm {
    const assumed = (): Thm => {
      const isStandard = hyps.length === 0 && axiomStating(conclusion) !== undefined;
      if (isStandard || ++this.#assumed <= this.#opening().assumptions) return super.assume(hyps, conclusion);
      throw failure("axiom")`it assumes ${conclusion}, which no theory that it imports has proved`;
    };
    return restate(this.#given.intern(hyps, conclusion, assumed), hyps, conclusion);
  }

  override heed(pragma: Value): void {
    if (!(pragma instanceof Cons) || !Object.values<unknown>(PRAGMA).includes(pragma.head)) return;
    const [kind, ...args] = items(this.#dataIn(pragma, 0));
    if (kind === PRAGMA.theory) this.#begin(args);
    else this.#opening();
    if (kind === PRAGMA.builtIn) this.#take(args, builtInSymbol, builtInFact, "another version of Holt");
    else if (kind === PRAGMA.import) this.#import(args);
    else if (kind === PRAGMA.declare) this.#declare(args);
    else if (kind === PRAGMA.entry) this.#enter(args);
  }

  #opening(): Header {
    if (this.#header) return this.#header;
    throw this.#refusal("is no theory file: it does not begin by naming its theory");
  }

  #begin([version, name, parents, versions, assumptions]: readonly Data[]): void {
    if (count(version) !== FORMAT_VERSION) {
      throw this.#refusal(`has format version ${version}, and this Holt reads version ${FORMAT_VERSION}`);
    }
    if (text(name) !== this.#file.name) throw this.#refusal(`holds the theory ${name}, and not ${this.#file.name}`);
    this.#header = { parents: texts(parents), versions: texts(versions), assumptions: count(assumptions) };
  }

  #import(args: readonly Data[]): void {
    const [name, version, library] = [args[2], args[3], args[4]].map(text);
    const theory = this.#file.find(name, library || undefined);
    const other = `a version of the theory ${name} that has changed since`;
    if (!theory.versions.includes(version)) throw this.#outdated(other);
    this.#imports.push(theory);
    const { symbols, facts } = theory;
    this.#take(args, symbols.get.bind(symbols), facts.get.bind(facts), other);
  }

  #take(
    [spellings, keys]: readonly Data[],
    symbolFor: (spelling: string) => Sym | undefined,
    factFor: (key: string) => Thm | undefined,
    source: string,
  ): void {
    const found = <T>(thing: T | undefined): T => {
      if (thing === undefined) throw this.#outdated(source);
      return thing;
    };
    const theorems = texts(spellings).flatMap((spelling) => {
      const symbol = found(symbolFor(spelling));
      this.symbols.import(spelling, symbol);
      return lawsOf(symbol);
    });
    theorems.push(...texts(keys).map((key) => found(factFor(key))));
    for (const th of theorems) this.#given.intern(hyp(th), concl(th), () => th);
  }

  #declare([spelling, shape]: readonly Data[]): void {
    this.symbols.declare(text(spelling), (name) =>
      typeof shape === "number" ? declareTypeOp(name, count(shape)) : declareConst(name, instance(Type)(shape)),
    );
  }

  #enter([kind, name, ...rest]: readonly Data[]): void {
    const item: Item = { kind: text(kind), name: text(name), value: rest[0] ?? [] };
    const isNew = (symbol: Data): boolean => this.symbols.fresh.has(symbol);
    if (!isEntry(item)) learn(item, isNew);
    else if ((item.kind === "infix" || item.kind === "binder") && isNew(item.value)) {
      declaredFixity.set(item.value, item.kind);
    }
    this.#items.push(item);
  }

  #dataIn(value: Value, depth: number): Data {
    poll();
    if (value instanceof Variable || depth > DEEPEST) throw new Malformed("no pragma of a theory file holds this");
    if (value === null || value instanceof Cons) return asListOf(value, (item) => this.#dataIn(item, depth + 1));
    if (value instanceof ExternalOp) return this.symbols.externalTypeOp(value.spelling);
    return typeof value === "string" ? unspell(value) : value;
  }

  #refusal(cause: string): TheoryError {
    return new TheoryError(this.#file.name, `${this.#file.path} ${cause}`);
  }

  #outdated(source: string): TheoryError {
    return this.#refusal(`was built on ${source}: rebuild the theory ${this.#file.name}`);
  }
}

/** Reads theory files, which may import each other, by replaying their proofs through the kernel. */
export class TheoryReader {
  readonly #shared: Sym[] = [];
  /** The files whose imports are being read. */
  readonly #open = new Set<string>();

  read(file: TheoryFile): StoredTheory {
    const { name, path, chunks } = file;
    if (this.#open.has(path)) throw new TheoryError(name, `${path} is its own ancestor: rebuild the theory ${name}`);
    const machine = new TheoryMachine(file, this.#shared);
    const reader = new ArticleReader(machine);
    this.#open.add(path);
    try {
      for (const chunk of chunks) reader.push(chunk);
      reader.end();
      return machine.theory;
    } catch (error) {
      if (!(error instanceof ArticleError)) throw error;
      throw new TheoryError(name, `${path} is damaged, at ${error.message}; rebuild the theory ${name}`);
    } finally {
      this.#open.delete(path);
    }
  }
}
