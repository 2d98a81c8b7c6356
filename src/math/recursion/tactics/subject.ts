import { isVar, listMkAbs } from "../../../base/terms/terms.js";
import { freesOfAll, namedApart } from "../../../base/terms/variables.js";
import {
  EQ_MP,
  failure,
  mkEq,
  nameOf,
  type Pairs,
  PROVE_HYP,
  REFL,
  type Term,
  type Thm,
  typeOf,
  varFreeIn,
} from "../../../kernel/index.js";
import { listMkForall, mkImp, stripForall } from "../../../rules/logic/connectives.js";
import { INST } from "../../../rules/logic/equality.js";
import { UNDISCH } from "../../../rules/logic/propositional.js";
import { SPECL } from "../../../rules/logic/quantifiers.js";
import { finishing, type Goal, leaving, type Subgoals, type Tactic } from "../../../rules/tactics/goal.js";
import { DISCH_TAC, EVERY, GEN_TAC, MAP_EVERY, X_GEN_TAC } from "../../../rules/tactics/index.js";
import { applied } from "../../define/structural/recursion-theorem.js";

// Brings a goal into the form `!variables. p`, which an induction theorem concludes.

/** A goal that is ready for induction. Its variables are free. */
export interface Subject {
  /** The one goal to be proved, and how the original follows from it. */
  readonly step: Subgoals;
  /** The place of its property in the induction theorem. */
  readonly member: number;
  readonly variables: readonly Term[];
  /** The other variables of which the induction hypotheses are to hold in general. */
  readonly general: readonly Term[];
  /** For rule induction, the assumption that the relation holds of the variables. */
  readonly guard?: Term;
}

/** One step of a proof, followed by a tactic on its only subgoal. */
export const andThen = (step: Subgoals, tactic: Tactic): Subgoals =>
  finishing(tactic(step.goals[0]), (th) => step.justify([th]));

/** A goal without its outer quantifiers. */
export interface Opened {
  readonly step: Subgoals;
  /** The free variable that has taken the place of each bound one. */
  readonly fixed: ReadonlyMap<Term, Term>;
}

/** Strips the universal quantifiers from the front of a goal. */
export function opened(goal: Goal): Opened {
  const [bound] = stripForall(goal.conclusion);
  const free = namedApart(freesOfAll([goal.conclusion, ...goal.assumptions]), bound);
  return { step: MAP_EVERY(X_GEN_TAC, free)(goal), fixed: new Map(bound.map((v, i) => [v, free[i]])) };
}

/** The variable that is meant by a term or a name: one that was quantified, or else one that is free. */
export function variableIn({ step, fixed }: Opened, wanted: Term | string, token: string): Term {
  const [{ conclusion, assumptions }] = step.goals;
  const isWanted = (v: Term): boolean => v === wanted || nameOf(v) === wanted;
  const free = freesOfAll([conclusion, ...assumptions]);
  const found = [...fixed].find(([bound]) => isWanted(bound))?.[1] ?? free.find(isWanted);
  if (found) return found;
  if (typeof wanted !== "string" && !isVar(wanted)) throw failure(token)`expected a variable, and got ${wanted}`;
  const namesake = typeof wanted !== "string" && [...fixed.keys(), ...free].find((v) => nameOf(v) === nameOf(wanted));
  if (namesake)
    throw failure(token)`the goal's ${namesake} has the type ${typeOf(namesake)}, and not ${typeOf(wanted)}`;
  throw failure(token)`${wanted} is neither free in the goal nor quantified at its front`;
}

/** Proves `general`, in which each variable stands for its term, and so the goal that has the terms themselves. */
export function standingFor(pairs: Pairs<Term>, general: Goal): Subgoals {
  const equations = pairs.map(([v, t]) => mkEq(t, v));
  return leaving([{ ...general, assumptions: [...equations, ...general.assumptions] }], ([th]) =>
    pairs.reduce((result, [, t]) => PROVE_HYP(REFL(t), result), INST(pairs, th)),
  );
}

/** A subject as the statement `!variables. guard ==> property variables`. */
export interface Claim {
  /** `\variables. !general. moved ==> ... ==> conclusion` */
  readonly property: Term;
  /** The assumptions that mention none of the variables. */
  readonly kept: readonly Term[];
  /** Strips an instance of the property back to the shape that the goal had. */
  readonly reopen: Tactic;
  /** Proves the original goal from the statement. */
  readonly conclude: (th: Thm) => Thm;
}

/** Moves the assumptions that mention a subject's variables into its conclusion. */
export function claimOf({ step, variables, general, guard }: Subject): Claim {
  const [{ assumptions, conclusion }] = step.goals;
  const isMoved = (a: Term): boolean => [...variables, ...general].some((v) => varFreeIn(v, a));
  const moved = assumptions.filter((a) => isMoved(a) && a !== guard).reverse();
  const body = listMkForall(
    general,
    moved.reduceRight((t, a) => mkImp(a, t), conclusion),
  );
  const property = listMkAbs(variables, body);
  return {
    property,
    kept: assumptions.filter((a) => !isMoved(a) && a !== guard),
    reopen: EVERY([...general.map(() => GEN_TAC), ...moved.map(() => DISCH_TAC)]),
    conclude(th) {
      const instance = SPECL(variables, th);
      const holds = SPECL(general, EQ_MP(applied(property, variables), guard ? UNDISCH(instance) : instance));
      return step.justify([moved.reduce((result) => UNDISCH(result), holds)]);
    },
  };
}
