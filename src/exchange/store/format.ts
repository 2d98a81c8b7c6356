// A theory file is an article whose pragmas say what it takes from other theories, and what it calls its results.
import { Constant, type TypeOp } from "../../kernel/index.js";
import { spellVariable, unspell } from "../article/names.js";

export const FORMAT_VERSION = 1;

/** The first item of each kind of pragma. docs/theory-files.md gives the others. */
export const PRAGMA = {
  theory: "holt.theory",
  builtIn: "holt.builtIn",
  import: "holt.import",
  declare: "holt.declare",
  entry: "holt.entry",
} as const;

/** What could make a name a path, or is refused by some file system. */
const UNSAFE = /[\p{Cc}/\\:*?"<>|%]|^[.~]/gu;

/** The name of a theory's file. It never leads out of its folder. */
export function fileNameOf(theory: string): string {
  const escaped = (char: string): string => `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
  return `${theory.replace(UNSAFE, escaped)}.th.art`;
}

/** A constant or a type operator. */
export type Sym = Constant | TypeOp;

/** The spelling of a name in a namespace. A symbol has the same one in the file that makes it and in all that use it. */
export const spellPath = (...path: readonly string[]): string => path.map(spellVariable).join(".");

/** The parts of a spelling. The last is the symbol's own name. */
export const pathOf = (spelling: string): string[] => (spelling.match(/(?:\\.|[^.\\])+/gs) ?? []).map(unspell);

/** A constant and a type operator of one name are in different namespaces. */
export const sortOf = (symbol: Sym): string => (symbol instanceof Constant ? "const" : "type");

/** The namespace of the symbols that a theory makes and gives no name. */
export const PRIVATE = "private";
