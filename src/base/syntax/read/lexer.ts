import { poll } from "../../../kernel/index.js";
import { canonical, endOf, endOfBlanks, endOfDigits, isSymbolic, UNICODE } from "../names/characters.js";
import type { Namespace } from "../names/namespace.js";
import { SYMBOL_HINTS } from "./hints.js";
import { cited, ParseError, type Span } from "./parse-error.js";

/** A hole is an antiquotation: a place for a term or a type that is given later. */
export type TokenKind = "word" | "numeral" | "symbol" | "quoted" | "hole" | "end";

const QUOTED = /`[^`\r\n]*`/y;

/** Reads a text one token at a time. It is itself the current token, so tokens cost no memory. */
export class Lexer implements Span {
  kind: TokenKind = "end";
  /** The token in its plain spelling: `/\` for `∧`. */
  text = "";
  start = 0;
  end = 0;
  /** Where the token before this one ended. */
  previousEnd = 0;
  /** How many holes have been met, this token included. */
  holesMet = 0;
  readonly source: string;
  readonly holes: readonly Span[];
  names: Namespace;
  readonly #limit: number;

  /** Only `span` is read, but errors are placed in the whole text. */
  constructor(source: string, holes: readonly Span[], names: Namespace, span?: Span) {
    this.source = source;
    this.holes = holes;
    this.names = names;
    this.#limit = span?.end ?? source.length;
    this.restart(span?.start ?? 0, names);
  }

  /** Goes on from another place, with other names. */
  restart(at: number, names: Namespace): void {
    this.names = names;
    this.end = at;
    this.holesMet = this.holes.findLastIndex(({ start }) => start < at) + 1;
    this.advance();
  }

  /** The token as it was typed. */
  get spelling(): string {
    return this.source.slice(this.start, this.end);
  }

  get span(): Span {
    return { start: this.start, end: this.end };
  }

  advance(): void {
    poll();
    this.previousEnd = this.end;
    const start = Math.min(this.#afterBlanks(this.end), this.#limit);
    this.start = start;
    const hole = this.holes.at(this.holesMet);
    if (hole && start >= hole.start) {
      this.holesMet++;
      this.#become("hole", hole.end, "");
    } else if (start === this.#limit) this.#become("end", start, "");
    else if (!this.#word() && !this.#numeral() && !this.#quoted()) this.#symbol();
    if (this.text) this.text = this.names.original(this.text);
  }

  /** Passes the current token, and gives its place. */
  pass(): Span {
    const { span } = this;
    this.advance();
    return span;
  }

  /** Passes the current token if it is this one. */
  accept(text: string): boolean {
    if (this.text !== text) return false;
    this.advance();
    return true;
  }

  /** In a type, `*a`, `***` and `'a` are single tokens. */
  extendToTypeVariable(): void {
    this.#become("symbol", endOf(this.names.grammar.typeVariables.pattern, this.source, this.start));
  }

  error(reason: string, hint?: string, { start, end }: Span = this): ParseError {
    return new ParseError(this.source, { reason, hint, start, end });
  }

  /** The current token is not the one that the grammar needs. */
  expected(what: string, hint = SYMBOL_HINTS.get(this.text)): ParseError {
    if (this.kind !== "end") return this.error(`expected ${what}, and found ${this.described}`, hint);
    const place = { start: this.previousEnd, end: this.previousEnd };
    return this.error(`expected ${what}, and the text ends`, hint, place);
  }

  /** The current token, for a message. */
  get described(): string {
    const code = this.source.codePointAt(this.start) ?? 0;
    const printable = code > 0x20 && (code < 0x7f || code > 0x9f);
    return printable ? cited(this.spelling) : `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  }

  #afterBlanks(from: number): number {
    const { comment } = this.names.grammar;
    for (let at = from; ; ) {
      const end = endOfBlanks(this.source, at);
      at = comment ? endOf(comment, this.source, end) : end;
      if (at === end) return end;
    }
  }

  #become(kind: TokenKind, end: number, text = this.source.slice(this.start, end)): true {
    this.kind = kind;
    this.end = end;
    this.text = text;
    return true;
  }

  #word(): boolean {
    const end = this.names.customs.endOfWord(this.source, this.start);
    return end > this.start && this.#become("word", end, canonical(this.source.slice(this.start, end)));
  }

  #numeral(): boolean {
    const end = endOfDigits(this.source, this.start);
    if (end === this.start) return false;
    return this.#become("numeral", end, this.source.slice(this.start, end).replace(/^0+(?=\d)/, ""));
  }

  #quoted(): boolean {
    if (this.source[this.start] !== "`") return false;
    const end = endOf(QUOTED, this.source, this.start);
    if (end > this.start) return this.#become("quoted", end);
    throw this.error("this backquote is never closed", undefined, { start: this.start, end: end + 1 });
  }

  #symbol(): void {
    const { source, start } = this;
    if (source.startsWith("${", start)) throw this.#notInterpolated();
    const symbol =
      this.names.symbolsFrom(source[start]).find((candidate) => source.startsWith(candidate, start)) ??
      String.fromCodePoint(source.codePointAt(start) as number);
    const kind = this.names.customs.specialSymbols.has(symbol) && !isSymbolic(symbol) ? "word" : "symbol";
    this.#become(kind, start + symbol.length, UNICODE.get(symbol) ?? symbol);
  }

  #notInterpolated(): ParseError {
    const escaped = this.source[this.start - 1] === "\\";
    return this.error(
      escaped ? "`\\${` does not interpolate: JavaScript reads `\\$` as an escape" : "`${` did not interpolate",
      escaped ? "put a space between `\\` and `$`" : "it works only in a tagged template: term`...`",
      { start: this.start - Number(escaped), end: this.start + 2 },
    );
  }
}
