import { type Measured, measure } from "../../base/control/limits.js";
import type { Scope } from "../../base/syntax/scope.js";
import { LimitReached } from "../../kernel/index.js";
import { equationsFor, plainDomains, showValues } from "../../math/auto/values.js";
import type { Answer } from "../../rules/logic/answer.js";
import { EXIT } from "../status.js";
import { costOf, describeCost, type Finding, when } from "../terms/job.js";

/** Runs a search. One that `--timeout` or the memory limit ends has given up. */
export const searched = <A extends Answer>(search: () => A): Measured<A | { reason: string }> =>
  measure(() => {
    try {
      return search();
    } catch (error) {
      if (error instanceof LimitReached) return { reason: error.message };
      throw error;
    }
  });

/** An answer, as `holt prove` reports it. */
export function findingOf(measured: Measured<Answer>, scope: Scope): Finding {
  const { value: answer } = measured;
  const stats = (): string => describeCost(measured);
  if ("theorem" in answer) {
    const { theorem } = answer;
    const json = (): object => ({ valid: true, ...costOf(measured) });
    return { theorems: [theorem], text: (layout) => scope.print(theorem, layout), json, stats };
  }
  if ("reason" in answer) {
    const { reason } = answer;
    return {
      status: EXIT.limit,
      text: ({ width }) => `gave up: ${width ? reason : reason.replace(/\s*\n\s*/g, " ")}`,
      json: () => ({ valid: null, reason, ...costOf(measured) }),
      stats,
    };
  }
  return {
    status: EXIT.unproved,
    text: (layout) => `false${when(equationsFor(answer, scope), layout)}`,
    json: () => ({
      valid: false,
      counterexample: showValues(answer.values, scope),
      ...plainDomains(answer, scope),
      ...costOf(measured),
    }),
    stats,
  };
}
