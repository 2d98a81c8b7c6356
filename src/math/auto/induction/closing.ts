// The last step of a proof, where simplifying has left something: arithmetic, equality, or first-order logic.
import { headOfTerm, rand } from "../../../base/terms/terms.js";
import {
  ASSUME,
  aconv,
  boolType,
  type Constant,
  constantOf,
  hyp,
  isEq,
  type Term,
  type Thm,
  typeOf,
} from "../../../kernel/index.js";
import { isForall, T } from "../../../rules/logic/connectives.js";
import { TRUTH } from "../../../rules/logic/propositional.js";
import { proveFirstOrder } from "../../../tools/first-order/prove.js";
import { decideArithmetic } from "../../arith/prove.js";
import { functions, relations } from "../../define/knowledge.js";
import { builtinLaw, freeSubtermsOf, isRelation, subtermsOf } from "../calls.js";
import { isBinder } from "../direct.js";
import { type Context, costOfArithmetic } from "./context.js";
import { instancesOf, type Schema, schemasOfAssumption, schemasOfLemma, theoremOfClause } from "./instances.js";
import { arithmeticOf, isCall } from "./recursion.js";
import { discharged, finished, focusOf, type Sequent, type Step, termsOf } from "./sequent.js";
import { simplify } from "./simplifying.js";

const ARITHMETIC_WORK = 30_000;
const FIRST_ORDER_WORK = 150_000;
const MOST_INSTANCES = 40;

const constantsIn = (terms: readonly Term[]): Constant[] => [
  ...new Set(subtermsOf(terms).flatMap((t) => constantOf(headOfTerm(t)) ?? [])),
];

/** A relation's rules, to be used forwards: from the premises that say it holds. */
function rulesOf(constant: Constant): Schema[] {
  return (relations.get(constant)?.rules() ?? []).flatMap(schemasOfLemma).map((schema) => {
    const premises = schema.conditions.filter(isCall);
    return premises.length > 0 ? { ...schema, triggers: [...premises, schema.claim.statement] } : schema;
  });
}

/** Decides a goal as one of arithmetic and equality, given instances of the lemmas and of general assumptions. */
export function byArithmetic(goal: Sequent, context: Context): Step | undefined {
  const assumptions = goal.assumptions.map(({ term }) => term);
  const general = assumptions.filter((t) => subtermsOf([t]).some(isForall));
  const targets = freeSubtermsOf([goal.conclusion, ...assumptions.filter((t) => !general.includes(t))]);
  const ofLemmas = context.lemmas.uses
    .filter(({ as, schema }) => as !== "rule" || schema.conditions.length > 0 || !isEq(schema.claim.statement))
    .flatMap(({ lemma, schema }) => instancesOf(schema, targets).map((instance) => ({ ...instance, lemma })));
  const schemas = [...general.flatMap(schemasOfAssumption), ...constantsIn(focusOf(goal)).flatMap(rulesOf)];
  const ofAssumptions = schemas.flatMap((schema) => instancesOf(schema, targets));
  const instances = [...ofAssumptions, ...ofLemmas].slice(0, MOST_INSTANCES);

  const isBeyondRewriting = (t: Term): boolean =>
    arithmeticOf(headOfTerm(t)) !== undefined || (isEq(t) && (t !== goal.conclusion || typeOf(rand(t)) === boolType));
  if (instances.length === 0 && !targets.some(isBeyondRewriting)) return undefined;
  const facts = [...assumptions.filter((t) => !isForall(t)), ...instances.map(({ statement }) => statement)];
  context.work += costOfArithmetic([goal.conclusion, ...facts]);
  const options = { facts: facts.map(ASSUME), work: ARITHMETIC_WORK, refute: false };
  const answer = decideArithmetic(goal.conclusion, options);
  if (!("theorem" in answer)) return undefined;
  const needed = instances.filter(({ statement }) => hyp(answer.theorem).some((t) => aconv(t, statement)));
  const th = discharged(
    answer.theorem,
    needed.map(({ proof }) => proof()),
  );
  return { ...finished(th), uses: (lemma) => ofLemmas.some((one) => one.lemma === lemma && needed.includes(one)) };
}

/** Simplifies with the lemmas that reorder operands as well, if that proves the goal. */
export function byReordering(goal: Sequent, context: Context): Step | undefined {
  const heads = new Set<Constant | undefined>(constantsIn(focusOf(goal)));
  const laws = context.lemmas.uses.filter(
    ({ as, schema }) => as === "reordering" && heads.has(constantOf(headOfTerm(rand(schema.claim.statement)))),
  );
  if (laws.length === 0) return undefined;
  const step = simplify(
    goal,
    context,
    laws.map(({ schema }) => theoremOfClause(schema)),
  );
  return (step.goals[0] as Sequent).conclusion === T ? { ...step, ...finished(step.justify([TRUTH()])) } : undefined;
}

/** Whether a goal has what only the first-order prover can use: a quantifier beyond its hypotheses, or a relation. */
export const needsLogic = (goal: Sequent): boolean =>
  subtermsOf(focusOf(goal)).some((t) => isBinder(constantOf(headOfTerm(t))) || isRelation(headOfTerm(t)));

/** Gives the first-order prover the assumptions, the lemmas, and the rules and equations of what the goal names. */
export function byLogic(goal: Sequent, context: Context, effort: number): Step | undefined {
  const definitions = constantsIn(termsOf(goal)).flatMap(
    (constant) =>
      relations.get(constant)?.rules() ?? functions.get(constant)?.equations() ?? builtinLaw(constant)?.() ?? [],
  );
  const theorems: Thm[] = [...termsOf(goal).slice(1).map(ASSUME), ...definitions, ...context.lemmas.theorems];
  context.work += 150 * effort;
  const answer = proveFirstOrder(goal.conclusion, theorems, { work: FIRST_ORDER_WORK * effort, models: false });
  return "theorem" in answer
    ? { ...finished(answer.theorem), uses: (lemma) => answer.used.includes(lemma) }
    : undefined;
}
