// Guesses equations that would rewrite the calls on which a goal is stuck. Each is tested before it is offered.
import {
  headOfTerm,
  isAbs,
  isComb,
  isConst,
  isVar,
  listMkComb,
  mkBinary,
  stripComb,
} from "../../../base/terms/terms.js";
import { namedApart } from "../../../base/terms/variables.js";
import {
  aconv,
  boolType,
  concl,
  frees,
  instantiate,
  mkEq,
  type Pairs,
  SYM,
  sizeOf,
  type Term,
  type Thm,
  TRANS,
  typeOf,
  varFreeIn,
} from "../../../kernel/index.js";
import { SUBS_CONV } from "../../../rules/conv/substitution.js";
import { subst } from "../../../rules/conv/subterms.js";
import { F, mkNeg, T } from "../../../rules/logic/connectives.js";
import { EQF_INTRO, EQT_INTRO } from "../../../rules/logic/propositional.js";
import { SPECL } from "../../../rules/logic/quantifiers.js";
import { variableFor } from "../../define/structural/family.js";
import { freeSubtermsOf } from "../calls.js";
import type { Context } from "./context.js";
import type { Guesses } from "./guesses.js";
import { isBinaryOperator } from "./order.js";
import { isConstructed, recursionAt } from "./recursion.js";
import { closed, focusOf, type Option, replaced, type Sequent, type Step } from "./sequent.js";
import { resultTypeOf } from "./signature.js";

const MOST_CALLS = 10;
/** How many functions a right side may apply. */
const LARGEST = 3;

/** How much of a call a left side keeps: whether equal parts stay equal, and whether constructors stay. */
type Detail = "apart" | "shared" | "constructors";

/** A call with variables for its parts, but for the head of the argument at `place`. */
function sketchOf(call: Term, detail: Detail, place?: number): [left: Term, meanings: Pairs<Term>] {
  const meanings: [Term, Term][] = [];
  function hole(t: Term): Term {
    const known = detail === "apart" ? undefined : meanings.find(([, meaning]) => aconv(meaning, t));
    const v =
      known?.[0] ??
      variableFor(
        typeOf(t),
        meanings.flat().filter((_, i) => i % 2 === 0),
      );
    if (!known) meanings.push([v, t]);
    return v;
  }
  function outline(t: Term): Term {
    const [head, args] = stripComb(t);
    return !isConst(head) ? hole(t) : frees(t).length === 0 ? t : listMkComb(head, args.map(part));
  }
  const part = (t: Term): Term => (detail === "constructors" && isConstructed(t) ? outline(t) : hole(t));
  const [head, args] = stripComb(call);
  const parts = args.map((arg, i) => (i === place ? outline(arg) : part(arg)));
  return [listMkComb(head, parts), meanings];
}

const instanceOf = (lemma: Thm, claim: Term, meanings: Pairs<Term>): Thm =>
  SPECL(
    frees(claim).map((v) => instantiate([], meanings, v)),
    lemma,
  );

/** Rewrites a call by an equation for the most general sketch of it that has one. */
function rewriting(goal: Sequent, guesses: Guesses, call: Term, largest: number, place?: number): Step | undefined {
  const details: Detail[] = place === undefined ? ["apart"] : ["apart", "shared", "constructors"];
  for (const [left, meanings] of details.map((detail) => sketchOf(call, detail, place))) {
    const right = guesses.rightFor(left, largest);
    if (!right) continue;
    const claim = right === T ? left : right === F ? mkNeg(left) : mkEq(left, right);
    const asEquation = right === T ? EQT_INTRO : right === F ? EQF_INTRO : (th: Thm) => th;
    const [next, back] = replaced(goal, call, instantiate([], meanings, right));
    return {
      goals: [{ statement: closed(claim) }, next],
      justify: ([lemma, th]) => back(asEquation(instanceOf(lemma, claim, meanings)), th),
    };
  }
  return undefined;
}

/** Reads an accumulator `t` as `t op unit`, and rewrites the call by an equation with a variable for the unit. */
function widening(goal: Sequent, guesses: Guesses, call: Term, place: number): Step | undefined {
  const [head, args] = stripComb(call);
  const [t, type] = [args[place], typeOf(args[place])];
  const v = variableFor(type, frees(call));
  const joins = guesses.symbols
    .filter((op) => isBinaryOperator(op) && resultTypeOf(op) === type && op !== head)
    .flatMap((op) => [(a: Term, b: Term) => mkBinary(op, a, b), (a: Term, b: Term) => mkBinary(op, b, a)]);
  for (const join of joins) {
    const unit = guesses.symbols.find((u) => typeOf(u) === type && guesses.context.holds(mkEq(join(v, u), v)));
    const left = listMkComb(head, args.with(place, join(t, v)));
    const right = unit && guesses.rightFor(left, LARGEST);
    if (!right) continue;
    const [claim, neutral, padded] = [mkEq(left, right), mkEq(join(v, unit), v), instantiate([], [[v, unit]], left)];
    if (!aconv(subst([[join(t, unit), t]], padded), call)) continue;
    const [next, back] = replaced(goal, call, instantiate([], [[v, unit]], right));
    const justify = ([isUnit, lemma, th]: readonly Thm[]): Thm => {
      const padding = SYM(SUBS_CONV([instanceOf(isUnit, neutral, [[v, t]])])(padded));
      return back(TRANS(padding, instanceOf(lemma, claim, [[v, unit]])), th);
    };
    return { goals: [{ statement: closed(neutral) }, { statement: closed(claim) }, next], justify };
  }
  return undefined;
}

/** Proves that an operator is associative and commutative, so that its operands can be sorted. */
function reordering(goal: Sequent, context: Context, op: Term): Step | undefined {
  const [a, b, c] = namedApart([], Array(3).fill(variableFor(resultTypeOf(op))));
  const join = (x: Term, y: Term): Term => mkBinary(op, x, y);
  const laws = [
    mkEq(join(a, b), join(b, a)),
    mkEq(join(join(a, b), c), join(a, join(b, c))),
    mkEq(join(a, join(b, c)), join(b, join(a, c))),
  ];
  const isKnown = (law: Term): boolean => context.lemmas.theorems.some((th) => aconv(concl(th), closed(law)));
  if (laws.every(isKnown) || !laws.every((law) => context.holds(law))) return undefined;
  return {
    goals: [...laws.map((law) => ({ statement: closed(law) })), { ...goal, stage: "raw" }],
    justify: (theorems) => theorems[laws.length],
  };
}

/** Short equations are sought first. A long one is likelier to be needed where an accumulator has a start. */
function optionsForCall(goal: Sequent, guesses: Guesses, call: Term): Option[] {
  const [, args] = stripComb(call);
  const parameters = recursionAt(call)?.parameters ?? [];
  const places = [...parameters.keys()];
  const accumulators = places.filter((i) => parameters[i].accumulates);
  const started = accumulators.filter((i) => !isVar(args[i]) || args.some((t, j) => j !== i && varFreeIn(args[i], t)));
  const isComparison = typeOf(call) === boolType && args.length === 2 && typeOf(args[0]) === typeOf(args[1]);
  const isUnderWay = (i: number): boolean => parameters[i].descends && isComb(args[i]) && isConstructed(args[i]);
  const nested = places.filter((i) => !isVar(args[i]) && !isAbs(args[i]) && !isUnderWay(i));
  const seeking = (place?: number): Option[] => {
    let isFound = false;
    const sizes = started.some((i) => i !== place) ? [LARGEST] : [LARGEST - 1, LARGEST];
    return sizes.map((largest, i) => ({
      cost: 1 + i,
      make() {
        const step = isFound ? undefined : rewriting(goal, guesses, call, largest, place);
        isFound ||= step !== undefined;
        return step;
      },
    }));
  };
  return [
    ...(accumulators.length > 0 || isComparison ? seeking() : []),
    ...nested.flatMap(seeking),
    ...started.filter((i) => isVar(args[i])).map((i) => ({ cost: 1, make: () => widening(goal, guesses, call, i) })),
  ];
}

/** The equations that might let a goal go on, about its innermost calls first. */
export function conjectureOptions(goal: Sequent, guesses: Guesses): Option[] {
  const calls = freeSubtermsOf(focusOf(goal))
    .filter((t) => recursionAt(t)?.recurs)
    .sort((a, b) => sizeOf(a) - sizeOf(b))
    .slice(0, MOST_CALLS);
  const heads = calls.map(headOfTerm);
  const operators = new Set(heads.filter((f, i) => heads.indexOf(f) !== i && isBinaryOperator(f)));
  return [
    ...calls.flatMap((call) => optionsForCall(goal, guesses, call)),
    ...[...operators].map((op) => ({ cost: 2, make: () => reordering(goal, guesses.context, op) })),
  ];
}
