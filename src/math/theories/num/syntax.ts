import { isComb, rator } from "../../../base/terms/terms.js";
import type { Term } from "../../../kernel/index.js";
import { suc } from "./peano.js";

export { numType, zero } from "./peano.js";

/** The term `SUC n`. */
export const mkSuc = (n: Term): Term => suc(n);

/** Whether a term has the form `SUC n`. */
export const isSuc = (t: Term): boolean => isComb(t) && rator(t) === suc();
