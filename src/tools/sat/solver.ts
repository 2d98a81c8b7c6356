import { poll } from "../../kernel/index.js";
import { Database } from "./database.js";
import { Learner } from "./learner.js";
import { type Literal, variableOf } from "./literal.js";
import { DecisionOrder } from "./order.js";
import { Trace } from "./trace.js";
import { Tracer } from "./tracer.js";
import { FALSE, NO_CLAUSE, TRUE, Trail, UNSET } from "./trail.js";

export interface Problem {
  /** Variables are numbered from 0, up to but not including this. */
  readonly variables: number;
  /** No variable occurs twice in one clause. */
  readonly clauses: readonly (readonly Literal[])[];
  /** The decisions to try first, in order. Every variable of the clauses is among them. */
  readonly guesses: readonly Literal[];
}

/**
 * Gives variables a meaning. It objects to an assignment by adding to the problem, which may gain variables,
 * clauses and guesses in any call of `check`.
 */
export interface Theory {
  /** Called whenever the clauses force nothing more. A complete trail is a model, unless the problem grows. */
  check(trail: Trail, complete: boolean): void;
  /** Only the first `length` literals of the trail still hold. */
  retract(length: number): void;
  /** The decision to make in place of `literal`: itself, or its negation. */
  choose(literal: Literal): Literal;
}

export type Answer =
  | { readonly satisfiable: true; readonly holds: (literal: Literal) => boolean }
  | { readonly satisfiable: false; readonly refutation: Trace };

/** Kept up to date during a search, for whoever is watching. */
export interface Effort {
  conflicts: number;
}

/** Conflicts between restarts are this many times a term of Luby's sequence. */
const RESTART_UNIT = 100;
/** How many disposable clauses are kept at first, and how many more after each reduction. */
const FIRST_CAPACITY = 2000;
const CAPACITY_STEP = 200;
/** When a clause of little glue jumps back over this many levels, their decisions are taken to be idle. */
const LONG_JUMP = 64;
/** Later than any level. */
const NEVER = 2 ** 30;

/** 1, 1, 2, 1, 1, 2, 4, 1, ... for `n` from 1. */
function luby(n: number): number {
  const half = 1 << (31 - Math.clz32(n));
  return n === 2 * half - 1 ? half : luby(n - half + 1);
}

/** Conflict-driven clause learning. */
class Solver {
  readonly #problem: Problem;
  readonly #theory: Theory | undefined;
  readonly #trail: Trail;
  readonly #order: DecisionOrder;
  readonly #database: Database;
  readonly #learner: Learner;
  readonly #trace: Trace;
  readonly #tracer: Tracer;
  readonly #release = (literal: Literal): void => this.#order.release(literal);
  #capacity = FIRST_CAPACITY;
  /** How many of the problem's clauses and guesses have been taken in. */
  #admitted: number;
  #offered = 0;

  constructor(problem: Problem, theory: Theory | undefined) {
    const { variables, clauses } = problem;
    this.#problem = problem;
    this.#theory = theory;
    this.#admitted = clauses.length;
    this.#trail = new Trail(variables);
    this.#order = new DecisionOrder(variables);
    this.#database = new Database(variables, this.#trail);
    this.#learner = new Learner(variables, this.#trail, this.#database, this.#order);
    this.#trace = new Trace(clauses);
    this.#tracer = new Tracer(variables, this.#trail, this.#database, this.#trace);
    this.#takeVariables();
  }

  solve(effort: Effort): Answer {
    let answer = this.#load();
    for (let run = 1; !answer; run++) {
      answer = this.#search(RESTART_UNIT * luby(run), effort);
    }
    return answer;
  }

  #load(): Answer | undefined {
    const { given } = this.#trace;
    for (let id = 0; id < given.length; id++) {
      poll();
      const literals = given[id];
      const clause = this.#database.add(literals, id, 0);
      if (literals.length > 1) continue;
      if (literals.length === 0 || this.#trail.values[literals[0]] === FALSE) return this.#refute(clause);
      if (this.#trail.values[literals[0]] === UNSET) this.#trail.assign(literals[0], clause);
    }
    return undefined;
  }

  /** Searches from level 0, and gives up, back at level 0, after about `budget` conflicts. */
  #search(budget: number, effort: Effort): Answer | undefined {
    const trail = this.#trail;
    for (const restartAt = effort.conflicts + budget; ; ) {
      const conflict = this.#propagate();
      if (conflict !== NO_CLAUSE) {
        if (trail.level === 0) return this.#refute(conflict);
        effort.conflicts++;
        this.#learn(conflict);
        continue;
      }
      if (this.#objects(false)) continue;
      if (trail.level === 0) this.#tidy();
      if (effort.conflicts >= restartAt) break;
      if (this.#decide() || this.#objects(true)) continue;
      return { satisfiable: true, holds: (literal) => trail.values[literal] === TRUE };
    }
    this.#backtrack(0);
    return undefined;
  }

  /** Takes in any new clauses, and assigns all that is forced. Gives a clause that is false, or `NO_CLAUSE`. */
  #propagate(): number {
    let conflict = this.#database.propagate();
    while (conflict === NO_CLAUSE && this.#admitted < this.#problem.clauses.length) {
      conflict = this.#admit(this.#admitted++);
      if (conflict === NO_CLAUSE) conflict = this.#database.propagate();
    }
    return conflict;
  }

  /** Whether the theory adds to the problem. */
  #objects(complete: boolean): boolean {
    if (!this.#theory) return false;
    this.#theory.check(this.#trail, complete);
    const { clauses, guesses } = this.#problem;
    const grew = this.#admitted < clauses.length || this.#offered < guesses.length;
    if (grew) this.#takeVariables();
    return grew;
  }

  #takeVariables(): void {
    const { variables, guesses } = this.#problem;
    if (variables > this.#trail.levels.length) {
      for (const part of [this.#trail, this.#order, this.#database, this.#learner, this.#tracer])
        part.grow(2 * variables);
    }
    while (this.#offered < guesses.length) this.#order.offer(guesses[this.#offered++]);
  }

  /** Adds a clause during the search, going back to where it would have forced a literal. Gives it if it is false. */
  #admit(position: number): number {
    const { values, levels } = this.#trail;
    const falseAt = (literal: Literal): number => (values[literal] === FALSE ? levels[variableOf(literal)] : NEVER);
    const literals = this.#problem.clauses[position].toSorted((a, b) => falseAt(b) - falseAt(a));
    const clause = this.#database.add(literals, this.#trace.admit(literals, position), 0);
    const [first] = literals;
    const level = literals.length > 1 ? falseAt(literals[1]) : 0;
    if (level === NEVER || (values[first] === TRUE && levels[variableOf(first)] <= level)) return NO_CLAUSE;
    this.#backtrack(level);
    if (literals.length === 0 || values[first] === FALSE) return clause;
    this.#trail.assign(first, clause);
    return NO_CLAUSE;
  }

  #backtrack(level: number, release = this.#release): void {
    this.#trail.backtrack(level, release);
    this.#theory?.retract(this.#trail.length);
  }

  #decide(): boolean {
    for (let literal = this.#order.take(); literal !== undefined; literal = this.#order.take()) {
      if (this.#trail.values[literal] !== UNSET) continue;
      this.#trail.decide(this.#theory ? this.#theory.choose(literal) : literal);
      return true;
    }
    return false;
  }

  #learn(conflict: number): void {
    const { literals, level, glue } = this.#learner.learn(conflict);
    const id = this.#tracer.derive(literals, conflict);
    if (glue <= 2 && this.#trail.level - level > LONG_JUMP) this.#abandon(level);
    else this.#backtrack(level);
    this.#trail.assign(literals[0], this.#database.add(literals, id, glue));
    this.#order.decay();
  }

  /**
   * Backtracks, and keeps nothing of the idle decisions on the way.
   * Otherwise a goal with many independent parts would have all of them decided again for each one.
   */
  #abandon(level: number): void {
    const trail = this.#trail;
    for (let idle = level + 1; idle < trail.level; idle++) this.#order.postpone(variableOf(trail.decisionAt(idle)));
    this.#backtrack(level, (literal) => this.#order.reset(variableOf(literal)));
  }

  #tidy(): void {
    this.#tracer.settle();
    if (this.#database.disposable < this.#capacity) return;
    this.#database.reduce();
    this.#capacity += CAPACITY_STEP;
  }

  #refute(conflict: number): Answer {
    this.#tracer.settle();
    this.#tracer.derive([], conflict);
    return { satisfiable: false, refutation: this.#trace };
  }
}

/** Finds a model of the clauses, or a refutation. Neither is trusted: the caller checks both. */
export const solve = (problem: Problem, effort: Effort = { conflicts: 0 }, theory?: Theory): Answer =>
  new Solver(problem, theory).solve(effort);
