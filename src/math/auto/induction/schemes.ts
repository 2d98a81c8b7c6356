// Chooses the inductions that may prove a statement, from how the functions in it recur.
import { attempt } from "../../../base/control/attempt.js";
import { headOfTerm, isVar, stripComb } from "../../../base/terms/terms.js";
import { namedApart, vars } from "../../../base/terms/variables.js";
import {
  aconv,
  boolType,
  type Constant,
  constantOf,
  frees,
  mkEq,
  REFL,
  type Term,
  type Thm,
  typeOf,
} from "../../../kernel/index.js";
import { conjuncts, isConj, listMkForall, stripForall } from "../../../rules/logic/connectives.js";
import { INST } from "../../../rules/logic/equality.js";
import { MP } from "../../../rules/logic/propositional.js";
import { GENL, SPECL } from "../../../rules/logic/quantifiers.js";
import type { Tactic } from "../../../rules/tactics/goal.js";
import { functions } from "../../define/knowledge.js";
import { variableFor } from "../../define/structural/family.js";
import { inductWith } from "../../recursion/tactics/induction.js";
import { inductOnRules } from "../../recursion/tactics/rule.js";
import { inductOnVariables } from "../../recursion/tactics/structural.js";
import { datatypeOf } from "../../standard/datatypes.js";
import { isRelation, subtermsOf } from "../calls.js";
import { premisesOf } from "../testing/trial.js";
import { type Parameter, recursionAt } from "./recursion.js";
import { type Induction, implied, type Option, type Step, sequentOf } from "./sequent.js";
import { roleOf } from "./simplifying.js";

const MOST_SCHEMES = 5;

interface Scheme {
  readonly variables: readonly Term[];
  readonly score: number;
  readonly make: () => Step | undefined;
}

/** An argument of a call, and what the function does with it. */
type Argument = readonly [argument: Term, parameter: Parameter];

/** A statement, with what is known of the calls in it. */
class Subject {
  readonly bound: readonly Term[];
  readonly body: Term;
  readonly calls: readonly Term[];
  readonly #arguments: readonly Argument[];

  constructor(statement: Term) {
    [this.bound, this.body] = stripForall(statement);
    this.calls = subtermsOf([this.body]).filter((t) => recursionAt(t)?.recurs);
    this.#arguments = this.calls.flatMap(argumentsOf);
  }

  /** The premises which say that an inductive relation holds. */
  get atoms(): Term[] {
    return premisesOf(this.body)[0].filter((t) => isRelation(headOfTerm(t)));
  }

  /** The other variables, but for those that the functions only pass on: a hypothesis about one value is easier to use. */
  generalBeside(chosen: readonly Term[]): Term[] {
    const isPassed = (v: Term): boolean =>
      this.#arguments.some(([t]) => t === v) && !this.#arguments.some(([t, { changes }]) => changes && isOwn(v, t));
    return this.bound.filter((v) => !chosen.includes(v) && !isPassed(v));
  }

  /** How well the calls go on, once a variable is split into cases. */
  scoreOf(v: Term): number {
    const worth = ([t, { descends, isMatched, changes }]: Argument): number => {
      if (t !== v) return isMatched && isOwn(v, t) ? 0.2 : 0;
      return descends ? 1 : isMatched ? 0.4 : changes ? -0.2 : -0.6;
    };
    // A call that also waits for another call does not go on.
    const isHeld = (call: Term): boolean =>
      argumentsOf(call).some(([t, { isMatched }]) => isMatched && recursionAt(t)?.recurs);
    const worths = this.calls.flatMap((call) =>
      argumentsOf(call).map((argument) => Math.min(worth(argument), isHeld(call) ? 0.6 : 1)),
    );
    return worths.reduce((sum, part) => sum + part, 0) + (worths.some((part) => part > 0) ? 2 : 0);
  }

  /** Applies a tactic to `claim`, which `conclude` takes to the body. */
  step(tactic: Tactic, claim: Term, induction: Induction, conclude = (th: Thm) => th): Step | undefined {
    const step = stepBy(tactic, claim, induction);
    return step && { ...step, justify: (theorems) => GENL(this.bound, conclude(step.justify(theorems))) };
  }
}

function stepBy(tactic: Tactic, claim: Term, induction: Induction): Step | undefined {
  const subgoals = attempt(tactic, { assumptions: [], conclusion: claim });
  if (!subgoals) return undefined;
  const goals = subgoals.goals.map(({ assumptions, conclusion }) =>
    sequentOf(
      conclusion,
      assumptions.toReversed().map((term) => ({ term, role: roleOf(term) })),
    ),
  );
  return { goals, justify: subgoals.justify, induction };
}

const argumentsOf = (call: Term): Argument[] =>
  (recursionAt(call)?.parameters ?? []).map((parameter, i) => [stripComb(call)[1][i], parameter]);

/** Whether a variable occurs in a term other than beneath a call, which has its own say. */
const isOwn = (v: Term, t: Term): boolean =>
  t === v || (!recursionAt(t)?.recurs && stripComb(t)[1].some((part) => isOwn(v, part)));

function structural(subject: Subject, v: Term): Scheme {
  const tactic = (): Tactic => inductOnVariables([v], subject.generalBeside([v]));
  return {
    variables: [v],
    score: subject.scoreOf(v),
    make: () => subject.step(tactic(), subject.body, { kind: "structure", on: [v] }),
  };
}

/** Follows the recursion of a call. An argument that is no variable of its own gets one, tied to it if it is tested. */
function alongRecursion(subject: Subject, call: Term): Scheme[] {
  const constant = constantOf(headOfTerm(call)) as Constant;
  const { induction, family = [] } = functions.get(constant) ?? {};
  const args = argumentsOf(call);
  const isFree = (t: Term, i: number): boolean => subject.bound.includes(t) && args.findIndex(([u]) => u === t) === i;
  const isPrimitive = args.some(([, { descends }]) => descends);
  const steers = ({ isMatched, isTested }: Parameter): boolean => isMatched || (isTested && !isPrimitive);
  if (!induction || !frees(call).every((v) => subject.bound.includes(v))) return [];
  if (args.some(([t, parameter], i) => !isFree(t, i) && parameter.changes && steers(parameter))) return [];
  if (isPrimitive && args.filter(([, parameter]) => parameter.isMatched).length < 2) return [];

  const fresh = namedApart(
    vars(subject.body),
    args.map(([t]) => variableFor(typeOf(t))),
  );
  const variables = args.map(([t], i) => (isFree(t, i) ? t : fresh[i]));
  const ties = args.flatMap(([t, parameter], i) =>
    !isFree(t, i) && steers(parameter) ? [[fresh[i], t] as const] : [],
  );
  const claim = implied(
    ties.map(([v, t]) => mkEq(v, t)),
    subject.body,
  );
  const untie = (th: Thm): Thm => ties.reduce((rest, [, t]) => MP(rest, REFL(t)), INST(ties, SPECL(variables, th)));
  const tactic = (): Tactic =>
    inductWith(induction(), variables, { member: family.indexOf(constant), general: subject.generalBeside(variables) });
  const moving = variables.filter((_, i) => args[i][1].changes && steers(args[i][1]));
  const best = Math.max(0, ...moving.map((v) => subject.scoreOf(v)));
  const make = () => subject.step(tactic(), listMkForall(variables, claim), { kind: "recursion", on: [call] }, untie);
  return [{ variables: moving, score: isPrimitive ? best - 1.5 : Math.max(best, 3) + 1 + family.length * -0.1, make }];
}

function onRules(subject: Subject, atom: Term, place: number): Scheme {
  const tactic = inductOnRules((other) => aconv(other, atom), subject.bound);
  const score = 10 - place / 10 + stripComb(atom)[1].filter(isVar).length;
  return {
    variables: frees(atom),
    score,
    make: () => subject.step(tactic, subject.body, { kind: "rules", on: [atom] }),
  };
}

/** One induction for a conjunction of closed statements, about types or relations that were defined together. */
function jointOptions(statement: Term): Option[] {
  const subjects = conjuncts(statement).map((part) => new Subject(part));
  const atoms = subjects.flatMap((subject) => subject.atoms.slice(0, 1));
  if (atoms.length === subjects.length) {
    return [{ cost: 0, make: () => stepBy(inductOnRules(), statement, { kind: "rules", on: atoms }) }];
  }
  const on = subjects.flatMap((subject) =>
    subject.bound.toSorted((a, b) => subject.scoreOf(b) - subject.scoreOf(a)).slice(0, 1),
  );
  if (on.length < subjects.length || !on.every((v) => datatypeOf(typeOf(v)))) return [];
  return [{ cost: 0, make: () => stepBy(inductOnVariables(on), statement, { kind: "structure", on }) }];
}

/** The inductions for a closed statement, the likeliest first. If some variables are `wanted`, only those on them. */
export function inductionOptions(statement: Term, wanted: readonly Term[] = []): Option[] {
  if (isConj(statement)) return jointOptions(statement);
  const subject = new Subject(statement);
  const schemes = [
    ...subject.atoms.map((atom, i) => onRules(subject, atom, i)),
    ...subject.calls.flatMap((call) => alongRecursion(subject, call)),
    ...subject.bound.filter((v) => typeOf(v) !== boolType && datatypeOf(typeOf(v))).map((v) => structural(subject, v)),
  ];
  const served = ({ variables }: Scheme): number => wanted.filter((v) => variables.includes(v)).length;
  const ranked = schemes
    .filter((scheme) => wanted.length === 0 || served(scheme) > 0)
    .sort((a, b) => served(b) - served(a) || b.score - a.score)
    .slice(0, MOST_SCHEMES);
  return ranked.map(({ make, score }, i) => ({ cost: i + (i > 0 && score < 1 && ranked[0].score >= 1 ? 2 : 0), make }));
}
