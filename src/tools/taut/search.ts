import type { Term, Thm } from "../../kernel/index.js";
import { type Effort, solve } from "../sat/solver.js";
import type { Circuit } from "./circuit.js";
import { ClauseForm } from "./clause-form.js";
import { replay } from "./replay.js";

/** A proof of a circuit's output, or else the values of its atoms that make it false. */
export function search(circuit: Circuit, effort?: Effort): Thm | ((atom: Term) => boolean) {
  const form = new ClauseForm(circuit);
  const answer = solve(form, effort);
  return answer.satisfiable ? (atom) => answer.holds(circuit.add(atom)) : replay(circuit, form, answer.refutation);
}
