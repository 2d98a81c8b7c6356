import { measure } from "../../base/control/limits.js";
import type { Scope } from "../../base/syntax/scope.js";
import { rhs } from "../../base/terms/terms.js";
import { readTerm } from "../../front/reading.js";
import { concl } from "../../kernel/index.js";
import type { Conv } from "../../rules/conv/conv.js";
import { CommandError } from "../errors.js";
import { costOf, counting, describeCost, type Job } from "./job.js";
import { isDimacs, type Source } from "./source.js";

export function refuseDimacs(source: Source): void {
  if (isDimacs(source)) throw new CommandError("these are clauses in DIMACS format, which only `holt taut` reads");
}

/** The job of applying a conversion to each term. `doing` is what the progress line calls it. */
export const converting =
  (doing: string, conv: Conv, scopeFor: (text: string) => Scope | Promise<Scope>): Job =>
  async (source) => {
    refuseDimacs(source);
    const scope = await scopeFor(source.text);
    return (stage) => {
      const t = readTerm(scope, source.text);
      stage(counting(doing));
      const measured = measure(() => conv(t));
      const { value: theorem } = measured;
      return {
        theorems: [theorem],
        text: (layout) => scope.print(theorem, layout),
        json: () => ({ result: scope.print(rhs(concl(theorem))), theorem: scope.print(theorem), ...costOf(measured) }),
        stats: () => describeCost(measured),
      };
    };
  };
