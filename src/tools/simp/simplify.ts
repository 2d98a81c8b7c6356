import { checkedArray, checkOptions, wrongArgument } from "../../base/control/arguments.js";
import { ASSUME, Term, Thm } from "../../kernel/index.js";
import { type Conv, conversion } from "../../rules/conv/conv.js";
import type { Tactic } from "../../rules/tactics/goal.js";
import { CONV_TAC } from "../../rules/tactics/rewriting.js";
import { type Contents, contentsOf, extended, type RuleSet } from "./rule-set.js";
import type { SimpRule } from "./rules/rule-index.js";
import { simplify } from "./simplifier.js";
import type { SimpOptions } from "./state.js";

function prepare(usual: RuleSet, theorems: readonly SimpRule[], options: SimpOptions): Contents {
  checkOptions("the simplifier", options, ["rules", "context", "split", "decide", "steps", "trace"]);
  const { context = [], steps = 0, trace } = options;
  for (const th of checkedArray(context, "theorems")) if (!(th instanceof Thm)) throw wrongArgument("a theorem", th);
  if (!(steps >= 0)) throw new RangeError(`the simplifier: expected zero or more steps, and got ${steps}`);
  if (trace !== undefined && typeof trace !== "function") throw wrongArgument("a function to trace with", trace);
  const contents = contentsOf(options.rules ?? usual);
  return checkedArray(theorems, "theorems").length === 0 ? contents : extended(contents, theorems);
}

/** The conversion that simplifies with `theorems`, and with `usual` unless the options name other rules. */
export function simplifyWith(usual: RuleSet, theorems: readonly SimpRule[], options: SimpOptions = {}): Conv {
  const contents = prepare(usual, theorems, options);
  return conversion((t) => {
    if (!(t instanceof Term)) throw wrongArgument("a term", t);
    return simplify(contents, options, t);
  });
}

/** The tactic that does so with the goal's assumptions, oldest first, as its context. */
export function simplifyAssuming(usual: RuleSet, theorems: readonly SimpRule[], options: SimpOptions = {}): Tactic {
  const contents = prepare(usual, theorems, options);
  return (goal) => {
    const context = [...(options.context ?? []), ...goal.assumptions.map(ASSUME).reverse()];
    return CONV_TAC(conversion((t) => simplify(contents, { ...options, context }, t)))(goal);
  };
}
