import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { pigeonhole, random3Sat } from "../../../bench/inputs/clauses.js";
import { solve } from "../../../src/tools/sat/solver.js";
import { rows } from "../taut/formulas.js";
import { problemOf, refutes } from "./support.js";

/** Whether there is a model, after checking the evidence for the answer. */
function satisfiable(numbered, effort) {
  const problem = problemOf(numbered);
  const answer = solve(problem, effort);
  if (answer.satisfiable) expect(problem.clauses.every((clause) => clause.some(answer.holds))).toBe(true);
  else expect(refutes(answer.refutation)).toBe(true);
  return answer.satisfiable;
}

describe("the solver", () => {
  it("agrees with trying every assignment", () => {
    const literal = fc.tuple(fc.integer({ min: 1, max: 6 }), fc.constantFrom(1, -1)).map(([v, sign]) => v * sign);
    const clause = fc.uniqueArray(literal, { selector: Math.abs, minLength: 1, maxLength: 4 });
    const table = rows(6);
    const agrees = (clauses) => {
      const holds = (row) => clauses.every((each) => each.some((n) => row[Math.abs(n) - 1] === n > 0));
      expect(satisfiable(clauses)).toBe(table.some(holds));
    };
    fc.assert(fc.property(fc.array(clause, { maxLength: 30, size: "max" }), agrees), {
      seed: 1,
      numRuns: 1000,
    });
  });

  it("satisfies no clauses, and refutes the empty clause", () => {
    expect([satisfiable([]), satisfiable([[1], []])]).toEqual([true, false]);
  });

  it("gives evidence either way on random 3-SAT", () => {
    const answers = Array.from({ length: 30 }, (_, i) => satisfiable(random3Sat(80, i + 1)));
    expect(new Set(answers)).toEqual(new Set([true, false]));
  });

  it("keeps its refutation whole through restarts and forgotten clauses", () => {
    const effort = { conflicts: 0 };
    expect(satisfiable(pigeonhole(9, 8), effort)).toBe(false);
    expect(effort.conflicts).toBeGreaterThan(5000);
    expect(satisfiable(pigeonhole(8, 8))).toBe(true);
  });
});
