import { isComb, leftOperand, mkBinary } from "../../../base/terms/terms.js";
import { boolType, concl, hyp, isEq, poll, rightOf, type Term, type Thm, typeOf } from "../../../kernel/index.js";
import { isCond, isExists, isForall } from "../../../rules/logic/connectives.js";
import { isNegative, type Literal, negate, positive, variableOf } from "../../../tools/sat/literal.js";
import { numberTypeOf } from "../../theories/integer/syntax.js";
import { branchesOf } from "../proof/implications.js";
import { Normalizer } from "../proof/normalizer.js";
import { isZero } from "../search/sums.js";
import type { Work } from "../search/work.js";
import { Clauses, type Implication, known } from "./clauses.js";
import { type Comparison, difference, isComparison } from "./comparisons.js";
import { type Expression, Expressions } from "./expressions.js";
import { FALSITY_NODE, Graph } from "./graph.js";
import { type Operation, operationOf } from "./operations.js";
import { reduceHead } from "./reduction.js";
import { Witnesses } from "./witnesses.js";

/** What is to be said of an operation that no sum or bound expresses, such as `MAX a b`. */
export type Laws = (operation: Operation) => Implication | undefined;

/**
 * A goal, taken apart for the search. Each atom becomes a comparison of sums or a link between nodes, and each
 * other term that has a meaning gets clauses that say what it is. They bring more atoms in their turn.
 */
export class Encoding {
  readonly clauses: Clauses;
  readonly expressions = new Expressions();
  readonly normalizer = new Normalizer(this.expressions.monomials);
  readonly witnesses: Witnesses;
  /** By variable of the solver. */
  readonly comparisons: (Comparison | undefined)[] = [];
  /** The equations whose falsity matters, as far as nothing says yet what follows from that. */
  readonly unequal = new Set<Literal>();
  /** The products and powers of terms with variables, as the goal and the laws have them. */
  readonly products: Expression[] = [];
  /** There is none while arithmetic is all there is. */
  graph: Graph | undefined;
  readonly #laws: Laws;
  readonly #work: Work;
  readonly #atoms = new Set<number>();
  /** Equations between numbers that the graph has yet to hear of. */
  readonly #unlinked: Literal[] = [];
  /** How many of the guesses, expressions and nodes have been looked at. */
  readonly #seen = { guesses: 0, expressions: 0, nodes: FALSITY_NODE + 1 };
  #searching = false;

  constructor(goal: Term, facts: readonly Thm[], laws: Laws, work: Work) {
    this.#laws = laws;
    this.#work = work;
    this.clauses = new Clauses(goal);
    this.witnesses = new Witnesses(() => [goal, ...facts.flatMap((th) => [concl(th), ...hyp(th)])]);
    for (const th of facts) this.clauses.add(known(th));
    this.settle();
    this.#searching = true;
  }

  /** Reads all that the latest clauses have brought. */
  settle(): void {
    const seen = this.#seen;
    const { guesses } = this.clauses.form;
    const { notable } = this.expressions;
    for (; ; poll()) {
      if (seen.guesses < guesses.length) this.#readLiteral(guesses[seen.guesses++]);
      else if (seen.expressions < notable.length) this.#readExpression(notable[seen.expressions++]);
      else if (!this.graph) return;
      else if (seen.nodes < this.graph.terms.length) this.#readNode(this.graph, seen.nodes++);
      else if (this.#unlinked.length > 0) this.#link(this.#unlinked.pop() as Literal);
      else return;
    }
  }

  #neededGraph(): Graph {
    this.graph ??= new Graph(this.#work);
    return this.graph;
  }

  #readLiteral(literal: Literal): void {
    const { term, gate } = this.clauses.circuit.wireOf(literal);
    if (gate) return;
    if (isNegative(literal) && isEq(term)) this.unequal.add(negate(literal));
    if (isNegative(literal) ? isForall(term) : isExists(term)) this.clauses.add(this.witnesses.add(term));
    const variable = variableOf(literal);
    if (this.#atoms.has(variable)) return;
    this.#atoms.add(variable);
    this.#readAtom(positive(variable), term);
  }

  #readAtom(literal: Literal, atom: Term): void {
    const operation = operationOf(atom);
    if (operation && isComparison(operation)) this.#readComparison(literal, operation);
    else if (operation) this.#addLaw(operation);
    else if (isEq(atom)) this.#link(literal);
    else if (!isForall(atom) && !isExists(atom)) this.#readOther(atom);
  }

  #readComparison(literal: Literal, operation: Operation): void {
    const left = this.expressions.read(operation.operands[0]);
    const right = this.expressions.read(operation.operands[1]);
    this.comparisons[variableOf(literal)] = { operation, left, right };
    if (operation.op !== "=") return;
    this.#unlinked.push(literal);
    if (!isZero(difference(left, right))) return;
    this.clauses.addConsequence([], literal, () => this.normalizer.equate(left, right, operation.numbers));
  }

  #readExpression({ term, kind, operation, operands }: Expression): void {
    if (!operation) this.#readOther(term);
    else if (kind === "unknown") this.#readUnknown(term, operation, operands[1]);
    // The search states what it knows of products with more products, and that must end.
    else if (!this.#searching) {
      this.products.push(this.expressions.read(term));
      this.#neededGraph().addApplication(term);
    }
  }

  /** Where the laws leave a value open, congruence still applies. */
  #readUnknown(term: Term, operation: Operation, second: Expression | undefined): void {
    const { op, numbers, operands } = operation;
    if (op === "MOD") this.expressions.read(mkBinary(numbers.operator("DIV"), operands[0], operands[1]));
    else this.#addLaw(operation);
    const isOpen =
      op === "DIV" || op === "MOD"
        ? second?.sum.rest || second?.sum.coefficient === 0n
        : op === "*" || op === "EXP" || op === "FACT";
    if (isOpen) this.#neededGraph().addApplication(term);
  }

  #readNode(graph: Graph, node: number): void {
    const term = graph.terms[node];
    if (numberTypeOf(typeOf(term))) this.expressions.read(term);
    else if (typeOf(term) === boolType) graph.addProposition(this.clauses.ask(term), node);
    else this.#readOther(term);
  }

  /** A term of any type that is no part of arithmetic. */
  #readOther(t: Term): void {
    if (!isComb(t)) return;
    const reduction = reduceHead(t);
    if (reduction) this.clauses.add(known(reduction));
    else if (isCond(t)) for (const branch of branchesOf(t)) this.clauses.add(branch);
    else this.#neededGraph().addApplication(t);
  }

  #addLaw(operation: Operation): void {
    const law = this.#laws(operation);
    if (law) this.clauses.add(law);
  }

  #link(literal: Literal): void {
    const { term } = this.clauses.circuit.wireOf(literal);
    this.#neededGraph().addEquation(literal, leftOperand(term), rightOf(term));
  }
}
