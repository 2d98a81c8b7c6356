import {
  headOf,
  instantiate,
  mkVar,
  nameOf,
  postOrder,
  type Term,
  type Type,
  typeArgs,
  typeOf,
} from "../../../kernel/index.js";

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

/** The variables, primed until their names differ from each other's and from those of `others`. */
export function namedApart(others: readonly Term[], variables: readonly Term[]): Term[] {
  const taken = new Set([...SHORT_CONSTANTS, ...others.map((v) => nameOf(v))]);
  return variables.map((v) => {
    let name = nameOf(v);
    while (taken.has(name)) name += "'";
    taken.add(name);
    return mkVar(name, typeOf(v));
  });
}

/** `t`, with each of the `values` in place of its variable. */
export function replacing(variables: readonly Term[], values: readonly Term[], t: Term): Term {
  const pairs = variables.map((v, i) => [v, values[i]] as const);
  return instantiate([], pairs, t);
}
