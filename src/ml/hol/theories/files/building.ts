// HOL88's libraries come with the scripts that make their theories, each written for a process of its own.
import { TheoryError } from "../../../../exchange/store/error.js";
import { LimitReached } from "../../../../kernel/index.js";
import type { SessionContext } from "../../../bindings/binding.js";
import type { Files, Host, TheoryFiles } from "../../../host.js";
import type { Library } from "../../../loader.js";
import { describeProblem, type Problem } from "../../../problem.js";
import { Interrupt } from "../../../stops.js";
import type { Source } from "../../../syntax/source.js";
import { saveTheories } from "./saving.js";

const NEW_THEORY = /\bnew_theory[\s(]*`([^`]+)`/g;

/** A text with no comments, as nearly as can be told without reading its phrases. */
const withoutComments = (text: string): string =>
  text.replace(/(`[^`\n]*`)|%<.*?>%|%[^%]*%/gs, (_, string) => string ?? " ");

/** The names of the theories that a script makes. */
export const theoriesMadeBy = ({ text }: Source): string[] =>
  Array.from(withoutComments(text).matchAll(NEW_THEORY), ([, name]) => name);

function refuse(): never {
  throw new Error("a script that builds a library's theory cannot write other files");
}

/** A silent host that changes no file: a script deletes its old theory only to make room for the new one. */
function hostForBuilding(session: SessionContext, made: Map<string, string[]>, problems: Problem[]): Host {
  const { host, loader } = session;
  return {
    ...host,
    write: () => {},
    warn: () => {},
    readCharacter: () => "",
    report: (problem) => problems.push(problem),
    libraryPath: loader.libraryPath,
    files: { ...(host.files as Files), write: refuse, saveArticle: refuse, link: refuse, remove: () => {} },
    theoryFiles: { ...(host.theoryFiles as TheoryFiles), replace: (path, chunks) => made.set(path, [...chunks]) },
  };
}

/**
 * Runs the script that makes a theory in a new session, which `prepare` sees first. It gives the text of each theory
 * that was made, by the name of its file.
 */
export function build(
  session: SessionContext,
  { name, library, script }: Readonly<{ name: string; library: Library; script: Source }>,
  prepare: (builder: SessionContext) => void,
): Map<string, string[]> {
  const made = new Map<string, string[]>();
  const problems: Problem[] = [];
  const builder = session.spawn(hostForBuilding(session, made, problems));
  prepare(builder);
  builder.flags.set("print_load", false);
  builder.loader.searchPath = [script.name.replace(/[^/]*$/, "")];
  builder.recording.isExpected = true;
  const problem = builder.loader.within(library, () => builder.loader.runScript(script, "ignore"));
  if (problem?.kind === "interrupt") throw new Interrupt();
  if (problem?.kind === "limit") throw new LimitReached(problem.note ?? problem.message);
  if (problem) {
    const cause = describeProblem(problems[0] ?? problem);
    throw new TheoryError(name, `the theory ${name} of the library ${library.name} cannot be built:\n${cause}`);
  }
  saveTheories(builder);
  return made;
}
