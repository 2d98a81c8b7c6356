import { isVar } from "../../base/terms/terms.js";
import { ASSUME, boolType, concl, failure, frees, postOrder, type Term, type Thm, typeOf } from "../../kernel/index.js";
import { F, mkNeg, stripForall, T } from "../../rules/logic/connectives.js";
import { INST } from "../../rules/logic/equality.js";
import { DISCH, EQF_INTRO, MP, NOT_INTRO } from "../../rules/logic/propositional.js";
import { SPEC_ALL } from "../../rules/logic/quantifiers.js";
import { type Assignment, NotATautology } from "./counterexample.js";
import { gateOf, operandsOf } from "./gates.js";
import { TAUT_CONV, TAUT_PROVE } from "./prove.js";

/** Whether a term, beneath its outer `!`, is made of boolean variables and connectives alone. */
export function isPropositional(t: Term): boolean {
  const [, body] = stripForall(t);
  return typeOf(t) === boolType && postOrder(body, operandsOf).every((part) => gateOf(part) || isVar(part));
}

/** `|- ~t`, for a propositional term `t` with no free variables, from an assignment that makes its body false. */
export function refute(t: Term, counterexample: Assignment): Thm {
  const values = counterexample.map(([v, value]) => [v, value ? T : F] as const);
  const instance = INST(values, SPEC_ALL(ASSUME(t)));
  return NOT_INTRO(DISCH(t, MP(TAUT_PROVE(mkNeg(concl(instance))), instance)));
}

/** `|- t = T` for a propositional tautology, and `|- t = F` for any other propositional term with no free variables. */
export function PTAUT_CONV(t: Term): Thm {
  if (!isPropositional(t)) throw failure("PTAUT_CONV")`expected a propositional formula, and got ${t}`;
  try {
    return TAUT_CONV(t);
  } catch (error) {
    if (error instanceof NotATautology && frees(t).length === 0) return EQF_INTRO(refute(t, error.counterexample));
    throw error;
  }
}
