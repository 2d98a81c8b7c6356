import { isVar, primed } from "../../../base/terms/terms.js";
import { frees, mkVar, nameOf, type Term, type Type, typeArgs, typeOf } from "../../../kernel/index.js";
import type { Values } from "../../../rules/logic/answer.js";
import { mkSelect, T } from "../../../rules/logic/connectives.js";
import type { Encoding } from "../encoding/encoding.js";
import { type Assignment, Evaluation, type Result, Unknown } from "./evaluation.js";
import { atRandom, inOrder, shrink } from "./small-values.js";
import type { Valuation } from "./valuation.js";
import { isFunctionType, isUnderstood, plainValue, termOfValue } from "./values.js";

/** How many assignments are tried before the search's own, and of each kind after it. */
const FIRST_TRIALS = 50;
const LATER_TRIALS = 3000;

/** The value to try for a variable. A function on a type that is not understood can still be a constant one. */
function startOf(v: Term, valuation: Valuation | undefined): Result {
  const type = typeOf(v);
  if (isUnderstood(type)) return valuation ? valuation.valueOf(v) : plainValue(type);
  let range = type;
  while (isFunctionType(range)) range = typeArgs(range)[1];
  return isUnderstood(range) ? plainValue(type) : new Unknown(() => `the type ${range}`);
}

/** The elements of each type get a letter, and a number in the order in which they are met. */
export function elementNamer(variables: readonly Term[]): (type: Type, index: number) => Term {
  const taken = new Set(variables.map(nameOf));
  const met = new Map<Type, number[]>();
  return (type, index) => {
    const indices = met.get(type) ?? [];
    if (!indices.includes(index)) met.set(type, [...indices, index]);
    const letter = String.fromCharCode(97 + ([...met.keys()].indexOf(type) % 23));
    const number = (met.get(type) as number[]).indexOf(index) + 1;
    return mkVar(
      primed(`${letter}${number}`, (name) => taken.has(name)),
      type,
    );
  };
}

/** Any value will do for a variable that is unknown, since the goal was false without it. */
function valuesOf(assignment: Assignment): Values {
  const nameElement = elementNamer([...assignment.keys()]);
  return [...assignment].map(([v, value]) => [
    v,
    value instanceof Unknown ? mkSelect(v, T) : termOfValue(value, typeOf(v), nameElement),
  ]);
}

function* take<T>(count: number, items: Iterable<T>): Generator<T> {
  for (const item of items) {
    if (count-- <= 0) return;
    yield item;
  }
}

/** What a search that found no proof leaves to go on. */
export interface Remains {
  /** The variables of the goal's outer `!`. */
  readonly bound: readonly Term[];
  /** The goal beneath them, implied by its hypotheses. */
  readonly claim: Term;
  readonly encoding: Encoding;
  /** The model that it found, if it did not run out of work. */
  readonly valuation: Valuation | undefined;
}

/** Values under which a claim evaluates to false, or what stood in the way. It looks at no more than `steps` terms. */
export function counterexample({ bound, claim, encoding, valuation }: Remains, steps: number): Values | string {
  const evaluation = new Evaluation(claim, encoding.witnesses.instances);
  const variables = new Set([...bound, ...frees(claim), ...evaluation.terms.filter(isVar)]);
  const start = new Map([...variables].map((v) => [v, startOf(v, valuation)]));
  const outcome = evaluation.run(start);
  const obstacle = [outcome, ...evaluation.results].find((result) => result instanceof Unknown);

  let runs = steps / evaluation.terms.length;
  const refutes = (assignment: Assignment): boolean => runs-- > 0 && evaluation.run(assignment) === false;
  const search = (trials: number, candidates: Iterable<Assignment>): Assignment | undefined => {
    for (const candidate of take(Math.min(trials, runs / 2), candidates)) if (refutes(candidate)) return candidate;
    return undefined;
  };
  // Other numbers are unlikely to get round an obstacle, unless it is division by a variable.
  const later = obstacle && encoding.products.length === 0 ? FIRST_TRIALS : LATER_TRIALS;
  const found =
    outcome === false
      ? (search(FIRST_TRIALS, inOrder(start)) ?? start)
      : (search(later, inOrder(start)) ?? search(later, atRandom(start)));
  return found ? valuesOf(shrink(found, refutes)) : (obstacle?.cause() ?? "products and powers beyond their signs");
}
