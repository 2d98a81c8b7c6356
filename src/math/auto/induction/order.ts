// Which way an equation should rewrite: down a lexicographic path order, in which a function is above those it calls.
import { isAbs, isConst, isVar, stripComb } from "../../../base/terms/terms.js";
import { isFunType } from "../../../base/terms/types.js";
import {
  aconv,
  type Constant,
  constantOf,
  frees,
  nameOf,
  sizeOf,
  type Term,
  typeArgs,
  typeOf,
  typeVarsIn,
  varFreeIn,
} from "../../../kernel/index.js";
import { functions } from "../../define/knowledge.js";
import { constantsReachedFrom, isLogical, literalValue } from "../calls.js";
import { arithmeticOf, isCall, recursionOf } from "./recursion.js";

const LARGEST = 300;

/** Whether a function takes two values of one type to a third. */
export function isBinaryOperator(head: Term): boolean {
  const [first, rest] = isFunType(typeOf(head)) ? typeArgs(typeOf(head)) : [];
  return rest !== undefined && isFunType(rest) && typeArgs(rest).every((type) => type === first);
}

const accumulates = (head: Term): boolean => recursionOf(head)?.parameters.some((p) => p.accumulates) ?? false;

const ranks = new WeakMap<Term, readonly number[]>();

/**
 * Constructors are lowest, then logic and arithmetic. A function with an accumulator is above those that it is a
 * fast form of, and a measure such as the length is above the operators that it distributes over.
 */
function rankOf(head: Term): readonly number[] {
  const known = ranks.get(head);
  if (known) return known;
  const used = constantsReachedFrom([head]).filter((other) => recursionOf(other));
  const constant = constantOf(head) as Constant;
  const rank = [
    used.length > 0 ? 2 + Number(used.some(accumulates)) : Number(isLogical(head) || !!arithmeticOf(head)),
    used.length,
    Number(!isBinaryOperator(head)),
    functions.has(constant) ? constant.serial : 0,
  ];
  ranks.set(head, rank);
  return rank;
}

/** A term as a symbol and its arguments, with those that are matched first. Only a constant is a symbol. */
function partsOf(t: Term): [symbol: Term | undefined, args: readonly Term[]] {
  if (isAbs(t) || literalValue(t) !== undefined) return [undefined, frees(t)];
  const [head, args] = stripComb(t);
  if (!isConst(head)) return [undefined, [head, ...args]];
  const descends = (i: number): boolean => recursionOf(head)?.parameters[i]?.descends ?? false;
  return [head, [...args.filter((_, i) => descends(i)), ...args.filter((_, i) => !descends(i))]];
}

/** The order of the symbols. What is no constant is lowest. */
export function compareSymbols(f: Term | undefined, g: Term | undefined): number {
  if (!f || !g) return f ? 1 : -1;
  const [a, b] = [rankOf(f), rankOf(g)];
  const i = a.findIndex((part, j) => part !== b[j]);
  return i >= 0 ? a[i] - b[i] : Number(nameOf(f) > nameOf(g)) - Number(nameOf(f) < nameOf(g));
}

function isAbove(s: Term, t: Term): boolean {
  if (isVar(s) || isVar(t)) return s !== t && isVar(t) && varFreeIn(t, s);
  const [[f, ss], [g, ts]] = [partsOf(s), partsOf(t)];
  const byPart = (parts: readonly Term[]): boolean => parts.some((part) => aconv(part, t) || isAbove(part, t));
  const order = compareSymbols(f, g);
  if (order !== 0) return order > 0 ? ts.every((part) => isAbove(s, part)) : byPart(ss);
  const i = ss.findIndex((part, j) => j < ts.length && !aconv(part, ts[j]));
  if (i < 0) return false;
  return isAbove(ss[i], ts[i]) ? ts.slice(i + 1).every((part) => isAbove(s, part)) : byPart(ss.slice(i + 1));
}

/** Whether a term is a function applied to distinct variables. */
export function isGeneralCall(t: Term): boolean {
  const [, args] = stripComb(t);
  return isCall(t) && args.every(isVar) && new Set(args).size === args.length;
}

/** Whether `left` should become `right` wherever it occurs. */
export function rewrites(left: Term, right: Term): boolean {
  const [head] = stripComb(left);
  if (!isCall(left) || !isConst(head) || sizeOf(left) + sizeOf(right) > LARGEST) return false;
  const types = typeVarsIn(left);
  if (!frees(right).every((v) => varFreeIn(v, left)) || !typeVarsIn(right).every((type) => types.includes(type))) {
    return false;
  }
  // A function is traded for a longer term only to be rid of its accumulator.
  const isExpansion = (call: Term, body: Term): boolean =>
    isGeneralCall(call) && sizeOf(body) > sizeOf(call) && !accumulates(stripComb(call)[0]);
  return isAbove(left, right) ? !isExpansion(left, right) : isExpansion(right, left);
}
