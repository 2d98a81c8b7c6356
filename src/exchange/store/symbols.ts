import { rhs } from "../../base/terms/terms.js";
import {
  aconv,
  Constant,
  type ConstDefinition,
  concl,
  defineConst,
  defineTypeOp,
  definitionOf,
  leftOf,
  type Term,
  type Thm,
  type TypeDefinition,
  TypeOp,
} from "../../kernel/index.js";
import { Malformed } from "../article/error.js";
import { unspell } from "../article/names.js";
import { STANDARD_CONSTANTS, STANDARD_TYPE_OPS } from "../article/standard.js";
import { Symbols } from "../article/symbols.js";
import { symbolsBeneath } from "./data.js";
import { PRIVATE, pathOf, type Sym } from "./format.js";

type Definition = ConstDefinition | TypeDefinition;

const ownName = (spelling: string): string => pathOf(spelling).at(-1) ?? "";
const predicateIn = (witness: Thm): Term => leftOf(concl(witness));

/**
 * What the names in a theory file stand for. Nothing is external but what the file has imported or declared.
 *
 * A symbol with no public name cannot be imported, so each file that needs one defines it. Where the very same
 * definition has been made already, beneath an import or by another file, that one is used again.
 */
export class TheorySymbols extends Symbols {
  /** The symbols that the file defines or declares. */
  readonly own = new Map<string, Sym>();
  /** Those of them that did not exist before. */
  readonly fresh = new Set<unknown>();
  readonly #external = new Map<string, Sym>();
  readonly #shared: Sym[];
  #beneathImports: Sym[] | undefined;

  /** `shared` has the private symbols of the files that were read before, and gains this one's. */
  constructor(shared: Sym[]) {
    super();
    this.#shared = shared;
  }

  import(spelling: string, symbol: Sym): void {
    this.#external.set(spelling, symbol);
  }

  declare(spelling: string, make: (name: string) => Sym): void {
    const symbol = make(ownName(spelling));
    this.#external.set(spelling, symbol);
    this.#note([spelling], [symbol], true);
  }

  override externalConstant(spelling: string): Constant {
    const symbol = this.#external.get(spelling) ?? STANDARD_CONSTANTS.get(unspell(spelling));
    if (symbol instanceof Constant) return symbol;
    throw new Malformed(`the constant ${spelling} is neither imported nor declared`);
  }

  override externalTypeOp(spelling: string): TypeOp {
    const symbol = this.#external.get(spelling) ?? STANDARD_TYPE_OPS.get(spelling);
    if (symbol instanceof TypeOp) return symbol;
    throw new Malformed(`the type ${spelling} is neither imported nor declared`);
  }

  override defineConstant(spelling: string, t: Term): ConstDefinition {
    if (STANDARD_CONSTANTS.has(unspell(spelling))) return super.defineConstant(spelling, t);
    const known = this.#earlier(spelling).find((made) => "theorem" in made && aconv(rhs(concl(made.theorem)), t));
    const definition = (known as ConstDefinition | undefined) ?? defineConst(ownName(spelling), t);
    this.#note([spelling], [definition.constant], !known);
    return definition;
  }

  override defineType(spellings: readonly string[], parameters: readonly string[], witness: Thm): TypeDefinition {
    const variables = parameters.map((spelling) => this.typeVariable(spelling));
    const isSame = (made: Definition): made is TypeDefinition =>
      "op" in made &&
      aconv(predicateIn(made.witness), predicateIn(witness)) &&
      made.parameters.every((v, i) => v === variables[i]);
    const known = this.#earlier(spellings[0]).find(isSame);
    const [type, abs, rep] = spellings.map(ownName);
    const definition = known ?? defineTypeOp({ type, abs, rep }, variables, witness);
    this.#note(spellings, [definition.op, definition.abs, definition.rep], !known);
    return definition;
  }

  /** The definitions that a private symbol may turn out to repeat. */
  #earlier(spelling: string): Definition[] {
    if (pathOf(spelling)[0] !== PRIVATE) return [];
    this.#beneathImports ??= symbolsBeneath([...this.#external.values()]);
    const name = ownName(spelling);
    const namesakes = [...this.#beneathImports, ...this.#shared].filter((symbol) => symbol.name === name);
    return namesakes.flatMap((symbol) => definitionOf(symbol) ?? []);
  }

  #note(spellings: readonly string[], symbols: readonly Sym[], isFresh: boolean): void {
    for (const [i, symbol] of symbols.entries()) {
      this.own.set(spellings[i], symbol);
      if (isFresh) this.fresh.add(symbol);
    }
    if (isFresh && pathOf(spellings[0])[0] === PRIVATE) this.#shared.push(symbols[0]);
  }
}
