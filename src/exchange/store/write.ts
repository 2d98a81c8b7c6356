import { Constant, definitionOf, postOrder, proofOf, Thm } from "../../kernel/index.js";
import { isStandardAxiom } from "../../rules/logic/axioms.js";
import { type Entity, name, Recipes, type Step, statementOf } from "../article/recipes.js";
import { STANDARD_CONSTANTS, STANDARD_TYPE_OPS } from "../article/standard.js";
import { claim, compose } from "../article/write.js";
import { builtInSpelling, provedBuiltIns } from "./built-in.js";
import { type Data, isSymbol, lawsOf, partFor, piecesOf, pragma, symbolsIn, theoremsIn } from "./data.js";
import { digestOf } from "./digest.js";
import { FORMAT_VERSION, PRAGMA, PRIVATE, type Sym, sortOf, spellPath } from "./format.js";
import { knowledgeOf } from "./knowledge.js";
import { type Contents, exportsOf, type Item, includes, type StoredTheory, withImports } from "./theory.js";

/** What a theory is written among. */
export interface Setting {
  /** The theories that it may take from. They include its parents that have files, and none is built on it. */
  readonly others: readonly StoredTheory[];
  /** The version that it replaces. If it only adds to that one, the children of that one stay good. */
  readonly previous?: StoredTheory | undefined;
  /** Told of a theorem whose proof was not kept, which becomes an assumption. Without this, one is refused. */
  readonly unrecorded?: (th: Thm) => void;
}

/** The spellings and the keys of what a file takes from one theory, or from the built-in ones. */
class Import {
  readonly symbols: string[] = [];
  readonly facts: string[] = [];
  readonly theory: StoredTheory | undefined;

  constructor(theory?: StoredTheory) {
    this.theory = theory;
  }

  get step(): Step {
    const { theory, symbols, facts } = this;
    if (!theory) return pragma(PRAGMA.builtIn, symbols, facts);
    return pragma(PRAGMA.import, symbols, facts, theory.name, theory.versions[0], theory.library ?? "");
  }
}

type Foreign = readonly [source: Import, name: string];

const isStandard = (symbol: Sym): boolean =>
  [...STANDARD_CONSTANTS.values(), ...STANDARD_TYPE_OPS.values()].includes(symbol);

/** Recipes that stop at what other theories have: a symbol of theirs is external, and a theorem is assumed. */
class TheoryRecipes extends Recipes {
  readonly builtIn = new Import();
  readonly imports: readonly Import[];
  /** The symbols that the theory makes, with their spellings. */
  readonly own = new Map<Sym, string>();
  /** How many assumptions no other theory proves. */
  assumptions = 0;
  readonly #foreign = new Map<Sym | Thm, Foreign>();
  readonly #name: string;
  readonly #unrecorded: Setting["unrecorded"];

  /** Where several of `others` have a thing, it is taken from the first. */
  constructor({ name, entries }: Contents, { others, previous, unrecorded }: Setting) {
    super();
    this.#name = name;
    this.#unrecorded = unrecorded;
    this.imports = others.map((theory) => new Import(theory));
    for (const [i, { symbols, facts }] of [...others.entries()].reverse()) {
      for (const [key, thing] of [...symbols, ...facts]) this.#foreign.set(thing, [this.imports[i], key]);
    }
    for (const [key, th] of provedBuiltIns()) this.#foreign.set(th, [this.builtIn, key]);
    for (const [spelling, symbol] of previous?.symbols ?? []) this.own.set(symbol, spelling);
    for (const { name: given, value } of entries) {
      if (isSymbol(value) && given === value.name && this.makes(value) && !this.own.has(value)) {
        this.own.set(value, spellPath("theory", name, sortOf(value), given));
      }
    }
  }

  /** Whether it is for this theory to define or declare a symbol. */
  makes(symbol: Sym): boolean {
    return !isStandard(symbol) && !this.#sourceOf(symbol);
  }

  override of(entity: Entity): Step {
    if (entity instanceof Thm) return this.#isAssumed(entity) ? ["axiom", ...statementOf(entity)] : super.of(entity);
    const symbol = entity as Data;
    return (isSymbol(symbol) && !isStandard(symbol) && this.#undefined(symbol)) || super.of(entity);
  }

  override spell(symbol: Sym): string {
    if (isStandard(symbol)) return super.spell(symbol);
    const known = this.own.get(symbol);
    if (known !== undefined) return known;
    const taken = new Set(this.own.values());
    let serial = 1;
    while (taken.has(spellPath(PRIVATE, this.#name, String(serial), symbol.name))) serial++;
    this.own.set(symbol, spellPath(PRIVATE, this.#name, String(serial), symbol.name));
    return this.spell(symbol);
  }

  #sourceOf(symbol: Sym): Foreign | undefined {
    if (this.own.has(symbol)) return undefined;
    const spelling = builtInSpelling(symbol);
    return spelling === undefined ? this.#foreign.get(symbol) : [this.builtIn, spelling];
  }

  /** The step for a symbol that the file imports or declares. */
  #undefined(symbol: Sym): Step | undefined {
    const command = symbol instanceof Constant ? "const" : "typeOp";
    const [source, spelling] = this.#sourceOf(symbol) ?? [undefined, this.spell(symbol)];
    source?.symbols.push(spelling);
    if (source) return [command, name(spelling)];
    if (definitionOf(symbol)) return undefined;
    const shape = symbol instanceof Constant ? symbol.type : symbol.arity;
    return [`pragma\n"${spelling}"\n${command}`, partFor([PRAGMA.declare, spelling, shape])];
  }

  #isAssumed(th: Thm): boolean {
    const foreign = this.#foreign.get(th);
    foreign?.[0].facts.push(foreign[1]);
    if (foreign) return true;
    const proof = proofOf(th);
    if (proof?.[0] === "defineConst" || proof?.[0] === "defineTypeOp")
      return !isStandard(proof[1]) && !this.makes(proof[1]);
    if (proof ? proof[0] !== "axiom" || isStandardAxiom(th) : !this.#unrecorded) return false;
    if (!proof) this.#unrecorded?.(th);
    this.assumptions++;
    return true;
  }
}

/** The entries, and then what the tools know of each symbol of the theory's own that any item mentions. */
function itemsOf({ entries }: Contents, recipes: TheoryRecipes): Item[] {
  const items: Item[] = [...entries];
  const withKnowledge = (data: Data): readonly Data[] => {
    if (!isSymbol(data) || !recipes.makes(data)) return piecesOf(data);
    const [name, known] = [recipes.spell(data), knowledgeOf(data)];
    if (known) items.push({ ...known, name });
    return [...piecesOf(data), known?.value ?? []];
  };
  postOrder<Data>(
    entries.map(({ value }) => value),
    withKnowledge,
  );
  return items;
}

/** A theory's digest covers the definitions of its symbols, whether or not they are among its theorems. */
function versionOf({ parents }: Contents, items: readonly Item[], recipes: TheoryRecipes): string {
  const described = items.map(({ kind, name, value }) => [kind, name, value]);
  const laws = symbolsIn(described)
    .filter((symbol) => recipes.makes(symbol))
    .map(lawsOf);
  return digestOf([parents, described, laws]);
}

/** The text of a theory's file, in chunks that can be read once, and the theory as others will find it there. */
export function writeTheory(contents: Contents, setting: Setting): [Iterable<string>, StoredTheory] {
  const parents = setting.others.filter((theory) => contents.parents.includes(theory.name));
  const ancestors = new Set(parents.flatMap(withImports).map((theory) => theory.name));
  const others = setting.others.toSorted((a, b) => Number(ancestors.has(b.name)) - Number(ancestors.has(a.name)));
  const previous = setting.previous && includes(contents, setting.previous) ? setting.previous : undefined;
  const recipes = new TheoryRecipes(contents, { ...setting, others, previous });
  const items = itemsOf(contents, recipes);
  const versions = [...new Set([versionOf(contents, items, recipes), ...(previous?.versions ?? [])])];

  const needed = (): Import[] =>
    recipes.imports.filter(
      ({ theory, symbols, facts }) => symbols.length + facts.length > 0 || parents.includes(theory as StoredTheory),
    );
  const chunks = compose(
    items.flatMap(({ kind, name, value }) => [
      ...theoremsIn(value).map(claim),
      pragma(PRAGMA.entry, kind, name, value),
    ]),
    recipes,
    () => [
      pragma(PRAGMA.theory, FORMAT_VERSION, contents.name, contents.parents, versions, recipes.assumptions),
      ...[...needed(), recipes.builtIn].map(({ step }) => step),
    ],
  );
  const imports = needed().flatMap(({ theory }) => theory ?? []);
  const made = Array.from(recipes.own, ([symbol, spelling]) => [spelling, symbol] as const);
  return [chunks, { ...contents, versions, imports, ...exportsOf(items, made) }];
}
