import { checkedArray } from "../../base/control/arguments.js";
import { lemma } from "../../base/control/lemma.js";
import { lookUp, mergeNets, type Net, netOf } from "../../base/terms/net.js";
import { lhs, rhs } from "../../base/terms/terms.js";
import { ASSUME, aconv, concl, failure, hyp, type Term, type Thm } from "../../kernel/index.js";
import {
  ABS_SIMP,
  AND_CLAUSES,
  COND_CLAUSES,
  EQ_CLAUSES,
  EXISTS_SIMP,
  FORALL_SIMP,
  IMP_CLAUSES,
  NOT_CLAUSES,
  OR_CLAUSES,
  REFL_CLAUSE,
} from "../logic/clauses.js";
import { type Conv, conversion, type Outcome, UNCHANGED } from "./conv.js";
import { ONCE_REW_DEPTH_CONV, REW_DEPTH_CONV } from "./depth.js";
import { equationsOf, RewriteRule } from "./rewrite-rule.js";
import { CONV_RULE } from "./rules.js";

export type RuleNet = Net<RewriteRule>;

const changesNothing = (equation: Thm): boolean => aconv(lhs(concl(equation)), rhs(concl(equation)));

/** The equations in some theorems, but for those like `t = t`. */
export const properEquations = (theorems: readonly Thm[]): Thm[] =>
  checkedArray(theorems, "theorems")
    .flatMap(equationsOf)
    .filter((equation) => !changesNothing(equation));

const rulesIn = (theorems: readonly Thm[]): RewriteRule[] =>
  properEquations(theorems).map((equation) => new RewriteRule(equation));

const indexed = (rules: readonly RewriteRule[]): RuleNet =>
  netOf(rules.map((rule) => [rule.pattern, rule, { fixed: rule.fixed?.variables }]));

/** The rules in some theorems. */
export const ruleNet = (theorems: readonly Thm[]): RuleNet => indexed(rulesIn(theorems));

/** The laws of the connectives that rewriting uses unless it is `PURE`. */
export const basicRewrites = (): Thm[] =>
  [
    REFL_CLAUSE,
    EQ_CLAUSES,
    NOT_CLAUSES,
    AND_CLAUSES,
    OR_CLAUSES,
    IMP_CLAUSES,
    COND_CLAUSES,
    FORALL_SIMP,
    EXISTS_SIMP,
    ABS_SIMP,
  ].map((law) => law());

export const basicNet = lemma(() => ruleNet(basicRewrites()));

/** Rewrites the whole of `t` with the first rule that changes it. */
export function rewriteWith(rules: readonly Pick<RewriteRule, "apply">[], t: Term): Outcome {
  let matched = false;
  for (const rule of rules) {
    const instance = rule.apply(t);
    if (instance && !changesNothing(instance)) return instance;
    matched ||= instance !== undefined;
  }
  return matched ? UNCHANGED : () => failure("REWRITE")`no rule matches ${t}`;
}

/** The rules that may match `t`, in HOL88's order, for which a fixed variable is no more specific than another. */
function candidates(net: RuleNet, given: readonly RewriteRule[], t: Term): RewriteRule[] {
  const found = lookUp(net, t);
  if (found.length < 2 || !found.some((rule) => rule.fixed)) return found;
  const place = (rule: RewriteRule): number => (given.includes(rule) ? given.indexOf(rule) : given.length);
  return lookUp(netOf(found.sort((a, b) => place(a) - place(b)).map((rule) => [rule.pattern, rule])), t);
}

/** Rewrites a whole term once, with `theorems` or with the rules that `standing` gives for it. */
export function rewriteOnce(theorems: readonly Thm[], standing?: (t: Term) => RuleNet): Conv {
  const given = rulesIn(theorems);
  const net = indexed(given);
  const merges = new Map<RuleNet, RuleNet>();
  return conversion((t) => {
    const rules = standing?.(t);
    if (rules && !merges.has(rules)) merges.set(rules, mergeNets(net, rules));
    const merged = (rules && merges.get(rules)) ?? net;
    return rewriteWith(candidates(merged, given, t), t);
  });
}

/** Rewrites with `theorems` alone, at the places that `traversal` chooses, such as `RAND_CONV`. */
export const GEN_REWRITE_CONV = (traversal: (conv: Conv) => Conv, theorems: readonly Thm[]): Conv =>
  traversal(rewriteOnce(theorems));

/**
 * Rewrites everywhere, from the top down, with `theorems` and the basic laws of the connectives, until no
 * rule applies. A theorem gives a rule for each conjunct: `~p` is `p = F`, and any other `p` is `p = T`.
 * Rewriting that does not end throws `LimitReached`: see `withRewriteLimit`.
 */
export const REWRITE_CONV = (theorems: readonly Thm[] = []): Conv => REW_DEPTH_CONV(rewriteOnce(theorems, basicNet));

/** `REWRITE_CONV` without the basic laws. */
export const PURE_REWRITE_CONV = (theorems: readonly Thm[] = []): Conv => REW_DEPTH_CONV(rewriteOnce(theorems));

/** Rewrites each outermost subterm that a rule or a basic law matches, once. */
export const ONCE_REWRITE_CONV = (theorems: readonly Thm[] = []): Conv =>
  ONCE_REW_DEPTH_CONV(rewriteOnce(theorems, basicNet));

/** `ONCE_REWRITE_CONV` without the basic laws. */
export const PURE_ONCE_REWRITE_CONV = (theorems: readonly Thm[] = []): Conv =>
  ONCE_REW_DEPTH_CONV(rewriteOnce(theorems));

/** Applies `REWRITE_CONV` to the conclusion of `th`. */
export const REWRITE_RULE = (theorems: readonly Thm[], th: Thm): Thm => CONV_RULE(REWRITE_CONV(theorems), th);

/** Applies `PURE_REWRITE_CONV` to the conclusion of `th`. */
export const PURE_REWRITE_RULE = (theorems: readonly Thm[], th: Thm): Thm => CONV_RULE(PURE_REWRITE_CONV(theorems), th);

/** Applies `ONCE_REWRITE_CONV` to the conclusion of `th`. */
export const ONCE_REWRITE_RULE = (theorems: readonly Thm[], th: Thm): Thm => CONV_RULE(ONCE_REWRITE_CONV(theorems), th);

/** Applies `PURE_ONCE_REWRITE_CONV` to the conclusion of `th`. */
export const PURE_ONCE_REWRITE_RULE = (theorems: readonly Thm[], th: Thm): Thm =>
  CONV_RULE(PURE_ONCE_REWRITE_CONV(theorems), th);

/** `REWRITE_RULE`, with the hypotheses of `th` as further rules. */
export const ASM_REWRITE_RULE = (theorems: readonly Thm[], th: Thm): Thm =>
  REWRITE_RULE([...hyp(th).map(ASSUME), ...checkedArray(theorems, "theorems")], th);
