// An equation such as `fib n = (n < 2 => n | fib (n - 1) + fib (n - 2))` matches its own right side, and only a
// test ends the recursion. It is used where that test can be decided.
import { type Fixed, match } from "../../../base/terms/match.js";
import { headOfTerm, isAbs, isComb, leftOperand, stripComb } from "../../../base/terms/terms.js";
import { aconv, type Constant, constantOf, leftOf, poll, rightOf, type Term } from "../../../kernel/index.js";
import { findTerm } from "../../../rules/conv/subterms.js";
import { destCond, isCond, isConj, isDisj, isImp } from "../../../rules/logic/connectives.js";
import { isSmaller } from "./order.js";

/** A function, whatever its type: a constant, or a variable of which something is assumed. */
export type Callee = Constant | Term;

/** The function that a term applies. */
export const calleeOf = (call: Term): Callee => constantOf(headOfTerm(call)) ?? headOfTerm(call);

/** The test of a term that has one, and then the parts that matter only as the test turns out. */
function testAndBranches(t: Term): Term[] | undefined {
  if (isCond(t)) return destCond(t);
  return isConj(t) || isDisj(t) || isImp(t) ? [leftOperand(t), rightOf(t)] : undefined;
}

/** Each call in `t`, with the number of tests and abstractions that stand above it. */
export function callsIn(t: Term, isCall: (t: Term) => boolean): [call: Term, tests: number][] {
  const found: [Term, number][] = [];
  const seen: Set<Term>[] = [];
  const pending: [Term, number][] = [[t, 0]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    poll();
    const [part, tests] = next;
    seen[tests] ??= new Set();
    if (seen[tests].has(part)) continue;
    seen[tests].add(part);
    if (isCall(part)) found.push(next);
    const [test, ...branches] = testAndBranches(part) ?? [];
    if (test) {
      // A test that itself recurs is decided only by going on.
      const beneath = findTerm(isCall, test) ? tests : tests + 1;
      pending.push([test, tests], ...branches.map((branch): [Term, number] => [branch, beneath]));
    } else if (isComb(part)) pending.push([leftOf(part), tests], [rightOf(part), tests]);
    else if (isAbs(part)) pending.push([rightOf(part), tests + 1]);
  }
  return found;
}

/** Whether some argument of `call` is a proper part of the same argument of `pattern`. */
function descends(pattern: Term, call: Term): boolean {
  const [, wholes] = stripComb(pattern);
  const isPart = (part: Term, whole: Term): boolean =>
    !aconv(part, whole) && findTerm((u) => aconv(u, part), whole) !== undefined;
  return stripComb(call)[1].some((arg, i) => i < wholes.length && isPart(arg, wholes[i]));
}

/** What it takes for an equation to be unfolded. */
export interface Guard {
  /** The functions that are not to unfold while the tests are tried. */
  readonly callees: readonly Callee[];
  /** Whether `call` may become `body`, its right side as far as it simplifies without them. */
  readonly admits: (call: Term, body: Term) => boolean;
}

/** The guard of `pattern = result`, if it needs one. `family` has the left sides of all that it was stated with. */
export function guardOf(pattern: Term, result: Term, family: readonly Term[], fixed?: Fixed): Guard | undefined {
  if (!isComb(pattern)) return undefined;
  const callees = [...new Set(family.filter(isComb).map(calleeOf))];
  const isCall = (t: Term): boolean => isComb(t) && callees.includes(calleeOf(t));
  const recurs = (t: Term): boolean =>
    isCall(t) && family.some((left) => match(left, t, fixed)) && !descends(pattern, t);
  const depth = callsIn(result, recurs).reduce((most, [, tests]) => Math.max(most, tests), 0);
  if (depth === 0) return undefined;
  // A call may stay beneath a test only if another test was decided, and it is smaller: so unfolding ends.
  const admits = (call: Term, body: Term): boolean =>
    callsIn(body, isCall).every(([inner, tests]) => tests === 0 || (tests < depth && isSmaller(inner, call)));
  return { callees, admits };
}
