// Finding a term's variables, and making new ones.

import type { Namespace } from "../../../base/syntax/names/namespace.js";
import { genvar, isConst, isVar } from "../../../base/terms/terms.js";
import { freesOfAll, type IsReserved, namedApart, vars } from "../../../base/terms/variables.js";
import { failure, frees, mkVar, nameOf, type Term } from "../../../kernel/index.js";
import { bind, bindLazy } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";

/** The variables themselves, after a check that they are. */
export function checkedVariables(variables: readonly Term[], rule: string): readonly Term[] {
  const misfit = variables.find((v) => !isVar(v));
  if (misfit) throw failure(rule)`expected variables to avoid, and got ${misfit}`;
  return variables;
}

/** HOL88 gives no new variable the name of a constant. */
export const constantsIn =
  (names: Namespace): IsReserved =>
  (name) =>
    names.readsAsConstant(name);

/** HOL88's `variant`, which also makes a variable of a constant. */
export function variantIn(names: Namespace, avoid: readonly Term[], v: Term): Term {
  if (!isVar(v) && !isConst(v)) throw failure("variant")`expected a variable, and got ${v}`;
  return namedApart(checkedVariables(avoid, "variant"), [v], constantsIn(names))[0];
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
    (session) => (avoid, v) => variantIn(session.names, avoid, v),
    { fails: "VARIANT" },
  ),
  bindLazy(
    "mk_primed_var",
    "string # type -> term",
    "Makes a variable, primed until its name is not a constant's.",
    (session) => (name, type) => variantIn(session.names, [], mkVar(name, type)),
  ),
];
