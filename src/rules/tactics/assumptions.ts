import { ASSUME, aconv, concl, failure, PROVE_HYP, type Term, type Thm } from "../../kernel/index.js";
import { MP_TAC } from "./basic.js";
import {
  finishing,
  isAssumed,
  leaving,
  splitNewest,
  type Tactic,
  type ThmTactic,
  withAssumption,
  withConclusion,
} from "./goal.js";
import { firstResult, MAP_EVERY } from "./tacticals.js";

/** Adds the conclusion of a theorem to the assumptions. */
export const ASSUME_TAC: ThmTactic = (th) => (goal) =>
  leaving([withAssumption(goal, concl(th))], ([proof]) => PROVE_HYP(th, proof));

/** Applies the tactic that `use` makes from the assumptions, newest first. */
export const ASSUM_LIST =
  (use: (assumptions: Thm[]) => Tactic): Tactic =>
  (goal) =>
    use(goal.assumptions.map(ASSUME))(goal);

/** `ASSUM_LIST`, on a goal from which all assumptions are removed. */
export const POP_ASSUM_LIST =
  (use: (assumptions: Thm[]) => Tactic): Tactic =>
  ({ assumptions, conclusion }) =>
    use(assumptions.map(ASSUME))({ assumptions: [], conclusion });

/** Removes the newest assumption, and uses it. */
export function POP_ASSUM(use: ThmTactic): Tactic {
  return (goal) => {
    const [newest, rest] = splitNewest(goal);
    if (!newest) throw failure("POP_ASSUM")`the goal has no assumptions`;
    return use(ASSUME(newest))(rest);
  };
}

/** Uses the newest assumption for which that does not fail. */
export function FIRST_ASSUM(use: ThmTactic): Tactic {
  return (goal) => {
    const subgoals = firstResult(goal.assumptions, (a) => use(ASSUME(a))(goal));
    if (subgoals) return subgoals;
    throw failure("FIRST_ASSUM")`the tactic fails with every assumption`;
  };
}

/** Uses each assumption in turn, newest first. */
export const EVERY_ASSUM = (use: ThmTactic): Tactic => ASSUM_LIST((theorems) => MAP_EVERY(use, theorems));

/** Replaces each assumption by what `rule` derives from it. */
export const RULE_ASSUM_TAC = (rule: (th: Thm) => Thm): Tactic =>
  POP_ASSUM_LIST((theorems) => MAP_EVERY(ASSUME_TAC, theorems.map((th) => rule(th)).reverse()));

function undischarge(t: Term, use: ThmTactic, token: string): Tactic {
  return (goal) => {
    if (!isAssumed(t, goal)) throw failure(token)`${t} is not an assumption`;
    const assumptions = goal.assumptions.filter((a) => !aconv(a, t));
    return use(ASSUME(t))({ assumptions, conclusion: goal.conclusion });
  };
}

/** Removes the assumption `t`, and uses it. */
export const UNDISCH_THEN = (t: Term, use: ThmTactic): Tactic => undischarge(t, use, "UNDISCH_THEN");

/**
 * ```
 *     A ?- q
 * ==================  p is in A
 *  A - {p} ?- p ==> q
 * ```
 */
export const UNDISCH_TAC = (p: Term): Tactic => undischarge(p, MP_TAC, "UNDISCH_TAC");

/** Makes `lemma` the first subgoal, and uses it on the goal. */
export function SUBGOAL_THEN(lemma: Term, use: ThmTactic): Tactic {
  return (goal) => {
    const rest = use(ASSUME(lemma))(goal);
    const goals = [withConclusion(goal, lemma), ...rest.goals];
    return leaving(goals, ([proof, ...others]) => PROVE_HYP(proof, rest.justify(others)));
  };
}

/** Uses a theorem as if it were an assumption, so that matching cannot instantiate its free variables. */
export const FREEZE_THEN =
  (use: ThmTactic): ThmTactic =>
  (th) =>
  (goal) =>
    finishing(use(ASSUME(concl(th)))(goal), (proof) => PROVE_HYP(th, proof));
