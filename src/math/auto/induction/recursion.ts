// How a function recurs: that decides what to induct on, what to generalize and what to split.
import { headOfTerm, isComb, isConst, isVar, stripComb } from "../../../base/terms/terms.js";
import { aconv, type Constant, constantOf, frees, type Term, varFreeIn } from "../../../kernel/index.js";
import { destCond, isCond } from "../../../rules/logic/connectives.js";
import { functions } from "../../define/knowledge.js";
import { constructorAt } from "../../standard/simp/definitions.js";
import { integers, naturals } from "../../theories/integer/syntax.js";
import { type Equation, equationsAt, isLogical, isRelation, literalValue, subtermsOf } from "../calls.js";

/** What a function does with one of its arguments. */
export interface Parameter {
  /** Some equation has a pattern for it. */
  readonly isMatched: boolean;
  /** Some conditional looks at it. */
  readonly isTested: boolean;
  /** Some recursive call has another value for it. */
  readonly changes: boolean;
  /** Every recursive call has one of its fields. */
  readonly descends: boolean;
  /** Some recursive call builds a new value for it. */
  readonly accumulates: boolean;
}

/** Whether a function calls itself or one defined with it, and what it does with each argument. */
export interface Recursion {
  readonly recurs: boolean;
  readonly parameters: readonly Parameter[];
}

interface Call {
  readonly patterns: readonly Term[];
  readonly args: readonly Term[];
  /** It calls the function itself, with all its arguments. */
  readonly isDirect: boolean;
}

function recursiveCalls(head: Term, equations: readonly Equation[]): Call[] {
  const constant = constantOf(head) as Constant;
  const family = functions.get(constant)?.family ?? [constant];
  return equations.flatMap(({ patterns, right }) =>
    subtermsOf([right])
      .map(stripComb)
      .filter(([callee]) => family.includes(constantOf(callee) as Constant))
      .map(([callee, args]) => ({ patterns, args, isDirect: callee === head && args.length >= patterns.length })),
  );
}

function parameterAt(i: number, equations: readonly Equation[], calls: readonly Call[]): Parameter {
  const isAmong = (t: Term, terms: readonly Term[]): boolean => terms.some((other) => aconv(t, other));
  const passes = ({ args, isDirect }: Call, wanted: readonly Term[]): boolean =>
    (isDirect ? [args[i]] : args).some((arg) => isAmong(arg, wanted));
  const tests = ({ patterns, right }: Equation): boolean =>
    subtermsOf([right]).some((t) => isCond(t) && frees(patterns[i]).some((v) => varFreeIn(v, destCond(t)[0])));
  const isMatched = equations.some(({ patterns }) => !isVar(patterns[i]));
  return {
    isMatched,
    isTested: equations.some(tests),
    changes: calls.some((call) => !passes(call, [call.patterns[i]])),
    descends: isMatched && calls.every((call) => passes(call, stripComb(call.patterns[i])[1])),
    accumulates: calls.some((call) => call.isDirect && !passes(call, subtermsOf(call.patterns))),
  };
}

const recursions = new WeakMap<Term, Recursion>();

/** How the function at the head of `t` recurs, if it has equations, and `t` has all its arguments. */
export function recursionAt(t: Term): Recursion | undefined {
  const [head, args] = stripComb(t);
  const found = recursionOf(head);
  return found && found.parameters.length <= args.length ? found : undefined;
}

/** How a constant recurs, if it is a function with equations. */
export function recursionOf(head: Term): Recursion | undefined {
  const equations = isRelation(head) ? [] : equationsAt(head);
  if (equations.length > 0 && !recursions.has(head)) {
    const calls = recursiveCalls(head, equations);
    const parameters = equations[0].patterns.map((_, i) => parameterAt(i, equations, calls));
    recursions.set(head, { recurs: calls.length > 0, parameters });
  }
  return recursions.get(head);
}

/** The operator of `num` or `int` that a constant is, if any. */
export const arithmeticOf = (head: Term): string | undefined => naturals.operatorOf(head) ?? integers.operatorOf(head);

/** Whether a term is a literal, or is made by a constructor. */
export const isConstructed = (t: Term): boolean => literalValue(t) !== undefined || constructorAt(t) !== undefined;

const NONLINEAR = ["*", "DIV", "MOD", "EXP", "FACT"];

/** Whether a term applies a function that is more than logic, linear arithmetic or a constructor. */
export function isCall(t: Term): boolean {
  const head = headOfTerm(t);
  if (!isComb(t) || !isConst(head)) return isComb(t);
  const op = arithmeticOf(head);
  return op ? NONLINEAR.includes(op) : !isLogical(head) && !isConstructed(t);
}
