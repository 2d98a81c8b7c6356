import { CONV_TAC, ONCE_REWRITE_TAC, REWRITE_TAC } from "../../../rules/tactics/rewriting.js";
import { logicRules } from "../../../tools/simp/logic/rules.js";
import type { Law } from "../../../tools/simp/rules/claim.js";
import type { SimpRule } from "../../../tools/simp/rules/rule-index.js";
import { simplifyWith } from "../../../tools/simp/simplify.js";
import type { Proof } from "../../define/script.js";
import type { Operator } from "../../theories/integer/syntax.js";

/** What the simplifier knows of one type of numbers. */
export interface NumberLaws {
  readonly laws: Partial<Record<Operator, readonly SimpRule[]>>;
  /** Laws about `SUC n` that must not count through a numeral, so they apply only where `SUC` is written. */
  readonly literally: Partial<Record<Operator, Law>>;
  /** `|- (m + p) op (n + p) = m op n` */
  readonly cancellation: Partial<Record<Operator, Law>> & { readonly "=": Law };
}

/** Proves a law by simplifying with the `hints` and logic alone. */
export const by =
  (...hints: Law[]): Proof =>
  () =>
    CONV_TAC(simplifyWith(logicRules, hints, { split: true }));

/** Proves a law from the `hints`, once the operands of each outer sum have changed places by `commutes`. */
export const mirrored =
  (commutes: Law, ...hints: Law[]): Proof =>
  () => [ONCE_REWRITE_TAC([commutes()]), REWRITE_TAC(hints.map((hint) => hint()))];
