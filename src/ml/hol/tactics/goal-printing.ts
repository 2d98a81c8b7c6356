import type { Term } from "../../../kernel/index.js";
import type { Goal, Subgoals } from "../../../rules/tactics/index.js";
import { bindLazy, bindVariable, perSession } from "../../bindings/bind.js";
import type { Binding, SessionContext } from "../../bindings/binding.js";

const termPrinter = perSession((session) => ({ value: (t: Term): void => session.out.term(t) }));

function printAssumptions(session: SessionContext, assumptions: readonly Term[]): void {
  const { out, flags } = session;
  for (const [i, assumption] of [...assumptions.entries()].reverse()) {
    out.text(flags.get("number_subgoals") ? `  ${String(i + 1).padEnd(3)}[` : "    [");
    termPrinter(session).value(assumption);
    out.line(" ]");
  }
}

export function printGoal(session: SessionContext, { assumptions, conclusion }: Goal): void {
  termPrinter(session).value(conclusion);
  session.out.newline();
  printAssumptions(session, assumptions);
  session.out.newline();
}

/** The current goal comes last, next to the prompt. */
export function printSubgoals(session: SessionContext, { goals }: Subgoals): void {
  const all = session.flags.get("print_all_subgoals");
  if (goals.length === 0) session.out.line("goal proved");
  if (goals.length > 1) session.out.line(`${goals.length} subgoals`);
  if (goals.length > 1 && !all) session.out.line("Current subgoal: ");
  for (const goal of all ? goals.toReversed() : goals.slice(0, 1)) printGoal(session, goal);
}

/** Prints the innermost `depth` levels of a proof in progress, or all of them if `depth` is negative. */
export function printLevels(session: SessionContext, levels: readonly Subgoals[], depth: number): void {
  for (const level of levels.slice(0, depth < 0 ? undefined : depth).reverse()) printSubgoals(session, level);
}

export const GOAL_PRINTING: readonly Binding[] = [
  bindVariable("assignable_print_term", "term -> void", "The function that prints the terms of a goal.", termPrinter),
  bindLazy(
    "print_hyps",
    "term list -> void",
    "Prints the assumptions of a goal.",
    (session) => (assumptions) => printAssumptions(session, assumptions),
  ),
  bindLazy("print_goal", "goal -> void", "Prints a goal.", (session) => (goal) => printGoal(session, goal)),
  bindLazy(
    "print_subgoals",
    "subgoals -> void",
    "Prints what a tactic left.",
    (session) => (subgoals) => printSubgoals(session, subgoals),
  ),
  bindLazy(
    "print_stack",
    "subgoals list -> int -> void",
    "Prints the top levels of a stack of subgoals.",
    (session) => (levels, depth) => printLevels(session, levels, depth),
  ),
];
