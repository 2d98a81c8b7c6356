export { type DatatypeDefinition, defineDatatype } from "../math/recursion/datatypes/define.js";
export { defineInductive, type InductiveDefinition } from "../math/recursion/inductive/define.js";
