import { type Clause, isEquation, type Literal, type Side } from "./clause.js";
import { isVariable, type Term } from "./terms.js";

/** The Knuth-Bendix ordering on terms, and its extension to literals. */
export class Ordering {
  readonly #precedence: readonly number[];
  readonly #predicatesFirst: boolean;
  /** By how many occurrences one term leads another, for each variable. All are zero between comparisons. */
  readonly #balance: number[] = [];

  /** With `predicatesFirst`, atoms are compared by their predicates before their weights, and equations are least. */
  constructor(precedence: readonly number[], predicatesFirst: boolean) {
    this.#precedence = precedence;
    this.#predicatesFirst = predicatesFirst;
  }

  /** Whether every instance of `s` is greater than that instance of `t`. */
  greater(s: Term, t: Term): boolean {
    if (s === t || isVariable(s) || s.weight < t.weight || (t.variables & ~s.variables) !== 0) return false;
    if (s.weight === t.weight && !this.#winsTie(s, t)) return false;
    if (t.variables === 0) return true;
    this.#count(s, 1);
    const covered = this.#count(t, -1);
    this.#balance.fill(0);
    return covered;
  }

  /** Whether `a` is greater than `b` in every instance. It may miss a case, which only allows more inferences. */
  dominates(a: Literal, b: Literal): boolean {
    if (this.#predicatesFirst && this.#level(a) !== this.#level(b)) return this.#level(a) > this.#level(b);
    if (a.left === b.left && a.right === b.right) return b.positive && !a.positive;
    return this.#exceeds(a, b.left) && (!isEquation(b) || this.#exceeds(a, b.right));
  }

  /** The ways to read a literal from a side that can be the greater. */
  sides(clause: Clause, index: number): Side[] {
    const { left, right } = clause.literals[index];
    const side = (from: Term, to: Term, oriented: boolean): Side => ({ clause, index, from, to, oriented });
    if (!isEquation(clause.literals[index]) || this.greater(left, right)) return [side(left, right, true)];
    return this.greater(right, left) ? [side(right, left, true)] : [side(left, right, false), side(right, left, false)];
  }

  #level(literal: Literal): number {
    return isEquation(literal) ? -1 : this.#precedence[literal.left.head];
  }

  #exceeds(literal: Literal, t: Term): boolean {
    return this.greater(literal.left, t) || (isEquation(literal) && this.greater(literal.right, t));
  }

  #winsTie(s: Term, t: Term): boolean {
    if (s.head !== t.head) return !isVariable(t) && this.#precedence[s.head] > this.#precedence[t.head];
    let i = 0;
    while (s.args[i] === t.args[i]) i++;
    return this.greater(s.args[i], t.args[i]);
  }

  /** Adds `change` for each occurrence of a variable, and stops with false if a balance falls below zero. */
  #count(t: Term, change: number): boolean {
    if (isVariable(t)) {
      while (this.#balance.length <= ~t.head) this.#balance.push(0);
      this.#balance[~t.head] += change;
      return this.#balance[~t.head] >= 0;
    }
    for (let i = 0; i < t.args.length; i++) {
      if (t.args[i].variables !== 0 && !this.#count(t.args[i], change)) return false;
    }
    return true;
  }
}
