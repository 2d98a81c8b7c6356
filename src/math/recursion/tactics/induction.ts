import { firstRepeat } from "../../../base/support/lists.js";
import { genvar, leftOperand, listMkAbs, rand, stripComb } from "../../../base/terms/terms.js";
import { freesOfAll, namedApart, vars } from "../../../base/terms/variables.js";
import {
  boolType,
  concl,
  failure,
  instType,
  isVarType,
  matchTypeInto,
  nameOf,
  type Term,
  type Thm,
  type Type,
  typeOf,
} from "../../../kernel/index.js";
import { CONV_RULE } from "../../../rules/conv/index.js";
import { conjuncts, destForall, isConj, isForall, isImp, stripForall, T } from "../../../rules/logic/connectives.js";
import { INST_TYPE, instanceOf } from "../../../rules/logic/equality.js";
import { CONJUNCTS, LIST_CONJ, MP, TRUTH } from "../../../rules/logic/propositional.js";
import { SPECL } from "../../../rules/logic/quantifiers.js";
import { finishing, type Goal, type Subgoals, type Tactic, type ThmTactic } from "../../../rules/tactics/goal.js";
import {
  ACCEPT_TAC,
  ALL_TAC,
  ASSUME_TAC,
  CONV_TAC,
  DISCH_THEN,
  MAP_EVERY,
  NO_TAC,
  ORELSE,
  REPEAT,
  THEN,
  X_GEN_TAC,
} from "../../../rules/tactics/index.js";
import { EACH_TAC, reduceUses } from "../../define/structural/induct-then.js";
import { siblings } from "../../define/structural/names.js";
import { curriedType } from "../../define/structural/recursion-theorem.js";
import { argumentsFor } from "../inductive/monotone.js";
import { claimOf, type Opened, opened, type Subject, variableIn } from "./subject.js";

// Applies an induction theorem of any kind: of a datatype, of a recursive function, or of a relation.

/** What a premise or a claim of an induction theorem ends with: a property and its arguments. */
function endOf(t: Term): [property: Term, args: Term[]] {
  while (isForall(t) || isImp(t)) t = isImp(t) ? rand(t) : destForall(t)[1];
  return stripComb(t);
}

/** `|- premises ==> claims`, at the types of the subjects, with a new variable for each property. */
function suitedTo(induction: Thm, subjects: readonly Subject[], token: string): [properties: Term[], th: Thm] {
  const [Ps, body] = stripForall(concl(induction));
  const claims = isImp(body) ? conjuncts(rand(body)).map(endOf) : [];
  if (Ps.length === 0 || claims.length !== Ps.length || claims.some(([P], i) => P !== Ps[i])) {
    throw failure(token)`expected an induction theorem |- !P. ... ==> (!x. P x), and got ${induction}`;
  }
  const images = new Map<Type, Type>();
  for (const { member, variables } of subjects) {
    if (Ps[member] && matchTypeInto(images, typeOf(Ps[member]), curriedType(variables.map(typeOf), boolType))) continue;
    throw failure(token)`${listMkAbs(variables, T)} does not have the type of a property in ${induction}`;
  }
  const properties = Ps.map((P) => genvar(instType(images, typeOf(P))));
  const instance = [...images].filter(([type]) => isVarType(type));
  return [properties, SPECL(properties, INST_TYPE(instance, induction))];
}

/** Names for the variables of a case. With one induction variable, those of its type are named after it. */
function namesFor(bound: readonly Term[], [v, ...others]: readonly Term[], avoid: readonly Term[]): Term[] {
  if (!v || others.length > 0) return namedApart(avoid, bound);
  const heirs = bound.filter((field) => typeOf(field) === typeOf(v));
  const strangers = bound.filter((field) => !heirs.includes(field));
  const named = namedApart(avoid, siblings(nameOf(v), heirs.map(typeOf)));
  const rest = namedApart([...avoid, ...named], strangers);
  return bound.map((field) => (heirs.includes(field) ? named : rest).shift() as Term);
}

/** Strips a premise down to its claim. */
function CASE_TAC(variables: readonly Term[], reserved: readonly Term[], use: ThmTactic): Tactic {
  const useEach: ThmTactic = (th) => MAP_EVERY(use, CONJUNCTS(th));
  return REPEAT(
    ORELSE(DISCH_THEN(useEach), (goal) => {
      const [bound] = stripForall(goal.conclusion);
      if (bound.length === 0) return NO_TAC(goal);
      const avoid = [...reserved, ...freesOfAll([goal.conclusion, ...goal.assumptions])];
      return MAP_EVERY(X_GEN_TAC, namesFor(bound, variables, avoid))(goal);
    }),
  );
}

/**
 * Proves the conjunction of some subjects by one induction. A property that has no subject is taken to be true.
 * `use` is given each induction hypothesis.
 */
export function inductOn(induction: Thm, subjects: readonly Subject[], token: string, use = ASSUME_TAC): Subgoals {
  const [Ps, general] = suitedTo(induction, subjects, token);
  const claims = subjects.map(claimOf);
  const at = (member: number): number => subjects.findIndex((subject) => subject.member === member);
  const properties = Ps.map((P, member) => claims[at(member)]?.property ?? listMkAbs(argumentsFor(P), T));
  const rule = instanceOf(general, Ps, properties);
  const assumptions = claims[0].kept.filter((a) => claims.every(({ kept }) => kept.includes(a)));

  const reduce = reduceUses(properties);
  const useHypothesis: ThmTactic = (th) => {
    const hypothesis = CONV_RULE(reduce, th);
    return concl(hypothesis) === T ? ALL_TAC : use(hypothesis);
  };
  const inducted = new Set(subjects.flatMap(({ variables }) => variables));
  const reserved = claims.flatMap(({ property }) => vars(property)).filter((v) => !inducted.has(v));
  const cases = conjuncts(leftOperand(concl(general))).map((premise) => {
    const i = at(Ps.indexOf(endOf(premise)[0]));
    const finish = i < 0 ? ACCEPT_TAC(TRUTH()) : claims[i].reopen;
    return THEN(CASE_TAC(subjects[i]?.variables ?? [], reserved, useHypothesis), CONV_TAC(reduce), finish);
  });
  return finishing(EACH_TAC(cases)({ assumptions, conclusion: leftOperand(concl(rule)) }), (th) => {
    const proved = CONJUNCTS(MP(rule, th));
    return LIST_CONJ(subjects.map(({ member }, i) => claims[i].conclude(proved[member])));
  });
}

/** The goals of a conjunction of `count` claims. */
export function conjunctsOf(goal: Goal, count: number, token: string): Goal[] {
  const parts: Term[] = [];
  let rest = goal.conclusion;
  for (; parts.length < count - 1 && isConj(rest); rest = rand(rest)) parts.push(leftOperand(rest));
  if (parts.length === count - 1) return [...parts, rest].map((conclusion) => ({ ...goal, conclusion }));
  throw failure(token)`expected a conjunction with a claim for each variable, and got ${goal.conclusion}`;
}

/** A subject for some variables of a goal. The others that were quantified, and the `general` ones, stay general. */
export function subjectFor(
  open: Opened,
  member: number,
  variables: readonly Term[],
  general: readonly Term[] = [],
): Subject {
  const others = [...new Set([...open.fixed.values(), ...general])].filter((v) => !variables.includes(v));
  return { step: open.step, member, variables, general: others };
}

/** Which property of an induction theorem is meant, and the free variables that are to be general in it. */
export interface InductionOptions {
  readonly member?: number;
  readonly general?: readonly Term[];
}

/** Applies an induction theorem to distinct variables of the goal, one for each argument of its property. */
export function inductWith(
  induction: Thm,
  variables: readonly Term[],
  { member = 0, general }: InductionOptions = {},
): Tactic {
  return (goal) => {
    const [open, token] = [opened(goal), "inductWith"];
    const chosen = variables.map((v) => variableIn(open, v, token));
    const repeated = firstRepeat(chosen);
    if (repeated) throw failure(token)`${repeated} is given twice`;
    return inductOn(induction, [subjectFor(open, member, chosen, general)], token);
  };
}
