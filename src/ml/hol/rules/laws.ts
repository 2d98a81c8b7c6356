// Rules and conversions that are instances of a fixed law, which is proved when first needed.
import { lemma } from "../../../base/control/lemma.js";
import { concl, EQ_MP, type Term, type Thm } from "../../../kernel/index.js";
import { type Conv, conversion, FIRST_CONV, REWR_CONV, stepOf } from "../../../rules/conv/index.js";
import { ALPHA } from "../../../rules/logic/equality.js";
import { MATCH_MP } from "../../../rules/logic/matching.js";
import { term } from "../../../rules/logic/scope.js";
import { TAUT_PROVE } from "../../../tools/taut/prove.js";

export type Law = () => Thm;

/** A template tag for a propositional law. */
export const tautology = (statement: TemplateStringsArray): Law => lemma(() => TAUT_PROVE(term(statement)));

/** The conversion that rewrites a whole term with the first of the equations that fits. */
export function rewriteBy(...equations: Law[]): Conv {
  const step = lemma(() => stepOf(FIRST_CONV(equations.map((equation) => REWR_CONV(equation())))));
  return conversion((t) => step()(t));
}

/** The rule that takes an instance of an implication's antecedent to that instance of its consequent. */
export const inferBy =
  (implication: Law) =>
  (th: Thm): Thm =>
    MATCH_MP(implication(), th);

/** The theorem with the bound names of `statement`, which must be its conclusion but for those. */
export const restated = (statement: Term, th: Thm): Thm => EQ_MP(ALPHA(concl(th), statement), th);
