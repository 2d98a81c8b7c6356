import type { Dialect } from "../names/namespace.js";
import { Level } from "../names/precedence.js";
import type { Form } from "./forms.js";

/** The form of a term, or "typed" if a type is written after it. */
export type Shape = Form["shape"] | "typed";

/** The places in which a term can stand. Those named by an operator are for its operands. */
export type Place =
  | ("top" | "~" | "/\\" | "\\/" | "==>" | "=" | "," | "infix" | "application")
  | ("test" | "branch" | "binder" | "let value" | "let body" | "member");

const LOGICAL: Shape[] = ["binder", "=", "==>", "\\/", "/\\"];
const COMPOUND: Shape[] = [...LOGICAL, ",", "let", "infix", "typed"];

/** The shapes that HOL88 puts in brackets at each place. It has more than the parser needs, for the reader. */
const HOL88: Readonly<Record<Place, readonly Shape[]>> = {
  top: [],
  "~": [...LOGICAL, ","],
  "/\\": [...LOGICAL, ","],
  "\\/": ["binder", "=", "==>", "\\/", ","],
  "==>": ["binder", "=", "==>", ","],
  "=": ["binder", "=", "let"],
  ",": [...LOGICAL, ",", "let"],
  infix: [...COMPOUND, "application", "~"],
  application: [...COMPOUND, "application"],
  test: [...LOGICAL, "~"],
  branch: [...LOGICAL, ","],
  binder: [",", "typed"],
  "let value": ["=", ",", "typed"],
  "let body": [...LOGICAL, "~"],
  member: ["binder", ",", "let"],
};

/** Whether one infix needs brackets in another is left to their precedences. */
const USUAL: typeof HOL88 = {
  ...HOL88,
  "~": [...HOL88["~"], "infix"],
  infix: [...LOGICAL, ",", "let", "typed", "~"],
  application: [...HOL88.application, "~"],
};

/**
 * Whether a term has brackets. `next` is the level of what follows it: `~` and `let` would take that in, and
 * there HOL88 itself prints what it would read as another term.
 */
export function isBracketed(dialect: Dialect, place: Place, shape: Shape, next: number): boolean {
  if ((shape === "~" && next > Level.negation) || (shape === "let" && next > Level.tail)) return true;
  return (dialect === "hol88" ? HOL88 : USUAL)[place].includes(shape);
}

/** A connective fixes the type of its operands, so they need no annotation. */
export const fixesType = (place: Place): boolean =>
  place === "~" || place === "/\\" || place === "\\/" || place === "==>";
