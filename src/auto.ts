// The whole interface of holt/auto. A name that is released here is kept for good.

// Deciding claims

export { type DecideOptions, decide, type Verdict } from "./math/auto/decide.js";
export { checkSpecification, type Specification, type SpecificationOptions } from "./math/auto/specification/check.js";
export { AUTO_TAC, type AutoOptions } from "./math/auto/tactic.js";
export { GaveUp, Refuted } from "./rules/logic/answer.js";

// The standard notation, and finding theorems

export { standard } from "./math/standard/scope.js";
export { type FoundTheorem, findTheorems, type SearchOptions } from "./math/standard/search.js";

// Definitions

export { type DatatypeDefinition, defineDatatype } from "./math/recursion/datatypes/define.js";
export { type DefineOptions, define } from "./math/recursion/functions/define.js";
export type { FunctionDefinition } from "./math/recursion/functions/definition.js";
export { defineInductive, type InductiveDefinition } from "./math/recursion/inductive/define.js";
export { RULE_INDUCT_TAC } from "./math/recursion/tactics/rule.js";
export { CASES_ON_TAC, INDUCT_ON_TAC } from "./math/recursion/tactics/structural.js";

// Simplification and evaluation

export { EVAL_CONV, GEN_EVAL_CONV } from "./math/standard/eval.js";
export { ASM_SIMP_TAC, SIMP_CONV, SIMP_RULE, SIMP_TAC, standardRules } from "./math/standard/simp.js";
export { logicRules } from "./tools/simp/logic/rules.js";
export type { RuleSet, RuleSource, Solver } from "./tools/simp/rule-set.js";
export type { SimpRule } from "./tools/simp/rules/rule-index.js";
export type { SimpOptions } from "./tools/simp/state.js";
export { describeStep, type SimpStep } from "./tools/simp/trace.js";

// Numbers

export { POLY_CONV, POLY_PROVE, type PolynomialTools, polynomialTools } from "./math/arith/polynomials/index.js";
export type { SemiringTheorems } from "./math/arith/polynomials/theorems.js";
export { ARITH_PROVE, ARITH_TAC } from "./math/arith/prove.js";
export { integer } from "./math/theories/integer/index.js";
export { destInteger, intType, isInteger, mkInteger } from "./math/theories/integer/syntax.js";
export { minmax } from "./math/theories/minmax.js";

// First-order logic

export {
  type FirstOrderAnswer,
  type FirstOrderOptions,
  FOL_PROVE,
  proveFirstOrder,
} from "./tools/first-order/prove.js";
export { FOL_TAC } from "./tools/first-order/tactic.js";
