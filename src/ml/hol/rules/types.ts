// Making types and taking them apart.

import type { Namespace } from "../../../base/syntax/names/namespace.js";
import { destType, destVarType, isFunType } from "../../../base/terms/types.js";
import {
  boolType,
  failure,
  isVarType,
  mkType,
  mkVarType,
  partsOf,
  postOrder,
  type Term,
  type Type,
  TypeOp,
  typeArgs,
  typeOf,
  typeVars,
  typeVarsIn,
} from "../../../kernel/index.js";
import { bind, bindLazy } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";

function typeNamed(names: Namespace, name: string, args: readonly Type[]): Type {
  const op = names.type(name);
  if (op instanceof TypeOp) return mkType(op, args);
  throw failure("mk_type")`no type operator is named ${name}`;
}

function typeVariable(name: string): Type {
  if (name.startsWith("*")) return mkVarType(name);
  throw failure("mk_vartype")`the name of a type variable starts with *, and ${name} does not`;
}

function nameAndArguments(type: Type): [name: string, args: readonly Type[]] {
  const [op, args] = destType(type, "dest_type");
  return [op.name, args];
}

/** Whether a type is that of functions whose domain (0) or range (1) is a function type too. */
const hasFunctionAt = (position: 0 | 1) => (type: Type) => isFunType(type) && isFunType(typeArgs(type)[position]);

const isPartOf = (part: Type, type: Type): boolean => postOrder(type, typeArgs).includes(part);

function occursIn(part: Type, t: Term): boolean {
  const leaves = postOrder(t, partsOf).filter((u) => partsOf(u).length === 0);
  return [...new Set(leaves.map(typeOf))].some((type) => isPartOf(part, type));
}

export const TYPES: readonly Binding[] = [
  bind("bool_ty", "type", "The type of truth values.", boolType),
  bindLazy(
    "mk_type",
    "string # type list -> type",
    "Applies the type operator of this name to its arguments.",
    (session) => (name, args) => typeNamed(session.names, name, args),
  ),
  bind("dest_type", "type -> string # type list", "The operator's name and the arguments of a type.", nameAndArguments),
  bind("mk_vartype", "string -> type", "The type variable with this name, which starts with *.", typeVariable),
  bind("dest_vartype", "type -> string", "The name of a type variable.", destVarType, { when: isVarType }),
  bind("is_vartype", "type -> bool", "Whether a type is a type variable.", isVarType),
  bind("type_of", "term -> type", "The type of a term.", typeOf),
  bind("is_binder_type", "type -> bool", "Whether a binder can have this type.", hasFunctionAt(0)),
  bind("is_infix_type", "type -> bool", "Whether an infix can have this type.", hasFunctionAt(1)),
  bind("type_in_type", "type -> type -> bool", "Whether the first type is a part of the second.", isPartOf),
  bind("type_in", "type -> term -> bool", "Whether a type is a part of any type in a term.", occursIn),
  bind("type_tyvars", "type -> type list", "The type variables of a type.", typeVars),
  bind("tyvars", "term -> type list", "The type variables anywhere in a term.", typeVarsIn),
  bind("tyvarsl", "term list -> type list", "The type variables anywhere in some terms.", (terms) => [
    ...new Set(terms.flatMap(typeVarsIn)),
  ]),
];
