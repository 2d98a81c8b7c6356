import { IntList } from "../../base/support/int-list.js";
import { poll } from "../../kernel/index.js";
import { type Literal, negate } from "./literal.js";
import { FALSE, NO_CLAUSE, TRUE, type Trail } from "./trail.js";
import { Watches } from "./watches.js";

// A clause is the index of its first literal in the arena. These fields come just before it.
const SIZE = -1;
/** Its number in the trace. */
const ID = -2;
/** The number of decision levels that it spanned when it was learned; zero for a given clause. */
const GLUE = -3;
/** When it last took part in a conflict. */
const USED = -4;
const HEADER = 4;

/** Clauses with this much glue or less are kept for good. */
const CORE_GLUE = 2;

/** The clauses, given and learned. Each is watched by its first two literals. */
export class Database {
  readonly arena = new IntList();
  /** How many clauses could be forgotten. */
  disposable = 0;
  readonly #trail: Trail;
  readonly #watches: Watches;
  #clock = 0;

  constructor(variables: number, trail: Trail) {
    this.#trail = trail;
    this.#watches = new Watches(variables);
  }

  grow(variables: number): void {
    this.#watches.grow(variables);
  }

  idOf(clause: number): number {
    return this.arena.items[clause + ID];
  }

  /** The index just past a clause's last literal. */
  endOf(clause: number): number {
    return clause + this.arena.items[clause + SIZE];
  }

  add(literals: readonly Literal[], id: number, glue: number): number {
    const clause = this.arena.extend(HEADER + literals.length) + HEADER;
    const arena = this.arena.items;
    arena[clause + SIZE] = literals.length;
    arena[clause + ID] = id;
    arena[clause + GLUE] = glue;
    arena[clause + USED] = ++this.#clock;
    for (let i = 0; i < literals.length; i++) arena[clause + i] = literals[i];
    this.#enlist(clause);
    return clause;
  }

  /** Notes that a clause has been of use. */
  touch(clause: number): void {
    this.arena.items[clause + USED] = this.#clock;
  }

  /** Assigns every literal that the clauses force. Gives a clause that has become false, or `NO_CLAUSE`. */
  propagate(): number {
    const trail = this.#trail;
    let conflict = NO_CLAUSE;
    while (conflict === NO_CLAUSE && trail.propagated < trail.length) {
      poll();
      conflict = this.#visitWatchers(negate(trail.literals[trail.propagated++]));
    }
    return conflict;
  }

  /** Forgets the satisfied clauses, and the staler half of the disposable ones. Only for level 0, fully propagated. */
  reduce(): void {
    const arena = this.arena.items;
    const clauses: number[] = [];
    for (let clause = HEADER; clause < this.arena.length; clause = this.endOf(clause) + HEADER) {
      if (!this.#isSatisfied(clause)) clauses.push(clause);
    }
    const isDisposable = (clause: number): boolean => arena[clause + GLUE] > CORE_GLUE;
    const uses = Int32Array.from(clauses.filter(isDisposable), (clause) => arena[clause + USED]).sort();
    const median = uses[uses.length >> 1];
    const kept = clauses.filter((clause) => !isDisposable(clause) || arena[clause + USED] > median);

    this.#watches.clear();
    this.arena.length = 0;
    this.disposable = 0;
    for (const clause of kept) {
      const [from, to] = [clause - HEADER, this.endOf(clause)];
      const start = this.arena.extend(to - from);
      arena.copyWithin(start, from, to);
      this.#enlist(start + HEADER);
    }
  }

  #isSatisfied(clause: number): boolean {
    for (let i = clause, end = this.endOf(clause); i < end; i++) {
      if (this.#trail.values[this.arena.items[i]] === TRUE) return true;
    }
    return false;
  }

  #enlist(clause: number): void {
    const arena = this.arena.items;
    if (arena[clause + GLUE] > CORE_GLUE) this.disposable++;
    if (arena[clause + SIZE] < 2) return;
    this.#watches.add(arena[clause], arena[clause + 1], clause);
    this.#watches.add(arena[clause + 1], arena[clause], clause);
  }

  /** The inner loop of the search. Each clause that watches `falsified` is satisfied, moves on, or forces a literal. */
  #visitWatchers(falsified: Literal): number {
    const watches = this.#watches;
    const values = this.#trail.values;
    const arena = this.arena.items;
    const end = watches.ends[falsified];
    let pool = watches.pool.items;
    let kept = watches.starts[falsified];
    let conflict = NO_CLAUSE;
    for (let next = kept; next < end; next += 2) {
      let blocker = pool[next];
      const clause = pool[next + 1];
      if (values[blocker] !== TRUE && conflict === NO_CLAUSE) {
        blocker = arena[clause] ^ arena[clause + 1] ^ falsified; // the other watched literal
        if (values[blocker] !== TRUE) {
          const stop = clause + arena[clause + SIZE];
          let spare = clause + 2;
          while (spare < stop && values[arena[spare]] === FALSE) spare++;
          if (spare < stop) {
            arena[clause] = blocker;
            arena[clause + 1] = arena[spare];
            arena[spare] = falsified;
            watches.add(arena[clause + 1], blocker, clause);
            pool = watches.pool.items;
            continue;
          }
          if (values[blocker] === FALSE) conflict = clause;
          else this.#trail.assign(blocker, clause);
        }
      }
      pool[kept++] = blocker;
      pool[kept++] = clause;
    }
    watches.ends[falsified] = kept;
    return conflict;
  }
}
