// Rules that put a binder on both sides of a theorem, or take binders off.

import { destComb, destEq, genvar, lhs, rator } from "../../base/terms/terms.js";
import {
  ABS,
  ASSUME,
  concl,
  mkAbs,
  mkComb,
  mkEq,
  SYM,
  type Term,
  type Thm,
  TRANS,
  typeOf,
} from "../../kernel/index.js";
import { ETA_CONV } from "./classical.js";
import { destForall, destImp, mkExists, mkForall, mkSelect, stripForall } from "./connectives.js";
import { AP_TERM, restated } from "./equality.js";
import { DISCH, MP, UNDISCH } from "./implication.js";
import { CHOOSE, EXISTS, GEN, MK_ABS, SPEC, SPECL } from "./quantifiers.js";

/** `MK_ABS`, with the bound name of the theorem even where that is free in a hypothesis. */
export function abstractBothSides(th: Thm): Thm {
  const [x, equation] = destForall(concl(th), "MK_ABS");
  const [left, right] = destEq(equation, "MK_ABS");
  return restated(mkEq(mkAbs(x, left), mkAbs(x, right)), MK_ABS(th));
}

/**
 * ```
 *  A |- !x. f x = t
 * ------------------  x is not free in f
 *  A |- f = (\x. t)
 * ```
 */
export function HALF_MK_ABS(th: Thm): Thm {
  const abstracted = abstractBothSides(th);
  return TRANS(SYM(ETA_CONV(lhs(concl(abstracted)))), abstracted);
}

type MakeBinder = (v: Term, body: Term) => Term;

/** The constant that `mk` puts in front when it binds `x` in a side of `equation`. */
const binderFor = (mk: MakeBinder, x: Term, equation: Term): Term => rator(mk(x, destEq(equation)[0]));

/**
 * ```
 *         A |- p = q
 * ---------------------------  x is not free in A
 *  A |- (B x. p) = (B x. q)
 * ```
 */
const bindBothSides = (mk: MakeBinder, x: Term, th: Thm): Thm => AP_TERM(binderFor(mk, x, concl(th)), ABS(x, th));

/** `|- (!x. p) = (!x. q)` from `|- p = q`. */
export const FORALL_EQ = (x: Term, th: Thm): Thm => bindBothSides(mkForall, x, th);

/** `|- (?x. p) = (?x. q)` from `|- p = q`. */
export const EXISTS_EQ = (x: Term, th: Thm): Thm => bindBothSides(mkExists, x, th);

/** `|- (@x. p) = (@x. q)` from `|- p = q`. */
export const SELECT_EQ = (x: Term, th: Thm): Thm => bindBothSides(mkSelect, x, th);

/** `|- (?x. p) = (?x. q)` from `|- !x. p = q`. */
export function MK_EXISTS(th: Thm): Thm {
  const [x, equation] = destForall(concl(th), "MK_EXISTS");
  return AP_TERM(binderFor(mkExists, x, equation), abstractBothSides(th));
}

/**
 * ```
 *        A |- p ==> q
 * --------------------------  x is not free in A
 *  A |- (?x. p) ==> (?x. q)
 * ```
 */
export function EXISTS_IMP(x: Term, th: Thm): Thm {
  const [someP, someQ] = destImp(concl(th), "EXISTS_IMP").map((side) => mkExists(x, side));
  const general = GEN(x, th);
  const witnessed = EXISTS(someQ, x, UNDISCH(SPEC(x, ASSUME(concl(general)))));
  return MP(DISCH(concl(general), DISCH(someP, CHOOSE(x, ASSUME(someP), witnessed))), general);
}

/**
 * ```
 *  A |- P ($@ P)    B u {P v} |- q
 * ---------------------------------  v is not free in B
 *       A u B |- q[$@ P/v]
 * ```
 */
export function SELECT_ELIM(chosen: Thm, v: Term, th: Thm): Thm {
  const [predicate, choice] = destComb(concl(chosen), "SELECT_ELIM");
  return MP(SPEC(choice, GEN(v, DISCH(mkComb(predicate, v), th))), chosen);
}

/** Specializes every outer `!` to a new variable. */
export function GSPEC(th: Thm): Thm {
  const [variables] = stripForall(concl(th));
  return SPECL(variables.map(typeOf).map(genvar), th);
}
