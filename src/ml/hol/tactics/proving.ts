import { attempt } from "../../../base/control/attempt.js";
import { ProofFailure, type Term, type Thm } from "../../../kernel/index.js";
import { type Goal, type Subgoals, type Tactic, VALID } from "../../../rules/tactics/index.js";
import { applyShowingGoal, describeUnsolved, justified, trialProof } from "../../../rules/tactics/prove.js";
import { bind, bindLazy } from "../../bindings/bind.js";
import type { Binding, SessionContext } from "../../bindings/binding.js";
import { failWith } from "../../runtime/failure.js";
import { printGoal } from "./goal-printing.js";
import { prefixed } from "./tokens.js";

// As in HOL88, a finished proof may rest on hypotheses that its goal did not have: its theorem shows them.

/** Proves `t`, or prints the goals that are left and gives nothing. */
export function proveOrShow(session: SessionContext, t: Term, tactic: Tactic): Thm | undefined {
  const subgoals = applyShowingGoal(tactic, { assumptions: [], conclusion: t });
  if (subgoals.goals.length === 0) return justified(() => subgoals.justify([]), t);
  session.out.line("Unsolved goals:");
  for (const goal of subgoals.goals) printGoal(session, goal);
  session.out.newline();
  return undefined;
}

function proveQuietly(goal: Goal, tactic: Tactic): Thm {
  const subgoals = applyShowingGoal(tactic, goal);
  if (subgoals.goals.length === 0) return justified(() => subgoals.justify([]), goal.conclusion);
  throw new ProofFailure(() => describeUnsolved(subgoals.goals), "unsolved goals");
}

const isValid = (goal: Goal, subgoals: Subgoals): boolean =>
  attempt(
    VALID(() => subgoals),
    goal,
  ) !== undefined;

export const PROVING: readonly Binding[] = [
  bindLazy(
    "PROVE",
    "term # tactic -> thm",
    "Proves a term with a tactic, or prints the goals left.",
    (session) => (t, tactic) => {
      const th = proveOrShow(session, t, tactic);
      if (th) return th;
      throw failWith("unsolved goals");
    },
    { fails: prefixed("PROVE") },
  ),
  bind(
    "prove",
    "term # tactic -> thm",
    "Proves a term with a tactic.",
    (conclusion, tactic) => proveQuietly({ assumptions: [], conclusion }, tactic),
    { fails: prefixed("TAC_PROOF") },
  ),
  bind("TAC_PROOF", "goal # tactic -> thm", "Proves a goal with a tactic.", proveQuietly, {
    fails: prefixed("TAC_PROOF"),
  }),
  bind("check_valid", "goal -> subgoals -> bool", "Whether proofs of the subgoals would prove the goal.", isValid),
  bind("achieves", "thm -> goal -> bool", "Whether a theorem proves a goal.", (th, goal) =>
    isValid(goal, { goals: [], justify: () => th }),
  ),
  bind(
    "chktac",
    "subgoals -> thm",
    "Runs a proof as if its subgoals were proved, under the hypothesis UNPROVED.",
    (subgoals) => trialProof(subgoals),
  ),
];
