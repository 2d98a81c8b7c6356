import type { Constant, Type, TypeOp } from "../../../kernel/index.js";
import { isNumeral, isSymbolic, STANDARD_SYMBOLS } from "./characters.js";
import { Customs } from "./customs.js";
import { type Fixity, type Source, standardTheories, type Vocabulary, vocabularyOf } from "./vocabulary.js";

/** HOL88's precedences and brackets, or those of school arithmetic. */
export type Dialect = "hol88" | "usual";

export interface Conventions {
  readonly dialect?: Dialect;
  /** What becomes of a type that inference leaves open. */
  readonly openTypes?: "variable" | "bool" | "error";
}

/** What each name means. An ML session changes its own as it goes; a scope keeps its own to itself. */
export class Namespace {
  readonly dialect: Dialect;
  readonly openTypes: Required<Conventions>["openTypes"];
  readonly customs = new Customs();
  #constants = new Map<string, () => Constant>();
  #types = new Map<string, () => TypeOp | Type>();
  #fixities = new Map<string, Fixity>();
  #symbols = STANDARD_SYMBOLS;
  #numeral: Vocabulary["numeral"];

  constructor({ dialect = "usual", openTypes = "variable" }: Conventions = {}) {
    this.dialect = dialect;
    this.openTypes = openTypes;
  }

  copy(): Namespace {
    const copy = new Namespace(this);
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
        this.#constants.set(name, constant);
        this.#fixities.delete(name);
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
    this.#constants.delete(name);
    this.#fixities.delete(name);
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

  fixity(name: string): Fixity | undefined {
    const fixity = this.#fixities.get(name);
    return fixity && !this.customs.hidden.has(name) ? fixity : undefined;
  }

  setFixity(name: string, fixity: Fixity): void {
    this.#fixities.set(name, fixity);
  }

  /** The runs of punctuation that are read as one token, longest first. */
  get symbols(): readonly string[] {
    return this.#symbols;
  }

  addSymbol(symbol: string): void {
    if (symbol.length < 2 || this.#symbols.includes(symbol)) return;
    this.#symbols = [...this.#symbols, symbol].sort((a, b) => b.length - a.length);
  }
}

const standard = new Namespace();
let theoriesAdded = 0;

/** The names of all the library's theories that are loaded. It serves printing, and never parsing. */
export function standardNames(): Namespace {
  while (theoriesAdded < standardTheories.length) standard.add(standardTheories[theoriesAdded++]);
  return standard;
}
