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
  readonly low: Expression;
  readonly high: Expression;
}

const RELATIONS: readonly string[] = ["=", "<", "<=", ">", ">="];

/** Whether an operation relates two numbers. */
export const isComparison = ({ op }: Operation): boolean => RELATIONS.includes(op);

function reading(comparison: Comparison, holds: boolean, reversed: boolean, strict: boolean): Reading {
  const { left, right } = comparison;
  return { comparison, holds, reversed, strict, low: reversed ? right : left, high: reversed ? left : right };
}

/** A true equation says two things, and a false one nothing that is a bound. */
export function readingsOf(comparison: Comparison, holds: boolean): Reading[] {
  const { op } = comparison.operation;
  if (op === "=") return holds ? [reading(comparison, true, false, false), reading(comparison, true, true, false)] : [];
  return [reading(comparison, holds, (op === ">" || op === ">=") === holds, (op === "<" || op === ">") === holds)];
}

/** `high - low` */
export const difference = (low: Expression, high: Expression): Sum => combine(-1n, low.sum, high.sum);
