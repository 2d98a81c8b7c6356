import { lemma } from "../../../base/control/lemma.js";
import { destAbs, genvar, leftOperand, rand } from "../../../base/terms/terms.js";
import {
  ASSUME,
  BETA_CONV,
  concl,
  EQ_MP,
  mkAbs,
  mkComb,
  mkEq,
  PROVE_HYP,
  SYM,
  type Thm,
  typeArgs,
  typeOf,
} from "../../../kernel/index.js";
import { CONV_RULE } from "../../../rules/conv/index.js";
import { EXT } from "../../../rules/logic/classical.js";
import { conjuncts, mkConj, P, uniqueExistential } from "../../../rules/logic/connectives.js";
import { unfold } from "../../../rules/logic/equality.js";
import { CONJ, CONJ_PAIR, CONJUNCT2, CONJUNCTS, DISCH, LIST_CONJ, MP } from "../../../rules/logic/propositional.js";
import { GENL, withPredicate } from "../../../rules/logic/quantifiers.js";
import { ASM_REWRITE_TAC, PURE_ONCE_REWRITE_TAC, REPEAT, STRIP_TAC, TAC_PROOF } from "../../../rules/tactics/index.js";
import { inductionFor } from "./induct-then.js";

const unfoldUnique = lemma(() => unfold(uniqueExistential, P));

/** `A |- !x y. P x /\ P y ==> (x = y)`, from `A |- $?! P`. */
export const UNIQUENESS = (th: Thm): Thm => CONJUNCT2(EQ_MP(withPredicate(rand(concl(th)), unfoldUnique()), th));

/**
 * Recursion equations, one for each constructor in the order of `induction`, have at most one solution.
 * ```
 *  A |- ?fn. equations
 * ----------------------
 *  A |- ?!fn. equations
 * ```
 */
export function withUniqueness(induction: Thm, existence: Thm): Thm {
  const solves = rand(concl(existence));
  const type = typeOf(destAbs(solves)[0]);
  const [f, g, x] = [genvar(type), genvar(type), genvar(typeArgs(type)[0])];
  const both = mkConj(mkComb(solves, f), mkComb(solves, g));
  const [ofF, ofG] = CONJ_PAIR(ASSUME(both)).map((th) => CONJUNCTS(CONV_RULE(BETA_CONV, th)));
  const rule = inductionFor(induction, mkAbs(x, mkEq(mkComb(f, x), mkComb(g, x))));
  const steps = conjuncts(leftOperand(concl(rule))).map((conclusion, i) => {
    // Only its own equations are assumed, so that a step costs the same however many there are.
    const assumptions = [ofF[i], ofG[i]].map(concl);
    const tactics = [REPEAT(STRIP_TAC), PURE_ONCE_REWRITE_TAC(assumptions.map(ASSUME)), ASM_REWRITE_TAC()];
    return PROVE_HYP(ofF[i], PROVE_HYP(ofG[i], TAC_PROOF({ assumptions, conclusion }, ...tactics)));
  });
  const atMostOne = GENL([f, g], DISCH(both, EXT(MP(rule, LIST_CONJ(steps)))));
  return EQ_MP(SYM(withPredicate(solves, unfoldUnique())), CONJ(existence, atMostOne));
}
