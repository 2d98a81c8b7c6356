import { matchHigherOrder } from "../../base/terms/higher-order.js";
import { aconv, concl, failure, type Thm } from "../../kernel/index.js";
import { HO_REWRITE_CONV, instanceBy } from "../conv/higher-order.js";
import { destImp, isForall } from "../logic/connectives.js";
import { fixedIn } from "../logic/matching.js";
import { MP } from "../logic/propositional.js";
import { SPEC_ALL } from "../logic/quantifiers.js";
import { GEN_TAC } from "./basic.js";
import { finishing, type Goal, reduce, type Subgoals, type Tactic, type ThmTactic } from "./goal.js";
import { backwardRule } from "./matching.js";
import { CONV_TAC } from "./rewriting.js";

/** Applies `HO_REWRITE_CONV` to the goal, and proves it if that gives `T`. */
export const HO_REWRITE_TAC = (theorems: readonly Thm[] = []): Tactic => CONV_TAC(HO_REWRITE_CONV(theorems));

/** Reduces a goal by `|- p ==> q`, if the whole of its conclusion matches `q`. */
function backwards(rule: Thm, goal: Goal): Subgoals | undefined {
  const found = matchHigherOrder(destImp(concl(rule))[1], goal.conclusion, fixedIn(rule));
  if (!found) return undefined;
  const instance = instanceBy(found, rule);
  const [premise, consequent] = destImp(concl(instance));
  return aconv(consequent, goal.conclusion) ? reduce(goal, [premise], (proof) => MP(instance, proof)) : undefined;
}

/**
 * `MATCH_MP_TAC` with higher-order patterns. The consequent is first matched with its quantifiers, so an
 * induction theorem applies as it stands. Only if that fails are the goal's, and then its own, removed.
 * ```
 *             A ?- !n. t[n]
 * ======================================  |- !P. P 0 /\ (!n. P n ==> P (SUC n)) ==> !n. P n
 *  A ?- t[0] /\ (!n. t[n] ==> t[SUC n])
 * ```
 */
export const HO_MATCH_MP_TAC: ThmTactic = (th) => {
  const rules = [(whole: Thm) => whole, SPEC_ALL].map((open) => backwardRule(th, "HO_MATCH_MP_TAC", open));
  return (goal) => {
    for (const rule of rules) {
      const opened: Subgoals[] = [];
      for (let inner = goal; ; [inner] = opened[0].goals) {
        const found = backwards(rule, inner);
        if (found) return finishing(found, (proof) => opened.reduce((body, { justify }) => justify([body]), proof));
        if (!isForall(inner.conclusion)) break;
        opened.unshift(GEN_TAC(inner));
      }
    }
    const [, pattern] = destImp(concl(rules[0]));
    throw failure("HO_MATCH_MP_TAC")`the consequent ${pattern} does not match ${goal.conclusion}`;
  };
};
