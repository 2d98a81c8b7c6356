import { attempt } from "../../../base/control/attempt.js";
import { lemma } from "../../../base/control/lemma.js";
import { type Recursion, recurse } from "../../../base/support/recurse.js";
import { TermMap } from "../../../base/terms/term-map.js";
import {
  destAbs,
  destComb,
  isAbs,
  isComb,
  isVar,
  leftOperand,
  lhs,
  operatorOf,
  rand,
  rator,
  rhs,
  variant,
} from "../../../base/terms/terms.js";
import {
  aconv,
  BETA_CONV,
  concl,
  failure,
  mkComb,
  mkVar,
  REFL,
  SYM,
  type Term,
  type Thm,
  TRANS,
  typeOf,
} from "../../../kernel/index.js";
import {
  type Conv,
  DEPTH_CONV,
  onlyIf,
  PURE_REWRITE_CONV,
  RATOR_CONV,
  REWR_CONV,
  THENC,
} from "../../../rules/conv/index.js";
import { EXT } from "../../../rules/logic/classical.js";
import { AP_TERM, AP_THM, MK_BINARY } from "../../../rules/logic/equality.js";
import { GEN, ISPEC } from "../../../rules/logic/quantifiers.js";
import { refusal } from "../../define/definition.js";
import { LET_DEF, notationScript } from "../logic/connectives.js";
import { destLet, destPabs, destPair, isLet, isPabs, isPair, isUncurry } from "./syntax.js";
import { PAIR, UNCURRY_DEF } from "./theorems.js";

const uncurried = lemma(() => REWR_CONV(UNCURRY_DEF()));

const rightSide = (th: Thm): Term => rhs(concl(th));

/** Reduces `f x`, where `f` is an abstraction, plain or paired. */
function* reduction(f: Term, x: Term): Recursion<Thm> {
  if (isAbs(f)) return BETA_CONV(mkComb(f, x));
  const [first, second] = destPair(x, "PAIRED_BETA_CONV");
  if (!isUncurry(f)) throw failure("PAIRED_BETA_CONV")`expected an abstraction, and got ${f}`;
  const outer = yield reduction(rand(f), first);
  const inner = yield reduction(rightSide(outer), second);
  return TRANS(TRANS(uncurried()(mkComb(f, x)), AP_THM(outer, second)), inner);
}

/** As `PAIRED_BETA_CONV`, for a plain abstraction too. */
export function TUPLE_BETA_CONV(redex: Term): Thm {
  return recurse(reduction(...destComb(redex, "PAIRED_BETA_CONV")));
}

/** `|- (\(x, y). t) (a, b) = t[a/x, b/y]`, however the tuple is nested. */
export function PAIRED_BETA_CONV(redex: Term): Thm {
  if (isComb(redex) && isUncurry(rator(redex))) return TUPLE_BETA_CONV(redex);
  throw failure("PAIRED_BETA_CONV")`expected a paired abstraction applied to a tuple, and got ${redex}`;
}

/** `|- tuple = t`, for the tuple of parts or projections of `t` that has the shape of `pattern`. */
function* projections(pattern: Term, t: Term): Recursion<Thm> {
  if (isVar(pattern)) return REFL(t);
  const whole = isPair(t) ? REFL(t) : ISPEC(t, PAIR());
  const parts = lhs(concl(whole));
  const first = yield projections(leftOperand(pattern), leftOperand(parts));
  const second = yield projections(rand(pattern), rand(parts));
  return TRANS(MK_BINARY(operatorOf(parts), first, second), whole);
}

/** `|- (\(x, y). t) p = t[FST p/x, SND p/y]`. The argument need not be a tuple, nor the abstraction paired. */
export function GEN_BETA_CONV(redex: Term): Thm {
  const [f, x] = destComb(redex, "GEN_BETA_CONV");
  if (isAbs(f)) return BETA_CONV(redex);
  const split = recurse(projections(destPabs(f, "GEN_BETA_CONV")[0], x));
  return TRANS(AP_TERM(f, SYM(split)), TUPLE_BETA_CONV(mkComb(f, lhs(concl(split)))));
}

/** `|- (\(x, y). f (x, y)) = f`, where neither variable is free in `f`. */
export function PAIRED_ETA_CONV(abs: Term): Thm {
  const [pattern, body] = destPabs(abs, "PAIRED_ETA_CONV");
  const v = variant([abs], mkVar("p", typeOf(pattern)));
  const result =
    isComb(body) &&
    aconv(rand(body), pattern) &&
    attempt(() => {
      const split = recurse(projections(pattern, v));
      return EXT(GEN(v, TRANS(GEN_BETA_CONV(mkComb(abs, v)), AP_TERM(rator(body), split))));
    });
  if (result) return result;
  throw failure("PAIRED_ETA_CONV")`expected \\(x, y). f (x, y) with neither free in f, and got ${abs}`;
}

/** `|- LET f x = f x` */
const letIsApplication = lemma(() => {
  const applied = notationScript.term`LET (f:*->**) x`;
  return REWR_CONV(THENC(PURE_REWRITE_CONV([LET_DEF()]), RATOR_CONV(BETA_CONV), BETA_CONV)(applied));
});

const isFunction = (t: Term): boolean => isAbs(t) || isPabs(t);

/** Reduces each call of one of `functions`, with as many arguments as its definition takes. */
function reduceCalls(functions: readonly Term[]): Conv {
  const callable = new TermMap<true>();
  for (const f of functions) callable.set(f, true);
  const call: Conv = (t) => {
    const reduced = TUPLE_BETA_CONV(t);
    const [, body] = isAbs(rator(t)) ? destAbs(rator(t)) : destPabs(rator(t));
    if (isFunction(body)) callable.set(rightSide(reduced), true);
    return reduced;
  };
  return DEPTH_CONV(onlyIf((t) => isComb(t) && callable.get(rator(t)) === true, call));
}

/**
 * `|- (let x = a and y = b in t) = t[a/x, b/y]`. A tuple of variables takes a tuple of values, and
 * the calls of a local function are reduced.
 */
export function let_CONV(t: Term): Thm {
  destLet(t, "let_CONV");
  const lets: Term[] = [];
  let f = t;
  for (; isLet(f); f = leftOperand(f)) lets.push(f);
  const bind = (inner: Thm, binding: Term): Thm => {
    const applied = TRANS(letIsApplication()(binding), AP_THM(inner, rand(binding)));
    return TRANS(applied, TUPLE_BETA_CONV(rightSide(applied)));
  };
  const bound = attempt(() => lets.reduceRight(bind, REFL(f)));
  if (!bound) {
    throw refusal("let_CONV", "let_CONV: cannot reduce the let")`a value does not fit its pattern in ${t}`;
  }
  const functions = lets.map(rand).filter(isFunction);
  return functions.length === 0 ? bound : TRANS(bound, reduceCalls(functions)(rightSide(bound)));
}
