export { type DatatypeDefinition, defineDatatype } from "../math/recursion/datatypes/define.js";
export { defineInductive, type InductiveDefinition } from "../math/recursion/inductive/define.js";
export { RULE_INDUCT_TAC } from "../math/recursion/tactics/rule.js";
export { CASES_ON_TAC, INDUCT_ON_TAC } from "../math/recursion/tactics/structural.js";
