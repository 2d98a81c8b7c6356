import { isComb } from "../../../base/terms/terms.js";
import type { Term, Thm } from "../../../kernel/index.js";
import { leftOf } from "../../../kernel/index.js";

/** How to evaluate the calls of one constant. */
export interface Operation {
  /** How many arguments make a call. */
  readonly arity: number;
  /** Proves the value of a call at once, if it can. */
  readonly calculate?: (call: Term) => Thm | undefined;
  /** The equations to try on a call, in order. Their variables are free. */
  readonly equations?: (call: Term) => readonly Thm[];
  /** It recurs, and only a test ends the recursion: so where a test is stuck it could unfold for ever. */
  readonly isGuarded?: boolean;
}

/** What evaluation needs to know of the constants that it meets. */
export interface Program {
  /** A constant that has none is a constructor, or is unknown. */
  readonly operationOf: (constant: Term) => Operation | undefined;
  /** Whether a term is a value though it looks like a call, as `-3` does. */
  readonly isLiteral: (t: Term) => boolean;
  /** For the head of a pattern: a way to write a value with that head, such as `|- 3 = SUC 2`. */
  readonly viewAs: (head: Term) => ((value: Term) => Thm | undefined) | undefined;
}

/** The `f` of `f x1 ... xn`. */
export function functionOf(t: Term): Term {
  while (isComb(t)) t = leftOf(t);
  return t;
}

/** The `n` of `f x1 ... xn`. */
export function argumentCount(t: Term): number {
  let count = 0;
  for (; isComb(t); t = leftOf(t)) count++;
  return count;
}
