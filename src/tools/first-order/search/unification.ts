import type { Work } from "../work.js";
import type { Clause, Premise } from "./clause.js";
import { type Bank, type Images, isVariable, type Term } from "./terms.js";

/** Which of an inference's two premises a term belongs to. Their variables are kept apart without renaming. */
export type Owner = 0 | 1;

const slotOf = (variable: Term, owner: Owner): number => 2 * ~variable.head + owner;

/** Values for variables, which can be taken back in the order in which they were given. */
class Bindings {
  readonly values: (Term | undefined)[] = [];
  readonly #trail: number[] = [];
  count = 0;

  get(slot: number): Term | undefined {
    return slot < this.values.length ? this.values[slot] : undefined;
  }

  set(slot: number, value: Term): void {
    while (this.values.length <= slot) this.values.push(undefined);
    this.values[slot] = value;
    this.#trail[this.count++] = slot;
  }

  /** Keeps only the first `count`. */
  undo(count: number): void {
    while (this.count > count) this.values[this.#trail[--this.count]] = undefined;
  }
}

/** Finds the substitution that takes patterns to terms. */
export class Matcher extends Bindings {
  /** Matches one pair, forgetting any before it. */
  matches(pattern: Term, t: Term): boolean {
    this.undo(0);
    return this.extend(pattern, t);
  }

  /** Adds one more pair. A failure may leave some variables bound. */
  extend(pattern: Term, t: Term): boolean {
    if (pattern.variables === 0) return pattern === t;
    if (isVariable(pattern)) {
      const image = this.get(~pattern.head);
      if (image || pattern.sort !== t.sort) return image === t;
      this.set(~pattern.head, t);
      return true;
    }
    if (pattern.head !== t.head || pattern.size > t.size) return false;
    for (let i = 0; i < t.args.length; i++) if (!this.extend(pattern.args[i], t.args[i])) return false;
    return true;
  }

  /** A copy of the substitution. */
  images(): Images {
    return this.values.slice();
  }
}

/** Finds most general unifiers. They can be exponentially large, so every step is counted. */
export class Unifier {
  readonly #bank: Bank;
  readonly #work: Work;
  readonly #bound = new Bindings();
  /** The owner of the value in each slot of `#bound`. */
  readonly #owners: Owner[] = [];
  /** The instance of each variable, once it is needed. */
  readonly #instances = new Bindings();
  #renamed = 0;

  constructor(bank: Bank, work: Work) {
    this.#bank = bank;
    this.#work = work;
  }

  /** Unifies one pair, forgetting any before it. */
  unifies(s: Term, ofS: Owner, t: Term, ofT: Owner): boolean {
    this.#bound.undo(0);
    this.#instances.undo(0);
    this.#renamed = 0;
    return this.#extend(s, ofS, t, ofT);
  }

  /** A clause under the unifier, with the variables that remain numbered afresh. */
  premise(clause: Clause, owner: Owner): Premise {
    const { variables } = clause;
    if (variables.length === 0) return { clause, images: undefined };
    const images = new Array<Term>(variables.length);
    for (const variable of variables) images[~variable.head] = this.instance(variable, owner);
    return { clause, images };
  }

  /** A term under the unifier. */
  instance(t: Term, owner: Owner): Term {
    if (t.variables === 0) return t;
    if (isVariable(t)) return this.#instances.get(slotOf(t, owner)) ?? this.#instantiate(t, slotOf(t, owner));
    const args = t.args.slice();
    for (let i = 0; i < args.length; i++) args[i] = this.instance(args[i], owner);
    return this.#bank.apply(t.head, t.sort, args);
  }

  #instantiate(variable: Term, slot: number): Term {
    const value = this.#bound.get(slot);
    const instance = value
      ? this.instance(value, this.#owners[slot])
      : this.#bank.variable(this.#renamed++, variable.sort);
    this.#instances.set(slot, instance);
    return instance;
  }

  #extend(s: Term, ofS: Owner, t: Term, ofT: Owner): boolean {
    this.#work.spend(1);
    if (s === t && (ofS === ofT || s.variables === 0)) return true;
    const value = isVariable(s) && this.#bound.get(slotOf(s, ofS));
    if (value) return this.#extend(value, this.#owners[slotOf(s, ofS)], t, ofT);
    if (isVariable(t) && (!isVariable(s) || this.#bound.get(slotOf(t, ofT)))) return this.#extend(t, ofT, s, ofS);
    if (isVariable(s)) return s.sort === t.sort && this.#bind(slotOf(s, ofS), t, ofT);
    if (s.head !== t.head || (s.variables | t.variables) === 0) return false;
    for (let i = 0; i < s.args.length; i++) if (!this.#extend(s.args[i], ofS, t.args[i], ofT)) return false;
    return true;
  }

  #bind(slot: number, t: Term, owner: Owner): boolean {
    if (this.#occurs(slot, t, owner)) return false;
    this.#bound.set(slot, t);
    while (this.#owners.length <= slot) this.#owners.push(0);
    this.#owners[slot] = owner;
    return true;
  }

  #occurs(slot: number, t: Term, owner: Owner): boolean {
    if (t.variables === 0) return false;
    this.#work.spend(1);
    if (isVariable(t)) {
      const value = this.#bound.get(slotOf(t, owner));
      return value ? this.#occurs(slot, value, this.#owners[slotOf(t, owner)]) : slotOf(t, owner) === slot;
    }
    for (let i = 0; i < t.args.length; i++) if (this.#occurs(slot, t.args[i], owner)) return true;
    return false;
  }
}
