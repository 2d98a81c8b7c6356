import { expect } from "vitest";
import { lhs, rhs } from "../../src/base/terms/terms.js";
import { aconv, axiom, concl, ProofFailure } from "../../src/kernel/index.js";
import { term } from "../../src/rules/logic/scope.js";

/** A rule to rewrite with, taken on trust. */
export const law = (...quotation) => axiom([], term(...quotation));

/** The term that a conversion takes `t` to. */
export function converted(conv, t) {
  const equation = concl(conv(t));
  expect(aconv(lhs(equation), t)).toBe(true);
  return rhs(equation);
}

export const result = (conv, t) => String(converted(conv, t));

export function failureOf(fn) {
  try {
    fn();
  } catch (error) {
    if (error instanceof ProofFailure) return error;
    throw error;
  }
  throw new Error("expected a ProofFailure");
}
