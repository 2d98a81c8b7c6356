import {
  COMB,
  type Constant,
  constantOf,
  kindOf,
  LAMBDA,
  leftOf,
  rightOf,
  type Term,
  VAR,
} from "../../kernel/index.js";

/** The head of a term: a constant, or the kind of any other term. */
type Key = Constant | number;
const keyOf = (t: Term): Key => constantOf(t) ?? kindOf(t);

/** An index of values by patterns: a trie over the heads of a pattern's parts, in the order written. */
export interface Net<V> {
  readonly values: V[];
  readonly branches: Map<Key, Net<V>>;
}

/** The parts of a term that are still to be read. */
type Pending = { readonly term: Term; readonly rest: Pending } | undefined;

function afterHead(t: Term, rest: Pending): Pending {
  if (kindOf(t) === COMB) return { term: leftOf(t), rest: { term: rightOf(t), rest } };
  return kindOf(t) === LAMBDA ? { term: rightOf(t), rest } : rest;
}

/** Only this much of a pattern is indexed, which bounds every recursion over a net. */
const MOST_KEYS = 64;

const emptyNet = <V>(): Net<V> => ({ values: [], branches: new Map() });

/** The net of the given values. */
export function netOf<V>(entries: Iterable<readonly [pattern: Term, value: V]>): Net<V> {
  const root = emptyNet<V>();
  for (const [pattern, value] of entries) {
    let node = root;
    let pending: Pending = { term: pattern, rest: undefined };
    for (let keys = 0; pending && keys < MOST_KEYS; keys++) {
      const key = keyOf(pending.term);
      const branch = node.branches.get(key) ?? emptyNet();
      node.branches.set(key, branch);
      node = branch;
      pending = afterHead(pending.term, pending.rest);
    }
    node.values.push(value);
  }
  return root;
}

/** A net with the values of both, those of `a` first. It shares their parts, and changes neither. */
export function mergeNets<V>(a: Net<V>, b: Net<V>): Net<V> {
  const branches = new Map(b.branches);
  for (const [key, branch] of a.branches) {
    const other = branches.get(key);
    branches.set(key, other ? mergeNets(branch, other) : branch);
  }
  return { values: a.values.concat(b.values), branches };
}

/** The values whose patterns may match `t`. Where two patterns first differ, the more specific comes first. */
export function lookUp<V>(net: Net<V>, t: Term): V[] {
  const found: V[] = [];
  collect(net, { term: t, rest: undefined }, found);
  return found;
}

function collect<V>(node: Net<V>, pending: Pending, found: V[]): void {
  if (pending) {
    const { term, rest } = pending;
    const exact = kindOf(term) === VAR ? undefined : node.branches.get(keyOf(term));
    if (exact) collect(exact, afterHead(term, rest), found);
    const wild = node.branches.get(VAR);
    if (wild) collect(wild, rest, found);
  }
  for (const value of node.values) found.push(value);
}
