import { combine, type Sum } from "../search/sums.js";
import type { Expression } from "./expressions.js";
import type { Operation } from "./operations.js";

/** An atom that relates two numbers by one of `= < <= > >=`. */
export interface Comparison {
  readonly operation: Operation;
  readonly left: Expression;
  readonly right: Expression;
}

/** What a comparison says when it has a truth value: that its left is below its right, or the reverse. */
export interface Reading {
  readonly comparison: Comparison;
  readonly holds: boolean;
  readonly reversed: boolean;
  readonly strict: boolean;
}

export const isComparison = ({ op }: Operation): boolean => /^[=<>]/.test(op);

/** A true equation says two things, and a false one nothing that is a bound. */
export function readingsOf(comparison: Comparison, holds: boolean): Reading[] {
  const { op } = comparison.operation;
  if (op === "=") return holds ? [false, true].map((reversed) => ({ comparison, holds, reversed, strict: false })) : [];
  return [
    {
      comparison,
      holds,
      reversed: (op === ">" || op === ">=") === holds,
      strict: (op === "<" || op === ">") === holds,
    },
  ];
}

/** The lower side and the higher. */
export const sidesOf = ({ comparison: { left, right }, reversed }: Reading): [Expression, Expression] =>
  reversed ? [right, left] : [left, right];

export const difference = (low: Expression, high: Expression): Sum => combine(-1n, low.sum, high.sum);
