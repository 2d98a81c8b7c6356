import { bindLazy, perSession } from "../bindings/bind.js";
import type { Binding, SessionContext } from "../bindings/binding.js";
import type { Loader } from "../loader.js";
import { failWith } from "../runtime/failure.js";

/** What `read` gives at the end of its file. */
const END_OF_FILE = "nil";

/** The files that a program has open. It knows each by a string. */
class Ports {
  readonly #loader: Loader;
  readonly #inputs = new Map<string, Iterator<string>>();
  readonly #outputs = new Map<string, string>();
  #opened = 0;

  constructor(loader: Loader) {
    this.#loader = loader;
  }

  #add<T>(ports: Map<string, T>, state: T): string {
    const port = `port ${++this.#opened}`;
    ports.set(port, state);
    return port;
  }

  openInput(name: string): string {
    const path = this.#loader.find(name, `openi: ${name} doesn't exist`);
    const text = this.#loader.withFiles("openi", (files) => files.read(path));
    return this.#add(this.#inputs, text[Symbol.iterator]());
  }

  openOutput(path: string, mode: "replace" | "append"): string {
    this.#loader.withFiles(mode === "append" ? "append_openw" : "openw", (files) => files.write(path, "", mode));
    return this.#add(this.#outputs, path);
  }

  read(port: string): string {
    const characters = this.#inputs.get(port);
    if (!characters) throw failWith("read", `\`${port}\` is not open for reading`);
    return characters.next().value ?? END_OF_FILE;
  }

  write(port: string, text: string): void {
    const path = this.#outputs.get(port);
    if (path === undefined) throw failWith("write", `\`${port}\` is not open for writing`);
    this.#loader.withFiles("write", (files) => files.write(path, text, "append"));
  }

  close(port: string): void {
    if (!this.#inputs.delete(port) && !this.#outputs.delete(port)) throw failWith("close", `\`${port}\` is not open`);
  }
}

const ports = perSession(({ loader }) => new Ports(loader));

/** A script deletes its old `.th` file only so that HOL88 can write a new one, which Holt does not do. */
function unlink(session: SessionContext, path: string): void {
  session.loader.withFiles("unlink", (files) => {
    if (path.endsWith(".th") && files.isFile(path))
      session.warn(`${path} is a theory file of HOL88's, and was not deleted`);
    else files.remove(path);
  });
}

/** Scripts, libraries and other files. */
export const FILES: readonly Binding[] = [
  bindLazy(
    "load",
    "string # bool -> void",
    "Runs an ML file. With true, its answers are printed.",
    ({ loader }) =>
      (name, verbose) =>
        loader.load(name, verbose),
  ),
  bindLazy(
    "loadt",
    "string -> void",
    "Runs an ML file, and prints its answers.",
    ({ loader }) =>
      (name) =>
        loader.load(name, true),
  ),
  bindLazy(
    "loadf",
    "string -> void",
    "Runs an ML file, and prints a dot for each answer.",
    ({ loader }) =>
      (name) =>
        loader.load(name, false),
  ),
  bindLazy(
    "load_library",
    "string -> void",
    "Loads a library, unless it has been loaded.",
    ({ loader }) =>
      (name) =>
        loader.loadLibrary(name),
  ),
  bindLazy(
    "libraries",
    "void -> string list",
    "The libraries that have been loaded, newest first.",
    ({ loader }) =>
      () =>
        loader.libraries,
  ),
  bindLazy(
    "library_pathname",
    "void -> string",
    "The folder of libraries that is in use.",
    ({ loader }) =>
      () =>
        loader.libraryFolder,
  ),
  bindLazy(
    "hol_pathname",
    "void -> string",
    "The folder above the folder of libraries.",
    ({ loader }) =>
      () =>
        loader.libraryFolder.replace(/\/[^/]*$/, ""),
  ),
  bindLazy(
    "find_file",
    "string -> string",
    "Finds a file on the search path.",
    ({ loader }) =>
      (name) =>
        loader.find(name, "find_file"),
  ),
  bindLazy(
    "find_ml_file",
    "string -> string",
    "Finds an ML file on the search path.",
    ({ loader }) =>
      (name) =>
        loader.findScript(name, "find_ml_file"),
  ),
  ...(
    [
      ["search_path", "searchPath", "files"],
      ["library_search_path", "libraryPath", "libraries"],
      ["help_search_path", "helpPath", "the help files of libraries"],
    ] as const
  ).flatMap(([name, path, sought]) => [
    bindLazy(
      name,
      "void -> string list",
      `The prefixes that are tried in looking for ${sought}.`,
      ({ loader }) =>
        () =>
          loader[path],
    ),
    bindLazy(`set_${name}`, "string list -> void", `Sets ${name}.`, ({ loader }) => (prefixes) => {
      loader[path] = prefixes;
    }),
  ]),

  bindLazy(
    "openi",
    "string -> string",
    "Opens a file on the search path for reading, and gives its port.",
    (session) => (name) => ports(session).openInput(name),
  ),
  bindLazy(
    "openw",
    "string -> string",
    "Makes an empty file, and gives a port that writes to it.",
    (session) => (path) => ports(session).openOutput(path, "replace"),
  ),
  bindLazy(
    "append_openw",
    "string -> string",
    "Gives a port that writes to the end of a file.",
    (session) => (path) => ports(session).openOutput(path, "append"),
  ),
  bindLazy(
    "read",
    "string -> string",
    "The next character from a port, or `nil` at its end.",
    (session) => (port) => ports(session).read(port),
  ),
  bindLazy(
    "write",
    "string # string -> void",
    "Writes to a port.",
    (session) => (port, text) => ports(session).write(port, text),
  ),
  bindLazy("close", "string -> void", "Closes a port.", (session) => (port) => ports(session).close(port)),
  bindLazy(
    "tty_read",
    "void -> string",
    "The next character of standard input, or `nil` at its end.",
    ({ host }) =>
      () =>
        host.readCharacter?.() || END_OF_FILE,
  ),
  bindLazy(
    "link",
    "string # string -> void",
    "Gives a file a second name.",
    ({ loader }) =>
      (existing, path) =>
        loader.withFiles("link", (files) => files.link(existing, path)),
  ),
  bindLazy("unlink", "string -> void", "Deletes a file.", (session) => (path) => unlink(session, path)),
];
