import {
  isInconclusive,
  NotATautology,
  ONLY_CONNECTIVES,
  printAssignment,
} from "../../src/tools/taut/counterexample.js";
import { TAUT_PROVE } from "../../src/tools/taut/prove.js";
import { examine, type Failed, type Proved, proved, recorded, SHOWN } from "./findings.js";

export { article, premises } from "./proof.js";

export interface Refuted {
  readonly kind: "refuted";
  readonly counterexample: readonly (readonly [atom: string, value: boolean])[];
  readonly doubt: string | undefined;
}

export function decide(text: string): Promise<Proved | Refuted | Failed> {
  return examine(text, (t, scope): Proved | Refuted => {
    try {
      const result = recorded(() => TAUT_PROVE(t));
      return proved(result, scope);
    } catch (error) {
      if (!(error instanceof NotATautology)) throw error;
      return {
        kind: "refuted",
        counterexample: printAssignment(error.counterexample, scope.print, { limit: SHOWN }),
        doubt: isInconclusive(error.counterexample) ? ONLY_CONNECTIVES : undefined,
      };
    }
  });
}
