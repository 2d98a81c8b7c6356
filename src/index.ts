// The package's whole interface. A name that is released here is kept for good.

// Types, terms and theorems

export { type Match, match } from "./base/terms/match.js";
export { foldOperands } from "./base/terms/operators.js";
export { compareTerms } from "./base/terms/order.js";
export { TermMap } from "./base/terms/term-map.js";
export {
  destAbs,
  destComb,
  destEq,
  genvar,
  isAbs,
  isComb,
  isConst,
  isVar,
  lhs,
  listMkAbs,
  listMkComb,
  rand,
  rator,
  rhs,
  stripAbs,
  stripComb,
  variant,
} from "./base/terms/terms.js";
export { destFunType, destType, destVarType, isFunType } from "./base/terms/types.js";
export {
  aconv,
  axiomsOf,
  boolType,
  type Constant,
  concl,
  frees,
  hyp,
  instantiate,
  isEq,
  isVarType,
  mkAbs,
  mkComb,
  mkEq,
  mkFunType,
  mkType,
  mkVar,
  mkVarType,
  nameOf,
  type Pairs,
  type Term,
  type Thm,
  type Type,
  type TypeOp,
  typeOf,
} from "./kernel/index.js";
export {
  conjuncts,
  destCond,
  destConj,
  destDisj,
  destExists,
  destForall,
  destImp,
  destNeg,
  disjuncts,
  isCond,
  isConj,
  isDisj,
  isExists,
  isForall,
  isImp,
  isNeg,
  listMkConj,
  listMkDisj,
  listMkExists,
  listMkForall,
  mkCond,
  mkConj,
  mkDisj,
  mkExists,
  mkForall,
  mkImp,
  mkNeg,
  stripExists,
  stripForall,
} from "./rules/logic/connectives.js";

// Notation

export { binder, infix, type Theory, typeAbbreviation } from "./base/syntax/names/vocabulary.js";
export { ParseError } from "./base/syntax/read/parse-error.js";
export type { PrintOptions, Scope } from "./base/syntax/scope.js";
export { createScope, holType, parseTerm, parseType, print, term } from "./rules/logic/scope.js";

// Failure, limits and measuring

export { attempt } from "./base/control/attempt.js";
export { lemma } from "./base/control/lemma.js";
export { type Limits, type Measured, measure, withLimits } from "./base/control/limits.js";
export { LimitReached, ProofFailure } from "./kernel/index.js";
export { GaveUp, Refuted } from "./rules/logic/answer.js";

// Rules

export {
  ABS,
  ASSUME,
  BETA_CONV,
  type ConstDefinition,
  DEDUCT_ANTISYM_RULE,
  defineConst,
  EQ_MP,
  INST_TY_TERM,
  MK_COMB,
  PROVE_HYP,
  REFL,
  SYM,
  TRANS,
} from "./kernel/index.js";
export { isStandardAxiom } from "./rules/logic/axioms.js";
export { CCONTR, ETA_CONV, EXT, SELECT_INTRO, SELECT_RULE } from "./rules/logic/classical.js";
export {
  ADD_ASSUM,
  ALPHA,
  ALPHA_CONV,
  AP_TERM,
  AP_THM,
  INST,
  INST_TYPE,
  RIGHT_BETA,
} from "./rules/logic/equality.js";
export { MATCH_MP, PART_MATCH } from "./rules/logic/matching.js";
export {
  CONJ,
  CONJ_PAIR,
  CONJUNCT1,
  CONJUNCT2,
  CONJUNCTS,
  CONTR,
  CONTRAPOS,
  DISCH,
  DISCH_ALL,
  DISJ_CASES,
  DISJ1,
  DISJ2,
  EQ_IMP_RULE,
  EQF_ELIM,
  EQF_INTRO,
  EQT_ELIM,
  EQT_INTRO,
  IMP_ANTISYM_RULE,
  IMP_TRANS,
  LIST_CONJ,
  MP,
  NOT_ELIM,
  NOT_INTRO,
  UNDISCH,
  UNDISCH_ALL,
} from "./rules/logic/propositional.js";
export {
  CHOOSE,
  EXISTENCE,
  EXISTS,
  GEN,
  GEN_ALL,
  GENL,
  ISPEC,
  ISPECL,
  MK_ABS,
  SPEC,
  SPEC_ALL,
  SPECL,
} from "./rules/logic/quantifiers.js";

// Conversions

export { HO_REWRITE_CONV } from "./rules/conv/higher-order.js";
export {
  ABS_CONV,
  ALL_CONV,
  ASM_REWRITE_RULE,
  BETA_RULE,
  BINDER_CONV,
  BINOP_CONV,
  CHANGED_CONV,
  CONV_RULE,
  type Conv,
  DEPTH_CONV,
  EVERY_CONV,
  FIRST_CONV,
  GEN_REWRITE_CONV,
  GSYM,
  LAND_CONV,
  NO_CONV,
  ONCE_DEPTH_CONV,
  ONCE_REWRITE_CONV,
  ONCE_REWRITE_RULE,
  ORELSEC,
  onlyIf,
  PURE_ONCE_REWRITE_CONV,
  PURE_ONCE_REWRITE_RULE,
  PURE_REWRITE_CONV,
  PURE_REWRITE_RULE,
  RAND_CONV,
  RATOR_CONV,
  REDEPTH_CONV,
  REPEATC,
  REWR_CONV,
  REWRITE_CONV,
  REWRITE_RULE,
  SUB_CONV,
  SUBS,
  SYM_CONV,
  THENC,
  TOP_DEPTH_CONV,
  TRY_CONV,
  withRewriteLimit,
} from "./rules/conv/index.js";

// Quantifiers and normal forms of formulas

export { EXISTS_UNIQUE_CONV, SKOLEM_CONV, SWAP_EXISTS_CONV, X_SKOLEM_CONV } from "./rules/conv/existence.js";
export { NNF_CONV } from "./rules/conv/nnf.js";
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
} from "./rules/conv/quantifier-moves.js";

// Tactics

export { HO_MATCH_MP_TAC, HO_REWRITE_TAC } from "./rules/tactics/higher-order.js";
export {
  ACCEPT_TAC,
  ALL_TAC,
  ANTE_RES_THEN,
  AP_TERM_TAC,
  AP_THM_TAC,
  ASM_CASES_TAC,
  ASM_REWRITE_TAC,
  ASSUM_LIST,
  ASSUME_TAC,
  BETA_TAC,
  BOOL_CASES_TAC,
  CCONTR_TAC,
  CHANGED_TAC,
  CHOOSE_TAC,
  CHOOSE_THEN,
  COND_CASES_TAC,
  CONJ_TAC,
  CONJUNCTS_THEN,
  CONJUNCTS_THEN2,
  CONTR_TAC,
  CONV_TAC,
  DISCH_TAC,
  DISCH_THEN,
  DISJ_CASES_TAC,
  DISJ_CASES_THEN,
  DISJ_CASES_THEN2,
  DISJ1_TAC,
  DISJ2_TAC,
  EQ_TAC,
  EVERY,
  EVERY_ASSUM,
  EXISTS_TAC,
  FAIL_TAC,
  FIRST,
  FIRST_ASSUM,
  GEN_REWRITE_TAC,
  GEN_TAC,
  type Goal,
  GoalStack,
  IMP_RES_TAC,
  IMP_RES_THEN,
  MAP_EVERY,
  MAP_FIRST,
  MATCH_ACCEPT_TAC,
  MATCH_MP_TAC,
  MP_TAC,
  NO_TAC,
  ONCE_ASM_REWRITE_TAC,
  ONCE_REWRITE_TAC,
  ORELSE,
  POP_ASSUM,
  POP_ASSUM_LIST,
  PROVE,
  PURE_ASM_REWRITE_TAC,
  PURE_ONCE_ASM_REWRITE_TAC,
  PURE_ONCE_REWRITE_TAC,
  PURE_REWRITE_TAC,
  REFL_TAC,
  REPEAT,
  REPEAT_TCL,
  RES_TAC,
  RES_THEN,
  REWRITE_TAC,
  RULE_ASSUM_TAC,
  SPEC_TAC,
  STRIP_ASSUME_TAC,
  STRIP_TAC,
  STRIP_THM_THEN,
  STRUCT_CASES_TAC,
  SUBGOAL_THEN,
  SUBST_ALL_TAC,
  SUBST_TAC,
  SUBST1_TAC,
  type Subgoals,
  TAC_PROOF,
  type Tactic,
  THEN,
  THENL,
  type ThmTactic,
  type ThmTactical,
  TRY,
  UNDISCH_TAC,
  UNDISCH_THEN,
  VALID,
  X_CHOOSE_TAC,
  X_CHOOSE_THEN,
  X_GEN_TAC,
} from "./rules/tactics/index.js";

// Tautologies

export { type Assignment, NotATautology } from "./tools/taut/counterexample.js";
export { TAUT_CONV, TAUT_PROVE } from "./tools/taut/prove.js";
export { TAUT_TAC } from "./tools/taut/tactic.js";

// First-order logic

export {
  type FirstOrderAnswer,
  type FirstOrderOptions,
  FOL_PROVE,
  proveFirstOrder,
} from "./tools/first-order/prove.js";
export { FOL_TAC } from "./tools/first-order/tactic.js";

// Normal forms

export { AC_CANON_CONV } from "./tools/normalize/ac-rewriting.js";
export { FAST_AC_CANON_CONV } from "./tools/normalize/ac-sorting.js";
export { CONJ_NORM_CONV, DISJ_NORM_CONV } from "./tools/normalize/connectives.js";
export type { ACOptions } from "./tools/normalize/laws.js";
export { CONJ_NORM_TAC } from "./tools/normalize/tactic.js";

// Articles

export { ArticleError } from "./exchange/article/error.js";
export { type Article, readArticle } from "./exchange/article/read.js";
export { articleChunks, writeArticle } from "./exchange/article/write.js";
export { recordProofs } from "./kernel/index.js";
