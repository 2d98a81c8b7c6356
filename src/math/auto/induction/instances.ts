// Finds the instances of a general statement that speak of the terms in a goal.
import { matchTogether } from "../../../base/terms/higher-order.js";
import { type Fixed, fixedBy, match } from "../../../base/terms/match.js";
import { TermMap } from "../../../base/terms/term-map.js";
import { isComb, isVar } from "../../../base/terms/terms.js";
import { freesOfAll } from "../../../base/terms/variables.js";
import {
  frees,
  INST_TY_TERM,
  instantiate,
  nameOf,
  type Pairs,
  sizeOf,
  type Term,
  type Thm,
  type Type,
  typeOf,
  varFreeIn,
} from "../../../kernel/index.js";
import { freeIn } from "../../../rules/conv/subterms.js";
import { DISCH } from "../../../rules/logic/propositional.js";
import { Claim } from "../../../tools/simp/rules/claim.js";
import { type Clause, clausesOf } from "../../../tools/simp/rules/clauses.js";
import { subtermsOf } from "../calls.js";
import { isCall } from "./recursion.js";
import { implied, type Pending } from "./sequent.js";

const MOST_INSTANCES = 8;

/** One clause of a statement, and the terms by which its instances are found. */
export interface Schema extends Clause {
  readonly fixed: Fixed | undefined;
  readonly triggers: readonly Term[];
}

/** `|- conditions ==> statement` */
export const theoremOfClause = ({ claim, conditions }: Clause): Thm =>
  conditions.reduceRight((th, condition) => DISCH(condition, th), claim.proof());

/**
 * The outermost calls that have some of the variables, and inner ones that have all of them and a fixed one too.
 * One that fits another would fit too much. With no calls, any term may serve.
 */
function triggersOf({ claim, conditions, variables }: Clause, fixed: Fixed | undefined): Term[] {
  const general = subtermsOf([claim.statement, ...conditions]).filter(
    (t) => isComb(t) && variables.some((v) => varFreeIn(v, t)),
  );
  const calls = general.filter(isCall);
  const isOutermost = (t: Term): boolean => !calls.some((other) => other !== t && freeIn(t, other));
  const isAnchored = (t: Term): boolean =>
    variables.every((v) => varFreeIn(v, t)) && frees(t).length > variables.length;
  const chosen = [...calls.filter(isOutermost), ...calls.filter((t) => !isOutermost(t) && isAnchored(t))];
  const isLoose = (t: Term): boolean => chosen.some((other) => sizeOf(other) > sizeOf(t) && match(t, other, fixed));
  return calls.length > 0 ? chosen.filter((t) => !isLoose(t)) : general;
}

function schemasOf(claim: Claim, fixed: Fixed | undefined): Schema[] {
  const clauses = clausesOf(claim, () => [...(fixed?.variables ?? [])]);
  return clauses.map((clause) => ({ ...clause, fixed, triggers: triggersOf(clause, fixed) }));
}

/** The clauses of a theorem that has no hypotheses and no free variables. */
export const schemasOfLemma = (th: Thm): Schema[] => schemasOf(Claim.kept(th), undefined);

/** The clauses of an assumption. */
export const schemasOfAssumption = (t: Term): Schema[] => schemasOf(Claim.assumed(t), fixedBy([t]));

type Problem = readonly [pattern: Term, t: Term];
type Solution = { readonly types: Pairs<Type>; readonly terms: Pairs<Term> };

/** Matches more triggers until every variable has a value. One that no trigger settles stands for its namesake. */
function* solutions(schema: Schema, targets: readonly Term[], problems: readonly Problem[]): Generator<Solution> {
  const settled = freesOfAll(problems.map(([pattern]) => pattern));
  const open = schema.variables.filter((v) => !settled.includes(v));
  let isExtended = false;
  for (const trigger of schema.triggers.filter((t) => frees(t).some((v) => open.includes(v)))) {
    for (const target of targets) {
      const more = [...problems, [trigger, target] as const];
      if (!isComb(target) || !matchTogether(more, schema.fixed)) continue;
      isExtended = true;
      yield* solutions(schema, targets, more);
    }
    if (isExtended && problems.length > 0) return;
  }
  const unmatched = schema.fixed && { types: [], terms: [] };
  const found = !isExtended && (problems.length > 0 ? matchTogether(problems, schema.fixed) : unmatched);
  if (!found) return;
  const stem = (v: Term): string => nameOf(v).replace(/'+$/, "");
  const rest = open.map((general) => {
    const v = instantiate(found.types, [], general);
    return [v, targets.find((t) => isVar(t) && typeOf(t) === typeOf(v) && stem(t) === stem(v)) ?? v] as const;
  });
  if (rest.every(([, t]) => targets.includes(t))) yield { types: found.types, terms: [...found.terms, ...rest] };
}

/** Some instances of a clause, each as an implication, in which a trigger has become one of the `targets`. */
export function instancesOf(schema: Schema, targets: readonly Term[]): Pending[] {
  const general = implied(schema.conditions, schema.claim.statement);
  if (schema.variables.length === 0) return [{ statement: general, proof: () => theoremOfClause(schema) }];
  const instances: Pending[] = [];
  const seen = new TermMap<true>();
  let tries = 4 * MOST_INSTANCES;
  for (const { types, terms } of solutions(schema, targets, [])) {
    const statement = instantiate(types, terms, general);
    if (!seen.get(statement))
      instances.push({ statement, proof: () => INST_TY_TERM(types, terms, theoremOfClause(schema)) });
    seen.set(statement, true);
    if (instances.length === MOST_INSTANCES || --tries === 0) break;
  }
  return instances;
}
