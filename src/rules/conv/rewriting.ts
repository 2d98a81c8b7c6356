import { checkSynchronous } from "../../base/control/arguments.js";
import { aconv, failure, LimitReached, partsOf, postOrder, sizeOf, type Term, type Thm } from "../../kernel/index.js";
import { type Change, chain, isMiss, resultOf, type Step, UNCHANGED } from "./conv.js";

/** The limit that is reached by rewriting that does not end. */
export class Endless extends LimitReached {}

let limit = 100_000;

/**
 * Runs `fn` with another limit on rewriting that does not end. Rewriting is stopped when it goes round a
 * cycle, or when this many rewrites in a row (100,000 by default), and one more for each node of the term,
 * reach no smaller term.
 */
export function withRewriteLimit<T>(rewrites: number, fn: () => T): T {
  if (!(rewrites >= 0)) throw new RangeError(`withRewriteLimit: expected zero or more, and got ${rewrites}`);
  checkSynchronous(fn);
  const outer = limit;
  limit = rewrites;
  try {
    return fn();
  } finally {
    limit = outer;
  }
}

/** The rule behind the latest rewrite, so that it can be named even if a plain function applied it. */
let latestRule: Thm | undefined;

export function noteRule(rule: Thm): void {
  latestRule = rule;
}

/** Runs shorter than this, which are nearly all, are only counted. */
const SHORT_RUN = 64;
const RULES_NAMED = 4;

/** A long run of rewrites. It is marked afresh whenever its length doubles, so any cycle meets a mark. */
interface Watch {
  readonly mark: Term;
  readonly rules: Thm[];
  /** The size of the run's first term as a graph, which is counted only if the run reaches the limit. */
  nodes: number | undefined;
}

/** A term that is being rewritten again and again, with the proof so far, and a guard against loops. */
export class Rewriting {
  term: Term;
  change: Change = UNCHANGED;
  /** The smallest term yet, and the rewrites since. A part carries on the run of the whole. */
  #smallest: Term;
  #run = 0;
  #watch: Watch | undefined;

  constructor(t: Term, whole?: Rewriting) {
    this.term = t;
    this.#smallest = t;
    if (whole && sizeOf(t) >= sizeOf(whole.#smallest)) {
      this.#smallest = whole.#smallest;
      this.#run = whole.#run;
      this.#watch = whole.#watch;
    }
  }

  /** The number of rewrites since the smallest term. */
  get run(): number {
    return this.#run;
  }

  /** Adds a change of the current term. */
  extend(change: Change): void {
    this.change = chain(this.change, change);
    this.term = resultOf(change, this.term);
  }

  /** Applies `step`, and says whether that changed the term. */
  once(step: Step): boolean {
    latestRule = undefined;
    const outcome = step(this.term);
    if (isMiss(outcome) || outcome === UNCHANGED) return false;
    if (aconv(resultOf(outcome, this.term), this.term)) return false;
    this.extend(outcome);
    this.#count(latestRule ?? outcome);
    return true;
  }

  repeat(step: Step): void {
    while (this.once(step));
  }

  #count(rule: Thm): void {
    if (sizeOf(this.term) < sizeOf(this.#smallest)) {
      this.#smallest = this.term;
      this.#run = 0;
      this.#watch = undefined;
      return;
    }
    const run = ++this.#run;
    if (this.#watch) this.#check(this.#watch, rule);
    if (run >= Math.min(SHORT_RUN, limit) && (!this.#watch || (run & (run - 1)) === 0)) {
      this.#watch = { mark: this.term, rules: [], nodes: this.#watch?.nodes };
    }
  }

  #check(watch: Watch, rule: Thm): void {
    if (watch.rules.length < RULES_NAMED && !watch.rules.includes(rule)) watch.rules.push(rule);
    if (aconv(this.term, watch.mark)) {
      throw endless(watch, failure("rewriting loops")`it keeps coming back to ${this.term}`);
    }
    if (this.#run <= limit) return;
    watch.nodes ??= postOrder(this.#smallest, partsOf).length;
    if (this.#run <= limit + watch.nodes) return;
    throw endless(
      watch,
      failure(
        "rewriting was stopped",
      )`it passed the limit of ${limit} rewrites that reach no smaller term (withRewriteLimit changes it, or with_rewrite_limit in ML)`,
    );
  }
}

function endless({ rules }: Watch, cause: Error): LimitReached {
  const lines = rules.map((rule) => failure("  rule")`${rule}`.message);
  return new Endless([cause.message, ...lines].join("\n"));
}
