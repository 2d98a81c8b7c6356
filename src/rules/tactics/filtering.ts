// Tactics that leave a chosen part of the goal alone.
import { ASSUME, failure, hyp, type Term, type Thm } from "../../kernel/index.js";
import { CONV_RULE, type Conv, freeIn } from "../conv/index.js";
import { destForall } from "../logic/connectives.js";
import { destImpOrNeg } from "../logic/implication.js";
import { CONJ_TAC, GEN_TAC } from "./basic.js";
import { DISCH_THEN } from "./continuations.js";
import type { Tactic, ThmTactic } from "./goal.js";
import { CONV_TAC } from "./rewriting.js";
import { FIRST } from "./tacticals.js";

/** `GEN_TAC`, unless the quantified variable is `kept`. */
export function FILTER_GEN_TAC(kept: Term): Tactic {
  return (goal) => {
    if (destForall(goal.conclusion, "FILTER_GEN_TAC")[0] !== kept) return GEN_TAC(goal);
    throw failure("FILTER_GEN_TAC")`the quantified variable is ${kept}`;
  };
}

/** `DISCH_THEN`, unless `kept` is free in the antecedent. */
export function FILTER_DISCH_THEN(use: ThmTactic, kept: Term): Tactic {
  return (goal) => {
    const [antecedent] = destImpOrNeg(goal.conclusion, "FILTER_DISCH_THEN");
    if (!freeIn(kept, antecedent)) return DISCH_THEN(use)(goal);
    throw failure("FILTER_DISCH_THEN")`${kept} is free in the antecedent ${antecedent}`;
  };
}

/** `STRIP_GOAL_THEN`, leaving alone what mentions `kept`. */
export const FILTER_STRIP_THEN = (use: ThmTactic, kept: Term): Tactic =>
  FIRST([FILTER_GEN_TAC(kept), FILTER_DISCH_THEN(use, kept), CONJ_TAC]);

/** A way to make a conversion from rewrite rules, such as `REWRITE_CONV`. */
export type Rewrite = (theorems: readonly Thm[]) => Conv;

/** Chooses among assumptions. */
export type Filter = (assumption: Term) => boolean;

const assumed = (terms: readonly Term[], keep: Filter): Thm[] => terms.filter((t) => keep(t)).map(ASSUME);

/** Rewrites a theorem with `theorems`, and with the hypotheses that `keep` accepts. */
export function rewriteWithHypotheses(rewrite: Rewrite, keep: Filter, theorems: readonly Thm[], th: Thm): Thm {
  return CONV_RULE(rewrite([...assumed(hyp(th), keep), ...theorems]), th);
}

/** Rewrites the goal with `theorems`, and with the assumptions that `keep` accepts. */
export function rewriteWithAssumptions(rewrite: Rewrite, keep: Filter, theorems: readonly Thm[]): Tactic {
  return (goal) => CONV_TAC(rewrite([...assumed(goal.assumptions, keep), ...theorems]))(goal);
}
