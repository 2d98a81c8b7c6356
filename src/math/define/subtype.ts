import { destAbs, lhs, rand, rator } from "../../base/terms/terms.js";
import {
  BETA_CONV,
  concl,
  defineTypeOp,
  EQ_MP,
  mkComb,
  mkConst,
  SYM,
  type Term,
  type Thm,
  TRANS,
  type TypeDefinition,
  typeOf,
  typeVars,
  typeVarsIn,
} from "../../kernel/index.js";
import { AP_TERM, AP_THM, RIGHT_BETA } from "../../rules/logic/equality.js";
import { CONJ } from "../../rules/logic/propositional.js";
import { GEN } from "../../rules/logic/quantifiers.js";

/** From `|- P t`, defines a type with the type variables of `P` as parameters, those of `t` first. */
export function defineSubtype(names: { type: string; abs?: string; rep?: string }, witness: Thm): TypeDefinition {
  const { type, abs = `ABS_${type}`, rep = `REP_${type}` } = names;
  const predicate = rator(concl(witness));
  const parameters = new Set([...typeVars(typeOf(predicate)), ...typeVarsIn(predicate)]);
  return defineTypeOp({ type, abs, rep }, [...parameters], witness);
}

/** `|- s[a/x] = t[a/x]`, from `|- (\x. s) = (\x. t)`. */
function pointwise(th: Thm, a: Term): Thm {
  const applied = AP_THM(th, a);
  return TRANS(SYM(BETA_CONV(lhs(concl(applied)))), RIGHT_BETA(applied));
}

/** `|- abs(rep a) = a` */
export const absOfRep = ({ absRep }: TypeDefinition, a: Term): Thm => pointwise(absRep, a);

/** `|- rep(abs r) = r`, from `|- P r`. */
export const repOfAbs = ({ repAbs }: TypeDefinition, th: Thm): Thm =>
  EQ_MP(SYM(pointwise(repAbs, rand(concl(th)))), th);

/** `|- P(rep a)`, for a type with no parameters. */
export function isRepresentation(type: TypeDefinition, a: Term): Thm {
  const rep = mkConst(type.rep);
  return EQ_MP(pointwise(type.repAbs, mkComb(rep, a)), AP_TERM(rep, absOfRep(type, a)));
}

function everywhere(th: Thm): Thm {
  const [v] = destAbs(lhs(concl(th)));
  return GEN(v, pointwise(th, v));
}

/** `|- (!a. abs(rep a) = a) /\ (!r. P r = (rep(abs r) = r))` */
export const bijectionsOf = ({ absRep, repAbs }: TypeDefinition): Thm =>
  CONJ(everywhere(absRep), everywhere(SYM(repAbs)));
