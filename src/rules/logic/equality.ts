import { checkedArray } from "../../base/control/arguments.js";
import { destAbs, destComb, destEq, isAbs } from "../../base/terms/terms.js";
import {
  ASSUME,
  aconv,
  BETA_CONV,
  type ConstDefinition,
  concl,
  EQ_MP,
  failure,
  INST_TY_TERM,
  instantiate,
  MK_COMB,
  mkAbs,
  type Pairs,
  PROVE_HYP,
  REFL,
  type Term,
  type Thm,
  TRANS,
  type Type,
  varFreeIn,
} from "../../kernel/index.js";

const NONE: Pairs<never> = [];

/**
 * Replaces free variables, in the hypotheses too. Each pair is a variable and its replacement.
 * ```
 *       A |- p
 * ------------------
 *  A[t/x] |- p[t/x]
 * ```
 */
export function INST(pairs: Pairs<Term>, th: Thm): Thm {
  return INST_TY_TERM(NONE, checkedArray(pairs, "pairs"), th);
}

/** A lemma, with `values` for the first of its `variables`. */
export function instanceOf(lemma: Thm, variables: readonly Term[], values: readonly Term[]): Thm {
  const pairs = values.map((value, i) => [variables[i], value] as const);
  return INST(pairs, lemma);
}

/**
 * Replaces type variables, in the hypotheses too. Each pair is a type variable and its replacement.
 * ```
 *        A |- p
 * --------------------
 *  A[ty/a] |- p[ty/a]
 * ```
 */
export function INST_TYPE(pairs: Pairs<Type>, th: Thm): Thm {
  return INST_TY_TERM(checkedArray(pairs, "pairs"), NONE, th);
}

/**
 * ```
 *    A |- x = y
 * ----------------
 *  A |- f x = f y
 * ```
 */
export function AP_TERM(f: Term, th: Thm): Thm {
  destEq(concl(th), "AP_TERM");
  return MK_COMB(REFL(f), th);
}

/**
 * ```
 *    A |- f = g
 * ----------------
 *  A |- f x = g x
 * ```
 */
export function AP_THM(th: Thm, x: Term): Thm {
  destEq(concl(th), "AP_THM");
  return MK_COMB(th, REFL(x));
}

/**
 * ```
 *  A |- a = a'    B |- b = b'
 * ----------------------------
 *  A u B |- op a b = op a' b'
 * ```
 */
export function MK_BINARY(op: Term, left: Thm, right: Thm): Thm {
  return MK_COMB(AP_TERM(op, left), right);
}

/** `|- a = b`, for terms that differ only in the names of bound variables. */
export function ALPHA(a: Term, b: Term): Thm {
  if (!aconv(a, b)) throw failure("ALPHA")`${a} and ${b} are not alpha-equivalent`;
  return TRANS(REFL(a), REFL(b));
}

/** The theorem with the bound names of `t`, which must be its conclusion but for those. */
export const restated = (t: Term, th: Thm): Thm => (concl(th) === t ? th : EQ_MP(REFL(t), th));

/** `|- (\x. t) = (\v. t[v/x])` */
export function ALPHA_CONV(v: Term, abs: Term): Thm {
  const [x, body] = destAbs(abs, "ALPHA_CONV");
  if (varFreeIn(v, abs)) throw failure("ALPHA_CONV")`${v} is free in ${abs}`;
  return ALPHA(abs, mkAbs(v, instantiate(NONE, [[x, v]], body)));
}

/** As `ALPHA_CONV`, for a quantifier too: `|- (!x. t) = (!v. t[v/x])`. */
export function GEN_ALPHA_CONV(v: Term, t: Term): Thm {
  if (isAbs(t)) return ALPHA_CONV(v, t);
  const [binder, abs] = destComb(t, "GEN_ALPHA_CONV");
  return AP_TERM(binder, ALPHA_CONV(v, abs));
}

/**
 * ```
 *  A |- s = (\x. t) u
 * --------------------
 *    A |- s = t[u/x]
 * ```
 */
export function RIGHT_BETA(th: Thm): Thm {
  return TRANS(th, BETA_CONV(destEq(concl(th), "RIGHT_BETA")[1]));
}

/**
 * ```
 *     A |- p
 * --------------
 *  A u {h} |- p
 * ```
 */
export function ADD_ASSUM(h: Term, th: Thm): Thm {
  return EQ_MP(PROVE_HYP(ASSUME(h), REFL(concl(th))), th);
}

/** `|- c a1 ... an = body[a1/x1, ..., an/xn]`, for a constant defined as `\x1 ... xn. body`. */
export function unfold(definition: ConstDefinition, ...args: Term[]): Thm {
  return args.reduce((th, arg) => RIGHT_BETA(AP_THM(th, arg)), definition.theorem);
}
