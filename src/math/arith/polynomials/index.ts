// One canonical form for polynomials. docs/numbers.md describes it.

import type { Term, Thm } from "../../../kernel/index.js";
import type { Conv } from "../../../rules/conv/index.js";
import { numberTypeOf } from "../../theories/integer/syntax.js";
import { calculate } from "../numerals/index.js";
import { algebraOf } from "./algebra.js";
import { semiringsOf } from "./given.js";
import { polynomialConv, provePolynomials, type Semirings } from "./normalizer.js";
import type { SemiringTheorems } from "./theorems.js";

const NUMBERS: Semirings = {
  at(type) {
    const numbers = numberTypeOf(type);
    return numbers && algebraOf(numbers);
  },
  reserved: [],
  calculate,
};

/**
 * Multiplies out every polynomial over `num` or `int`, beneath binders and inside atoms too:
 * `|- (x - y) EXP 2 + 1 = x EXP 2 - 2 * x * y + y EXP 2 + 1`. Equal polynomials get the same result. Terms of a higher
 * degree come first, and then those with more of the earlier atom. On `num`, a difference is an atom.
 */
export const POLY_CONV: Conv = polynomialConv(NUMBERS);

/** Proves an equation, perhaps beneath `!`, whose sides `POLY_CONV` makes the same. A failure shows both forms. */
export const POLY_PROVE = (goal: Term): Thm => provePolynomials(NUMBERS, goal);

/** `POLY_CONV` and `POLY_PROVE`, for one semiring or ring. */
export interface PolynomialTools {
  readonly POLY_CONV: Conv;
  readonly POLY_PROVE: (goal: Term) => Thm;
}

/**
 * Makes the polynomial tools for any commutative semiring or ring. Its laws may be quantified, either way round,
 * polymorphic, and have hypotheses.
 */
export function polynomialTools(laws: SemiringTheorems): PolynomialTools {
  const semirings = semiringsOf(laws);
  return { POLY_CONV: polynomialConv(semirings), POLY_PROVE: (goal) => provePolynomials(semirings, goal) };
}
