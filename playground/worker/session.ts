import { printToString } from "../../src/base/syntax/print/printer.js";
import type { Term } from "../../src/kernel/index.js";
import type { BuiltInLibrary } from "../../src/ml/bindings/binding.js";
import { completions, type Entry, entryOf } from "../../src/ml/help.js";
import { openGoals } from "../../src/ml/hol/tactics/index.js";
import type { Host } from "../../src/ml/host.js";
import type { Problem } from "../../src/ml/problem.js";
import { failWith } from "../../src/ml/runtime/failure.js";
import { Session } from "../../src/ml/session.js";
import { Source } from "../../src/ml/syntax/source.js";

export interface Goal {
  readonly assumptions: readonly string[];
  readonly conclusion: string;
}

export interface Fault {
  readonly message: string;
  readonly note: string | undefined;
  /** Offsets in the phrase. A failure inside a function from an earlier phrase has none. */
  readonly place: { readonly from: number; readonly to: number } | undefined;
}

export interface Answer {
  readonly output: string;
  readonly fault?: Fault;
}

/** The most characters that are kept of an answer, or of a term in a goal. */
const SHOWN = 50_000;

let output = "";
let session = start();
let auto: BuiltInLibrary | undefined;

/** A phrase cannot wait for code to load, so `run` fetches this library before any phrase that names it. */
function autoLibrary(): BuiltInLibrary {
  if (auto) return auto;
  throw failWith("load_library", "in the playground, write this library's name in full: load_library `auto`");
}

function start(): Session {
  const host: Host = {
    write(text) {
      if (output.length <= SHOWN) output += text;
    },
    // A problem comes back with its phrase, and is shown in place.
    report() {},
  };
  return new Session(host, { auto: autoLibrary });
}

function faultOf(problem: Problem, phrase: Source): Fault {
  const { source, start: from, end: to } = problem.span;
  return {
    message: `${problem.kind === "limit" ? "evaluation" : problem.kind} failed: ${problem.message}`,
    note: problem.note,
    place: source === phrase ? { from, to } : undefined,
  };
}

export function reset(): void {
  session = start();
}

export async function run(phrase: string): Promise<Answer> {
  if (/\bauto\b/.test(phrase)) auto ??= (await import("../../src/ml/hol/auto/index.js")).AUTO_LIBRARY;
  const source = new Source("phrase", phrase);
  output = "";
  const problem = [...session.phrases(session.lexer(source))].find((outcome) => outcome.problem)?.problem;
  if (session.hasQuit) {
    reset();
    return { output: "The session has ended, and a new one has begun." };
  }
  return {
    output: output.length > SHOWN ? `${output.slice(0, SHOWN)}\n... and more, which is left out` : output,
    fault: problem && faultOf(problem, source),
  };
}

/** The open subgoals, the current one first, if a goal has been set. */
export function goals(): Goal[] | undefined {
  const types = session.flags.get("show_types");
  const show = (t: Term): string => printToString(t, session.names, { types, limit: SHOWN });
  return openGoals(session)?.map(({ assumptions, conclusion }) => ({
    assumptions: assumptions.map(show),
    conclusion: show(conclusion),
  }));
}

export const names = (prefix: string): string[] => completions(session, prefix);

export const entry = (name: string): Entry | undefined => entryOf(session, name);
