import { endOf } from "../../../base/syntax/names/characters.js";
import { cited, type Span } from "../../../base/syntax/read/parse-error.js";
import { poll } from "../../../kernel/index.js";
import { type Fault, TptpError, type TptpFile } from "./error.js";

/** A word in single quotes is a "word" too. One that begins with `$` is "defined". */
export type Kind = "word" | "variable" | "defined" | "number" | "object" | "symbol" | "end";

/** Blanks, with byte order marks and the mark that ended files in DOS. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: editors do leave it
const BLANKS = /[\s\x1a]+/y;
const LINE = /[^\r\n]*/y;
const PLAIN_WORD = /^[a-z]\w*$/;
/** Names that were not decoded could be taken for each other, so the replacement character is refused. */
const UNESCAPED = { "'": /[^'\\\p{Cc}\ufffd]*/uy, '"': /[^"\\\p{Cc}\ufffd]*/uy };

const PATTERNS: readonly (readonly [Kind, RegExp])[] = [
  ["symbol", /<=>|<~>|-->|=>|<=|~\||~&|!=|[()[\],.:!?~&|=]/y],
  ["word", /[a-z]\w*/y],
  ["variable", /[A-Z]\w*/y],
  ["defined", /\$\$?[a-z]\w*/y],
  ["number", /[+-]?\d+(\/\d+|(\.\d+)?([Ee][+-]?\d+)?)/y],
  // These are for the other TPTP languages, which an annotation may quote.
  ["symbol", /[-+*^@<>{}#/\\]/y],
];

/** Reads TPTP's tokens, one at a time. */
export class Lexer {
  kind: Kind = "end";
  /** The token. A word has quotes only if it needs them, since `'cat'` is `cat`. */
  text = "";
  #start = 0;
  #end = 0;
  readonly #file: TptpFile;

  constructor(file: TptpFile) {
    this.#file = file;
    this.advance();
  }

  get span(): Span {
    return { start: this.#start, end: this.#end };
  }

  /** Moves to the next token, and gives the one that it leaves. */
  advance(): string {
    poll();
    const left = this.text;
    const { text } = this.#file;
    this.#start = this.#skipBlanks(this.#end);
    [this.kind, this.#end] = this.#scan(this.#start);
    this.text = text.slice(this.#start, this.#end);
    if (this.text[0] === "'" && PLAIN_WORD.test(this.text.slice(1, -1))) this.text = this.text.slice(1, -1);
    return left;
  }

  /** Moves past the token if it is this symbol. */
  accept(symbol: string): boolean {
    const found = this.text === symbol;
    if (found) this.advance();
    return found;
  }

  expect(symbol: string, hint?: string): void {
    if (!this.accept(symbol)) throw this.expected(cited(symbol), hint);
  }

  /** Moves past a token of one of these kinds, which `what` describes, and gives it. */
  take(what: string, ...kinds: Kind[]): string {
    if (kinds.includes(this.kind)) return this.advance();
    throw this.expected(what);
  }

  expected(what: string, hint?: string): TptpError {
    const found = this.kind === "end" ? "the end of the file" : cited(this.text.replace(/\p{C}/gu, "\ufffd"));
    return this.error("SyntaxError", `expected ${what}, and found ${found}`, this.span, hint);
  }

  error(status: Fault, reason: string, span: Span = this.span, hint?: string): TptpError {
    return new TptpError(this.#file, status, reason, span, hint);
  }

  #skipBlanks(from: number): number {
    const { text } = this.#file;
    for (let at = endOf(BLANKS, text, from); ; at = endOf(BLANKS, text, at)) {
      if (text[at] === "%") at = endOf(LINE, text, at);
      else if (!text.startsWith("/*", at)) return at;
      else {
        const close = text.indexOf("*/", at + 2);
        if (close < 0)
          throw this.error("SyntaxError", "this comment has no end", { start: at, end: at + 2 }, "close it with `*/`");
        at = close + 2;
      }
    }
  }

  #scan(start: number): [Kind, end: number] {
    const { text } = this.#file;
    const first = text[start];
    if (start === text.length) return ["end", start];
    if (first === "'" || first === '"') return [first === "'" ? "word" : "object", this.#endOfQuoted(start, first)];
    for (const [kind, pattern] of PATTERNS) {
      const end = endOf(pattern, text, start);
      if (end > start) return [kind, end];
    }
    const hint = /[\p{L}_]/u.test(first) ? "put a name that has it in single quotes" : undefined;
    throw this.error("SyntaxError", "this character is not part of TPTP's syntax", { start, end: start + 1 }, hint);
  }

  #endOfQuoted(start: number, quote: "'" | '"'): number {
    const { text } = this.#file;
    let at = endOf(UNESCAPED[quote], text, start + 1);
    for (; text[at] === "\\"; at = endOf(UNESCAPED[quote], text, at + 2)) {
      if (text[at + 1] === quote || text[at + 1] === "\\") continue;
      throw this.error("SyntaxError", `a backslash must be followed by ${quote} or by another`, {
        start: at,
        end: at + 1,
      });
    }
    if (/[^\r\n'"]/.test(text[at] ?? ""))
      throw this.error("SyntaxError", "a name cannot have this character", { start: at, end: at + 1 });
    if (text[at] !== quote)
      throw this.error("SyntaxError", "this quote is not closed on its line", { start, end: start + 1 });
    if (quote === "'" && at === start + 1)
      throw this.error("SyntaxError", "a name cannot be empty", { start, end: at + 1 });
    return at + 1;
  }
}

/** What a word says, without its quotes. */
export const unquoted = (word: string): string => (word[0] === "'" ? word.slice(1, -1).replace(/\\(.)/g, "$1") : word);
