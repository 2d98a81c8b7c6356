// Ways to join theorem tacticals.

import { attempt } from "../../base/control/attempt.js";
import { failure } from "../../kernel/index.js";
import type { ThmTactical } from "./goal.js";

/** Passes the theorem on as it is. */
export const ALL_THEN: ThmTactical = (use) => use;

/** Refuses every theorem. */
export const NO_THEN: ThmTactical = () => (th) => {
  throw failure("NO_THEN")`no theorem tactical applies to ${th}`;
};

/** Applies one theorem tactical to each theorem that another gives. */
export const THEN_TCL =
  (first: ThmTactical, second: ThmTactical): ThmTactical =>
  (use) =>
    first(second(use));

/** One theorem tactical or, if it refuses the theorem, another. */
export const ORELSE_TCL =
  (first: ThmTactical, second: ThmTactical): ThmTactical =>
  (use) =>
  (th) =>
    attempt(() => first(use)(th)) ?? second(use)(th);

/** `THEN_TCL` for a list. */
export const EVERY_TCL = (tacticals: readonly ThmTactical[]): ThmTactical =>
  tacticals.reduceRight((rest, first) => THEN_TCL(first, rest), ALL_THEN);

/** `ORELSE_TCL` for a list. */
export const FIRST_TCL = (tacticals: readonly ThmTactical[]): ThmTactical =>
  tacticals.reduceRight((rest, first) => ORELSE_TCL(first, rest), NO_THEN);
