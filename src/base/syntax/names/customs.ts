import type { Type } from "../../../kernel/index.js";
import { canonical, endOfIdentifier, isIdentifier } from "./characters.js";

/** The changes that an ML session can make to the notation. */
export class Customs {
  /** Constants whose names are read as variables. */
  readonly hidden = new Set<string>();
  /** The type of a variable of this name, if nothing else decides it. */
  readonly stickyTypes = new Map<string, Type>();
  /** The constant that each binder stands for when its variables are restricted with `::`. */
  readonly restrictions = new Map([
    ["!", "RES_FORALL"],
    ["?", "RES_EXISTS"],
    ["@", "RES_SELECT"],
    ["\\", "RES_ABSTRACT"],
  ]);
  /** Each key is read as the constant that it names, and printed for it. */
  readonly aliases = new Map<string, string>();
  /** The constants that `{a, b}` stands for. */
  finiteSets: { readonly empty: string; readonly insert: string } | undefined;
  /** The constant that `{t | p}` stands for. */
  setAbstraction: string | undefined;
  /** Runs of any characters that are each one name. */
  readonly specialSymbols = new Set<string>();
  /** Further characters that can start a name, and others that can only continue one. */
  readonly letters = new Set<string>();
  readonly alphanumerics = new Set<string>();
  lambda = "\\";
  turnstile = "|- ";

  get hasSets(): boolean {
    return this.finiteSets !== undefined || this.setAbstraction !== undefined;
  }

  /** Where the word that starts at a position ends. If none does, it is that position. */
  endOfWord(text: string, start: number): number {
    let end = endOfIdentifier(text, start);
    if (this.letters.size + this.alphanumerics.size === 0) return end;
    const continues = (c: string): boolean => /[\w']/.test(c) || this.alphanumerics.has(c);
    while (end < text.length && (this.letters.has(text[end]) || (end > start && continues(text[end])))) end++;
    return end;
  }

  /** Whether a name is read as one token, and needs no quotes to be a variable's. */
  isName(name: string): boolean {
    if (isIdentifier(name) || this.specialSymbols.has(name)) return true;
    return name !== "" && this.endOfWord(name, 0) === name.length && canonical(name) === name;
  }

  /** The usual spelling of a token. */
  original(token: string): string {
    if (token === this.lambda) return "\\";
    return this.aliases.size === 0 ? token : (this.aliases.get(token) ?? token);
  }

  aliasOf(name: string): string | undefined {
    for (const [alias, original] of this.aliases) if (original === name) return alias;
    return undefined;
  }
}
