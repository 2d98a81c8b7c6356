import { LimitReached, ProofFailure } from "../kernel/index.js";
import type { BuiltInName, Environment } from "./environment.js";
import type { Flags } from "./flags.js";
import type { Files, Host } from "./host.js";
import type { Output } from "./print/output.js";
import type { Problem } from "./problem.js";
import { failWith } from "./runtime/failure.js";
import { Interrupt } from "./stops.js";
import type { Lexer } from "./syntax/lexer.js";
import { Source } from "./syntax/source.js";

/** What the loader needs of its session. */
export interface ScriptRunner {
  readonly host: Host;
  readonly flags: Flags;
  readonly out: Output;
  readonly environment: Pick<Environment<BuiltInName>, "sectionDepth" | "endSectionsBeyond">;
  lexer(source: Source, options: { dropsUnfinished: boolean }): Lexer;
  phrases(lexer: Lexer): Iterable<{ readonly problem?: Problem }>;
  /** Adds the names of a library that is built in, and says whether there is one of this name. */
  installLibrary(name: string): boolean;
}

const folderOf = (path: string): string => path.replace(/[^/\\]*$/, "");

/** Files that load each other would otherwise go on until the stack is full. */
const DEEPEST_LOAD = 100;

/** Finds and runs a session's files and libraries. */
export class Loader {
  readonly #session: ScriptRunner;
  /** Prefixes that are tried before the name of a file. */
  searchPath: readonly string[] = ["", "~/"];
  libraryPath: readonly string[];
  helpPath: readonly string[] = [];
  /** Those that have been loaded, newest first. */
  readonly libraries: string[] = [];
  /** The files that are being run, innermost first. */
  readonly #running: string[] = [];
  #libraryFolder: string | undefined;

  constructor(session: ScriptRunner) {
    this.#session = session;
    this.libraryPath = session.host.libraryPath ?? [];
  }

  /** The folder of libraries that has the one being loaded. */
  get libraryFolder(): string {
    return (this.#libraryFolder ?? this.libraryPath.at(-1) ?? "").replace(/\/$/, "");
  }

  /** Does something with the host's files. If that goes wrong, it fails with `token`. */
  withFiles<T>(token: string, use: (files: Files) => T): T {
    const { files } = this.#session.host;
    if (!files) throw failWith(token, "this session has no files");
    try {
      return use(files);
    } catch (error) {
      if ([ProofFailure, LimitReached, Interrupt].some((stop) => error instanceof stop)) throw error;
      throw failWith(token, (error as Error).message);
    }
  }

  #isFile(path: string): boolean {
    return this.#session.host.files?.isFile(path) ?? false;
  }

  /** Looks on the search path, and then beside the file that is being run. */
  find(name: string, token: string, endings = [""]): string {
    const prefixes = /^[/~]/.test(name) ? [""] : [...this.searchPath, ...this.#running.slice(0, 1).map(folderOf)];
    const paths = new Set(prefixes.flatMap((prefix) => endings.map((ending) => prefix + name + ending)));
    const found = [...paths].find((path) => this.#isFile(path));
    if (found === undefined) throw failWith(token, `looked for ${[...paths].join(", ")}`);
    return found;
  }

  findScript(name: string, token: string): string {
    return this.find(name, token, name.endsWith(".ml") ? [""] : [".ml", ""]);
  }

  load(name: string, verbose: boolean): void {
    const path = this.findScript(name, `load -- ${name} ml file not found`);
    const token = `load -- ${name}`;
    if (this.#running.length >= DEEPEST_LOAD) throw failWith(token, "files are loading each other without end");
    const text = this.withFiles(token, (files) => files.read(path));
    const { flags, out } = this.#session;
    const wasVerbose = flags.set("print_load", verbose);
    try {
      const problem = this.runScript(new Source(path, text));
      if (problem) throw failWith(token);
    } finally {
      flags.set("print_load", wasVerbose);
    }
    if (verbose && flags.get("file_load_msg")) out.line(`File ${name} loaded`);
  }

  /** Runs phrases up to the first that fails, and gives its problem. Sections end with their file. */
  runScript(source: Source): Problem | undefined {
    const { environment } = this.#session;
    const { sectionDepth } = environment;
    const lexer = this.#session.lexer(source, { dropsUnfinished: this.#libraryFolder !== undefined });
    this.#running.unshift(source.name);
    try {
      for (const { problem } of this.#session.phrases(lexer)) if (problem) return problem;
      return undefined;
    } finally {
      this.#running.shift();
      environment.endSectionsBeyond(sectionDepth);
    }
  }

  /** `name` is a folder of the library path, with a script of the same name, or it is `folder:script`. */
  loadLibrary(name: string): void {
    const { out } = this.#session;
    if (this.libraries.includes(name)) {
      out.line(`${name} already loaded`);
      return;
    }
    if (!this.#session.installLibrary(name)) this.#loadLibraryScript(name);
    this.libraries.unshift(name);
  }

  #loadLibraryScript(name: string): void {
    const { out, flags } = this.#session;
    const [library, script = library] = name.split(":");
    const file = `${library}/${script.replace(/\.ml$/, "")}.ml`;
    const folder = this.libraryPath.find((prefix) => this.#isFile(prefix + file));
    if (folder === undefined) {
      const places = this.libraryPath.join(", ") || "no folder";
      const cause = `looked for ${file} in ${places}\nHOLT_LIBRARY_PATH names other folders to look in`;
      throw failWith(`load_library: ${name} not found`, cause);
    }
    out.line(`Loading library ${name} ...`);
    const outer = this.#libraryFolder;
    this.#libraryFolder = folder;
    try {
      this.load(folder + file, flags.get("print_lib"));
    } finally {
      this.#libraryFolder = outer;
    }
    out.newline();
    out.line(`Library ${name} loaded.`);
  }
}
