// All that the rest of Holt may use. The constructors' key, and the arrays inside theorems, stay behind.
export type { ConstDefinition, TypeDefinition } from "./definitions.js";
export { defineConst, defineTypeOp, definitionOf, typeVarsIn } from "./definitions.js";
export { describeWith, expectingFailure, failure, ProofFailure } from "./failure.js";
export { postOrder } from "./graph.js";
export { refuseWith } from "./guard.js";
export { inferenceCount, LimitReached, poll, rationed, uncounted, watching } from "./limits.js";
export { aconv, type Binders, compare, compareTypes } from "./order.js";
export {
  ABS,
  ASSUME,
  axiom,
  BETA_CONV,
  DEDUCT_ANTISYM_RULE,
  EQ_MP,
  INST_TY_TERM,
  MK_COMB,
  PROVE_HYP,
  REFL,
  SYM,
  TRANS,
} from "./rules.js";
export { instantiate, type Pairs } from "./substitution.js";
export {
  COMB,
  CONST,
  Constant,
  constantOf,
  declareConst,
  equality,
  hashOf,
  isEq,
  kindOf,
  LAMBDA,
  leftOf,
  MAX_SIZE,
  maskOf,
  mkAbs,
  mkComb,
  mkConst,
  mkEq,
  mkVar,
  nameOf,
  rightOf,
  SMALL,
  sizeOf,
  Term,
  typeOf,
  VAR,
} from "./term.js";
export { axiomsOf, concl, hyp, type Proof, proofOf, recordProofs, Thm } from "./theorem.js";
export {
  boolOp,
  boolType,
  declareTypeOp,
  funOp,
  headOf,
  instType,
  isPolymorphic,
  isVarType,
  matchTypeInto,
  mkFunType,
  mkType,
  mkVarType,
  Type,
  TypeOp,
  typeArgs,
  typeVars,
} from "./type.js";
export { frees, partsOf, varFreeIn } from "./variables.js";
