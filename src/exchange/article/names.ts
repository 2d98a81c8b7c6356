import { Malformed } from "./error.js";

// A spelling is what stands between the quotes in an article. In it, a bare dot ends a namespace.

/** The format's definition has no escape for a line break, so it and its like are spelled `%u000A`, as is a `%` that looks so. */
const UNWRITABLE = /[\p{Cc}\p{Cs}\u2028\u2029\uFFFD]|%(?=u[0-9A-F]{4})/gu;

const codeOf = (char: string): string => `%u${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;

/** The spelling of a constant or a type operator, whose dots are namespaces. */
export const spellSymbol = (name: string): string => name.replace(UNWRITABLE, codeOf).replace(/["\\]/g, "\\$&");

/** The spelling of a variable, which is in no namespace. */
export const spellVariable = (name: string): string => spellSymbol(name).replaceAll(".", "\\.");

/** The name that a spelling stands for. */
export function unspell(spelling: string): string {
  return spelling
    .replace(/\\(.)/g, "$1")
    .replace(/%u([0-9A-F]{4})/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

const CONTROLS: Readonly<Record<string, string>> = { "\\n": "\n", "\\t": "\t" };

/** The spelling on a line that begins with a quote. `\t` and a tab are one character, so they get one spelling. */
export function spellingOn(line: string): string {
  const hasEscapes = line.includes("\\");
  const bare = hasEscapes ? line.replace(/\\[."\\nt]/g, "") : line;
  if (bare.includes("\\")) throw new Malformed('a backslash in a name must come before \\, ", n, t or a dot');
  const close = bare.indexOf('"', 1);
  if (close < 0) throw new Malformed("this name has no closing quote");
  if (close < bare.length - 1) throw new Malformed("there is more on the line after this name");
  if (bare.includes("\uFFFD")) throw new Malformed("this name is not one line of UTF-8 text");
  const spelling = line.slice(1, -1);
  return hasEscapes ? spelling.replace(/\\./g, (pair) => CONTROLS[pair] ?? pair) : spelling;
}

/** This name lies on the stack until the last line of each article that Holt writes, so that any cut shows. */
export const UNFINISHED = "holt.unfinished";

const STARS = ["*", "**", "***", "****"];
const LETTERS = ["A", "B", "C", "D"];

/** Holt's `*` is OpenTheory's `A`, and so on. The two trade places, so this is its own inverse. */
export const swapTypeVariable = (name: string): string =>
  LETTERS[STARS.indexOf(name)] ?? STARS[LETTERS.indexOf(name)] ?? name;

/** Gives out names, no two the same. */
export class NameSupply {
  /** For each name that is taken, how many variants of it have been tried. */
  readonly #variants: Map<string, number>;

  constructor(reserved: Iterable<string> = []) {
    this.#variants = new Map(Array.from(reserved, (name) => [name, 0]));
  }

  /** `wish` if it is free, or else the first free one of `wish'`, `wish'2`, `wish'3` and so on. */
  take(wish: string): string {
    let name = wish;
    while (this.#variants.has(name)) {
      const count = (this.#variants.get(wish) as number) + 1;
      this.#variants.set(wish, count);
      name = count === 1 ? `${wish}'` : `${wish}'${count}`;
    }
    this.#variants.set(name, 0);
    return name;
  }
}
