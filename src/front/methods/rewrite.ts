import { lemma } from "../../base/control/lemma.js";
import { compareTerms } from "../../base/terms/order.js";
import type { Term } from "../../kernel/index.js";
import { type Conv, ORELSEC, onlyIf, REWR_CONV, THENC, TOP_DEPTH_CONV } from "../../rules/conv/index.js";
import { destConj, isConj } from "../../rules/logic/connectives.js";
import { term } from "../../rules/logic/scope.js";
import { TAUT_PROVE } from "../../tools/taut/prove.js";

const law = (statement: Term): Conv => REWR_CONV(TAUT_PROVE(statement));

function startsOutOfOrder(t: Term): boolean {
  if (!isConj(t)) return false;
  const [first, rest] = destConj(t);
  return compareTerms(isConj(rest) ? destConj(rest)[0] : rest, first) < 0;
}

const rewriting = lemma(() => {
  const associateRight = law(term`(p /\ q) /\ r = p /\ q /\ r`);
  const swap = ORELSEC(law(term`p /\ q /\ r = q /\ p /\ r`), law(term`p /\ q = q /\ p`));
  const dropRepeat = ORELSEC(law(term`p /\ p /\ q = p /\ q`), law(term`p /\ p = p`));
  return THENC(
    TOP_DEPTH_CONV(associateRight),
    TOP_DEPTH_CONV(onlyIf(startsOutOfOrder, swap)),
    TOP_DEPTH_CONV(dropRepeat),
  );
});

/** Regroups, bubble-sorts and drops repeats, one rewrite at a time. The plainest method, and the slowest. */
export const normalizeByRewriting: Conv = (t) => rewriting()(t);
