import { constantOf, equality, type Term, typeOf } from "../../../kernel/index.js";
import type { ValueSyntax } from "../../../tools/simp/rule-set.js";
import { integers, naturals, numberTypeOf } from "../../theories/integer/syntax.js";
import { numScript } from "../../theories/num/peano.js";
import { constructorAt } from "./definitions.js";
import { asSuccessor } from "./offsets.js";

/** Laws such as `SUC m + n = SUC (m + n)` would count through a numeral one by one, where calculation is at hand. */
const CALCULATED = new Set(["+", "-", "*", "DIV", "MOD", "<", "<=", ">", ">=", "MAX", "MIN", "SUC", "&"]);

const suits = (callee: Term): boolean =>
  constantOf(callee) !== equality && !CALCULATED.has(naturals.operatorOf(callee) ?? integers.operatorOf(callee) ?? "");

/** Numerals and constructors make values, and a pattern `SUC n` matches `3` and `m + 1`. */
export const valueSyntax: ValueSyntax = {
  isValue: (t) => numberTypeOf(typeOf(t))?.valueOf(t) !== undefined || constructorAt(t) !== undefined,
  successor: { head: () => numScript.constant("SUC"), suits, unfold: asSuccessor },
};
