import {
  aconv,
  type Constant,
  type ConstDefinition,
  concl,
  declareConst,
  declareTypeOp,
  defineConst,
  defineTypeOp,
  mkVar,
  mkVarType,
  rightOf,
  type Term,
  type Thm,
  type Type,
  type TypeDefinition,
  type TypeOp,
} from "../../kernel/index.js";
import { NameSupply, spellSymbol, swapTypeVariable, unspell } from "./names.js";
import { STANDARD_CONSTANTS, STANDARD_DEFINITIONS, STANDARD_TYPE_OPS } from "./standard.js";

function remembered<V>(table: Map<string, V>, key: string, make: () => V): V {
  if (!table.has(key)) table.set(key, make());
  return table.get(key) as V;
}

/** No other symbol gets the name of a standard one, be it OpenTheory's or Holt's, and so none prints like one. */
const namesBesides = (standard: ReadonlyMap<string, Constant | TypeOp>): NameSupply =>
  new NameSupply([...standard].flatMap(([name, symbol]) => [name, symbol.name]));

/** The standard thing with exactly this spelling: `Data\.Bool\.T` is some other name. */
function standardFor<T>(table: ReadonlyMap<string, T>, spelling: string): T | undefined {
  const name = unspell(spelling);
  return spellSymbol(name) === spelling ? table.get(name) : undefined;
}

/**
 * What the names in one article stand for.
 *
 * An external constant is a parameter of the article, which holds whatever is put in its place. So one with a
 * standard name is read as Holt's own, and so is one that the article gives the standard name and definition.
 * But what is distinct in the article must stay distinct: each of Holt's constants goes to the first that asks.
 */
export class Symbols {
  readonly #constantNames = namesBesides(STANDARD_CONSTANTS);
  readonly #typeOpNames = namesBesides(STANDARD_TYPE_OPS);
  readonly #variableNames = new NameSupply();
  readonly #variableNameOf = new Map<string, string>();
  readonly #typeVariables = new Map<string, Type>();
  readonly #externalConstants = new Map<string, Constant>();
  readonly #externalTypeOps = new Map<string, TypeOp>();
  readonly #claimed = new Set<Constant>();

  variable(spelling: string, type: Type): Term {
    return mkVar(this.#variableName(spelling), type);
  }

  typeVariable(spelling: string): Type {
    return remembered(this.#typeVariables, spelling, () => mkVarType(swapTypeVariable(this.#variableName(spelling))));
  }

  /** An article does not give the type of an external constant, so it may be used at any. */
  externalConstant(spelling: string): Constant {
    return remembered(this.#externalConstants, spelling, () => {
      const standard = standardFor(STANDARD_CONSTANTS, spelling);
      if (standard && this.#claim(standard)) return standard;
      return declareConst(this.#constantName(spelling), mkVarType("*"));
    });
  }

  externalTypeOp(spelling: string, arity: number): TypeOp {
    return remembered(
      this.#externalTypeOps,
      `${arity} ${spelling}`,
      () => standardFor(STANDARD_TYPE_OPS, spelling) ?? declareTypeOp(this.#typeOpName(spelling), arity),
    );
  }

  defineConstant(spelling: string, t: Term): ConstDefinition {
    const standard = standardFor(STANDARD_DEFINITIONS, spelling);
    if (standard && aconv(t, rightOf(concl(standard.theorem))) && this.#claim(standard.constant)) return standard;
    return defineConst(this.#constantName(spelling), t);
  }

  defineType([type, abs, rep]: readonly string[], parameters: readonly string[], witness: Thm): TypeDefinition {
    return defineTypeOp(
      { type: this.#typeOpName(type), abs: this.#constantName(abs), rep: this.#constantName(rep) },
      parameters.map((spelling) => this.typeVariable(spelling)),
      witness,
    );
  }

  #claim(constant: Constant): boolean {
    const isFree = !this.#claimed.has(constant);
    this.#claimed.add(constant);
    return isFree;
  }

  #constantName(spelling: string): string {
    return this.#constantNames.take(unspell(spelling));
  }

  #typeOpName(spelling: string): string {
    return this.#typeOpNames.take(unspell(spelling));
  }

  /** Two spellings, such as `a.b` and `a\.b`, can stand for the same text and yet are different names. */
  #variableName(spelling: string): string {
    return remembered(this.#variableNameOf, spelling, () => this.#variableNames.take(unspell(spelling)));
  }
}
