export { ASM_SIMP_TAC, SIMP_CONV, SIMP_RULE, SIMP_TAC, standardRules } from "../math/standard/simp.js";
export { logicRules } from "../tools/simp/logic/rules.js";
export type { RuleSet, RuleSource, Solver } from "../tools/simp/rule-set.js";
export type { SimpRule } from "../tools/simp/rules/rule-index.js";
export type { SimpOptions } from "../tools/simp/state.js";
export { describeStep, type SimpStep } from "../tools/simp/trace.js";
