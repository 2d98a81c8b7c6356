import { aconv, compare, hashOf, sizeOf, type Term } from "../../kernel/index.js";

export const ABSENT = -1;
/** From this size on, a table grows by less, for the sake of memory. */
const LARGE = 2 ** 20;

/** Numbers terms from zero, in the order in which they are added. Alpha-equivalent terms are one term. */
export class TermIndex {
  readonly terms: Term[] = [];
  /** An open-addressed table of pairs: a hash, and one more than the number of its first term. */
  #slots = new Int32Array(16);
  /** The terms that came second to their hash. They can be many: quantified terms of one size share a hash. */
  #crowd: Treap | undefined;

  /** Adds a term that is `ABSENT`, and gives its number. */
  add(t: Term): number {
    const count = this.terms.push(t);
    const slot = this.#slotOf(hashOf(t));
    if (this.#slots[slot + 1] !== 0) this.#crowd = insert(this.#crowd, t, count - 1);
    else this.#fill(slot, hashOf(t), count);
    if (3 * count > this.#slots.length) this.#grow();
    return count - 1;
  }

  indexOf(key: Term): number {
    const first = this.#slots[this.#slotOf(hashOf(key)) + 1] - 1;
    if (first === ABSENT || aconv(this.terms[first], key)) return first;
    for (let tree = this.#crowd; tree; ) {
      const order = compareKeys(key, tree.key);
      if (order === 0) return tree.index;
      tree = order < 0 ? tree.before : tree.after;
    }
    return ABSENT;
  }

  #slotOf(hash: number): number {
    const slots = this.#slots;
    let slot = (hash << 1) & (slots.length - 1);
    while (slots[slot + 1] !== 0 && slots[slot] !== hash) slot = (slot + 2) & (slots.length - 1);
    return slot;
  }

  #fill(slot: number, hash: number, count: number): void {
    this.#slots[slot] = hash;
    this.#slots[slot + 1] = count;
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = new Int32Array((old.length < LARGE ? 4 : 2) * old.length);
    for (let i = 0; i < old.length; i += 2) if (old[i + 1] !== 0) this.#fill(this.#slotOf(old[i]), old[i], old[i + 1]);
  }
}

/** A search tree that random priorities keep shallow. */
interface Treap {
  readonly key: Term;
  readonly index: number;
  readonly priority: number;
  before?: Treap;
  after?: Treap;
}

const compareKeys = (a: Term, b: Term): number => hashOf(a) - hashOf(b) || sizeOf(a) - sizeOf(b) || compare(a, b);

function insert(tree: Treap | undefined, key: Term, index: number): Treap {
  if (!tree) return { key, index, priority: Math.random(), before: undefined, after: undefined };
  const [side, other] =
    compareKeys(key, tree.key) < 0 ? (["before", "after"] as const) : (["after", "before"] as const);
  const child = insert(tree[side], key, index);
  tree[side] = child;
  if (child.priority <= tree.priority) return tree;
  tree[side] = child[other];
  child[other] = tree;
  return child;
}
