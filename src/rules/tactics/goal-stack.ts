import { failure, Term, type Thm } from "../../kernel/index.js";
import { describeGoal, type Goal, type Tactic } from "./goal.js";
import { closeProved, expanded, type Levels, provedBy, started, withTopRotated } from "./levels.js";
import { VALID } from "./prove.js";

/** The state of a proof that is made one tactic at a time. It never changes: each step gives a new one. */
export class GoalStack {
  readonly #levels: Levels;
  readonly #previous: GoalStack | undefined;

  private constructor(levels: Levels, previous?: GoalStack) {
    if (!Array.isArray(levels)) throw new TypeError("start a proof with GoalStack.of(statement), without new");
    this.#levels = levels;
    this.#previous = previous;
  }

  /** Starts the proof of a statement, or of a goal with assumptions. */
  static of(goal: Term | Goal): GoalStack {
    const root = goal instanceof Term ? { assumptions: [], conclusion: goal } : goal;
    return new GoalStack(started(root, "GoalStack"));
  }

  /** The open subgoals of the latest tactic that has any, the current one first. None are left in the end. */
  get goals(): Goal[] {
    return [...this.#levels[0].goals];
  }

  /** Applies a tactic to the current goal. An invalid one is refused. */
  expand(tactic: Tactic): GoalStack {
    const [levels] = closeProved(expanded(this.#levels, VALID(tactic)));
    return new GoalStack(levels, this);
  }

  /** Moves the first `n` of `goals` to the end. */
  rotate(n = 1): GoalStack {
    if (!Number.isInteger(n)) throw new RangeError(`rotate: expected a whole number, and got ${n}`);
    return new GoalStack(withTopRotated(this.#levels, n), this);
  }

  /** The state before the latest `expand` or `rotate`. */
  undo(): GoalStack {
    if (this.#previous) return this.#previous;
    throw failure("undo")`there is no step to undo`;
  }

  /** The theorem, once no goal is left. */
  theorem(): Thm {
    return provedBy(this.#levels[0]);
  }

  /** The open goals, the current one first, or else the theorem. */
  toString(): string {
    const { goals } = this;
    return goals.length > 0 ? goals.map(describeGoal).join("\n") : `proved: ${String(this.theorem())}`;
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}
