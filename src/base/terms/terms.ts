import {
  COMB,
  CONST,
  failure,
  instantiate,
  isEq,
  kindOf,
  LAMBDA,
  leftOf,
  mkAbs,
  mkComb,
  mkVar,
  nameOf,
  rightOf,
  type Term,
  type Type,
  typeOf,
  VAR,
  varFreeIn,
} from "../../kernel/index.js";
import { checkedArray } from "../control/arguments.js";

// Each `dest` function takes the name of the rule that calls it, which becomes the token of its failure.

/** Whether a term is a variable. */
export const isVar = (t: Term): boolean => kindOf(t) === VAR;
/** Whether a term is a constant. */
export const isConst = (t: Term): boolean => kindOf(t) === CONST;
/** Whether a term is an application. */
export const isComb = (t: Term): boolean => kindOf(t) === COMB;
/** Whether a term is an abstraction. */
export const isAbs = (t: Term): boolean => kindOf(t) === LAMBDA;

function expect(holds: boolean, what: string, t: Term, rule: string): Term {
  if (holds) return t;
  throw failure(rule)`expected ${what}, and got ${t}`;
}

/** The `f` of `f x`. */
export const rator = (t: Term): Term => leftOf(expect(isComb(t), "an application", t, "rator"));
/** The `x` of `f x`. */
export const rand = (t: Term): Term => rightOf(expect(isComb(t), "an application", t, "rand"));

/** The function and the argument of an application. */
export function destComb(t: Term, rule = "destComb"): [f: Term, x: Term] {
  return [leftOf(expect(isComb(t), "an application", t, rule)), rightOf(t)];
}

/** The variable and the body of an abstraction. */
export function destAbs(t: Term, rule = "destAbs"): [v: Term, body: Term] {
  return [leftOf(expect(isAbs(t), "an abstraction", t, rule)), rightOf(t)];
}

/** The two sides of an equation. */
export function destEq(t: Term, rule = "destEq"): [left: Term, right: Term] {
  return [leftOperand(expect(isEq(t), "an equation", t, rule)), rightOf(t)];
}

/** The left side of an equation. */
export const lhs = (t: Term): Term => leftOperand(expect(isEq(t), "an equation", t, "lhs"));
/** The right side of an equation. */
export const rhs = (t: Term): Term => rightOf(expect(isEq(t), "an equation", t, "rhs"));

/** Whether a term has the form `op a b`. */
export const isBinary = (t: Term): boolean => isComb(t) && isComb(leftOf(t));
/** The `op` of a term known to be `op a b`. */
export const operatorOf = (t: Term): Term => leftOf(leftOf(t));
/** The `a` of a term known to be `op a b`. */
export const leftOperand = (t: Term): Term => rightOf(leftOf(t));
/** The term `op a b`. */
export const mkBinary = (op: Term, a: Term, b: Term): Term => mkComb(mkComb(op, a), b);

/** `f x1 ... xn` */
export const listMkComb = (f: Term, args: readonly Term[]): Term =>
  checkedArray(args, "terms").reduce((g, x) => mkComb(g, x), f);

/** `\v1 ... vn. body` */
export const listMkAbs = (variables: readonly Term[], body: Term): Term =>
  checkedArray(variables, "variables").reduceRight((t, v) => mkAbs(v, t), body);

/** The head and the arguments of `f x1 ... xn`. */
export function stripComb(t: Term): [f: Term, args: Term[]] {
  const args: Term[] = [];
  for (; isComb(t); t = leftOf(t)) args.push(rightOf(t));
  return [t, args.reverse()];
}

/** The `f` of `f x1 ... xn`. */
export function headOfTerm(t: Term): Term {
  while (isComb(t)) t = leftOf(t);
  return t;
}

/** The variables and the body of `\v1 ... vn. body`. */
export function stripAbs(t: Term): [variables: Term[], body: Term] {
  const variables: Term[] = [];
  for (; isAbs(t); t = rightOf(t)) variables.push(leftOf(t));
  return [variables, t];
}

/** The abstraction with `v`, which is not free in it, for its variable. */
export const rebind = (abs: Term, v: Term): Term => mkAbs(v, instantiate([], [[leftOf(abs), v]], rightOf(abs)));

/** The variable `v`, with primes added until it is free in none of `avoid`. */
export function variant(avoid: readonly Term[], v: Term): Term {
  expect(isVar(v), "a variable", v, "variant");
  checkedArray(avoid, "terms");
  while (avoid.some((t) => varFreeIn(v, t))) v = mkVar(`${nameOf(v)}'`, typeOf(v));
  return v;
}

/** A name, with primes added until it is not taken. */
export function primed(name: string, isTaken: (name: string) => boolean): string {
  while (isTaken(name)) name += "'";
  return name;
}

let generated = 0;

/** A variable with a name that no earlier call gave, and that no quotation can spell. */
export const genvar = (type: Type): Term => mkVar(`GEN%VAR%${++generated}`, type);
