import type { Recursion } from "../../base/support/recurse.js";
import { sortPlaces } from "../../base/terms/order.js";
import { isBinary, operatorOf } from "../../base/terms/terms.js";
import { leftOf, type Term } from "../../kernel/index.js";
import { joinApplication } from "../../rules/conv/congruence.js";
import { type Change, type Conv, chain, conversion, resultOf, UNCHANGED } from "../../rules/conv/conv.js";
import { InsideOut, isCompound } from "./inside-out.js";
import { OperandGraph } from "./operand-graph.js";

/** Proves a tree equal to its normal form, given its operands, which are normal already, in canonical order. */
export type Arrange = (graph: OperandGraph, sorted: readonly number[]) => Change;

/** An associative and commutative operator, or a family of them. */
export interface ACOperator {
  /** How to arrange the trees of `op`, if it is of this family. */
  readonly at: (op: Term) => Arrange | undefined;
  /** Terms whose free variables are the operator's own, and must not be confused with a binder's. */
  readonly reserved: readonly Term[];
}

/** The conversion that puts every tree of these operators in canonical form, inner trees first. */
export function normalizer(operators: readonly ACOperator[]): Conv {
  return conversion((t) => new Normalization(operators).run(t));
}

class Normalization extends InsideOut {
  readonly #operators: readonly ACOperator[];

  constructor(operators: readonly ACOperator[]) {
    super(operators.flatMap((operator) => operator.reserved));
    this.#operators = operators;
  }

  protected application(t: Term): Recursion<Change> {
    return this.#arrangerOf(t) ? this.#tree(t) : this.parts(t);
  }

  *#tree(t: Term): Recursion<Change> {
    const graph = new OperandGraph(t);
    const op = yield this.visit(graph.op);
    const changes = graph.table<Change>();
    let changed = op !== UNCHANGED;
    for (const node of graph.operands) {
      changes[node] = isCompound(graph.terms[node]) ? yield this.visit(graph.terms[node]) : UNCHANGED;
      changed ||= changes[node] !== UNCHANGED;
    }
    if (!changed) return this.#arrange(graph);

    // Normal operands may be equal, or be trees of this operator, so the graph is made afresh.
    const inner = graph.fold(changes, (node, left, right) =>
      joinApplication(graph.terms[node], joinApplication(leftOf(graph.terms[node]), op, left), right),
    );
    return chain(inner, this.#arrange(new OperandGraph(resultOf(inner, t))));
  }

  #arrange(graph: OperandGraph): Change {
    const { terms, operands, root } = graph;
    const { binders } = this;
    const sorted = sortPlaces(operands, terms, binders);
    return this.#arrangerOf(terms[root])?.(graph, sorted) ?? UNCHANGED;
  }

  #arrangerOf(t: Term): Arrange | undefined {
    if (!isBinary(t)) return undefined;
    for (const operator of this.#operators) {
      const arrange = operator.at(operatorOf(t));
      if (arrange) return arrange;
    }
    return undefined;
  }
}
