// `holt prove` on a specification: a task for each statement, and then a summary.

import type { Measured } from "../../base/control/limits.js";
import type { Scope } from "../../base/syntax/scope.js";
import { lhs, rhs } from "../../base/terms/terms.js";
import { concl, inferenceCount } from "../../kernel/index.js";
import { type Statement, statementsOf } from "../../math/auto/specification/statements.js";
import { type Outcome, type Step, start, step, stopped } from "../../math/auto/specification/step.js";
import { CommandError, messageOf } from "../errors.js";
import { printError } from "../output.js";
import { EXIT } from "../status.js";
import { costOf, counting, describeCost, type Finding, type Job, type Stage, type Task } from "../terms/job.js";
import { explain, fieldsOf } from "../terms/reporting.js";
import type { Source } from "../terms/source.js";
import { optimizeOnlyHotCode } from "../tuning.js";
import { findingOf } from "./answer.js";
import { type OutlineOption, withOutline } from "./outline.js";

/** How much of a term is shown before its value. */
const LONGEST_TERM = 60;

const COUNTED = ["proved", "false", "given up", "error", "warning"] as const;

type Tally = Record<(typeof COUNTED)[number], number>;

function summaryOf(tally: Tally): string {
  const plural = (what: string, count: number): string =>
    count > 1 && /^(error|warning)$/.test(what) ? `${what}s` : what;
  const parts = COUNTED.filter((what) => tally[what] > 0).map((what) => `${tally[what]} ${plural(what, tally[what])}`);
  return parts.join(", ") || "no claims";
}

const nothing = (): undefined => undefined;

/** A finding whose text is all made, so that no limit can stop its printing. */
const made = (text: string | undefined, json: object | undefined): Pick<Finding, "text" | "json"> => ({
  text: () => text,
  json: () => json,
});

class Checking {
  readonly #source: Source;
  readonly #options: OutlineOption;
  readonly #tally: Tally = { proved: 0, false: 0, "given up": 0, error: 0, warning: 0 };
  #state = start();

  constructor(source: Source, options: OutlineOption) {
    this.#options = options;
    this.#source = source;
  }

  /** Whatever ends a statement, the others still run. */
  run(statement: Statement, stage: Stage): Finding {
    const { line, name, keyword } = statement;
    const before = this.#state;
    stage(counting(`line ${line}: ${keyword} ${name ?? ""}`.trimEnd()));
    const [inferences, began] = [inferenceCount(), performance.now()];
    const finish = ({ outcome, state }: Step): Finding => {
      const cost = { value: outcome, inferences: inferenceCount() - inferences, ms: performance.now() - began };
      const finding = this.#findingOf(cost, statement, before.scope);
      this.#state = state;
      return { ...finding, stats: () => `line ${line}: ${describeCost(cost)}` };
    };
    try {
      return finish(step(before, statement));
    } catch (error) {
      return { ...finish(stopped(before, statement, messageOf(error))), status: EXIT.limit };
    }
  }

  #findingOf(cost: Measured<Outcome>, { line, name }: Statement, scope: Scope): Omit<Finding, "stats"> {
    const { value: outcome } = cost;
    switch (outcome.kind) {
      case "definition":
        for (const warning of outcome.warnings) printError(explain(warning, this.#source, "warning"));
        this.#tally.warning += outcome.warnings.length;
        return { theorems: [outcome.definition.theorem], text: nothing, json: nothing };
      case "claim": {
        const { answer } = outcome;
        const finding = findingOf({ ...cost, value: answer }, scope);
        const verdict = "theorem" in answer ? "proved" : finding.text("reason" in answer ? { width: WIDTH } : {});
        const json = { line, name, ...finding.json() };
        this.#tally["theorem" in answer ? "proved" : "values" in answer ? "false" : "given up"]++;
        const named = made(`${name}: ${verdict?.replaceAll("\n", "\n  ")}`, json);
        const shown = this.#options.outline ? withOutline(named, answer) : named;
        return { ...finding, ...made(shown.text({ width: WIDTH }), shown.json()) };
      }
      case "value": {
        const { theorem } = outcome;
        const [t, result] = [
          scope.print(lhs(concl(theorem)), { limit: LONGEST_TERM }),
          scope.print(rhs(concl(theorem))),
        ];
        const json = { line, result, theorem: scope.print(theorem), ...costOf(cost) };
        return { theorems: [theorem], ...made(`eval ${t}: ${result}`, json) };
      }
      case "error":
        this.#tally.error++;
        return {
          status: EXIT.unreadable,
          text: () => void printError(explain(outcome.error, this.#source)),
          json: () => ({ line, name, error: fieldsOf(outcome.error, this.#source) }),
        };
    }
  }

  summary(): Finding {
    return { ...made(summaryOf(this.#tally), undefined), stats: nothing };
  }
}

const WIDTH = 72;

export const checking =
  (options: OutlineOption): Job =>
  async (source) => {
    if (source.line !== undefined) throw new CommandError("a specification is one text: give it without --lines");
    optimizeOnlyHotCode();
    const run = new Checking(source, options);
    const tasks = statementsOf(source.text).map(
      (statement): Task =>
        (stage) =>
          run.run(statement, stage),
    );
    return [...tasks, () => run.summary()];
  };
