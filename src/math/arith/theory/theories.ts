import { destEq } from "../../../base/terms/terms.js";
import { type Literal, negate, variableOf } from "../../../tools/sat/literal.js";
import type { Theory } from "../../../tools/sat/solver.js";
import { TRUE, type Trail } from "../../../tools/sat/trail.js";
import type { Implication } from "../encoding/clauses.js";
import type { Encoding } from "../encoding/encoding.js";
import { Valuation } from "../models/valuation.js";
import { keyOf } from "../models/values.js";
import { antisymmetry, extensionality } from "../proof/implications.js";
import type { Work } from "../search/work.js";
import { checkEqualities, checkFunctions } from "./equality.js";
import { Linear } from "./linear.js";
import { brokenProducts, pinnedProducts } from "./products.js";

/** Arithmetic and congruence together, inside the SAT solver. */
export class Theories implements Theory {
  /** The values of the model, once the search has found one. With products, they may be no model of the goal. */
  valuation: Valuation | undefined;
  readonly #encoding: Encoding;
  readonly #linear: Linear;
  readonly #work: Work;
  /** For each literal of the trail that has been asserted: where the simplex and the closure were before it. */
  readonly #marks: { simplex: number; closure: number }[] = [];

  constructor(encoding: Encoding, work: Work) {
    this.#encoding = encoding;
    this.#work = work;
    this.#linear = new Linear(encoding, work);
  }

  check(trail: Trail, complete: boolean): void {
    const { graph, clauses } = this.#encoding;
    const holds = (literal: Literal): boolean => trail.values[literal] === TRUE;
    const consistent =
      this.#catchUp(trail) && (!graph || checkEqualities(graph, clauses, holds)) && this.#linear.check();
    if (consistent && complete) this.#examine(holds);
    this.#encoding.settle();
  }

  retract(length: number): void {
    if (length >= this.#marks.length) return;
    const { simplex, closure } = this.#marks[length];
    this.#marks.length = length;
    this.#linear.simplex.undo(simplex);
    this.#encoding.graph?.closure.undo(closure);
  }

  /** A decision that agrees with the present values cannot lead to a conflict by itself. */
  choose(literal: Literal): Literal {
    return this.#encoding.comparisons[variableOf(literal)] ? this.#linear.choose(literal) : literal;
  }

  #catchUp(trail: Trail): boolean {
    const { graph } = this.#encoding;
    while (this.#marks.length < trail.length) {
      this.#work.spend(1);
      const literal = trail.literals[this.#marks.length];
      this.#marks.push({ simplex: this.#linear.simplex.mark, closure: graph?.closure.mark ?? 0 });
      graph?.assert(literal);
      if (!this.#linear.assert(literal)) return false;
    }
    return true;
  }

  /** Looks for a fault in the values of a complete assignment, from the cheapest kind to the dearest. */
  #examine(holds: (literal: Literal) => boolean): void {
    const encoding = this.#encoding;
    const { graph, clauses } = encoding;
    this.#work.spend(clauses.circuit.wires.length);
    const point = this.#linear.solve();
    if (!point) return;
    const valuation = new Valuation(encoding, point, holds);
    if (this.#mend(this.#splits(valuation))) return;
    if (graph && !checkFunctions(graph, clauses, valuation)) return;
    if (this.#mend(brokenProducts(encoding, valuation))) return;
    const pinning = (half: 0 | 1) => this.#linear.solveWith(pinnedProducts(encoding, valuation, half));
    const exact = encoding.products.length > 0 && (pinning(0) ?? pinning(1));
    this.valuation = exact ? new Valuation(encoding, exact, holds) : valuation;
  }

  #mend(implications: readonly Implication[]): boolean {
    for (const implication of implications) this.#encoding.clauses.add(implication);
    return implications.length > 0;
  }

  /** For each false equation whose sides have one value, what it takes for them to differ. */
  #splits(valuation: Valuation): Implication[] {
    const { unequal } = this.#encoding;
    return [...unequal].flatMap((literal) => {
      const implication = valuation.holds(negate(literal)) && this.#split(literal, valuation);
      if (implication) unequal.delete(literal);
      return implication || [];
    });
  }

  /** Apart from numbers, only functions can have one value in two classes. */
  #split(equation: Literal, valuation: Valuation): Implication | undefined {
    const { term } = this.#encoding.clauses.circuit.wireOf(equation);
    const [left, right] = destEq(term).map((side) => keyOf(valuation.valueOf(side)));
    if (left !== right) return undefined;
    const comparison = this.#encoding.comparisons[variableOf(equation)];
    return comparison ? antisymmetry(comparison.operation) : extensionality(term);
  }
}
