import { lemma } from "../../../base/control/lemma.js";
import { isAbs, isComb, rhs } from "../../../base/terms/terms.js";
import { concl, leftOf, rightOf, type Term, type Thm, TRANS } from "../../../kernel/index.js";
import { REWR_CONV } from "../../../rules/conv/index.js";
import { AP_THM } from "../../../rules/logic/equality.js";
import { LET_DEF } from "../../theories/logic/connectives.js";
import { GEN_BETA_CONV } from "../../theories/pair/conversions.js";
import { isLet, isPabs } from "../../theories/pair/syntax.js";

const unfoldLet = lemma(() => REWR_CONV(LET_DEF()));

function reduceOnce(t: Term): Thm | undefined {
  const later: Term[] = [];
  for (; isComb(t); t = leftOf(t)) {
    const f = leftOf(t);
    const step = isLet(t)
      ? AP_THM(AP_THM(unfoldLet()(leftOf(f)), rightOf(f)), rightOf(t))
      : (isAbs(f) || isPabs(f)) && GEN_BETA_CONV(t);
    if (step) return later.reduceRight((th, operand) => AP_THM(th, operand), step);
    later.push(rightOf(t));
  }
  return undefined;
}

/** `|- t = u`, where no `let` or applied abstraction is left at the head of `u`. Nothing, if `t` has none there. */
export function reduceHead(t: Term): Thm | undefined {
  let th = reduceOnce(t);
  while (th) {
    const next = reduceOnce(rhs(concl(th)));
    if (!next) break;
    th = TRANS(th, next);
  }
  return th;
}
