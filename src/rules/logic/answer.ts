import { type Pairs, ProofFailure, type Term, type Thm, type Type } from "../../kernel/index.js";

/**
 * Values that make a goal false, for its free variables and those of its outer `!`, in the order in which they
 * occur. A value is a closed term: `T`, a numeral, applied constructors, or a function's table as `\x. if ...`.
 * In a type of which nothing is known, different variables such as `a1` and `a2` stand for different elements.
 */
export type Values = Pairs<Term>;

/** Values, and all the elements of each type variable if the goal is false only where there are no others. */
export interface Counterexample {
  readonly values: Values;
  readonly domains?: readonly (readonly [Type, readonly Term[]])[];
}

/** What a search for a proof can come to. */
export type Answer = { readonly theorem: Thm } | Counterexample | { readonly reason: string };

/** The failure of a prover whose goal is false. */
export class Refuted extends ProofFailure {
  /** Each variable of the goal, with a value. Together they make it false. */
  readonly values: Pairs<Term>;

  constructor(token: string, values: Pairs<Term>, show: (t: Term) => string = String) {
    const equations = (): string => values.map(([v, value]) => `${show(v)} = ${show(value)}`).join(", ");
    super(() => `${token}: the goal is false${values.length > 0 ? ` when ${equations()}` : ""}`, token);
    this.values = values;
  }
}

/** The failure of a prover that found neither a proof nor a counterexample. */
export class GaveUp extends ProofFailure {
  /** What was tried, and what might help. */
  readonly reason: string;

  constructor(token: string, reason: string) {
    super(`${token}: gave up: ${reason}`, token);
    this.reason = reason;
  }
}

/** The theorem of an answer, or the failure of the prover `token`. */
export function theoremOf(answer: Answer, token: string, show?: (t: Term) => string): Thm {
  if ("theorem" in answer) return answer.theorem;
  throw "values" in answer ? new Refuted(token, answer.values, show) : new GaveUp(token, answer.reason);
}
