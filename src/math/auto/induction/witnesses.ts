// Proves that something exists, with a small term that passes the tests in its place.
import { rand } from "../../../base/terms/terms.js";
import { freesOfAll } from "../../../base/terms/variables.js";
import { instantiate, leftOf, rightOf, type Term, type Thm, typeOf } from "../../../kernel/index.js";
import { isExists, stripExists } from "../../../rules/logic/connectives.js";
import { EXISTS } from "../../../rules/logic/quantifiers.js";
import { type Guesses, MOST_VARIABLES } from "./guesses.js";
import { becomes, factsOf, focusOf, implied, type Sequent, type Step } from "./sequent.js";

const MOST_TESTS = 150;

/** Each way to choose an item from each list, the earliest items first. */
function* choices(lists: readonly (readonly Term[])[]): Generator<Term[]> {
  function* adding(total: number, from: number): Generator<Term[]> {
    if (from === lists.length) yield* total === 0 ? [[]] : [];
    for (const [i, t] of (lists[from] ?? []).slice(0, total + 1).entries()) {
      for (const rest of adding(total - i, from + 1)) yield [t, ...rest];
    }
  }
  const most = lists.reduce((sum, { length }) => sum + length, 0);
  for (let total = 0; total < most; total++) yield* adding(total, 0);
}

/** `?x y. p`, then `?y. p` at the first witness, and so on. */
function instancesAt(t: Term, witnesses: readonly Term[]): Term[] {
  const instances = [t];
  for (const [i, witness] of witnesses.entries()) {
    const abstraction = rand(instances[i]);
    instances.push(instantiate([], [[leftOf(abstraction), witness]], rightOf(abstraction)));
  }
  return instances;
}

/** Leaves the conclusion at some witnesses, if it begins with `?`. */
export function byWitnesses(goal: Sequent, guesses: Guesses): Step | undefined {
  const [bound] = isExists(goal.conclusion) ? stripExists(goal.conclusion) : [[]];
  const variables = freesOfAll(focusOf(goal));
  if (bound.length === 0 || bound.length > 3 || variables.length > MOST_VARIABLES + 1) return undefined;
  const bank = guesses.bankFor(variables, false);
  let tests = MOST_TESTS;
  for (const witnesses of choices(bound.map((v) => bank.termsOf(typeOf(v), bound.length > 1 ? 1 : 2)))) {
    const instances = instancesAt(goal.conclusion, witnesses);
    const conclusion = instances[witnesses.length];
    if (tests-- === 0) break;
    if (!guesses.context.holds(implied(factsOf(goal), conclusion))) continue;
    const introduce = (th: Thm): Thm => witnesses.reduceRight((rest, t, i) => EXISTS(instances[i], t, rest), th);
    return { ...becomes({ ...goal, conclusion, stage: "raw" }, introduce), isGuess: true };
  }
  return undefined;
}
