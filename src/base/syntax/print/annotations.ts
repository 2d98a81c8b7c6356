import {
  constantOf,
  funOp,
  headOf,
  isPolymorphic,
  nameOf,
  type Term,
  type Type,
  typeArgs,
  typeVars,
} from "../../../kernel/index.js";
import { Environment } from "../../support/environment.js";
import { stripComb } from "../../terms/terms.js";
import type { Bound } from "./forms.js";
import { effect, type Piece } from "./pieces.js";

/** Follows what the parser will know at each point of a printed term, to say which variables need a type. */
export class KnownVariables {
  readonly #variables = new Environment<Term>();

  /** Notes an occurrence that is not hidden, and says whether it is the first. */
  meet(v: Term): boolean {
    if (this.#variables.get(nameOf(v))) return false;
    this.#variables.declare(nameOf(v), v);
    return true;
  }

  /** Whether the name of a variable means another variable here. */
  hides(v: Term): boolean {
    return (this.#variables.get(nameOf(v)) ?? v) !== v;
  }

  /** The pieces of `body`, in the scope of these variables. */
  binding(bound: readonly Bound[], body: Piece): Piece {
    return () => [body, effect(this.#variables.bind(bound.flatMap(variablesIn), nameOf))];
  }
}

export const isPair = (bound: Bound): bound is readonly [Bound, Bound] => Array.isArray(bound);

export const variablesIn = (bound: Bound): Term[] => (isPair(bound) ? bound.flatMap(variablesIn) : [bound]);

/** Whether a term is a constant, perhaps with arguments, whose types do not fix that of the whole. */
export function leavesTypeOpen(t: Term): boolean {
  const [head, args] = stripComb(t);
  let type = constantOf(head)?.type;
  if (!type || !isPolymorphic(type)) return false;
  const fixed = new Set<Type>();
  for (let i = 0; i < args.length && headOf(type) === funOp; i++) {
    for (const v of typeVars(typeArgs(type)[0])) fixed.add(v);
    type = typeArgs(type)[1];
  }
  return typeVars(type).some((v) => !fixed.has(v));
}
