import { VOCABULARY } from "../../../base/syntax/names/vocabulary.js";
import type { Scope } from "../../../base/syntax/scope.js";
import type { Constant, TypeOp } from "../../../kernel/index.js";
import type { Definition } from "../../../math/define/definition.js";
import { defineDatatype } from "../../../math/recursion/datatypes/define.js";
import { define } from "../../../math/recursion/functions/define.js";
import { defineInductive } from "../../../math/recursion/inductive/define.js";
import { standard } from "../../../math/standard/scope.js";
import { bindLazy } from "../../bindings/bind.js";
import type { Binding, SessionContext } from "../../bindings/binding.js";
import { storeDefinition } from "../theories/definitions.js";
import { theoriesOf } from "../theories/theories.js";

/** The standard notation, with the names that the session's own theories have added. */
function scopeOf(session: SessionContext): Scope {
  const { names } = session;
  const { current } = theoriesOf(session);
  const own = [...current.ancestors(), current].filter((segment) => segment.origin !== "built in");
  const constants = own.flatMap((segment) => segment.constants).filter((name) => names.isConstant(name));
  const types = own.flatMap((segment) => segment.types).filter((name) => names.isType(name));
  return standard.extend({
    [VOCABULARY]: {
      constants: Object.fromEntries(constants.map((name) => [name, () => names.constant(name) as Constant])),
      types: Object.fromEntries(types.map((name) => [name, () => names.type(name) as TypeOp])),
      infixes: constants.filter((name) => names.fixity(name) === "infix"),
      binders: constants.filter((name) => names.fixity(name) === "binder"),
    },
  });
}

/** Makes a definition, and stores its theorem under `name`. */
function stored<D extends Definition>(session: SessionContext, name: string, make: () => D): D {
  let made: D | undefined;
  storeDefinition(session, name, () => (made = make()));
  return made as D;
}

export const PRINCIPLES: readonly Binding[] = [
  bindLazy(
    "standard_term",
    "string -> term",
    "Reads a term in the standard notation.",
    (session) => (text) => scopeOf(session).parseTerm(text),
  ),
  bindLazy(
    "print_standard",
    "term -> void",
    "Prints a term in the standard notation.",
    (session) => (t) => session.out.line(scopeOf(session).print(t)),
  ),
  bindLazy(
    "define",
    "string # term -> thm # thm",
    "Defines functions by equations, under a name. Gives the equations and their induction principle.",
    (session) => (name, equations) => {
      const { theorem, induction, warnings } = stored(session, name, () => define(equations, scopeOf(session)));
      for (const warning of warnings) session.warn(warning);
      return [theorem, induction] as const;
    },
  ),
  bindLazy(
    "define_inductive",
    "string # term -> thm # thm # thm",
    "Defines relations by rules, under a name. Gives the rules, their cases, and rule induction.",
    (session) => (name, rules) => {
      const { theorem, cases, induction } = stored(session, name, () => defineInductive(rules));
      return [theorem, cases, induction] as const;
    },
  ),
  bindLazy(
    "define_datatype",
    "string # string -> thm # thm",
    "Defines types as a .holt file does, under a name. Gives their induction principle and their cases.",
    (session) => (name, text) => {
      const { induction, cases } = stored(session, name, () => defineDatatype(text, scopeOf(session)));
      return [induction, cases] as const;
    },
  ),
];
