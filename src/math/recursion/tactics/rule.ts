import { wrongArgument } from "../../../base/control/arguments.js";
import { firstRepeat } from "../../../base/support/lists.js";
import { type Match, match } from "../../../base/terms/match.js";
import { isConst, isVar, leftOperand, listMkComb, rand, stripComb } from "../../../base/terms/terms.js";
import { freesOfAll, namedApart, vars } from "../../../base/terms/variables.js";
import {
  aconv,
  type Constant,
  concl,
  constantOf,
  failure,
  mkConst,
  Term,
  type Thm,
  typeOf,
  varFreeIn,
} from "../../../kernel/index.js";
import { conjuncts, isConj, isImp } from "../../../rules/logic/connectives.js";
import { INST_TYPE } from "../../../rules/logic/equality.js";
import { CONJUNCTS } from "../../../rules/logic/propositional.js";
import { SPECL } from "../../../rules/logic/quantifiers.js";
import type { Goal, Tactic } from "../../../rules/tactics/goal.js";
import { ASSUME_TAC, DISCH_THEN, EVERY, MAP_EVERY } from "../../../rules/tactics/index.js";
import { type Relation, relations } from "../../define/knowledge.js";
import { variableFor } from "../../define/structural/family.js";
import { conjunctsOf, inductOn, subjectFor } from "./induction.js";
import { andThen, opened, type Subject, standingFor } from "./subject.js";

// Induction on the rules by which an inductive relation holds.

const TOKEN = "RULE_INDUCT_TAC";

const headOfAtom = (atom: Term): Constant | undefined => constantOf(stripComb(atom)[0]);

function relationOf(atom: Term): Relation | undefined {
  const head = headOfAtom(atom);
  return head && relations.get(head);
}

/** Whether an assumption or an antecedent is the one to induct on. */
type IsWanted = (atom: Term) => boolean;

/** The first antecedent that is wanted, and how many implications must be undone to assume it. */
function amongAntecedents(t: Term, isWanted: IsWanted): [atom: Term, depth: number] | undefined {
  for (let depth = 1; isImp(t); t = rand(t), depth++) {
    const atom = conjuncts(leftOperand(t)).find(isWanted);
    if (atom) return [atom, depth];
  }
  return undefined;
}

/** An argument that is not a variable of its own is replaced by one, with an equation. */
function subjectAbout(goal: Goal, isWanted: IsWanted, general: readonly Term[]): Subject | undefined {
  const open = opened(goal);
  const [found, depth] = amongAntecedents(open.step.goals[0].conclusion, isWanted) ?? [
    goal.assumptions.find(isWanted),
    0,
  ];
  const relation = found && relationOf(found);
  if (!relation) return undefined;
  const ASSUME_NEXT_TAC = DISCH_THEN((th) => MAP_EVERY(ASSUME_TAC, CONJUNCTS(th)));
  const assumed = andThen(open.step, EVERY(Array.from({ length: depth }, () => ASSUME_NEXT_TAC)));
  const [{ assumptions, conclusion }] = assumed.goals;

  const [head, all] = stripComb(found);
  const [fixed, args] = [listMkComb(head, all.slice(0, relation.parameters)), all.slice(relation.parameters)];
  const isOwn = (t: Term, i: number): boolean => isVar(t) && args.indexOf(t) === i && !varFreeIn(t, fixed);
  const fresh = namedApart(
    [conclusion, ...assumptions].flatMap(vars),
    args.map((t) => variableFor(typeOf(t))),
  );
  const variables = args.map((t, i) => (isOwn(t, i) ? t : fresh[i]));
  const pairs = args.flatMap((t, i) => (isOwn(t, i) ? [] : [[fresh[i], t] as const]));
  const guard = listMkComb(fixed, variables);
  const others = assumptions.filter((a) => !aconv(a, found));
  const step = andThen(assumed, () => standingFor(pairs, { assumptions: [guard, ...others], conclusion }));

  const member = relation.family.indexOf(headOfAtom(found) as Constant);
  const subject = subjectFor(open, member, variables, [...freesOfAll(args), ...general]);
  return { ...subject, step, guard, general: subject.general.filter((v) => !varFreeIn(v, fixed)) };
}

/** The relation's induction theorem, at the types and the parameters of an atom. */
function inductionAt(atom: Term): Thm {
  const { induction, parameters } = relationOf(atom) as Relation;
  const [head, args] = stripComb(atom);
  const found = match(mkConst(constantOf(head) as Constant), head) as Match;
  return SPECL(args.slice(0, parameters), INST_TYPE(found.types, induction()));
}

/** A subject for each conjunct of the goal, if each is about a different relation of one family. */
function jointSubjects(goal: Goal, general: readonly Term[]): Subject[] | undefined {
  let count = 1;
  for (let t = goal.conclusion; isConj(t); t = rand(t)) count++;
  const parts = conjunctsOf(goal, count, TOKEN);
  const subjects = parts.map((part) =>
    subjectAbout(part, (atom) => !goal.assumptions.includes(atom) && !!relationOf(atom), general),
  );
  if (parts.length < 2 || !subjects.every((subject) => subject !== undefined)) return undefined;
  const [first, ...rest] = subjects.map(({ guard }) => concl(inductionAt(guard as Term)));
  const isJoint = rest.every((t) => aconv(t, first)) && firstRepeat(subjects.map(({ member }) => member)) === undefined;
  return isJoint ? subjects : undefined;
}

/** Rule induction on the first atom that is wanted. The `general` free variables are quantified in the hypotheses. */
export function inductOnRules(isWanted?: IsWanted, general: readonly Term[] = []): Tactic {
  return (goal) => {
    const single = (): Subject | undefined =>
      subjectAbout(goal, (atom) => relationOf(atom) !== undefined && (isWanted?.(atom) ?? true), general);
    const subjects = (isWanted ? undefined : jointSubjects(goal, general)) ?? [single() ?? []].flat();
    if (subjects.length > 0) return inductOn(inductionAt(subjects[0].guard as Term), subjects, TOKEN);
    throw failure(TOKEN)`no antecedent or assumption says that ${isWanted ? "this" : "an"} inductive relation holds`;
  };
}

/**
 * Strong rule induction on the first antecedent, or else the newest assumption, that says an inductive relation
 * holds. `which` picks another: it is a relation's name, or that term itself. There is a subgoal for each rule.
 * ```
 *                  A ?- !n. even n ==> p
 * ===========================================================
 *  A ?- p[0/n]    A, even n, p ?- p[SUC (SUC n)/n]
 * ```
 * For mutual relations, the goal may be a conjunction with a claim about each.
 */
export function RULE_INDUCT_TAC(which?: Term | string): Tactic {
  if (which === undefined) return inductOnRules();
  if (typeof which === "string") return inductOnRules((atom) => headOfAtom(atom)?.name === which);
  if (!(which instanceof Term)) throw wrongArgument("a relation's name, or a term", which);
  return inductOnRules((atom) => (isConst(which) ? headOfAtom(atom) === constantOf(which) : aconv(atom, which)));
}
