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
import type { View } from "./higher-order.js";
import { headOfTerm, isAbs, isVar } from "./terms.js";

/** The head of a term: a constant, a variable, or the kind of any other term. `VAR` stands for any term. */
type Key = Constant | Term | number;
const keyOf = (t: Term): Key => (isVar(t) ? t : (constantOf(t) ?? kindOf(t)));

/** An index of values by patterns: a trie over the heads of a pattern's parts, in the order written. */
export interface Net<V> {
  readonly values: V[];
  readonly branches: Map<Key, Net<V>>;
}

/** How a pattern is going to be matched. */
export interface Reading {
  /** The variables that match only themselves. */
  readonly fixed?: ReadonlySet<Term> | undefined;
  /** Whether `P x` may match a term that is no application. */
  readonly higherOrder?: boolean;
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

/** The list in which a net keeps the values of a pattern. To add to it changes the net, and all that share it. */
export function valuesAt<V>(net: Net<V>, pattern: Term, { fixed, higherOrder }: Reading = {}): V[] {
  const bound: Term[] = [];
  let node = net;
  let pending: Pending = { term: pattern, rest: undefined };
  for (let keys = 0; pending && keys < MOST_KEYS; keys++) {
    const term: Term = pending.term;
    if (isAbs(term)) bound.push(leftOf(term));
    const head = higherOrder ? headOfTerm(term) : term;
    const isWild = isVar(head) && (!fixed?.has(head) || bound.includes(head));
    const key = isWild ? VAR : keyOf(term);
    const branch = node.branches.get(key) ?? emptyNet();
    node.branches.set(key, branch);
    node = branch;
    pending = isWild ? pending.rest : afterHead(term, pending.rest);
  }
  return node.values;
}

/** The net of the given values. */
export function netOf<V>(entries: Iterable<readonly [pattern: Term, value: V, reading?: Reading]>): Net<V> {
  const root = emptyNet<V>();
  for (const [pattern, value, reading] of entries) valuesAt(root, pattern, reading).push(value);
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

/** A net with one more value, which comes before the others of its pattern. `net` stays as it is. */
export const insert = <V>(net: Net<V>, pattern: Term, value: V, reading: Reading = {}): Net<V> =>
  mergeNets(netOf([[pattern, value, reading]]), net);

/** The values whose patterns may match `t`. Where two patterns first differ, the more specific comes first. */
export function lookUp<V>(net: Net<V>, t: Term, view?: View): V[] {
  const found: V[] = [];
  collect(net, { term: t, rest: undefined }, found, view);
  return found;
}

function collect<V>(node: Net<V>, pending: Pending, found: V[], view: View | undefined): void {
  if (pending) {
    const { term, rest } = pending;
    const exact = node.branches.get(keyOf(term));
    if (exact) collect(exact, afterHead(term, rest), found, view);
    const viewed = view && node.branches.get(COMB)?.branches.get(view.head);
    const argument = viewed && view.argumentOf(term);
    if (argument) collect(viewed, { term: argument, rest }, found, view);
    const wild = node.branches.get(VAR);
    if (wild) collect(wild, rest, found, view);
  }
  for (const value of node.values) found.push(value);
}
