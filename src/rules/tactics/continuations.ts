import { attempt } from "../../base/control/attempt.js";
import { isVar } from "../../base/terms/terms.js";
import { ASSUME, concl, failure, hyp, type Term, type Thm } from "../../kernel/index.js";
import { destConj, destDisj, destExists, isNeg } from "../logic/connectives.js";
import { ADD_ASSUM } from "../logic/equality.js";
import { destImpOrNeg } from "../logic/implication.js";
import { CONJ_PAIR, DISCH, DISJ_CASES, NOT_INTRO } from "../logic/propositional.js";
import { CHOOSE } from "../logic/quantifiers.js";
import { instanceAt } from "./basic.js";
import { finishing, freshIn, leaving, type Tactic, type ThmTactic, type ThmTactical, withConclusion } from "./goal.js";
import { ORELSE, THEN } from "./tacticals.js";

/** Assumes a part of `th`. It keeps the hypotheses of `th`, whose variables must stay fixed in the part. */
const assumePart = (part: Term, th: Thm): Thm => hyp(th).reduce((assumed, h) => ADD_ASSUM(h, assumed), ASSUME(part));

/** Reduces `p ==> q` to `q`, or `~p` to `F`, and uses `p |- p` on that. */
export function DISCH_THEN(use: ThmTactic): Tactic {
  return (goal) => {
    const { conclusion } = goal;
    const [p, q] = destImpOrNeg(conclusion, "DISCH_THEN");
    return finishing(use(ASSUME(p))(withConclusion(goal, q)), (th) =>
      isNeg(conclusion) ? NOT_INTRO(DISCH(p, th)) : DISCH(p, th),
    );
  };
}

/** Given `|- p /\ q`, uses `|- p` in one way, and then `|- q` in another. */
export function CONJUNCTS_THEN2(useLeft: ThmTactic, useRight: ThmTactic): ThmTactic {
  return (th) => {
    destConj(concl(th), "CONJUNCTS_THEN2");
    const [left, right] = CONJ_PAIR(th);
    return THEN(useLeft(left), useRight(right));
  };
}

/** Given `|- p /\ q`, uses `|- p` and then `|- q`. */
export const CONJUNCTS_THEN: ThmTactical = (use) => CONJUNCTS_THEN2(use, use);

/** Given `|- p \/ q`, splits the goal into a case that uses `p` in one way, and one that uses `q` in another. */
export function DISJ_CASES_THEN2(useLeft: ThmTactic, useRight: ThmTactic): ThmTactic {
  return (th) => {
    const [p, q] = destDisj(concl(th), "DISJ_CASES_THEN2");
    return (goal) => {
      const left = useLeft(assumePart(p, th))(goal);
      const right = useRight(assumePart(q, th))(goal);
      const split = left.goals.length;
      return leaving(left.goals.concat(right.goals), (ths) =>
        DISJ_CASES(th, left.justify(ths.slice(0, split)), right.justify(ths.slice(split))),
      );
    };
  };
}

/** Given `|- p \/ q`, splits the goal into a case that uses `p`, and one that uses `q`. */
export const DISJ_CASES_THEN: ThmTactical = (use) => DISJ_CASES_THEN2(use, use);

/** Given `|- ?x. p`, uses `p[y/x]`. The variable `y` must be new. */
export function X_CHOOSE_THEN(y: Term, use: ThmTactic): ThmTactic {
  return (th) => {
    if (!isVar(y)) throw failure("X_CHOOSE_THEN")`expected a variable, and got ${y}`;
    const body = instanceAt(destExists(concl(th), "X_CHOOSE_THEN"), y, "X_CHOOSE_THEN");
    return (goal) => finishing(use(assumePart(body, th))(goal), (proof) => CHOOSE(y, th, proof));
  };
}

/** Given `|- ?x. p`, uses `p`, with `x` primed until it is new. */
export const CHOOSE_THEN: ThmTactical = (use) => (th) => {
  const [x] = destExists(concl(th), "CHOOSE_THEN");
  return (goal) => X_CHOOSE_THEN(freshIn(goal, x, [concl(th), ...hyp(th)]), use)(th)(goal);
};

/** Applies a theorem tactical again to each theorem that it gives, until it refuses the theorem. */
export function REPEAT_TCL(tactical: ThmTactical): ThmTactical {
  return (use) => {
    const again: ThmTactic = (th) => attempt(() => tactical(again)(th)) ?? use(th);
    return again;
  };
}

/** `REPEAT_TCL` for a tactical that may fail only when it sees the goal. */
export function REPEAT_GTCL(tactical: ThmTactical): ThmTactical {
  return (use) => {
    const again: ThmTactic = (th) =>
      ORELSE(
        (goal) => tactical(again)(th)(goal),
        (goal) => use(th)(goal),
      );
    return again;
  };
}
