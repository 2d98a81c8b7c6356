// Conversions for applications of abstractions, and for equations between functions.

import { attempt } from "../../base/control/attempt.js";
import { destEq, stripComb } from "../../base/terms/terms.js";
import { destFunType, destType, isFunType } from "../../base/terms/types.js";
import { checkNewVariable, freshFor, type IsReserved } from "../../base/terms/variables.js";
import {
  ASSUME,
  concl,
  DEDUCT_ANTISYM_RULE,
  failure,
  isVarType,
  mkVar,
  REFL,
  type Term,
  type Thm,
  type Type,
  typeOf,
} from "../../kernel/index.js";
import { EXT } from "../logic/classical.js";
import { AP_THM, RIGHT_BETA } from "../logic/equality.js";
import { GEN } from "../logic/quantifiers.js";
import type { Conv } from "./conv.js";

/** `|- (\x1 ... xn. t) u1 ... un = t[u1/x1, ..., un/xn]`, and `|- t = t` for any other term. */
export function LIST_BETA_CONV(t: Term): Thm {
  const [head, args] = stripComb(t);
  return attempt(() => args.reduce((th, arg) => RIGHT_BETA(AP_THM(th, arg)), REFL(head))) ?? REFL(t);
}

function domainOf(equation: Term, rule: string): Type {
  const type = typeOf(destEq(equation, rule)[0]);
  if (isFunType(type)) return destFunType(type)[0];
  throw failure(rule)`expected an equation between functions, and got ${equation}`;
}

/** `|- (f = g) = (!x. f x = g x)`, with the variable given. */
export function X_FUN_EQ_CONV(x: Term): Conv {
  return (equation) => {
    checkNewVariable(x, domainOf(equation, "X_FUN_EQ_CONV"), equation, "X_FUN_EQ_CONV");
    const everywhere = GEN(x, AP_THM(ASSUME(equation), x));
    return DEDUCT_ANTISYM_RULE(EXT(ASSUME(concl(everywhere))), everywhere);
  };
}

/** `X_FUN_EQ_CONV`, with a variable that is named by the first letter of its type. */
export function pointwise(equation: Term, isReserved?: IsReserved): Thm {
  const domain = domainOf(equation, "FUN_EQ_CONV");
  const x = mkVar(isVarType(domain) ? "x" : destType(domain)[0].name[0], domain);
  return X_FUN_EQ_CONV(freshFor([equation], x, isReserved))(equation);
}
