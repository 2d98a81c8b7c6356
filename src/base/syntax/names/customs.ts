import type { Type } from "../../../kernel/index.js";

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
  lambda = "\\";
  turnstile = "|- ";

  get hasSets(): boolean {
    return this.finiteSets !== undefined || this.setAbstraction !== undefined;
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
