// The library calculates with open forms of Peano's axioms, which it proves from the construction of the numbers.
// In a file they follow from the named theorems instead, which saves a third of a small one.
import { lemma } from "../../base/control/lemma.js";
import { aconv, concl, hyp, mkVar, type Thm } from "../../kernel/index.js";
import { INDUCTION, INV_SUC, NOT_SUC, numType } from "../../math/theories/num/peano.js";
import { DISCH_ALL, NOT_ELIM, UNDISCH } from "../../rules/logic/propositional.js";
import { GEN, SPEC, SPEC_VAR, SPECL } from "../../rules/logic/quantifiers.js";

/** Proves the named theorems too, so that a file can refer to them. */
export const shortProofs = lemma((): readonly Thm[] => {
  const [a, b] = ["a", "b"].map((name) => mkVar(name, numType()));
  const [P, induction] = SPEC_VAR(INDUCTION());
  return [
    UNDISCH(NOT_ELIM(SPEC(a, NOT_SUC()))),
    UNDISCH(SPECL([a, b], INV_SUC())),
    GEN(P, DISCH_ALL(SPEC(a, UNDISCH(induction)))),
  ];
});

function sameSequent(first: Thm, second: Thm): boolean {
  if (!aconv(concl(first), concl(second))) return false;
  const [ours, theirs] = [hyp(first), hyp(second)];
  return ours.length === theirs.length && ours.every((h, i) => aconv(h, theirs[i]));
}

/** The same theorem, with a shorter proof if it has one. */
export const shortened = (th: Thm): Thm => shortProofs().find((short) => sameSequent(short, th)) ?? th;
