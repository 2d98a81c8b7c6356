import { checkedArray } from "../../base/control/arguments.js";
import { ASSUME, type Thm } from "../../kernel/index.js";
import { theoremOf } from "../../rules/logic/answer.js";
import { solved, type Tactic } from "../../rules/tactics/goal.js";
import { type FirstOrderOptions, proveFirstOrder } from "./prove.js";

/** Solves a goal by first-order logic, from its assumptions and some theorems. It fails as `FOL_PROVE` does. */
export function FOL_TAC(theorems: readonly Thm[] = [], options: FirstOrderOptions = {}): Tactic {
  checkedArray(theorems, "theorems");
  return ({ assumptions, conclusion }) => {
    const given = [...assumptions.map((assumption) => ASSUME(assumption)), ...theorems];
    return solved(theoremOf(proveFirstOrder(conclusion, given, options), "FOL_TAC"));
  };
}
