import type { InputClause, Tree } from "../problem.js";
import type { Work } from "../work.js";
import { Active } from "./active.js";
import { Clause, isOfBoundedSize, literal } from "./clause.js";
import { Inferences } from "./inferences.js";
import { Ordering } from "./ordering.js";
import { withinReach, withoutPure } from "./relevance.js";
import { Simplifier } from "./simplification.js";
import type { Strategy } from "./strategies.js";
import { rankSymbols } from "./symbols.js";
import { Bank, type Term, TRUTH } from "./terms.js";
import { Waiting } from "./waiting.js";

/** The empty clause, and the bank that holds the terms of its ancestors. */
export interface Refutation {
  readonly empty: Clause;
  readonly bank: Bank;
}

/** "saturated" shows that the clauses have a model. "stuck" is the end of a search that was not complete. */
export type Outcome = Refutation | "saturated" | "stuck";

function intern(source: InputClause, bank: Bank): Clause {
  const variables: number[] = [];
  const term = ({ head, sort, args }: Tree): Term => {
    if (head >= 0) return bank.apply(head, sort, args.map(term));
    if (!variables.includes(~head)) variables.push(~head);
    return bank.variable(variables.indexOf(~head), sort);
  };
  const literals = source.literals.map(({ positive, left, right }) =>
    literal(positive, term(left), right ? term(right) : TRUTH),
  );
  return new Clause(literals, { rule: "input", source, variables }, source.origin.isGoal, 0);
}

/** Whether a parent of a waiting clause has since been simplified, which makes the inference needless. */
function isOrphan(clause: Clause): boolean {
  for (let child = clause; child.derivation.rule !== "input" && child.state !== "retired"; ) {
    const { derivation } = child;
    const parent = derivation.main.clause;
    if (parent.depth < child.depth) {
      return parent.state === "retired" || ("other" in derivation && derivation.other.clause.state === "retired");
    }
    child = parent;
  }
  return false;
}

/** The given-clause loop, in which only active clauses simplify others. */
class Saturation {
  readonly #bank: Bank;
  readonly #work: Work;
  readonly #simplifier: Simplifier;
  readonly #inferences: Inferences;
  readonly #active: Active;
  readonly #waiting: Waiting;
  #empty: Clause | undefined;

  constructor(clauses: readonly InputClause[], strategy: Strategy, work: Work) {
    const symbols = rankSymbols(clauses, strategy);
    const ordering = new Ordering(symbols.ranks, strategy.predicatesFirst);
    const hasEquations = clauses.some(({ literals }) => literals.some(({ positive, right }) => positive && right));
    this.#bank = new Bank(symbols);
    this.#work = work;
    this.#simplifier = new Simplifier(this.#bank, ordering, work);
    this.#inferences = new Inferences(this.#bank, ordering, work, (clause) => this.#keep(clause));
    this.#active = new Active(this.#inferences, ordering, strategy.selection, hasEquations, work);
    this.#waiting = new Waiting(strategy.shares);
  }

  run(sources: readonly InputClause[], inputFirst: boolean): Outcome {
    const first: Clause[] = [];
    for (const source of sources) {
      const clause = intern(source, this.#bank);
      this.#work.spend(20 * clause.literals.length);
      if (!clause.literals.every(isOfBoundedSize)) this.#inferences.complete = false;
      else if (inputFirst) first.push(clause);
      else this.#keep(clause);
    }
    for (const clause of first.sort((a, b) => a.literals.length - b.literals.length)) this.#activate(clause);
    while (!this.#empty) {
      const given = this.#waiting.take();
      if (!given) return this.#inferences.complete ? "saturated" : "stuck";
      if (!isOrphan(given)) this.#activate(given);
    }
    return { empty: this.#empty, bank: this.#bank };
  }

  #activate(given: Clause): void {
    const simplified = this.#simplifier.fully(given);
    if (!simplified) return;
    const { clause } = simplified;
    if (clause.literals.length === 0) this.#empty ??= clause;
    else for (const remainder of this.#simplifier.add(simplified)) this.#keep(remainder);
    if (!this.#empty) this.#active.add(clause);
  }

  #keep(clause: Clause): void {
    const simplified = this.#empty ? undefined : this.#simplifier.quickly(clause);
    if (simplified?.literals.length === 0) this.#empty = simplified;
    else if (simplified) this.#waiting.add(simplified);
  }
}

/** Searches for a refutation with one strategy, for as long as `work` lasts. */
export function saturate(clauses: readonly InputClause[], strategy: Strategy, work: Work): Outcome {
  const near = strategy.reach === undefined ? clauses : withinReach(clauses, strategy.reach);
  const kept = withoutPure(near);
  const outcome = new Saturation(kept, strategy, work).run(kept, strategy.inputFirst);
  return outcome === "saturated" && near.length < clauses.length ? "stuck" : outcome;
}
