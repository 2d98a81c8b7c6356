import type { Constant, Type, TypeOp } from "../../../kernel/index.js";
import type { Grammar } from "../grammar/grammar.js";
import { HOL88, USUAL } from "../grammar/hol88.js";
import type { Builtins, Overload } from "./builtins.js";
import { isNumeral, isSymbolic } from "./characters.js";
import { Customs } from "./customs.js";
import { type Fixity, type Source, standardTheories, type Vocabulary, vocabularyOf } from "./vocabulary.js";

export interface Conventions {
  /** HOL88's precedences and brackets, or those of school arithmetic, or another table. */
  readonly dialect?: "hol88" | "usual" | Grammar;
  readonly builtins?: Builtins;
  /** What becomes of a type that inference leaves open. */
  readonly openTypes?: "variable" | "bool" | "error";
}

/** What each name means. An ML session changes its own as it goes; a scope keeps its own to itself. */
export class Namespace {
  readonly grammar: Grammar;
  readonly builtins: Builtins | undefined;
  readonly openTypes: Required<Conventions>["openTypes"];
  readonly customs = new Customs();
  #constants = new Map<string, () => Constant>();
  #types = new Map<string, () => TypeOp | Type>();
  #fixities = new Map<string, Fixity>();
  /** The names that have been removed, or given a new meaning. */
  #taken = new Set<string>();
  #symbols: readonly string[];
  readonly #symbolsByFirst = new Map<string, readonly string[]>();
  #numeral: Vocabulary["numeral"];

  constructor({ dialect = "usual", builtins, openTypes = "variable" }: Conventions = {}) {
    this.grammar = dialect === "usual" ? USUAL : dialect === "hol88" ? HOL88 : dialect;
    this.builtins = builtins;
    this.#symbols = this.grammar.symbols;
    this.openTypes = openTypes;
  }

  get dialect(): Grammar["name"] {
    return this.grammar.name;
  }

  copy(): Namespace {
    const copy = new Namespace({ dialect: this.grammar, builtins: this.builtins, openTypes: this.openTypes });
    copy.#taken = new Set(this.#taken);
    copy.#constants = new Map(this.#constants);
    copy.#types = new Map(this.#types);
    copy.#fixities = new Map(this.#fixities);
    copy.#symbols = this.#symbols;
    copy.#numeral = this.#numeral;
    return copy;
  }

  /** A name that is already here takes the new meaning. */
  add(...sources: readonly Source[]): this {
    for (const source of sources) {
      const { includes = [], constants = {}, types = {}, infixes, binders, numeral } = vocabularyOf(source);
      this.add(...includes);
      for (const [name, constant] of Object.entries(constants)) {
        if (this.#constants.has(name) || this.grammar.synonyms?.has(name)) this.#taken.add(name);
        this.#fixities.delete(name);
        this.#constants.set(name, constant);
        if (isSymbolic(name)) this.addSymbol(name);
      }
      for (const [name, type] of Object.entries(types)) this.#types.set(name, type);
      for (const name of infixes ?? []) this.setFixity(name, "infix");
      for (const name of binders ?? []) this.setFixity(name, "binder");
      this.#numeral = numeral ?? this.#numeral;
    }
    return this;
  }

  /** The name is a variable's again. */
  remove(name: string): void {
    this.#taken.add(name);
    this.#constants.delete(name);
    this.#fixities.delete(name);
  }

  /** Whether a name is no constant, and was not made a variable's on purpose. */
  lacks(name: string): boolean {
    return !this.isConstant(name) && !this.#taken.has(name);
  }

  /** Unlike `constant`, this causes no definition. */
  isConstant(name: string): boolean {
    return this.#constants.has(name) || (this.#numeral !== undefined && isNumeral(name));
  }

  /** Whether a name in a text stands for a constant. */
  readsAsConstant(name: string): boolean {
    return this.isConstant(name) && !this.customs.hidden.has(name);
  }

  constant(name: string): Constant | undefined {
    return this.#constants.get(name)?.() ?? (isNumeral(name) ? this.#numeral?.(name) : undefined);
  }

  /** The meanings of a name, if it has one for each type of numbers. */
  overload(name: string): Overload | undefined {
    if (!this.builtins || this.#taken.has(name)) return undefined;
    return isNumeral(name) ? this.builtins.numeral(name) : this.builtins.overloads.get(name);
  }

  /** Which use of `=` an infix is written for, if any. */
  equation(name: string): "boolean" | "negated" | undefined {
    const use = this.grammar.equations.get(name);
    return use && !this.#constants.has(name) ? use : undefined;
  }

  /** The usual spelling of a token. */
  original(token: string): string {
    const { synonyms } = this.grammar;
    if (!synonyms) return this.customs.original(token);
    const synonym = synonyms.get(token);
    return synonym && !this.#taken.has(token) ? synonym : token;
  }

  /** Whether `::` after a binder's variables restricts them, or is the infix of lists. */
  get restrictsBinders(): boolean {
    return !this.grammar.precedences.infixes.has("::");
  }

  /** The names of the constants, but for numerals. */
  get constantNames(): string[] {
    return [...this.#constants.keys()];
  }

  get typeNames(): string[] {
    return [...this.#types.keys()];
  }

  isType(name: string): boolean {
    return this.#types.has(name);
  }

  type(name: string): TypeOp | Type | undefined {
    return this.#types.get(name)?.();
  }

  /** What `->`, `#` or `+` stands for, by its name. A notation with built-ins keeps the first two, whatever is hidden. */
  infixType(name: string): TypeOp | Type | undefined {
    if (!this.builtins) return this.type(name);
    if (name === "sum" && !this.isType(name)) return undefined;
    const original = standardNames().type(name);
    return name !== "sum" || this.type(name) === original ? original : undefined;
  }

  fixity(name: string): Fixity | undefined {
    const fixity = this.#fixities.get(name);
    return fixity && !this.customs.hidden.has(name) ? fixity : undefined;
  }

  setFixity(name: string, fixity: Fixity): void {
    this.#fixities.set(name, fixity);
  }

  /** The runs of punctuation that begin with a character and are read as one token, longest first. */
  symbolsFrom(first: string): readonly string[] {
    const known = this.#symbolsByFirst.get(first);
    if (known) return known;
    const symbols = [...this.#symbols, "∃!"].filter((symbol) => symbol[0] === first);
    this.#symbolsByFirst.set(first, symbols);
    return symbols;
  }

  addSymbol(symbol: string): void {
    if (symbol.length < 2 || this.#symbols.includes(symbol)) return;
    this.#symbols = [...this.#symbols, symbol].sort((a, b) => b.length - a.length);
    this.#symbolsByFirst.clear();
  }
}

const standard = new Namespace();
let theoriesAdded = 0;

/** The names of all the library's theories that are loaded. It serves printing, and never parsing. */
export function standardNames(): Namespace {
  while (theoriesAdded < standardTheories.length) standard.add(standardTheories[theoriesAdded++]);
  return standard;
}
