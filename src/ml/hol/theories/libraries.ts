import { bindLazy, keepToken } from "../../bindings/bind.js";
import type { Binding, SessionContext } from "../../bindings/binding.js";
import { failWith } from "../../runtime/failure.js";
import { autoload } from "./contents.js";
import { ancestryOf, loadTheory, newParent } from "./hierarchy.js";
import { inSession, theoriesOf } from "./theories.js";

// What HOL88's libraries call to load their parts.

function autoloadAll(session: SessionContext, theory: string): void {
  const { facts } = theoriesOf(session).named(theory, "definitions");
  for (const kind of ["definition", "theorem"] as const) {
    for (const name of facts[kind].keys()) autoload(session, kind, theory, name);
  }
}

function loadContents(session: SessionContext, files: readonly string[], theories: readonly string[]): void {
  for (const file of files) session.loader.load(file, session.flags.get("print_lib"));
  for (const theory of theories) autoloadAll(session, theory);
}

/** `name` is `library` or `library:part`. The first of `theories` is the last of the library's. */
function loadLibraryParts(
  session: SessionContext,
  name: string,
  parentLibraries: readonly string[],
  theories: readonly string[],
  files: readonly string[],
  _parentLoader: string,
  partFolder: string,
  helpFolders: readonly string[],
): void {
  const { loader } = session;
  const [library, part] = name.split(":");
  const folder = `${[loader.libraryFolder, library, ...(part && partFolder ? [partFolder] : [])].join("/")}/`;
  loader.searchPath = [...new Set([...loader.searchPath, folder])];
  for (const parent of parentLibraries) loader.loadLibrary(parent);
  for (const top of theories.slice(0, 1)) (theoriesOf(session).isDraft ? newParent : loadTheory)(session, top);
  loadContents(session, files, theories);
  const help = helpFolders.length > 0 ? helpFolders.map((sub) => `${folder}help/${sub}/`) : [`${folder}help/`];
  loader.helpPath = [...new Set([...help, ...loader.helpPath])];
}

/** `args` are the library, its theories, an empty string, and its files. */
function laterLoader(session: SessionContext, [library = "", ...args]: readonly string[]): () => void {
  const folder = `${session.loader.libraryFolder}/${library}/`;
  const end = args.includes("") ? args.indexOf("") : args.length;
  return () => {
    if (!ancestryOf(theoriesOf(session)).includes(library)) {
      throw failWith(`theory ${library} not an ancestor of the current theory`);
    }
    loadContents(
      session,
      args.slice(end + 1).map((file) => folder + file),
      args.slice(0, end),
    );
  };
}

export const LIBRARY_LOADING: readonly Binding[] = [
  bindLazy(
    "library_loader",
    "string # string list # string list # string list # string # string # string list -> void",
    "Loads the libraries, theories and files that make up a library.",
    inSession(loadLibraryParts),
    { fails: keepToken },
  ),
  bindLazy(
    "define_load_lib_function",
    "string list -> (void -> void)",
    "Makes a function that finishes loading a library.",
    inSession(laterLoader),
    { fails: keepToken },
  ),
];
