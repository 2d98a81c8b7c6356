import { mkBinary } from "../../../base/terms/terms.js";
import { poll, type Term } from "../../../kernel/index.js";
import { integers } from "../../theories/integer/syntax.js";
import { combine, constant, constantPart, NONE, type Sum, summands } from "../search/sums.js";
import { areHuge } from "./operations.js";

/** What a variable of the search stands for: an unknown number, or a product of them. */
export interface Monomial {
  /** Of type `int`. */
  readonly term: Term;
  /** Whether all its factors are natural numbers. */
  readonly natural: boolean;
  /** The variables of the unknowns that it multiplies, in order. */
  readonly factors: readonly number[];
  /** For a product, the variables of its first factor and of the rest. */
  readonly halves?: readonly [number, number];
}

/** Products beyond these are not multiplied out. */
const MAX_DEGREE = 100;
const MAX_SUMMANDS = 5000;

/** The parts of a sum, with its constant. */
const partsOf = (sum: Sum): Sum[] => [...summands(sum), constant(constantPart(sum))];

/** Numbers the monomials of a goal, so that its polynomials are linear sums. */
export class Monomials {
  /** By variable. */
  readonly all: Monomial[] = [];
  readonly #products = new Map<string, number>();

  /** The variable for a new unknown. */
  add(term: Term, natural: boolean): number {
    return this.all.push({ term, natural, factors: [this.all.length], halves: undefined }) - 1;
  }

  /** The variable for a product of one or more unknowns, in order. */
  productOf(factors: readonly number[]): number {
    if (factors.length === 1) return factors[0];
    const key = factors.join();
    const known = this.#products.get(key);
    if (known !== undefined) return known;
    const halves = [factors[0], this.productOf(factors.slice(1))] as const;
    const [first, rest] = halves.map((half) => this.all[half]);
    const term = mkBinary(integers.operator("*"), first.term, rest.term);
    this.#products.set(key, this.all.length);
    return this.all.push({ term, natural: first.natural && rest.natural, factors, halves }) - 1;
  }

  /** The variable for the product of two, where `NONE` stands for 1. */
  times(m: number, n: number): number {
    if (m === NONE || n === NONE) return Math.max(m, n);
    return this.productOf([...this.all[m].factors, ...this.all[n].factors].sort((i, j) => i - j));
  }

  /** `p * q`, unless it is too large. */
  multiply(p: Sum, q: Sum): Sum | undefined {
    if (areHuge(p.coefficient, q.coefficient)) return undefined;
    if (!p.rest) return combine(p.coefficient, q, constant(0n));
    if (!q.rest) return this.multiply(q, p);
    const [left, right] = [partsOf(p), partsOf(q)];
    if (left.length * right.length > MAX_SUMMANDS) return undefined;
    if (this.#degreeOf(left) + this.#degreeOf(right) > MAX_DEGREE) return undefined;
    const totals = new Map([[NONE, 0n]]);
    for (const a of left) {
      for (const b of right) {
        poll();
        const variable = this.times(a.variable, b.variable);
        totals.set(variable, (totals.get(variable) ?? 0n) + a.coefficient * b.coefficient);
      }
    }
    const [[, last], ...others] = [...totals].sort(([i], [j]) => i - j);
    return others.reduce<Sum>(
      (rest, [variable, coefficient]) => (coefficient === 0n ? rest : { coefficient, variable, rest }),
      constant(last),
    );
  }

  /** A power of a sum that has variables, unless it is too large. */
  power(base: Sum, exponent: bigint): Sum | undefined {
    let product: Sum | undefined = exponent > MAX_DEGREE ? undefined : constant(1n);
    for (let i = 0n; product && i < exponent; i++) product = this.multiply(product, base);
    return product;
  }

  #degreeOf(parts: readonly Sum[]): number {
    return Math.max(...parts.map((part) => this.all[part.variable]?.factors.length ?? 0));
  }
}
