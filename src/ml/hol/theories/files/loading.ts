import type { Namespace } from "../../../../base/syntax/names/namespace.js";
import { TheoryError } from "../../../../exchange/store/error.js";
import { fileNameOf } from "../../../../exchange/store/format.js";
import { type Entry, includes, namesOf, type StoredTheory, withImports } from "../../../../exchange/store/theory.js";
import { Constant, recordProofs, Thm, Type } from "../../../../kernel/index.js";
import type { SessionContext } from "../../../bindings/binding.js";
import { attemptOnHost, type TheoryFiles } from "../../../host.js";
import { failWith } from "../../../runtime/failure.js";
import { addLaterTheories, isLaterTheory } from "../later.js";
import type { Segment } from "../segment.js";
import { theoriesOf } from "../theories.js";
import { contentsOf, segmentOf } from "./entries.js";
import { saveTheory } from "./saving.js";
import { shelfOf } from "./shelf.js";

/** Why the search path has no file for a theory. */
function whyMissing({ host, loader }: SessionContext, name: string): string {
  if (!host.theoryFiles) return "this session has no files, so a theory is built in, or made earlier in it";
  const foreign = loader.locate(fileNameOf(name).replace(/\.art$/, ""));
  if (foreign === undefined) return `no file ${fileNameOf(name)} is on the search path`;
  return `${foreign} is a file of HOL88's, which has no proofs to check: run the script that makes ${name} with holt`;
}

/** One search for a theory and all that it imports. The session changes only once all are checked. */
class Search {
  /** The theories that were read from the search path, and their files. */
  readonly paths = new Map<StoredTheory, string>();
  readonly #session: SessionContext;

  constructor(session: SessionContext) {
    this.#session = session;
  }

  /** Looks in the library that a theory is known to come from, on the search path, and in the libraries in use. */
  look(name: string, library?: string): StoredTheory | undefined {
    const { librariesInUse } = this.#session.loader;
    // A file names the library, and must not get to run the scripts of just any folder.
    const homes = library !== undefined && /^[^./\\][^/\\]*$/.test(library) ? [library] : [];
    return this.#inLibraries(name, homes) ?? this.#onPath(name) ?? this.#inLibraries(name, librariesInUse);
  }

  readonly #import = (name: string, library: string | undefined): StoredTheory => {
    const theories = theoriesOf(this.#session);
    const isHere = theories.has(name);
    const theory = isHere ? saveTheory(this.#session, theories.named(name, "")) : this.look(name, library);
    if (theory) return theory;
    const cause = isHere ? "the session's theory of that name has no file" : whyMissing(this.#session, name);
    throw new TheoryError(name, `it builds on the theory ${name}, and ${cause}`);
  };

  /** The proofs are kept, since a theory that gains something is written again. */
  #onPath(name: string): StoredTheory | undefined {
    const { loader, host } = this.#session;
    const [known, path] = [
      [...this.paths.keys()].find((theory) => theory.name === name),
      loader.locate(fileNameOf(name)),
    ];
    if (known || path === undefined) return known;
    const chunks = (host.theoryFiles as TheoryFiles).read(path);
    const theory = recordProofs(() => shelfOf(this.#session).reader.read({ name, path, chunks, find: this.#import }));
    this.paths.set(theory, path);
    return theory;
  }

  #inLibraries(name: string, libraries: readonly string[]): StoredTheory | undefined {
    for (const library of libraries.flatMap((each) => this.#session.loader.library(each) ?? [])) {
      const theory = shelfOf(this.#session).take(library, name, this.#import);
      if (theory) return theory;
    }
    return undefined;
  }
}

function clashes({ name, value }: Entry, names: Namespace): boolean {
  if (value instanceof Thm) return false;
  if (value instanceof Constant) return names.isConstant(name) && names.constant(name) !== value;
  const meaning = names.type(name) ?? value;
  return meaning !== value && !(meaning instanceof Type && value instanceof Type);
}

/** Fails unless a session can take all of these theories. It gives those that are new to it. */
function newAmong(session: SessionContext, wanted: readonly StoredTheory[], caller: string): StoredTheory[] {
  const [theories, names] = [theoriesOf(session), session.names.copy()];
  return wanted.filter((theory) => {
    const here = theories.has(theory.name) && theories.named(theory.name, caller).stored;
    if (here && includes(here, theory)) return false;
    theories.checkUnused(theory.name, caller);
    const clash = theory.entries.find((entry) => clashes(entry, names));
    if (clash) {
      const token = `${caller} -- ${clash.name} clashes with existing ${clash.value instanceof Constant ? "CONSTANT" : "TYPE"}`;
      throw failWith(token, `the theory ${theory.name} has its own ${clash.name}`);
    }
    names.add(namesOf(theory.entries));
    return true;
  });
}

function adopt(session: SessionContext, theory: StoredTheory, path: string | undefined): void {
  const theories = theoriesOf(session);
  const parents = theory.parents.filter((name) => theories.has(name));
  const segment = segmentOf(
    theory,
    (parents.length > 0 ? parents : ["HOL"]).map((name) => theories.named(name, "")),
  );
  session.names.add(namesOf(theory.entries));
  segment.path = path;
  segment.settled = contentsOf(segment, session.names);
  theories.add(segment);
}

function load(session: SessionContext, name: string, caller: string): void {
  const search = new Search(session);
  const theory = session.host.theoryFiles && search.look(name);
  if (!theory) {
    const cause = [whyMissing(session, name), theoriesOf(session).nearest(name) ?? []].flat().join("\n");
    throw failWith(`${caller} -- ${name} is not an ancestor`, cause);
  }
  const wanted = withImports(theory);
  const needsLater = ({ parents, imports }: StoredTheory): boolean =>
    parents.some((parent) => isLaterTheory(parent) && !imports.some((other) => other.name === parent));
  if (wanted.some(needsLater)) addLaterTheories(session);
  for (const each of newAmong(session, wanted, caller)) adopt(session, each, search.paths.get(each));
}

/** The theory of this name: the session's own, or else one that is loaded now, with all that it builds on. */
export function reachTheory(session: SessionContext, name: string, caller: string): Segment {
  const theories = theoriesOf(session);
  const isMissing = name !== "-" && !theories.has(name);
  const error = isMissing && attemptOnHost(() => load(session, name, caller));
  if (!error) return theories.named(name, caller);
  // A library takes any such failure to mean that it was loaded too early, and says only that.
  if (session.loader.loading.length > 0 && caller === "load_theory") session.warn(error.message);
  throw failWith(`${caller} -- ${name} cannot be loaded`, error.message);
}

/** The path of a theory's file. */
export function findTheory(session: SessionContext, name: string): string {
  const path = session.loader.locate(fileNameOf(name));
  if (path === undefined) throw failWith("find_theory", whyMissing(session, name));
  return path;
}
