import { ABSENT, TermIndex } from "../../base/terms/term-index.js";
import { isBinary, leftOperand, operatorOf } from "../../base/terms/terms.js";
import { aconv, poll, rightOf, type Term } from "../../kernel/index.js";

export const NO_CHILD = -1;

/**
 * A tree of applications of one binary operator, as plain data in which equal subterms are one node.
 * Nodes are numbered from the left, children before parents, so the last is the whole tree.
 */
export class OperandGraph {
  readonly op: Term;
  readonly terms: readonly Term[];
  /** The nodes that are operands. */
  readonly operands: number[] = [];
  readonly #index = new TermIndex();
  /** The two children of each node in turn. An `IntList` here made a thousand conjuncts a tenth slower. */
  #children = new Int32Array(16);

  constructor(tree: Term) {
    this.op = operatorOf(tree);
    this.terms = this.#index.terms;
    // The path from the root: each term on it, and its left child's node once that is known.
    const path: Term[] = [];
    const leftNodes: number[] = [];
    let t = tree;
    for (;;) {
      poll();
      let node = this.#index.indexOf(t);
      if (node === ABSENT && isBinary(t) && aconv(operatorOf(t), this.op)) {
        path.push(t);
        leftNodes.push(NO_CHILD);
        t = leftOperand(t);
        continue;
      }
      if (node === ABSENT) node = this.#add(t, NO_CHILD, NO_CHILD);
      while (path.length > 0 && leftNodes[path.length - 1] !== NO_CHILD) {
        node = this.#add(path.pop() as Term, leftNodes.pop() as number, node);
      }
      if (path.length === 0) return;
      leftNodes[path.length - 1] = node;
      t = rightOf(path[path.length - 1]);
    }
  }

  #add(t: Term, left: number, right: number): number {
    const node = this.#index.add(t);
    if (2 * node === this.#children.length) {
      const full = this.#children;
      this.#children = new Int32Array(4 * full.length);
      this.#children.set(full);
    }
    this.#children[2 * node] = left;
    this.#children[2 * node + 1] = right;
    if (left === NO_CHILD) this.operands.push(node);
    return node;
  }

  /** The first child of a node, or `NO_CHILD` for an operand. */
  left(node: number): number {
    return this.#children[2 * node];
  }

  right(node: number): number {
    return this.#children[2 * node + 1];
  }

  /** How many times each node is a child. */
  countUses(): Int32Array {
    const uses = new Int32Array(this.terms.length);
    for (let i = 0; i < 2 * uses.length; i++) if (this.#children[i] !== NO_CHILD) uses[this.#children[i]]++;
    return uses;
  }

  get root(): number {
    return this.terms.length - 1;
  }

  isOperand(node: number): boolean {
    return this.left(node) === NO_CHILD;
  }

  /** The operands from left to right, if the tree is a list: grouped to the right throughout. */
  asList(): number[] | undefined {
    const items: number[] = [];
    let node = this.root;
    for (; !this.isOperand(node); node = this.right(node)) {
      if (!this.isOperand(this.left(node))) return undefined;
      items.push(this.left(node));
    }
    items.push(node);
    return items;
  }

  /** Computes a value for each node from its children's, and gives the root's. A value is dropped after its last use. */
  fold<V>(ofOperands: (V | undefined)[], combine: (node: number, left: V, right: V) => V): V {
    const values = ofOperands;
    const uses = this.countUses();
    for (let node = 0; node <= this.root; node++) {
      const left = this.left(node);
      const right = this.right(node);
      if (left === NO_CHILD) continue;
      values[node] = combine(node, values[left] as V, values[right] as V);
      if (--uses[left] === 0) values[left] = undefined;
      if (--uses[right] === 0) values[right] = undefined;
    }
    return values[this.root] as V;
  }

  /** An empty array with a place for each node. */
  table<V>(): (V | undefined)[] {
    return new Array(this.terms.length);
  }
}
