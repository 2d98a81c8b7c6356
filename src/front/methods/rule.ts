import { foldOperands } from "../../base/terms/operators.js";
import { TermMap } from "../../base/terms/term-map.js";
import { ASSUME, concl, type Term, type Thm } from "../../kernel/index.js";
import type { Conv } from "../../rules/conv/index.js";
import { isConj } from "../../rules/logic/connectives.js";
import { CONJ, CONJUNCTS, DISCH, IMP_ANTISYM_RULE } from "../../rules/logic/propositional.js";
import { normalForm } from "./normal-form.js";

/** `|- a ==> b`, where each conjunct of `b` is a conjunct of `a`. */
function implication(a: Term, b: Term): Thm {
  const facts = new TermMap<Thm>();
  for (const th of CONJUNCTS(ASSUME(a))) facts.set(concl(th), th);
  return DISCH(
    a,
    foldOperands(b, isConj, (conjunct) => facts.get(conjunct) as Thm, CONJ),
  );
}

/** The tactic's proof, made forwards by rules, with no goals to keep. */
export const normalizeByRules: Conv = (t) => {
  const normal = normalForm(t);
  return IMP_ANTISYM_RULE(implication(t, normal), implication(normal, t));
};
