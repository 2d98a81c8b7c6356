import {
  binder,
  type Fixity,
  infix,
  naming,
  type Theory,
  VOCABULARY,
  type Vocabulary,
} from "../../base/syntax/names/vocabulary.js";
import {
  type Constant,
  failure,
  funOp,
  headOf,
  nameOf,
  ProofFailure,
  type Term,
  type Thm,
  type Type,
  type TypeOp,
  typeArgs,
  typeOf,
} from "../../kernel/index.js";

/** The name of a constant that is to be defined, alone or with its fixity. */
export type NewConstant = string | readonly [name: string, fixity?: Fixity];

export const nameAndFixity = (c: NewConstant): readonly [name: string, fixity?: Fixity] =>
  typeof c === "string" ? [c] : c;

/** What a definition principle makes. `scope.extend(definition)` is a scope that knows its names. */
export interface Definition extends Theory {
  readonly theorem: Thm;
  readonly constants: readonly Constant[];
  readonly types: readonly TypeOp[];
}

/** The names that a definition brings. */
export interface Defined {
  readonly constants?: readonly (readonly [Constant, Fixity?])[];
  readonly types?: readonly TypeOp[];
  /** Names for what is defined only when it is first mentioned. */
  readonly others?: Vocabulary;
}

function namesOf({ constants = [], types = [], others = {} }: Defined): Omit<Definition, "theorem"> {
  const defined = constants.map(([constant]) => constant);
  const includes = constants.flatMap(([c, fixity]) => (fixity ? [{ infix, binder }[fixity](c)] : []));
  const names = [others, naming(defined, types)].map((vocabulary) => ({ [VOCABULARY]: vocabulary }));
  return { constants: defined, types, [VOCABULARY]: { includes: [...names, ...includes] } };
}

export const mkDefinition = (theorem: Thm, defined: Defined): Definition =>
  Object.freeze({ theorem, ...namesOf(defined) });

/** A definition that calls one of these functions whenever the property of that name is read. */
export function mkLazyDefinition<Theorems extends { readonly theorem: Thm }>(
  theorems: { readonly [Name in keyof Theorems]: () => Theorems[Name] },
  defined: Defined,
): Definition & Theorems {
  const definition = namesOf(defined);
  for (const [name, get] of Object.entries(theorems))
    Object.defineProperty(definition, name, { get, enumerable: true });
  return Object.freeze(definition) as Definition & Theorems;
}

/** A template tag for a failure of the principle `rule`, whose token is HOL88's message for it. */
export function refusal(rule: string, token: string): ReturnType<typeof failure> {
  return (...explanation) => new ProofFailure(() => failure(rule)(...explanation).message, token);
}

const isFunction = (type: Type): boolean => headOf(type) === funOp;

/** An infix takes two arguments, and a binder takes a function. */
export function checkFixity(v: Term, fixity: Fixity | undefined, rule = "checkFixity"): void {
  if (fixity === undefined) return;
  if (fixity !== "infix" && fixity !== "binder") {
    throw new TypeError(`${rule}: a fixity is "infix" or "binder", and not ${String(fixity)}`);
  }
  const type = typeOf(v);
  if (isFunction(type) && isFunction(typeArgs(type)[fixity === "infix" ? 1 : 0])) return;
  const needed = fixity === "infix" ? "an infix takes two arguments" : "a binder takes a function";
  throw refusal(rule, `${nameOf(v)} doesn't have ${fixity} type`)`${needed}, but ${v} has the type ${type}`;
}
