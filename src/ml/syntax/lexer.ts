import { Problem } from "../problem.js";
import { isDigit, type Lexicon } from "./lexicon.js";
import type { Source, Span } from "./source.js";

/** `^x` or `^(e)` in a quotation. */
export interface Antiquotation extends Span {
  readonly tokens: readonly Token[];
}

export interface Token extends Span {
  readonly kind: "word" | "symbol" | "number" | "string" | "quotation";
  /** For a string, its value. For a quotation, what is between the quotes, with its comments blanked. */
  readonly text: string;
  readonly antiquotations?: readonly Antiquotation[];
}

const ESCAPES: Record<string, string> = { L: "\n", F: "\f", R: "\r", S: " ", T: "\t", 0: " ".repeat(10) };
const unescaped = (c: string): string => ESCAPES[c] ?? (isDigit(c) ? " ".repeat(Number(c)) : c);

const NEVER_ENDS = "this phrase never ends";

const isSpace = (c: string): boolean => c === " " || c === "\n" || (c > "" && /\s/.test(c));
const isSymbol = (token: Token, text: string): boolean => token.kind === "symbol" && token.text === text;

/** Whether the last token is made a name by a `$`, as HOL88 has it even for `;;`. `$$` is itself a name. */
function endsEscaped(tokens: readonly Token[]): boolean {
  const before = tokens.slice(0, -1);
  return (before.length - before.findLastIndex((token) => !isSymbol(token, "$"))) % 2 === 0;
}

export interface LexerOptions {
  /** Whether `;;` is an operator of terms. Otherwise, a quotation that is left open spoils only its own phrase. */
  readonly termsHaveTerminator?: () => boolean;
  /** The symbols that a quotation has whole, even with a `^` or a `%` in them. */
  readonly termSymbols?: ReadonlySet<string>;
  /** Takes the place of the error for text after the last `;;`, which HOL88 ignores. */
  readonly onJunk?: ((problem: Problem) => void) | undefined;
}

/** Cuts a source into phrases, and those into tokens. It reads nothing past a phrase's `;;`. */
export class Lexer {
  readonly source: Source;
  readonly #lexicon: Lexicon;
  readonly #options: LexerOptions;
  #offset = 0;

  constructor(source: Source, lexicon: Lexicon, options: LexerOptions = {}) {
    this.#options = options;
    this.source = source;
    this.#lexicon = lexicon;
  }

  /** Takes the next character out of the source, for a program that reads its own input. */
  character(): string {
    const c = this.#current;
    this.#offset += c.length;
    return c;
  }

  /** Forgets all the text that has arrived. */
  discard(): void {
    this.#offset = this.source.text.length;
  }

  /** The tokens of the next phrase, ending with `;;`. After a `Problem`, the next call reads the next phrase. */
  phrase(): Token[] | undefined {
    const { onJunk } = this.#options;
    try {
      return this.#phrase();
    } catch (error) {
      if (!(error instanceof Problem && onJunk)) throw error;
      // A string or a comment that is left open must not swallow whole phrases.
      if (error.message !== NEVER_ENDS && this.source.text.includes(";;", error.span.start)) throw error;
      onJunk(error);
      return undefined;
    }
  }

  #phrase(): Token[] | undefined {
    const tokens: Token[] = [];
    for (this.#skipLayout(); this.#current !== ""; this.#skipLayout()) {
      const token = this.#token();
      const block = token.kind === "string" ? undefined : this.#lexicon.blocks.get(token.text);
      if (block) tokens.push(...this.#block(token, block.closer, block.handler));
      else tokens.push(token);
      if (isSymbol(token, ";;") && !(this.#options.onJunk && endsEscaped(tokens))) return tokens;
    }
    if (tokens.length === 0) return undefined;
    throw new Problem("parse", NEVER_ENDS, tokens[0], "end it with ;;");
  }

  get #current(): string {
    return this.source.at(this.#offset);
  }

  #accept(word: string): boolean {
    const found = this.source.has(word, this.#offset);
    if (found) this.#offset += word.length;
    return found;
  }

  #from(start: number, kind: Token["kind"], text = this.source.text.slice(start, this.#offset)): Token {
    return { kind, text, source: this.source, start, end: this.#offset };
  }

  #unclosed(what: string, start: number, closer: string): Problem {
    const opener = { source: this.source, start, end: start + 1 };
    const lineStart = this.source.text.lastIndexOf("\n", start) + 1;
    const [curly] = /[‘’“”„]/.exec(this.source.text.slice(lineStart, this.#offset)) ?? [];
    const note =
      curly && what !== "comment"
        ? `write ${closer} at both ends: ${curly} is not a quotation mark in ML`
        : `close it with ${closer}`;
    return new Problem("parse", `this ${what} is never closed`, opener, note);
  }

  #skipWhile(wanted: (c: string) => boolean): void {
    while (wanted(this.#current)) this.#offset++;
  }

  #skipLayout(): void {
    for (this.#skipWhile(isSpace); this.#current === "%"; this.#skipWhile(isSpace)) this.#skipComment();
  }

  /** `% ... %`, or `%< ... >%`, which nests. */
  #skipComment(): void {
    const start = this.#offset;
    const nests = this.#accept("%<") || !this.#accept("%");
    const closer = nests ? ">%" : "%";
    for (let depth = 1; depth > 0; ) {
      if (this.#current === "") throw this.#unclosed("comment", start, closer);
      if (this.#accept(closer)) depth--;
      else if (nests && this.#accept("%<")) depth++;
      else this.#offset++;
    }
  }

  #token(): Token {
    const start = this.#offset;
    if (this.#accept("`")) return this.#from(start, "string", this.#textUpTo("`", "string", start));
    if (this.#accept('"')) return this.#quotation(start);
    if (isDigit(this.#current)) {
      this.#skipWhile(isDigit);
      return this.#from(start, "number");
    }
    if (this.#lexicon.isLetter(this.#current)) {
      this.#skipWhile((c) => this.#lexicon.isAlphanumeric(c));
      return this.#from(start, "word");
    }
    let symbol = String.fromCodePoint(this.source.text.codePointAt(start) as number);
    this.#offset += symbol.length;
    while (symbol !== ";;" && this.#current !== "" && this.#lexicon.symbols.has(symbol + this.#current)) {
      symbol += this.source.at(this.#offset++);
    }
    return this.#from(start, "symbol");
  }

  #textUpTo(closer: string, what: string, start: number): string {
    let text = "";
    while (!this.#accept(closer)) {
      const escaped = this.#current.charCodeAt(0) === this.#lexicon.escape;
      if (escaped) this.#offset++;
      if (this.#current === "") throw this.#unclosed(what, start, closer);
      text += escaped ? unescaped(this.#current) : this.#current;
      this.#offset++;
    }
    return text;
  }

  /** The tokens of ``(handler `text`)``. */
  #block({ start }: Token, closer: string, handler: string): Token[] {
    const text = this.#textUpTo(closer, "syntax block", start);
    return [
      this.#from(start, "symbol", "("),
      this.#from(start, "word", handler),
      this.#from(start, "string", text),
      this.#from(start, "symbol", ")"),
    ];
  }

  #quotation(start: number): Token {
    const antiquotations: Antiquotation[] = [];
    let text = "";
    while (!this.#accept('"')) {
      const [from, c] = [this.#offset, this.#current];
      if (this.#acceptTermSymbol()) {
        text += this.source.text.slice(from, this.#offset);
        continue;
      }
      const mayEndPhrase = c === ";" && !text.endsWith("$") && !this.#options.termsHaveTerminator?.();
      if (c === "" || (mayEndPhrase && this.#accept(";;"))) throw this.#unclosed("quotation", start, '"');
      if (c === "%") this.#skipComment();
      else if (c === "^") antiquotations.push(this.#antiquotation(start));
      else if (this.#accept("`")) this.#textUpTo("`", "string", from);
      else this.#offset++;
      text += c === "%" ? " ".repeat(this.#offset - from) : this.source.text.slice(from, this.#offset);
    }
    return { ...this.#from(start, "quotation", text), antiquotations };
  }

  #acceptTermSymbol(): boolean {
    const { termSymbols } = this.#options;
    if (!termSymbols?.size) return false;
    const here = [...termSymbols].filter((symbol) => this.source.has(symbol, this.#offset));
    this.#offset += Math.max(0, ...here.map(({ length }) => length));
    return here.length > 0;
  }

  /** It has no tokens if neither a name nor a bracket follows the `^`. */
  #antiquotation(quotationStart: number): Antiquotation {
    const start = this.#offset++;
    const tokens: Token[] = [];
    this.#skipLayout();
    let depth = 0;
    let more = this.#current === "(" || this.#lexicon.isLetter(this.#current);
    for (; more; more = depth > 0) {
      this.#skipLayout();
      if (this.#current === "" || this.#accept(";;")) throw this.#unclosed("quotation", quotationStart, '"');
      const token = this.#token();
      tokens.push(token);
      depth += Number(isSymbol(token, "(")) - Number(isSymbol(token, ")"));
    }
    return { tokens, source: this.source, start, end: this.#offset };
  }
}
