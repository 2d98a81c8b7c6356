import type { Command } from "commander";
import { measure } from "../../base/control/limits.js";
import type { Scope } from "../../base/syntax/scope.js";
import { isVar } from "../../base/terms/terms.js";
import { readTerm, scopeFor } from "../../front/reading.js";
import { inferenceCount, nameOf, type Term, type Thm } from "../../kernel/index.js";
import type { Effort } from "../../tools/sat/solver.js";
import {
  type Assignment,
  isInconclusive,
  NotATautology,
  ONLY_CONNECTIVES,
  printAssignment,
} from "../../tools/taut/counterexample.js";
import { readDimacs } from "../../tools/taut/dimacs.js";
import { proveTautology } from "../../tools/taut/prove.js";
import { mainOf } from "../main.js";
import { warn } from "../output.js";
import { EXIT } from "../status.js";
import { runJob } from "../terms/driver.js";
import { checkBoolean, costOf, describeCost, type Finding, figure, type Job, type Stage, when } from "../terms/job.js";
import { type TermOptions, termCommand } from "../terms/options.js";
import { isDimacs } from "../terms/source.js";

/** A term to decide, and how to present a counterexample to it. */
interface Question {
  readonly term: Term;
  readonly verdict: (doubtful: boolean) => string;
  readonly arrange: (counterexample: Assignment) => Assignment;
}

function aboutTerm(scope: Scope, text: string): Question {
  const term = checkBoolean(readTerm(scope, text), scope);
  return {
    term,
    verdict: (doubtful) => `not a tautology: it ${doubtful ? "would be" : "is"} false`,
    arrange: (counterexample) => counterexample,
  };
}

function aboutClauses(text: string): Question {
  const { term, warnings } = readDimacs(text);
  for (const warning of warnings) warn(warning);
  const numberOf = (v: Term): number => Number(nameOf(v).slice(1));
  return {
    term,
    verdict: () => "satisfiable: every clause holds",
    arrange: (model) => model.toSorted(([u], [v]) => numberOf(u) - numberOf(v)),
  };
}

function decide(t: Term, effort: Effort): Thm | NotATautology {
  try {
    return proveTautology(t, effort);
  } catch (error) {
    if (error instanceof NotATautology) return error;
    throw error;
  }
}

const equationsFor = (assignment: Assignment, scope: Scope): string[] =>
  printAssignment(assignment, scope.print).map(
    ([atom, value], i) => `${isVar(assignment[i][0]) ? atom : `(${atom})`} = ${value ? "T" : "F"}`,
  );

function answer(scope: Scope, { term, verdict, arrange }: Question, stage: Stage): Finding {
  const effort = { conflicts: 0 };
  const start = inferenceCount();
  stage(() =>
    inferenceCount() === start
      ? `searching: ${figure(effort.conflicts)} conflicts`
      : `proving: ${figure(inferenceCount() - start)} inferences`,
  );
  const measured = measure(() => decide(term, effort));
  const { value } = measured;
  const stats = (): string => `${describeCost(measured)}, ${effort.conflicts} conflicts`;
  if (!(value instanceof NotATautology)) {
    return {
      theorems: [value],
      text: (layout) => scope.print(value, layout),
      json: () => ({ valid: true, ...costOf(measured) }),
      stats,
    };
  }
  const assignment = arrange(value.counterexample);
  const note = isInconclusive(assignment) ? `${ONLY_CONNECTIVES}: \`holt prove\` reads the rest` : undefined;
  return {
    status: EXIT.unproved,
    text: ({ width }) =>
      [verdict(note !== undefined) + when(equationsFor(assignment, scope), { width }), ...(note ? [note] : [])].join(
        width ? "\n" : "; ",
      ),
    json: () => ({
      valid: false,
      counterexample: Object.fromEntries(printAssignment(assignment, scope.print)),
      note,
    }),
    stats,
  };
}

const deciding: Job = async (source) => {
  const dimacs = isDimacs(source);
  const scope = await scopeFor(dimacs ? "" : source.text);
  return (stage) => answer(scope, dimacs ? aboutClauses(source.text) : aboutTerm(scope, source.text), stage);
};

const command: Command = termCommand("holt taut")
  .description(
    "Proves a tautology, or shows an assignment that makes it false. " +
      "Given clauses in DIMACS CNF format, it proves them contradictory, or shows a model.",
  )
  .action((words: string[], options: TermOptions) => runJob(deciding, words, options));

export const main = mainOf(command);
