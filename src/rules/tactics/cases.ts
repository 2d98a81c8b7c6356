// Splitting on a disjunction of many cases.

import { failure, type Term } from "../../kernel/index.js";
import { CHOOSE_THEN, DISJ_CASES_THEN2, REPEAT_TCL, X_CHOOSE_THEN } from "./continuations.js";
import type { ThmTactic } from "./goal.js";

/** Given `|- p1 \/ ... \/ pn`, splits the goal into `n` cases, and uses each disjunct in its own way. */
export function DISJ_CASES_THENL(uses: readonly ThmTactic[]): ThmTactic {
  if (uses.length === 0) throw failure("DISJ_CASES_THENL")`expected a tactic for at least one case`;
  return uses.reduceRight((rest, use) => DISJ_CASES_THEN2(use, rest));
}

/** `DISJ_CASES_THENL`, after taking the `?`s off each case. */
export const CASES_THENL = (uses: readonly ThmTactic[]): ThmTactic =>
  DISJ_CASES_THENL(uses.map(REPEAT_TCL(CHOOSE_THEN)));

const choosing = (variables: readonly Term[], use: ThmTactic): ThmTactic =>
  variables.reduceRight((rest, v) => X_CHOOSE_THEN(v, rest), use);

/** `CASES_THENL`, with the witnesses of each case named. */
export function X_CASES_THENL(witnesses: readonly (readonly Term[])[], uses: readonly ThmTactic[]): ThmTactic {
  if (witnesses.length !== uses.length) {
    throw failure("X_CASES_THENL")`expected a tactic for each of ${witnesses.length} cases, and got ${uses.length}`;
  }
  return DISJ_CASES_THENL(witnesses.map((variables, i) => choosing(variables, uses[i])));
}

/** `X_CASES_THENL`, using every case in the same way. */
export const X_CASES_THEN = (witnesses: readonly (readonly Term[])[], use: ThmTactic): ThmTactic =>
  X_CASES_THENL(
    witnesses,
    witnesses.map(() => use),
  );
