import { poll } from "../../../kernel/index.js";
import type { Breaking, Output } from "./layout.js";

/** Something to print. A function stands for the pieces that it gives, and is called when their turn comes. */
export type Piece = string | Mark | (() => readonly Piece[]);

type Mark =
  | { readonly kind: "begin"; readonly indent: number; readonly breaking: Breaking }
  | { readonly kind: "break"; readonly blanks: number; readonly offset: number }
  | { readonly kind: "end" };

export const begin = (indent: number, breaking: Breaking): Mark => ({ kind: "begin", indent, breaking });
export const gap = (blanks: number, offset: number): Mark => ({ kind: "break", blanks, offset });

export const BLOCK = begin(0, "consistent");
export const FILLED_BLOCK = begin(0, "inconsistent");
export const END: Mark = { kind: "end" };
export const SPACE = gap(1, 0);
export const CUT = gap(0, 0);

/** Prints nothing, and acts when its turn comes. */
export function effect(action: () => void): Piece {
  return () => {
    action();
    return [];
  };
}

/** The pieces of each item, with a separator between one item and the next. */
export function separated<T>(items: readonly T[], separator: readonly Piece[], piece: (item: T) => Piece): Piece[] {
  return items.flatMap((item, i) => (i === 0 ? [piece(item)] : [...separator, piece(item)]));
}

/** Sends a piece to the output, without the JavaScript stack. After `limit` characters it stops with `...`. */
export function render(root: Piece, out: Output, limit = Infinity): void {
  const pending = [root];
  let [written, depth] = [0, 0];
  for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
    if (typeof piece === "function") {
      poll();
      const pieces = piece();
      for (let i = pieces.length - 1; i >= 0; i--) pending.push(pieces[i]);
    } else if (typeof piece === "string") {
      if (written + piece.length > limit) {
        out.text(piece.length > 40 ? `${piece.slice(0, limit - written)}...` : "...");
        break;
      }
      written += piece.length;
      out.text(piece);
    } else if (piece.kind === "break") out.break(piece.blanks, piece.offset);
    else if (piece.kind === "begin") {
      depth++;
      out.begin(piece.indent, piece.breaking);
    } else {
      depth--;
      out.end();
    }
  }
  for (; depth > 0; depth--) out.end();
}
