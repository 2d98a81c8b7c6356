import { Constant, definitionOf, proofOf, Thm } from "../../kernel/index.js";
import { isStandardAxiom } from "../../rules/logic/axioms.js";
import { type Entity, name, Recipes, type Step, statementOf } from "../article/recipes.js";
import { STANDARD_CONSTANTS, STANDARD_TYPE_OPS } from "../article/standard.js";
import { builtInSpelling, provedBuiltIns } from "./built-in.js";
import { type Data, isSymbol, partFor, pragma } from "./data.js";
import { PRAGMA, PRIVATE, type Sym, sortOf, spellPath } from "./format.js";
import { shortened, shortProofs } from "./shortcuts.js";
import type { Contents, StoredTheory } from "./theory.js";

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
export class Import {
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

/** Where a thing is taken from, and its spelling or its key there. */
type Foreign = Readonly<{ source: Import; key: string }>;

const isStandard = (symbol: Sym): boolean =>
  [...STANDARD_CONSTANTS.values(), ...STANDARD_TYPE_OPS.values()].includes(symbol);

/** Recipes that stop at what other theories have: a symbol of theirs is external, and a theorem is assumed. */
export class TheoryRecipes extends Recipes {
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
      for (const [key, thing] of [...symbols, ...facts]) this.#foreign.set(thing, { source: this.imports[i], key });
    }
    shortProofs();
    for (const [key, th] of provedBuiltIns()) this.#foreign.set(th, { source: this.builtIn, key });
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
    if (entity instanceof Thm)
      return this.#isAssumed(entity) ? ["axiom", ...statementOf(entity)] : super.of(shortened(entity));
    const symbol = entity as Data;
    return (isSymbol(symbol) && !isStandard(symbol) && this.#undefined(symbol)) || super.of(entity);
  }

  override spell(symbol: Sym): string {
    if (isStandard(symbol)) return super.spell(symbol);
    const known = this.own.get(symbol);
    if (known !== undefined) return known;
    const taken = new Set(this.own.values());
    for (let serial = 1; ; serial++) {
      const spelling = spellPath(PRIVATE, this.#name, String(serial), symbol.name);
      if (taken.has(spelling)) continue;
      this.own.set(symbol, spelling);
      return spelling;
    }
  }

  #sourceOf(symbol: Sym): Foreign | undefined {
    if (this.own.has(symbol)) return undefined;
    const spelling = builtInSpelling(symbol);
    return spelling === undefined ? this.#foreign.get(symbol) : { source: this.builtIn, key: spelling };
  }

  /** The step for a symbol that the file imports or declares. */
  #undefined(symbol: Sym): Step | undefined {
    const command = symbol instanceof Constant ? "const" : "typeOp";
    const foreign = this.#sourceOf(symbol);
    foreign?.source.symbols.push(foreign.key);
    if (foreign) return [command, name(foreign.key)];
    if (definitionOf(symbol)) return undefined;
    // The pragma is part of the symbol's own step, and so comes before its first use.
    const spelling = this.spell(symbol);
    const shape = symbol instanceof Constant ? symbol.type : symbol.arity;
    return [`pragma\n"${spelling}"\n${command}`, partFor([PRAGMA.declare, spelling, shape])];
  }

  /** Whether the file assumes a theorem, in place of proving it. */
  #isAssumed(th: Thm): boolean {
    const foreign = this.#foreign.get(th);
    foreign?.source.facts.push(foreign.key);
    return foreign !== undefined || this.#definesForeign(th) || this.#isOwnAssumption(th);
  }

  #definesForeign(th: Thm): boolean {
    const proof = proofOf(th);
    const isDefinition = proof?.[0] === "defineConst" || proof?.[0] === "defineTypeOp";
    return isDefinition && !isStandard(proof[1]) && !this.makes(proof[1]);
  }

  #isOwnAssumption(th: Thm): boolean {
    const proof = proofOf(th);
    const isAssumption = proof ? proof[0] === "axiom" && !isStandardAxiom(th) : this.#unrecorded !== undefined;
    if (!proof) this.#unrecorded?.(th);
    if (isAssumption) this.assumptions++;
    return isAssumption;
  }
}
