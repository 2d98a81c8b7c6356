import { lhs, rhs, stripComb } from "../../../base/terms/terms.js";
import { type Constant, concl, constantOf, partsOf, postOrder, type Term, type Thm } from "../../../kernel/index.js";
import { argumentCount, functionOf, type Operation } from "./program.js";

/** The calls of a family of functions in a term. A function that lacks arguments counts as a call. */
function callsIn(t: Term, family: readonly Constant[]): Term[] {
  const isCall = (part: Term): boolean => family.includes(constantOf(functionOf(part)) as Constant);
  return postOrder(t, (part) => (isCall(part) ? stripComb(part)[1] : partsOf(part))).filter(isCall);
}

/** Whether every call in these equations has, at one and the same place, a part of the pattern there. */
function descends(equations: readonly Thm[], arity: number, family: readonly Constant[]): boolean {
  const steps = equations.map(concl).flatMap((equation) => {
    const [, patterns] = stripComb(lhs(equation));
    return callsIn(rhs(equation), family).map((call) => [patterns, stripComb(call)[1]]);
  });
  const isPart = (part: Term, whole: Term): boolean => part !== whole && postOrder(whole, partsOf).includes(part);
  const places = Array.from({ length: arity }, (_, i) => i);
  return steps.length === 0 || places.some((i) => steps.every(([patterns, args]) => isPart(args[i], patterns[i])));
}

/** The operation that is given by equations with one head. Their `family` are the functions that may recur. */
export function operationFrom(equations: readonly Thm[], family: readonly Constant[]): Operation | undefined {
  if (equations.length === 0) return undefined;
  const arity = argumentCount(lhs(concl(equations[0])));
  const isGuarded = family.length > 1 || !descends(equations, arity, family);
  return { arity, equations: () => equations, isGuarded };
}
