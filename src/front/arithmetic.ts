import { ADD_ASSOC, ADD_SYM } from "../math/theories/arithmetic/addition.js";
import { MULT_ASSOC, MULT_SYM } from "../math/theories/arithmetic/multiplication.js";
import { acOperator } from "../tools/normalize/ac-sorting.js";
import type { ACOperator } from "../tools/normalize/normalizer.js";

// The operators of `holt norm` that need the theory of arithmetic, which is loaded only for them.

export const addition = (): ACOperator => acOperator(ADD_ASSOC(), ADD_SYM());
export const multiplication = (): ACOperator => acOperator(MULT_ASSOC(), MULT_SYM());
