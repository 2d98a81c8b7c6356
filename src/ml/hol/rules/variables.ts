// Finding a term's variables, and making new ones.

import type { Namespace } from "../../../base/syntax/names/namespace.js";
import { genvar, isConst, isVar, primed } from "../../../base/terms/terms.js";
import { failure, frees, mkVar, nameOf, partsOf, postOrder, type Term, typeOf } from "../../../kernel/index.js";
import { bind, bindLazy } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";

/** The variables of a term, bound or free, in the order in which they first occur. */
export const vars = (t: Term): Term[] => postOrder(t, partsOf).filter(isVar);

export const freesOfAll = (terms: readonly Term[]): Term[] => [...new Set(terms.flatMap(frees))];

export function namesOf(variables: readonly Term[], rule: string): Set<string> {
  const misfit = variables.find((v) => !isVar(v));
  if (misfit) throw failure(rule)`expected variables to avoid, and got ${misfit}`;
  return new Set(variables.map(nameOf));
}

/** HOL88's `variant` goes by name alone, whatever the types. Given `names`, it avoids their constants too. */
export function namedApart(avoid: readonly Term[], v: Term, names?: Namespace): Term {
  if (!isVar(v) && !isConst(v)) throw failure("variant")`expected a variable, and got ${v}`;
  const used = namesOf(avoid, "variant");
  const isTaken = (name: string): boolean => used.has(name) || (names?.readsAsConstant(name) ?? false);
  return mkVar(primed(nameOf(v), isTaken), typeOf(v));
}

function sharingAName(t: Term): Term[] {
  const variables = vars(t);
  const firstNamed = new Map(variables.toReversed().map((v) => [nameOf(v), v]));
  return variables.filter((v) => firstNamed.get(nameOf(v)) !== v);
}

export const VARIABLES: readonly Binding[] = [
  bind("frees", "term -> term list", "The free variables of a term, as they first occur.", frees),
  bind("freesl", "term list -> term list", "The variables that are free in any of some terms.", freesOfAll),
  bind("vars", "term -> term list", "The variables of a term, bound or free.", vars),
  bind("varsl", "term list -> term list", "The variables of some terms, bound or free.", (terms) => [
    ...new Set(terms.flatMap(vars)),
  ]),
  bind(
    "inst_rename_list",
    "term -> term list",
    "The variables of a term that have the name of an earlier one, and another type.",
    sharingAName,
  ),
  bind("genvar", "type -> term", "A variable of this type with a name that is new.", genvar),
  bindLazy(
    "variant",
    "term list -> term -> term",
    "Primes a variable until its name is that of no constant, and of no variable in the list.",
    (session) => (avoid, v) => namedApart(avoid, v, session.names),
    { fails: "VARIANT" },
  ),
  bindLazy(
    "mk_primed_var",
    "string # type -> term",
    "Makes a variable, primed until its name is not a constant's.",
    (session) => (name, type) => namedApart([], mkVar(name, type), session.names),
  ),
];
