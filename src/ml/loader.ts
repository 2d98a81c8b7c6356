import { LimitReached, ProofFailure } from "../kernel/index.js";
import type { BuiltInName, Environment } from "./environment.js";
import type { Flags } from "./flags.js";
import type { Files, Host } from "./host.js";
import type { Output } from "./print/output.js";
import type { Problem } from "./problem.js";
import { failWith } from "./runtime/failure.js";
import { suggestion } from "./spelling.js";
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
  /** The libraries that need no files. */
  readonly builtInLibraries: readonly string[];
  /** Adds the names of one of those. */
  installLibrary(name: string): void;
}

const folderOf = (path: string): string => path.replace(/[^/\\]*$/, "");

/** As on Unix, or as on Windows: `C:\x`, `C:/x` and `\\server\x`. */
const isAbsolute = (path: string): boolean => /^([/\\~]|[a-z]:[/\\])/i.test(path);

const NO_FILES = "this session has no files";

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
    if (!files) throw failWith(token, NO_FILES);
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
    const prefixes = isAbsolute(name) ? [""] : [...this.searchPath, ...this.#running.slice(0, 1).map(folderOf)];
    const paths = new Set(prefixes.flatMap((prefix) => endings.map((ending) => prefix + name + ending)));
    const found = [...paths].find((path) => this.#isFile(path));
    if (found !== undefined) return found;
    throw failWith(token, this.#session.host.files ? `looked for ${[...paths].join(", ")}` : NO_FILES);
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
    if (this.#session.builtInLibraries.includes(name)) this.#session.installLibrary(name);
    else this.#loadLibraryScript(name);
    this.libraries.unshift(name);
  }

  #whyNoLibrary(name: string, file: string): string {
    const { host, builtInLibraries } = this.#session;
    if (!host.files) return `${NO_FILES}, so only a built-in library can be loaded: ${builtInLibraries.join(", ")}`;
    const places = this.libraryPath.join(", ") || "no folder";
    const cure = suggestion(name, builtInLibraries) ?? "HOLT_LIBRARY_PATH names other folders to look in";
    return `looked for ${file} in ${places}\n${cure}`;
  }

  #loadLibraryScript(name: string): void {
    const { out, flags } = this.#session;
    const [library, script = library] = name.split(":");
    const file = `${library}/${script.replace(/\.ml$/, "")}.ml`;
    const folder = this.libraryPath.find((prefix) => this.#isFile(prefix + file));
    if (folder === undefined) throw failWith(`load_library: ${name} not found`, this.#whyNoLibrary(name, file));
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
