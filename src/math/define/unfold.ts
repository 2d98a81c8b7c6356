import type { Thm } from "../../kernel/index.js";
import { BETA_TAC, PURE_REWRITE_TAC, REWRITE_TAC, type Tactic, THEN } from "../../rules/tactics/index.js";

/** Rewrites with definitions, and reduces the applications of abstractions that this leaves. */
export const UNFOLD_TAC = (...definitions: Thm[]): Tactic =>
  THEN(PURE_REWRITE_TAC(definitions), BETA_TAC, REWRITE_TAC());
