import { destComb, destEq, isVar } from "../../base/terms/terms.js";
import {
  aconv,
  boolType,
  concl,
  failure,
  instantiate,
  mkEq,
  REFL,
  type Term,
  TRANS,
  typeOf,
} from "../../kernel/index.js";
import { subst } from "../conv/subterms.js";
import { CCONTR } from "../logic/classical.js";
import { destConj, destDisj, destExists, destForall, F, mkForall, mkImp, mkNeg } from "../logic/connectives.js";
import { AP_TERM, AP_THM, restated } from "../logic/equality.js";
import { CONJ, CONTR, DISJ1, DISJ2, IMP_ANTISYM_RULE, MP } from "../logic/propositional.js";
import { EXISTS, GEN, SPEC } from "../logic/quantifiers.js";
import {
  freshIn,
  isFreeInGoal,
  leaving,
  reduce,
  solved,
  type Tactic,
  type ThmTactic,
  withAssumption,
  withConclusion,
} from "./goal.js";

// In the figures, `A ?- p` is the goal of proving `p` from `A`, and its subgoals stand below the line.

/** Proves a goal with a theorem that states it. */
export const ACCEPT_TAC: ThmTactic =
  (th) =>
  ({ conclusion }) => {
    if (aconv(concl(th), conclusion)) return solved(restated(conclusion, th));
    throw failure("ACCEPT_TAC")`expected a proof of ${conclusion}, and got ${th}`;
  };

/** Proves any goal with a theorem `|- F`. */
export const CONTR_TAC: ThmTactic = (th) => (goal) => {
  if (concl(th) === F) return solved(CONTR(goal.conclusion, th));
  throw failure("CONTR_TAC")`expected a proof of F, and got ${th}`;
};

/**
 * ```
 *     A ?- q
 * ==============  |- p
 *  A ?- p ==> q
 * ```
 */
export const MP_TAC: ThmTactic = (th) => (goal) =>
  reduce(goal, [mkImp(concl(th), goal.conclusion)], (implication) => MP(implication, th));

/**
 * ```
 *    A ?- p /\ q
 * =================
 *  A ?- p   A ?- q
 * ```
 */
export const CONJ_TAC: Tactic = (goal) => reduce(goal, destConj(goal.conclusion, "CONJ_TAC"), CONJ);

/** Reduces `p \/ q` to `p`. */
export const DISJ1_TAC: Tactic = (goal) => {
  const [p, q] = destDisj(goal.conclusion, "DISJ1_TAC");
  return reduce(goal, [p], (th) => DISJ1(th, q));
};

/** Reduces `p \/ q` to `q`. */
export const DISJ2_TAC: Tactic = (goal) => {
  const [p, q] = destDisj(goal.conclusion, "DISJ2_TAC");
  return reduce(goal, [q], (th) => DISJ2(p, th));
};

/**
 * ```
 *           A ?- p = q
 * =============================
 *  A ?- p ==> q   A ?- q ==> p
 * ```
 */
export const EQ_TAC: Tactic = (goal) => {
  const [p, q] = destEq(goal.conclusion, "EQ_TAC");
  if (typeOf(p) !== boolType) throw failure("EQ_TAC")`expected boolean sides, and got ${goal.conclusion}`;
  return reduce(goal, [mkImp(p, q), mkImp(q, p)], IMP_ANTISYM_RULE);
};

/**
 * ```
 *     A ?- p
 * ===============
 *  A u {~p} ?- F
 * ```
 */
export const CCONTR_TAC: Tactic = (goal) =>
  leaving([withAssumption(withConclusion(goal, F), mkNeg(goal.conclusion))], ([th]) => CCONTR(goal.conclusion, th));

/** The body of a binder, with `t` for its variable `v`. */
export function instanceAt([v, body]: readonly [Term, Term], t: Term, token: string): Term {
  if (typeOf(t) === typeOf(v)) return instantiate([], [[v, t]], body);
  throw failure(token)`expected a term of type ${typeOf(v)}, and got ${t}, of type ${typeOf(t)}`;
}

/**
 * ```
 *  A ?- !x. p
 * =============  y is not free in the goal
 *  A ?- p[y/x]
 * ```
 */
export function X_GEN_TAC(y: Term): Tactic {
  if (!isVar(y)) throw failure("X_GEN_TAC")`expected a variable, and got ${y}`;
  return (goal) => {
    const body = instanceAt(destForall(goal.conclusion, "X_GEN_TAC"), y, "X_GEN_TAC");
    if (isFreeInGoal(y, goal)) throw failure("X_GEN_TAC")`${y} is free in the goal already`;
    return reduce(goal, [body], (th) => restated(goal.conclusion, GEN(y, th)));
  };
}

/** `X_GEN_TAC` with the bound variable, primed if it is free in the goal. */
export const GEN_TAC: Tactic = (goal) => X_GEN_TAC(freshIn(goal, destForall(goal.conclusion, "GEN_TAC")[0]))(goal);

/**
 * ```
 *      A ?- p
 * =================
 *  A ?- !x. p[x/t]
 * ```
 */
export function SPEC_TAC(t: Term, x: Term): Tactic {
  return (goal) => {
    if (!isVar(x) || typeOf(x) !== typeOf(t)) {
      throw failure("SPEC_TAC")`expected a variable of type ${typeOf(t)}, and got ${x}`;
    }
    return reduce(goal, [mkForall(x, subst([[t, x]], goal.conclusion))], (th) => SPEC(t, th));
  };
}

/**
 * ```
 *  A ?- ?x. p
 * =============
 *  A ?- p[t/x]
 * ```
 */
export function EXISTS_TAC(t: Term): Tactic {
  return (goal) => {
    const body = instanceAt(destExists(goal.conclusion, "EXISTS_TAC"), t, "EXISTS_TAC");
    return reduce(goal, [body], (th) => EXISTS(goal.conclusion, t, th));
  };
}

/** Proves `t = t`. */
export const REFL_TAC: Tactic = (goal) => {
  const [left, right] = destEq(goal.conclusion, "REFL_TAC");
  if (aconv(left, right)) return solved(left === right ? REFL(left) : TRANS(REFL(left), REFL(right)));
  throw failure("REFL_TAC")`the sides differ: ${left} and ${right}`;
};

/** The `f`, `x`, `g` and `y` of `f x = g y`. */
const appliedSides = (t: Term, token: string): Term[] => destEq(t, token).flatMap((side) => destComb(side, token));

/** Reduces `f x = f y` to `x = y`. */
export const AP_TERM_TAC: Tactic = (goal) => {
  const [f, x, g, y] = appliedSides(goal.conclusion, "AP_TERM_TAC");
  if (!aconv(f, g)) throw failure("AP_TERM_TAC")`the functions differ: ${f} and ${g}`;
  return reduce(goal, [mkEq(x, y)], (th) => AP_TERM(f, th));
};

/** Reduces `f x = g x` to `f = g`. */
export const AP_THM_TAC: Tactic = (goal) => {
  const [f, x, g, y] = appliedSides(goal.conclusion, "AP_THM_TAC");
  if (!aconv(x, y)) throw failure("AP_THM_TAC")`the arguments differ: ${x} and ${y}`;
  return reduce(goal, [mkEq(f, g)], (th) => AP_THM(th, x));
};
