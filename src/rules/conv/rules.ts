import { lhs, rhs } from "../../base/terms/terms.js";
import { ASSUME, BETA_CONV, concl, DEDUCT_ANTISYM_RULE, EQ_MP, isEq, mkEq, SYM, type Thm } from "../../kernel/index.js";
import { type Conv, conversion, expected, isMiss, stepOf, UNCHANGED } from "./conv.js";
import { DEPTH_CONV, ONCE_DEPTH_CONV } from "./depth.js";

/**
 * ```
 *  A |- p
 * --------  conv proves p = q
 *  A |- q
 * ```
 */
export function CONV_RULE(conv: Conv, th: Thm): Thm {
  const outcome = stepOf(conv)(concl(th));
  if (isMiss(outcome)) throw outcome();
  return outcome === UNCHANGED ? th : EQ_MP(outcome, th);
}

/** Reduces the beta-redexes in a conclusion, in one pass from the bottom up. */
export const BETA_RULE = (th: Thm): Thm => CONV_RULE(DEPTH_CONV(BETA_CONV), th);

/** `|- (a = b) = (b = a)` */
export const SYM_CONV: Conv = conversion((t) =>
  isEq(t)
    ? DEDUCT_ANTISYM_RULE(SYM(ASSUME(mkEq(rhs(t), lhs(t)))), SYM(ASSUME(t)))
    : expected("SYM_CONV", "an equation", t),
);

/** Turns round each outermost equation in a conclusion, under quantifiers and connectives too. */
export const GSYM = (th: Thm): Thm => CONV_RULE(ONCE_DEPTH_CONV(SYM_CONV), th);
