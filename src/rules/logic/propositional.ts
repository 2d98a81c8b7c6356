export {
  CONJ,
  CONJ_PAIR,
  CONJUNCT1,
  CONJUNCT2,
  CONJUNCTS,
  EQT_ELIM,
  EQT_INTRO,
  LIST_CONJ,
  TRUTH,
} from "./conjunction.js";
export { DISJ_CASES, DISJ1, DISJ2 } from "./disjunction.js";
export {
  DISCH,
  DISCH_ALL,
  EQ_IMP_RULE,
  IMP_ANTISYM_RULE,
  IMP_TRANS,
  MP,
  NOT_ELIM,
  NOT_INTRO,
  UNDISCH,
  UNDISCH_ALL,
} from "./implication.js";
export { CONTR, CONTRAPOS, EQF_ELIM, EQF_INTRO } from "./negation.js";
