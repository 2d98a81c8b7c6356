// Substitution and matching in types and terms. HOL88 writes each pair with the replacement first.

import { match } from "../../../base/terms/match.js";
import { isAbs, isComb, isVar, primed } from "../../../base/terms/terms.js";
import {
  type Constant,
  constantOf,
  failure,
  headOf,
  instantiate,
  leftOf,
  mkAbs,
  mkComb,
  mkConst,
  mkType,
  mkVar,
  nameOf,
  type Pairs,
  partsOf,
  postOrder,
  rightOf,
  type Term,
  type Type,
  typeArgs,
  typeOf,
} from "../../../kernel/index.js";
import { subst } from "../../../rules/conv/index.js";
import { bind } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";
import { checkedVariables } from "./variables.js";

export type Replacements<T> = readonly (readonly [replacement: T, old: T])[];

/** Turns HOL88's pairs into the library's, or back. */
export const swapped = <A, B>(pairs: readonly (readonly [A, B])[]): [B, A][] => pairs.map(([a, b]) => [b, a]);

function substitute(replacements: Replacements<Term>, t: Term): Term {
  const pairs = swapped(replacements);
  return pairs.every(([old]) => isVar(old)) ? instantiate([], pairs, t) : subst(pairs, t);
}

function substituteAt(places: readonly number[][], replacements: Replacements<Term>, t: Term): Term {
  if (places.length !== replacements.length) {
    throw failure("subst_occs")`expected one list of occurrences for each replacement`;
  }
  return subst(
    replacements.map(([replacement, old], i) => [old, replacement, places[i]]),
    t,
  );
}

/** A function that replaces types in a type. What is replaced need not be a variable. */
function typeReplacer(replacements: Replacements<Type>): (type: Type) => Type {
  const images = new Map(swapped(replacements).reverse());
  const imageOf = (type: Type): Type => images.get(type) ?? type;
  return (type) => {
    for (const part of postOrder(type, (u) => (images.has(u) ? [] : typeArgs(u)))) {
      const op = headOf(part);
      if (typeof op !== "string" && !images.has(part)) images.set(part, mkType(op, typeArgs(part).map(imageOf)));
    }
    return imageOf(type);
  };
}

/** Each variable whose type changes takes a name that neither `avoid` nor another such variable has. */
function replaceTypes(avoid: readonly Term[], replacements: Replacements<Type>, t: Term): Term {
  if (replacements.length === 0) return t;
  const replace = typeReplacer(replacements);
  const used = new Set(checkedVariables(avoid, "inst").map(nameOf));
  const images = new Map<Term, Term>();
  const imageOf = (u: Term): Term => images.get(u) ?? u;
  const retyped = (u: Term): Term => {
    if (isComb(u)) return mkComb(imageOf(leftOf(u)), imageOf(rightOf(u)));
    if (isAbs(u)) return mkAbs(imageOf(leftOf(u)), imageOf(rightOf(u)));
    const type = replace(typeOf(u));
    if (type === typeOf(u)) return u;
    if (!isVar(u)) return mkConst(constantOf(u) as Constant, type);
    const name = primed(nameOf(u), (candidate) => used.has(candidate));
    used.add(name);
    return mkVar(name, type);
  };
  for (const part of postOrder(t, partsOf)) images.set(part, retyped(part));
  return imageOf(t);
}

/** HOL88 lists the last pair found first, and leaves out those that change nothing. */
const asReplacements = <T>(pairs: Pairs<T>): Replacements<T> =>
  swapped(pairs.filter(([v, image]) => v !== image)).reverse();

export function matching(pattern: Term, t: Term): [Replacements<Term>, Replacements<Type>] {
  const found = match(pattern, t);
  if (found) return [asReplacements(found.terms), asReplacements(found.types)];
  throw failure("match")`${t} is no instance of ${pattern}`;
}

export const SUBSTITUTION: readonly Binding[] = [
  bind(
    "subst",
    "(term # term) list -> term -> term",
    "Puts the first term of each pair for every free occurrence of the second.",
    substitute,
    { fails: "SUBST" },
  ),
  bind(
    "subst_occs",
    "int list list -> (term # term) list -> term -> term",
    "As subst, at the numbered occurrences of each term.",
    substituteAt,
    { fails: "SUBST" },
  ),
  bind(
    "inst_type",
    "(type # type) list -> type -> type",
    "Puts the first type of each pair for the second, in a type.",
    (replacements, type) => typeReplacer(replacements)(type),
  ),
  bind(
    "inst",
    "term list -> (type # type) list -> term -> term",
    "Replaces types in a term. A variable that changes is renamed apart from those listed.",
    replaceTypes,
    { fails: "INST" },
  ),
  bind(
    "match",
    "term -> term -> (term # term) list # (type # type) list",
    "The terms and types to put in a pattern to make it the second term.",
    matching,
    { fails: "MATCH" },
  ),
];
