import { failure } from "./failure.js";
import { KEY } from "./guard.js";
import { aconv } from "./order.js";
import { EMPTY, imageSet, type TermSet, union, without } from "./sets.js";
import { instantiate, type Pairs, Substitution } from "./substitution.js";
import { COMB, isEq, kindOf, LAMBDA, leftOf, mkAbs, mkComb, mkEq, rightOf, type Term, typeOf } from "./term.js";
import { axiomSet, axiomsOfBoth, concl, derive, hypSet, NO_AXIOMS, recording, Thm } from "./theorem.js";
import { boolType, type Type } from "./type.js";
import { varFreeIn } from "./variables.js";

function equation(th: Thm, rule: string): Term {
  if (isEq(concl(th))) return concl(th);
  throw failure(rule)`expected an equation, and got ${th}`;
}

function proposition(t: Term, rule: string): Term {
  if (typeOf(t) === boolType) return t;
  throw failure(rule)`expected a boolean term, and got ${t}, of type ${typeOf(t)}`;
}

const lhs = (eq: Term): Term => rightOf(leftOf(eq));
const rhs = (eq: Term): Term => rightOf(eq);
const hypsOfBoth = (a: Thm, b: Thm): TermSet => union(hypSet(a), hypSet(b));

/** `|- t = t` */
export function REFL(t: Term): Thm {
  return derive(EMPTY, mkEq(t, t), NO_AXIOMS, recording && ["refl", t]);
}

/** `p |- p` */
export function ASSUME(p: Term): Thm {
  return derive([proposition(p, "ASSUME")], p, NO_AXIOMS, recording && ["assume", p]);
}

/** `|- (\x. t) u = t[u/x]` */
export function BETA_CONV(redex: Term): Thm {
  if (kindOf(redex) !== COMB || kindOf(leftOf(redex)) !== LAMBDA) {
    throw failure("BETA_CONV")`expected an abstraction applied to an argument, and got ${redex}`;
  }
  const abs = leftOf(redex);
  const reduct = instantiate([], [[leftOf(abs), rightOf(redex)]], rightOf(abs));
  return derive(EMPTY, mkEq(redex, reduct), NO_AXIOMS, recording && ["betaConv", redex]);
}

/**
 * ```
 *  A |- s = t
 * ------------
 *  A |- t = s
 * ```
 */
export function SYM(th: Thm): Thm {
  const eq = equation(th, "SYM");
  return derive(hypSet(th), mkEq(rhs(eq), lhs(eq)), axiomSet(th), recording && ["sym", th]);
}

/**
 * ```
 *  A |- s = t    B |- t = u
 * --------------------------
 *       A u B |- s = u
 * ```
 */
export function TRANS(a: Thm, b: Thm): Thm {
  const st = equation(a, "TRANS");
  const tu = equation(b, "TRANS");
  if (!aconv(rhs(st), lhs(tu))) throw failure("TRANS")`the middle terms differ: ${rhs(st)} and ${lhs(tu)}`;
  return derive(hypsOfBoth(a, b), mkComb(leftOf(st), rhs(tu)), axiomsOfBoth(a, b), recording && ["trans", a, b]);
}

/**
 * ```
 *  A |- f = g    B |- x = y
 * --------------------------
 *     A u B |- f x = g y
 * ```
 */
export function MK_COMB(a: Thm, b: Thm): Thm {
  const fg = equation(a, "MK_COMB");
  const xy = equation(b, "MK_COMB");
  const eq = mkEq(mkComb(lhs(fg), lhs(xy)), mkComb(rhs(fg), rhs(xy)));
  return derive(hypsOfBoth(a, b), eq, axiomsOfBoth(a, b), recording && ["appThm", a, b]);
}

/**
 * ```
 *        A |- s = t
 * ------------------------  x is not free in A
 *  A |- (\x. s) = (\x. t)
 * ```
 */
export function ABS(x: Term, th: Thm): Thm {
  const st = equation(th, "ABS");
  const eq = mkEq(mkAbs(x, lhs(st)), mkAbs(x, rhs(st)));
  const blocker = hypSet(th).find((h) => varFreeIn(x, h));
  if (blocker) throw failure("ABS")`${x} is free in the hypothesis ${blocker}`;
  return derive(hypSet(th), eq, axiomSet(th), recording && ["absThm", x, th]);
}

/**
 * ```
 *  A |- p = q    B |- p
 * ----------------------
 *       A u B |- q
 * ```
 */
export function EQ_MP(a: Thm, b: Thm): Thm {
  const pq = equation(a, "EQ_MP");
  if (!aconv(lhs(pq), concl(b))) throw failure("EQ_MP")`expected a proof of ${lhs(pq)}, and got ${b}`;
  return derive(hypsOfBoth(a, b), rhs(pq), axiomsOfBoth(a, b), recording && ["eqMp", a, b]);
}

/**
 * ```
 *         A |- p    B |- q
 * --------------------------------
 *  (A - {q}) u (B - {p}) |- p = q
 * ```
 */
export function DEDUCT_ANTISYM_RULE(a: Thm, b: Thm): Thm {
  const hyps = union(without(hypSet(a), concl(b)), without(hypSet(b), concl(a)));
  return derive(hyps, mkEq(concl(a), concl(b)), axiomsOfBoth(a, b), recording && ["deductAntisym", a, b]);
}

/**
 * ```
 *   A |- p    B |- q
 * --------------------
 *  A u (B - {p}) |- q
 * ```
 */
export function PROVE_HYP(a: Thm, b: Thm): Thm {
  const hyps = union(hypSet(a), without(hypSet(b), concl(a)));
  return derive(hyps, concl(b), axiomsOfBoth(a, b), recording && ["proveHyp", a, b]);
}

/**
 * Replaces type variables and then free variables, in the hypotheses too.
 * Each pair is a variable and its replacement; a variable in `terms` has its new type.
 * ```
 *             A |- p
 * ------------------------------------
 *  A[types][terms] |- p[types][terms]
 * ```
 */
export function INST_TY_TERM(types: Pairs<Type>, terms: Pairs<Term>, th: Thm): Thm {
  const s = Substitution.of(types, terms);
  const hyps = imageSet(hypSet(th), s);
  return derive(hyps, s.apply(concl(th)), axiomSet(th), recording && ["subst", s.typePairs(), s.termPairs(), th]);
}

/** Asserts `hyps |- p` without proof. Every theorem that comes from it lists it in `axiomsOf`. */
export function axiom(hyps: readonly Term[], p: Term): Thm {
  const assumed = imageSet([...hyps], { apply: (h) => proposition(h, "axiom") });
  return new Thm(KEY, assumed, proposition(p, "axiom"), "itself", ["axiom"]);
}
