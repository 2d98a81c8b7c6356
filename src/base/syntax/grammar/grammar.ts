import type { Brackets } from "./brackets.js";
import type { Precedences } from "./precedence.js";

/** An operator that is written before its operand, and takes in all that binds more tightly. */
export interface Prefix {
  readonly symbol: string;
  readonly constant: string;
  readonly level: number;
}

/** How type variables are written. */
export interface TypeVariables {
  /** What each begins with. Any name can follow it in backquotes. */
  readonly mark: string;
  readonly pattern: RegExp;
  /** The kernel's name for a text that fits the pattern. */
  readonly read: (text: string) => string;
  /** The text that is read as a name, if there is one. */
  readonly write: (name: string) => string;
}

/** A notation: the table that the one parser and the one printer follow. */
export interface Grammar {
  readonly name: "hol88" | "usual" | "standard";
  /** The runs of punctuation that are one token, longest first. Some are there only for a message to name. */
  readonly symbols: readonly string[];
  /** Other spellings of tokens. A constant that is given such a name takes it over. */
  readonly synonyms?: ReadonlyMap<string, string>;
  /** The words that can name nothing. Where `if` is one, it begins a conditional. */
  readonly keywords: ReadonlySet<string>;
  readonly comment?: RegExp;
  /** The name that is a new variable each time. */
  readonly wildcard?: string;
  readonly typeVariables: TypeVariables;
  readonly prefixes: readonly Prefix[];
  /** The infixes that are no constants, but are written for uses of `=`. */
  readonly equations: ReadonlyMap<string, "boolean" | "negated">;
  readonly precedences: Precedences;
  /** What someone used to other notations may have meant by a text that is ill-typed in this one. */
  readonly otherReadings: () => Precedences[];
  /** Whether to refuse what could be read but is probably a slip, and to print nothing that could mislead. */
  readonly wary: boolean;
  readonly brackets: Brackets;
  /** Whether arguments, and the items of lists and tuples, always have blanks between them. */
  readonly spaced: boolean;
}
