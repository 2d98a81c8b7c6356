import type { PrintOptions, Scope } from "../../base/syntax/scope.js";
import { TermMap } from "../../base/terms/term-map.js";
import { isVar } from "../../base/terms/terms.js";
import { failure, ProofFailure, postOrder, type Term } from "../../kernel/index.js";
import { print } from "../../rules/logic/scope.js";
import { gateOf, operandsOf } from "./gates.js";

/** A truth value for each atom of a term, in the order in which the atoms first occur. */
export type Assignment = readonly (readonly [atom: Term, value: boolean])[];

/** A message names at most this many atoms. */
const SHOWN = 24;
/** The characters that a message shows of each atom. */
const LONGEST_ATOM = 200;

/** An assignment with its atoms as text. Those that differ only in their types, and so look alike, show them. */
export function printAssignment(
  assignment: Assignment,
  print: Scope["print"],
  options: PrintOptions = {},
): [atom: string, value: boolean][] {
  const texts = assignment.map(([atom]) => print(atom, options));
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return assignment.map(([atom, value], i) => [
    counts.get(texts[i]) === 1 ? texts[i] : print(atom, { ...options, types: true }),
    value,
  ]);
}

/** Whether an assignment says only that the connectives do not make a term true, since its atoms have a meaning too. */
export const isInconclusive = (assignment: Assignment): boolean => assignment.some(([atom]) => !isVar(atom));

export const ONLY_CONNECTIVES = "only the connectives were read, so the term may still be true";

function explain(t: Term, counterexample: Assignment): string {
  const shown = printAssignment(counterexample.slice(0, SHOWN), print, { limit: LONGEST_ATOM });
  const values = shown.map(([atom, value]) => `${atom} is ${value ? "T" : "F"}`);
  if (counterexample.length > SHOWN) values.push(`and so on for ${counterexample.length - SHOWN} more atoms`);
  return (
    failure("TAUT_PROVE")`${t} is not a tautology: it is false`.message +
    (values.length > 0 ? ` when ${values.join(", ")}` : "") +
    (isInconclusive(counterexample) ? `; ${ONLY_CONNECTIVES}` : "")
  );
}

/** The failure of the tautology checker on a term that some assignment makes false. */
export class NotATautology extends ProofFailure {
  /** The term, beneath its outer `!`, has been evaluated under this assignment and found false. */
  readonly counterexample: Assignment;

  constructor(t: Term, counterexample: Assignment) {
    super(() => explain(t, counterexample), "TAUT_PROVE");
    this.counterexample = counterexample;
  }

  override get name(): string {
    return "NotATautology";
  }
}

/** The value of a term, and the values of its atoms. It reads the term itself, so it is a check on the clause form too. */
export function evaluate(t: Term, valueOfAtom: (atom: Term) => boolean): { value: boolean; assignment: Assignment } {
  const values = new Map<Term, boolean>();
  const listed = new TermMap<true>();
  const assignment: [Term, boolean][] = [];
  for (const part of postOrder(t, operandsOf)) {
    const gate = gateOf(part);
    const value = gate
      ? gate.evaluate(operandsOf(part).map((operand) => values.get(operand) as boolean))
      : valueOfAtom(part);
    values.set(part, value);
    if (gate || listed.get(part)) continue;
    listed.set(part, true);
    assignment.push([part, value]);
  }
  return { value: values.get(t) as boolean, assignment };
}
