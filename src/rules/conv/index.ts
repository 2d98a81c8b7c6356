export {
  ALL_CONV,
  CHANGED_CONV,
  EVERY_CONV,
  FIRST_CONV,
  NO_CONV,
  ORELSEC,
  onlyIf,
  REPEATC,
  THENC,
  TRY_CONV,
} from "./combinators.js";
export {
  ABS_CONV,
  BINDER_CONV,
  BINOP_CONV,
  LAND_CONV,
  RAND_CONV,
  RATOR_CONV,
  SUB_CONV,
} from "./congruence.js";
export { type Conv, conversion, isMiss, stepOf, UNCHANGED } from "./conv.js";
export {
  DEPTH_CONV,
  ONCE_DEPTH_CONV,
  ONCE_REW_DEPTH_CONV,
  REDEPTH_CONV,
  REW_DEPTH_CONV,
  TOP_DEPTH_CONV,
} from "./depth.js";
export {
  ASM_REWRITE_RULE,
  GEN_REWRITE_CONV,
  ONCE_REWRITE_CONV,
  ONCE_REWRITE_RULE,
  PURE_ONCE_REWRITE_CONV,
  PURE_ONCE_REWRITE_RULE,
  PURE_REWRITE_CONV,
  PURE_REWRITE_RULE,
  REWRITE_CONV,
  REWRITE_RULE,
} from "./rewrite.js";
export { REWR_CONV } from "./rewrite-rule.js";
export { withRewriteLimit } from "./rewriting.js";
export { BETA_RULE, CONV_RULE, GSYM, SYM_CONV } from "./rules.js";
export { SUBS, SUBS_CONV, SUBST, SUBST_CONV } from "./substitution.js";
export { findTerm, freeIn, subst } from "./subterms.js";
