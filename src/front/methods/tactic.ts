import { mkEq } from "../../kernel/index.js";
import type { Conv } from "../../rules/conv/index.js";
import { CONJUNCTS } from "../../rules/logic/propositional.js";
import { ACCEPT_TAC, CONJ_TAC, DISCH_THEN, EQ_TAC, MAP_FIRST, PROVE, REPEAT, THEN } from "../../rules/tactics/index.js";
import { normalForm } from "./normal-form.js";

/** Proves `a ==> b`, where each conjunct of `b` is a conjunct of `a`. */
const byItsConjuncts = DISCH_THEN((antecedent) => THEN(REPEAT(CONJ_TAC), MAP_FIRST(ACCEPT_TAC, CONJUNCTS(antecedent))));

/** Finds the answer without proof, and shows by a tactic that each side implies the other. */
export const normalizeByTactic: Conv = (t) => PROVE(mkEq(t, normalForm(t)), EQ_TAC, byItsConjuncts);
