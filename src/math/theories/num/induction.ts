import { attempt } from "../../../base/control/attempt.js";
import { lemma } from "../../../base/control/lemma.js";
import { concl, failure, mkAbs, mkVar, type Thm, typeOf } from "../../../kernel/index.js";
import { destForall, destImp } from "../../../rules/logic/connectives.js";
import { CONJ, MP } from "../../../rules/logic/propositional.js";
import {
  ALL_TAC,
  ASM_REWRITE_TAC,
  ASSUME_TAC,
  EVERY,
  GEN_TAC,
  MAP_EVERY,
  POP_ASSUM,
  POP_ASSUM_LIST,
  REPEAT,
  REWRITE_TAC,
  SPEC_TAC,
  type Tactic,
  THEN,
  THENL,
} from "../../../rules/tactics/index.js";
import { INDUCT_THEN, inductionFor } from "../../define/structural/induct-then.js";
import { INDUCTION, numType } from "./peano.js";

/**
 * ```
 *  A |- p[0/n]    B |- !n. p ==> p[SUC n/n]
 * ------------------------------------------
 *              A u B |- !n. p
 * ```
 */
export function INDUCT(base: Thm, step: Thm): Thm {
  const result = attempt(() => {
    const [n, implication] = destForall(concl(step));
    return MP(inductionFor(INDUCTION(), mkAbs(n, destImp(implication)[0])), CONJ(base, step));
  });
  if (result) return result;
  throw failure("INDUCT")`expected |- p[0/n] and |- !n. p ==> p[SUC n/n], and got ${base} and ${step}`;
}

/**
 * ```
 *              A ?- !n. p
 * ======================================
 *  A ?- p[0/n]    A, p ?- p[SUC n/n]
 * ```
 * `n` gains primes if it is free in the goal.
 */
export const INDUCT_TAC: Tactic = (goal) => {
  const [bound] = destForall(goal.conclusion, "INDUCT_TAC");
  if (typeOf(bound) !== numType()) {
    throw failure("INDUCT_TAC")`expected a number, and ${bound} has the type ${typeOf(bound)}`;
  }
  return INDUCT_THEN(INDUCTION(), ASSUME_TAC)(goal);
};

/** Splits a goal about all numbers into one about zero and one about a successor. */
const CASES_TAC = (): Tactic => THENL(INDUCT_TAC, [ALL_TAC, POP_ASSUM(() => ALL_TAC)]);

/** Induction on the first of the named variables, and cases on the others. The rest stay fixed. */
export function INDUCT_ON(...names: string[]): Tactic {
  const variables = names.map((name) => mkVar(name, numType()));
  return THEN(
    REPEAT(GEN_TAC),
    MAP_EVERY((v) => SPEC_TAC(v, v), variables.toReversed()),
    EVERY(variables.map((_, i) => (i === 0 ? INDUCT_TAC : CASES_TAC()))),
  );
}

/**
 * Makes a tactic that counts the named variables down together. The `rules` should settle a goal once a
 * variable is zero, and turn the goal about their successors into the induction hypothesis.
 */
export function countingDown(rules: () => Thm[]): (...names: string[]) => Tactic {
  const simplifier = lemma(() => REWRITE_TAC(rules()));
  return (...names) =>
    THEN(
      simplifier(),
      INDUCT_ON(...names),
      simplifier(),
      ASM_REWRITE_TAC(),
      POP_ASSUM_LIST(() => ALL_TAC),
    );
}
