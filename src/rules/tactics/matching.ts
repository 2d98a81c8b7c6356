import { attempt } from "../../base/control/attempt.js";
import { match } from "../../base/terms/match.js";
import { ASSUME, concl, failure, INST_TY_TERM, PROVE_HYP, type Term, type Thm, varFreeIn } from "../../kernel/index.js";
import { isForall, mkExists, stripForall } from "../logic/connectives.js";
import { destImpOrNeg } from "../logic/implication.js";
import { fixedIn } from "../logic/matching.js";
import { DISCH, MP, UNDISCH } from "../logic/propositional.js";
import { CHOOSE, GENL, SPEC_ALL, specializeAll } from "../logic/quantifiers.js";
import { GEN_TAC } from "./basic.js";
import { reduce, solved, type ThmTactic } from "./goal.js";
import { REPEAT, THEN } from "./tacticals.js";

/** The instance of `th` in which `part`, a part of its conclusion, becomes `t`. */
function instanceFor(th: Thm, part: Term, t: Term): Thm | undefined {
  const found = match(part, t, fixedIn(th));
  return found && INST_TY_TERM(found.types, found.terms, th);
}

/** Strips the goal's universal quantifiers, and proves it with an instance of a theorem. */
export const MATCH_ACCEPT_TAC: ThmTactic = (th) => {
  const general = SPEC_ALL(th);
  return THEN(REPEAT(GEN_TAC), ({ conclusion }) => {
    const instance = instanceFor(general, concl(general), conclusion);
    if (instance) return solved(instance);
    throw failure("MATCH_ACCEPT_TAC")`${th} does not match ${conclusion}`;
  });
};

/**
 * From `|- !xs. p ==> !ys. q`, proves `|- (?zs. p) ==> q`, where `zs` are those of `xs` that `q` lacks.
 * It is `open` that removes the `ys`.
 */
export function backwardRule(th: Thm, token = "MATCH_MP_TAC", open: (th: Thm) => Thm = SPEC_ALL): Thm {
  const [outer, implication] = specializeAll(th);
  let [premise] = destImpOrNeg(concl(implication), token);
  let result = open(UNDISCH(implication));
  for (const v of outer.filter((v) => !varFreeIn(v, concl(result))).reverse()) {
    premise = mkExists(v, premise);
    result = CHOOSE(v, ASSUME(premise), result);
  }
  return DISCH(premise, result);
}

/**
 * Works backwards through an implication whose consequent matches the goal. Variables that only the
 * antecedent has are left to choose.
 * ```
 *  A ?- !vs. q[s]
 * =================  |- !xs zs. p ==> !ys. q
 *  A ?- ?zs. p[s]
 * ```
 */
export const MATCH_MP_TAC: ThmTactic = (th) => {
  const rule = backwardRule(th);
  const [, pattern] = destImpOrNeg(concl(rule), "MATCH_MP_TAC");
  return (goal) => {
    const [variables, body] = stripForall(goal.conclusion);
    const instance = instanceFor(rule, pattern, body);
    if (!instance) throw failure("MATCH_MP_TAC")`the consequent ${pattern} does not match ${body}`;
    const [premise] = destImpOrNeg(concl(instance), "MATCH_MP_TAC");
    if (!isForall(goal.conclusion)) return reduce(goal, [premise], (proof) => MP(instance, proof));
    const general = attempt(() => GENL(variables, UNDISCH(instance)));
    if (general) return reduce(goal, [premise], (proof) => PROVE_HYP(proof, general));
    throw failure("MATCH_MP_TAC")`a variable that the goal quantifies is free in ${premise}, or in a hypothesis`;
  };
};
