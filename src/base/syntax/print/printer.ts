import { concl, hyp, MAX_SIZE, sizeOf, Term, Thm, Type } from "../../../kernel/index.js";
import { wrongArgument } from "../../control/arguments.js";
import type { Namespace } from "../names/namespace.js";
import { Forms, type Notation } from "./forms.js";
import { Layout, type Output, oneLine } from "./layout.js";
import { CUT, END, FILLED_BLOCK, gap, type Piece, render, SPACE, separated } from "./pieces.js";
import { TermPrinter } from "./term-printer.js";
import { typePiece } from "./type-printer.js";

export type Printable = Term | Type | Thm;

export const isPrintable = (value: unknown): value is Printable =>
  value instanceof Term || value instanceof Type || value instanceof Thm;

/** How to print a term, a type or a theorem. */
export interface PrintOptions {
  /** Lines are broken to fit in this many columns. Without it, there is one line. */
  readonly width?: number;
  /** Adds the types that are needed for the text to be read as the same term. */
  readonly types?: boolean;
  /** After about this many characters, the rest is left out. */
  readonly limit?: number;
}

/** The further choices that an ML session has. */
export interface SessionOptions extends PrintOptions {
  readonly hypotheses?: "dots" | "terms";
  readonly without?: ReadonlySet<Notation>;
}

/** What a message shows of a term. */
const BRIEF = 400;
/** A term can be small as a graph and too large for any string as a tree. Past this size it is only sketched. */
const LARGEST_TERM = MAX_SIZE / 8;
/** A type does not know its size, so it is cut off here. */
const LONGEST_TYPE = 1 << 22;
const SKETCH_DEPTH = 12;

/** Sends a term, a type or a theorem to an output, in which it may be part of something larger. */
export function layOut(out: Output, x: Printable, names: Namespace, options: SessionOptions = {}): void {
  if (x instanceof Type) {
    render(typePiece(x, names), out, options.limit ?? LONGEST_TYPE);
    return;
  }
  const asDots = options.hypotheses === "dots";
  const terms = x instanceof Thm ? [...(asDots ? [] : hyp(x)), concl(x)] : [x];
  const limit = options.limit ?? (terms.some((t) => sizeOf(t) > LARGEST_TERM) ? 10 * BRIEF : Infinity);
  const { turnstile } = names.customs;
  const forms = new Forms(names, terms, options);
  const piece = (t: Term): Piece => {
    const maxDepth = sizeOf(t) > limit ? SKETCH_DEPTH : undefined;
    return new TermPrinter(names, forms, { types: options.types, maxDepth }).piece(t);
  };
  if (!(x instanceof Thm)) render(piece(x), out, limit);
  else if (asDots) render(() => [...dots(hyp(x).length), turnstile, piece(concl(x))], out, limit);
  else {
    const assumed = separated(hyp(x), [",", SPACE], piece);
    if (assumed.length > 0) assumed.push(SPACE);
    render(() => [FILLED_BLOCK, ...assumed, turnstile, piece(concl(x)), END], out, limit);
  }
}

/** One dot for each hypothesis. */
function dots(count: number): Piece[] {
  if (count === 0) return [];
  const row = Array.from({ length: count }, () => [".", CUT]).flat();
  return [FILLED_BLOCK, ...row, END, count > 14 ? gap(1, 2) : " "];
}

export function printToString(x: Printable, names: Namespace, options: SessionOptions = {}): string {
  if (!isPrintable(x)) throw wrongArgument("a term, a type or a theorem", x);
  // Joining now and then keeps millions of short strings from being alive at once.
  let printed = "";
  const recent: string[] = [];
  const write = (text: string): void => {
    if (recent.push(text) === 4096) printed += recent.splice(0).join("");
  };
  const { width = Infinity } = options;
  const layout = width < Infinity ? new Layout(write, { width, maxIndent: width >> 1 }) : undefined;
  layOut(layout ?? oneLine(write), x, names, options);
  layout?.flush();
  return printed + recent.join("");
}

/** For a message: on one line, and elided if it is large. */
export const describe = (x: Printable, names: Namespace): string => printToString(x, names, { limit: BRIEF });
