import { IntList } from "../../base/support/int-list.js";
import type { Database } from "./database.js";
import { type Literal, negate, variableOf } from "./literal.js";
import type { DecisionOrder } from "./order.js";
import { lengthened } from "./room.js";
import { NO_CLAUSE, type Trail } from "./trail.js";

/** A clause that a conflict teaches. Back at `level`, it forces its first literal. */
export interface Lesson {
  readonly literals: readonly Literal[];
  readonly level: number;
  /** The number of decision levels among its literals. */
  readonly glue: number;
}

// What is known of a variable during one analysis.
const UNSEEN = 0;
/** The clause's literals account for its value. */
const COVERED = 1;
const UNCOVERED = 2;

/** Minimization looks no further back than this. */
const MAX_DEPTH = 100;

/** Analyzes conflicts: resolves back to the first unique implication point, and drops redundant literals. */
export class Learner {
  readonly #trail: Trail;
  readonly #database: Database;
  readonly #order: DecisionOrder;
  #marks: Uint8Array;
  readonly #marked = new IntList();
  /** By level: the last analysis whose clause had a literal there. */
  #levelStamps: Int32Array;
  #stamp = 0;

  constructor(variables: number, trail: Trail, database: Database, order: DecisionOrder) {
    this.#trail = trail;
    this.#database = database;
    this.#order = order;
    this.#marks = new Uint8Array(variables);
    this.#levelStamps = new Int32Array(variables + 1);
  }

  grow(variables: number): void {
    this.#marks = lengthened(this.#marks, variables);
    this.#levelStamps = lengthened(this.#levelStamps, variables + 1);
  }

  learn(conflict: number): Lesson {
    const literals = this.#resolve(conflict);
    const glue = this.#stampLevels(literals);
    this.#minimize(literals);
    while (this.#marked.length > 0) this.#marks[this.#marked.pop()] = UNSEEN;
    return { literals, glue, level: this.#watchLatest(literals) };
  }

  #levelOf(literal: Literal): number {
    return this.#trail.levels[variableOf(literal)];
  }

  #mark(variable: number, mark: number): void {
    this.#marks[variable] = mark;
    this.#marked.push(variable);
  }

  /** Replaces literals of the current level by their reasons until one is left, which is put first. */
  #resolve(conflict: number): Literal[] {
    const trail = this.#trail;
    const arena = this.#database.arena.items;
    const literals: Literal[] = [0];
    let open = 0;
    let place = trail.length;
    for (let clause = conflict; ; clause = trail.reasons[variableOf(trail.literals[place])]) {
      this.#database.touch(clause);
      for (let i = clause, end = this.#database.endOf(clause); i < end; i++) {
        const variable = variableOf(arena[i]);
        if (this.#marks[variable] !== UNSEEN || trail.levels[variable] === 0) continue;
        this.#mark(variable, COVERED);
        this.#order.bump(variable);
        if (trail.levels[variable] === trail.level) open++;
        else literals.push(arena[i]);
      }
      do place--;
      while (this.#marks[variableOf(trail.literals[place])] === UNSEEN);
      if (--open === 0) break;
    }
    literals[0] = negate(trail.literals[place]);
    return literals;
  }

  /** Notes which levels the literals lie on, and counts them. */
  #stampLevels(literals: readonly Literal[]): number {
    const stamp = ++this.#stamp;
    let count = 0;
    for (const literal of literals) {
      const level = this.#levelOf(literal);
      if (this.#levelStamps[level] !== stamp) count++;
      this.#levelStamps[level] = stamp;
    }
    return count;
  }

  #minimize(literals: Literal[]): void {
    let kept = 1;
    for (let i = 1; i < literals.length; i++) {
      if (!this.#isImplied(variableOf(literals[i]), 0)) literals[kept++] = literals[i];
    }
    literals.length = kept;
  }

  /** Whether a variable was forced by variables that are all covered. */
  #isImplied(variable: number, depth: number): boolean {
    const reason = this.#trail.reasons[variable];
    if (reason === NO_CLAUSE || depth > MAX_DEPTH) return false;
    const arena = this.#database.arena.items;
    for (let i = reason, end = this.#database.endOf(reason); i < end; i++) {
      const cause = variableOf(arena[i]);
      const level = this.#trail.levels[cause];
      if (cause === variable || level === 0) continue;
      if (this.#marks[cause] === UNSEEN) {
        const implied = this.#levelStamps[level] === this.#stamp && this.#isImplied(cause, depth + 1);
        this.#mark(cause, implied ? COVERED : UNCOVERED);
      }
      if (this.#marks[cause] === UNCOVERED) return false;
    }
    return true;
  }

  /** Puts second the latest of the other literals, which must be watched, and gives its level. */
  #watchLatest(literals: Literal[]): number {
    if (literals.length === 1) return 0;
    let latest = 1;
    for (let i = 2; i < literals.length; i++) {
      if (this.#levelOf(literals[i]) > this.#levelOf(literals[latest])) latest = i;
    }
    [literals[1], literals[latest]] = [literals[latest], literals[1]];
    return this.#levelOf(literals[1]);
  }
}
