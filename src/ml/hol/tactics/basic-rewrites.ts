import { lemma } from "../../../base/control/lemma.js";
import { mergeNets } from "../../../base/terms/net.js";
import { isBinary, isComb, leftOperand } from "../../../base/terms/terms.js";
import { constantOf, leftOf, type Term, type Thm } from "../../../kernel/index.js";
import { FST, PAIR, SND } from "../../../math/theories/pair/theorems.js";
import { basicNet, basicRewrites, type RuleNet, ruleNet } from "../../../rules/conv/rewrite.js";

const pairLaws = (): Thm[] => [PAIR(), FST(), SND()];

/** HOL88 counts the laws of pairs among the basic rewrites. */
export const allBasicRewrites = (): Thm[] => [...basicRewrites(), ...pairLaws()];

const netWithPairs = lemma(() => mergeNets(basicNet(), ruleNet(pairLaws())));

function isProjection(t: Term): boolean {
  const name = isComb(t) ? constantOf(leftOf(t))?.name : undefined;
  return name === "FST" || name === "SND";
}

let pairsMet = false;

/** The basic rules for `t`. The laws of pairs are proved only when a term comes that they may match. */
export function basicRulesFor(t: Term): RuleNet {
  pairsMet ||= isProjection(t) || (isBinary(t) && isProjection(leftOperand(t)));
  return pairsMet ? netWithPairs() : basicNet();
}
