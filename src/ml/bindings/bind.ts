// A built-in name is bound in one place, with its ML type and its description. A table of these is plain
// data: a type is parsed, and a value made, only when a phrase mentions the name.
import type { Value } from "../runtime/values.js";
import type { Binding, BindingOptions, Retoken, SessionContext } from "./binding.js";
import type { Native } from "./signature.js";

export const keepToken: Retoken = (failure) => failure.token;

const NO_OPTIONS: BindingOptions = {};

/** Binds a value that is made on first use: a lemma, or a function that needs the session. */
export const bindLazy = <const T extends string>(
  name: string,
  type: T,
  description: string,
  make: (session: SessionContext) => NoInfer<Native<T>>,
  options = NO_OPTIONS,
): Binding => ({ name, type, description, make, form: "native", options });

/** Binds a value of the library. The arrows that are written in `type` are its parameters. */
export const bind = <const T extends string>(
  name: string,
  type: T,
  description: string,
  value: NoInfer<Native<T>>,
  options = NO_OPTIONS,
): Binding => bindLazy(name, type, description, () => value, options);

/** Binds a value in ML's own representation. Its failures pass as they are. */
export const bindRaw = (
  name: string,
  type: string,
  description: string,
  make: (session: SessionContext) => Value,
  options = NO_OPTIONS,
): Binding => ({ name, type, description, make, form: "raw", options });

/** Binds an assignable name, as `letref` does. */
export const bindVariable = <const T extends string>(
  name: string,
  type: T,
  description: string,
  make: (session: SessionContext) => { value: NoInfer<Native<T>> },
): Binding => ({ name, type, description, make, form: "variable", options: NO_OPTIONS });

/** State of which each session has its own, made on first use. */
export function perSession<T extends object>(create: (session: SessionContext) => T): (session: SessionContext) => T {
  const states = new WeakMap<SessionContext, T>();
  return (session) => {
    const state = states.get(session) ?? create(session);
    states.set(session, state);
    return state;
  };
}
