import { PROPOSITION } from "../problem.js";

/** A substitution: the image of each variable, by its number. */
export type Images = readonly (Term | undefined)[];

const NO_ARGS: readonly Term[] = [];

/** A first-order term or atom. Equal terms of one bank are one object. */
export class Term {
  /** A symbol's number, or `~n` for the variable `n`. */
  readonly head: number;
  readonly sort: number;
  readonly args: readonly Term[];
  readonly hash: number;
  size = 1;
  /** What the ordering compares first. */
  weight = 1;
  /** How unpromising the term looks. */
  cost = 0;
  /** A bit for each variable in it, which others may share: zero exactly for a ground term. */
  variables = 0;
  /** A bit for each symbol in it, likewise. */
  symbols = 0;
  /** Its place in its bank, by which tables find what they know of it. */
  id = 0;
  /** The next term in its slot of the bank. */
  next: Term | undefined = undefined;

  constructor(head: number, sort: number, args: readonly Term[], hash: number) {
    this.head = head;
    this.sort = sort;
    this.args = args;
    this.hash = hash;
  }
}

/** The right side of a literal that is not an equation. */
export const TRUTH: Term = new Term(2 ** 29, PROPOSITION, NO_ARGS, 0);

/** Whether a term is a variable. */
export const isVariable = (t: Term): boolean => t.head < 0;

/** What each symbol adds to the weight and to the cost of a term. Both are whole numbers. */
export interface Measures {
  readonly weights: readonly number[];
  readonly costs: readonly number[];
  readonly variableCost: number;
}

const mix = (hash: number, part: number): number => (Math.imul(hash ^ (hash >>> 13), 0x5bd1e995) + part) & 0x3fffffff;

/** Makes each term once. */
export class Bank {
  readonly #measures: Measures;
  #slots = new Array<Term | undefined>(64).fill(undefined);
  #count = 0;

  constructor(measures: Measures) {
    this.#measures = measures;
  }

  variable(index: number, sort: number): Term {
    return this.apply(~index, sort, NO_ARGS);
  }

  apply(head: number, sort: number, args: readonly Term[]): Term {
    let hash = mix(head + 0x3779b1, sort);
    for (let i = 0; i < args.length; i++) hash = mix(hash, args[i].hash);
    for (let t = this.#slots[hash & (this.#slots.length - 1)]; t; t = t.next) {
      if (t.hash === hash && t.head === head && t.sort === sort && areSame(t.args, args)) return t;
    }
    const t = this.#measured(new Term(head, sort, args, hash));
    t.id = ++this.#count;
    if (t.id > this.#slots.length) this.#grow();
    this.#file(t);
    return t;
  }

  /** Replaces the variables of `t`, each of which has an image. */
  substitute(t: Term, images: Images): Term {
    if (t.variables === 0) return t;
    if (isVariable(t)) return images[~t.head] as Term;
    const args = t.args.slice();
    for (let i = 0; i < args.length; i++) args[i] = this.substitute(args[i], images);
    return this.apply(t.head, t.sort, args);
  }

  /** Replaces every occurrence of `from` in `t`. */
  replace(t: Term, from: Term, to: Term): Term {
    if (t === from) return to;
    if (t.size <= from.size || (from.symbols & ~t.symbols) !== 0) return t;
    const args = t.args.slice();
    for (let i = 0; i < args.length; i++) args[i] = this.replace(args[i], from, to);
    return this.apply(t.head, t.sort, args);
  }

  #measured(t: Term): Term {
    if (isVariable(t)) {
      t.variables = 1 << (~t.head % 30);
      t.cost = this.#measures.variableCost;
      return t;
    }
    t.symbols = 1 << (t.head % 30);
    t.weight = this.#measures.weights[t.head];
    t.cost = this.#measures.costs[t.head];
    for (let i = 0; i < t.args.length; i++) {
      const arg = t.args[i];
      t.size += arg.size;
      t.weight += arg.weight;
      t.cost += arg.cost;
      t.variables |= arg.variables;
      t.symbols |= arg.symbols;
    }
    return t;
  }

  #file(t: Term): void {
    const slot = t.hash & (this.#slots.length - 1);
    t.next = this.#slots[slot];
    this.#slots[slot] = t;
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = new Array<Term | undefined>(4 * old.length).fill(undefined);
    for (let t of old) {
      while (t) {
        const { next } = t;
        this.#file(t);
        t = next;
      }
    }
  }
}

function areSame(these: readonly Term[], those: readonly Term[]): boolean {
  for (let i = 0; i < these.length; i++) if (these[i] !== those[i]) return false;
  return true;
}

/** Whether `part` is `t`, or occurs in it. */
export function occursIn(part: Term, t: Term): boolean {
  return part === t || (t.size > part.size && t.args.some((arg) => occursIn(part, arg)));
}

/** Adds to `found` the variables of `t` that it lacks. */
export function addVariables(t: Term, found: Term[]): Term[] {
  if (isVariable(t)) {
    if (!found.includes(t)) found.push(t);
  } else if (t.variables !== 0) for (let i = 0; i < t.args.length; i++) addVariables(t.args[i], found);
  return found;
}
