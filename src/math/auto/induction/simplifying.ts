// Simplifies a goal: first its facts and its conclusion, and later its induction hypotheses.
import { match } from "../../../base/terms/match.js";
import { TermMap } from "../../../base/terms/term-map.js";
import { destEq, isVar, rhs } from "../../../base/terms/terms.js";
import { ASSUME, concl, EQ_MP, isEq, SYM, type Term, type Thm } from "../../../kernel/index.js";
import { isForall, isImp, T } from "../../../rules/logic/connectives.js";
import { CONJUNCTS, MP } from "../../../rules/logic/propositional.js";
import { freeSubtermsOf, subtermsOf } from "../calls.js";
import { premisesOf } from "../testing/trial.js";
import type { Context } from "./context.js";
import { instancesOf, schemasOfAssumption } from "./instances.js";
import { type Assumption, becomes, discharged, factsOf, focusOf, implied, type Sequent, type Step } from "./sequent.js";

/** After this many detours, a goal is neither split by choice nor given new instances. */
export const MOST_DETOURS = 5;

/** Whether one of the rules that fired came from a lemma. */
const amongRules =
  (fired: readonly Term[], { lemmas }: Context) =>
  (lemma: Thm): boolean =>
    lemmas.uses.some(
      (use) => use.lemma === lemma && fired.some((rule) => match(use.schema.claim.statement, premisesOf(rule)[1])),
    );

/** Simplifies the conclusion and each fact by the facts before it. `more` are rules for this time only. */
export function simplify(goal: Sequent, context: Context, more: readonly Thm[] = []): Step {
  const [facts, fired]: Term[][] = [factsOf(goal), []];
  const change = context.simplify(implied(facts, goal.conclusion), {}, more, fired);
  const assumptions = goal.assumptions.filter(({ role }) => role !== "fact");
  const step = becomes({ ...goal, assumptions, conclusion: rhs(concl(change)), stage: "simplified" }, (th) =>
    facts.reduce((result, t) => MP(result, ASSUME(t)), EQ_MP(SYM(change), th)),
  );
  return { ...step, uses: amongRules(fired, context) };
}

/** A hypothesis that can be used in one way only is as good as a fact. */
export function roleOf(t: Term): Assumption["role"] {
  const hasChoice = isForall(t) || isImp(t) || (isEq(t) && !destEq(t).every(isVar));
  return hasChoice ? "hypothesis" : "fact";
}

/** Simplifies each hypothesis by the facts, and adds the instances that speak of the goal's terms. */
export function prepare(goal: Sequent, context: Context): Step {
  const [facts, fired]: Term[][] = [factsOf(goal), []];
  const options = { context: facts.map(ASSUME), split: true };
  const simplified = (th: Thm): Thm[] =>
    CONJUNCTS(EQ_MP(context.simplify(concl(th), options, [], fired), th)).filter((part) => concl(part) !== T);
  const waiting = goal.assumptions.filter(({ role }) => role === "hypothesis");
  const hypotheses = waiting.flatMap(({ term }) => simplified(ASSUME(term)));

  const targets = goal.detours < MOST_DETOURS ? freeSubtermsOf(focusOf(goal)) : [];
  const instances = hypotheses
    .filter((th) => subtermsOf([concl(th)]).some(isForall))
    .flatMap((th) =>
      schemasOfAssumption(concl(th))
        .filter(({ variables }) => variables.length > 0)
        .flatMap((schema) => instancesOf(schema, targets))
        .map(({ proof }) => discharged(proof(), [th])),
    )
    .flatMap(simplified);

  const seen = new TermMap<true>();
  const kept = goal.assumptions.filter(({ role }) => role !== "hypothesis");
  for (const { term } of kept) seen.set(term, true);
  const theorems = [...hypotheses, ...instances].filter((th) => !seen.get(concl(th)) && seen.set(concl(th), true));
  const added = theorems.map((th) => ({ term: concl(th), role: roleOf(concl(th)) }));
  const hasNewFact = added.some(({ role }) => role === "fact");
  const next: Sequent = {
    ...goal,
    assumptions: [...added, ...kept],
    stage: hasNewFact ? "raw" : "ready",
    detours: goal.detours + Number(hasNewFact && instances.length > 0),
  };
  return { ...becomes(next, (th) => discharged(th, theorems)), uses: amongRules(fired, context) };
}
