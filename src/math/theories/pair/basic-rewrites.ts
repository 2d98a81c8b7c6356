import { lemma } from "../../../base/control/lemma.js";
import { mergeNets } from "../../../base/terms/net.js";
import { isBinary, isComb, leftOperand } from "../../../base/terms/terms.js";
import { constantOf, leftOf, type Term, type Thm } from "../../../kernel/index.js";
import { basicNet, basicRewrites, type RuleNet, ruleNet } from "../../../rules/conv/rewrite.js";
import { FST, PAIR, SND } from "./theorems.js";

const pairLaws = (): Thm[] => [PAIR(), FST(), SND()];

/** The basic rewrites with the laws of pairs, which HOL88 counts among them. */
export const allBasicRewrites = (): Thm[] => [...basicRewrites(), ...pairLaws()];

const netWithPairs = lemma(() => mergeNets(basicNet(), ruleNet(pairLaws())));

function isProjection(t: Term): boolean {
  const name = isComb(t) ? constantOf(leftOf(t))?.name : undefined;
  return name === "FST" || name === "SND";
}

/** Those of `allBasicRewrites` that may match `t`, so that the laws of pairs are proved only for a term about pairs. */
export function basicRulesFor(t: Term): RuleNet {
  return isProjection(t) || (isBinary(t) && isProjection(leftOperand(t))) ? netWithPairs() : basicNet();
}
