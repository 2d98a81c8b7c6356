import { checkedArray } from "../../base/control/arguments.js";
import { destEq, genvar, lhs, listMkAbs, rhs } from "../../base/terms/terms.js";
import {
  aconv,
  BETA_CONV,
  concl,
  failure,
  INST_TY_TERM,
  MK_COMB,
  mkComb,
  REFL,
  SYM,
  type Term,
  type Thm,
  TRANS,
  typeOf,
} from "../../kernel/index.js";
import { AP_THM } from "../logic/equality.js";
import { type Conv, conversion, UNCHANGED } from "./conv.js";
import { CONV_RULE } from "./rules.js";
import { subst } from "./subterms.js";

/** Variables that mark places in a template, each with the equation to use there. */
export type Places = readonly (readonly [variable: Term, equation: Thm])[];

/** `|- template[l1, ..., ln] = template[r1, ..., rn]`, by way of `\v1 ... vn. template` applied to each side. */
function congruence(places: Places, template: Term): Thm {
  const variables = places.map(([v]) => v);
  const abstraction = REFL(listMkAbs(variables, template));
  const reduction = variables.reduce(
    (th, v) => TRANS(AP_THM(th, v), BETA_CONV(mkComb(rhs(concl(th)), v))),
    abstraction,
  );
  const at = (side: (equation: Term) => Term): Thm =>
    INST_TY_TERM(
      [],
      places.map(([v, equation]) => [v, side(concl(equation))]),
      reduction,
    );
  const applied = places.reduce((th, [, equation]) => MK_COMB(th, equation), abstraction);
  return TRANS(TRANS(SYM(at(lhs)), applied), at(rhs));
}

/**
 * ```
 *       A1 |- l1 = r1   ...   An |- ln = rn
 * -----------------------------------------------  t is template[l1, ..., ln]
 *  A1 u ... u An |- t = template[r1, ..., rn]
 * ```
 */
export function SUBST_CONV(places: Places, template: Term): Conv {
  const equation = congruence([...new Map(places.toReversed())], template);
  const source = lhs(concl(equation));
  return conversion((t) =>
    aconv(source, t)
      ? TRANS(REFL(t), equation)
      : () => failure("SUBST_CONV")`the template stands for ${source}, and not for ${t}`,
  );
}

/** Applies `SUBST_CONV` to the conclusion of `th`. */
export const SUBST = (places: Places, template: Term, th: Thm): Thm => CONV_RULE(SUBST_CONV(places, template), th);

/** Replaces the left side of each equation by its right side: wherever it is free, or at the occurrences given. */
export function SUBS_CONV(equations: readonly Thm[], occurrences?: readonly (readonly number[])[]): Conv {
  const lefts = checkedArray(equations, "equations").map((equation) => destEq(concl(equation), "SUBS")[0]);
  const holes = lefts.map((left) => genvar(typeOf(left)));
  const places: Places = holes.map((hole, i) => [hole, equations[i]]);
  return conversion((t) => {
    if (equations.length === 0) return UNCHANGED;
    const template = subst(
      lefts.map((left, i) => [left, holes[i], occurrences?.[i]]),
      t,
    );
    return SUBST_CONV(places, template)(t);
  });
}

/**
 * Substitutes equals for equals, with no matching.
 * ```
 *  A1 |- l1 = r1   ...   An |- ln = rn    A |- p
 * -----------------------------------------------
 *     A u A1 u ... u An |- p[r1/l1, ..., rn/ln]
 * ```
 */
export const SUBS = (equations: readonly Thm[], th: Thm): Thm => CONV_RULE(SUBS_CONV(equations), th);
