import {
  Constant,
  type ConstDefinition,
  concl,
  constantOf,
  isEq,
  isVarType,
  leftOf,
  rightOf,
  type Term,
  Thm,
  type Type,
  type TypeDefinition,
  TypeOp,
} from "../../../kernel/index.js";
import { kindOfValue } from "../../control/arguments.js";
import { isAbs, isComb, lhs, stripComb } from "../../terms/terms.js";

/** How a constant is written, if not before its arguments. */
export type Fixity = "infix" | "binder";

/** The names that a theory brings to a scope. Each is a function, so nothing is defined until it is mentioned. */
export interface Vocabulary {
  readonly includes?: readonly Theory[];
  readonly constants?: Readonly<Record<string, () => Constant>>;
  /** A name that gives a type, and not an operator, is an abbreviation. */
  readonly types?: Readonly<Record<string, () => TypeOp | Type>>;
  readonly infixes?: readonly string[];
  readonly binders?: readonly string[];
  /** The constant whose name is these digits. */
  readonly numeral?: (digits: string) => Constant;
}

/** A symbol, so that the string keys of a theory are all theorems. */
export const VOCABULARY: unique symbol = Symbol("vocabulary");

/** Something that `createScope` takes names from, such as `arithmetic` in `holt/theories`. */
export interface Theory {
  readonly [VOCABULARY]: Vocabulary;
}

/** A constant, or its definition. A theorem stands for the `c` of `|- !x y. c x y = ...`. */
export type ConstantSource = Constant | ConstDefinition | Thm;

/** What a scope can be made from. */
export type Source = Theory | ConstantSource | TypeOp | TypeDefinition;

/** The library's own theories, which say how a constant is printed where no scope names it. */
export const standardTheories: Theory[] = [];

/** The same for a user's constants. */
export const declaredFixity = new WeakMap<Constant, Fixity>();

/** The names of the constants that have been made ready for scopes. They serve only hints. */
export const offeredNames = new Set<string>();

/** A theory of the library. */
export function standardTheory(vocabulary: Vocabulary): Theory {
  const theory = { [VOCABULARY]: vocabulary };
  standardTheories.push(theory);
  return theory;
}

/** For `createScope`: the constant is written between its two arguments, and groups to the right. */
export const infix = (source: ConstantSource): Theory => withFixity(source, "infix");

/** For `createScope`: the constant `B` is written `B x. body`, which means `B (\x. body)`. */
export const binder = (source: ConstantSource): Theory => withFixity(source, "binder");

function withFixity(source: ConstantSource, fixity: Fixity): Theory {
  const constant = constantIn(source);
  declaredFixity.set(constant, fixity);
  const names = [constant.name];
  return {
    [VOCABULARY]: {
      ...naming([constant]),
      ...(fixity === "infix" ? { infixes: names } : { binders: names }),
    },
  };
}

/** For `createScope`: another name for a type. */
export function typeAbbreviation(name: string, type: Type): Theory {
  isVarType(type); // throws unless it is a type
  return { [VOCABULARY]: { types: { [name]: () => type } } };
}

/** The names that a source brings. */
export function vocabularyOf(source: Source): Vocabulary {
  if (typeof source !== "object" || source === null) throw notASource(source);
  if (VOCABULARY in source) return source[VOCABULARY];
  if (source instanceof TypeOp) return naming([], [source]);
  if ("op" in source) return naming([source.abs, source.rep], [source.op]);
  return naming([constantIn(source)]);
}

export function naming(constants: readonly Constant[], types: readonly TypeOp[] = []): Vocabulary {
  const byName = <T extends Constant | TypeOp>(things: readonly T[]): Record<string, () => T> =>
    Object.fromEntries(things.map((thing) => [thing.name, () => thing]));
  for (const { name } of constants) offeredNames.add(name);
  return { constants: byName(constants), types: byName(types) };
}

function constantIn(source: ConstantSource): Constant {
  if (source instanceof Constant) return source;
  const constant = source instanceof Thm ? definedBy(concl(source)) : source?.constant;
  if (constant instanceof Constant) return constant;
  throw notASource(source);
}

/** The connectives are defined in a later layer, so `!` and `/\` are known here by their names. */
function definedBy(statement: Term): Constant | undefined {
  for (let t = statement; ; ) {
    const [head, args] = stripComb(t);
    const name = constantOf(head)?.name;
    if (name === "!" && isComb(t) && isAbs(rightOf(t))) t = rightOf(rightOf(t));
    else if (name === "/\\" && args.length === 2) t = rightOf(leftOf(t));
    else return isEq(t) ? constantOf(stripComb(lhs(t))[0]) : undefined;
  }
}

const notASource = (source: unknown): TypeError =>
  new TypeError(`a scope is made from theories, definitions and constants, and got ${kindOfValue(source)}`);
