import type { Thm } from "../../kernel/index.js";
import type { Conv } from "../../rules/conv/conv.js";
import { CONV_RULE } from "../../rules/conv/rules.js";
import type { Tactic } from "../../rules/tactics/goal.js";
import { CONV_TAC } from "../../rules/tactics/rewriting.js";
import { logicRules } from "../../tools/simp/logic/rules.js";
import { byName, contentsOf, growingLibrary, library, type RuleSet, ruleSet } from "../../tools/simp/rule-set.js";
import type { SimpRule } from "../../tools/simp/rules/rule-index.js";
import { simplifyAssuming, simplifyWith } from "../../tools/simp/simplify.js";
import type { SimpOptions } from "../../tools/simp/state.js";
import { arithmeticSolver } from "./simp/arithmetic.js";
import { definedRules } from "./simp/definitions.js";
import { FUNCTION_LAWS } from "./simp/functions.js";
import { LIST_LAWS } from "./simp/lists.js";
import { numberRules } from "./simp/numbers.js";
import { valueSyntax } from "./simp/values.js";

/**
 * The rules that the simplifier uses unless it is given others: those of logic, pairs, lists and numbers, and of
 * the datatypes, functions and relations that users define. None is proved until it is needed.
 */
export const standardRules: RuleSet = ruleSet(() => {
  const logic = contentsOf(logicRules);
  const builtin = [numberRules, byName(LIST_LAWS), byName(FUNCTION_LAWS)].map(library);
  const libraries = [...logic.libraries, ...builtin, growingLibrary(definedRules)];
  return { ...logic, libraries, solver: arithmeticSolver, values: valueSyntax };
});

/**
 * Simplifies a term with `theorems` and the standard rules, as far as they go. The left of `==>` and `/\`, and the
 * test of a conditional, serve as rules in the rest. A rule's conditions are proved by simplifying, or by arithmetic.
 */
export const SIMP_CONV = (theorems: readonly SimpRule[] = [], options?: SimpOptions): Conv =>
  simplifyWith(standardRules, theorems, options);

/** Applies `SIMP_CONV` to the conclusion of `th`. */
export const SIMP_RULE = (theorems: readonly SimpRule[], th: Thm, options?: SimpOptions): Thm =>
  CONV_RULE(SIMP_CONV(theorems, options), th);

/** Applies `SIMP_CONV` to the goal, and proves it if that gives `T`. */
export const SIMP_TAC = (theorems: readonly SimpRule[] = [], options?: SimpOptions): Tactic =>
  CONV_TAC(SIMP_CONV(theorems, options));

/** `SIMP_TAC`, with the assumptions as its context. It proves the goal, too, if one of them simplifies to `F`. */
export const ASM_SIMP_TAC = (theorems: readonly SimpRule[] = [], options?: SimpOptions): Tactic =>
  simplifyAssuming(standardRules, theorems, options);
