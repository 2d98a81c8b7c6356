// Makes a stuck call go on: by cases on the value that its patterns wait for, or by unfolding it to its test.
import { attempt } from "../../../base/control/attempt.js";
import { destEq, headOfTerm, isVar, leftOperand, listMkComb, rand, stripComb } from "../../../base/terms/terms.js";
import { freesOfAll, namedApart } from "../../../base/terms/variables.js";
import {
  ASSUME,
  aconv,
  boolType,
  type Constant,
  concl,
  constantOf,
  instantiate,
  isEq,
  leftOf,
  MK_COMB,
  mkEq,
  mkVar,
  nameOf,
  PROVE_HYP,
  postOrder,
  REFL,
  rightOf,
  type Term,
  type Thm,
  typeOf,
} from "../../../kernel/index.js";
import { REWR_CONV } from "../../../rules/conv/index.js";
import { isConj, isDisj, isImp, isNeg } from "../../../rules/logic/connectives.js";
import { DISJ_CASES } from "../../../rules/logic/propositional.js";
import { CHOOSE, ISPEC } from "../../../rules/logic/quantifiers.js";
import { type Datatype, functions, relations } from "../../define/knowledge.js";
import { variableFor } from "../../define/structural/family.js";
import { datatypeOf } from "../../standard/datatypes.js";
import { equationsAt, freeSubtermsOf, isRelation, subtermsOf } from "../calls.js";
import { variantsOf } from "../testing/data.js";
import { isConstructed, recursionAt } from "./recursion.js";
import {
  becomes,
  fact,
  factsOf,
  focusOf,
  replaced,
  type Sequent,
  type Step,
  termsWith,
  variablesOf,
} from "./sequent.js";
import { splitOn } from "./stripping.js";

/** From `|- ?a b. p` and a theorem that assumes `p` of the witnesses, the theorem without that. */
function chosen(existence: Thm, [v, ...others]: readonly Term[], th: Thm): Thm {
  if (!v) return th;
  const abstraction = rand(concl(existence));
  const body = instantiate([], [[leftOf(abstraction), v]], rightOf(abstraction));
  return CHOOSE(v, existence, chosen(ASSUME(body), others, th));
}

/** A goal for each constructor that can make the value of `t`. */
export function casesOn(goal: Sequent, t: Term): Step {
  const type = typeOf(t);
  const detour = { ...goal, detours: goal.detours + 1 };
  if (type === boolType) return splitOn(detour, t);
  const cases = variantsOf(type).map(({ head, fields }) => {
    const names = fields.map((field) => (field === type && isVar(t) ? mkVar(nameOf(t), type) : variableFor(field)));
    const variables = namedApart(variablesOf(goal), names);
    const equation = mkEq(t, listMkComb(head, variables));
    const [next, back] = replaced(detour, t, rand(equation));
    const assumptions = isVar(t) ? next.assumptions : [fact(equation), ...next.assumptions];
    return { variables, goal: { ...next, assumptions }, back: (th: Thm) => back(ASSUME(equation), th) };
  });
  function joined(theorems: readonly Thm[]): Thm {
    const all = ISPEC(t, (datatypeOf(type) as Datatype).cases());
    const rests = [concl(all)];
    while (rests.length < cases.length) rests.push(rand(rests[rests.length - 1]));
    const ofCase = (i: number): Thm =>
      chosen(
        ASSUME(isDisj(rests[i]) ? leftOperand(rests[i]) : rests[i]),
        cases[i].variables,
        cases[i].back(theorems[i]),
      );
    let th = ofCase(cases.length - 1);
    for (let i = cases.length - 2; i >= 0; i--) th = DISJ_CASES(ASSUME(rests[i]), ofCase(i), th);
    return PROVE_HYP(all, th);
  }
  return { goals: cases.map((one) => one.goal), justify: joined };
}

interface Wait {
  /** The value that is not yet made by a constructor. */
  readonly term: Term;
  /** Whether the call has got some of the way: another part of it fits a pattern. */
  readonly isUnderWay: boolean;
}

/** What the equations of a call wait for. */
function waitsOf(call: Term): Wait[] {
  const recursion = recursionAt(call);
  const [head, args] = stripComb(call);
  return (recursion ? equationsAt(head) : []).flatMap(({ patterns }) => {
    const pairs = patterns.map((pattern, i) => [pattern, args[i]]);
    const awaited: Term[] = [];
    let isUnderWay = !recursion?.recurs;
    for (const [pattern, t] of pairs) {
      if (!isConstructed(pattern)) continue;
      if (!isConstructed(t)) awaited.push(t);
      else if (headOfTerm(pattern) !== headOfTerm(t)) return [];
      else pairs.push(...stripComb(pattern)[1].map((part, i) => [part, stripComb(t)[1][i]]));
      isUnderWay ||= isConstructed(t);
    }
    return awaited.slice(0, 1).map((term) => ({ term, isUnderWay }));
  });
}

/** The variable that a term waits for in the end, through the calls inside it. */
function variableBehind(t: Term): Term | undefined {
  let at: Term | undefined = t;
  while (at && !isVar(at)) at = waitsOf(at)[0]?.term;
  return at;
}

/** What to split on, so that a call that is under way goes on. */
export interface Awaited {
  readonly variables: readonly Term[];
  readonly terms: readonly Term[];
  /** Whether a call waits for the first variable itself, and not for another call that does. */
  readonly isDirect: boolean;
}

/** The values that the calls of a goal wait for, and its variables of types that do not recur. */
export function awaitedIn(goal: Sequent): Awaited {
  const free = freesOfAll(focusOf(goal));
  const awaited = freeSubtermsOf(focusOf(goal))
    .flatMap(waitsOf)
    .filter(({ isUnderWay }) => isUnderWay)
    .map(({ term }) => term);
  const isFlat = (v: Term): boolean =>
    typeOf(v) !== boolType &&
    variantsOf(typeOf(v)).length > 0 &&
    variantsOf(typeOf(v)).every(({ recurs }) => !recurs.includes(true));
  const direct = [...awaited.filter(isVar), ...free.filter(isFlat)];
  const variables = [...new Set([...direct, ...awaited.flatMap((t) => variableBehind(t) ?? [])])];
  return { variables, terms: [...new Set(awaited.filter((t) => !isVar(t)))], isDirect: direct.length > 0 };
}

function unfolded(goal: Sequent, call: Term, laws: readonly Thm[]): Step | undefined {
  const equation = laws.map((law) => attempt(() => REWR_CONV(law)(call))).find((th) => th !== undefined);
  if (!equation) return undefined;
  const [next, back] = replaced({ ...goal, detours: goal.detours + 1 }, call, rand(concl(equation)));
  return becomes(next, (th) => back(equation, th));
}

/** Unfolds a call that the simplifier left alone, for want of a test's value. One in a hypothesis should stay. */
export function unfolding(goal: Sequent): Step | undefined {
  const assumed = subtermsOf([...termsWith(goal, "hypothesis"), ...termsWith(goal, "used")]);
  for (const call of freeSubtermsOf(focusOf(goal))) {
    if (!recursionAt(call)?.recurs || waitsOf(call).length > 0 || assumed.some((t) => aconv(t, call))) continue;
    const step = unfolded(goal, call, functions.get(constantOf(headOfTerm(call)) as Constant)?.equations() ?? []);
    if (step) return step;
  }
  return undefined;
}

/** Replaces what an inductive relation says of constructed values by the rules that could have given it. */
export function inversion(goal: Sequent): Step | undefined {
  const isOpen = (t: Term): boolean => isRelation(headOfTerm(t)) && typeOf(t) === boolType;
  const atoms = freeSubtermsOf([...factsOf(goal), goal.conclusion]).filter(isOpen);
  const atom = atoms.find((t) => stripComb(t)[1].some(isConstructed)) ?? atoms[0];
  const cases = atom && relations.get(constantOf(headOfTerm(atom)) as Constant)?.cases();
  return cases && unfolded(goal, atom, [cases]);
}

/** Proves `f a b = f c d` from `a = c` and `b = d`, where `isLikely` accepts those. */
export function congruence(goal: Sequent, isLikely: (t: Term) => boolean): Step | undefined {
  if (!isEq(goal.conclusion)) return undefined;
  const [[f, left], [g, right]] = destEq(goal.conclusion).map(stripComb);
  if (!aconv(f, g) || left.length !== right.length) return undefined;
  const equations = left.map((arg, i) => mkEq(arg, right[i]));
  const open = equations.filter((_, i) => !aconv(left[i], right[i]));
  if (open.length === 0 || !open.every(isLikely)) return undefined;
  return {
    goals: open.map((conclusion) => ({ ...goal, conclusion, stage: "raw" })),
    justify: (theorems) =>
      equations.reduce((th, equation, i) => MK_COMB(th, theorems[open.indexOf(equation)] ?? REFL(left[i])), REFL(f)),
    isGuess: true,
  };
}

/** Splits an equivalence on a formula that both sides have, or else on its left side. */
export function bothWays(goal: Sequent, isShared: boolean): Step | undefined {
  if (!isEq(goal.conclusion) || typeOf(rand(goal.conclusion)) !== boolType) return undefined;
  const isConnective = (t: Term): boolean => [isNeg, isConj, isDisj, isImp].some((is) => is(t));
  const atomsOf = (side: Term): Term[] =>
    postOrder(side, (t) => (isConnective(t) ? stripComb(t)[1] : [])).filter((t) => !isConnective(t));
  const [left, right] = destEq(goal.conclusion).map(atomsOf);
  const test = isShared ? left.find((t) => right.some((u) => aconv(t, u))) : left[0];
  return test && splitOn(goal, test);
}
