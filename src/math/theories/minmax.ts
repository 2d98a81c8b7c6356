import { Script } from "../define/script.js";
import { theory } from "../define/theory.js";
import { arithmeticScript } from "./arithmetic/index.js";

// The greater and the lesser of two natural numbers. `arithmetic` was released without these names.

export const minmaxScript = new Script(undefined, [arithmeticScript]);
const { definition } = minmaxScript;

export const MAX_DEF = definition("MAX")`!m n. MAX m n = (m <= n => n | m)`;

export const MIN_DEF = definition("MIN")`!m n. MIN m n = (m <= n => m | n)`;

/** `MAX` and `MIN` on the natural numbers, with the names of `arithmetic`. */
export const minmax = theory([minmaxScript], { MAX_DEF, MIN_DEF });
