import type { Thm } from "../kernel/index.js";
import type { SessionContext } from "./bindings/binding.js";
import { showTypes } from "./print/types.js";
import { failWith } from "./runtime/failure.js";
import { KEYWORDS } from "./syntax/lexicon.js";
import { abbreviator } from "./top-level.js";
import { THM } from "./types/standard.js";
import { sameType } from "./types/type.js";
import { explainUnbound } from "./unbound.js";

/** What is known of a top-level name. Only a built-in one has a description. */
export interface Entry {
  readonly type: string;
  readonly description: string | undefined;
}

/** Looks a name up, without making its value. */
export function entryOf(session: SessionContext, name: string): Entry | undefined {
  const variable = session.environment.variable(name);
  if (!variable) return undefined;
  const [type] = showTypes([variable.type], abbreviator(session));
  return { type, description: session.environment.binding(name)?.description };
}

/** The names and keywords that start with `prefix`, in order. */
export function completions({ environment, lexicon }: SessionContext, prefix: string): string[] {
  const words = [...environment.names(), ...KEYWORDS].filter((name) => lexicon.isLetter(name[0]));
  return [...new Set(words)].filter((name) => name.startsWith(prefix)).sort();
}

function printStatement({ environment, out }: SessionContext, name: string): void {
  const variable = environment.variable(name);
  if (!variable || !sameType(variable.type, THM)) return;
  out.fullThm(variable.value as Thm);
  out.newline();
}

/** Prints the type of a name, its statement if it is a theorem, and its description. */
export function help(session: SessionContext, name: string): void {
  const entry = entryOf(session, name);
  if (!entry) {
    const cause = explainUnbound(name, session.environment.names());
    throw failWith(`help -- No information available on ${name}`, cause);
  }
  session.out.line(`${name} : ${entry.type}`);
  printStatement(session, name);
  session.out.line(entry.description ?? "Declared in this session.");
}
