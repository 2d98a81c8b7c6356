import type { Work } from "../work.js";
import { type Clause, isEquation, itself, literal, type Rewrite, type Side, type Step } from "./clause.js";
import type { Ordering } from "./ordering.js";
import { Index } from "./term-index.js";
import { addVariables, type Bank, isVariable, type Term, TRUTH } from "./terms.js";
import { Matcher } from "./unification.js";

/** Whether a clause is one positive equation. */
export const isUnitEquation = ({ literals }: Clause): boolean =>
  literals.length === 1 && literals[0].positive && isEquation(literals[0]);

function bindsAllVariables({ from, to }: Side): boolean {
  const bound = addVariables(from, []);
  return addVariables(to, []).every((variable) => bound.includes(variable));
}

/** Rewrites with the active unit equations, wherever that makes a term smaller. */
export class Rewriter {
  readonly #bank: Bank;
  readonly #ordering: Ordering;
  readonly #work: Work;
  readonly #rules: Index<Side>;
  readonly #matcher = new Matcher();
  /** It changes with the rules, and is zero until there is one. */
  #version = 0;
  /** By the number of a term: the version under which it was last rewritten, and what that gave. */
  readonly #versions: number[] = [];
  readonly #results: (Rewrite | undefined)[] = [];

  constructor(bank: Bank, ordering: Ordering, work: Work) {
    this.#bank = bank;
    this.#ordering = ordering;
    this.#work = work;
    this.#rules = new Index(work);
  }

  /** Takes up a unit equation, and gives the rules that it makes. */
  add(clause: Clause): Side[] {
    const rules = this.#ordering.sides(clause, 0).filter(bindsAllVariables);
    for (const rule of rules) this.#rules.add(rule.from, rule);
    this.forget();
    return rules;
  }

  /** Forgets all normal forms. One made by a retired equation would rewrite that equation away. */
  forget(): void {
    this.#version++;
  }

  /** The clause with all its terms in normal form, which may be the clause itself. */
  rewrite(clause: Clause): Clause {
    const { literals } = clause;
    if (this.#version === 0 || !literals.some(({ left, right }) => this.#normalize(left) || this.#normalize(right))) {
      return clause;
    }
    const rewrites: (Rewrite | undefined)[] = [];
    const normal = (t: Term): Term => rewrites[rewrites.push(this.#normalize(t)) - 1]?.to ?? t;
    return clause.simplified(
      literals.map(({ positive, left, right }) => literal(positive, normal(left), normal(right))),
      { rule: "rewriting", main: itself(clause), rewrites },
    );
  }

  /** Whether `rule` rewrites some part of `t`. */
  reduces(rule: Side, t: Term): boolean {
    if (isVariable(t) || t.size < rule.from.size || (rule.from.symbols & ~t.symbols) !== 0) return false;
    this.#work.spend(1);
    return this.#reduct(rule, t) !== undefined || t.args.some((arg) => this.reduces(rule, arg));
  }

  #normalize(from: Term): Rewrite | undefined {
    if (isVariable(from) || from === TRUTH) return undefined;
    while (this.#versions.length <= from.id) {
      this.#versions.push(0);
      this.#results.push(undefined);
    }
    if (this.#versions[from.id] !== this.#version) {
      this.#results[from.id] = this.#reduce(from);
      this.#versions[from.id] = this.#version;
    }
    return this.#results[from.id];
  }

  #reduce(from: Term): Rewrite | undefined {
    let step = this.#step(from);
    if (!step) return undefined;
    const steps: Step[] = [];
    for (; step; step = this.#step(step.to)) steps.push(step);
    return { from, to: steps[steps.length - 1].to, steps };
  }

  #step(t: Term): Step | undefined {
    if (isVariable(t)) return undefined;
    this.#work.spend(2);
    for (let i = 0; i < t.args.length; i++) if (this.#normalize(t.args[i])) return this.#stepInside(t);
    for (const rule of this.#rules.generalizations(t)) {
      const to = this.#reduct(rule, t);
      if (to) return { to, rule, images: this.#matcher.images() };
    }
    return undefined;
  }

  #stepInside(t: Term): Step {
    const parts = t.args.map((arg) => this.#normalize(arg));
    const args = parts.map((part, i) => part?.to ?? t.args[i]);
    this.#work.spend(8);
    return { to: this.#bank.apply(t.head, t.sort, args), parts };
  }

  #reduct({ from, to, oriented }: Side, t: Term): Term | undefined {
    if (!this.#matcher.matches(from, t)) return undefined;
    this.#work.spend(4 + 2 * to.size);
    const reduct = this.#bank.substitute(to, this.#matcher.values);
    return oriented || this.#ordering.greater(t, reduct) ? reduct : undefined;
  }
}
