import { DERIVED } from "../../../src/tools/sat/trace.js";

const encode = (n) => 2 * (Math.abs(n) - 1) + (n < 0 ? 1 : 0);

export function problemOf(numbered) {
  const clauses = numbered.map((clause) => clause.map(encode));
  return { variables: Math.max(0, ...numbered.flat().map(Math.abs)), clauses, guesses: clauses.flat() };
}

/** Checks each derivation by unit propagation, as a checker of LRAT proofs would. */
export function refutes(trace) {
  for (let id = trace.given.length; id < trace.size; id++) {
    if (trace.positionOf(id) !== DERIVED) continue;
    const { steps, conflict } = trace.derivationOf(id);
    const falsified = new Set(trace.literalsOf(id));
    const forces = (clause, literal) =>
      clause < id && [...trace.literalsOf(clause)].every((other) => other === literal || falsified.has(other));
    for (let i = 0; i < steps.length; i += 2) {
      if (!forces(steps[i + 1], steps[i])) return false;
      falsified.add(steps[i] ^ 1);
    }
    if (!forces(conflict, undefined)) return false;
  }
  return [...trace.literalsOf(trace.size - 1)].length === 0;
}
