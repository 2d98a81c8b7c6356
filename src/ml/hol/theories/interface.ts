import { firstRepeat } from "../../../base/support/lists.js";
import { isSymbolic } from "../../../base/syntax/names/characters.js";
import type { Namespace } from "../../../base/syntax/names/namespace.js";
import type { Fixity } from "../../../base/syntax/names/vocabulary.js";
import type { Type } from "../../../kernel/index.js";
import { bindLazy } from "../../bindings/bind.js";
import type { Binding, SessionContext } from "../../bindings/binding.js";
import { failWith } from "../../runtime/failure.js";
import { inSession } from "./theories.js";

// A session's own changes to how terms are read and printed.

type Aliases = readonly (readonly [alias: string, constant: string])[];

function hide({ names }: SessionContext, name: string): void {
  if (!names.isConstant(name) || names.customs.hidden.has(name)) {
    throw failWith(`${name} not a constant that can be hidden`);
  }
  names.customs.hidden.add(name);
}

function unhide({ names }: SessionContext, name: string): void {
  if (!names.customs.hidden.delete(name)) throw failWith(`${name} is not a hidden constant`);
}

function removeStickyType({ names }: SessionContext, name: string): Type {
  const type = names.customs.stickyTypes.get(name);
  if (!type) throw failWith("remove_sticky_type", `${name} has no sticky type`);
  names.customs.stickyTypes.delete(name);
  return type;
}

/** Each constant must keep a spelling, and each spelling have one meaning. */
function checkAliases(names: Namespace, aliases: Aliases): void {
  const constants = aliases.map(([, constant]) => constant);
  const repeated = firstRepeat(aliases.map(([alias]) => alias)) ?? firstRepeat(constants);
  if (repeated !== undefined) throw failWith("interface map not single valued", `${repeated} is mapped twice`);
  for (const [alias, constant] of aliases) {
    if (!names.isConstant(constant)) throw failWith(`${constant} not a constant`);
    if (names.isConstant(alias) && !constants.includes(alias)) throw failWith(`${alias} would become hidden`);
  }
}

function setAliases({ names }: SessionContext, aliases: Aliases): Aliases {
  checkAliases(names, aliases);
  const old = [...names.customs.aliases];
  names.customs.aliases.clear();
  for (const [alias, constant] of aliases) {
    names.customs.aliases.set(alias, constant);
    if (isSymbolic(alias)) names.addSymbol(alias);
  }
  return old;
}

function declareFixity({ names }: SessionContext, name: string, fixity: Fixity): void {
  names.setFixity(name, fixity);
  if (isSymbolic(name)) names.addSymbol(name);
}

function checkConstant(names: Namespace, name: string): void {
  if (!names.isConstant(name)) throw failWith(`${name} is not a constant`);
}

function defineFiniteSets({ names, flags }: SessionContext, empty: string, insert: string): void {
  for (const name of [empty, insert]) checkConstant(names, name);
  names.customs.finiteSets = { empty, insert };
  flags.set("print_set", true);
}

function defineSetAbstraction({ names, flags }: SessionContext, name: string): void {
  checkConstant(names, name);
  names.customs.setAbstraction = name;
  flags.set("print_set", true);
}

export const INTERFACE: readonly Binding[] = [
  bindLazy(
    "hide_constant",
    "string -> void",
    "Makes quotations read a constant's name as a variable.",
    inSession(hide),
  ),
  bindLazy("unhide_constant", "string -> void", "Undoes hide_constant.", inSession(unhide)),
  bindLazy(
    "is_hidden",
    "string -> bool",
    "Whether a constant is hidden.",
    ({ names }) =>
      (name) =>
        names.customs.hidden.has(name),
  ),
  bindLazy(
    "infix_variable",
    "string -> void",
    "Makes variables of this name infixes.",
    (session) => (name) => declareFixity(session, name, "infix"),
  ),
  bindLazy("parse_as_binder", "string -> string", "Makes this name a binder.", (session) => (name) => {
    declareFixity(session, name, "binder");
    return name;
  }),
  bindLazy(
    "associate_restriction",
    "string # string -> void",
    "Names the constant that a binder stands for when its variable is restricted by ::.",
    ({ names }) =>
      (binder, constant) => {
        names.customs.restrictions.set(binder, constant);
      },
  ),
  bindLazy(
    "set_sticky_type",
    "string # type -> void",
    "Gives a type to the variables of this name whose types are left open.",
    ({ names }) =>
      (name, type) => {
        names.customs.stickyTypes.set(name, type);
      },
  ),
  bindLazy(
    "remove_sticky_type",
    "string -> type",
    "Undoes set_sticky_type, and gives the type.",
    inSession(removeStickyType),
  ),
  bindLazy(
    "sticky_list",
    "void -> (string # type) list",
    "The names that have sticky types.",
    ({ names }) =>
      () =>
        [...names.customs.stickyTypes].reverse(),
  ),
  bindLazy(
    "define_finite_set_syntax",
    "string # string -> void",
    "Makes {a, b} stand for an empty set and an insertion, with these names.",
    inSession(defineFiniteSets),
  ),
  bindLazy(
    "define_set_abstraction_syntax",
    "string -> void",
    "Makes {t | p} stand for the constant with this name.",
    inSession(defineSetAbstraction),
  ),
  bindLazy(
    "set_interface_map",
    "(string # string) list -> (string # string) list",
    "Gives constants other spellings, each before its constant, and gives the old map.",
    inSession(setAliases),
  ),
  bindLazy(
    "interface_map",
    "void -> (string # string) list",
    "The other spellings of constants.",
    ({ names }) =>
      () => [...names.customs.aliases],
  ),
];
