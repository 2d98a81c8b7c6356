import type { Work } from "../work.js";
import { type Clause, isEquation, type Literal } from "./clause.js";
import type { Eligible, Inferences, Target } from "./inferences.js";
import type { Ordering } from "./ordering.js";
import { type Selection, select } from "./selection.js";
import { Index } from "./term-index.js";
import { isVariable, type Term } from "./terms.js";

function addSubterms(t: Term, found: Set<Term>): Set<Term> {
  if (isVariable(t) || found.has(t)) return found;
  found.add(t);
  for (const arg of t.args) addSubterms(arg, found);
  return found;
}

/** The terms that an equation may replace, in the side `t` of a literal. */
function subtermsOf(t: Term, literal: Literal): Term[] {
  const found = addSubterms(t, new Set());
  if (!isEquation(literal)) found.delete(t);
  return [...found];
}

/** The clauses between which all inferences have been made, indexed by the literals that take part. */
export class Active {
  readonly #inferences: Inferences;
  readonly #ordering: Ordering;
  readonly #selection: Selection;
  readonly #positive: Index<Eligible>;
  readonly #negative: Index<Eligible>;
  readonly #equations: Index<Eligible>;
  /** It is not kept for a problem with no positive equation. */
  readonly #targets: Index<Target> | undefined;

  constructor(inferences: Inferences, ordering: Ordering, selection: Selection, hasEquations: boolean, work: Work) {
    this.#inferences = inferences;
    this.#ordering = ordering;
    this.#selection = selection;
    this.#positive = new Index(work);
    this.#negative = new Index(work);
    this.#equations = new Index(work);
    this.#targets = hasEquations ? new Index(work) : undefined;
  }

  /** Adds a clause, and makes every inference between it and the others, or itself. */
  add(clause: Clause): void {
    const chosen = select(clause.literals, this.#selection, this.#ordering, (literal) => this.#partners(literal));
    for (const index of chosen) {
      const rivals = chosen.filter((other) => other !== index);
      for (const { from, to, oriented } of this.#ordering.sides(clause, index)) {
        const side = { clause, index, from, to, oriented, rivals };
        this.#infer(side, this.#file(side));
      }
    }
  }

  #file(side: Eligible): Target[] {
    const { clause, index, from } = side;
    const literal = clause.literals[index];
    if (!isEquation(literal)) (literal.positive ? this.#positive : this.#negative).add(from, side);
    else if (literal.positive) this.#equations.add(from, side);
    if (!this.#targets) return [];
    const targets = subtermsOf(from, literal).map((subterm) => ({ clause, side, subterm }));
    for (const target of targets) this.#targets.add(target.subterm, target);
    return targets;
  }

  #infer(side: Eligible, targets: readonly Target[]): void {
    const inferences = this.#inferences;
    const literal = side.clause.literals[side.index];
    if (literal.positive) inferences.factor(side);
    if (!isEquation(literal)) {
      for (const other of this.#opposites(literal)) inferences.resolve(side, other);
    } else if (literal.positive) {
      for (const target of this.#targets?.unifiable(side.from) ?? []) inferences.superpose(side, target);
    } else if (side.oriented || side.from === literal.left) inferences.resolveEquation(side);
    for (const target of targets) {
      for (const equation of this.#equations.unifiable(target.subterm)) {
        if (equation !== side) inferences.superpose(equation, target);
      }
    }
  }

  #opposites({ positive, left }: Literal): Eligible[] {
    return (positive ? this.#negative : this.#positive).unifiable(left);
  }

  #partners(literal: Literal): number {
    if (!isEquation(literal)) return this.#opposites(literal).length;
    const index = literal.positive ? this.#targets : this.#equations;
    return [literal.left, literal.right].reduce((sum, t) => sum + (index?.unifiable(t).length ?? 0), 1);
  }
}
