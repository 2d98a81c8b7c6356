// Negation normal form.

import { lemma } from "../../base/control/lemma.js";
import { type Recursion, recurse } from "../../base/support/recurse.js";
import { destAbs, leftOperand, rand, rator, stripComb } from "../../base/terms/terms.js";
import {
  ABS,
  BETA_CONV,
  boolType,
  concl,
  isEq,
  leftOf,
  mkVar,
  type Term,
  type Thm,
  typeOf,
} from "../../kernel/index.js";
import { ETA_CONV } from "../logic/classical.js";
import {
  alpha,
  F,
  isCond,
  isConj,
  isDisj,
  isExists,
  isExistsUnique,
  isForall,
  isImp,
  isNeg,
  NOT,
  p,
  q,
  r,
  T,
} from "../logic/connectives.js";
import { AP_TERM, GEN_ALPHA_CONV, INST, INST_TYPE, instanceOf } from "../logic/equality.js";
import { BINDER_CONV, joinApplication, LAND_CONV, RAND_CONV } from "./congruence.js";
import { RIGHT_CONV_RULE } from "./connectives.js";
import { type Change, type Conv, chain, conversion, expected, UNCHANGED } from "./conv.js";
import { EXISTS_UNIQUE_CONV } from "./existence.js";
import { type Law, tautology } from "./laws.js";
import { notExists, notForall } from "./quantifier-laws.js";
import { CONV_RULE } from "./rules.js";

/** What a connective is in terms of `/\` and `\/`, if it is neither, and what its negation is. */
interface Unfolding {
  readonly is: (t: Term) => boolean;
  readonly plain?: Law;
  readonly negated: Law;
}

/** The operands of each connective are `p`, `q` and `r`, in that order. */
const CONNECTIVES: readonly Unfolding[] = [
  { is: isNeg, negated: tautology`~~p = p` },
  { is: isConj, negated: tautology`~(p /\ q) = (~p \/ ~q)` },
  { is: isDisj, negated: tautology`~(p \/ q) = (~p /\ ~q)` },
  { is: isImp, plain: tautology`(p ==> q) = (~p \/ q)`, negated: tautology`~(p ==> q) = (p /\ ~q)` },
  {
    is: (t) => isEq(t) && typeOf(rand(t)) === boolType,
    plain: tautology`(p = q) = (p /\ q \/ ~p /\ ~q)`,
    negated: tautology`~(p = q) = (p /\ ~q \/ ~p /\ q)`,
  },
  {
    is: isCond,
    plain: tautology`(p => q | r) = (p /\ q \/ ~p /\ r)`,
    negated: tautology`~(p => q | r) = (p /\ ~q \/ ~p /\ ~r)`,
  },
  { is: (t) => t === T, negated: tautology`~T = F` },
  { is: (t) => t === F, negated: tautology`~F = T` },
];

/** The law `|- ~(Q x. P x) = ...` as `|- ~($Q P) = ...`. */
const contracted = (law: Law): Law => lemma(() => CONV_RULE(LAND_CONV(RAND_CONV(RAND_CONV(ETA_CONV))), law()));
const [notAll, notSome] = [contracted(notForall), contracted(notExists)];

/** `|- ~(Q v. body) = (Q' v. ~body)`. The law's binder is renamed first, so that `body` is neither read nor copied. */
function negateQuantifier(law: Law, quantified: Term): Thm {
  const predicate = rand(quantified);
  const v = leftOf(predicate);
  const named = RIGHT_CONV_RULE((t) => GEN_ALPHA_CONV(v, t), INST_TYPE([[alpha, typeOf(v)]], law()));
  const instance = INST([[mkVar("P", typeOf(predicate)), predicate]], named);
  return RIGHT_CONV_RULE(BINDER_CONV(RAND_CONV(BETA_CONV)), instance);
}

function byLaw(t: Term, sign: "plain" | "negated"): Thm | undefined {
  const law = CONNECTIVES.find(({ is }) => is(t))?.[sign];
  return law && instanceOf(law(), [p, q, r], stripComb(t)[1]);
}

/** One step at the top of `t`, unless that is a literal, `/\`, `\/`, `!` or `?`. */
function stepAtTop(t: Term): Thm | undefined {
  if (!isNeg(t)) return isExistsUnique(t) ? EXISTS_UNIQUE_CONV(t) : byLaw(t, "plain");
  const negated = rand(t);
  if (isForall(negated)) return negateQuantifier(notAll, negated);
  if (isExists(negated)) return negateQuantifier(notSome, negated);
  return isExistsUnique(negated) ? AP_TERM(NOT, EXISTS_UNIQUE_CONV(negated)) : byLaw(negated, "negated");
}

class Normalizer {
  readonly #plain = new Map<Term, Change>();
  /** By the term beneath the `~`, since each law makes a negation of its own. */
  readonly #negated = new Map<Term, Change>();

  *normalize(t: Term): Recursion<Change> {
    const [known, key] = isNeg(t) ? [this.#negated, rand(t)] : [this.#plain, t];
    const earlier = known.get(key);
    if (earlier) return earlier;
    const step = stepAtTop(t);
    const change = step ? chain(step, yield this.normalize(rand(concl(step)))) : yield* this.#inParts(t);
    known.set(key, change);
    return change;
  }

  *#inParts(t: Term): Recursion<Change> {
    if (isConj(t) || isDisj(t)) {
      const left = joinApplication(rator(t), UNCHANGED, yield this.normalize(leftOperand(t)));
      return joinApplication(t, left, yield this.normalize(rand(t)));
    }
    if (!isForall(t) && !isExists(t)) return UNCHANGED;
    const [v, body] = destAbs(rand(t));
    const change = yield this.normalize(body);
    return change === UNCHANGED ? UNCHANGED : AP_TERM(rator(t), ABS(v, change));
  }
}

/**
 * Puts a formula in negation normal form: only `/\`, `\/`, `!` and `?` remain, with `~` on atoms alone.
 * It unfolds `==>`, `?!`, and `=` and conditionals between formulas: `p = q` becomes `p /\ q \/ ~p /\ ~q`.
 * Atoms are left as they are, and a shared subformula is converted once for each sign.
 */
export const NNF_CONV: Conv = conversion((t) =>
  typeOf(t) === boolType ? recurse(new Normalizer().normalize(t)) : expected("NNF_CONV", "a boolean term", t),
);
