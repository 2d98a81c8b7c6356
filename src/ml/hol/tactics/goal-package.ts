import type { Thm } from "../../../kernel/index.js";
import { ALL_TAC, type Goal, type Subgoals, type Tactic, VALID } from "../../../rules/tactics/index.js";
import {
  attemptFirst,
  closeProved,
  expanded,
  goalsLeft,
  type Levels,
  provedBy,
  rotated,
  started,
  withFirstProved,
  withTopRotated,
} from "../../../rules/tactics/levels.js";
import { bind, bindLazy, bindVariable, keepToken, perSession } from "../../bindings/bind.js";
import type { Binding, SessionContext } from "../../bindings/binding.js";
import { failWith } from "../../runtime/failure.js";
import { printLevels, printSubgoals } from "./goal-printing.js";
import { prefixed } from "./tokens.js";

/** ML's types see to it that a `goalstack` is one of these. */
const asLevels = (goalstack: unknown) => goalstack as Levels;

const NO_GOAL = "no goal is set: start with g or set_goal";

function topOf(levels: Levels, token: string): Subgoals {
  if (levels.length === 0) throw failWith(token, NO_GOAL);
  return levels[0];
}

function firstGoal({ goals }: Subgoals, token: string): Goal {
  if (goals.length === 0) throw failWith(token, "the goal is proved");
  return goals[0];
}

function expandable(level: Subgoals): Subgoals {
  firstGoal(level, "no goals to expand");
  return level;
}

function applyProof(level: Subgoals): Thm {
  if (level.goals.length > 0) throw failWith("apply_proof -- pattern", "the proof is not finished");
  return provedBy(level);
}

const topProof = (levels: Levels): Thm => applyProof(topOf(levels, "pattern"));

/** HOL88's subgoal package: the steps of a proof, each printing its result, and a history that programs can assign. */
class GoalPackage {
  readonly #session: SessionContext;
  readonly current: { value: unknown } = { value: [] };
  readonly backups: { value: readonly unknown[] } = { value: [] };
  readonly backupLimit = { value: 12 };

  constructor(session: SessionContext) {
    this.#session = session;
  }

  get levels(): Levels {
    return asLevels(this.current.value);
  }

  show(levels: Levels): Levels {
    printSubgoals(this.#session, levels[0]);
    return levels;
  }

  start(goal: Goal): Levels {
    return this.show(started(goal, 'Term in goal not of type ":bool"'));
  }

  close(levels: Levels): Levels {
    const [rest, proved] = closeProved(levels);
    for (const th of proved) {
      this.#session.out.thm(th);
      this.#session.out.newline();
    }
    return rest;
  }

  closeAndShow(levels: Levels): Levels {
    const rest = this.close(levels);
    if (rest.length < levels.length) {
      this.#session.out.newline();
      this.#session.out.line("Previous subproof:");
      this.show(rest);
    }
    return rest;
  }

  expand(levels: Levels, tactic: Tactic): Levels {
    this.#session.out.line("OK..");
    expandable(topOf(levels, "Goal stack is empty"));
    return this.closeAndShow(this.show(expanded(levels, tactic)));
  }

  rotate(n: number, levels: Levels): Levels {
    const top = topOf(levels, "pattern");
    if (n !== 0) firstGoal(top, "rotate_goals");
    return this.show(n === 0 ? levels : withTopRotated(levels, n));
  }

  change(levels: Levels): void {
    this.backups.value = [this.levels, ...this.backups.value.slice(0, this.backupLimit.value)];
    this.current.value = levels;
  }

  backUp(): void {
    const [previous = [], ...older] = this.backups.value;
    if (asLevels(previous).length === 0) throw failWith("backup:  backup list is empty");
    this.current.value = previous;
    this.backups.value = older;
    this.print(1);
  }

  print(depth: number): void {
    printLevels(this.#session, this.levels, depth);
  }
}

const packageOf = perSession((session) => new GoalPackage(session));

/** All that is left to prove, the current subgoal first. Before any goal is set, it is undefined. */
export function openGoals(session: SessionContext): Goal[] | undefined {
  const { levels } = packageOf(session);
  return levels.length > 0 ? goalsLeft(levels) : undefined;
}

/** The theorem that the package has just proved. */
export const topTheorem = (session: SessionContext): Thm => topProof(packageOf(session).levels);

/** A function of the session's package, as a maker for `bindLazy`. */
const onPackage =
  <Args extends unknown[], R>(fn: (proof: GoalPackage, ...args: Args) => R) =>
  (session: SessionContext) =>
  (...args: Args): R =>
    fn(packageOf(session), ...args);

const setGoal = onPackage((proof, goal: Goal) => proof.change(proof.start(goal)));
const expand = onPackage((proof, tactic: Tactic) => proof.change(proof.expand(proof.levels, VALID(tactic))));
const rotate = onPackage((proof, n: number) => proof.change(proof.rotate(n, proof.levels)));
const backUp = onPackage((proof) => proof.backUp());
const printState = onPackage((proof, depth: number) => proof.print(depth));

export const GOAL_PACKAGE: readonly Binding[] = [
  bindLazy("set_goal", "goal -> void", "Starts the proof of a goal.", setGoal),
  bindLazy(
    "g",
    "term -> void",
    "Starts the proof of a term.",
    (session) => (conclusion) => setGoal(session)({ assumptions: [], conclusion }),
    { fails: keepToken },
  ),
  bindLazy("expand", "tactic -> void", "Applies a tactic to the current goal, if it is valid.", expand),
  bindLazy("e", "tactic -> void", "Short for expand.", expand),
  bindLazy(
    "expandf",
    "tactic -> void",
    "Applies a tactic to the current goal, with no check.",
    onPackage((proof, tactic: Tactic) => proof.change(proof.expand(proof.levels, tactic))),
  ),
  bindLazy("rotate", "int -> void", "Moves that many subgoals to the back.", rotate),
  bindLazy("r", "int -> void", "Short for rotate.", rotate),
  bindLazy("backup", "void -> void", "Undoes the latest step.", backUp),
  bindLazy("b", "void -> void", "Short for backup.", backUp),
  bindLazy("print_state", "int -> void", "Prints that many levels of the proof.", printState),
  bindLazy("p", "int -> void", "Short for print_state.", printState),
  bindLazy(
    "top_goal",
    "void -> goal",
    "The current goal.",
    onPackage((proof) => firstGoal(topOf(proof.levels, "hd"), "pattern")),
    { fails: prefixed("top_goal") },
  ),
  bindLazy("top_thm", "void -> thm", "The theorem just proved.", (session) => () => topTheorem(session), {
    fails: prefixed("top_thm"),
  }),
  bindLazy(
    "get_state",
    "void -> goalstack",
    "The state of the proof, to come back to.",
    onPackage((proof) => proof.levels),
  ),
  bindLazy(
    "set_state",
    "goalstack -> void",
    "Goes back to a state of the proof.",
    onPackage((proof, state: unknown) => {
      proof.change(asLevels(state));
      proof.print(1);
    }),
  ),
  bindVariable(
    "backup_limit",
    "int",
    "One less than the most steps that backup can undo.",
    (session) => packageOf(session).backupLimit,
  ),

  // The parts from which HOL88 built the above, and from which its libraries build their own packages.
  bindVariable("goals", "goalstack", "The proof in progress.", (session) => packageOf(session).current),
  bindVariable(
    "backup_list",
    "goalstack list",
    "The earlier states of the proof.",
    (session) => packageOf(session).backups,
  ),
  bindLazy(
    "change_state",
    "goalstack -> void",
    "set_state, printing nothing.",
    onPackage((proof, state: unknown) => proof.change(asLevels(state))),
  ),
  bind("abs_goals", "subgoals list -> goalstack", "The state that has these levels.", (levels) => levels),
  bind("rep_goals", "goalstack -> subgoals list", "The levels of a state, innermost first.", asLevels),
  bind("root_goal", "tactic", "The first level of a proof.", ALL_TAC),
  bind("attempt_first", "subgoals -> tactic -> subgoals", "Applies a tactic to the first subgoal.", (level, tactic) =>
    attemptFirst(expandable(level), tactic),
  ),
  bind("achieve_first", "subgoals -> thm -> subgoals", "Removes the first subgoal, given its proof.", withFirstProved),
  bind("rotate_goals", "subgoals -> subgoals", "Moves the first subgoal to the back.", (level) => rotated(level, 1), {
    fails: "rotate_goals",
  }),
  bind("apply_proof", "subgoals -> thm", "The theorem of a level with no subgoals.", applyProof),
  bind("top_proof", "subgoals list -> thm", "The theorem of the innermost level.", topProof),
  bindLazy(
    "new_stack",
    "goal -> subgoals list",
    "Prints a goal, and makes it the only level.",
    onPackage((proof, goal: Goal) => proof.start(goal)),
  ),
  bindLazy(
    "push_print",
    "subgoals -> subgoals list -> subgoals list",
    "Prints a level, and adds it.",
    onPackage((proof, level: Subgoals, levels: Levels) => proof.show([level, ...levels])),
  ),
  bindLazy(
    "push_subgoals",
    "subgoals list -> tactic -> subgoals list",
    "expand, on the levels given.",
    onPackage((proof, levels: Levels, tactic: Tactic) => proof.expand(levels, VALID(tactic))),
  ),
  bindLazy(
    "push_fsubgoals",
    "subgoals list -> tactic -> subgoals list",
    "expandf, on the levels given.",
    onPackage((proof, levels: Levels, tactic: Tactic) => proof.expand(levels, tactic)),
  ),
  bindLazy(
    "pop_proofs",
    "subgoals list -> subgoals list",
    "Closes the levels that are proved, printing their theorems.",
    onPackage((proof, levels: Levels) => proof.close(levels)),
  ),
  bindLazy(
    "pop_proofs_print",
    "subgoals list -> subgoals list",
    "pop_proofs, printing the level that is left too.",
    onPackage((proof, levels: Levels) => proof.closeAndShow(levels)),
  ),
  bindLazy(
    "rotate_top",
    "int -> subgoals list -> subgoals list",
    "rotate, on the levels given.",
    onPackage((proof, n: number, levels: Levels) => proof.rotate(n, levels)),
  ),
];
