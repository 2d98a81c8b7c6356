// Proofs that two terms have the same operands in another order: both have one normal form.

import { lemma } from "../../base/control/lemma.js";
import { leaves } from "../../base/terms/operators.js";
import { TermMap } from "../../base/terms/term-map.js";
import { destEq, isBinary, operatorOf, rhs } from "../../base/terms/terms.js";
import { aconv, concl, failure, SYM, type Term, type Thm, TRANS } from "../../kernel/index.js";
import type { Conv } from "../../rules/conv/index.js";
import { conjuncts, listMkConj } from "../../rules/logic/connectives.js";
import { EQT_INTRO } from "../../rules/logic/propositional.js";
import { FAST_AC_CANON_CONV } from "./ac-sorting.js";
import { CONJ_NORM_CONV } from "./connectives.js";

/** A normalizer works inside operands too, which these conversions must not. */
function checkSameOperands(rule: string, left: readonly Term[], right: readonly Term[]): void {
  for (const [these, those] of [
    [left, right],
    [right, left],
  ]) {
    const present = new TermMap<true>();
    for (const t of those) present.set(t, true);
    const missing = these.find((t) => !present.get(t));
    if (missing) throw failure(rule)`the operand ${missing} is on one side only`;
  }
}

function equate(rule: string, normalize: Conv, left: Term, right: Term): Thm {
  const [first, second] = [normalize(left), normalize(right)];
  if (aconv(rhs(concl(first)), rhs(concl(second)))) return TRANS(first, SYM(second));
  throw failure(rule)`${left} is no rearrangement of ${right}`;
}

/** `|- p = q`, if they have the same set of conjuncts. */
export function CONJUNCTS_CONV(left: Term, right: Term): Thm {
  checkSameOperands("CONJUNCTS_CONV", conjuncts(left), conjuncts(right));
  return equate("CONJUNCTS_CONV", CONJ_NORM_CONV, left, right);
}

/** `CONJUNCTS_CONV`, for the conjunctions of two lists. */
export const CONJ_SET_CONV = (left: readonly Term[], right: readonly Term[]): Thm =>
  CONJUNCTS_CONV(listMkConj(left), listMkConj(right));

/** Moves `front` to the start of the conjunction of `terms`. */
export function FRONT_CONJ_CONV(terms: readonly Term[], front: Term): Thm {
  const at = terms.findIndex((t) => aconv(t, front));
  if (at < 0) throw failure("FRONT_CONJ_CONV")`${front} is not in the list`;
  return CONJ_SET_CONV(terms, [front, ...terms.toSpliced(at, 1)]);
}

/** `|- (s = t) = T`, if the two laws take `s` to `t`. */
export function AC_CONV(assoc: Thm, comm: Thm): Conv {
  const normalize = lemma(() => FAST_AC_CANON_CONV(assoc, comm));
  return (equation) => {
    const [left, right] = destEq(equation, "AC_CONV");
    const isNode = (t: Term): boolean => isBinary(t) && isBinary(left) && aconv(operatorOf(t), operatorOf(left));
    checkSameOperands("AC_CONV", leaves(left, isNode), leaves(right, isNode));
    return EQT_INTRO(equate("AC_CONV", normalize(), left, right));
  };
}
