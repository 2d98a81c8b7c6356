import { fixedBy } from "../../base/terms/match.js";
import { type Net, netOf, valuesAt } from "../../base/terms/net.js";
import { TermMap } from "../../base/terms/term-map.js";
import { variant } from "../../base/terms/terms.js";
import { hashOf, type Term } from "../../kernel/index.js";
import { type Change, UNCHANGED } from "../../rules/conv/conv.js";
import { isBuiltAlike } from "../../rules/conv/rewrite-rule.js";
import type { Claim } from "./rules/claim.js";
import { clausesOf, isPlain } from "./rules/clauses.js";
import type { Callee } from "./rules/guard.js";
import { type Rule, rulesIn } from "./rules/rule.js";
import { readingOf } from "./rules/rule-index.js";

/** What is assumed where the simplifier stands. It grows on the way into a term, and shrinks on the way out. */
export class Context {
  readonly net: Net<Rule> = netOf([]);
  /** The clauses that hold as they stand, oldest first. */
  readonly facts: Claim[];
  readonly #isValue: ((t: Term) => boolean) | undefined;
  readonly #fixed: Set<Term>;
  readonly #undo: (() => void)[] = [];

  constructor(facts: readonly Claim[], fixed: readonly Term[], isValue: ((t: Term) => boolean) | undefined) {
    this.facts = [...facts];
    this.#fixed = new Set(fixed);
    this.#isValue = isValue;
  }

  /** Whether a variable may be free in a hypothesis, so that a binder of it must be renamed. */
  fixes(v: Term): boolean {
    return this.#fixed.has(v);
  }

  /** `v`, primed until it is neither fixed nor free in `avoid`. */
  fresh(v: Term, avoid: readonly Term[]): Term {
    const taken = [...avoid];
    for (v = variant(taken, v); this.fixes(v); v = variant(taken, v)) taken.push(v);
    return v;
  }

  /** A point to come back to. It moves only when something is learnt. */
  get mark(): number {
    return this.#undo.length;
  }

  retreat(mark: number): void {
    while (this.#undo.length > mark) this.#undo.pop()?.();
  }

  /** Adds a claim, whose theorem has no other variables than those of its statement and `hypotheses`. */
  add(claim: Claim, hypotheses: readonly Term[] = []): Rule[] {
    const fixed = fixedBy([claim.statement, ...hypotheses]);
    const variables = [...(fixed?.variables ?? [])];
    const clauses = clausesOf(claim, () => variables);
    if (clauses.length === 0) return [];
    const rules = rulesIn(clauses, { kind: "context", fixed, isValue: this.#isValue });
    const places = rules.map((rule) => valuesAt(this.net, rule.pattern, readingOf(rule)));
    const fresh = variables.filter((v) => !this.#fixed.has(v));
    const known = this.facts.length;
    for (const [i, rule] of rules.entries()) places[i].push(rule);
    for (const v of fresh) this.#fixed.add(v);
    for (const clause of clauses) if (isPlain(clause)) this.facts.push(clause.claim);
    this.#undo.push(() => {
      for (const place of places) place.pop();
      for (const v of fresh) this.#fixed.delete(v);
      this.facts.length = known;
    });
    return rules;
  }
}

/** The terms on which a piece of the work is done. */
export interface Mode {
  /** The conditions that are being proved, outermost first. */
  readonly pending: readonly Term[];
  /** How many of those were no smaller than the one before. */
  readonly nesting: number;
  /** The functions whose tests are being tried, and which meanwhile do not unfold. */
  readonly frozen: readonly Callee[];
  /** The number of conditions and trial unfoldings that are under way. */
  readonly depth: number;
  /** The context is neither used nor added to, so a result holds anywhere. */
  readonly isBlind: boolean;
}

/** The mode in which a run begins. */
export const PLAIN_MODE: Mode = { pending: [], nesting: 0, frozen: [], depth: 0, isBlind: false };

/** The results that were found in one context and one mode. */
export class Memory {
  readonly mode: Mode;
  readonly #results = new Map<Term, Change>();
  /** The terms that changed, by their hashes. A rule's right side may make the same call twice, as two objects. */
  readonly #changed = new Map<number, Term>();
  /** The results for the same context in a freer mode, which serve here too. */
  readonly #inherited: ReadonlyMap<Term, Change> | undefined;
  /** The first memory that was made for this context. */
  readonly #first: Memory;
  #unfolded: TermMap<Change> | undefined;
  #solved: TermMap<Change> | undefined;

  constructor(mode: Mode, outer?: Memory) {
    this.mode = mode;
    this.#inherited = outer ? outer.#results : undefined;
    this.#first = outer ? outer.#first : this;
  }

  get(t: Term): Change | undefined {
    const known = this.#results.get(t) ?? this.#inherited?.get(t);
    const twin = known ? undefined : this.#changed.get(hashOf(t));
    return twin && isBuiltAlike(twin, t) ? this.#results.get(twin) : known;
  }

  set(t: Term, change: Change): void {
    this.#results.set(t, change);
    if (change !== UNCHANGED) this.#changed.set(hashOf(t), t);
  }

  /** What became of recursive calls, which are built afresh each time that they are met. */
  get unfolded(): TermMap<Change> {
    this.#unfolded ??= new TermMap();
    return this.#unfolded;
  }

  /** The solver's answers. */
  get solved(): TermMap<Change> {
    this.#first.#solved ??= new TermMap();
    return this.#first.#solved;
  }
}
