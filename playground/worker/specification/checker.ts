// Checks a text after each edit. It runs only the statements that have no result which still stands.
import { measure, withinSeconds } from "../../../src/base/control/limits.js";
import { ParseError } from "../../../src/base/syntax/read/parse-error.js";
import { LimitReached, rationed, recordProofs, type Thm, watching } from "../../../src/kernel/index.js";
import { type Statement, statementsOf } from "../../../src/math/auto/specification/statements.js";
import { type Step, step, stopped } from "../../../src/math/auto/specification/step.js";
import { Context, type Result, theoremOf } from "./context.js";
import { type Finding, findingOf, noteOf } from "./findings.js";

/** A statement, with its finding unless that is still to come. */
export interface Report {
  readonly from: number;
  readonly to: number;
  readonly keyword?: Statement["keyword"];
  /** A theorem's name. */
  readonly name?: string | undefined;
  /** The constants and types that it is meant to define. */
  readonly makes: readonly string[];
  readonly finding: Finding | undefined;
}

/** In seconds. Statements take turns: a `brief` one, one that is four times as long, and then the `full` time. */
export interface Patience {
  readonly brief: number;
  readonly full: number;
}

/** Proofs are recorded, and many more steps would not fit in a tab's memory. */
const INFERENCES = 3_000_000;
/** How many results are kept beyond those of the text, so that undoing an edit runs nothing. */
const SPARE = 60;

const OUTDATED = new LimitReached("the text has changed");

function reportOf({ span, keyword, name, makes }: Statement, result: Result | undefined): Report {
  const { start: from, end: to } = span;
  return { from, to, keyword, name, makes: [...makes.terms, ...makes.types], finding: result?.finding };
}

export class Checker {
  readonly #patience: Patience;
  /** By key, the least recently used first. */
  readonly #results = new Map<string, Result>();
  /** By key, the longest turn that was not enough. */
  readonly #tried = new Map<string, number>();
  #statements: readonly Statement[] = [];
  /** What the page has been told of each statement. */
  #told: (Result | undefined)[] = [];
  #nextId = 0;

  constructor(patience: Patience = { brief: 1.5, full: 30 }) {
    this.#patience = patience;
  }

  /** Takes a new text, and reports on all its statements without running any. */
  read(text: string): Report[] {
    this.#statements = [];
    try {
      this.#statements = statementsOf(text);
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      return [{ from: 0, to: error.end, makes: [], finding: { kind: "failed", error: noteOf(error, 0) } }];
    }
    const context = new Context();
    this.#told = this.#statements.map((statement) => {
      const result = this.#recall(context.keyOf(statement), statement, context);
      context.add(statement, result);
      return result;
    });
    for (const key of [...this.#results.keys()].slice(0, -(this.#told.length + SPARE))) this.#results.delete(key);
    return this.#statements.map((statement, i) => reportOf(statement, this.#told[i]));
  }

  /** Runs what is left to run, and reports each change. It ends early once `isOutdated`. */
  *changes(isOutdated: () => boolean = () => false): Generator<Report> {
    try {
      const { brief } = this.#patience;
      for (const turn of [brief, 4 * brief, Infinity]) {
        if (this.#told.includes(undefined)) yield* this.#pass(turn, isOutdated);
      }
    } catch (error) {
      if (error !== OUTDATED) throw error;
    }
  }

  /** The theorem of a claim that has been reported as proved. */
  theorem(name: string): Thm | undefined {
    const result = this.#told[this.#statements.findIndex((statement) => statement.name === name)];
    return result && theoremOf(result);
  }

  *#pass(turn: number, isOutdated: () => boolean): Generator<Report> {
    const context = new Context();
    for (const [i, statement] of this.#statements.entries()) {
      const key = context.keyOf(statement);
      let result = this.#recall(key, statement, context);
      yield* this.#tell(i, result);
      if (!result && key !== undefined && turn > (this.#tried.get(key) ?? -1)) {
        const isAlone = this.#told.every((other, j) => other || j === i);
        result = this.#run(statement, context, isAlone ? Infinity : turn, isOutdated);
        if (result) this.#results.set(key, result);
        else this.#tried.set(key, turn);
        yield* this.#tell(i, result);
      }
      context.add(statement, result);
    }
  }

  *#tell(index: number, result: Result | undefined): Generator<Report> {
    if (this.#told[index] === result) return;
    this.#told[index] = result;
    yield reportOf(this.#statements[index], result);
  }

  #recall(key: string | undefined, statement: Statement, context: Context): Result | undefined {
    const result = key === undefined ? undefined : this.#results.get(key);
    if (key === undefined || !result || !context.upholds(result, statement)) return undefined;
    this.#results.delete(key);
    this.#results.set(key, result);
    return result;
  }

  /** A turn that is not enough has no result. The last turn has no length of its own. */
  #run(statement: Statement, context: Context, turn: number, isOutdated: () => boolean): Result | undefined {
    const resultOf = (take: () => Step): Result => {
      const cost = measure(take);
      const { outcome, state } = cost.value;
      const finding = findingOf({ ...cost, value: outcome }, statement.span.start, state.scope);
      const kept = outcome.kind === "value" ? undefined : outcome;
      return { id: this.#nextId++, finding, outcome: kept, ...context.basisOf(statement) };
    };
    const attempt = () =>
      resultOf(() => rationed(INFERENCES, () => recordProofs(() => step(context.state, statement))));
    const giveUp = (reason: string) => resultOf(() => stopped(context.state, statement, reason));
    const watcher = (): void => {
      if (isOutdated()) throw OUTDATED;
    };
    const { full } = this.#patience;
    try {
      return watching(watcher, () =>
        turn < Infinity ? withinSeconds(turn, attempt, () => undefined) : withinSeconds(full, attempt, giveUp),
      );
    } catch (error) {
      if (error === OUTDATED || !(error instanceof Error)) throw error;
      // Whatever ends a statement, the others still run.
      return giveUp(error.message);
    }
  }
}
