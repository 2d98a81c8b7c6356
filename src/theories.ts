// The whole interface of holt/theories. A name that is released here is kept for good.

// Theories

export type { BuiltinTheory } from "./math/define/theory.js";
export { arithmetic } from "./math/theories/arithmetic/index.js";
export { list } from "./math/theories/list/index.js";
export { logic } from "./math/theories/logic/index.js";
export { pair } from "./math/theories/pair/index.js";
export { combin, one, sum } from "./math/theories/small-theories.js";

// Definition principles

export type { Definition, NewConstant } from "./math/define/definition.js";
export { newSpecification } from "./math/define/new-specification.js";
export { proveCasesThm } from "./math/define/structural/cases.js";
export { proveConstructorsDistinct, proveConstructorsOneOne } from "./math/define/structural/constructors.js";
export { proveRecFnExists } from "./math/define/structural/recursive-function.js";
export { defineType } from "./math/recursion/primitive/define-type.js";
export { proveInductionThm } from "./math/recursion/primitive/induction.js";
export { newDefinition } from "./math/recursion/primitive/new-definition.js";
export {
  newListRecDefinition,
  newPrimRecDefinition,
  newRecursiveDefinition,
} from "./math/recursion/primitive/recursive-definition.js";
export {
  defineTypeBijections,
  newTypeDefinition,
  proveAbsOneOne,
  proveAbsOnto,
  proveRepOneOne,
  proveRepOnto,
} from "./math/theories/logic/new-type.js";

// Pairs, numbers and lists

export { INDUCT_THEN } from "./math/define/structural/induct-then.js";
export { ADD_CONV, num_CONV, num_EQ_CONV } from "./math/theories/arithmetic/conversions.js";
export { destNumeral, isNumeral, mkNumeral } from "./math/theories/arithmetic/numerals.js";
export { LIST_INDUCT_TAC } from "./math/theories/list/construction.js";
export { destList, isList, mkList } from "./math/theories/list/syntax.js";
export { INDUCT_TAC } from "./math/theories/num/induction.js";
export { let_CONV, PAIRED_BETA_CONV } from "./math/theories/pair/conversions.js";
export { destPair, isPair, mkPair } from "./math/theories/pair/syntax.js";

// Theories as files

export { TheoryError } from "./exchange/store/error.js";
export {
  createTheoryStore,
  type SavedTheory,
  type TheoryContents,
  type TheoryStorage,
  type TheoryStore,
} from "./exchange/store/store.js";
