// Compares sizes by the patterns alone, with no simplifier and no arithmetic: one value is inside another.

import { attempt } from "../../../base/control/attempt.js";
import { TermMap } from "../../../base/terms/term-map.js";
import {
  destComb,
  destEq,
  isBinary,
  isComb,
  isConst,
  leftOperand,
  operatorOf,
  rand,
  rator,
  stripComb,
} from "../../../base/terms/terms.js";
import { ASSUME, aconv, concl, EQ_MP, mkComb, poll, SYM, type Term, type Thm, typeOf } from "../../../kernel/index.js";
import { REWR_CONV } from "../../../rules/conv/index.js";
import { AP_TERM } from "../../../rules/logic/equality.js";
import { MATCH_MP } from "../../../rules/logic/matching.js";
import { CONJUNCTS } from "../../../rules/logic/propositional.js";
import { ISPEC, ISPECL } from "../../../rules/logic/quantifiers.js";
import { given } from "../../define/equational.js";
import { noLonger } from "../../standard/simp/lists.js";
import { elementIsSmaller, sizeEquations } from "../../standard/sizes.js";
import {
  atMost,
  atMostItself,
  atMostSum,
  atMostSumAfter,
  atMostThenAtMost,
  atMostThenLess,
  lessThenAtMost,
  lessThenLess,
} from "../../theories/arithmetic/gaps.js";
import { naturals } from "../../theories/integer/syntax.js";
import { functionScript, LENGTH } from "../../theories/list/functions.js";
import { lessThanSuc } from "../../theories/num/less.js";
import { PAIR } from "../../theories/pair/theorems.js";
import { isFrom, isProduct } from "./measures.js";
import { shapeOf } from "./patterns.js";

/** That one number is at most another, or less. The search is over before anything is proved. */
export interface Comparison {
  readonly strict: boolean;
  /** `|- a < b` or `|- a <= b` */
  readonly prove: () => Thm;
}

/** A number that is no greater than another. */
interface Part extends Comparison {
  readonly term: Term;
}

function equalTo(equation: Thm): Part {
  const [whole, term] = destEq(concl(equation));
  return { term, strict: false, prove: () => EQ_MP(atMost(equation, whole), atMostItself(whole)) };
}

const isLength = (head: Term): boolean => isFrom(functionScript, "LENGTH", head);

/** `|- size (C a b) = SUC (size a + size b)`. A pair has that form whatever it looks like. */
function unfolded(t: Term): Thm | undefined {
  const [size, value] = destComb(t);
  const index = shapeOf(value)?.index;
  if (isLength(size)) return index === undefined ? undefined : REWR_CONV(CONJUNCTS(LENGTH())[index])(t);
  if (index === undefined) return isProduct(typeOf(value)) ? AP_TERM(size, SYM(ISPEC(value, PAIR()))) : undefined;
  const equation = isConst(size) ? sizeEquations(size).at(index) : undefined;
  return equation && attempt(REWR_CONV(equation), t);
}

/** What a guard says to be less than `t`: by `<`, or by being in the list whose size `t` is. */
function lessBy(guard: Term, t: Term): Part[] {
  const [head, [a, b]] = stripComb(guard);
  if (naturals.operatorOf(head) === "<" && b && aconv(b, t))
    return [{ term: a, strict: true, prove: () => ASSUME(guard) }];
  if (!isElement(guard) || !isComb(t) || !aconv(rand(t), b) || isLength(rator(t))) return [];
  const rule = elementIsSmaller(typeOf(b));
  const less = rule && MATCH_MP(rule, ASSUME(guard));
  return less && aconv(rand(concl(less)), t)
    ? [{ term: leftOperand(concl(less)), strict: true, prove: () => less }]
    : [];
}

/** The `LENGTH (FILTER p l)` whose `LENGTH l` is `t`, if `small` is that, or is filtered further. */
function filtered(small: Term, t: Term): Part[] {
  for (let term = small; isComb(term) && isLength(rator(term)); ) {
    const [head, args] = stripComb(rand(term));
    if (!isFrom(functionScript, "FILTER", head)) break;
    const whole = mkComb(rator(term), args[1]);
    if (aconv(whole, t)) return [{ term, strict: false, prove: () => ISPECL(args, noLonger()) }];
    term = whole;
  }
  return [];
}

/** Whether a term is `IS_EL x l`. */
export const isElement = (t: Term): boolean => isBinary(t) && isFrom(functionScript, "IS_EL", operatorOf(t));

function partsOfNumber(t: Term): Part[] {
  if (!isComb(t)) return [];
  const [head, args] = stripComb(t);
  const op = naturals.operatorOf(head);
  if (op === "SUC") return [{ term: args[0], strict: true, prove: () => lessThanSuc(...args) }];
  if (op === "+")
    return [atMostSum, atMostSumAfter].map((law, i) => ({ term: args[i], strict: false, prove: () => law(...args) }));
  const equation = args.length === 1 && unfolded(t);
  return equation ? [equalTo(equation)] : [];
}

/** Joins the steps from a number down to a part of it. */
function chained(whole: Term, [first, ...steps]: readonly Part[]): Thm {
  if (!first) return atMostItself(whole);
  let [th, strict] = [first.prove(), first.strict];
  for (const step of steps) {
    const law = strict ? [atMostThenLess, lessThenLess] : [atMostThenAtMost, lessThenAtMost];
    th = given(law[Number(step.strict)](step.term, leftOperand(concl(th)), whole), step.prove(), th);
    strict ||= step.strict;
  }
  return th;
}

interface Descent {
  readonly term: Term;
  readonly last?: readonly [step: Part, before: Descent];
}

/** Looks for `small` among the parts of `large`. The theorem may assume the guards. */
export function byStructure(small: Term, large: Term, guards: readonly Term[]): Comparison | undefined {
  const pending: Descent[] = [{ term: large }];
  const seen = new TermMap<true>();
  for (const descent of pending) {
    poll();
    const { term } = descent;
    if (aconv(term, small)) {
      const steps: Part[] = [];
      for (let { last } = descent; last; last = last[1].last) steps.push(last[0]);
      return { strict: steps.some(({ strict }) => strict), prove: () => chained(large, steps.toReversed()) };
    }
    const parts = [...partsOfNumber(term), ...filtered(small, term), ...guards.flatMap((guard) => lessBy(guard, term))];
    for (const part of parts) {
      if (!seen.get(part.term) && seen.set(part.term, true)) pending.push({ term: part.term, last: [part, descent] });
    }
  }
  return undefined;
}
