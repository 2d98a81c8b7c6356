import { destEq, mkBinary } from "../../../base/terms/terms.js";
import { sizeOf, type Term } from "../../../kernel/index.js";
import { positive } from "../../../tools/sat/literal.js";
import { integers, naturals } from "../../theories/integer/syntax.js";
import type { Implication } from "../encoding/clauses.js";
import type { Encoding } from "../encoding/encoding.js";
import type { Expression } from "../encoding/expressions.js";
import { asInteger, type Operation } from "../encoding/operations.js";
import type { Valuation } from "../models/valuation.js";
import { multipleOf, signOfProduct } from "../proof/implications.js";
import { combine, constant, type Sum, single } from "../search/sums.js";

/** Two integers whose product is a product or a power. */
function halvesOf({ operation, operands: [a, b] }: Expression): Term[] {
  if (operation?.op === "*") return [asInteger(a.term), asInteger(b.term)];
  const half = b.sum.coefficient / 2n;
  const powers = [half, b.sum.coefficient - half].map(naturals.literal);
  return powers.map((exponent) => mkBinary(integers.operator("EXP"), asInteger(a.term), exponent));
}

/** The terms that are not negative where `t` has the sign of `value`. */
function marginsOf(t: Term, value: bigint): Term[] {
  const minus = (a: Term, b: Term): Term => mkBinary(integers.operator("-"), a, b);
  if (value === 0n) return [t, minus(integers.literal(0n), t)];
  return [value > 0n ? minus(t, integers.literal(1n)) : minus(integers.literal(-1n), t)];
}

/** What the signs of two factors say of their product, if the values break that. */
function brokenSign([a, b]: readonly Term[], valueOfTerm: (t: Term) => bigint): Implication[] {
  const productOf = (u: Term, v: Term): bigint => valueOfTerm(mkBinary(integers.operator("*"), u, v));
  const [x, y] = [valueOfTerm(a), valueOfTerm(b)];
  if (productOf(a, b) === x * y) return [];
  return marginsOf(a, x).flatMap((u) =>
    marginsOf(b, y).flatMap((v) => (productOf(u, v) < 0n ? signOfProduct(u, v) : [])),
  );
}

/** The true equations that give an unknown a simpler form, as a conditional's do. With each comes its variable. */
function definitions({ comparisons }: Encoding, valuation: Valuation): [number, Operation][] {
  return comparisons.flatMap((comparison, i): [number, Operation][] => {
    if (comparison?.operation.op !== "=" || !valuation.holds(positive(i))) return [];
    const { left, right, operation } = comparison;
    const defines = (a: Expression, b: Expression): boolean =>
      a.kind === "unknown" && (!b.sum.rest || sizeOf(b.term) < sizeOf(a.term));
    const unknown = defines(left, right) ? left : defines(right, left) ? right : undefined;
    return unknown ? [[unknown.sum.variable, operation]] : [];
  });
}

/** The multiples of those equations that the values break. */
function brokenMultiples(encoding: Encoding, valuation: Valuation, valueOfTerm: (t: Term) => bigint): Implication[] {
  const { monomials } = encoding.expressions;
  const products = monomials.all.filter(({ halves }) => halves);
  return definitions(encoding, valuation).flatMap(([variable, operation]) =>
    products.flatMap(({ factors }) => {
      if (!factors.includes(variable)) return [];
      const rest = monomials.productOf(factors.toSpliced(factors.indexOf(variable), 1));
      const multiple = multipleOf(operation, monomials.all[rest].term);
      const [left, right] = destEq(multiple.conclusion);
      return valueOfTerm(left) === valueOfTerm(right) ? [] : multiple;
    }),
  );
}

/**
 * The truths about products that the values break. The search takes each product for an unknown of its own, and
 * is told only what it turns out to need. There is only so much to tell, so it ends.
 */
export function brokenProducts(encoding: Encoding, valuation: Valuation): Implication[] {
  const { expressions, products } = encoding;
  if (products.length === 0) return [];
  const valueOfTerm = (t: Term): bigint => valuation.numberOf(expressions.read(t).sum);
  const multiples = brokenMultiples(encoding, valuation, valueOfTerm);
  if (multiples.length > 0) return multiples;
  const { all } = expressions.monomials;
  const monomials = all.flatMap(({ halves }) => (halves ? [halves.map((half) => all[half].term)] : []));
  return [...products.map(halvesOf), ...monomials].flatMap((factors) => brokenSign(factors, valueOfTerm));
}

/** Sums that are zero where one half of each product keeps its value, and the product is what it should be. */
export function pinnedProducts({ expressions }: Encoding, valuation: Valuation, half: 0 | 1): Sum[] {
  return expressions.monomials.all.flatMap(({ halves }, product) => {
    if (!halves) return [];
    const [pinned, free] = [single(halves[half]), single(halves[1 - half])];
    const value = valuation.numberOf(pinned);
    return [combine(-1n, constant(value), pinned), combine(-value, free, single(product))];
  });
}
