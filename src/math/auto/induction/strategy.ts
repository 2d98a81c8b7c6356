// What may be done with a goal, and what each step costs. The search tries the cheapest proofs first.
import { aconv, type Term } from "../../../kernel/index.js";
import { isForall, isImp, stripForall } from "../../../rules/logic/connectives.js";
import { freeSubtermsOf, subtermsOf } from "../calls.js";
import { type Awaited, awaitedIn, bothWays, casesOn, congruence, inversion, unfolding } from "./cases.js";
import { byArithmetic, byLogic, byReordering, needsLogic } from "./closing.js";
import { byConditionalLemma } from "./conditions.js";
import { conjectureOptions } from "./conjectures.js";
import type { Context } from "./context.js";
import { byLemma, claimOf, type Draft, generalized, trimmed } from "./generalizing.js";
import type { Guesses } from "./guesses.js";
import { hypothesisOptions } from "./hypotheses.js";
import { instancesOf, schemasOfAssumption } from "./instances.js";
import { recursionAt } from "./recursion.js";
import { factsOf, focusOf, implied, type Option, type Sequent, type Step, termsWith } from "./sequent.js";
import { MOST_DETOURS, prepare, simplify } from "./simplifying.js";
import { splitOnTest, strip } from "./stripping.js";
import { byWitnesses } from "./witnesses.js";

const BLIND_SPLITS = 3;

/** After some splits on tests, arithmetic is tried before each. So it is at once if they could unfold a call for ever. */
function maySplitBlindly(goal: Sequent): boolean {
  const isEndedByTests = (t: Term): boolean => {
    const recursion = recursionAt(t);
    return recursion?.recurs === true && !recursion.parameters.some(({ isMatched }) => isMatched);
  };
  return goal.splits < BLIND_SPLITS && !subtermsOf(termsWith(goal, "hypothesis")).some(isEndedByTests);
}

/** The step that a goal needs whatever else is done, if there is one. */
export function forcedStep(goal: Sequent, context: Context): Step | undefined {
  const split = (): Step | undefined => (maySplitBlindly(goal) ? splitOnTest(goal) : undefined);
  const step = strip(goal) ?? (goal.stage === "raw" ? simplify(goal, context) : split());
  if (step || goal.stage === "ready" || termsWith(goal, "hypothesis").length === 0) return step;
  return prepare(goal, context);
}

const dearer = (options: readonly Option[], extra: number): Option[] =>
  options.map(({ cost, make }) => ({ cost: cost + extra, make }));

function splittingOptions(goal: Sequent, { variables, terms }: Awaited): Option[] {
  return [
    { cost: goal.assumptions.every(({ role }) => role === "fact") ? 2 : 0, make: () => unfolding(goal) },
    ...variables.slice(0, 2).map((v, i) => ({ cost: 2 * i, make: () => casesOn(goal, v) })),
    ...terms.slice(0, 1).map((t) => ({ cost: variables.length > 0 ? 2 : 0, make: () => casesOn(goal, t) })),
    { cost: 1, make: () => inversion(goal) },
  ];
}

/** The goal as a lemma: in its most general form, without the facts that it does not need, or with more. */
function lemmaOptions(goal: Sequent, guesses: Guesses, isIdle: boolean): Option[] {
  const { context } = guesses;
  const draft: Draft = { facts: factsOf(goal), conclusion: goal.conclusion, meanings: [] };
  const general = termsWith(goal, "hypothesis").filter(isForall);
  const hasInstances = (t: Term): boolean =>
    schemasOfAssumption(t).some((schema) => instancesOf(schema, freeSubtermsOf(focusOf(goal))).length > 0);
  // A hypothesis about all the elements of a list takes an induction on that list to use.
  const isNested = isIdle && general.some((t) => isImp(stripForall(t)[1]) && !hasInstances(t));
  const offered: Draft[] = [];
  const offer = (cost: number, next: () => Draft): Option => ({
    cost,
    make() {
      const made = next();
      if (offered.some((other) => aconv(claimOf(other), claimOf(made)))) return undefined;
      offered.push(made);
      return byLemma(goal, made);
    },
  });
  return [
    offer(isNested ? 1 : 3, () => ({ ...draft, facts: [...general, ...draft.facts] })),
    offer(1, () => generalized(draft, context)),
    offer(2, () => trimmed(draft, context)),
    { cost: termsWith(goal, "used").length > 0 ? 1 : 2, make: () => byConditionalLemma(goal, draft, guesses) },
  ];
}

/** The steps that may be taken from a goal on which simplifying is stuck. */
export function optionsFor(goal: Sequent, guesses: Guesses): Option[] {
  const { context } = guesses;
  const closing: Option = { cost: 0, make: () => byReordering(goal, context) ?? byArithmetic(goal, context) };
  const split = splitOnTest(goal);
  if (split) return [closing, { cost: 0, make: () => split }];
  const awaited = goal.detours < MOST_DETOURS ? awaitedIn(goal) : undefined;
  const uses = hypothesisOptions(goal, awaited?.isDirect ?? false);
  const hasHypothesis = termsWith(goal, "hypothesis").length > 0;
  // A split may bring into play a hypothesis that does not apply yet, or finish a base case.
  const isIdle = hasHypothesis && uses.every(({ cost }) => cost > 0);
  const isBase = goal.detours === 0 && awaited?.isDirect && goal.assumptions.every(({ role }) => role === "fact");
  const isLikely = (t: Term): boolean => context.holds(implied(factsOf(goal), t));
  const efforts = needsLogic(goal) ? [1, 8] : [];
  return [
    closing,
    ...uses,
    { cost: Number(hasHypothesis), make: () => bothWays(goal, true) },
    { cost: 1, make: () => congruence(goal, isLikely) },
    { cost: 1, make: () => byWitnesses(goal, guesses) },
    ...dearer(
      [...lemmaOptions(goal, guesses, isIdle), ...conjectureOptions(goal, guesses)],
      Number(hasHypothesis && !isIdle),
    ),
    ...dearer(awaited ? splittingOptions(goal, awaited) : [], Number(!isIdle && !isBase)),
    ...efforts.map((effort, i) => ({ cost: 1 + 2 * i, make: () => byLogic(goal, context, effort) })),
    { cost: 3, make: () => bothWays(goal, false) },
  ].sort((a, b) => a.cost - b.cost);
}
