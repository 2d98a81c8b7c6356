import { attempt } from "../../base/control/attempt.js";
import type { View } from "../../base/terms/higher-order.js";
import { lookUp } from "../../base/terms/net.js";
import type { TermMap } from "../../base/terms/term-map.js";
import { headOfTerm, isComb, stripComb } from "../../base/terms/terms.js";
import { aconv, type Constant, concl, constantOf, leftOf, rightOf, type Term, Thm } from "../../kernel/index.js";
import { type Change, UNCHANGED } from "../../rules/conv/conv.js";
import { Endless, noteRule, type Rewriting } from "../../rules/conv/rewriting.js";
import { Context, Memory, PLAIN_MODE } from "./context.js";
import type { Contents, RuleSet } from "./rule-set.js";
import type { Congruence } from "./rules/congruence.js";
import { Rule } from "./rules/rule.js";
import type { Index, Procedure } from "./rules/rule-index.js";
import type { SimpStep } from "./trace.js";

/** How to simplify. */
export interface SimpOptions {
  /** The rules to use beside the theorems given. */
  readonly rules?: RuleSet;
  /** Facts that serve as assumptions do: each is simplified by those before it, and turned or dropped if it loops. */
  readonly context?: readonly Thm[];
  /** Splits a formula into cases, on the tests of its conditionals. */
  readonly split?: boolean;
  /** Asks the solver about every atomic formula, and not only about conditions. */
  readonly decide?: boolean;
  /** For searches: stops after this many rewrites and conditions, and drops a given rule that goes round a cycle. */
  readonly steps?: number;
  /** Is told of each rule that fires, and of each that matches but may not. */
  readonly trace?: (step: SimpStep) => void;
}

/** A run of rewrites that reach no smaller term is suspect from this length. */
const LONG_RUN = 32;
/** A rule of the context that fires this often in such runs is taken to loop. */
const MOST_STRIKES = 200;

/** All that one run of the simplifier keeps. */
export class State {
  readonly options: SimpOptions;
  readonly context: Context;
  memory = new Memory(PLAIN_MODE);
  /** The latest rule to fire in a long run, of those that may be dropped, and where it did. */
  suspect: readonly [Rule, Term] | undefined;
  readonly #contents: Contents;
  readonly #dropped: TermMap<boolean> | undefined;
  readonly #libraries = new Map<Constant, Index[]>();
  readonly #unfoldings = new Map<Term, Thm | undefined>();
  readonly #strikes = new Map<Rule, number>();
  readonly #view: View | undefined;
  #steps: number;

  constructor(contents: Contents, options: SimpOptions, dropped: TermMap<boolean> | undefined) {
    const { given, values } = contents;
    this.options = options;
    this.context = new Context(given.facts, given.fixed, values?.isValue);
    this.#contents = contents;
    this.#dropped = dropped;
    this.#steps = options.steps ?? Infinity;
    const argumentOf = (t: Term): Term | undefined => {
      const th = this.unfolding(t);
      return th && rightOf(rightOf(concl(th)));
    };
    this.#view = values?.successor && { head: values.successor.head(), argumentOf };
  }

  get isSpent(): boolean {
    return this.#steps <= 0;
  }

  spend(): void {
    this.#steps--;
  }

  /** `|- t = SUC u`, if `t` is to be read so. */
  unfolding(t: Term): Thm | undefined {
    if (!this.#unfoldings.has(t)) this.#unfoldings.set(t, this.#contents.values?.successor?.unfold(t));
    return this.#unfoldings.get(t);
  }

  /** How the arguments of `t` may be read. */
  viewFor(t: Term): View | undefined {
    return isComb(t) && this.#contents.values?.successor?.suits(headOfTerm(t)) ? this.#view : undefined;
  }

  #librariesOf(constant: Constant): Index[] {
    let found = this.#libraries.get(constant);
    if (!found) {
      found = this.#contents.libraries.map((find) => find(constant)).filter((index) => index !== undefined);
      this.#libraries.set(constant, found);
    }
    return found;
  }

  /** The rules of the context, and then those given, that may match `t`. */
  chosenRules(t: Term, view: View | undefined): (Rule | Procedure)[] {
    const given = lookUp(this.#contents.given.net, t, view);
    const all =
      this.memory.mode.isBlind || this.context.mark === 0 ? given : [...lookUp(this.context.net, t, view), ...given];
    const dropped = this.#dropped;
    return dropped ? all.filter((rule) => !(rule instanceof Rule && dropped.get(rule.statement))) : all;
  }

  /** Adds the rules that may match `t`, of those about its head or the head of an argument. */
  addLibraryRules(t: Term, view: View | undefined, found: (Rule | Procedure)[]): void {
    const constants = [constantOf(headOfTerm(t))];
    for (let spine = t; isComb(spine); spine = leftOf(spine)) {
      const constant = constantOf(headOfTerm(rightOf(spine)));
      if (!constants.includes(constant)) constants.push(constant);
    }
    for (const constant of constants) {
      if (constant) for (const { net } of this.#librariesOf(constant)) found.push(...lookUp(net, t, view));
    }
  }

  /** The congruence for the head of `t`, if that has just the arguments which it speaks of. */
  congruenceFor(t: Term): Congruence | undefined {
    const head = constantOf(headOfTerm(t));
    if (!head) return undefined;
    let found = this.#contents.given.congruences.get(head);
    for (const { congruences } of this.#librariesOf(head)) found ??= congruences.get(head);
    return found && found.results.length === stripComb(t)[1].length ? found : undefined;
  }

  /** Rewrites by `th`, an instance of `rule`, and says whether that changed the term. */
  rewrite(at: Rewriting, th: Thm, rule: Rule | string): boolean {
    const { term } = at;
    if (rule instanceof Rule && at.run >= LONG_RUN) this.#watch(rule, term);
    const changed = at.once(() => {
      if (rule instanceof Rule) noteRule(rule.equation.proof());
      return th;
    });
    if (!changed) return false;
    this.spend();
    this.options.trace?.({ kind: "rewrote", ...this.placeOf(rule, term), result: at.term });
    return true;
  }

  #watch(rule: Rule, term: Term): void {
    const { kind } = rule.origin;
    if (kind === "library" || (kind === "given" && this.options.steps === undefined)) return;
    if (kind === "context" || this.suspect?.[0].origin.kind !== "context") this.suspect = [rule, term];
    const strikes = (this.#strikes.get(rule) ?? 0) + 1;
    this.#strikes.set(rule, strikes);
    if (kind === "context" && strikes > MOST_STRIKES) throw new Endless("a rule of the context loops");
  }

  /** What every step of a trace says. */
  placeOf(rule: Rule | string, term: Term): Pick<SimpStep, "depth" | "rule" | "term"> {
    return { depth: this.memory.mode.depth, rule: rule instanceof Rule ? rule.statement : rule, term };
  }

  /** `|- goal` from the solver, or `UNCHANGED`. */
  solve(goal: Term): Change {
    const { solver, given } = this.#contents;
    if (!solver) return UNCHANGED;
    const known = this.memory.solved.get(goal);
    if (known) return known;
    const facts = (): Thm[] =>
      (this.memory.mode.isBlind ? given.facts : this.context.facts).map((fact) => fact.proof());
    const th = attempt(() => solver(goal, facts));
    if (th !== undefined && !(th instanceof Thm && aconv(concl(th), goal))) {
      throw new TypeError(`a solver must return a proof of ${goal} or undefined, and this one returned ${th}`);
    }
    return this.memory.solved.set(goal, th ?? UNCHANGED);
  }
}
