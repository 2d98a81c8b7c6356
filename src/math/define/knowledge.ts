// What a definition says of the constants and types that it made. The tools find it from the terms that they
// meet, so a scope that has the names has the rules too, and there is no set of rules that grows.
import type { Constant, Term, Thm, Type, TypeOp } from "../../kernel/index.js";

/** A type whose values are made by constructors. Each theorem is proved on first use. */
export interface Datatype {
  /** The operator, applied to its parameters. */
  readonly type: Type;
  /** In the order in which they were declared, each at the type that gives `type`. */
  readonly constructors: readonly Term[];
  /** `|- !x. x = C1 \/ (?a b. x = C2 a b) \/ ...` */
  readonly cases: () => Thm;
  /** `|- !P. P C1 /\ (!a b. P b ==> P (C2 a b)) ==> !x. P x`, with a `P` for each mutual or nested type. */
  readonly induction: () => Thm;
  /** `|- (Ci a b = Cj c d) = F`, or for `i = j`, `|- (Ci a b = Ci c d) = (a = c /\ b = d)`. The variables are free. */
  readonly equality: (i: number, j: number) => Thm;
}

/** A function that is given by equations. */
export interface DefinedFunction {
  /** `|- !x y. f p q = t`, with patterns that do not overlap. */
  readonly equations: () => readonly Thm[];
  /** `|- !P. ... ==> !x y. P x y`, with a case for each equation and a `P` for each mutual function, if it recurs. */
  readonly induction?: () => Thm;
  /** The functions that were defined with it, and itself, in the order of `induction`. */
  readonly family: readonly Constant[];
}

/** The least relation that some rules allow. */
export interface Relation {
  readonly rules: () => readonly Thm[];
  /** `|- !x y. r x y = (... \/ ...)` */
  readonly cases: () => Thm;
  /** Strong rule induction, with a `P` for each mutual relation. */
  readonly induction: () => Thm;
  /** The relations that were defined with it, and itself, in the order of `induction`. */
  readonly family: readonly Constant[];
  /** How many of its first arguments are the same throughout the rules. */
  readonly parameters: number;
}

export const datatypes = new WeakMap<TypeOp, Datatype>();
export const functions = new WeakMap<Constant, DefinedFunction>();
export const relations = new WeakMap<Constant, Relation>();
