// What may be done with a goal, and what each step costs. The search tries the cheapest proofs first.
import { aconv } from "../../../kernel/index.js";
import { isForall } from "../../../rules/logic/connectives.js";
import { awaitedIn, bothWays, casesOn, congruence, inversion, unfolding } from "./cases.js";
import { byArithmetic, byLogic, byReordering, needsLogic } from "./closing.js";
import type { Conjectures } from "./conjectures.js";
import type { Context } from "./context.js";
import { byLemma, claimOf, type Draft, generalized, trimmed } from "./generalizing.js";
import { hypothesisOptions } from "./hypotheses.js";
import { factsOf, implied, type Option, type Sequent, type Step, termsWith } from "./sequent.js";
import { MOST_DETOURS, prepare, simplify } from "./simplifying.js";
import { splitOnTest, strip } from "./stripping.js";

/** The step that a goal needs whatever else is done, if there is one. */
export function forcedStep(goal: Sequent, context: Context): Step | undefined {
  const step = strip(goal) ?? (goal.stage === "raw" ? simplify(goal, context) : splitOnTest(goal));
  if (step || goal.stage === "ready" || termsWith(goal, "hypothesis").length === 0) return step;
  return prepare(goal, context);
}

function closingOptions(goal: Sequent, context: Context): Option[] {
  const logic = needsLogic(goal) ? [1, 8] : [];
  return [
    { cost: 0, make: () => byReordering(goal, context) ?? byArithmetic(goal, context) },
    ...logic.map((effort, i) => ({ cost: 3 * i, make: () => byLogic(goal, context, effort) })),
  ];
}

/** A split is cheap when it may bring a hypothesis into play. */
function splittingOptions(goal: Sequent, base: number): Option[] {
  if (goal.detours >= MOST_DETOURS) return [];
  const [variables, terms] = awaitedIn(goal);
  return [
    { cost: base, make: () => unfolding(goal) },
    ...variables.slice(0, 2).map((v, i) => ({ cost: base + 2 * i, make: () => casesOn(goal, v) })),
    ...terms.slice(0, 1).map((t) => ({ cost: base + (variables.length > 0 ? 2 : 0), make: () => casesOn(goal, t) })),
    { cost: base + 1, make: () => inversion(goal) },
  ];
}

/** The goal as a lemma: in its most general form, then without the facts that it does not need, then whole. */
function lemmaOptions(goal: Sequent, context: Context, base: number): Option[] {
  const draft: Draft = { facts: factsOf(goal), conclusion: goal.conclusion, meanings: [] };
  const general = termsWith(goal, "hypothesis").filter(isForall);
  const drafts = [
    () => generalized(draft, context),
    () => trimmed(draft, context),
    () => ({ ...draft, facts: [...general, ...draft.facts] }),
  ];
  const offered: Draft[] = [];
  return drafts.map((next, i) => ({
    cost: base + i,
    make() {
      const made = next();
      if (offered.some((other) => aconv(claimOf(other), claimOf(made)))) return undefined;
      offered.push(made);
      return byLemma(goal, made);
    },
  }));
}

/** The steps that may be taken from a goal on which simplifying is stuck. */
export function optionsFor(goal: Sequent, context: Context, conjectures: Conjectures): Option[] {
  const uses = hypothesisOptions(goal);
  const isWaiting = termsWith(goal, "hypothesis").length > 0;
  const isLikely = (t: Sequent["conclusion"]): boolean => context.test(implied(factsOf(goal), t)) === "passed";
  return [
    ...closingOptions(goal, context),
    ...uses,
    { cost: Number(isWaiting), make: () => bothWays(goal, true) },
    ...splittingOptions(goal, isWaiting && uses.length === 0 ? 0 : 1),
    { cost: 1, make: () => congruence(goal, isLikely) },
    ...lemmaOptions(goal, context, uses.length > 0 ? 2 : 1),
    ...conjectures.options(goal).map(({ cost, make }) => ({ cost: cost + Number(uses.length > 0), make })),
    { cost: 2, make: () => bothWays(goal, false) },
  ].sort((a, b) => a.cost - b.cost);
}
