import { ASSUME, boolType, failure, type Term, type Thm, typeOf } from "../../kernel/index.js";
import { type Answer, theoremOf } from "../../rules/logic/answer.js";
import { solved, type Tactic } from "../../rules/tactics/goal.js";
import { type ArithmeticOptions, decideWith } from "./decision.js";
import { lawOf } from "./laws.js";

/** `ARITH_PROVE`, for the tools that call it: it has a budget, and gives an answer in place of a failure. */
export const decideArithmetic = (goal: Term, options: ArithmeticOptions = {}): Answer =>
  decideWith(lawOf, goal, options);

/**
 * Proves a statement about integers, natural numbers and equality: `|- goal`. It decides linear arithmetic with
 * `DIV` and `MOD` by constants, and with functions of which nothing is known, beneath any outer `!`.
 * It fails with `Refuted`, which holds values that make the goal false, or with `GaveUp`.
 */
export function ARITH_PROVE(goal: Term): Thm {
  if (typeOf(goal) !== boolType) {
    throw failure("ARITH_PROVE")`expected a boolean term, and got ${goal}, of type ${typeOf(goal)}`;
  }
  return theoremOf(decideArithmetic(goal), "ARITH_PROVE");
}

/** Solves a goal as `ARITH_PROVE` does, with the help of its assumptions. It fails in the same ways. */
export const ARITH_TAC: Tactic = ({ assumptions, conclusion }) =>
  solved(theoremOf(decideArithmetic(conclusion, { facts: assumptions.toReversed().map(ASSUME) }), "ARITH_TAC"));
