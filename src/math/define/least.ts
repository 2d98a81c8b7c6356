// Forward proofs about the least predicate that holds at a start and is kept by a step. Such a predicate `c` is given
// by `|- c x = (!Q. Q start /\ (!v. Q v ==> Q (step v)) ==> Q x)`, where `x` and `v` may be several.

import { isAbs, rand, rator } from "../../base/terms/terms.js";
import { ASSUME, BETA_CONV, concl, EQ_MP, SYM, type Term, type Thm } from "../../kernel/index.js";
import { destConj, destForall, destImp, stripForall } from "../../rules/logic/connectives.js";
import { AP_THM, RIGHT_BETA } from "../../rules/logic/equality.js";
import { CONJ, CONJUNCT1, CONJUNCT2, DISCH, MP } from "../../rules/logic/propositional.js";
import { GEN, GENL, SPEC, SPECL } from "../../rules/logic/quantifiers.js";
import { leftSide, rightSide } from "./equational.js";

/** `|- (\x y. t) a b = t[a/x, b/y]` */
export const reduced = (t: Term): Thm =>
  isAbs(rator(t)) ? BETA_CONV(t) : RIGHT_BETA(AP_THM(reduced(rator(t)), rand(t)));

/** Proves the left side of a definition, given how to prove `Q x` from the closure of `Q`. */
export function byDefinition(definition: Thm, prove: (closed: Thm, Q: Term) => Thm): Thm {
  const [Q, implication] = destForall(rightSide(definition));
  const [closure] = destImp(implication);
  return EQ_MP(SYM(definition), GEN(Q, DISCH(closure, prove(ASSUME(closure), Q))));
}

/** `|- c start`, from the definition there. */
export const atStart = (definition: Thm): Thm => byDefinition(definition, CONJUNCT1);

/** `c v |- c (step v)`, from the definition at each. */
export const afterStep = (before: Thm, after: Thm, ...v: Term[]): Thm =>
  byDefinition(after, (closed, Q) =>
    MP(SPECL(v, CONJUNCT2(closed)), MP(SPEC(Q, EQ_MP(before, ASSUME(leftSide(before)))), closed)),
  );

/** Proves the step of an induction from its hypothesis, which is about `variables`. */
export type InductiveStep = (hypothesis: Thm, ...variables: Term[]) => Thm;

/** From `|- !Q. ... ==> Q x`, proves the abstraction `property` at `x`. All its applications are reduced. */
export function byLeast(least: Thm, property: Term, base: Thm, step: InductiveStep): Thm {
  const rule = SPEC(property, least);
  const [closure, claim] = destImp(concl(rule));
  const [start, steps] = destConj(closure);
  const [variables, implication] = stripForall(steps);
  const [before, after] = destImp(implication);
  const next = EQ_MP(SYM(reduced(after)), step(EQ_MP(reduced(before), ASSUME(before)), ...variables));
  const closed = CONJ(EQ_MP(SYM(reduced(start)), base), GENL(variables, DISCH(before, next)));
  return EQ_MP(reduced(claim), MP(rule, closed));
}
