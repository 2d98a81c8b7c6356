import { EQ_MP, mkEq } from "../../../kernel/index.js";
import { TRUTH } from "../../../rules/logic/propositional.js";
import { type Literal, negate } from "../../../tools/sat/literal.js";
import type { Clauses } from "../encoding/clauses.js";
import { FALSITY_NODE, type Graph, TRUTH_NODE } from "../encoding/graph.js";
import type { Valuation } from "../models/valuation.js";
import { proveEqual } from "../proof/equalities.js";
import type { Node } from "../search/congruence.js";

/** Adds the clause that says why two nodes of one class are equal. */
function derive(graph: Graph, clauses: Clauses, left: Node, right: Node): void {
  const explanation = graph.closure.explain(left, right);
  const equation = clauses.circuit.add(mkEq(graph.terms[left], graph.terms[right]));
  clauses.addConsequence([...explanation.literals], equation, () => proveEqual(explanation, graph, clauses.circuit));
}

/** Whether congruence keeps `T` from `F`, and the sides of each false equation apart. If not, a clause says why. */
export function checkEqualities(graph: Graph, clauses: Clauses, holds: (literal: Literal) => boolean): boolean {
  const { closure } = graph;
  closure.close();
  if (closure.classOf(TRUTH_NODE) === closure.classOf(FALSITY_NODE)) {
    const explanation = closure.explain(TRUTH_NODE, FALSITY_NODE);
    clauses.addConflict(explanation.literals, () => EQ_MP(proveEqual(explanation, graph, clauses.circuit), TRUTH()));
    return false;
  }
  for (const [literal, { left, right }] of graph.equations) {
    if (!holds(negate(literal)) || closure.classOf(left) !== closure.classOf(right)) continue;
    derive(graph, clauses, left, right);
    return false;
  }
  return true;
}

/**
 * Whether the values make each function a function. Where one has two results for an argument, either congruence
 * knows an equation that arithmetic does not, or the search must decide whether the arguments are equal.
 * This is de Moura and Bjørner's model-based combination.
 */
export function checkFunctions(graph: Graph, clauses: Clauses, valuation: Valuation): boolean {
  const clashes = valuation.clashes();
  for (const [a, b] of clashes) {
    if (graph.closure.classOf(a.node) === graph.closure.classOf(b.node)) derive(graph, clauses, a.node, b.node);
    else clauses.ask(mkEq(graph.terms[a.operand], graph.terms[b.operand]));
  }
  return clashes.length === 0;
}
