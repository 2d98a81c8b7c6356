import { checkedArray } from "../../../base/control/arguments.js";
import { isBinary, isConst, leftOperand, operatorOf, rand } from "../../../base/terms/terms.js";
import { constantOf, failure, mkConst, mkType, nameOf, type Term, type Type } from "../../../kernel/index.js";
import { applyConstant } from "../../define/structural/apply-constant.js";
import { listScript, listType } from "./construction.js";

/** Looks at the name first, so that asking defines nothing. */
const isThe = (name: string, t: Term): boolean =>
  isConst(t) && nameOf(t) === name && constantOf(t) === listScript.constant(name);

/** The type of lists of `element`. */
export const mkListType = (element: Type): Type => mkType(listType().op, [element]);

/** The term `CONS head tail`. */
export const mkCons = (head: Term, tail: Term): Term => applyConstant(listScript.constant("CONS"), head, tail);

/** Whether a term has the form `CONS head tail`. */
export const isCons = (t: Term): boolean => isBinary(t) && isThe("CONS", operatorOf(t));

/** The two parts of `CONS head tail`. */
export function destCons(t: Term, rule = "destCons"): [head: Term, tail: Term] {
  if (isCons(t)) return [leftOperand(t), rand(t)];
  throw failure(rule)`expected CONS and its two arguments, and got ${t}`;
}

/** The term `[t1; ...; tn]`, whose elements have the given type. */
export function mkList(elements: readonly Term[], type: Type): Term {
  const nil = mkConst(listScript.constant("NIL"), mkListType(type));
  return checkedArray(elements, "terms").reduceRight((tail, head) => mkCons(head, tail), nil);
}

function elementsOf(t: Term): Term[] | undefined {
  const elements: Term[] = [];
  for (; isCons(t); t = rand(t)) elements.push(leftOperand(t));
  return isThe("NIL", t) ? elements : undefined;
}

/** Whether a term has the form `[t1; ...; tn]`. */
export const isList = (t: Term): boolean => elementsOf(t) !== undefined;

/** The elements of `[t1; ...; tn]`. */
export function destList(t: Term, rule = "destList"): Term[] {
  const elements = elementsOf(t);
  if (elements) return elements;
  throw failure(rule)`expected a list written out in full, and got ${t}`;
}
