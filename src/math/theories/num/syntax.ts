import { isComb, rator } from "../../../base/terms/terms.js";
import { constantOf, mkComb, mkConst, mkType, type Term, type Type } from "../../../kernel/index.js";
import { num, numScript } from "./peano.js";

/** The type `num`. */
export const numType = (): Type => mkType(num().op);

/** The term `0`. */
export const zero = (): Term => mkConst(numScript.constant("0"));

/** The term `SUC n`. */
export const mkSuc = (n: Term): Term => mkComb(mkConst(numScript.constant("SUC")), n);

/** Whether a term has the form `SUC n`. */
export const isSuc = (t: Term): boolean => isComb(t) && constantOf(rator(t)) === numScript.constant("SUC");
