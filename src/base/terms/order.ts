import { compare, type Term } from "../../kernel/index.js";

/**
 * The canonical order, for `sort`: negative if `a` comes first, and zero exactly when the terms are
 * alpha-equivalent. It is the same on every run and machine.
 */
export const compareTerms = (a: Term, b: Term): number => compare(a, b);
