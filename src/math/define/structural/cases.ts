import { isComb, leftOperand, lhs, rand, rator } from "../../../base/terms/terms.js";
import { concl, mkAbs, mkEq, REFL, type Term, type Thm } from "../../../kernel/index.js";
import {
  conjuncts,
  isImp,
  listMkDisj,
  listMkExists,
  stripExists,
  stripForall,
} from "../../../rules/logic/connectives.js";
import { DISCH, DISJ1, DISJ2, LIST_CONJ, MP } from "../../../rules/logic/propositional.js";
import { GENL } from "../../../rules/logic/quantifiers.js";
import { witnessed } from "../choice.js";
import { refusal } from "../definition.js";
import { destInduction, inductionFor } from "./induct-then.js";
import { generatedApart, replacing } from "./names.js";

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
  const renamed = generatedApart([x], variables);
  return listMkExists(renamed, mkEq(x, replacing(variables, renamed, rand(claim))));
}

/** Proves the premise at `position`, whose claim is the disjunction of all the cases. */
function byOwnCase(premise: Term, position: number, all: readonly Term[]): Thm {
  const { parts, hypotheses, others, claim } = destPremise(premise);
  const isItself = (own: Term): Thm => witnessed(own, [...parts, ...others], REFL(lhs(stripExists(own)[1])));
  const some = GENL(others, byDisjunct(claim, position, all.length, isItself));
  return GENL(parts, hypotheses ? DISCH(hypotheses, some) : some);
}

/** Proves a disjunction of `count` terms by proving the one at `position`. */
export function byDisjunct(claim: Term, position: number, count: number, prove: (disjunct: Term) => Thm): Thm {
  const earlier: Term[] = [];
  for (; earlier.length < position; claim = rand(claim)) earlier.push(leftOperand(claim));
  const onward = position < count - 1 ? DISJ1(prove(leftOperand(claim)), rand(claim)) : prove(claim);
  return earlier.reduceRight((th, disjunct) => DISJ2(disjunct, th), onward);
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
