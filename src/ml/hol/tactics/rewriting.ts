import { failure, type Thm } from "../../../kernel/index.js";
import { allBasicRewrites, basicRulesFor } from "../../../math/theories/pair/basic-rewrites.js";
import {
  CONV_RULE,
  type Conv,
  ONCE_REW_DEPTH_CONV,
  REW_DEPTH_CONV,
  REWR_CONV,
  withRewriteLimit,
} from "../../../rules/conv/index.js";
import { firstInstance, SUBST_MATCH } from "../../../rules/conv/instances.js";
import { rewriteOnce, ruleNet } from "../../../rules/conv/rewrite.js";
import {
  type Filter,
  type Rewrite,
  rewriteWithAssumptions,
  rewriteWithHypotheses,
} from "../../../rules/tactics/filtering.js";
import { CONV_TAC, type Tactic } from "../../../rules/tactics/index.js";
import { bind, bindLazy, keepToken } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";
import { matching } from "../rules/substitution.js";
import { convFailingAs, failingAs } from "./tokens.js";

/** HOL88's `REWR_CONV`. */
export function rewriteWithOne(th: Thm): Conv {
  const conv = failingAs(
    () => "REWR_CONV: bad theorem argument (not an equation)",
    () => REWR_CONV(th),
  );
  return convFailingAs(() => "REWR_CONV: lhs of theorem doesn't match term", conv);
}

const all: Filter = () => true;

/** The seven names of one way to rewrite. `how` ends each description. */
function family(prefix: string, how: string, rewrite: Rewrite): Binding[] {
  const rule = (keep: Filter, theorems: readonly Thm[], th: Thm): Thm =>
    rewriteWithHypotheses(rewrite, keep, theorems, th);
  const tactic = (keep: Filter, theorems: readonly Thm[]): Tactic => rewriteWithAssumptions(rewrite, keep, theorems);
  const about = (what: string): string => `Rewrites ${what}, ${how}.`;
  return [
    bind(`${prefix}REWRITE_CONV`, "thm list -> conv", about("a term"), rewrite, { fails: keepToken }),
    bind(`${prefix}REWRITE_RULE`, "thm list -> (thm -> thm)", about("a theorem"), (theorems) => {
      const conv = rewrite(theorems);
      return (th) => CONV_RULE(conv, th);
    }),
    bind(`${prefix}REWRITE_TAC`, "thm list -> tactic", about("the goal"), (theorems) => CONV_TAC(rewrite(theorems))),
    bind(
      `${prefix}ASM_REWRITE_RULE`,
      "thm list -> thm -> thm",
      about("a theorem with its hypotheses too"),
      (theorems, th) => rule(all, theorems, th),
    ),
    bind(`${prefix}ASM_REWRITE_TAC`, "thm list -> tactic", about("the goal with its assumptions too"), (theorems) =>
      tactic(all, theorems),
    ),
    bind(
      `FILTER_${prefix}ASM_REWRITE_RULE`,
      "(term -> bool) -> thm list -> thm -> thm",
      about("a theorem with chosen hypotheses too"),
      rule,
    ),
    bind(
      `FILTER_${prefix}ASM_REWRITE_TAC`,
      "(term -> bool) -> thm list -> tactic",
      about("the goal with chosen assumptions too"),
      tactic,
    ),
  ];
}

/** A way to rewrite that has its own traversal and its own basic rules. */
function custom(traversal: (conv: Conv) => Conv, basic: readonly Thm[]): Rewrite {
  const net = ruleNet(basic);
  return (theorems) =>
    traversal(
      convFailingAs(
        () => "FIRST_CONV",
        rewriteOnce(theorems, () => net),
      ),
    );
}

export const REWRITING: readonly Binding[] = [
  bind("REWR_CONV", "thm -> conv", "Rewrites a whole term with one equation.", rewriteWithOne, {
    fails: keepToken,
  }),
  bindLazy("basic_rewrites", "thm list", "The laws that rewriting uses unless it is PURE.", allBasicRewrites),

  ...family("", "with the basic rewrites, until no rule applies", (theorems) =>
    REW_DEPTH_CONV(rewriteOnce(theorems, basicRulesFor)),
  ),
  ...family("PURE_", "without the basic rewrites, until no rule applies", (theorems) =>
    REW_DEPTH_CONV(rewriteOnce(theorems)),
  ),
  ...family("ONCE_", "with the basic rewrites, once at each outermost match", (theorems) =>
    ONCE_REW_DEPTH_CONV(rewriteOnce(theorems, basicRulesFor)),
  ),
  ...family("PURE_ONCE_", "without the basic rewrites, once at each outermost match", (theorems) =>
    ONCE_REW_DEPTH_CONV(rewriteOnce(theorems)),
  ),

  bind(
    "GEN_REWRITE_CONV",
    "(conv -> conv) -> thm list -> (thm list -> conv)",
    "Rewrites a term with a traversal and basic rules of your own.",
    custom,
  ),
  bind(
    "GEN_REWRITE_RULE",
    "(conv -> conv) -> thm list -> (thm list -> thm -> thm)",
    "Rewrites a theorem with a traversal and basic rules of your own.",
    (traversal, basic) => {
      const rewrite = custom(traversal, basic);
      return (theorems, th) => CONV_RULE(rewrite(theorems), th);
    },
  ),
  bind(
    "GEN_REWRITE_TAC",
    "(conv -> conv) -> thm list -> (thm list -> tactic)",
    "Rewrites the goal with a traversal and basic rules of your own.",
    (traversal, basic) => {
      const rewrite = custom(traversal, basic);
      return (theorems) => CONV_TAC(rewrite(theorems));
    },
  ),

  bind(
    "with_rewrite_limit",
    "int -> (* -> **) -> * -> **",
    "Applies a function, with this limit on the rewrites in a row that reach no smaller term.",
    (rewrites, fn, argument) => {
      if (rewrites < 0) throw failure("with_rewrite_limit")`expected zero or more, and got ${rewrites}`;
      return withRewriteLimit(rewrites, () => fn(argument));
    },
  ),
  bind(
    "find_match",
    "term -> term -> (term # term) list # (type # type) list",
    "Matches a pattern against the first subterm that it fits.",
    (pattern, t) => matching(pattern, firstInstance(pattern, t)),
  ),
  bind(
    "SUBST_MATCH",
    "thm -> thm -> thm",
    "Substitutes with the first instance of an equation that occurs in a theorem.",
    SUBST_MATCH,
    { fails: keepToken },
  ),
];
