import { checkedArray, checkOptions, wrongArgument } from "../../base/control/arguments.js";
import { ASSUME, failure, frees, nameOf, Term, type Thm } from "../../kernel/index.js";
import { theoremOf } from "../../rules/logic/answer.js";
import { stripForall } from "../../rules/logic/connectives.js";
import { MP } from "../../rules/logic/propositional.js";
import { solved, type Tactic } from "../../rules/tactics/goal.js";
import { opened } from "../recursion/tactics/subject.js";
import { implied } from "./induction/sequent.js";
import { settle } from "./settle.js";

/** What `AUTO_TAC` may be told. */
export interface AutoOptions {
  /** The variables to induct on, as terms or by name. */
  readonly induct?: readonly (Term | string)[];
}

/** The variables of a claim that a hint means. They are free, or quantified at its front. */
export function variablesNamed(wanted: readonly (Term | string)[], claim: Term, caller: string): Term[] {
  return checkedArray(wanted, "variables").map((one) => {
    if (typeof one !== "string" && !(one instanceof Term)) throw wrongArgument("a variable, or its name", one);
    const v = frees(stripForall(claim)[1]).find((other) => other === one || nameOf(other) === one);
    if (v) return v;
    throw failure(caller)`cannot induct on ${one}, which is neither free in the goal nor quantified at its front`;
  });
}

/**
 * Solves a goal, with the help of its assumptions and of some `theorems`: by simplifying, cases, arithmetic,
 * first-order logic, induction, and lemmas that it finds and proves itself. It fails with `Refuted`, which holds
 * values that make the goal false, or with `GaveUp`, which names the simplest goal that it was stuck on.
 */
export function AUTO_TAC(theorems: readonly Thm[] = [], options: AutoOptions = {}): Tactic {
  const using = checkedArray(theorems, "theorems");
  checkOptions("AUTO_TAC", options, ["induct"]);
  return (goal) => {
    const open = opened(goal).step;
    const [{ assumptions, conclusion }] = open.goals;
    const premises = assumptions.toReversed();
    const claim = implied(premises, conclusion);
    const answer = settle(claim, { using, induct: variablesNamed(options.induct ?? [], claim, "AUTO_TAC") });
    return solved(open.justify([premises.reduce((th, t) => MP(th, ASSUME(t)), theoremOf(answer, "AUTO_TAC"))]));
  };
}
