// Conversions that move a quantifier past a connective. Where two quantifiers become one, the first gives its name.

import { matchHigherOrder } from "../../base/terms/higher-order.js";
import { lhs, primed } from "../../base/terms/terms.js";
import { concl, frees, nameOf, REFL, type Term, TRANS } from "../../kernel/index.js";
import { type Conv, conversion, expected, type Outcome } from "./conv.js";
import { instanceBy } from "./higher-order.js";
import { type Law, reversed } from "./laws.js";
import * as laws from "./quantifier-laws.js";

/** Rewrites `t` by the first law that fits, priming the bound variable if its name is free in `t`. */
function move(t: Term, rule: string, form: string, ...candidates: Law[]): Outcome {
  for (const law of candidates) {
    const found = matchHigherOrder(lhs(concl(law())), t);
    if (!found) continue;
    const taken = new Set(frees(t).map(nameOf));
    for (const [v, name] of found.names)
      found.names.set(
        v,
        primed(name, (candidate) => taken.has(candidate)),
      );
    return TRANS(REFL(t), instanceBy(found, law()));
  }
  return expected(rule, `a term ${form}`, t);
}

const outward = (rule: string, form: string, law: Law): Conv => conversion((t) => move(t, rule, form, law));

function inward(rule: string, form: string, ...outwardLaws: Law[]): Conv {
  const candidates = outwardLaws.map(reversed);
  return conversion((t) => move(t, rule, form, ...candidates));
}

/** `|- ~(!x. p) = (?x. ~p)` */
export const NOT_FORALL_CONV = outward("NOT_FORALL_CONV", "~(!x. p)", laws.notForall);

/** `|- ~(?x. p) = (!x. ~p)` */
export const NOT_EXISTS_CONV = outward("NOT_EXISTS_CONV", "~(?x. p)", laws.notExists);

/** `|- (!x. p) /\ (!x. q) = (!x. p /\ q)` */
export const AND_FORALL_CONV = outward("AND_FORALL_CONV", "(!x. p) /\\ (!x. q)", laws.andForall);

/** `|- (?x. p) \/ (?x. q) = (?x. p \/ q)` */
export const OR_EXISTS_CONV = outward("OR_EXISTS_CONV", "(?x. p) \\/ (?x. q)", laws.orExists);

/** `|- (?x. p) /\ (?x. q) = (?x. p /\ q)`, if `x` is free in neither `p` nor `q`. */
export const AND_EXISTS_CONV = outward(
  "AND_EXISTS_CONV",
  "(?x. p) /\\ (?x. q) with x free in neither p nor q",
  laws.vacuousAndExists,
);

/** `|- (!x. p) \/ (!x. q) = (!x. p \/ q)`, if `x` is free in neither `p` nor `q`. */
export const OR_FORALL_CONV = outward(
  "OR_FORALL_CONV",
  "(!x. p) \\/ (!x. q) with x free in neither p nor q",
  laws.vacuousOrForall,
);

/** `|- (!x. p) /\ q = (!x. p /\ q)` */
export const LEFT_AND_FORALL_CONV = outward("LEFT_AND_FORALL_CONV", "(!x. p) /\\ q", laws.leftAndForall);

/** `|- (?x. p) /\ q = (?x. p /\ q)` */
export const LEFT_AND_EXISTS_CONV = outward("LEFT_AND_EXISTS_CONV", "(?x. p) /\\ q", laws.leftAndExists);

/** `|- (!x. p) \/ q = (!x. p \/ q)` */
export const LEFT_OR_FORALL_CONV = outward("LEFT_OR_FORALL_CONV", "(!x. p) \\/ q", laws.leftOrForall);

/** `|- (?x. p) \/ q = (?x. p \/ q)` */
export const LEFT_OR_EXISTS_CONV = outward("LEFT_OR_EXISTS_CONV", "(?x. p) \\/ q", laws.leftOrExists);

/** `|- (!x. p) ==> q = (?x. p ==> q)` */
export const LEFT_IMP_FORALL_CONV = outward("LEFT_IMP_FORALL_CONV", "(!x. p) ==> q", laws.leftImpForall);

/** `|- (?x. p) ==> q = (!x. p ==> q)` */
export const LEFT_IMP_EXISTS_CONV = outward("LEFT_IMP_EXISTS_CONV", "(?x. p) ==> q", laws.leftImpExists);

/** `|- p /\ (!x. q) = (!x. p /\ q)` */
export const RIGHT_AND_FORALL_CONV = outward("RIGHT_AND_FORALL_CONV", "p /\\ (!x. q)", laws.rightAndForall);

/** `|- p /\ (?x. q) = (?x. p /\ q)` */
export const RIGHT_AND_EXISTS_CONV = outward("RIGHT_AND_EXISTS_CONV", "p /\\ (?x. q)", laws.rightAndExists);

/** `|- p \/ (!x. q) = (!x. p \/ q)` */
export const RIGHT_OR_FORALL_CONV = outward("RIGHT_OR_FORALL_CONV", "p \\/ (!x. q)", laws.rightOrForall);

/** `|- p \/ (?x. q) = (?x. p \/ q)` */
export const RIGHT_OR_EXISTS_CONV = outward("RIGHT_OR_EXISTS_CONV", "p \\/ (?x. q)", laws.rightOrExists);

/** `|- p ==> (!x. q) = (!x. p ==> q)` */
export const RIGHT_IMP_FORALL_CONV = outward("RIGHT_IMP_FORALL_CONV", "p ==> (!x. q)", laws.rightImpForall);

/** `|- p ==> (?x. q) = (?x. p ==> q)` */
export const RIGHT_IMP_EXISTS_CONV = outward("RIGHT_IMP_EXISTS_CONV", "p ==> (?x. q)", laws.rightImpExists);

/** `|- (?x. ~p) = ~(!x. p)` */
export const EXISTS_NOT_CONV = inward("EXISTS_NOT_CONV", "?x. ~p", laws.notForall);

/** `|- (!x. ~p) = ~(?x. p)` */
export const FORALL_NOT_CONV = inward("FORALL_NOT_CONV", "!x. ~p", laws.notExists);

/** `|- (!x. p /\ q) = (!x. p) /\ (!x. q)` */
export const FORALL_AND_CONV = inward("FORALL_AND_CONV", "!x. p /\\ q", laws.andForall);

/** `|- (?x. p \/ q) = (?x. p) \/ (?x. q)` */
export const EXISTS_OR_CONV = inward("EXISTS_OR_CONV", "?x. p \\/ q", laws.orExists);

/** Moves the quantifier of `!x. p \/ q` to the one side where `x` is free, or to both if it is free in neither. */
export const FORALL_OR_CONV = inward(
  "FORALL_OR_CONV",
  "!x. p \\/ q with x free on one side at most",
  laws.vacuousOrForall,
  laws.leftOrForall,
  laws.rightOrForall,
);

/** Moves the quantifier of `?x. p /\ q` to the one side where `x` is free, or to both if it is free in neither. */
export const EXISTS_AND_CONV = inward(
  "EXISTS_AND_CONV",
  "?x. p /\\ q with x free on one side at most",
  laws.vacuousAndExists,
  laws.leftAndExists,
  laws.rightAndExists,
);

/** Moves the quantifier of `!x. p ==> q` to the one side where `x` is free, or to both if it is free in neither. */
export const FORALL_IMP_CONV = inward(
  "FORALL_IMP_CONV",
  "!x. p ==> q with x free on one side at most",
  laws.vacuousImpForall,
  laws.leftImpExists,
  laws.rightImpForall,
);

/** Moves the quantifier of `?x. p ==> q` to the one side where `x` is free, or to both if it is free in neither. */
export const EXISTS_IMP_CONV = inward(
  "EXISTS_IMP_CONV",
  "?x. p ==> q with x free on one side at most",
  laws.vacuousImpExists,
  laws.leftImpForall,
  laws.rightImpExists,
);
