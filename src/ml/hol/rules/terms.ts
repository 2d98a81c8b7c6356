// Making the four kinds of term, taking them apart, and searching in them.
import { attempt } from "../../../base/control/attempt.js";
import type { Namespace } from "../../../base/syntax/names/namespace.js";
import {
  destAbs,
  destComb,
  isAbs,
  isComb,
  isConst,
  isVar,
  listMkAbs,
  listMkComb,
  rand,
  rator,
  stripAbs,
  stripComb,
} from "../../../base/terms/terms.js";
import {
  aconv,
  boolType,
  failure,
  leftOf,
  mkAbs,
  mkComb,
  mkConst,
  mkFunType,
  mkVar,
  nameOf,
  poll,
  rightOf,
  type Term,
  type Type,
  typeOf,
} from "../../../kernel/index.js";
import { findTerm, freeIn } from "../../../rules/conv/index.js";
import { alpha } from "../../../rules/logic/connectives.js";
import { bind, bindLazy } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";
import { failWith } from "../../runtime/failure.js";
import { demand } from "./tokens.js";

function constantNamed(names: Namespace, name: string, type: Type): Term {
  const constant = names.constant(name);
  demand(constant !== undefined, `mk_const: ${name} not a constant`);
  const instance = attempt(() => mkConst(constant, type));
  if (instance) return instance;
  const cause = failure("mk_const")`${type} is no instance of ${constant.type}`;
  throw failWith(`mk_const: wrong type for ${name} supplied`, cause);
}

function genericType(names: Namespace, name: string): Type {
  const constant = names.constant(name);
  if (constant) return constant.type;
  throw failure("get_const_type")`no constant is named ${name}`;
}

const nameAndType =
  (is: (t: Term) => boolean, what: string, token: string) =>
  (t: Term): [string, Type] => {
    if (is(t)) return [nameOf(t), typeOf(t)];
    throw failure(token)`expected ${what}, and got ${t}`;
  };

const destVar = nameAndType(isVar, "a variable", "dest_var");
const destConst = nameAndType(isConst, "a constant", "dest_const");

const isPredication = (t: Term): boolean => isComb(t) && isConst(leftOf(t));

function destPredication(t: Term): [predicate: string, argument: Term] {
  if (isPredication(t)) return [nameOf(leftOf(t)), rightOf(t)];
  throw failure("dest_pred")`expected a constant applied to one argument, and got ${t}`;
}

function firstSubterm(test: (t: Term) => boolean, t: Term): Term {
  const found = findTerm(test, t);
  if (found) return found;
  throw failure("find_term")`no part of ${t} passes the test`;
}

/** Each occurrence counts, and the last one met comes first. */
function allSubterms(test: (t: Term) => boolean, t: Term): Term[] {
  const found: Term[] = [];
  const pending = [t];
  for (let next = pending.pop(); next; next = pending.pop()) {
    poll();
    if (test(next)) found.push(next);
    if (isComb(next)) pending.push(rightOf(next), leftOf(next));
    else if (isAbs(next)) pending.push(rightOf(next));
  }
  return found.reverse();
}

export const TERMS: readonly Binding[] = [
  bind("mk_var", "string # type -> term", "The variable with this name and type.", mkVar),
  bind("dest_var", "term -> string # type", "The name and type of a variable.", destVar, { when: isVar }),
  bind("is_var", "term -> bool", "Whether a term is a variable.", isVar),
  bindLazy("arb_term", "term", 'The variable "arb:*".', () => mkVar("arb", alpha)),

  bindLazy(
    "mk_const",
    "string # type -> term",
    "The constant with this name, at an instance of its type.",
    (session) => (name, type) => constantNamed(session.names, name, type),
  ),
  bind("dest_const", "term -> string # type", "The name and type of a constant.", destConst, {
    when: isConst,
  }),
  bind("is_const", "term -> bool", "Whether a term is a constant.", isConst),
  bindLazy(
    "get_const_type",
    "string -> type",
    "The most general type of the constant with this name.",
    (session) => (name) => genericType(session.names, name),
  ),

  bind("mk_comb", "term # term -> term", "Applies a function to an argument.", mkComb),
  bind("dest_comb", "term -> term # term", "The f and x of f x.", destComb, { when: isComb }),
  bind("is_comb", "term -> bool", "Whether a term is an application.", isComb),
  bind("rator", "term -> term", "The f of f x.", rator, { when: isComb }),
  bind("rand", "term -> term", "The x of f x.", rand, { when: isComb }),
  bind("list_mk_comb", "term # term list -> term", "Applies a function to arguments in turn.", listMkComb),
  bind("strip_comb", "term -> term # term list", "The head and the arguments of f x1 ... xn.", stripComb),

  bind("mk_abs", "term # term -> term", "Makes \\x. t from x and t.", mkAbs),
  bind("dest_abs", "term -> term # term", "The x and t of \\x. t.", destAbs, { when: isAbs }),
  bind("is_abs", "term -> bool", "Whether a term is an abstraction.", isAbs),
  bind("bndvar", "term -> term", "The x of \\x. t.", (t) => destAbs(t, "bndvar")[0], { when: isAbs }),
  bind("body", "term -> term", "The t of \\x. t.", (t) => destAbs(t, "body")[1], { when: isAbs }),
  bind("list_mk_abs", "term list # term -> term", "Makes \\x1 ... xn. t.", listMkAbs),
  bind("strip_abs", "term -> term list # term", "The variables and the body of \\x1 ... xn. t.", stripAbs),

  bindLazy(
    "mk_pred",
    "string # term -> term",
    "Applies the predicate constant with this name to a term.",
    (session) => (name, t) => mkComb(constantNamed(session.names, name, mkFunType(typeOf(t), boolType)), t),
    { fails: "mk_pred " },
  ),
  bind("dest_pred", "term -> string # term", "The name of c, and t, in c t.", destPredication, {
    when: isPredication,
  }),
  bind("is_pred", "term -> bool", "Whether a term is a constant applied to one argument.", isPredication),

  bind("aconv", "term -> term -> bool", "Whether terms differ only in the names of bound variables.", aconv),
  bind("free_in", "term -> term -> bool", "Whether the first term occurs free in the second.", freeIn),
  bind("find_term", "(term -> bool) -> term -> term", "The first subterm that passes a test.", firstSubterm),
  bind("find_terms", "(term -> bool) -> term -> term list", "Every subterm that passes a test.", allSubterms),
];
