import { destAbs, lhs, rator } from "../../base/terms/terms.js";
import {
  BETA_CONV,
  concl,
  defineTypeOp,
  SYM,
  type Thm,
  type TypeDefinition,
  typeOf,
  typeVars,
  typeVarsIn,
} from "../../kernel/index.js";
import { BINOP_CONV, CONV_RULE } from "../../rules/conv/index.js";
import { AP_THM } from "../../rules/logic/equality.js";
import { CONJ } from "../../rules/logic/propositional.js";
import { GEN } from "../../rules/logic/quantifiers.js";

/** From `|- P t`, defines a type with the type variables of `P` as parameters, those of `t` first. */
export function defineSubtype(names: { type: string; abs?: string; rep?: string }, witness: Thm): TypeDefinition {
  const { type, abs = `ABS_${type}`, rep = `REP_${type}` } = names;
  const predicate = rator(concl(witness));
  const parameters = new Set([...typeVars(typeOf(predicate)), ...typeVarsIn(predicate)]);
  return defineTypeOp({ type, abs, rep }, [...parameters], witness);
}

/** `|- !x. s = t`, from `|- (\x. s) = (\x. t)`. */
function pointwise(th: Thm): Thm {
  const [v] = destAbs(lhs(concl(th)));
  return GEN(v, CONV_RULE(BINOP_CONV(BETA_CONV), AP_THM(th, v)));
}

/** `|- (!a. abs(rep a) = a) /\ (!r. P r = (rep(abs r) = r))` */
export const bijectionsOf = ({ absRep, repAbs }: TypeDefinition): Thm =>
  CONJ(pointwise(absRep), pointwise(SYM(repAbs)));
