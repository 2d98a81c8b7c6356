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
import { ASSUME, aconv, concl, mkComb, poll, SYM, type Term, type Thm, typeOf } from "../../../kernel/index.js";
import { REWR_CONV } from "../../../rules/conv/index.js";
import { AP_TERM } from "../../../rules/logic/equality.js";
import { MATCH_MP } from "../../../rules/logic/matching.js";
import { CONJ, CONJUNCTS, MP } from "../../../rules/logic/propositional.js";
import { ISPEC, ISPECL, SPEC, SPECL } from "../../../rules/logic/quantifiers.js";
import {
  ASM_REWRITE_TAC,
  MATCH_ACCEPT_TAC,
  ONCE_REWRITE_TAC,
  REPEAT,
  STRIP_TAC,
} from "../../../rules/tactics/index.js";
import { Script } from "../../define/script.js";
import { noLonger } from "../../standard/simp/lists.js";
import { elementIsSmaller, sizeEquations } from "../../standard/sizes.js";
import { ADD_SYM } from "../../theories/arithmetic/addition.js";
import {
  LESS_EQ_LESS_TRANS,
  LESS_EQ_REFL,
  LESS_EQ_TRANS,
  LESS_LESS_EQ_TRANS,
  LESS_TRANS,
  orderScript,
} from "../../theories/arithmetic/order.js";
import { LESS_EQ_ADD } from "../../theories/arithmetic/sums.js";
import { naturals } from "../../theories/integer/syntax.js";
import { functionScript, LENGTH } from "../../theories/list/functions.js";
import { LESS_SUC_REFL } from "../../theories/num/less.js";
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

const { lemma } = new Script(undefined, [orderScript]);
const belowSum = lemma`!m n. n <= (m + n)`(() => [ONCE_REWRITE_TAC([ADD_SYM()]), MATCH_ACCEPT_TAC(LESS_EQ_ADD())]);
const weakened = lemma`!m n. (n = m) ==> m <= n`(() => [REPEAT(STRIP_TAC), ASM_REWRITE_TAC([LESS_EQ_REFL()])]);

function equalTo(equation: Thm): Part {
  const [whole, term] = destEq(concl(equation));
  return { term, strict: false, prove: () => MP(SPECL([term, whole], weakened()), equation) };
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
  if (op === "SUC") return [{ term: args[0], strict: true, prove: () => SPECL(args, LESS_SUC_REFL()) }];
  if (op === "+")
    return [LESS_EQ_ADD, belowSum].map((law, i) => ({ term: args[i], strict: false, prove: () => SPECL(args, law()) }));
  const equation = args.length === 1 && unfolded(t);
  return equation ? [equalTo(equation)] : [];
}

/** Joins the steps from a number down to a part of it. */
function chained(whole: Term, steps: readonly Part[]): Thm {
  let [th, strict] = [SPEC(whole, LESS_EQ_REFL()), false];
  for (const step of steps) {
    const law = [
      [LESS_EQ_TRANS, LESS_LESS_EQ_TRANS],
      [LESS_EQ_LESS_TRANS, LESS_TRANS],
    ][Number(strict)][Number(step.strict)];
    th = MP(SPECL([step.term, leftOperand(concl(th)), whole], law()), CONJ(step.prove(), th));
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
