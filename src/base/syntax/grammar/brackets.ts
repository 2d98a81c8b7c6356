import { Level } from "./precedence.js";

/** The infixes that have brackets of their own. `=` stands for the loosest equation, which may be written `<=>`. */
export type Connective = "=" | "==>" | "\\/" | "/\\" | ",";

/** The form of a term, or "typed" if a type is written after it. */
export type Shape =
  | (Connective | "infix" | "~" | "sign" | "application" | "name" | "typed")
  | ("binder" | "let" | "conditional" | "list" | "set" | "comprehension");

/** The places in which a term can stand. Those named by an operator are for its operands. */
export type Place =
  | (Connective | "top" | "~" | "infix" | "application")
  | ("test" | "branch" | "binder" | "let value" | "let body" | "member");

/** The shapes that have brackets at each place. There are more than the parser needs, for the reader. */
export type Brackets = Readonly<Record<Place, readonly Shape[]>>;

export const LOGICAL: readonly Shape[] = ["binder", "=", "==>", "\\/", "/\\"];

/**
 * Whether a term has brackets. `next` is the level of what follows it: `~` and `let` would take that in, and
 * there HOL88 itself prints what it would read as another term.
 */
export function isBracketed(brackets: Brackets, place: Place, shape: Shape, next: number): boolean {
  if ((shape === "~" && next > Level.negation) || (shape === "let" && next > Level.tail)) return true;
  return brackets[place].includes(shape);
}

/** A connective fixes the type of its operands, so they need no annotation. */
export const fixesType = (place: Place): boolean =>
  place === "~" || place === "/\\" || place === "\\/" || place === "==>";
