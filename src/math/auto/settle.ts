import {
  boolOp,
  constantOf,
  funOp,
  headOf,
  isVarType,
  partsOf,
  postOrder,
  type Term,
  type Thm,
  type Type,
  typeArgs,
  typeOf,
} from "../../kernel/index.js";
import type { Answer } from "../../rules/logic/answer.js";
import { stripForall } from "../../rules/logic/connectives.js";
import { proveFirstOrder } from "../../tools/first-order/prove.js";
import { decideArithmetic } from "../arith/prove.js";

/** What a search may be told. */
export interface Hints {
  /** Lemmas that the user named. */
  readonly using?: readonly Thm[];
  /** Earlier theorems, which may or may not help. */
  readonly known?: readonly Thm[];
  /** The variables to induct on. */
  readonly induct?: readonly Term[];
}

const QUANTIFIERS = ["!", "?", "?!", "@"];

const isLogical = (type: Type): boolean =>
  postOrder(type, typeArgs).every((part) => isVarType(part) || headOf(part) === funOp || headOf(part) === boolOp);

/** Proves or refutes a goal with whichever tools suit it. */
export function settle(goal: Term, { using = [] }: Hints = {}): Answer {
  const parts = postOrder(stripForall(goal)[1], partsOf);
  const isQuantified = using.length > 0 || parts.some((t) => QUANTIFIERS.includes(constantOf(t)?.name ?? ""));
  if (isQuantified && [...new Set(parts.map(typeOf))].every(isLogical)) return proveFirstOrder(goal, using);
  const arithmetic = decideArithmetic(goal, { facts: using });
  if (!("reason" in arithmetic)) return arithmetic;
  const firstOrder = proveFirstOrder(goal, using);
  return "reason" in firstOrder && !isQuantified ? arithmetic : firstOrder;
}
