import { checkedArray } from "../../base/control/arguments.js";
import { aconv, failure, type Term } from "../../kernel/index.js";
import {
  type Change,
  type Conv,
  chain,
  conversion,
  expected,
  isMiss,
  type Outcome,
  resultOf,
  type Step,
  stepOf,
  UNCHANGED,
} from "./conv.js";
import { Rewriting } from "./rewriting.js";

/** Proves `|- t = t`. Inside another conversion it costs no inference. */
export const ALL_CONV: Conv = conversion(() => UNCHANGED);

const refuse: Step = (t) => () => failure("NO_CONV")`no conversion applies to ${t}`;

/** Always fails. */
export const NO_CONV: Conv = conversion(refuse);

function inTurn(steps: readonly Step[], t: Term): Outcome {
  let change: Change = UNCHANGED;
  for (const step of steps) {
    const outcome = step(resultOf(change, t));
    if (isMiss(outcome)) return outcome;
    change = chain(change, outcome);
  }
  return change;
}

function firstOf(steps: readonly Step[], t: Term): Outcome {
  let outcome: Outcome | undefined;
  for (const step of steps) {
    outcome = step(t);
    if (!isMiss(outcome)) break;
  }
  return outcome ?? refuse(t);
}

/** Applies each conversion to the result of the one before, and fails as the first to fail does. */
export function THENC(...convs: Conv[]): Conv {
  const steps = convs.map(stepOf);
  return conversion((t) => inTurn(steps, t));
}

/** Applies the first conversion that does not fail. If all do, it fails as the last does. */
export function ORELSEC(...convs: Conv[]): Conv {
  const steps = convs.map(stepOf);
  return conversion((t) => firstOf(steps, t));
}

/** `THENC` for a list. */
export function EVERY_CONV(convs: readonly Conv[]): Conv {
  const steps = checkedArray(convs, "conversions").map(stepOf);
  return conversion((t) => {
    const outcome = inTurn(steps, t);
    return isMiss(outcome) ? () => failure("EVERY_CONV")`${outcome().message}` : outcome;
  });
}

/** `ORELSEC` for a list. */
export function FIRST_CONV(convs: readonly Conv[]): Conv {
  const steps = checkedArray(convs, "conversions").map(stepOf);
  return conversion((t) => {
    const outcome = firstOf(steps, t);
    return isMiss(outcome) ? () => failure("FIRST_CONV")`no conversion applies to ${t}` : outcome;
  });
}

/** Applies `conv`, and leaves the term as it is if that fails. */
export const TRY_CONV = (conv: Conv): Conv => ORELSEC(conv, ALL_CONV);

/** Applies `conv` until it fails or changes nothing. One that would never stop throws `LimitReached`. */
export function REPEATC(conv: Conv): Conv {
  const step = stepOf(conv);
  return conversion((t) => {
    const rewriting = new Rewriting(t);
    rewriting.repeat(step);
    return rewriting.change;
  });
}

/** Applies `conv`, and fails if that changes no more than the names of bound variables. */
export function CHANGED_CONV(conv: Conv): Conv {
  const step = stepOf(conv);
  return conversion((t) => {
    const outcome = step(t);
    if (isMiss(outcome) || !aconv(resultOf(outcome, t), t)) return outcome;
    return () => failure("CHANGED_CONV")`the conversion did not change ${t}`;
  });
}

/** Applies `conv` to a term that passes `test`, and fails on any other at less cost than a `throw`. */
export function onlyIf(test: (t: Term) => boolean, conv: Conv): Conv {
  const step = stepOf(conv);
  return conversion((t) => (test(t) ? step(t) : expected("onlyIf", "a term that passes the test", t)));
}
