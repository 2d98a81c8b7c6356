import { kindOfValue, wrongArgument } from "../../base/control/arguments.js";
import { isAbs, isComb, leftOperand } from "../../base/terms/terms.js";
import {
  aconv,
  BETA_CONV,
  concl,
  expectingFailure,
  failure,
  isEq,
  leftOf,
  ProofFailure,
  REFL,
  rightOf,
  type Term,
  Thm,
  TRANS,
} from "../../kernel/index.js";

/** A conversion takes a term `t` to a theorem `|- t = u`, or throws a `ProofFailure`. */
export type Conv = (t: Term) => Thm;

/** Stands for `|- t = t`, and costs no inference. */
export const UNCHANGED: unique symbol = Symbol("unchanged");
export type Change = Thm | typeof UNCHANGED;

/** A failure that is returned. Most are dropped, so the error is made only when it must be thrown. */
export type Miss = () => ProofFailure;
export type Outcome = Change | Miss;
export const isMiss = (outcome: Outcome): outcome is Miss => typeof outcome === "function";

/** The form in which combinators call a conversion. */
export type Step = (t: Term) => Outcome;

const STEP = Symbol("step");
type Stepped = Conv & { [STEP]?: Step };

/** Tells combinators to call `step` in place of `conv`. */
export function withStep(conv: Stepped, step: Step): Conv {
  conv[STEP] = step;
  return conv;
}

/** The step that a conversion was given, unless it is a plain function. */
export const ownStep = (conv: Stepped): Step | undefined => (conv === BETA_CONV ? betaStep : conv[STEP]);

/** The conversion that `step` describes. */
export function conversion(step: Step): Conv {
  return withStep((t) => {
    const outcome = step(t);
    if (isMiss(outcome)) throw outcome();
    return outcome === UNCHANGED ? REFL(t) : outcome;
  }, step);
}

/** Any conversion as a step. */
export function stepOf(conv: Conv): Step {
  if (typeof conv !== "function") throw wrongArgument("a conversion", conv);
  return ownStep(conv) ?? ((t) => callPlain(conv, t));
}

/** Calls a function that may throw its failure, and checks that what it proves is an equation for `t`. */
export function callPlain(conv: (t: Term) => Thm | Miss, t: Term): Outcome {
  let th: Thm | Miss;
  try {
    th = expectingFailure(conv, t);
  } catch (error) {
    if (error instanceof ProofFailure) return () => error;
    throw error;
  }
  if (isMiss(th)) return th;
  if (!(th instanceof Thm)) throw new TypeError(`a conversion must return a theorem, not ${kindOfValue(th)}`);
  if (isEq(concl(th)) && aconv(leftOperand(concl(th)), t)) return th;
  return expected("conversion", "an equation whose left side is the term given", th);
}

/** The kernel's `BETA_CONV` can only throw, and is tried on every part of a term. */
const betaStep: Step = (t) =>
  isComb(t) && isAbs(leftOf(t)) ? BETA_CONV(t) : expected("BETA_CONV", "an abstraction applied to an argument", t);

/** The miss of a conversion that was given the wrong kind of thing. */
export function expected(token: string, what: string, got: Term | Thm): Miss {
  return () => failure(token)`expected ${what}, and got ${got}`;
}

/** The term that `change` takes `t` to. */
export const resultOf = (change: Change, t: Term): Term => (change === UNCHANGED ? t : rightOf(concl(change)));

/** One change and then another. */
export function chain(first: Change, second: Change): Change {
  if (first === UNCHANGED) return second;
  return second === UNCHANGED ? first : TRANS(first, second);
}
