import { ABSENT, TermIndex } from "../../../base/terms/term-index.js";
import { leftOf, rightOf, type Term } from "../../../kernel/index.js";
import { F, T } from "../../../rules/logic/connectives.js";
import { type Literal, negate } from "../../../tools/sat/literal.js";
import { Closure, type Link, type Node } from "../search/congruence.js";
import type { Work } from "../search/work.js";

/** The nodes of `T` and `F`. */
export const [TRUTH_NODE, FALSITY_NODE] = [0, 1];

/** The terms that congruence speaks of, as the nodes of a closure, and the links that literals make between them. */
export class Graph {
  readonly closure: Closure;
  /** By the literal of an equation: its two sides. */
  readonly equations = new Map<Literal, Link>();
  /** By literal: what it makes equal. */
  readonly #links = new Map<Literal, Link[]>();
  readonly #index = new TermIndex();

  constructor(work: Work) {
    this.closure = new Closure(work);
    this.nodeOf(T);
    this.nodeOf(F);
  }

  /** By node. */
  get terms(): readonly Term[] {
    return this.#index.terms;
  }

  /** The node of a term that has one. */
  find(t: Term): Node | undefined {
    const node = this.#index.indexOf(t);
    return node === ABSENT ? undefined : node;
  }

  nodeOf(t: Term): Node {
    const known = this.find(t);
    if (known !== undefined) return known;
    this.#index.add(t);
    return this.closure.addNode();
  }

  addApplication(t: Term): void {
    const [node, operator, operand] = [t, leftOf(t), rightOf(t)].map((part) => this.nodeOf(part));
    this.closure.addApplication({ node, operator, operand });
  }

  addEquation(literal: Literal, left: Term, right: Term): void {
    this.equations.set(literal, this.#link(literal, this.nodeOf(left), this.nodeOf(right)));
  }

  /** Ties a boolean node to its literal. */
  addProposition(literal: Literal, node: Node): void {
    this.#link(literal, node, TRUTH_NODE);
    this.#link(negate(literal), node, FALSITY_NODE);
  }

  assert(literal: Literal): void {
    for (const link of this.#links.get(literal) ?? []) this.closure.assert(link);
  }

  #link(literal: Literal, left: Node, right: Node): Link {
    const link = { left, right, literal };
    this.#links.set(literal, [...(this.#links.get(literal) ?? []), link]);
    return link;
  }
}
