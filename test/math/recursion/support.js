import { expect } from "vitest";
import { ParseError } from "../../../src/base/syntax/read/parse-error.js";
import { axiomsOf, hyp } from "../../../src/kernel/index.js";
import { standard } from "../../../src/math/standard/scope.js";
import { isStandardAxiom } from "../../../src/rules/logic/axioms.js";

/** Whether a theorem rests on the three axioms alone. */
export const isSound = (th) => hyp(th).length === 0 && axiomsOf(th).every(isStandardAxiom);

/** A scope with the definitions that `principle` makes from each text in turn. */
export const defining = (principle, texts, from = standard) =>
  texts.reduce((scope, text) => scope.extend(principle(text, scope)), from);

/** The statements of theorems, each on one line. */
export const statements = (scope, theorems) => [theorems].flat().map((th) => scope.print(th, { width: 1000 }).slice(3));

/** The reason for which `fn` refuses its text, the part of it that is blamed, and the hint. */
export function refusalOf(fn, text) {
  try {
    fn(text);
  } catch (error) {
    if (error instanceof ParseError)
      return { reason: error.reason, at: text.slice(error.start, error.end), hint: error.hint };
    throw error;
  }
  return expect.unreachable(`expected a refusal of ${text}`);
}
