import { IntList } from "../../base/support/int-list.js";
import type { Database } from "./database.js";
import { type Literal, negate, variableOf } from "./literal.js";
import { lengthened } from "./room.js";
import type { Trace } from "./trace.js";
import type { Trail } from "./trail.js";

/** Reads derivations off the trail. It needs only a clause and its conflict, and not how the clause was found. */
export class Tracer {
  readonly #trace: Trace;
  readonly #trail: Trail;
  readonly #database: Database;
  /** By variable set at level 0: the number of the unit clause that says so. */
  #units: Int32Array;
  #settled = 0;
  /** By variable: the last derivation that met it. */
  #stamps: Int32Array;
  #stamp = 0;
  /** True literals to explain. One whose causes are under way is held as its bitwise complement. */
  readonly #pending = new IntList();
  readonly #steps = new IntList();

  constructor(variables: number, trail: Trail, database: Database, trace: Trace) {
    this.#trace = trace;
    this.#trail = trail;
    this.#database = database;
    this.#units = new Int32Array(variables);
    this.#stamps = new Int32Array(variables);
  }

  grow(variables: number): void {
    this.#units = lengthened(this.#units, variables);
    this.#stamps = lengthened(this.#stamps, variables);
  }

  /** Derives a unit clause for each new literal of level 0, so that no later derivation looks behind it. */
  settle(): void {
    for (const trail = this.#trail; this.#settled < trail.length; this.#settled++) {
      const literal = trail.literals[this.#settled];
      const reason = trail.reasons[variableOf(literal)];
      const isUnit = this.#database.endOf(reason) === reason + 1;
      this.#units[variableOf(literal)] = isUnit ? this.#database.idOf(reason) : this.derive([literal], reason);
    }
  }

  /** Records that denying `literals` makes the clause `conflict` false, and gives the new clause's number. */
  derive(literals: readonly Literal[], conflict: number): number {
    const stamp = ++this.#stamp;
    for (const literal of literals) this.#stamps[variableOf(literal)] = stamp;
    this.#steps.length = 0;
    this.#askCauses(conflict);
    while (this.#pending.length > 0) {
      const next = this.#pending.pop();
      if (next < 0) this.#step(~next, this.#database.idOf(this.#trail.reasons[variableOf(~next)]));
      else if (this.#stamps[variableOf(next)] !== stamp) this.#explain(next);
    }
    return this.#trace.add(literals, this.#steps, this.#database.idOf(conflict));
  }

  #explain(literal: Literal): void {
    const variable = variableOf(literal);
    this.#stamps[variable] = this.#stamp;
    if (this.#trail.levels[variable] === 0) this.#step(literal, this.#units[variable]);
    else {
      this.#pending.push(~literal);
      this.#askCauses(this.#trail.reasons[variable]);
    }
  }

  #askCauses(clause: number): void {
    const arena = this.#database.arena.items;
    for (let i = clause, end = this.#database.endOf(clause); i < end; i++) {
      if (this.#stamps[variableOf(arena[i])] !== this.#stamp) this.#pending.push(negate(arena[i]));
    }
  }

  #step(literal: Literal, id: number): void {
    this.#steps.push(literal);
    this.#steps.push(id);
  }
}
