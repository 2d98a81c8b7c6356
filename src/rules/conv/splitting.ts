// Rules that break a theorem into a list of simpler ones.

import { type Recursion, recurse } from "../../base/support/recurse.js";
import { concl, type Term, type Thm } from "../../kernel/index.js";
import { destImp, isConj, isDisj, isExists, isImp } from "../logic/connectives.js";
import { CONJ_PAIR, DISCH, UNDISCH } from "../logic/propositional.js";
import { SPEC_ALL } from "../logic/quantifiers.js";
import { ANTE_CONJ_CONV } from "./connectives.js";
import type { Conv } from "./conv.js";
import { rewriteBy, tautology } from "./laws.js";
import { LEFT_IMP_EXISTS_CONV } from "./quantifier-moves.js";
import { CONV_RULE } from "./rules.js";

/** The conjuncts of a theorem, without each `!` that is met on the way to them. */
export function BODY_CONJUNCTS(th: Thm): Thm[] {
  const found: Thm[] = [];
  const pending = [th];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const body = SPEC_ALL(next);
    if (isConj(concl(body))) pending.push(...CONJ_PAIR(body).reverse());
    else found.push(body);
  }
  return found;
}

const splitCases = rewriteBy("IMP_CANON", "a term p \\/ q ==> r", tautology`p \/ q ==> r = (p ==> r) /\ (q ==> r)`);

/** The conversion that takes apart an implication with this antecedent, if there is one. */
function splitterFor(antecedent: Term): Conv | undefined {
  if (isConj(antecedent)) return ANTE_CONJ_CONV;
  if (isDisj(antecedent)) return splitCases;
  return isExists(antecedent) ? LEFT_IMP_EXISTS_CONV : undefined;
}

function* implications(th: Thm): Recursion<Thm[]> {
  const found: Thm[][] = [];
  for (const part of BODY_CONJUNCTS(th)) {
    if (!isImp(concl(part))) {
      found.push([part]);
      continue;
    }
    const [antecedent] = destImp(concl(part));
    const split = splitterFor(antecedent);
    if (split) found.push(yield implications(CONV_RULE(split, part)));
    else found.push((yield implications(UNDISCH(part))).map((rest) => DISCH(antecedent, rest)));
  }
  return found.flat();
}

/** Implications with no `/\`, `\/` or `?` at the top of an antecedent, and no `/\` or `!` at the end. */
export const IMP_CANON = (th: Thm): Thm[] => recurse(implications(th));
