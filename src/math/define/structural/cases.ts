import { isComb, leftOperand, lhs, rand, rator, rhs } from "../../../base/terms/terms.js";
import { concl, mkAbs, mkEq, REFL, type Term, type Thm } from "../../../kernel/index.js";
import {
  conjuncts,
  disjuncts,
  isImp,
  listMkDisj,
  listMkExists,
  stripForall,
} from "../../../rules/logic/connectives.js";
import { DISCH, DISJ1, DISJ2, LIST_CONJ, MP } from "../../../rules/logic/propositional.js";
import { EXISTS, GENL } from "../../../rules/logic/quantifiers.js";
import { refusal } from "../definition.js";
import { destInduction, inductionFor } from "./induct-then.js";
import { namedApart, replacing } from "./names.js";
import { applied } from "./recursion-theorem.js";

// That every value is made by a constructor, by induction.

const RULE = "proveCasesThm";
const TOKEN = "prove_cases_thm: invalid input theorem";

/** The parts of `!parts. hypotheses ==> (!others. claim)`, or of `!parts. claim`. */
function destPremise(premise: Term): { parts: Term[]; hypotheses?: Term; others: Term[]; claim: Term } {
  const [parts, body] = stripForall(premise);
  if (!isImp(body)) return { parts, others: [], claim: body };
  const [others, claim] = stripForall(rand(body));
  return { parts, hypotheses: leftOperand(body), others, claim };
}

/** `?variables. x = pattern`, for a premise that concludes `P pattern`. */
function caseOf(P: Term, x: Term, premise: Term): Term {
  const { parts, others, claim } = destPremise(premise);
  if (!isComb(claim) || rator(claim) !== P)
    throw refusal(RULE, TOKEN)`${premise} is not a case of structural induction`;
  const variables = [...parts, ...others];
  const renamed = namedApart([x], variables);
  return listMkExists(renamed, mkEq(x, replacing(variables, renamed, rand(claim))));
}

/** `|- ?v1 ... vn. t = pattern`, where `t` is the pattern with `values` for its variables. */
function matching(claim: Term, values: readonly Term[]): Thm {
  if (values.length === 0) return REFL(lhs(claim));
  const instance = rhs(concl(applied(rand(claim), [values[0]])));
  return EXISTS(claim, values[0], matching(instance, values.slice(1)));
}

/** Proves the premise at `position`, whose claim is the disjunction of all the cases. */
function byOwnCase(premise: Term, position: number): Thm {
  const { parts, hypotheses, others, claim } = destPremise(premise);
  const cases = disjuncts(claim);
  const own = matching(cases[position], [...parts, ...others]);
  const later = cases.slice(position + 1);
  const onward = later.length > 0 ? DISJ1(own, listMkDisj(later)) : own;
  const some = GENL(
    others,
    cases.slice(0, position).reduceRight((th, earlier) => DISJ2(earlier, th), onward),
  );
  return GENL(parts, hypotheses ? DISCH(hypotheses, some) : some);
}

/**
 * Every value is made by a constructor. `induction` is a theorem from `proveInductionThm`.
 * ```
 *  |- !l. (l = []) \/ (?t h. l = CONS h t)
 * ```
 */
export function proveCasesThm(induction: Thm): Thm {
  const { P, x, premises } = destInduction(induction, RULE, TOKEN);
  const cases = listMkDisj(premises.map((premise) => caseOf(P, x, premise)));
  const instance = inductionFor(induction, mkAbs(x, cases));
  return MP(instance, LIST_CONJ(conjuncts(leftOperand(concl(instance))).map(byOwnCase)));
}
