import type { Term } from "../../kernel/index.js";
import { type Settled, settleDirectly } from "./direct.js";
import { type Hints, settleProgram } from "./programs.js";

export type { Hints, Settled };

/** Proves or refutes a goal with whichever tools suit it. */
export function settle(goal: Term, hints: Hints = {}): Settled {
  const answer = hints.induct?.length ? { earlier: undefined } : settleDirectly(goal, hints.using);
  return "earlier" in answer ? settleProgram(goal, hints, answer.earlier) : answer;
}
