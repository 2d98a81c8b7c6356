import type { Namespace } from "../../base/syntax/names/namespace.js";
import { Layout } from "../../base/syntax/print/layout.js";
import { layOut } from "../../base/syntax/print/printer.js";
import type { Term, Thm, Type } from "../../kernel/index.js";
import type { Flags } from "../flags.js";
import { cutOffAt } from "./depth.js";

/** The notations that a flag can switch off. */
const NOTATIONS = ["list", "set", "cond", "quant", "restrict", "let", "uncurry", "infix", "interface"] as const;

const flagOf = (notation: string): string => (notation === "interface" ? "interface_print" : `print_${notation}`);

/** A session's pretty-printer. What is put into it is held until its line breaks are settled. */
export class Output {
  maxDepth = Number.MAX_SAFE_INTEGER;
  readonly #layout: Layout;
  readonly #names: Namespace;
  readonly #flags: Flags;
  readonly #write: (text: string) => void;
  #margin = 72;
  /** Text is written a line at a time. */
  #line = "";

  constructor(write: (text: string) => void, names: Namespace, flags: Flags) {
    this.#write = write;
    this.#layout = new Layout((text) => this.#collect(text), { width: this.#margin });
    this.#names = names;
    this.#flags = flags;
  }

  get margin(): number {
    return this.#margin;
  }

  set margin(width: number) {
    this.#margin = width;
    this.#layout.width = width;
  }

  /** Ends the line. From then on, lines are broken at the margin, or not at all. */
  setBreaking(on: boolean): void {
    this.newline();
    this.#layout.width = on ? this.#margin : Infinity;
  }

  text(text: string): void {
    this.#layout.text(text);
  }

  /** A consistent block that does not fit breaks at each of its spaces; another, only where it must. */
  begin(indent: number, consistent = true): void {
    this.#layout.begin(indent, consistent ? "consistent" : "inconsistent");
  }

  /** `width` blanks, or a new line that is indented `offset` more than the block. */
  space(width = 1, offset = 0): void {
    this.#layout.break(width, offset);
  }

  end(): void {
    this.#layout.end();
  }

  flush(): void {
    this.#layout.flush();
    this.#writeLine();
  }

  newline(): void {
    this.#layout.newline();
  }

  line(text: string): void {
    this.text(text);
    this.newline();
  }

  term(t: Term): void {
    this.text('"');
    this.unquotedTerm(t);
    this.text('"');
  }

  type(type: Type): void {
    this.text('":');
    this.unquotedType(type);
    this.text('"');
  }

  unquotedTerm(t: Term): void {
    this.#put(t);
  }

  unquotedType(type: Type): void {
    this.#put(type);
  }

  /** With a dot for each hypothesis. */
  thm(th: Thm): void {
    this.#put(th, "dots");
  }

  fullThm(th: Thm): void {
    this.#put(th, "terms");
  }

  #collect(text: string): void {
    this.#line += text;
    if (text === "\n") this.#writeLine();
  }

  #writeLine(): void {
    this.#write(this.#line);
    this.#line = "";
  }

  #put(x: Term | Type | Thm, hypotheses?: "dots" | "terms"): void {
    const without = new Set(NOTATIONS.filter((notation) => !this.#flags.get(flagOf(notation))));
    layOut(cutOffAt(this.maxDepth, this.#layout), x, this.#names, {
      types: this.#flags.get("show_types"),
      hypotheses,
      without,
    });
  }
}
