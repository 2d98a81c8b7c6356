import {
  CONST,
  Constant,
  type ConstDefinition,
  concl,
  constantOf,
  definitionOf,
  headOf,
  hyp,
  kindOf,
  LAMBDA,
  leftOf,
  nameOf,
  type Pairs,
  proofOf,
  rightOf,
  Term,
  Thm,
  Type,
  type TypeDefinition,
  TypeOp,
  typeArgs,
  typeOf,
  VAR,
} from "../../kernel/index.js";
import { UnrecordedProof } from "./error.js";
import { NameSupply, spellSymbol, spellVariable, swapTypeVariable } from "./names.js";
import { Variable } from "./objects.js";
import { STANDARD_CONSTANTS, STANDARD_TYPE_OPS } from "./standard.js";

type Definition = ConstDefinition | TypeDefinition;

/** Something of the kernel's that an article makes. */
export type Entity = Thm | Term | Variable | Type | Constant | TypeOp | Definition;

/**
 * Lines of an article, and what must be on the stack before them. In their place, a number picks one of the
 * objects that a definition pushes.
 */
export type Step = readonly [line: string | number, ...args: Part[]];

export type Part = Entity | Step;

/** The lines that make a list of the objects on top of the stack. As one step, they cost far less than one each. */
const gathering = (count: number): string => `nil${"\ncons".repeat(count)}`;
const SHORT_LISTS = Array.from({ length: 8 }, (_, count) => gathering(count));
const listing = (count: number): string => SHORT_LISTS[count] ?? gathering(count);

/** The step that makes a list. */
export const list = (items: readonly Part[]): Step => [listing(items.length), ...items];
const pair = (first: Part, second: Part): Step => [SHORT_LISTS[2], first, second];
/** The step that makes a name. */
export const name = (spelling: string): Step => [`"${spelling}"`];
const typeVariableName = (v: Type): Step => name(spellVariable(swapTypeVariable(headOf(v) as string)));

/** The arguments with which `axiom` and `thm` state a theorem. */
export const statementOf = (th: Thm): Part[] => [list(hyp(th)), concl(th)];

/** The step that picks `entity` from the definition of `symbol`, if that has one. */
function defined(entity: Entity, symbol: Constant | TypeOp): Step | undefined {
  const definition = definitionOf(symbol);
  if (!definition) return undefined;
  const pushed: Entity[] =
    "theorem" in definition
      ? [definition.constant, definition.theorem]
      : [definition.op, definition.abs, definition.rep, definition.absRep, definition.repAbs];
  return [pushed.indexOf(entity), definition];
}

/** Up to this many, pairs are compared with each other, which costs less than making a set. */
const FEW_PAIRS = 16;

/** Readers disagree about a variable that has two pairs, so only the first, which counted, is written. */
function substitution<T extends Type | Term>(pairs: Pairs<T>, target: (v: T) => Part): Step {
  const firsts =
    pairs.length > FEW_PAIRS ? new Map(pairs.map((each, i) => [each[0], i] as const).reverse()) : undefined;
  const step: [string, ...Part[]] = [""];
  for (let i = 0; i < pairs.length; i++) {
    const v = pairs[i][0];
    const first = firsts?.get(v) ?? pairs.findIndex((other) => other[0] === v);
    if (first === i) step.push(pair(target(v), pairs[i][1]));
  }
  step[0] = listing(step.length - 1);
  return step;
}

function typeRecipe(type: Type): Step {
  const head = headOf(type);
  return typeof head === "string" ? ["varType", typeVariableName(type)] : ["opType", head, list(typeArgs(type))];
}

/** Gives the standard symbols their standard names, and every other symbol a name that none else has. */
function namer<S extends Constant | TypeOp>(standard: ReadonlyMap<string, S>): (symbol: S) => string {
  const standardNames = new Map(Array.from(standard, ([text, symbol]) => [symbol, text]));
  const others = new NameSupply(standard.keys());
  return (symbol) => spellSymbol(standardNames.get(symbol) ?? others.take(symbol.name));
}

/** How one article makes each entity from others. */
export class Recipes {
  readonly #constantName = namer(STANDARD_CONSTANTS);
  readonly #typeOpName = namer(STANDARD_TYPE_OPS);
  readonly #variables = new Map<Term, Variable>();

  /** Ask once for each entity, since a symbol is named when it is asked for. */
  of(entity: Entity): Step {
    if (entity instanceof Term) return this.#term(entity);
    if (entity instanceof Thm) return this.#theorem(entity);
    if (entity instanceof Variable) return ["var", name(spellVariable(nameOf(entity.term))), typeOf(entity.term)];
    if (entity instanceof Type) return typeRecipe(entity);
    if (entity instanceof Constant) return defined(entity, entity) ?? ["const", name(this.spell(entity))];
    if (entity instanceof TypeOp) return defined(entity, entity) ?? ["typeOp", name(this.spell(entity))];
    return this.#definition(entity);
  }

  protected spell(symbol: Constant | TypeOp): string {
    return symbol instanceof Constant ? this.#constantName(symbol) : this.#typeOpName(symbol);
  }

  #term(t: Term): Step {
    switch (kindOf(t)) {
      case VAR:
        return ["varTerm", this.#variable(t)];
      case CONST:
        return ["constTerm", constantOf(t) as Constant, typeOf(t)];
      case LAMBDA:
        return ["absTerm", this.#variable(leftOf(t)), rightOf(t)];
      default:
        return ["appTerm", leftOf(t), rightOf(t)];
    }
  }

  #theorem(th: Thm): Step {
    const proof = proofOf(th);
    if (!proof) throw new UnrecordedProof(th);
    switch (proof[0]) {
      case "axiom":
        return ["axiom", ...statementOf(th)];
      case "absThm":
        return ["absThm", this.#variable(proof[1]), proof[2]];
      case "subst": {
        const terms = substitution(proof[2], (v) => this.#variable(v));
        return ["subst", pair(substitution(proof[1], typeVariableName), terms), proof[3]];
      }
      case "defineConst":
      case "defineTypeOp":
        return defined(th, proof[1]) as Step;
      default:
        return proof;
    }
  }

  #definition(definition: Definition): Step {
    if ("theorem" in definition) {
      return ["defineConst", name(this.spell(definition.constant)), rightOf(concl(definition.theorem))];
    }
    const { op, abs, rep, parameters, witness } = definition;
    const names = [op, abs, rep].map((symbol) => name(this.spell(symbol)));
    return ["defineTypeOp", ...names, list(parameters.map(typeVariableName)), witness];
  }

  #variable(v: Term): Variable {
    let variable = this.#variables.get(v);
    if (!variable) {
      variable = new Variable(v);
      this.#variables.set(v, variable);
    }
    return variable;
  }
}
