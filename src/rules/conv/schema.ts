// A schema is a law about the type `*` whose binders bind `x` or `y`. In it `P x` stands for a formula in
// which the bound variable may occur, and a plain `p` for one in which it may not.

import { isAbs, isComb, isConst, isVar } from "../../base/terms/terms.js";
import {
  ABS,
  BETA_CONV,
  concl,
  constantOf,
  EQ_MP,
  INST_TY_TERM,
  instantiate,
  leftOf,
  MK_COMB,
  mkAbs,
  type Pairs,
  REFL,
  rightOf,
  type Term,
  type Thm,
  type Type,
  typeOf,
  varFreeIn,
} from "../../kernel/index.js";
import { alpha, x } from "../logic/connectives.js";

/** What each variable of a schema stands for, the bound ones too. */
export type Images = Map<Term, Term>;

/** The images that take `pattern` to `t`. Where it binds `x` twice, `t` must bind one variable twice. */
export function matchSchema(pattern: Term, t: Term): Images | undefined {
  const images: Images = new Map();
  const take = (v: Term, image: Term): boolean => {
    if (!images.has(v)) images.set(v, image);
    return images.get(v) === image;
  };
  const fits = (part: Term, u: Term, bound?: Term): boolean => {
    if (isConst(part)) return constantOf(part) === constantOf(u);
    if (isVar(part)) return !(bound && varFreeIn(bound, u)) && take(part, u);
    if (isAbs(part)) return isAbs(u) && take(leftOf(part), leftOf(u)) && fits(rightOf(part), rightOf(u), leftOf(u));
    if (bound && isVar(leftOf(part))) return take(leftOf(part), mkAbs(bound, u));
    return isComb(u) && fits(leftOf(part), leftOf(u), bound) && fits(rightOf(part), rightOf(u), bound);
  };
  return fits(pattern, t) ? images : undefined;
}

/** The instance of a schema, with each `P x` reduced. The image of a bound variable is free in no other. */
export function schemaInstance(schema: Thm, images: Images): Thm {
  const types: Pairs<Type> = [[alpha, typeOf(images.get(x) ?? x)]];
  const terms: Pairs<Term> = [...images].map(([v, image]) => [instantiate(types, [], v), image]);
  const imageOf = (part: Term): Term => instantiate(types, terms, part);
  const reduce = (part: Term): Thm => {
    if (isAbs(part)) return ABS(imageOf(leftOf(part)), reduce(rightOf(part)));
    if (!isComb(part)) return REFL(imageOf(part));
    return isVar(leftOf(part)) ? BETA_CONV(imageOf(part)) : MK_COMB(reduce(leftOf(part)), reduce(rightOf(part)));
  };
  return EQ_MP(reduce(concl(schema)), INST_TY_TERM(types, terms, schema));
}
