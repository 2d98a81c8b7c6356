// A rule can bind `x:*` in one place and `x:**` in another. If the two types become one, HOL88 primes the
// variable that changed, and proofs go on to mention it by that name.

import { isAbs, isComb, variant } from "../../base/terms/terms.js";
import {
  concl,
  EQ_MP,
  instantiate,
  leftOf,
  mkAbs,
  mkComb,
  nameOf,
  type Pairs,
  partsOf,
  postOrder,
  REFL,
  type Term,
  type Thm,
  type Type,
} from "../../kernel/index.js";

/** The bound variables of a term that have the name of another. */
export function namesakesIn(t: Term): Term[] {
  const bound = [...new Set(postOrder(t, partsOf).filter(isAbs).map(leftOf))];
  const counts = new Map<string, number>();
  for (const name of bound.map(nameOf)) counts.set(name, (counts.get(name) ?? 0) + 1);
  return bound.filter((v) => counts.get(nameOf(v)) !== 1);
}

/** `th`, with a prime on each of its `namesakes` that `types` would turn into another. */
export function keepApart(namesakes: readonly Term[], types: Pairs<Type>, th: Thm): Thm {
  const merging = namesakes.filter((v) => {
    const retyped = instantiate(types, [], v);
    return retyped !== v && namesakes.includes(retyped);
  });
  return merging.length === 0 ? th : EQ_MP(REFL(primeBinders(merging, concl(th))), th);
}

function primeBinders(variables: readonly Term[], t: Term): Term {
  const images = new Map<Term, Term>();
  for (const part of postOrder(t, partsOf)) {
    const [left, right] = partsOf(part).map((inner) => images.get(inner) ?? inner);
    if (isComb(part)) images.set(part, mkComb(left, right));
    else if (isAbs(part)) {
      const v = variables.includes(left) ? variant([left, right], left) : left;
      images.set(part, mkAbs(v, instantiate([], [[left, v]], right)));
    }
  }
  return images.get(t) ?? t;
}
