import type { Constant, Term, Type } from "../../../kernel/index.js";

/** The types that numerals and arithmetic serve. */
export interface Numbers {
  /** Whether this is the operator of one of them. */
  readonly has: (operator: unknown) => boolean;
  /** The type of a number that nothing decides. */
  readonly undecided: () => Type;
  readonly natural: () => Type;
}

/** A name or a numeral that means one term or another, according to the type of the numbers. */
export interface Overload {
  /** Its one type variable stands for the type of the numbers. */
  readonly type: () => Type;
  /** The meaning at an instance of that type. */
  readonly at: (type: Type) => Term;
}

/** The constants that a notation comes with. A definition can hide their names, and leaves the notation alone. */
export interface Builtins {
  /** By its own name, which is read between backquotes after `$`. */
  readonly constant: (name: string) => Constant | undefined;
  /** What else is written for a constant, by its own name: `::` for `CONS`, and `+` for `int_add`. */
  readonly written: ReadonlyMap<string, string>;
  readonly numbers: Numbers;
  readonly overloads: ReadonlyMap<string, Overload>;
  readonly numeral: (digits: string) => Overload;
  /** The digits of a term that is written as a numeral, and is not a constant. */
  readonly digitsOf: (t: Term) => string | undefined;
}
