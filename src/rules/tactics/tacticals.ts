import { checkedArray } from "../../base/control/arguments.js";
import { attempt } from "../../base/control/attempt.js";
import { failure, LimitReached, ProofFailure, poll } from "../../kernel/index.js";
import { describeGoal, type Goal, leaving, type Subgoals, sameGoal, sizeOfGoal, type Tactic } from "./goal.js";
import { apply, type Branching, checkedTactic, unfold } from "./unfold.js";

/** Leaves the goal as it is. */
export const ALL_TAC: Tactic = (goal) => leaving([goal], ([th]) => th);

/** Always fails, with this token. */
export const FAIL_TAC =
  (token: string): Tactic =>
  () => {
    throw new ProofFailure(token);
  };

/** Always fails. */
export const NO_TAC: Tactic = FAIL_TAC("NO_TAC");

/** A copy of the tactics, so that a mistake shows where a tactical is called, and not in a later proof. */
const checked = (tactics: readonly Tactic[]): Tactic[] => checkedArray(tactics, "tactics").map(checkedTactic);

const PARTS = Symbol("parts");

/** A tactic that `EVERY` made shows its parts, so that sequences within sequences need no recursion. */
type Sequence = Tactic & { [PARTS]?: readonly Sequence[] };

/** The tactics still to apply to a goal. */
type Agenda = { readonly tactic: Sequence; readonly rest: Agenda } | undefined;

const before = (tactics: readonly Sequence[], rest: Agenda): Agenda =>
  tactics.reduceRight<Agenda>((rest, tactic) => ({ tactic, rest }), rest);

function applyNext(goal: Goal, agenda: Agenda): Branching<Agenda> | undefined {
  while (agenda?.tactic[PARTS]) agenda = before(agenda.tactic[PARTS], agenda.rest);
  if (!agenda) return undefined;
  const { tactic, rest } = agenda;
  return [apply(tactic, goal), () => rest];
}

/** `THEN` for a list. */
export function EVERY(tactics: readonly Tactic[]): Tactic {
  const parts = checked(tactics);
  const sequence: Sequence = (goal) => unfold(goal, before(parts, undefined), applyNext);
  sequence[PARTS] = parts;
  return sequence;
}

/** Applies each tactic to all the subgoals of the one before. */
export const THEN = (...tactics: Tactic[]): Tactic => EVERY(tactics);

/** Applies `first`, and then one of `tactics` to each of its subgoals, in order. */
export function THENL(first: Tactic, tactics: readonly Tactic[]): Tactic {
  const branches = checked(tactics);
  return (root) => {
    const subgoals = apply(first, root);
    if (subgoals.goals.length !== branches.length) {
      const goals = subgoals.goals.length;
      throw failure("THENL")`expected a tactic for each of ${goals} subgoals, and got ${branches.length}`;
    }
    return unfold<Tactic | "root" | "leaf">(root, "root", (goal, next) => {
      if (next === "root") return [subgoals, (i) => branches[i]];
      return next === "leaf" ? undefined : [apply(next, goal), () => "leaf"];
    });
  };
}

/** The subgoals from the first item whose tactic does not fail. */
export function firstResult<T>(items: readonly T[], result: (item: T) => Subgoals): Subgoals | undefined {
  for (const item of items) {
    poll();
    const subgoals = attempt(result, item);
    if (subgoals) return subgoals;
  }
  return undefined;
}

/** Applies the first tactic that does not fail. If all do, it fails as the last does. */
export function ORELSE(...tactics: Tactic[]): Tactic {
  const others = checked(tactics);
  const last = others.pop() ?? NO_TAC;
  return (goal) => firstResult(others, (tactic) => tactic(goal)) ?? last(goal);
}

/** `ORELSE` for a list. */
export function FIRST(tactics: readonly Tactic[]): Tactic {
  const choices = checked(tactics);
  return (goal) => {
    const subgoals = firstResult(choices, (tactic) => tactic(goal));
    if (subgoals) return subgoals;
    throw failure("FIRST")`no tactic applies to ${goal.conclusion}`;
  };
}

/** Applies a tactic, and leaves the goal as it is if that fails. */
export const TRY = (tactic: Tactic): Tactic => ORELSE(tactic, ALL_TAC);

/** Applies the tactic for each item in turn. */
export const MAP_EVERY = <T>(tacticFor: (item: T) => Tactic, items: readonly T[]): Tactic =>
  EVERY(checkedArray(items, "items").map((item) => tacticFor(item)));

/** Applies the tactic for the first item for which it does not fail. */
export const MAP_FIRST = <T>(tacticFor: (item: T) => Tactic, items: readonly T[]): Tactic =>
  FIRST(checkedArray(items, "items").map((item) => tacticFor(item)));

const isIdle = ({ goals }: Subgoals, goal: Goal): boolean => goals.length === 1 && sameGoal(goals[0], goal);

/** Applies a tactic, and fails if that leaves the goal as it was. */
export function CHANGED_TAC(tactic: Tactic): Tactic {
  return (goal) => {
    const subgoals = apply(tactic, goal);
    if (isIdle(subgoals, goal)) throw failure("CHANGED_TAC")`the tactic did not change ${goal.conclusion}`;
    return subgoals;
  };
}

const REPEAT_LIMIT = 10_000;
/** As a tree, a goal with shared parts can be too large to earn a step for each node. */
const MOST_NODES = 1_000_000;

/** The size of the smallest goal on the way to a subgoal, and the steps since. */
interface Progress {
  readonly smallest: number;
  readonly steps: number;
}

function advance(progress: Progress, goal: Goal): Progress {
  const size = sizeOfGoal(goal);
  if (size < progress.smallest) return { smallest: size, steps: 0 };
  if (progress.steps < REPEAT_LIMIT + Math.min(progress.smallest, MOST_NODES)) {
    return { smallest: progress.smallest, steps: progress.steps + 1 };
  }
  throw new LimitReached(
    `REPEAT was stopped: it passed the limit of ${REPEAT_LIMIT} steps that reach no smaller goal, at\n${describeGoal(goal)}`,
  );
}

/**
 * Applies a tactic to the goal, and again to each subgoal, until it fails or changes nothing. It throws
 * `LimitReached` when 10,000 steps in a row, and one more for each node of the goal, reach no smaller goal.
 */
export function REPEAT(tactic: Tactic): Tactic {
  checkedTactic(tactic);
  return (root) =>
    unfold<Progress>(root, { smallest: Infinity, steps: 0 }, (goal, progress) => {
      const subgoals = attempt(tactic, goal);
      if (!subgoals || isIdle(subgoals, goal)) return undefined;
      const after = advance(progress, goal);
      return [subgoals, () => after];
    });
}
