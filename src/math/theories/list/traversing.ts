// Conversions for the functions that go through a whole list. Some take a conversion for its elements.

import { rhs, stripComb } from "../../../base/terms/terms.js";
import { BETA_CONV, concl, constantOf, SYM, type Term, type Thm } from "../../../kernel/index.js";
import {
  ALL_CONV,
  type Conv,
  LAND_CONV,
  ORELSEC,
  RAND_CONV,
  RATOR_CONV,
  REWR_CONV,
  THENC,
  TRY_CONV,
} from "../../../rules/conv/index.js";
import { AND_CLAUSES, COND_CLAUSES, OR_CLAUSES } from "../../../rules/logic/clauses.js";
import { num_CONV } from "../arithmetic/conversions.js";
import { destNumeral, mkNumeral } from "../arithmetic/numerals.js";
import { IS_EL } from "./elements.js";
import { REVERSE_FOLDL } from "./folds.js";
import {
  ALL_EL,
  APPEND,
  FILTER,
  FLAT,
  FOLDL,
  FOLDR,
  HD,
  LENGTH,
  MAP,
  MAP2,
  SCANL,
  SCANR,
  SNOC,
  SOME_EL,
} from "./functions.js";
import { destList } from "./syntax.js";
import { argumentsOf, clause, type Unrolling, unroll } from "./unrolling.js";

/** Makes a conversion for a list from one for its elements. */
export type OnElements = (conv: Conv) => Conv;

interface Extras {
  /** Which argument is the list, if not the last. */
  readonly position?: number;
  /** Applied straight after the function's equation for `CONS`. */
  readonly before?: Conv;
  readonly after?: Unrolling["after"];
}

/** Evaluates a call of the function `name`, whose `equations` are for `[]` and then for `CONS`. */
function evaluate(t: Term, name: string, arity: number, equations: () => Thm, extras: Extras = {}): Thm {
  const { position = arity - 1, before = ALL_CONV, after } = extras;
  const { length } = destList(argumentsOf(name, arity, t)[position], `${name}_CONV`);
  return unroll(t, length, { base: clause(equations, 0), step: THENC(clause(equations, 1), before), after });
}

/** `|- APPEND [x1; ...; xm] l = CONS x1 (... (CONS xm l))` */
export const APPEND_CONV: Conv = (t) => evaluate(t, "APPEND", 2, APPEND, { position: 0 });

/** `|- SNOC y [x1; ...; xn] = [x1; ...; xn; y]` */
export const SNOC_CONV: Conv = (t) => evaluate(t, "SNOC", 2, SNOC);

/** `|- LENGTH [x1; ...; xn] = n` */
export const LENGTH_CONV: Conv = (t) =>
  evaluate(t, "LENGTH", 1, LENGTH, {
    after: (call) => () => SYM(num_CONV(mkNumeral(destNumeral(rhs(concl(call))) + 1n))),
  });

/** Joins a list of lists. */
export const FLAT_CONV: Conv = (t) => evaluate(t, "FLAT", 1, FLAT, { after: () => APPEND_CONV });

/** Evaluates `MAP f l`, given a conversion for `f x`. */
export const MAP_CONV: OnElements = (conv) => (t) => evaluate(t, "MAP", 2, MAP, { before: LAND_CONV(conv) });

/** Evaluates `MAP2 f l1 l2`, given a conversion for `f x y`. */
export const MAP2_CONV: OnElements = (conv) => (t) => evaluate(t, "MAP2", 3, MAP2, { before: LAND_CONV(conv) });

/** Evaluates `FOLDR f e l`, given a conversion for `f x e`. */
export const FOLDR_CONV: OnElements = (conv) => (t) => evaluate(t, "FOLDR", 3, FOLDR, { after: () => conv });

/** Evaluates `FOLDL f e l`, given a conversion for `f e x`. */
export const FOLDL_CONV: OnElements = (conv) => (t) => evaluate(t, "FOLDL", 3, FOLDL, { before: LAND_CONV(conv) });

/** Evaluates `SCANL f e l`, given a conversion for `f e x`. */
export const SCANL_CONV: OnElements = (conv) => (t) =>
  evaluate(t, "SCANL", 3, SCANL, { before: RAND_CONV(LAND_CONV(conv)) });

/** Evaluates `SCANR f e l`, given a conversion for `f x e`. */
export const SCANR_CONV: OnElements = (conv) => (t) => {
  const headOfCall = (call: Thm): Conv =>
    THENC(
      RAND_CONV(() => call),
      clause(HD),
    );
  return evaluate(t, "SCANR", 3, SCANR, { after: (call) => LAND_CONV(THENC(RAND_CONV(headOfCall(call)), conv)) });
};

/** Rewrites by the first of these conjuncts of a law that applies. */
const settled = (law: () => Thm, ...indexes: number[]): Conv => ORELSEC(...indexes.map((index) => clause(law, index)));

/** Evaluates `FILTER P l`, given a conversion that decides `P x`. */
export const FILTER_CONV: OnElements = (conv) => (t) =>
  evaluate(t, "FILTER", 2, FILTER, { before: THENC(RATOR_CONV(LAND_CONV(conv)), settled(COND_CLAUSES, 0, 1)) });

/** For a function that joins a test of each element by the connective whose laws are `clauses`. */
function joining(name: string, equations: () => Thm, clauses: () => Thm, conv: Conv): Conv {
  const settle = TRY_CONV(settled(clauses, 0, 2));
  return (t) => evaluate(t, name, 2, equations, { before: LAND_CONV(conv), after: () => settle });
}

/** Evaluates `ALL_EL P l`, given a conversion that decides `P x`. */
export const ALL_EL_CONV: OnElements = (conv) => joining("ALL_EL", ALL_EL, AND_CLAUSES, conv);

/** Evaluates `SOME_EL P l`, given a conversion that decides `P x`. */
export const SOME_EL_CONV: OnElements = (conv) => joining("SOME_EL", SOME_EL, OR_CLAUSES, conv);

/** Evaluates `IS_EL x l`, given a conversion that decides `x = y`. */
export const IS_EL_CONV: OnElements = (conv) => joining("IS_EL", IS_EL, OR_CLAUSES, conv);

/** Evaluates a function by the theorem `|- f ... l = FOLDR g e l`, or the like for `FOLDL`. */
export function list_FOLD_CONV(definition: Thm, conv: Conv): Conv {
  const fold: Conv = (t) => (constantOf(stripComb(t)[0])?.name === "FOLDL" ? FOLDL_CONV : FOLDR_CONV)(conv)(t);
  return THENC(REWR_CONV(definition), fold);
}

/** `|- REVERSE [x1; ...; xn] = [xn; ...; x1]` */
export const REVERSE_CONV: Conv = (t) => list_FOLD_CONV(REVERSE_FOLDL(), THENC(RATOR_CONV(BETA_CONV), BETA_CONV))(t);
