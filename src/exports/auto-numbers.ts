export { POLY_CONV, POLY_PROVE, type PolynomialTools, polynomialTools } from "../math/arith/polynomials/index.js";
export type { SemiringTheorems } from "../math/arith/polynomials/theorems.js";
export { integer } from "../math/theories/integer/index.js";
export { destInteger, intType, isInteger, mkInteger } from "../math/theories/integer/syntax.js";
export { minmax } from "../math/theories/minmax.js";
