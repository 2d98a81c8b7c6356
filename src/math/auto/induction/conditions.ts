// Where a goal is false once variables stand for its common parts, finds what it needs to know of those parts.
import { destEq, isVar, stripComb } from "../../../base/terms/terms.js";
import { frees, instantiate, isEq, sizeOf, type Term, typeOf } from "../../../kernel/index.js";
import { variableFor } from "../../define/structural/family.js";
import { subtermsOf } from "../calls.js";
import { compile } from "../testing/compile.js";
import { Dice } from "../testing/generate.js";
import { type Frame, refuel } from "../testing/machine.js";
import { Trial } from "../testing/trial.js";
import {
  abstracted,
  byLemma,
  candidatesIn,
  claimOf,
  type Draft,
  generalized,
  newVariable,
  occurrencesOf,
} from "./generalizing.js";
import { type Guesses, MOST_VARIABLES } from "./guesses.js";
import { isCall, recursionAt } from "./recursion.js";
import { implied, type Sequent, type Step } from "./sequent.js";
import { symbolsForConditions } from "./signature.js";
import { Bank, randomSamples } from "./synthesis.js";

const SAMPLES = 14;
const FUEL = 1500;
const MOST_TESTS = 25;

/** Puts a variable for each call that occurs twice, and for each accumulator's start. */
function withoutCommonParts(start: Draft): Draft {
  const starts = subtermsOf([start.conclusion]).flatMap((call) =>
    stripComb(call)[1].filter((_, i) => recursionAt(call)?.parameters[i]?.accumulates),
  );
  let draft = start;
  for (const t of candidatesIn(start)) {
    const count = occurrencesOf(t, [draft.conclusion, ...draft.facts]);
    const isWanted = isCall(t) ? count > 1 : count > 0 && starts.includes(t);
    if (isWanted) draft = abstracted(draft, t, newVariable(draft, variableFor(typeOf(t))));
  }
  return draft;
}

/** Values that the variables of a draft really take, in the goal that it came from. */
function samplesInGoal(goal: Draft, meanings: readonly Term[]): Frame[] {
  const claim = implied(goal.facts, goal.conclusion);
  const [trial, dice] = [new Trial(claim, frees(claim), FUEL), new Dice(13)];
  const codes = meanings.map((t) => compile(t, trial.variables));
  const frames: Frame[] = [];
  for (let i = 0; i < 8 * SAMPLES && frames.length < SAMPLES; i++) {
    const frame = trial.draw(dice, 2 + (i % 3));
    if (frame) frames.push(frame);
  }
  return frames.map((frame) => {
    refuel(FUEL);
    return codes.map((code) => code([...frame]));
  });
}

/** A lemma with variables for the common parts of a goal, and with a condition that holds of those parts. */
export function byConditionalLemma(goal: Sequent, start: Draft, guesses: Guesses): Step | undefined {
  const { context } = guesses;
  const draft = withoutCommonParts(start);
  const variables = frees(draft.conclusion);
  if (draft === start || variables.length > MOST_VARIABLES || context.test(claimOf(draft)) !== "failed")
    return undefined;
  const meant = (t: Term): Term => instantiate([], draft.meanings, t);
  const real = samplesInGoal(start, variables.map(meant));
  if (real.length < SAMPLES) return undefined;
  const samples = [...real, ...randomSamples(variables, 8)];
  const bank = new Bank(variables, symbolsForConditions(guesses.symbols), samples, context);
  // An equation for a variable would only undo the generalization.
  const conditions = bank
    .truthsOnFirst(SAMPLES)
    .filter((t) => !(isEq(t) && destEq(t).some(isVar)))
    .sort((a, b) => sizeOf(a) - sizeOf(b));
  for (const condition of conditions.slice(0, MOST_TESTS)) {
    const guarded = { ...draft, facts: [condition, ...draft.facts] };
    if (!context.holds(claimOf(guarded)) || !context.holds(implied(start.facts, meant(condition)))) continue;
    return byLemma(goal, generalized(guarded, context));
  }
  return undefined;
}
