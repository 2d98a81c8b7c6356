// Fixed laws, which are proved when first needed, and the conversions that are their instances.

import { lemma } from "../../base/control/lemma.js";
import { rhs } from "../../base/terms/terms.js";
import {
  ASSUME,
  boolType,
  concl,
  EQ_MP,
  frees,
  instantiate,
  mkEq,
  SYM,
  type Term,
  type Thm,
  typeOf,
} from "../../kernel/index.js";
import { BOOL_CASES_AX } from "../logic/classical.js";
import { F, T } from "../logic/connectives.js";
import { DISJ_CASES, EQT_ELIM } from "../logic/propositional.js";
import { SPEC } from "../logic/quantifiers.js";
import { term } from "../logic/scope.js";
import { FIRST_CONV } from "./combinators.js";
import { type Conv, conversion, expected, isMiss, stepOf } from "./conv.js";
import { REWRITE_CONV } from "./rewrite.js";
import { REWR_CONV } from "./rewrite-rule.js";
import { SUBST } from "./substitution.js";

/** A lemma of the library. */
export type Law = () => Thm;

/** Simplifies, and tries `T` and `F` for a boolean variable that is left, until there is none. */
function proveByCases(statement: Term, simplify: Conv): Thm {
  const simpler = simplify(statement);
  const rest = rhs(concl(simpler));
  const v = frees(rest).find((free) => typeOf(free) === boolType);
  if (!v) return EQT_ELIM(simpler);
  const [ifTrue, ifFalse] = [T, F].map((value) => {
    const instance = proveByCases(instantiate([], [[v, value]], rest), simplify);
    return SUBST([[v, SYM(ASSUME(mkEq(v, value)))]], rest, instance);
  });
  return EQ_MP(SYM(simpler), DISJ_CASES(SPEC(v, BOOL_CASES_AX()), ifTrue, ifFalse));
}

/** A law that rewriting proves, with the `helpers`, once its propositional variables are `T` or `F`. */
export const lawByCases = (statement: TemplateStringsArray, ...helpers: Law[]): Law =>
  lemma(() => proveByCases(term(statement), REWRITE_CONV(helpers.map((helper) => helper()))));

/** A template tag for a propositional law of a few variables. */
export const tautology = (statement: TemplateStringsArray): Law => lawByCases(statement);

/** An equation, from right to left. */
export const reversed = (law: Law): Law => lemma(() => SYM(law()));

/** The conversion `name`, which rewrites a whole term by the first law that fits. `form` describes what fits. */
export function rewriteBy(name: string, form: string, ...laws: Law[]): Conv {
  const step = lemma(() => stepOf(FIRST_CONV(laws.map((law) => REWR_CONV(law())))));
  return conversion((t) => {
    const outcome = step()(t);
    return isMiss(outcome) ? expected(name, form, t) : outcome;
  });
}
