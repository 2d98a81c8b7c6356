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

/** 1, 1, 2, 1, 1, 2, 4, 1, ... for `n` from 1. */
function luby(n: number): number {
  const half = 1 << (31 - Math.clz32(n));
  return n === 2 * half - 1 ? half : luby(n - half + 1);
}

/** Conflict-driven clause learning. */
class Solver {
  readonly #trail: Trail;
  readonly #order: DecisionOrder;
  readonly #database: Database;
  readonly #learner: Learner;
  readonly #trace: Trace;
  readonly #tracer: Tracer;
  readonly #release = (literal: Literal): void => this.#order.release(literal);
  #capacity = FIRST_CAPACITY;

  constructor({ variables, clauses, guesses }: Problem) {
    this.#trail = new Trail(variables);
    this.#order = new DecisionOrder(variables, guesses);
    this.#database = new Database(variables, this.#trail);
    this.#learner = new Learner(variables, this.#trail, this.#database, this.#order);
    this.#trace = new Trace(clauses);
    this.#tracer = new Tracer(variables, this.#trail, this.#database, this.#trace);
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
      const conflict = this.#database.propagate();
      if (conflict !== NO_CLAUSE) {
        if (trail.level === 0) return this.#refute(conflict);
        effort.conflicts++;
        this.#learn(conflict);
        continue;
      }
      if (trail.level === 0) this.#tidy();
      if (effort.conflicts >= restartAt) break;
      if (!this.#decide()) return { satisfiable: true, holds: (literal) => trail.values[literal] === TRUE };
    }
    trail.backtrack(0, this.#release);
    return undefined;
  }

  #decide(): boolean {
    for (let literal = this.#order.take(); literal !== undefined; literal = this.#order.take()) {
      if (this.#trail.values[literal] !== UNSET) continue;
      this.#trail.decide(literal);
      return true;
    }
    return false;
  }

  #learn(conflict: number): void {
    const { literals, level, glue } = this.#learner.learn(conflict);
    const id = this.#tracer.derive(literals, conflict);
    if (glue <= 2 && this.#trail.level - level > LONG_JUMP) this.#abandon(level);
    else this.#trail.backtrack(level, this.#release);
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
    trail.backtrack(level, (literal) => this.#order.reset(variableOf(literal)));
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
export const solve = (problem: Problem, effort: Effort = { conflicts: 0 }): Answer => new Solver(problem).solve(effort);
