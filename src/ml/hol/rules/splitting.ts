// Rules that break a theorem into a list of simpler ones.

import { type Recursion, recurse } from "../../../base/support/recurse.js";
import { concl, type Term, type Thm } from "../../../kernel/index.js";
import { CONV_RULE, ORELSEC } from "../../../rules/conv/index.js";
import { destImp, isConj, isDisj, isExists, isImp } from "../../../rules/logic/connectives.js";
import { CONJ_PAIR, DISCH, UNDISCH } from "../../../rules/logic/propositional.js";
import { SPEC_ALL } from "../../../rules/logic/quantifiers.js";
import { bind } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";
import { ANTE_CONJ_CONV } from "./conversions.js";
import { rewriteBy, tautology } from "./laws.js";
import { LEFT_IMP_EXISTS_CONV } from "./quantifier-moves.js";

function BODY_CONJUNCTS(th: Thm): Thm[] {
  const found: Thm[] = [];
  const pending = [th];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const body = SPEC_ALL(next);
    if (isConj(concl(body))) pending.push(...CONJ_PAIR(body).reverse());
    else found.push(body);
  }
  return found;
}

const splitAntecedent = ORELSEC(
  ANTE_CONJ_CONV,
  rewriteBy(tautology`p \/ q ==> r = (p ==> r) /\ (q ==> r)`),
  LEFT_IMP_EXISTS_CONV,
);

const isCompound = (t: Term): boolean => isConj(t) || isDisj(t) || isExists(t);

/** Implications with no `/\`, `\/` or `?` at the top of an antecedent, and no `/\` or `!` at the end. */
function* implications(th: Thm): Recursion<Thm[]> {
  const found: Thm[][] = [];
  for (const part of BODY_CONJUNCTS(th)) {
    if (!isImp(concl(part))) {
      found.push([part]);
      continue;
    }
    const [antecedent] = destImp(concl(part));
    if (isCompound(antecedent)) found.push(yield implications(CONV_RULE(splitAntecedent, part)));
    else found.push((yield implications(UNDISCH(part))).map((rest) => DISCH(antecedent, rest)));
  }
  return found.flat();
}

export const SPLITTING: readonly Binding[] = [
  bind("BODY_CONJUNCTS", "thm -> thm list", "Splits conjunctions and removes each ! that is met.", BODY_CONJUNCTS),
  bind(
    "IMP_CANON",
    "thm -> thm list",
    "Splits a theorem into chains of implications, taking apart their antecedents too.",
    (th) => recurse(implications(th)),
  ),
];
