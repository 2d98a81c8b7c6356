// Finding variables, and naming new ones.
import {
  failure,
  frees,
  mkVar,
  nameOf,
  partsOf,
  postOrder,
  SMALL,
  sizeOf,
  type Term,
  type Type,
  typeOf,
  varFreeIn,
} from "../../kernel/index.js";
import { isVar, primed } from "./terms.js";

/** The variables of a term, bound or free, in the order in which they first occur. */
export const vars = (t: Term): Term[] => postOrder(t, partsOf).filter(isVar);

/** The variables that are free in any of some terms. */
export const freesOfAll = (terms: readonly Term[]): Term[] => [...new Set(terms.flatMap(frees))];

/** For each large part of a term that has been looked through, all the variables of that term, by name. */
const directories = new WeakMap<Term, ReadonlyMap<string, readonly Term[]>>();

function directoryOf(t: Term): ReadonlyMap<string, readonly Term[]> {
  const known = directories.get(t);
  if (known) return known;
  const parts = postOrder(t, partsOf);
  const directory = new Map<string, Term[]>();
  for (const v of parts.filter(isVar)) directory.set(nameOf(v), [...(directory.get(nameOf(v)) ?? []), v]);
  for (const part of parts) if (sizeOf(part) > SMALL) directories.set(part, directory);
  return directory;
}

/** Whether a variable of this name is free in `t`. To ask it of each body in a nest of binders takes linear time. */
export function hasFreeName(t: Term, name: string): boolean {
  if (sizeOf(t) <= SMALL) return frees(t).some((v) => nameOf(v) === name);
  return (directoryOf(t).get(name) ?? []).some((v) => varFreeIn(v, t));
}

/** Whether a new variable must not have a name, as when a constant has it. */
export type IsReserved = (name: string) => boolean;

/**
 * The `variables`, primed until their names differ from each other's and from those of `others`.
 * Unlike `variant`, this goes by name alone, whatever the types, so a quotation can name each result.
 */
export function namedApart(others: readonly Term[], variables: readonly Term[], isReserved?: IsReserved): Term[] {
  const taken = new Set(others.map(nameOf));
  return variables.map((v) => {
    const name = primed(nameOf(v), (candidate) => taken.has(candidate) || (isReserved?.(candidate) ?? false));
    taken.add(name);
    return mkVar(name, typeOf(v));
  });
}

/** `v`, primed until nothing that is free in `terms` has its name. */
export const freshFor = (terms: readonly Term[], v: Term, isReserved?: IsReserved): Term =>
  namedApart(freesOfAll(terms), [v], isReserved)[0];

/** Fails unless `v` is a variable of this type that is not free in `t`. */
export function checkNewVariable(v: Term, type: Type, t: Term, rule: string): void {
  if (!isVar(v)) throw failure(rule)`expected a variable, and got ${v}`;
  if (typeOf(v) !== type) throw failure(rule)`expected a variable of type ${type}, and ${v} has type ${typeOf(v)}`;
  if (varFreeIn(v, t)) throw failure(rule)`${v} must not be free in ${t}`;
}
