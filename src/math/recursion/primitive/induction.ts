import { genvar, isVar, listMkAbs, rand } from "../../../base/terms/terms.js";
import { ASSUME, boolType, concl, mkAbs, mkComb, type Term, type Thm } from "../../../kernel/index.js";
import { listMkConj, mkDisj, T } from "../../../rules/logic/connectives.js";
import { AP_THM, RIGHT_BETA } from "../../../rules/logic/equality.js";
import { CONJ, CONJUNCTS, DISCH, EQT_ELIM, MP } from "../../../rules/logic/propositional.js";
import { GEN, SPECL } from "../../../rules/logic/quantifiers.js";
import { BETA_TAC, PURE_REWRITE_TAC, REWRITE_TAC, TAC_PROOF, type Tactic } from "../../../rules/tactics/index.js";
import { fromParts, mkPremises, structuralInduction, usePremise } from "../../define/structural/induction-theorem.js";
import {
  atTypes,
  type Clause,
  destRecursionTheorem,
  domainOf,
  withHandlers,
} from "../../define/structural/recursion-theorem.js";
import { UNIQUENESS } from "../../define/structural/uniqueness.js";
import { OR_IMP_THM } from "../../theories/logic/propositions.js";

// Structural induction, from a recursion theorem. Given the premises of induction for `P`, both `P` and
// `\x. T` solve the equations `fn(C parts) = fn part1 /\ ... /\ fn partN \/ P(C parts)`, so they are equal.

/** The handler that gives those equations. */
function eitherWay(P: Term, { inputs, pattern }: Clause): Term {
  const variables = inputs.map((input) => (isVar(input) ? input : genvar(boolType)));
  const results = variables.filter((_, i) => !isVar(inputs[i]));
  return listMkAbs(variables, mkDisj(results.length > 0 ? listMkConj(results) : T, mkComb(P, pattern)));
}

/**
 * Structural induction, from the recursion theorem of a type.
 * ```
 *  |- !P. P[] /\ (!t. P t ==> (!h. P(CONS h t))) ==> (!l. P l)
 * ```
 */
export function proveInductionThm(axiom: Thm): Thm {
  const general = destRecursionTheorem(axiom, "proveInductionThm", "prove_induction_thm");
  const boolean = atTypes(general, domainOf(general.fn), boolType) ?? general;
  const induction = structuralInduction(boolean.clauses);
  const { P, x, premises } = induction;
  const assumed = mkPremises(induction);
  const steps = CONJUNCTS(ASSUME(assumed)).map((th, i) => fromParts(P, premises[i], usePremise(P, premises[i], th)));

  const unique = withHandlers(boolean, (clause) => eitherWay(P, clause));
  const solves = (candidate: Term, ...tactics: Tactic[]): Thm =>
    TAC_PROOF(
      { assumptions: [assumed], conclusion: mkComb(rand(concl(unique)), candidate) },
      BETA_TAC,
      ...tactics,
      REWRITE_TAC(),
    );
  const always = mkAbs(x, T);
  const both = CONJ(solves(P, PURE_REWRITE_TAC([OR_IMP_THM()]), PURE_REWRITE_TAC(steps)), solves(always));
  const same = MP(SPECL([P, always], UNIQUENESS(unique)), both);
  return GEN(P, DISCH(assumed, GEN(x, EQT_ELIM(RIGHT_BETA(AP_THM(same, x))))));
}
