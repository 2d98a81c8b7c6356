import { SMALL } from "../../kernel/index.js";
import { type Conv, conversion, isMiss, stepOf } from "./conv.js";
import { type Strategy, Traversal } from "./traversal.js";

// The strategies that make one pass remember only large terms, so that a conversion that counts its
// calls sees every occurrence in an ordinary term.

const bottomUp: Strategy = {
  before: () => true,
  after(at, step) {
    at.repeat(step);
    return false;
  },
  whenBlocked: "fail",
  idempotent: false,
  rememberFrom: SMALL,
};

const outermost: Strategy = {
  before(at, step) {
    const outcome = step(at.term);
    if (!isMiss(outcome)) at.extend(outcome);
    return isMiss(outcome);
  },
  after: () => false,
  whenBlocked: "skip",
  idempotent: false,
  rememberFrom: SMALL,
};

const bottomUpFully: Strategy = {
  before: () => true,
  after: (at, step) => at.once(step),
  whenBlocked: "fail",
  idempotent: true,
  rememberFrom: 1,
};

const topDownFully: Strategy = {
  before(at, step) {
    at.repeat(step);
    return true;
  },
  after: (at, step, partsChanged) => partsChanged && at.once(step),
  whenBlocked: "skip",
  idempotent: true,
  rememberFrom: 1,
};

function traversing(strategy: Strategy): (conv: Conv) => Conv {
  return (conv) => {
    const step = stepOf(conv);
    return conversion((t) => new Traversal(strategy, step).run(t));
  };
}

/** Applies a conversion repeatedly to each subterm, in one pass from the bottom up. */
export const DEPTH_CONV = traversing(bottomUp);

/** Applies a conversion once to each outermost subterm on which it succeeds. */
export const ONCE_DEPTH_CONV = traversing(outermost);

/** Applies a conversion from the bottom up, and again inside each result, until it applies nowhere. */
export const REDEPTH_CONV = traversing(bottomUpFully);

/** Applies a conversion from the top down, and again wherever a part changed, until it applies nowhere. */
export const TOP_DEPTH_CONV = traversing(topDownFully);

/** `TOP_DEPTH_CONV`, renaming a bound variable that is free in a hypothesis, where that would skip it. */
export const REW_DEPTH_CONV = traversing({ ...topDownFully, whenBlocked: "rename" });

/** `ONCE_DEPTH_CONV`, renaming as `REW_DEPTH_CONV` does. */
export const ONCE_REW_DEPTH_CONV = traversing({ ...outermost, whenBlocked: "rename" });
