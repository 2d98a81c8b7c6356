import { genvar } from "../../../base/terms/terms.js";
import { frees, type Term, typeOf } from "../../../kernel/index.js";

/**
 * Gives each variable its role: universal, which makes it a variable of clauses, or fixed, which makes it a symbol.
 * A bound variable keeps its name where it can, since its quantifier then comes off with no substitution.
 */
export class Variables {
  /** The universal variables, by their numbers. */
  readonly universals: Term[] = [];
  readonly #numbers = new Map<Term, number>();
  readonly #fixed: Set<Term>;
  /** The universal variables of the formula in hand. */
  #open = new Set<Term>();

  constructor(fixed: Iterable<Term>) {
    this.#fixed = new Set(fixed);
  }

  /** The number of a universal variable. Any other term has none. */
  numberOf(t: Term): number | undefined {
    return this.#numbers.get(t);
  }

  /** The universal variables that are free in a term. */
  universalsIn(t: Term): Term[] {
    return this.#open.size === 0 ? [] : frees(t).filter((v) => this.#numbers.has(v));
  }

  /** Turns to a formula with no free universal variable. */
  begin(): void {
    if (this.#open.size > 0) this.#open = new Set();
  }

  /** Turns to a formula in which universal variables may be free. */
  resume(t: Term): void {
    this.#open = new Set(this.universals.length === 0 ? [] : frees(t).filter((v) => this.#numbers.has(v)));
  }

  /** A universal variable like `v`, which is new to the formula in hand. */
  universal(v: Term): Term {
    const fresh = this.#fixed.has(v) || this.#open.has(v) ? genvar(typeOf(v)) : v;
    if (!this.#numbers.has(fresh)) this.#numbers.set(fresh, this.universals.push(fresh) - 1);
    this.#open.add(fresh);
    return fresh;
  }

  /** A fixed variable like `v`, which is new to the whole problem. */
  fixed(v: Term): Term {
    const fresh = this.#fixed.has(v) || this.#numbers.has(v) ? genvar(typeOf(v)) : v;
    this.#fixed.add(fresh);
    return fresh;
  }
}
