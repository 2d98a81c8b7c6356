import type { Work } from "../work.js";
import { type Clause, dropRetired } from "./clause.js";
import { isVariable, type Term } from "./terms.js";

/** A key is cut short after this many symbols. */
const KEY_LENGTH = 16;

/** The keys that begin alike. Only a node at which a key ends has entries. */
class Node<T> {
  readonly arity: number;
  bySymbol: Map<number, Node<T>> | undefined = undefined;
  byVariable: Node<T> | undefined = undefined;
  entries: T[] | undefined = undefined;

  constructor(arity: number) {
    this.arity = arity;
  }

  child(t: Term): Node<T> {
    if (isVariable(t)) {
      this.byVariable ??= new Node(0);
      return this.byVariable;
    }
    this.bySymbol ??= new Map();
    const child = this.bySymbol.get(t.head) ?? new Node<T>(t.args.length);
    this.bySymbol.set(t.head, child);
    return child;
  }
}

/**
 * A discrimination tree. It takes all variables for one, so what it finds must still be matched or unified.
 * The entries of a retired clause are dropped when they are next met.
 */
export class Index<T extends { readonly clause: Clause }> {
  readonly #root = new Node<T>(0);
  readonly #work: Work;
  /** The parts of the query that are still to be read, the next one last. */
  readonly #unread: Term[] = [];

  constructor(work: Work) {
    this.#work = work;
  }

  add(key: Term, entry: T): void {
    let node = this.#root;
    const unread = [key];
    for (let length = 0; length < KEY_LENGTH && unread.length > 0; length++) {
      const t = unread.pop() as Term;
      node = node.child(t);
      for (let i = t.args.length - 1; i >= 0; i--) unread.push(t.args[i]);
    }
    node.entries ??= [];
    node.entries.push(entry);
    this.#work.spend(KEY_LENGTH);
  }

  /** The entries of whose keys `t` may be an instance. */
  generalizations(t: Term): T[] {
    this.#unread[0] = t;
    return this.#collect(this.#root, 1, false, []);
  }

  /** The entries whose keys may unify with `t`. */
  unifiable(t: Term): T[] {
    this.#unread[0] = t;
    return this.#collect(this.#root, 1, true, []);
  }

  #collect(node: Node<T>, unreadCount: number, unifying: boolean, found: T[]): T[] {
    this.#work.spend(1);
    if (node.entries) return this.#addLive(node.entries, found);
    const unread = this.#unread;
    const rest = unreadCount - 1;
    const t = unread[rest];
    if (node.byVariable) this.#collect(node.byVariable, rest, unifying, found);
    if (!isVariable(t)) {
      const child = node.bySymbol?.get(t.head);
      if (child) {
        for (let i = 0; i < child.arity; i++) unread[rest + i] = t.args[child.arity - 1 - i];
        this.#collect(child, rest + child.arity, unifying, found);
      }
    } else if (unifying && node.bySymbol) {
      // The variable stands for any symbol, and then for each of its arguments.
      for (const child of node.bySymbol.values()) {
        for (let i = 0; i < child.arity; i++) unread[rest + i] = t;
        this.#collect(child, rest + child.arity, unifying, found);
      }
    }
    unread[rest] = t;
    return found;
  }

  #addLive(entries: T[], found: T[]): T[] {
    this.#work.spend(dropRetired(entries).length);
    for (let i = 0; i < entries.length; i++) found.push(entries[i]);
    return found;
  }
}
