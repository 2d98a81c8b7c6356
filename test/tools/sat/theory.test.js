import { expect, it } from "vitest";
import { random3Sat } from "../../../bench/inputs/clauses.js";
import { solve } from "../../../src/tools/sat/solver.js";
import { problemOf, refutes } from "./support.js";

/** Starts with no clauses and no variables. A theory hands over each clause only when the trail breaks or forces it. */
function solveLazily({ variables, clauses, guesses }) {
  const problem = { variables: 0, clauses: [], guesses: [] };
  const withheld = new Set(clauses);
  const check = ({ values }, complete) => {
    if (complete) Object.assign(problem, { variables, guesses });
    if (problem.variables === 0) return;
    for (const clause of withheld) {
      if (clause.filter((literal) => values[literal] !== -1).length > (complete ? 0 : 1)) continue;
      withheld.delete(clause);
      problem.clauses.push(clause);
    }
  };
  return solve(problem, undefined, { check, retract() {}, choose: (literal) => literal });
}

it("comes to the same answer when a theory adds the variables and clauses as it runs", () => {
  const answers = Array.from({ length: 30 }, (_, i) => {
    const problem = problemOf([...random3Sat(40, i + 1), [i + 1]]);
    const answer = solveLazily(problem);
    expect(answer.satisfiable).toBe(solve(problem).satisfiable);
    expect(
      answer.satisfiable ? problem.clauses.every((each) => each.some(answer.holds)) : refutes(answer.refutation),
    ).toBe(true);
    return answer.satisfiable;
  });
  expect(new Set(answers)).toEqual(new Set([true, false]));
});
