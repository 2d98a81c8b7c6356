import { type Recursion, recurse } from "../../../base/support/recurse.js";
import {
  destAbs,
  isAbs,
  isBinary,
  isComb,
  isConst,
  isVar,
  leftOperand,
  mkBinary,
  operatorOf,
  rand,
  rator,
} from "../../../base/terms/terms.js";
import {
  type Constant,
  constantOf,
  failure,
  mkAbs,
  mkComb,
  mkConst,
  mkFunType,
  mkType,
  nameOf,
  type Term,
  type Type,
  typeOf,
} from "../../../kernel/index.js";
import { notationScript } from "../logic/connectives.js";
import { pairScript, prod } from "./theorems.js";

const comma = (): Constant => pairScript.constant(",");
const uncurry = (): Constant => pairScript.constant("UNCURRY");
const binding = (): Constant => notationScript.constant("LET");

/** Looks at the name first, so that asking defines nothing. */
const isThe = (name: string, constant: () => Constant, t: Term): boolean =>
  isConst(t) && nameOf(t) === name && constantOf(t) === constant();

/** The type `a # b`. */
export const mkProdType = (a: Type, b: Type): Type => mkType(prod().op, [a, b]);

/** The term `a, b`. */
export function mkPair(a: Term, b: Term): Term {
  const [first, second] = [typeOf(a), typeOf(b)];
  return mkBinary(mkConst(comma(), mkFunType(first, mkFunType(second, mkProdType(first, second)))), a, b);
}

/** Whether a term has the form `a, b`. */
export const isPair = (t: Term): boolean => isBinary(t) && isThe(",", comma, operatorOf(t));

/** The two parts of `a, b`. */
export function destPair(t: Term, rule = "destPair"): [first: Term, second: Term] {
  if (isPair(t)) return [leftOperand(t), rand(t)];
  throw failure(rule)`expected a pair, and got ${t}`;
}

/** The tuple of one or more terms, grouped to the right. */
export function listMkPair(parts: readonly Term[]): Term {
  if (parts.length === 0) throw failure("listMkPair")`expected at least one term`;
  return parts.reduceRight((rest, t) => mkPair(t, rest));
}

export const isUncurry = (t: Term): boolean => isComb(t) && isThe("UNCURRY", uncurry, rator(t));

function* abstraction(pattern: Term, body: Term): Recursion<Term> {
  if (isVar(pattern)) return mkAbs(pattern, body);
  const [first, second] = destPair(pattern, "mkPabs");
  const curried = yield abstraction(first, yield abstraction(second, body));
  const type = mkFunType(typeOf(curried), mkFunType(typeOf(pattern), typeOf(body)));
  return mkComb(mkConst(uncurry(), type), curried);
}

/** The term `\pattern. body`, where the pattern is a variable or a tuple of variables. */
export const mkPabs = (pattern: Term, body: Term): Term => recurse(abstraction(pattern, body));

type Parts = [pattern: Term, body: Term];

function* patternAndBody(t: Term): Recursion<Parts | undefined> {
  if (isAbs(t)) return destAbs(t);
  const outer = isUncurry(t) ? yield patternAndBody(rand(t)) : undefined;
  const inner = outer && (yield patternAndBody(outer[1]));
  return outer && inner && [mkPair(outer[0], inner[0]), inner[1]];
}

/** Whether a term has the form `\(a, b). body`. A plain abstraction does not. */
export const isPabs = (t: Term): boolean => isUncurry(t) && recurse(patternAndBody(t)) !== undefined;

/** The tuple and the body of `\(a, b). body`. */
export function destPabs(t: Term, rule = "destPabs"): Parts {
  const parts = isUncurry(t) && recurse(patternAndBody(t));
  if (parts) return parts;
  throw failure(rule)`expected a paired abstraction, and got ${t}`;
}

/** The term `LET f x`, which is written `let v = x in body` when `f` is `\v. body`. */
export const mkLet = (f: Term, x: Term): Term => mkBinary(mkConst(binding(), mkFunType(typeOf(f), typeOf(f))), f, x);

/** Whether a term has the form `LET f x`. */
export const isLet = (t: Term): boolean => isBinary(t) && isThe("LET", binding, operatorOf(t));

/** The function and the value of `LET f x`. */
export function destLet(t: Term, rule = "destLet"): [f: Term, x: Term] {
  if (isLet(t)) return [leftOperand(t), rand(t)];
  throw failure(rule)`expected a let-term, and got ${t}`;
}
