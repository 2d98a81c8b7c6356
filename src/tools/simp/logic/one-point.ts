// A quantifier goes when its body matters at one value only, as in `?x. x = a /\ P x` and `!x. x = a ==> P x`.
import { destEq, leftOperand } from "../../../base/terms/terms.js";
import {
  ASSUME,
  BETA_CONV,
  concl,
  DEDUCT_ANTISYM_RULE,
  EQ_MP,
  isEq,
  leftOf,
  mkAbs,
  mkEq,
  rightOf,
  SYM,
  type Term,
  type Thm,
  TRANS,
  varFreeIn,
} from "../../../kernel/index.js";
import { type Conv, conversion, UNCHANGED } from "../../../rules/conv/conv.js";
import { SWAP_EXISTS_CONV } from "../../../rules/conv/existence.js";
import { CCONTR } from "../../../rules/logic/classical.js";
import { F, isNeg, mkNeg, stripExists, stripForall, T } from "../../../rules/logic/connectives.js";
import { AP_TERM } from "../../../rules/logic/equality.js";
import { EQF_INTRO, EQT_INTRO, MP } from "../../../rules/logic/propositional.js";
import { CHOOSE, EXISTS, GEN, GENL, SPEC, SPECL } from "../../../rules/logic/quantifiers.js";
import { Claim } from "../rules/claim.js";
import { clausesOf } from "../rules/clauses.js";

/** The claim `x = a`, with `x` not free in `a`, if that is what `claim` says. */
function asValueOf(x: Term, claim: Claim): Claim | undefined {
  const t = claim.statement;
  if (t === x) return claim.gives(mkEq(x, T), EQT_INTRO);
  if (isNeg(t) && rightOf(t) === x) return claim.gives(mkEq(x, F), EQF_INTRO);
  if (!isEq(t)) return undefined;
  const [left, right] = [leftOperand(t), rightOf(t)];
  if (left === x && !varFreeIn(x, right)) return claim;
  return right === x && !varFreeIn(x, left) ? claim.gives(mkEq(x, left), SYM) : undefined;
}

/** `supposed |- x = a`, if a clause of it says so. */
function pointOf(x: Term, supposed: Term): Claim | undefined {
  for (const { claim } of clausesOf(Claim.assumed(supposed))) {
    const value = asValueOf(x, claim);
    if (value) return value;
  }
  return undefined;
}

/** From `|- x = a`, proves `|- body = body[a/x]`. */
function substituted(body: Term, value: Thm): Thm {
  const both = AP_TERM(mkAbs(leftOperand(concl(value)), body), value);
  return TRANS(TRANS(SYM(BETA_CONV(leftOperand(concl(both)))), both), BETA_CONV(rightOf(concl(both))));
}

/** What the rule needs to know of a quantifier. */
interface Quantifier {
  readonly strip: (t: Term) => [Term[], Term];
  /** What holds of the body at the values that matter. */
  readonly relevant: (body: Term) => Term;
  /** `|- t = body[a/x]`, from `relevant(body) |- body = body[a/x]`. */
  readonly eliminate: (t: Term, a: Term, same: Thm) => Thm;
  /** `|- (Q x y. body) = (Q y x. body)` */
  readonly swap: Conv;
}

/** Where other variables are bound inside, the one that has a value moves in past the next, to go in its turn. */
function onePoint({ strip, relevant, eliminate, swap }: Quantifier): Conv {
  return conversion((t) => {
    const [[x, ...inner], matrix] = strip(t);
    const value = x && !inner.includes(x) ? pointOf(x, relevant(matrix)) : undefined;
    if (!value) return UNCHANGED;
    if (inner.length === 0) return eliminate(t, rightOf(value.statement), substituted(matrix, value.proof()));
    return swap(t);
  });
}

/** `|- (?x. ... /\ (x = a) /\ ...) = (...)[a/x]` */
export const EXISTS_POINT_CONV: Conv = onePoint({
  strip: stripExists,
  relevant: (body) => body,
  eliminate(t, a, same) {
    const [body, instance] = destEq(concl(same));
    const forth = CHOOSE(leftOf(rightOf(t)), ASSUME(t), EQ_MP(same, ASSUME(body)));
    return DEDUCT_ANTISYM_RULE(EXISTS(t, a, ASSUME(instance)), forth);
  },
  swap: SWAP_EXISTS_CONV,
});

/** `|- (!x. ... ==> (x = a) ==> ...) = (...)[a/x]` */
export const FORALL_POINT_CONV: Conv = onePoint({
  strip: stripForall,
  relevant: mkNeg,
  eliminate(t, a, same) {
    const [body, instance] = destEq(concl(same));
    const holds = CCONTR(body, MP(ASSUME(mkNeg(body)), EQ_MP(SYM(same), ASSUME(instance))));
    return DEDUCT_ANTISYM_RULE(GEN(leftOf(rightOf(t)), holds), SPEC(a, ASSUME(t)));
  },
  swap(t) {
    const [x, y] = stripForall(t)[0];
    const forth = GENL([y, x], SPECL([x, y], ASSUME(t)));
    return DEDUCT_ANTISYM_RULE(GENL([x, y], SPECL([y, x], ASSUME(concl(forth)))), forth);
  },
});
