import { LimitReached, type Term } from "../../../kernel/index.js";
import { mkNumeral } from "../../theories/arithmetic/numerals.js";
import { magnitude } from "../numerals/compute.js";
import type { Algebra } from "./algebra.js";
import type { Factor, Monomial } from "./forms.js";

/** With no operator for powers, no factor is repeated more often than this. */
const MAX_REPEATS = 1n << 20n;

/** The term that users see for some monomials: `x EXP 2 - 2 * x * y + 1`, grouped to the left. */
export function write({ literals, notation }: Algebra, monomials: readonly Monomial[]): Term {
  const { sum, product } = literals.semiring;
  const { constant, neg, sub, power } = notation;

  function writeFactor({ atom, exponent }: Factor): Term[] {
    if (power && exponent > 1n) return [power(atom, mkNumeral(exponent))];
    if (exponent > MAX_REPEATS) throw new LimitReached(`a factor would be written more than ${MAX_REPEATS} times`);
    return Array.from({ length: Number(exponent) }, () => atom);
  }

  /** A minus sign goes on the first factor, where it needs no brackets. */
  function writeMonomial(coefficient: bigint, factors: readonly Factor[]): Term {
    const parts = factors.flatMap(writeFactor);
    if (magnitude(coefficient) !== 1n || parts.length === 0) parts.unshift(constant(magnitude(coefficient)));
    if (neg && coefficient < 0n) parts[0] = neg(parts[0]);
    return parts.reduce((left, right) => product.op(left, right));
  }

  const [first, ...rest] = monomials.filter(({ coefficient }, i) => coefficient !== 0n || i === 0);
  return rest.reduce(
    (left, { coefficient, factors }) =>
      sub && coefficient < 0n
        ? sub(left, writeMonomial(-coefficient, factors))
        : sum.op(left, writeMonomial(coefficient, factors)),
    writeMonomial(first.coefficient, first.factors),
  );
}
