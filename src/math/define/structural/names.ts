import { namedApart } from "../../../base/terms/variables.js";
import { headOf, instantiate, mkVar, postOrder, type Term, type Type, typeArgs } from "../../../kernel/index.js";

// HOL88's names for the variables of generated theorems. Proof scripts depend on them.

/** The built-in constants whose names are as short as a generated variable's. */
const SHORT_CONSTANTS = ["o", "F", "I", "K", "S", "T"];

/** The first letter of a type's name, or `x` for a type variable. */
export function initialOf(type: Type): string {
  const head = headOf(type);
  return typeof head === "string" ? "x" : (head.name.match(/[^_\d']/u)?.[0] ?? "x");
}

/** A name for the type that can be part of another: `rose_list` for `'a rose list`. */
export const nameOfType = (type: Type): string =>
  postOrder(type, typeArgs)
    .map(headOf)
    .flatMap((head) => (typeof head === "string" ? [] : [head.name]))
    .join("_");

/** The names, with those that occur more than once numbered from `first`. */
export function numbered(names: readonly string[], first = 0): string[] {
  const counts = new Map<string, number>();
  return names.map((name) => {
    if (names.indexOf(name) === names.lastIndexOf(name)) return name;
    const count = counts.get(name) ?? first;
    counts.set(name, count + 1);
    return `${name}${count}`;
  });
}

/** Variables of these types that share a name, and are numbered from 1 if there are several. */
export const siblings = (name: string, types: readonly Type[]): Term[] =>
  types.map((type, i) => mkVar(types.length > 1 ? `${name}${i + 1}` : name, type));

/** The variables, named apart from each other, from `others`, and from the short constants. */
export const generatedApart = (others: readonly Term[], variables: readonly Term[]): Term[] =>
  namedApart(others, variables, (name) => SHORT_CONSTANTS.includes(name));

/** `t`, with each of the `values` in place of its variable. */
export function replacing(variables: readonly Term[], values: readonly Term[], t: Term): Term {
  const pairs = variables.map((v, i) => [v, values[i]] as const);
  return instantiate([], pairs, t);
}
