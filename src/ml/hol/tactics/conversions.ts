import { attempt } from "../../../base/control/attempt.js";
import { RIGHT_CONV_RULE } from "../../../rules/conv/connectives.js";
import { type Conv, isMiss, stepOf, withStep } from "../../../rules/conv/conv.js";
import {
  ABS_CONV,
  ALL_CONV,
  BETA_RULE,
  CHANGED_CONV,
  CONV_RULE,
  DEPTH_CONV,
  EVERY_CONV,
  FIRST_CONV,
  GSYM,
  NO_CONV,
  ONCE_DEPTH_CONV,
  ONCE_REW_DEPTH_CONV,
  ORELSEC,
  RAND_CONV,
  RATOR_CONV,
  REDEPTH_CONV,
  REPEATC,
  REW_DEPTH_CONV,
  SUB_CONV,
  THENC,
  TOP_DEPTH_CONV,
  TRY_CONV,
} from "../../../rules/conv/index.js";
import { bind } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";
import { callQuietly, conversionOf } from "../../runtime/conversions.js";
import { replacing } from "./tokens.js";

/**
 * In ML any function from terms to theorems is a `conv`, and scripts choose among provers with `ORELSEC`.
 * So when `choice` is called directly, it gives the first theorem that comes, be it an equation or not.
 */
function amongProvers(choice: Conv, provers: readonly Conv[], last: Conv): Conv {
  const direct = conversionOf((t) => {
    for (const prover of provers) {
      const th = attempt(() => callQuietly(prover, t));
      if (th && !isMiss(th)) return th;
    }
    return callQuietly(last, t);
  });
  return withStep(direct, stepOf(choice));
}

export const CONVERSIONALS: readonly Binding[] = [
  bind("ALL_CONV", "conv", "Proves a term equal to itself.", ALL_CONV),
  bind("NO_CONV", "conv", "A conversion that always fails.", NO_CONV),
  bind("THENC", "conv -> conv -> conv", "One conversion, then another.", THENC, { infix: "curried" }),
  bind(
    "ORELSEC",
    "conv -> conv -> conv",
    "One conversion or, if it fails, another.",
    (a, b) => amongProvers(ORELSEC(a, b), [a], b),
    {
      infix: "curried",
    },
  ),
  bind("EVERY_CONV", "conv list -> conv", "Applies the conversions in turn.", EVERY_CONV),
  bind("FIRST_CONV", "conv list -> conv", "Applies the first conversion that does not fail.", (convs) =>
    amongProvers(FIRST_CONV(convs), convs, FIRST_CONV([])),
  ),
  bind("TRY_CONV", "conv -> conv", "Applies a conversion, or changes nothing if it fails.", TRY_CONV),
  bind("REPEATC", "conv -> conv", "Applies a conversion until it fails or changes nothing.", REPEATC),
  bind("CHANGED_CONV", "conv -> conv", "Applies a conversion, and fails if that changes nothing.", CHANGED_CONV),

  bind("RAND_CONV", "conv -> conv", "Converts the argument of an application.", RAND_CONV),
  bind("RATOR_CONV", "conv -> conv", "Converts the function of an application.", RATOR_CONV),
  bind("ABS_CONV", "conv -> conv", "Converts the body of an abstraction.", ABS_CONV),
  bind("SUB_CONV", "conv -> conv", "Converts each immediate part of a term.", SUB_CONV, {
    fails: replacing("SUB_CONV", "GEN: variable not free in assumption"),
  }),

  bind("DEPTH_CONV", "conv -> conv", "Converts each subterm repeatedly, in one pass upwards.", DEPTH_CONV),
  bind("ONCE_DEPTH_CONV", "conv -> conv", "Converts each outermost subterm that it can, once.", ONCE_DEPTH_CONV),
  bind("REDEPTH_CONV", "conv -> conv", "Converts from the bottom up, until nothing changes.", REDEPTH_CONV),
  bind("TOP_DEPTH_CONV", "conv -> conv", "Converts from the top down, until nothing changes.", TOP_DEPTH_CONV),
  bind("REW_DEPTH_CONV", "conv -> conv", "TOP_DEPTH_CONV, renaming binders that are in the way.", REW_DEPTH_CONV),
  bind(
    "ONCE_REW_DEPTH_CONV",
    "conv -> conv",
    "ONCE_DEPTH_CONV, renaming binders that are in the way.",
    ONCE_REW_DEPTH_CONV,
  ),

  bind("CONV_RULE", "conv -> thm -> thm", "Converts the conclusion of a theorem.", CONV_RULE),
  bind("RIGHT_CONV_RULE", "conv -> thm -> thm", "Converts the right side of an equation.", RIGHT_CONV_RULE),
  bind("BETA_RULE", "thm -> thm", "Reduces the beta-redexes in a conclusion.", BETA_RULE),
  bind("GSYM", "thm -> thm", "Turns round each outermost equation in a conclusion.", GSYM),
];
