import { HOW_TO_QUOTE } from "../syntax/habits.js";
import type { Span } from "../syntax/source.js";
import { PRODUCT, STRING, TERM } from "./standard.js";
import { argumentsOf, type MlType, sameType } from "./type.js";

const isStringForTerm = (a: MlType, b: MlType): boolean => sameType(a, STRING) && sameType(b, TERM);

const opensList = ({ source, start }: Span): boolean => source.text.slice(0, start).trimEnd().endsWith("[");

/** What may have been meant by the expression at `span`, whose type is `actual` where `expected` is needed. */
export function explainMismatch(actual: MlType, expected: MlType, span: Span): string | undefined {
  if (isStringForTerm(actual, expected) || isStringForTerm(expected, actual)) return HOW_TO_QUOTE;
  if (!argumentsOf(PRODUCT, actual) || argumentsOf(PRODUCT, expected) || !opensList(span)) return undefined;
  return "the items of a list are separated by semicolons, as in [a; b]: a comma makes a pair";
}
