import type { BuiltInName, Environment } from "./environment.js";
import type { Flags } from "./flags.js";
import { attemptOnHost, type Files, type Host } from "./host.js";
import type { Output } from "./print/output.js";
import { type Problem, placeOf } from "./problem.js";
import { failWith } from "./runtime/failure.js";
import { suggestion } from "./spelling.js";
import type { Lexer, LexerOptions } from "./syntax/lexer.js";
import { Source } from "./syntax/source.js";

/** What the loader needs of its session. */
export interface ScriptRunner {
  readonly host: Host;
  readonly flags: Flags;
  readonly out: Output;
  readonly environment: Pick<Environment<BuiltInName>, "sectionDepth" | "endSectionsBeyond" | "asLibrary">;
  lexer(source: Source, options: LexerOptions): Lexer;
  warn(text: string): void;
  phrases(lexer: Lexer): Iterable<{ readonly problem?: Problem }>;
  /** The libraries that need no files. */
  readonly builtInLibraries: readonly string[];
  /** Adds the names of one of those. */
  installLibrary(name: string): void;
}

/** A library that has files. Its folder ends in a slash. */
export type Library = Readonly<{ name: string; folder: string }>;

/** What becomes of text after a file's last phrase. */
type Junk = "refuse" | "warn" | "ignore";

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
  /** The libraries that are being loaded, innermost first. */
  readonly loading: Library[] = [];

  constructor(session: ScriptRunner) {
    this.#session = session;
    this.libraryPath = session.host.libraryPath ?? [];
  }

  /** The folder of libraries that has the one being loaded. */
  get libraryFolder(): string {
    const library = this.loading.at(0);
    const folder = library?.folder.slice(0, -library.name.length - 1);
    return (folder ?? this.libraryPath.at(-1) ?? "").replace(/\/$/, "");
  }

  /** The names of the libraries that are being loaded, and of those whose folders are on the search path. */
  get librariesInUse(): string[] {
    const onPath = this.searchPath.flatMap((folder) =>
      this.libraryPath
        .filter((prefix) => folder.startsWith(prefix))
        .map((prefix) => folder.slice(prefix.length).split("/")[0]),
    );
    return [...new Set([...this.loading.map(({ name }) => name), ...onPath])];
  }

  /** The library of this name that has `script`. */
  library(name: string, script = name): Library | undefined {
    const has = (folder: string): boolean => this.#isFile(`${folder}${script}.ml`);
    const current = this.loading.find((library) => library.name === name && script === name);
    const folder = this.libraryPath.map((prefix) => `${prefix}${name}/`).find(has);
    return current ?? (folder === undefined ? undefined : { name, folder });
  }

  /** Does something with the host's files. If that goes wrong, it fails with `token`. */
  withFiles<T>(token: string, use: (files: Files) => T): T {
    const { files } = this.#session.host;
    if (!files) throw failWith(token, NO_FILES);
    let result: T | undefined;
    const error = attemptOnHost(() => {
      result = use(files);
    });
    if (error) throw failWith(token, error.message);
    return result as T;
  }

  #isFile(path: string): boolean {
    return this.#session.host.files?.isFile(path) ?? false;
  }

  /** Where a file may be: on the search path, and then beside the file that names it. */
  #places(name: string, endings: readonly string[], beside = this.#running.slice(0, 1)): string[] {
    const prefixes = isAbsolute(name) ? [""] : [...this.searchPath, ...beside.map(folderOf)];
    return [...new Set(prefixes.flatMap((prefix) => endings.map((ending) => prefix + name + ending)))];
  }

  locate(name: string): string | undefined {
    return this.#places(name, [""]).find((path) => this.#isFile(path));
  }

  find(name: string, token: string, endings = [""]): string {
    const paths = this.#places(name, endings);
    const found = paths.find((path) => this.#isFile(path));
    if (found !== undefined) return found;
    throw failWith(token, this.#session.host.files ? `looked for ${paths.join(", ")}` : NO_FILES);
  }

  /** The script that the file `from` would load under a name, if it can be read. */
  peek(name: string, from: string): Source | undefined {
    const path = this.#places(name.replace(/\.ml$/, ""), [".ml"], [from]).find((place) => this.#isFile(place));
    let text: string | undefined;
    attemptOnHost(() => {
      text = path && this.#session.host.files?.read(path);
    });
    return path && text ? new Source(path, text) : undefined;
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
      const problem = this.runScript(new Source(path, text), this.loading.length > 0 ? "ignore" : "warn");
      if (problem) throw failWith(token);
    } finally {
      flags.set("print_load", wasVerbose);
    }
    if (verbose && flags.get("file_load_msg")) out.line(`File ${name} loaded`);
  }

  /** Runs phrases up to the first that fails, and gives its problem. Sections end with their file. */
  runScript(source: Source, junk: Junk = "refuse"): Problem | undefined {
    const { environment } = this.#session;
    const { sectionDepth } = environment;
    const warn = ({ span, message }: Problem): void =>
      this.#session.warn(`${source.name}:${placeOf(span).line}: ${message}, so the rest of the file is ignored`);
    const lexer = this.#session.lexer(source, { onJunk: { refuse: undefined, warn, ignore: () => {} }[junk] });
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

  /** Runs a library's own code. */
  within<T>(library: Library, run: () => T): T {
    this.loading.unshift(library);
    try {
      return this.loading.length > 1 ? run() : this.#session.environment.asLibrary(run);
    } finally {
      this.loading.shift();
    }
  }

  #loadLibraryScript(name: string): void {
    const { out, flags } = this.#session;
    const [folder, part = folder] = name.split(":");
    const script = part.replace(/\.ml$/, "");
    const library = this.library(folder, script);
    if (!library) throw failWith(`load_library: ${name} not found`, this.#whyNoLibrary(name, `${folder}/${script}.ml`));
    out.line(`Loading library ${name} ...`);
    this.within(library, () => this.load(`${library.folder}${script}.ml`, flags.get("print_lib")));
    out.newline();
    out.line(`Library ${name} loaded.`);
  }
}
