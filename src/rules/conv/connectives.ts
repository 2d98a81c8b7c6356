// Conversions and rules for implications, conditionals and equations.

import { rhs } from "../../base/terms/terms.js";
import { concl, type Thm, TRANS } from "../../kernel/index.js";
import { COND_CLAUSES } from "../logic/clauses.js";
import { destNeg } from "../logic/connectives.js";
import { CONJUNCT1, CONJUNCT2 } from "../logic/propositional.js";
import { SPEC_ALL } from "../logic/quantifiers.js";
import { RAND_CONV } from "./congruence.js";
import type { Conv } from "./conv.js";
import { rewriteBy, tautology } from "./laws.js";
import { CONV_RULE, SYM_CONV } from "./rules.js";

/** `|- p /\ q ==> r = p ==> q ==> r` */
export const ANTE_CONJ_CONV: Conv = rewriteBy(
  "ANTE_CONJ_CONV",
  "a term p /\\ q ==> r",
  tautology`p /\ q ==> r = p ==> q ==> r`,
);

/** `|- p ==> q = ~q ==> ~p` */
export const CONTRAPOS_CONV: Conv = rewriteBy("CONTRAPOS_CONV", "an implication", tautology`p ==> q = ~q ==> ~p`);

/** Simplifies `p = p`, `T = p` and `p = T`. */
export const bool_EQ_CONV: Conv = rewriteBy(
  "bool_EQ_CONV",
  "a boolean term p = p, T = p or p = T",
  tautology`(p = (p:bool)) = T`,
  tautology`(T = p) = p`,
  tautology`(p = T) = p`,
);

/** Simplifies a conditional whose test is `T` or `F`, or whose branches are the same. */
export const COND_CONV: Conv = rewriteBy(
  "COND_CONV",
  "a conditional whose test is T or F, or whose branches are the same",
  () => CONJUNCT1(SPEC_ALL(COND_CLAUSES())),
  () => CONJUNCT2(SPEC_ALL(COND_CLAUSES())),
  tautology`(p => x | x) = x`,
);

/** `|- ~(t = s)` from `|- ~(s = t)`. */
export function NOT_EQ_SYM(th: Thm): Thm {
  destNeg(concl(th), "NOT_EQ_SYM");
  return CONV_RULE(RAND_CONV(SYM_CONV), th);
}

/** `|- s = u` from `|- s = t`, where `conv` proves `t = u`. */
export const RIGHT_CONV_RULE = (conv: Conv, th: Thm): Thm => TRANS(th, conv(rhs(concl(th))));
