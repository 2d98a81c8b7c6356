import { ETA_AX, SELECT_AX } from "../../../rules/logic/axioms.js";
import { EXT } from "../../../rules/logic/classical.js";
import * as clauses from "../../../rules/logic/clauses.js";
import { SPEC_ALL } from "../../../rules/logic/quantifiers.js";
import {
  ACCEPT_TAC,
  ASM_REWRITE_TAC,
  BETA_TAC,
  BOOL_CASES_TAC,
  DISCH_THEN,
  EQ_TAC,
  EXISTS_TAC,
  GEN_TAC,
  MATCH_ACCEPT_TAC,
  MATCH_MP_TAC,
  MP_TAC,
  REFL_TAC,
  REPEAT,
  REWRITE_TAC,
  STRIP_TAC,
  type Tactic,
  THEN,
} from "../../../rules/tactics/index.js";
import { Script } from "../../define/script.js";

// The laws of equality, quantifiers, choice and conditionals.

/** For the theorems that HOL88 keeps in no theory. */
export const lawScript = new Script(undefined, []);
const { term, theorem } = lawScript;

export const EQ_REFL = theorem`!x:*. x = x`(() => [GEN_TAC, REFL_TAC]);

export const REFL_CLAUSE = theorem`!x:*. (x = x) = T`(clauses.REFL_CLAUSE);

export const EQ_SYM = theorem`!(x:*) y. (x = y) ==> (y = x)`(() => [REPEAT(STRIP_TAC), ASM_REWRITE_TAC()]);

export const EQ_SYM_EQ = theorem`!(x:*) y. (x = y) = (y = x)`(() => [
  REPEAT(GEN_TAC),
  EQ_TAC,
  MATCH_ACCEPT_TAC(EQ_SYM()),
]);

export const EQ_TRANS = theorem`!(x:*) y z. (x = y) /\ (y = z) ==> (x = z)`(() => [
  REPEAT(STRIP_TAC),
  ASM_REWRITE_TAC(),
]);

export const EQ_EXT = theorem`!(f:*->**) g. (!x. f x = g x) ==> (f = g)`(() => [
  REPEAT(GEN_TAC),
  DISCH_THEN((th) => ACCEPT_TAC(EXT(th))),
]);

export const ABS_SIMP = theorem`!(t1:**) (t2:*). (\x. t1)t2 = t1`(() => REWRITE_TAC());

export const FORALL_SIMP = theorem`!t. (!x:*. t) = t`(clauses.FORALL_SIMP);

export const EXISTS_SIMP = theorem`!t. (?x:*. t) = t`(clauses.EXISTS_SIMP);

/** Two rewrites, which close a goal that shows its own witness. */
export const existsEqual = lawScript.lemma`!a:*. (?x. x = a) /\ (?x. a = x)`(() => [
  REPEAT(STRIP_TAC),
  EXISTS_TAC(term`a:*`),
  REFL_TAC,
]);

export const SELECT_UNIQUE = theorem`!P (x:*). (!y. P y = (y = x)) ==> ($@ P = x)`(() => [
  REPEAT(STRIP_TAC),
  MP_TAC(SPEC_ALL(SELECT_AX())),
  ASM_REWRITE_TAC(),
]);

export const SELECT_REFL = theorem`!x:*. (@y. y = x) = x`(() => [GEN_TAC, SELECT_UNIQUE_TAC(), REFL_TAC]);

/** Reduces `(@v. p) = x` to `p = (v = x)`. */
export function SELECT_UNIQUE_TAC(): Tactic {
  return THEN(MATCH_MP_TAC(SELECT_UNIQUE()), GEN_TAC, BETA_TAC);
}

export const COND_CLAUSES = theorem`!(t1:*) t2. ((T => t1 | t2) = t1) /\ ((F => t1 | t2) = t2)`(clauses.COND_CLAUSES);

const eitherBranch = (): Tactic => THEN(REPEAT(GEN_TAC), BOOL_CASES_TAC(term`b:bool`), REWRITE_TAC([ETA_AX()]));

export const COND_ID = theorem`!b (t:*). (b => t | t) = t`(eitherBranch);

export const COND_RATOR = theorem`!b (f:*->**) g x. (b => f | g)x = (b => f x | g x)`(eitherBranch);

export const COND_RAND = theorem`!(f:*->**) b x y. f(b => x | y) = (b => f x | f y)`(eitherBranch);

export const COND_ABS = theorem`!b (f:*->**) g. (\x. (b => f x | g x)) = (b => f | g)`(eitherBranch);
