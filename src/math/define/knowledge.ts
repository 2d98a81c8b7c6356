// What a definition says of the constants and types that it made. The tools find it from the terms that they
// meet, so a scope that has the names has the rules too, and there is no set of rules that grows.
import type { Constant, Term, Thm, Type, TypeOp } from "../../kernel/index.js";

/** A constructor applied to distinct variables. */
export interface Form {
  readonly pattern: Term;
  readonly fields: readonly Term[];
  /** The fields whose types are in the family, each with its type's place there. */
  readonly parts: readonly (readonly [field: Term, member: number])[];
}

/** Types whose values are made of each other's: mutual types, and then the instances of others that they nest in. */
export interface Family {
  readonly types: readonly Type[];
  /** For each type, its constructors in the order in which they were declared. */
  readonly forms: readonly (readonly Form[])[];
  /** `|- !P1 ... Pk. P1 C1 /\ (!a b. P2 b ==> P1 (C2 a b)) /\ ... ==> (!x. P1 x) /\ ... /\ (!x. Pk x)` */
  readonly induction: () => Thm;
  /** `|- ?fn1 ... fnk. fn1 C1 = h1 /\ (!a b. fn1 (C2 a b) = h2 (fn2 b) a b) /\ ...`, with one result type. */
  readonly recursion: () => Thm;
}

/** The function that applies a handler to the fields of a value. Its result's type is a type variable. */
export interface Analysis {
  readonly constant: Term;
  readonly handlers: readonly Term[];
  /** `|- t_case f1 ... fn (Ci a b) = fi a b`, with the variables free. */
  readonly equations: readonly Thm[];
}

/** A type whose values are made by constructors. Each theorem is proved on first use. */
export interface Datatype {
  /** The operator, applied to its parameters. */
  readonly type: Type;
  /** In the order in which they were declared, each at the type that gives `type`. */
  readonly constructors: readonly Term[];
  readonly forms: readonly Form[];
  readonly family: Family;
  /** The type's place in its family. */
  readonly member: number;
  /** `|- !x. x = C1 \/ (?a b. x = C2 a b) \/ ...` */
  readonly cases: () => Thm;
  /** That of the family. */
  readonly induction: () => Thm;
  /** `|- (Ci a b = Cj c d) = F`, or for `i = j`, `|- (Ci a b = Ci c d) = (a = c /\ b = d)`, which is `T` with no fields. */
  readonly equality: (i: number, j: number) => Thm;
  /** `|- !a b c d. ~(Ci a b = Cj c d)`, for each `i < j`. */
  readonly distinct: () => readonly Thm[];
  readonly analysis: () => Analysis;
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
  /** Those that conclude this relation. */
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
