import { attempt } from "../../base/control/attempt.js";
import { isAbs, isBinary, isComb } from "../../base/terms/terms.js";
import { ABS, failure, leftOf, MK_COMB, REFL, rightOf, type Term, type Thm } from "../../kernel/index.js";
import {
  type Change,
  type Conv,
  conversion,
  expected,
  isMiss,
  type Miss,
  type Outcome,
  type Step,
  stepOf,
  UNCHANGED,
} from "./conv.js";

/** The change of an application, from those of its function and its argument. */
export function joinApplication(t: Term, f: Change, x: Change): Change {
  if (f === UNCHANGED && x === UNCHANGED) return UNCHANGED;
  return MK_COMB(f === UNCHANGED ? REFL(leftOf(t)) : f, x === UNCHANGED ? REFL(rightOf(t)) : x);
}

/** The change of an abstraction, from that of its body: a miss if its variable is free in a hypothesis. */
export function joinAbstraction(t: Term, body: Change, token: string): Outcome {
  if (body === UNCHANGED) return UNCHANGED;
  const v = leftOf(t);
  return attempt(() => ABS(v, body)) ?? boundInHypothesis(v, body, token);
}

/** The miss of a change that cannot pass the binder of `v`. */
export function boundInHypothesis(v: Term, change: Thm, token: string): Miss {
  return () => failure(token)`the bound variable ${v} is free in a hypothesis of ${change}`;
}

const keep: Step = () => UNCHANGED;

function inApplication(t: Term, onFunction: Step, onArgument: Step): Outcome {
  const f = onFunction(leftOf(t));
  if (isMiss(f)) return f;
  const x = onArgument(rightOf(t));
  return isMiss(x) ? x : joinApplication(t, f, x);
}

function inBody(t: Term, step: Step, token: string): Outcome {
  const body = step(rightOf(t));
  return isMiss(body) ? body : joinAbstraction(t, body, token);
}

/** Makes a conversional that works on the terms that `fits` accepts. */
function conversional(
  token: string,
  what: string,
  fits: (t: Term) => boolean,
  apply: (t: Term, step: Step) => Outcome,
): (conv: Conv) => Conv {
  return (conv) => {
    const step = stepOf(conv);
    return conversion((t) => (fits(t) ? apply(t, step) : expected(token, what, t)));
  };
}

/** Applies a conversion to the `x` of `f x`. */
export const RAND_CONV = conversional("RAND_CONV", "an application", isComb, (t, step) => inApplication(t, keep, step));

/** Applies a conversion to the `f` of `f x`. */
export const RATOR_CONV = conversional("RATOR_CONV", "an application", isComb, (t, step) =>
  inApplication(t, step, keep),
);

/** Applies a conversion to the `a` of `op a b`. */
export const LAND_CONV = conversional("LAND_CONV", "an operator with two operands", isBinary, (t, step) =>
  inApplication(t, (f) => inApplication(f, keep, step), keep),
);

/** Applies a conversion to both operands of `op a b`. */
export const BINOP_CONV = conversional("BINOP_CONV", "an operator with two operands", isBinary, (t, step) =>
  inApplication(t, (f) => inApplication(f, keep, step), step),
);

/** Applies a conversion to the body of `\x. body`. */
export const ABS_CONV = conversional("ABS_CONV", "an abstraction", isAbs, (t, step) => inBody(t, step, "ABS_CONV"));

/** Applies a conversion to the body of `!x. body`, or of any other binder. */
export const BINDER_CONV = conversional(
  "BINDER_CONV",
  "a binder",
  (t) => isComb(t) && isAbs(rightOf(t)),
  (t, step) => inApplication(t, keep, (abs) => inBody(abs, step, "BINDER_CONV")),
);

/** Applies a conversion to both parts of an application, or to the body of an abstraction. */
export function SUB_CONV(conv: Conv): Conv {
  const step = stepOf(conv);
  return conversion((t) => {
    if (isComb(t)) return inApplication(t, step, step);
    return isAbs(t) ? inBody(t, step, "SUB_CONV") : UNCHANGED;
  });
}
