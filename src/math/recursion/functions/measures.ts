// The quantities that a function's calls might make smaller. Each is a `num`, in terms of the function's parameters.

import { TermMap } from "../../../base/terms/term-map.js";
import { isConst, isVar, mkBinary, stripComb } from "../../../base/terms/terms.js";
import {
  constantOf,
  EQ_MP,
  frees,
  headOf,
  instantiate,
  isEq,
  mkComb,
  mkConst,
  mkEq,
  nameOf,
  type Pairs,
  type Term,
  type Type,
  type TypeDefinition,
  typeArgs,
  typeOf,
} from "../../../kernel/index.js";
import { GSYM, PURE_REWRITE_RULE } from "../../../rules/conv/index.js";
import { SELECT_RULE } from "../../../rules/logic/classical.js";
import { isConj, isDisj, isImp, isNeg, mkCond } from "../../../rules/logic/connectives.js";
import { SPECL } from "../../../rules/logic/quantifiers.js";
import { ACCEPT_TAC, GEN_TAC, PURE_REWRITE_TAC } from "../../../rules/tactics/index.js";
import { ARITH_PROVE } from "../../arith/prove.js";
import { Script } from "../../define/script.js";
import { applyConstant } from "../../define/structural/apply-constant.js";
import { datatypeOf } from "../../standard/datatypes.js";
import { sizeFor } from "../../standard/sizes.js";
import { INT_LE_EXISTS, notationScript } from "../../theories/integer/constants.js";
import { INT_ADD_LID } from "../../theories/integer/ring.js";
import { integers, naturals, numberTypeOf, type Operator } from "../../theories/integer/syntax.js";
import { listType } from "../../theories/list/construction.js";
import { functionScript } from "../../theories/list/functions.js";
import { mkSuc, zero } from "../../theories/num/syntax.js";
import { destPair, isPair } from "../../theories/pair/syntax.js";
import { pairScript, prod } from "../../theories/pair/theorems.js";
import type { Edge } from "./group.js";
import type { Matching } from "./matching.js";
import { shapeOf } from "./patterns.js";

const local = new Script(undefined, [notationScript]);

/** How many steps down an integer can take before it is negative. */
const STEPS = local.definition("STEPS")`!x. STEPS x = (@n. &n = MAX (x + &1) (&0))`;

/** All that arithmetic needs to know of `STEPS`. */
export const stepsValue = local.lemma`!x. &(STEPS x) = MAX (x + &1) (&0)`(() => {
  const clipped = local.term`MAX (x + &1) (&0)`;
  const exists = EQ_MP(SPECL([local.term`&0`, clipped], INT_LE_EXISTS()), ARITH_PROVE(local.term`&0 <= ${clipped}`));
  const chosen = SELECT_RULE(GSYM(PURE_REWRITE_RULE([INT_ADD_LID()], exists)));
  return [GEN_TAC, PURE_REWRITE_TAC([STEPS()]), ACCEPT_TAC(chosen)];
});

/** Whether a term is the constant that a script has under a name. Asking defines nothing. */
export const isFrom = (script: Script, name: string, t: Term): boolean =>
  isConst(t) && nameOf(t) === name && constantOf(t) === script.constant(name);

export const isSteps = (head: Term): boolean => isFrom(local, "STEPS", head);

const isInt = (t: Term): boolean => numberTypeOf(typeOf(t)) === integers;

const natural = (t: Term): Term => (isInt(t) ? mkComb(mkConst(local.constant("STEPS")), t) : t);

/** Looks at the name first, so that asking defines nothing. */
function isOf(name: string, defined: () => TypeDefinition, type: Type): boolean {
  const op = headOf(type);
  return typeof op !== "string" && op.name === name && op === defined().op;
}

export const isProduct = (type: Type): boolean => isOf("prod", prod, type);

export const isListType = (type: Type): boolean => isOf("list", listType, type);

/** The parts of a tuple, each as a projection of it. Any other term is its own one part. */
export function partsOfTuple(t: Term): Term[] {
  if (!isProduct(typeOf(t))) return [t];
  const halves = isPair(t) ? destPair(t) : ["FST", "SND"].map((name) => applyConstant(pairScript.constant(name), t));
  return halves.flatMap(partsOfTuple);
}

/** `IS_EL x l`, if `l` is a list of such values. */
export const membership = (x: Term, l: Term): Term[] =>
  isListType(typeOf(l)) && typeArgs(typeOf(l))[0] === typeOf(x)
    ? [applyConstant(functionScript.constant("IS_EL"), x, l)]
    : [];

const hasSize = (type: Type): boolean => datatypeOf(type)?.forms.some(({ fields }) => fields.length > 0) === true;

/** A number itself, the length of a list, or the size of another value. With `deep`, a list's elements count too. */
function magnitude(t: Term, deep: boolean): Term[] {
  const type = typeOf(t);
  if (numberTypeOf(type)) return [t];
  if (isListType(type) && !(deep && hasSize(typeArgs(type)[0])))
    return [applyConstant(functionScript.constant("LENGTH"), t)];
  return hasSize(type) ? [mkComb(sizeFor(type) as Term, t)] : [];
}

/** The magnitudes, in `num` or `int`, of the parts of some values. */
export const magnitudes = (values: readonly Term[], deep: boolean): Term[] =>
  values.flatMap(partsOfTuple).flatMap((part) => magnitude(part, deep));

export function distinct(terms: readonly Term[]): Term[] {
  const seen = new TermMap<true>();
  return terms.filter((t) => !seen.get(t) && seen.set(t, true));
}

/** The measures that patterns alone can show to get smaller. */
export const structuralMeasures = ({ parameters }: Matching, deep: boolean): Term[] =>
  magnitudes(parameters, deep).filter((t) => !isInt(t));

/** An operator on two numbers, in `int` if either is one. */
export function operation(op: Operator, a: Term, b: Term): Term {
  if (!isInt(a) && !isInt(b)) return mkBinary(naturals.operator(op), a, b);
  const [x, y] = [a, b].map((t) => (isInt(t) ? t : mkComb(integers.operator("&"), t)));
  return mkBinary(integers.operator(op), x, y);
}

/** The pairs `[low, high]` that a guard puts in order, or tells apart. */
function gapsIn(guard: Term): [low: Term, high: Term][] {
  const gaps: [Term, Term][] = [];
  const pending: [Term, boolean][] = [[guard, true]];
  for (const [t, holds] of pending) {
    const [head, [a, b]] = stripComb(t);
    const op = b && numberTypeOf(typeOf(b))?.operatorOf(head);
    if (isNeg(t)) pending.push([a, !holds]);
    else if (isConj(t) || isDisj(t) || isImp(t)) pending.push([a, holds !== isImp(t)], [b, holds]);
    else if (op) gaps.push(op.startsWith("<") === holds ? [a, b] : [b, a]);
    else if (isEq(t) && numberTypeOf(typeOf(a))) gaps.push([a, b], [b, a]);
  }
  return gaps;
}

/** Each variable that is a whole argument, or a part of a tuple, with the parameter or projection that it stands for. */
export function asParameters(patterns: readonly Term[], parameters: readonly Term[]): Pairs<Term> {
  const whole = patterns.map((pattern, i) => [pattern, parameters[i]] as const);
  const places = parameters.flatMap(partsOfTuple);
  const parts = patterns.flatMap(partsOfTuple).map((part, i) => [part, places[i]] as const);
  return [...new Map([...whole, ...parts].filter(([v]) => isVar(v)))];
}

/** Such as `hi - lo`, for a call that is made when `lo < hi`. */
function differences({ guards, from, caller }: Edge): Term[] {
  const places = asParameters(from.patterns, caller.parameters);
  return guards
    .flatMap(gapsIn)
    .map(([low, high]) => operation("-", isInt(high) ? high : mkSuc(high), low))
    .filter((gap) => frees(gap).every((v) => places.some(([known]) => known === v)))
    .map((gap) => instantiate([], places, gap));
}

/** The sum of all the quantities, and of each two. */
function sums(all: readonly Term[]): Term[] {
  const ofTwo = all.flatMap((a, i) => all.slice(i + 1).map((b) => operation("+", a, b)));
  return all.length > 2 ? [all.reduce((sum, t) => operation("+", sum, t)), ...ofTwo] : ofTwo;
}

/** A call that sets an argument to a constant, such as a flag or a state, may be a step towards it. */
function stages({ target, args }: Edge): Term[] {
  const places = target.parameters.flatMap(partsOfTuple);
  return args.flatMap(partsOfTuple).flatMap((arg, i) => {
    const isStage = shapeOf(arg)?.parts.length === 0 && !numberTypeOf(typeOf(arg));
    return isStage ? [mkCond(mkEq(places[i], arg), zero(), mkSuc(zero()))] : [];
  });
}

/** The sizes of a list's elements without the list's own, for a stack of trees that are yet to be visited. */
function contents(t: Term): Term[] {
  const type = typeOf(t);
  if (!isListType(type) || !hasSize(typeArgs(type)[0])) return [];
  const sizes = applyConstant(functionScript.constant("MAP"), sizeFor(typeArgs(type)[0]) as Term, t);
  return [applyConstant(functionScript.constant("SUM"), sizes)];
}

/** The measures that a user's value gives: a tuple has one for each part. */
export const measuresFrom = (value: Term): Term[] => magnitudes([value], true).map(natural);

/** All the measures that are worth trying with arithmetic, the likeliest first. */
export function arithmeticMeasures(member: Matching, edges: readonly Edge[]): Term[] {
  const [shallow, deep] = [false, true].map((depth) => magnitudes(member.parameters, depth));
  const gaps = edges.filter(({ caller }) => caller === member).flatMap(differences);
  const distances = shallow.filter(isInt).map((t) => mkComb(integers.operator("ABS"), t));
  const [sized, signed] = [shallow.filter((t) => !isInt(t)), shallow.filter(isInt)];
  const single = [
    ...sized,
    ...gaps,
    ...signed,
    ...deep,
    ...distances,
    ...member.parameters.flatMap(partsOfTuple).flatMap(contents),
  ].map(natural);
  const added = [shallow, deep].flatMap((all) => sums(all.map(natural)));
  return distinct([
    ...single,
    ...added,
    ...sums(distinct(gaps).map(natural)),
    ...edges.filter(({ target }) => target === member).flatMap(stages),
  ]);
}
