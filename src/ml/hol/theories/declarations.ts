import { isIdentifier, isSymbolic } from "../../../base/syntax/names/characters.js";
import type { Namespace } from "../../../base/syntax/names/namespace.js";
import { binder, type Fixity, infix, typeAbbreviation } from "../../../base/syntax/names/vocabulary.js";
import {
  axiom,
  declareConst,
  declareTypeOp,
  frees,
  mkVar,
  type Term,
  type Thm,
  Type,
  TypeOp,
} from "../../../kernel/index.js";
import { checkFixity } from "../../../math/define/definition.js";
import { listMkForall } from "../../../rules/logic/connectives.js";
import { bindLazy } from "../../bindings/bind.js";
import type { Binding, SessionContext } from "../../bindings/binding.js";
import { failWith } from "../../runtime/failure.js";
import { failingAs } from "../tactics/tokens.js";
import { type Segment, stored } from "./segment.js";
import { inSession, theoriesOf } from "./theories.js";

// Names with no definition, axioms, and questions about names.

const allowedConstant = ({ customs }: Namespace, name: string): boolean =>
  customs.isName(name) || /^\d\w*$/.test(name) || isSymbolic(name) || name === ";";

export function checkNewConstant(
  { names }: SessionContext,
  name: string,
  clash = `new_constant -- ${name} clashes with existing CONSTANT`,
): void {
  if (names.isConstant(name)) throw failWith(clash);
  if (!allowedConstant(names, name)) throw failWith(`new_constant -- ${name} cannot be CONSTANT token`);
}

export function checkNewType(
  { names }: SessionContext,
  name: string,
  clash = `new_type -- ${name} clashes with existing TYPE`,
): void {
  if (names.isType(name)) throw failWith(clash);
  if (!isIdentifier(name)) throw failWith(`new_type -- ${name} cannot be TYPE token`);
}

/** Fails unless the draft can take an axiom or a definition of this name. */
export function checkNewAxiom(draft: Segment, name: string, token = `"${name}" already an axiom or definition`): void {
  if (draft.hasAxiom(name))
    throw failWith(token, `the theory ${draft.name} already has an axiom or a definition named ${name}`);
}

const newConstant = (fixity?: Fixity) =>
  inSession((session, name: string, type: Type) => {
    const draft = theoriesOf(session).draft("new_constant -- Legal only in drafts");
    checkNewConstant(session, name);
    failingAs(
      ({ token }) => (fixity === "infix" ? `new_curried_infix -- ${name} is not a curried function` : token),
      () => checkFixity(mkVar(name, type), fixity, `new_${fixity}`),
    );
    const constant = declareConst(name, type);
    session.names.add(fixity ? { infix, binder }[fixity](constant) : constant);
    draft.constants.push(name);
  });

/** More parameters than any real type has. */
const LARGEST_ARITY = 1000;

function newType(session: SessionContext, arity: number, name: string): void {
  const draft = theoriesOf(session).draft("new_type -- Legal only in drafts");
  checkNewType(session, name);
  if (arity < 0 || arity > LARGEST_ARITY) throw failWith("new_type", `an arity is from 0 to ${LARGEST_ARITY}`);
  session.names.add(declareTypeOp(name, arity));
  draft.types.push(name);
}

function newAbbreviation(session: SessionContext, name: string, type: Type): void {
  const draft = theoriesOf(session).draft("new_type_abbrev -- Legal only in drafts");
  if (!(session.names.type(name) instanceof Type)) checkNewType(session, name);
  session.names.add(typeAbbreviation(name, type));
  draft.abbreviations.push([name, type]);
}

function newAxiom(session: SessionContext, name: string, t: Term): Thm {
  const draft = theoriesOf(session).draft("new_axiom");
  checkNewAxiom(draft, name, "new_axiom");
  const th = axiom([], t);
  draft.facts.axiom.set(name, stored(th));
  return th;
}

function arityOf({ names }: SessionContext, name: string): number {
  const meaning = names.type(name);
  if (!meaning) throw failWith("arity", `no type is named ${name}`);
  return meaning instanceof TypeOp ? meaning.arity : 0;
}

export const DECLARATIONS: readonly Binding[] = [
  bindLazy("new_constant", "string # type -> void", "Declares a constant of which nothing is known.", newConstant()),
  bindLazy("new_infix", "string # type -> void", "As new_constant, for an infix.", newConstant("infix")),
  bindLazy("new_binder", "string # type -> void", "As new_constant, for a binder.", newConstant("binder")),
  bindLazy("new_type", "int -> string -> void", "Declares a type operator of the given arity.", inSession(newType)),
  bindLazy(
    "new_type_abbrev",
    "string # type -> void",
    "Gives a type a name, for quotations.",
    inSession(newAbbreviation),
  ),
  bindLazy(
    "new_axiom",
    "string # term -> thm",
    "Assumes a term, for all values of its free variables, without proof.",
    (session) => (name, t) => newAxiom(session, name, listMkForall(frees(t), t)),
  ),
  bindLazy(
    "new_open_axiom",
    "string # term -> thm",
    "As new_axiom, but leaves free variables free.",
    inSession(newAxiom),
  ),
  bindLazy(
    "allowed_constant",
    "string -> bool",
    "Whether a constant can have this name.",
    ({ names }) =>
      (name) =>
        allowedConstant(names, name),
  ),
  bindLazy(
    "is_constant",
    "string -> bool",
    "Whether a constant has this name.",
    ({ names }) =>
      (name) =>
        names.isConstant(name),
  ),
  bindLazy(
    "is_type",
    "string -> bool",
    "Whether a type has this name.",
    ({ names }) =>
      (name) =>
        names.isType(name),
  ),
  bindLazy(
    "is_infix",
    "string -> bool",
    "Whether this name is written between its arguments.",
    ({ names }) =>
      (name) =>
        names.fixity(name) === "infix",
  ),
  bindLazy(
    "is_binder",
    "string -> bool",
    "Whether this name binds a variable.",
    ({ names }) =>
      (name) =>
        name === "\\" || names.fixity(name) === "binder",
  ),
  bindLazy("arity", "string -> int", "How many arguments a type operator takes.", inSession(arityOf)),
];
