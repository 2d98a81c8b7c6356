import { cited, ParseError } from "../../base/syntax/read/parse-error.js";
import { boolType, mkVar, poll, type Term } from "../../kernel/index.js";
import { F, listMkConj, listMkDisj, mkNeg, T } from "../../rules/logic/connectives.js";

/** A file in DIMACS CNF format, as a question for the tautology checker. */
export interface Dimacs {
  /** The negation of the conjunction of the clauses, in which variable 7 is `v7`. */
  readonly term: Term;
  /** What was odd about the file, though it could be read. */
  readonly warnings: readonly string[];
}

const HEADER = /^p\s+cnf\s+(\d+)\s+(\d+)(?:\s+c.*|\s*)$/i;
const INTEGER = /^[-+−]?\d{1,15}$/;
const LITERALS = "a clause is a row of nonzero integers and then 0, such as `1 -2 0`";

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

class Reader {
  readonly #text: string;
  readonly #words = /\S+/g;
  readonly #literals = new Map<number, Term>();
  #clauses: Term[] = [];
  #clause: Term[] = [];
  #highest = 0;
  #header: { variables: number; clauses: number } | undefined;
  /** After a `%` line, with which SATLIB's files end, a `0` is not a clause. */
  #closing = false;

  constructor(text: string) {
    this.#text = text;
  }

  read(): Dimacs {
    for (let found = this.#words.exec(this.#text); found; found = this.#words.exec(this.#text)) {
      poll();
      const { 0: word, index: start } = found;
      if (INTEGER.test(word)) this.#readNumber(Number(word.replace("−", "-")));
      else if (/^[c#]/i.test(word)) this.#takeLine(start);
      else if (word.startsWith("%")) this.#closing = /^%\s*0?$/.test(this.#takeLine(start));
      else if (/^p$/i.test(word)) this.#readHeader(start);
      else throw this.#error(`expected a literal, and found ${cited(word)}`, LITERALS, start);
    }
    if (!this.#header && this.#clauses.length + this.#clause.length === 0) {
      throw this.#error("there is no `p cnf` line and no clause", LITERALS, 0);
    }
    const unfinished = this.#clause.length > 0;
    if (unfinished) this.#endClause();
    const strays = this.#dropStrayZeros();
    return {
      term: mkNeg(this.#clauses.length === 0 ? T : listMkConj(this.#clauses)),
      warnings: [
        ...(unfinished ? ["the last clause has no closing 0, so the file may be cut off"] : []),
        ...(strays > 0 ? [`ignored ${counted(strays, "lone 0")} beyond the header's count of clauses`] : []),
        ...this.#miscounts(),
      ],
    };
  }

  #error(reason: string, hint: string, start: number): ParseError {
    return new ParseError(this.#text, { reason, hint, start, end: this.#words.lastIndex });
  }

  #takeLine(start: number): string {
    const newline = this.#text.indexOf("\n", start);
    this.#words.lastIndex = newline < 0 ? this.#text.length : newline;
    return this.#text.slice(start, this.#words.lastIndex).trimEnd();
  }

  #readHeader(start: number): void {
    const counts = HEADER.exec(this.#takeLine(start));
    if (!counts) throw this.#error("this is not the header of a CNF file", "write `p cnf VARIABLES CLAUSES`", start);
    if (this.#header) throw this.#error("this is a second header", "give one problem in a file", start);
    this.#header = { variables: Number(counts[1]), clauses: Number(counts[2]) };
  }

  #readNumber(number: number): void {
    if (number !== 0) this.#clause.push(this.#literal(number));
    else if (this.#clause.length > 0 || !this.#closing) this.#endClause();
  }

  #literal(number: number): Term {
    let literal = this.#literals.get(number);
    if (!literal) {
      literal = number > 0 ? mkVar(`v${number}`, boolType) : mkNeg(this.#literal(-number));
      this.#literals.set(number, literal);
      this.#highest = Math.max(this.#highest, number);
    }
    return literal;
  }

  #endClause(): void {
    this.#clauses.push(this.#clause.length === 0 ? F : listMkDisj(this.#clause));
    this.#clause = [];
  }

  /** Benchmark files often end in a stray 0. As an empty clause it would make any file contradictory. */
  #dropStrayZeros(): number {
    const surplus = this.#clauses.length - (this.#header?.clauses ?? Infinity);
    const empty = this.#clauses.flatMap((clause, i) => (clause === F ? i : []));
    const strays = new Set(surplus > 0 ? empty.slice(-surplus) : []);
    this.#clauses = this.#clauses.filter((_, i) => !strays.has(i));
    return strays.size;
  }

  #miscounts(): string[] {
    if (!this.#header) return ["there is no `p cnf` line"];
    const { variables, clauses } = this.#header;
    const warnings: string[] = [];
    if (variables !== this.#highest) {
      warnings.push(
        `the header gives ${counted(variables, "variable")}, and the highest in a clause is ${this.#highest}`,
      );
    }
    if (clauses !== this.#clauses.length) {
      const stray = this.#clauses.includes(F) ? "; a lone 0 is an empty clause, which is false" : "";
      warnings.push(`the header gives ${counted(clauses, "clause")}, and the file has ${this.#clauses.length}${stray}`);
    }
    return warnings;
  }
}

/** Reads clauses in DIMACS CNF format, or throws a `ParseError`. They are contradictory if the term is a tautology. */
export const readDimacs = (text: string): Dimacs => new Reader(text).read();
