import { bind, bindLazy, bindVariable, perSession } from "../bindings/bind.js";
import type { Binding, SessionContext } from "../bindings/binding.js";
import { help } from "../help.js";
import { failWith } from "../runtime/failure.js";
import { Quit } from "../stops.js";
import { exchange } from "./exchange.js";

/** What `thm_count` adds to the true count. */
const counter = perSession(() => ({ offset: 0 }));

function setCount(session: SessionContext, count: number): number {
  const old = thmCount(session);
  counter(session).offset += count - old;
  return old;
}

const thmCount = (session: SessionContext): number => session.inferences + counter(session).offset;

function getenv({ host }: SessionContext, name: string): string {
  const value = host.environmentVariable?.(name);
  if (!value) throw failWith(`getenv -- No value for ${name}`);
  return value;
}

function system(session: SessionContext, command: string): number {
  session.warn(`system runs no program, so this was not done: ${command.replace(/\p{Cc}/gu, " ")}`);
  return 1;
}

function quit(): never {
  throw new Quit();
}

/** The session itself. */
export const SYSTEM: readonly Binding[] = [
  bindLazy(
    "help",
    "string -> void",
    "Prints the type and the description of a name, and a theorem's statement.",
    (session) => (name) => help(session, name),
  ),
  bind("quit", "void -> void", "Ends the session.", quit),
  bindLazy(
    "system",
    "string -> int",
    "Runs no program: it gives a warning, and 1, the status of a command that has failed.",
    (session) => (command) => system(session, command),
  ),
  bind("version", "void -> int", "The version of HOL88 that Holt follows, times 100.", () => 202),
  bindLazy(
    "timer",
    "bool -> bool",
    "Switches the report of time and inferences, and gives the old setting.",
    ({ flags }) =>
      (on) =>
        flags.set("timing", on),
  ),
  bindLazy("thm_count", "void -> int", "The number of inferences so far.", (session) => () => thmCount(session)),
  bindLazy(
    "set_thm_count",
    "int -> int",
    "Sets what thm_count gives now, and gives the old count.",
    (session) => (count) => setCount(session, count),
  ),
  bindLazy(
    "flags",
    "void -> string list",
    "The names of the flags.",
    ({ flags }) =>
      () =>
        flags.names(),
  ),
  bindLazy(
    "get_flag_value",
    "string -> bool",
    "The value of a flag.",
    ({ flags }) =>
      (name) =>
        flags.get(name),
  ),
  bindLazy(
    "set_flag",
    "string # bool -> bool",
    "Sets a flag, and gives its old value.",
    ({ flags }) =>
      (name, on) =>
        flags.set(name, on),
  ),
  bindLazy(
    "new_flag",
    "string # bool -> void",
    "Makes a flag with a first value.",
    ({ flags }) =>
      (name, on) =>
        flags.add(name, on),
  ),
  bindLazy(
    "prompt",
    "bool -> bool",
    "Switches the prompt, and gives the old setting.",
    ({ flags }) =>
      (on) =>
        flags.set("prompt", on),
  ),
  bindLazy(
    "set_prompt",
    "string -> string",
    "Sets the prompt, and gives the old one.",
    (session) => (prompt) => exchange(session, "prompt", prompt),
  ),
  bindLazy(
    "getenv",
    "string -> string",
    "The value of an environment variable.",
    (session) => (name) => getenv(session, name),
  ),
  bindLazy(
    "host_name",
    "void -> string",
    "The name of this machine.",
    ({ host }) =>
      () =>
        host.hostName?.() ?? "",
  ),
  bindVariable("compiling", "bool", "False, since no file is ever compiled on its own.", () => ({
    value: false,
  })),
  bindVariable("compiling_stack", "bool list", "Empty, since no file is ever compiled on its own.", () => ({
    value: [],
  })),
  bindLazy(
    "let_before",
    "string # string # string list -> void",
    "After this phrase, binds a name to a named function of some strings.",
    (session) => (name, fn, args) => session.declareLater(name, fn, args, "before"),
  ),
  bindLazy(
    "let_after",
    "string # string # string list -> void",
    "As let_before, but behind the other declarations that wait.",
    (session) => (name, fn, args) => session.declareLater(name, fn, args, "after"),
  ),
  bindLazy(
    "ML_eval",
    "string -> void",
    "After this phrase, runs the phrases in a string.",
    (session) => (text) => session.runLater(text),
  ),
  bindLazy(
    "inject_input",
    "int list -> void",
    "As ML_eval, given the codes of the characters.",
    (session) => (codes) => session.runLater(codes.map((code) => String.fromCharCode(code)).join("")),
  ),
  bindLazy(
    "autoload",
    "string # string # string list -> void",
    "Applies a named function to some strings whenever a name is mentioned.",
    ({ autoloads }) =>
      (name, fn, args) =>
        autoloads.set(name, [fn, args]),
  ),
  bindLazy(
    "undo_autoload",
    "string -> bool",
    "Cancels autoload for a name, and says whether it was set.",
    ({ autoloads }) =>
      (name) =>
        autoloads.delete(name),
  ),
];
