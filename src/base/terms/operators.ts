import {
  boolType,
  type Constant,
  constantOf,
  failure,
  leftOf,
  mkAbs,
  mkComb,
  mkConst,
  mkFunType,
  poll,
  rightOf,
  type Term,
  typeOf,
} from "../../kernel/index.js";
import { checkedArray } from "../control/arguments.js";
import { type Recursion, recurse } from "../support/recurse.js";
import { isAbs, isBinary, isComb, leftOperand, mkBinary, operatorOf } from "./terms.js";

/** The functions that build, recognize and take apart the applications of one binary operator. */
export interface BinarySyntax {
  readonly mk: (a: Term, b: Term) => Term;
  readonly is: (t: Term) => boolean;
  readonly dest: (t: Term, rule?: string) => [left: Term, right: Term];
  /** Joins one or more terms, grouping to the right. */
  readonly join: (terms: readonly Term[]) => Term;
  /** The operands from left to right, however they are grouped. */
  readonly operands: (t: Term) => Term[];
}

/** `op` is a constant at one type. `what` names its applications in messages, and `name` in tokens. */
export function binarySyntax(op: Term, name: string, what: string): BinarySyntax {
  const is = (t: Term): boolean => isBinary(t) && operatorOf(t) === op;
  return {
    is,
    mk: (a, b) => mkBinary(op, a, b),
    dest(t, rule = `dest${name}`) {
      if (is(t)) return [leftOperand(t), rightOf(t)];
      throw failure(rule)`expected ${what}, and got ${t}`;
    },
    join(terms) {
      if (checkedArray(terms, "terms").length === 0) throw failure(`listMk${name}`)`expected at least one term`;
      return terms.reduceRight((rest, t) => mkBinary(op, t, rest));
    },
    operands: (t) => leaves(t, is),
  };
}

/** The operands of a tree of the binary applications that `isNode` accepts, from left to right. */
export function leaves(t: Term, isNode: (t: Term) => boolean): Term[] {
  const found: Term[] = [];
  const pending = [t];
  while (pending.length > 0) {
    poll();
    const next = pending.pop() as Term;
    if (isNode(next)) pending.push(rightOf(next), leftOperand(next));
    else found.push(next);
  }
  return found;
}

/**
 * Computes a value over a tree of the binary applications that `isNode` accepts, such as `isConj`:
 * `ofOperand` at each operand from left to right, and `combine` at each node. Depth is no limit.
 */
export function foldOperands<T>(
  t: Term,
  isNode: (t: Term) => boolean,
  ofOperand: (operand: Term) => T,
  combine: (left: T, right: T) => T,
): T {
  function* fold(part: Term): Recursion<T> {
    if (!isNode(part)) return ofOperand(part);
    return combine(yield fold(leftOperand(part)), yield fold(rightOf(part)));
  }
  return recurse(fold(t));
}

/** The functions that build, recognize and take apart the terms `B x. p` of one binder. */
export interface BinderSyntax {
  readonly mk: (v: Term, body: Term) => Term;
  readonly is: (t: Term) => boolean;
  readonly dest: (t: Term, rule?: string) => [v: Term, body: Term];
  /** `B v1 ... vn. body` */
  readonly bindAll: (variables: readonly Term[], body: Term) => Term;
  /** The variables and the body of `B v1 ... vn. body`. */
  readonly strip: (t: Term) => [variables: Term[], body: Term];
}

/** `binder` takes a predicate, and gives a truth value or one of the predicate's arguments. */
export function binderSyntax(binder: Constant, name: string, what: string, gives: "bool" | "argument"): BinderSyntax {
  const is = (t: Term): boolean => isComb(t) && constantOf(leftOf(t)) === binder && isAbs(rightOf(t));
  const mk = (v: Term, body: Term): Term => {
    if (typeOf(body) !== boolType) throw failure(`mk${name}`)`expected a boolean body, and got ${body}`;
    const predicate = mkAbs(v, body);
    return mkComb(mkConst(binder, mkFunType(typeOf(predicate), gives === "bool" ? boolType : typeOf(v))), predicate);
  };
  return {
    is,
    mk,
    dest(t, rule = `dest${name}`) {
      if (is(t)) return [leftOf(rightOf(t)), rightOf(rightOf(t))];
      throw failure(rule)`expected ${what}, and got ${t}`;
    },
    bindAll: (variables, body) => checkedArray(variables, "variables").reduceRight((t, v) => mk(v, t), body),
    strip(t) {
      const variables: Term[] = [];
      for (; is(t); t = rightOf(rightOf(t))) variables.push(leftOf(rightOf(t)));
      return [variables, t];
    },
  };
}
