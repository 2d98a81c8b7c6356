import type { Term } from "../../../kernel/index.js";

/** A part of a text, by offsets. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** What is wrong with a text, and where. */
export interface Problem extends Span {
  readonly reason: string;
  readonly hint?: string;
  /** HOL88's name for the failure. A problem that has one was found after the text was parsed. */
  readonly token?: string;
  readonly terms?: readonly Term[];
}

/** How much of a long line is shown on each side of the place. */
const CONTEXT = 60;

/** A text is not a term or a type. The message gives the cause, and shows the place with a caret. */
export class ParseError extends Error {
  override readonly name = "ParseError";
  readonly kind: "syntax" | "type";
  /** Counted from 1. */
  readonly line: number;
  /** In characters, counted from 1. */
  readonly column: number;
  readonly #problem: Problem;
  readonly #shown: readonly [before: string, marked: string, after: string];

  constructor(text: string, problem: Problem) {
    super();
    const { line, lineStart } = lineAt(text, problem.start);
    this.kind = problem.token ? "type" : "syntax";
    this.line = line;
    this.column = charactersIn(text.slice(lineStart, problem.start)) + 1;
    this.#problem = problem;
    this.#shown = window(text, lineStart, problem);
    this.message = `${problem.reason} (line ${line}, column ${this.column})\n${this.excerpt()}`;
  }

  /** The cause, on one line. */
  get reason(): string {
    return this.#problem.reason;
  }

  /** What to write instead, if that is known. */
  get hint(): string | undefined {
    return this.#problem.hint;
  }

  /** The offset in the text at which the fault begins. */
  get start(): number {
    return this.#problem.start;
  }

  /** The offset at which it ends. */
  get end(): number {
    return this.#problem.end;
  }

  /** For a type error, the string that ML's traps match. */
  get token(): string | undefined {
    return this.#problem.token;
  }

  /** For an ill-typed application, the function and the argument. */
  get terms(): readonly Term[] | undefined {
    return this.#problem.terms;
  }

  /** The line, and under it the carets and the hint. `firstLine` is the number of the text's first line. */
  excerpt(firstLine = 1): string {
    const [before, marked, after] = this.#shown;
    const number = String(this.line + firstLine - 1);
    const carets = " ".repeat(charactersIn(before)) + "^".repeat(Math.max(1, charactersIn(marked)));
    return [
      `${number} | ${before}${marked}${after}`.trimEnd(),
      `${" ".repeat(number.length)} | ${carets} ${this.hint ?? ""}`.trimEnd(),
    ].join("\n");
  }
}

function lineAt(text: string, offset: number): { line: number; lineStart: number } {
  let [line, lineStart] = [1, 0];
  for (const newline of text.slice(0, offset).matchAll(/\r\n?|\n/g)) {
    line++;
    lineStart = newline.index + newline[0].length;
  }
  return { line, lineStart };
}

function charactersIn(text: string): number {
  let count = 0;
  for (const _ of text) count++;
  return count;
}

/** The part of its line that is round a span, with nothing in it that a terminal would obey. */
function window(text: string, lineStart: number, { start, end }: Span): [string, string, string] {
  const from = Math.max(lineStart, start - CONTEXT);
  const [rest] = text.slice(start, start + 2 * CONTEXT).split(/[\r\n]/);
  const visible = (part: string): string => part.replace(/\t/g, " ").replace(/[^ -~\xa0-\uffff]/g, "\ufffd");
  return [
    (from > lineStart ? "..." : "") + visible(text.slice(from, start)),
    visible(rest.slice(0, end - start)),
    visible(rest.slice(end - start)) + (rest.length === 2 * CONTEXT ? "..." : ""),
  ];
}

/** A piece of a user's text, for a message. */
export const cited = (text: string): string => `\`${text.length > 40 ? `${text.slice(0, 40)}...` : text}\``;
