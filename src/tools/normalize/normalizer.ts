import { type Recursion, recurse } from "../../base/support/recurse.js";
import { isAbs, isBinary, isComb, operatorOf, variant } from "../../base/terms/terms.js";
import { ABS, compare, leftOf, REFL, rightOf, type Term, TRANS, varFreeIn } from "../../kernel/index.js";
import { joinApplication } from "../../rules/conv/congruence.js";
import { type Change, type Conv, chain, conversion, resultOf, UNCHANGED } from "../../rules/conv/conv.js";
import { ALPHA_CONV } from "../../rules/logic/equality.js";
import { Context } from "./context.js";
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
  return conversion((t) => {
    const change = new Normalization(operators).run(t);
    // A result may have been proved for an alpha-variant. This gives the left side its own names back.
    return change === UNCHANGED ? change : TRANS(REFL(t), change);
  });
}

const isCompound = (t: Term): boolean => isComb(t) || isAbs(t);

class Normalization {
  readonly #operators: readonly ACOperator[];
  readonly #reserved: readonly Term[];
  readonly #context = new Context<Change>();

  constructor(operators: readonly ACOperator[]) {
    this.#operators = operators;
    this.#reserved = operators.flatMap((operator) => operator.reserved);
  }

  run(t: Term): Change {
    return recurse(this.#visit(t));
  }

  *#visit(t: Term): Recursion<Change> {
    if (!isCompound(t)) return UNCHANGED;
    const known = this.#context.recall(t);
    if (known) return known;
    if (isAbs(t)) return this.#context.remember(t, yield this.#abstraction(t));
    if (this.#arrangerOf(t)) return this.#context.remember(t, yield this.#tree(t));
    return this.#context.remember(t, joinApplication(t, yield this.#visit(leftOf(t)), yield this.#visit(rightOf(t))));
  }

  *#abstraction(t: Term): Recursion<Change> {
    const v = leftOf(t);
    if (this.#reserved.some((u) => varFreeIn(v, u))) {
      const renaming = ALPHA_CONV(variant([t, ...this.#reserved], v), t);
      const change = yield this.#abstraction(resultOf(renaming, t));
      return change === UNCHANGED ? change : TRANS(change, ALPHA_CONV(v, resultOf(change, t)));
    }
    this.#context.enter(v);
    const body = yield this.#visit(rightOf(t));
    this.#context.leave();
    return body === UNCHANGED ? body : ABS(v, body);
  }

  *#tree(t: Term): Recursion<Change> {
    const graph = new OperandGraph(t);
    const op = yield this.#visit(graph.op);
    const changes = graph.table<Change>();
    let changed = op !== UNCHANGED;
    for (const node of graph.operands) {
      changes[node] = isCompound(graph.terms[node]) ? yield this.#visit(graph.terms[node]) : UNCHANGED;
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
    const { binders } = this.#context;
    const sorted = operands.toSorted((a, b) => compare(terms[a], terms[b], binders));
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
