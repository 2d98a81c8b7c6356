export { genvar } from "../base/terms/terms.js";
export { destFunType, destType, destVarType, isFunType } from "../base/terms/types.js";
export { isVarType, mkType, type TypeOp } from "../kernel/index.js";
export { EXISTS_UNIQUE_CONV, SKOLEM_CONV, SWAP_EXISTS_CONV, X_SKOLEM_CONV } from "../rules/conv/existence.js";
export { NNF_CONV } from "../rules/conv/nnf.js";
export {
  AND_EXISTS_CONV,
  AND_FORALL_CONV,
  EXISTS_AND_CONV,
  EXISTS_IMP_CONV,
  EXISTS_NOT_CONV,
  EXISTS_OR_CONV,
  FORALL_AND_CONV,
  FORALL_IMP_CONV,
  FORALL_NOT_CONV,
  FORALL_OR_CONV,
  LEFT_AND_EXISTS_CONV,
  LEFT_AND_FORALL_CONV,
  LEFT_IMP_EXISTS_CONV,
  LEFT_IMP_FORALL_CONV,
  LEFT_OR_EXISTS_CONV,
  LEFT_OR_FORALL_CONV,
  NOT_EXISTS_CONV,
  NOT_FORALL_CONV,
  OR_EXISTS_CONV,
  OR_FORALL_CONV,
  RIGHT_AND_EXISTS_CONV,
  RIGHT_AND_FORALL_CONV,
  RIGHT_IMP_EXISTS_CONV,
  RIGHT_IMP_FORALL_CONV,
  RIGHT_OR_EXISTS_CONV,
  RIGHT_OR_FORALL_CONV,
} from "../rules/conv/quantifier-moves.js";
