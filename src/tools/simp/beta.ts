import { isAbs, stripComb } from "../../base/terms/terms.js";
import { BETA_CONV, leftOf, mkComb, type Term } from "../../kernel/index.js";
import { joinApplication } from "../../rules/conv/congruence.js";
import { type Change, chain, resultOf, UNCHANGED } from "../../rules/conv/conv.js";

/** Gives an abstraction at the head of a term its arguments, `most` of them at most. */
export function reduceHead(t: Term, most = Infinity): Change {
  const [head, args] = stripComb(t);
  let [change, applied]: [Change, Term] = [UNCHANGED, head];
  for (const [i, arg] of args.entries()) {
    applied = mkComb(applied, arg);
    change = joinApplication(applied, change, UNCHANGED);
    const redex = resultOf(change, applied);
    if (i < most && isAbs(leftOf(redex))) change = chain(change, BETA_CONV(redex));
  }
  return change;
}
