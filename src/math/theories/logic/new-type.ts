import { attempt } from "../../../base/control/attempt.js";
import { rand } from "../../../base/terms/terms.js";
import {
  aconv,
  boolType,
  concl,
  EQ_MP,
  frees,
  funOp,
  headOf,
  hyp,
  mkComb,
  mkVar,
  REFL,
  recordProofs,
  type Term,
  type Thm,
  type TypeDefinition,
  typeArgs,
  typeOf,
} from "../../../kernel/index.js";
import { SELECT_RULE } from "../../../rules/logic/classical.js";
import { mkExists } from "../../../rules/logic/connectives.js";
import { MATCH_MP } from "../../../rules/logic/matching.js";
import { type Definition, mkDefinition, refusal } from "../../define/definition.js";
import { newSpecification } from "../../define/new-specification.js";
import { bijectionsOf, defineSubtype } from "../../define/subtype.js";
import { ABS_REP_THM, absOneOne, absOnto, repOneOne, repOnto, represented } from "./bijections.js";

const RULE = "newTypeDefinition";

/** `|- ?rep. TYPE_DEFINITION P rep` */
export const typeDefinitionOf = (type: TypeDefinition): Thm => MATCH_MP(represented(), bijectionsOf(type));

function checkPredicate(predicate: Term): void {
  const [free] = frees(predicate);
  if (free) throw refusal(RULE, "subset predicate must be a closed term")`${free} is free in ${predicate}`;
  const type = typeOf(predicate);
  if (headOf(type) !== funOp || typeArgs(type)[1] !== boolType) {
    throw refusal(RULE, "subset predicate has the wrong type")`${predicate} is not a predicate`;
  }
}

function checkInhabited(predicate: Term, existence: Thm): void {
  if (hyp(existence).length > 0) {
    const token = "existence theorem must have no assumptions";
    throw refusal(RULE, token)`expected a theorem with no hypotheses, and got ${existence}`;
  }
  const v = mkVar("x", typeArgs(typeOf(predicate))[0]);
  const inhabited = mkExists(v, mkComb(predicate, v));
  if (!aconv(concl(existence), inhabited)) {
    const token = "existence theorem must match subset predicate";
    throw refusal(RULE, token)`expected a proof of ${inhabited}, and got ${existence}`;
  }
}

/**
 * Defines a type whose values correspond to those that satisfy `predicate`. It has a parameter for each
 * type variable of the predicate.
 * ```
 *            |- ?x. P x
 * --------------------------------
 *  |- ?rep. TYPE_DEFINITION P rep
 * ```
 */
export function newTypeDefinition(name: string, predicate: Term, existence: Thm): Definition {
  checkPredicate(predicate);
  checkInhabited(predicate, existence);
  return recordProofs(() => {
    const chosen = SELECT_RULE(existence);
    const witness = EQ_MP(REFL(mkComb(predicate, rand(concl(chosen)))), chosen);
    const type = defineSubtype({ type: name }, witness);
    return mkDefinition(typeDefinitionOf(type), { types: [type.op] });
  });
}

/** What `implication` makes of `th`, which should be the theorem of the principle `source`. */
function consequence(implication: Thm, th: Thm, source: string, rule: string, token: string): Thm {
  const result = attempt(() => MATCH_MP(implication, th));
  if (result) return result;
  throw refusal(rule, token)`expected a theorem from ${source}, and got ${th}`;
}

/**
 * Defines the functions into and out of a type, with the names `abs` and `rep`.
 * ```
 *             |- ?rep. TYPE_DEFINITION P rep
 * ----------------------------------------------------------
 *  |- (!a. abs(rep a) = a) /\ (!r. P r = (rep(abs r) = r))
 * ```
 */
export function defineTypeBijections(abs: string, rep: string, th: Thm): Definition {
  const rule = "defineTypeBijections";
  if (hyp(th).length > 0) {
    const token = "input theorem must have no assumptions";
    throw refusal(rule, token)`expected a theorem with no hypotheses, and got ${th}`;
  }
  const existence = recordProofs(() => consequence(ABS_REP_THM(), th, RULE, rule, "define_new_type_bijections"));
  return newSpecification([rep, abs], existence);
}

const ofBijections = (implication: Thm, th: Thm, rule: string, token: string): Thm =>
  consequence(implication, th, "defineTypeBijections", rule, token);

/** From the theorem of `defineTypeBijections`: `|- !r r'. P r ==> P r' ==> ((abs r = abs r') = (r = r'))` */
export const proveAbsOneOne = (th: Thm): Thm => ofBijections(absOneOne(), th, "proveAbsOneOne", "prove_abs_fn_one_one");

/** From the theorem of `defineTypeBijections`: `|- !a. ?r. (a = abs r) /\ P r` */
export const proveAbsOnto = (th: Thm): Thm => ofBijections(absOnto(), th, "proveAbsOnto", "prove_abs_fn_onto");

/** From the theorem of `defineTypeBijections`: `|- !a a'. (rep a = rep a') = (a = a')` */
export const proveRepOneOne = (th: Thm): Thm => ofBijections(repOneOne(), th, "proveRepOneOne", "prove_rep_fn_one_one");

/** From the theorem of `defineTypeBijections`: `|- !r. P r = (?a. r = rep a)` */
export const proveRepOnto = (th: Thm): Thm => ofBijections(repOnto(), th, "proveRepOnto", "prove_rep_fn_onto");
