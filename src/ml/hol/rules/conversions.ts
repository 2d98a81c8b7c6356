import { isVar, lhs } from "../../../base/terms/terms.js";
import { destFunType, isFunType } from "../../../base/terms/types.js";
import { isEq, nameOf, type Term, typeOf } from "../../../kernel/index.js";
import { ANTE_CONJ_CONV, bool_EQ_CONV, COND_CONV, CONTRAPOS_CONV } from "../../../rules/conv/connectives.js";
import { pointwise, X_FUN_EQ_CONV } from "../../../rules/conv/functions.js";
import { isCond } from "../../../rules/logic/connectives.js";
import { bind, bindLazy } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";
import { convFailingAs } from "../tactics/tokens.js";
import { constantsIn } from "./variables.js";

/** What HOL88 says of a term that is no equation between functions. */
function whyNotFunctions(t: Term): string | undefined {
  if (!isEq(t)) return "not an equation";
  return isFunType(typeOf(lhs(t))) ? undefined : "lhs and rhs not functions";
}

function whyNotPointwise(x: Term, t: Term): string {
  if (!isVar(x)) return " first arg is not a variable";
  const isTypeWrong = (): boolean => destFunType(typeOf(lhs(t)))[0] !== typeOf(x);
  return whyNotFunctions(t) ?? `${nameOf(x)} ${isTypeWrong() ? "has the wrong type" : "is a free variable"}`;
}

export const CONVERSIONS: readonly Binding[] = [
  bind("ANTE_CONJ_CONV", "conv", "Converts p /\\ q ==> r to p ==> q ==> r.", ANTE_CONJ_CONV),
  bind("CONTRAPOS_CONV", "conv", "Converts p ==> q to ~q ==> ~p.", CONTRAPOS_CONV, {
    fails: "CONTRAPOS_CONV: input term not an implication",
  }),
  bind("bool_EQ_CONV", "conv", "Simplifies p = p, T = p and p = T.", bool_EQ_CONV),
  bind(
    "COND_CONV",
    "conv",
    "Simplifies a conditional whose test is T or F, or whose branches are the same.",
    convFailingAs((t) => `COND_CONV: ${isCond(t) ? "can't simplify conditional" : "not a conditional"}`, COND_CONV),
  ),
  bindLazy("FUN_EQ_CONV", "conv", "Converts f = g to !x. f x = g x.", ({ names }) =>
    convFailingAs(
      (t) => `FUN_EQ_CONV: ${whyNotFunctions(t)}`,
      (t) => pointwise(t, constantsIn(names)),
    ),
  ),
  bind("X_FUN_EQ_CONV", "term -> conv", "As FUN_EQ_CONV, with this variable.", (x) =>
    convFailingAs((t) => `X_FUN_EQ_CONV: ${whyNotPointwise(x, t)}`, X_FUN_EQ_CONV(x)),
  ),
];
