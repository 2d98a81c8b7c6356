export { checkSpecification, type Specification, type SpecificationOptions } from "../math/auto/specification/check.js";
export { type DefineOptions, define } from "../math/recursion/functions/define.js";
export type { FunctionDefinition } from "../math/recursion/functions/definition.js";
