// Forms of induction on lists.

import { concl, mkAbs, type Thm } from "../../../kernel/index.js";
import { LAND_CONV, REWRITE_CONV } from "../../../rules/conv/index.js";
import { destForall, destImp } from "../../../rules/logic/connectives.js";
import { CONJ, CONJUNCT1, MP } from "../../../rules/logic/propositional.js";
import {
  ALL_TAC,
  ASSUME_TAC,
  CONTR_TAC,
  CONV_TAC,
  DISCH_TAC,
  DISCH_THEN,
  GEN_TAC,
  type Goal,
  type Subgoals,
  type Tactic,
  THEN,
  THENL,
} from "../../../rules/tactics/index.js";
import { INDUCT_THEN, inductionFor } from "../../define/structural/induct-then.js";
import { successorRules } from "../num/recursion.js";
import { list_INDUCT } from "./construction.js";
import { LENGTH } from "./functions.js";
import { LENGTH_SNOC, SNOC_INDUCT } from "./snoc.js";

/**
 * ```
 *  A |- p[[]/t]    B |- !t. p ==> (!h. p[CONS h t/t])
 * ----------------------------------------------------
 *                  A u B |- !t. p
 * ```
 */
export function LIST_INDUCT(base: Thm, step: Thm): Thm {
  const [t, implication] = destForall(concl(step), "LIST_INDUCT");
  return MP(inductionFor(list_INDUCT(), mkAbs(t, destImp(implication, "LIST_INDUCT")[0])), CONJ(base, step));
}

/** Induction on two lists together. `lengths` gives the length of what the step of `induction` builds. */
function inStep(induction: () => Thm, lengths: () => Thm, goal: Goal): Subgoals {
  const INDUCT_ONE = INDUCT_THEN(induction(), ASSUME_TAC);
  const compare = REWRITE_CONV([CONJUNCT1(LENGTH()), lengths(), ...successorRules()]);
  const COMPARE_TAC = CONV_TAC(LAND_CONV(compare));
  const UNEQUAL = THEN(COMPARE_TAC, DISCH_THEN(CONTR_TAC));
  return THENL(INDUCT_ONE, [
    THENL(INDUCT_ONE, [DISCH_THEN(() => ALL_TAC), THEN(GEN_TAC, UNEQUAL)]),
    THENL(THEN(GEN_TAC, INDUCT_ONE), [UNEQUAL, THEN(GEN_TAC, COMPARE_TAC, DISCH_TAC)]),
  ])(goal);
}

/** Induction on a list, from its end. */
export const SNOC_INDUCT_TAC: Tactic = (goal) => INDUCT_THEN(SNOC_INDUCT(), ASSUME_TAC)(goal);

/** Induction on two lists of one length, for a goal `!x y. (LENGTH x = LENGTH y) ==> p`. */
export const EQ_LENGTH_INDUCT_TAC: Tactic = (goal) => inStep(list_INDUCT, LENGTH, goal);

/** `EQ_LENGTH_INDUCT_TAC`, from the ends of the lists. */
export const EQ_LENGTH_SNOC_INDUCT_TAC: Tactic = (goal) => inStep(SNOC_INDUCT, LENGTH_SNOC, goal);
