import { digestOfText } from "../../../../exchange/store/digest.js";
import { TheoryError } from "../../../../exchange/store/error.js";
import { FORMAT_VERSION, fileNameOf } from "../../../../exchange/store/format.js";
import { type TheoryFile, TheoryReader } from "../../../../exchange/store/read.js";
import type { StoredTheory } from "../../../../exchange/store/theory.js";
import type { SessionContext } from "../../../bindings/binding.js";
import { attemptOnHost, type TheoryFiles } from "../../../host.js";
import type { Library } from "../../../loader.js";
import { Source } from "../../../syntax/source.js";
import { build, theoriesMadeBy } from "./building.js";

/** What is known of a library's folder. */
interface Survey {
  /** The script that makes each theory. */
  readonly scripts: ReadonlyMap<string, Source>;
  /** Its folder in the cache, whose name depends on the text of all its scripts. */
  readonly cache: string;
}

/** As deep as the scripts of a library are looked for. */
const SUBFOLDERS = 2;

/** The ML files in a folder, and after them those in its subfolders. */
function scriptsIn(files: TheoryFiles, folder: string, depth = SUBFOLDERS): string[] {
  const paths = files.list(folder).map((name) => folder + name);
  const subfolders = depth > 0 ? paths.filter((path) => path.endsWith("/") && !path.endsWith("/help/")) : [];
  return [
    ...paths.filter((path) => path.endsWith(".ml")),
    ...subfolders.flatMap((sub) => scriptsIn(files, sub, depth - 1)),
  ];
}

function survey({ host }: SessionContext, { name, folder }: Library): Survey {
  const files = host.theoryFiles as TheoryFiles;
  const sources: Source[] = [];
  for (const path of scriptsIn(files, folder)) {
    attemptOnHost(() => sources.push(new Source(path, host.files?.read(path) ?? "")));
  }
  const scripts = sources.flatMap((script) => theoriesMadeBy(script).map((theory) => [theory, script] as const));
  const digest = digestOfText([FORMAT_VERSION, ...sources.flatMap((script) => [script.name, script.text])].join("\0"));
  return { scripts: new Map(scripts.reverse()), cache: `${files.cache ?? ""}${name.replace(/\W/g, "_")}-${digest}/` };
}

const shelves = new WeakMap<SessionContext, Shelf>();

/** A session's shelf, which the sessions that build theories for it share. */
export function shelfOf(session: SessionContext): Shelf {
  if (!shelves.has(session)) shelves.set(session, new Shelf(session));
  return shelves.get(session) as Shelf;
}

/** The theories of libraries. Each is built by its script when first needed, and kept in the user's cache. */
class Shelf {
  readonly reader = new TheoryReader();
  /** The session that the user sees. */
  readonly #owner: SessionContext;
  readonly #files: TheoryFiles;
  readonly #surveys = new Map<string, Survey>();
  // These three go by a theory's path in the cache.
  readonly #theories = new Map<string, StoredTheory>();
  readonly #justBuilt = new Map<string, string[]>();
  readonly #building = new Set<string>();

  constructor(owner: SessionContext) {
    this.#owner = owner;
    this.#files = owner.host.theoryFiles as TheoryFiles;
  }

  /** A theory, if the library has a script for it. `find` gives the theories that it imports. */
  take(library: Library, name: string, find: TheoryFile["find"]): StoredTheory | undefined {
    const known = this.#surveys.get(library.folder) ?? survey(this.#owner, library);
    this.#surveys.set(library.folder, known);
    const script = known.scripts.get(name);
    if (!script) return undefined;
    const path = known.cache + fileNameOf(name);
    const read = (chunks: Iterable<string>): void => {
      const near: TheoryFile["find"] = (other, home) => find(other, home ?? library.name);
      this.#theories.set(path, this.reader.read({ name, path, library: library.name, chunks, find: near }));
    };
    if (!this.#theories.has(path) && !this.#readCached(name, path, read)) {
      if (!this.#justBuilt.has(path)) this.#build({ name, library, script }, path, known.cache);
      read(this.#justBuilt.get(path) ?? []);
      this.#justBuilt.delete(path);
    }
    return this.#theories.get(path);
  }

  /** A cached file that is damaged or out of date is as good as none. */
  #readCached(name: string, path: string, read: (chunks: Iterable<string>) => void): boolean {
    if (this.#files.cache === undefined || !this.#owner.host.files?.isFile(path)) return false;
    const error = attemptOnHost(() => read(this.#files.read(path)));
    if (error instanceof TheoryError && error.theory !== name) throw error;
    return !error;
  }

  #build(job: Parameters<typeof build>[1], path: string, cache: string): void {
    const { name, script } = job;
    if (this.#building.has(path)) throw new TheoryError(name, `${script.name} needs the theory that it is to make`);
    this.#owner.out.line(`Building the theory ${name} from ${script.name}`);
    this.#building.add(path);
    try {
      const made = build(this.#owner, job, (builder) => shelves.set(builder, this));
      if (!made.has(fileNameOf(name))) throw new TheoryError(name, `${script.name} did not make the theory ${name}`);
      for (const [file, chunks] of made) this.#keep(cache + file, chunks);
    } finally {
      this.#building.delete(path);
    }
  }

  #keep(path: string, chunks: string[]): void {
    this.#justBuilt.set(path, chunks);
    const error =
      this.#files.cache === undefined
        ? new Error("there is no cache folder, which XDG_CACHE_HOME would name")
        : attemptOnHost(() => this.#files.replace(path, chunks));
    if (error) this.#owner.warn(`the theory will have to be built again next time: ${error.message}`);
  }
}
