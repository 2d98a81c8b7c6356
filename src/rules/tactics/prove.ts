import { wrongArgument } from "../../base/control/arguments.js";
import { lemma } from "../../base/control/lemma.js";
import { forgottenConstantHint } from "../../base/syntax/names/forgotten.js";
import { TermMap } from "../../base/terms/term-map.js";
import { lhs } from "../../base/terms/terms.js";
import {
  ASSUME,
  aconv,
  boolType,
  concl,
  defineConst,
  EQ_MP,
  failure,
  hyp,
  ProofFailure,
  REFL,
  type Term,
  type Thm,
  typeOf,
} from "../../kernel/index.js";
import { F } from "../logic/connectives.js";
import { ADD_ASSUM, restated } from "../logic/equality.js";
import { CONTR } from "../logic/propositional.js";
import { describeGoal, type Goal, type Subgoals, type Tactic } from "./goal.js";
import { EVERY } from "./tacticals.js";
import { apply, goalOf } from "./unfold.js";

/** The goal itself, after a check that all its terms are boolean. */
export function checkedGoal(goal: Goal, token: string): Goal {
  if (!Array.isArray(goal?.assumptions)) throw wrongArgument("a goal, { assumptions, conclusion }", goal);
  const wrong = [goal.conclusion, ...goal.assumptions].find((t) => typeOf(t) !== boolType);
  if (wrong) throw failure(token)`expected a boolean term, and got ${wrong}, of type ${typeOf(wrong)}`;
  return goal;
}

const invalid = failure("Invalid tactic");

/** The theorem that `justify` makes, which must be a proof of `conclusion`. */
export function justified(justify: () => Thm, conclusion: Term): Thm {
  let th: Thm;
  try {
    th = justify();
  } catch (error) {
    throw error instanceof ProofFailure ? invalid`its justification fails: ${error.message}` : error;
  }
  if (aconv(concl(th), conclusion)) return restated(conclusion, th);
  throw invalid`it proves ${th}, and the goal is ${conclusion}`;
}

function checkHypotheses(th: Thm, assumptions: readonly Term[]): Thm {
  const allowed = new TermMap<true>();
  for (const assumption of assumptions) allowed.set(assumption, true);
  const extra = hyp(th).find((h) => !allowed.get(h));
  if (extra) throw invalid`its proof rests on ${extra}, which is not an assumption of the goal`;
  return th;
}

/** `UNPROVED |- F`, for a constant that nothing else can name. With it a subgoal is "proved" with no axiom. */
const pretence = lemma(() => {
  const { theorem } = defineConst("UNPROVED", F);
  return EQ_MP(theorem, ASSUME(lhs(concl(theorem))));
});

/** Adding hypotheses one at a time is quadratic, so more than this many are added by halves. */
const FEW = 64;

function assuming(terms: readonly Term[], th: Thm): Thm {
  if (terms.length <= FEW) return terms.reduce((rest, t) => ADD_ASSUM(t, rest), th);
  const half = terms.length >> 1;
  return EQ_MP(assuming(terms.slice(0, half), REFL(concl(th))), assuming(terms.slice(half), th));
}

const pretendProof = ({ assumptions, conclusion }: Goal): Thm => assuming(assumptions, CONTR(conclusion, pretence()));

/** What a justification makes of pretended proofs of its subgoals. */
export const trialProof = ({ goals, justify }: Subgoals): Thm => justify(goals.map(pretendProof));

/** Applies a tactic, and fails at once if proofs of its subgoals would not give a proof of the goal. */
export function VALID(tactic: Tactic): Tactic {
  return (goal) => {
    const subgoals = apply(tactic, goal);
    const th = justified(() => trialProof(subgoals), goal.conclusion);
    checkHypotheses(th, [...hyp(pretence()), ...goal.assumptions]);
    return subgoals;
  };
}

/** Applies a tactic. The message of its failure shows the goal at which that arose. */
export function applyShowingGoal(tactic: Tactic, goal: Goal): Subgoals {
  try {
    return apply(tactic, goal);
  } catch (error) {
    if (!(error instanceof ProofFailure)) throw error;
    throw new ProofFailure(() => `${error.message}\n${describeGoal(goalOf(error) ?? goal)}`, error.token);
  }
}

const GOALS_SHOWN = 5;

/** Says how many goals are left, and shows the first few. */
export function describeUnsolved(goals: readonly Goal[]): string {
  const count = goals.length === 1 ? "1 goal is left" : `${goals.length} goals are left`;
  const heading = goals.length > GOALS_SHOWN ? `${count}, of which the first are` : count;
  return [heading, ...goals.slice(0, GOALS_SHOWN).map(describeGoal)].join("\n");
}

function hintFor({ conclusion }: Goal): string {
  const hint = forgottenConstantHint([conclusion]);
  return hint ? `\n${hint}` : "";
}

function proveGoal(goal: Goal, tactics: readonly Tactic[], token: string): Thm {
  const subgoals = applyShowingGoal(EVERY(tactics), checkedGoal(goal, token));
  const { goals } = subgoals;
  if (goals.length > 0) throw new ProofFailure(() => `${token}: ${describeUnsolved(goals)}${hintFor(goal)}`, token);
  return checkHypotheses(
    justified(() => subgoals.justify([]), goal.conclusion),
    goal.assumptions,
  );
}

/** `PROVE` for a goal with assumptions. The theorem's hypotheses are among them. */
export const TAC_PROOF = (goal: Goal, ...tactics: Tactic[]): Thm => proveGoal(goal, tactics, "TAC_PROOF");

/**
 * Proves `|- statement` by applying the tactics as `THEN` does. If a tactic fails or a goal is left, the
 * failure shows that goal.
 */
export const PROVE = (statement: Term, ...tactics: Tactic[]): Thm =>
  proveGoal({ assumptions: [], conclusion: statement }, tactics, "PROVE");
