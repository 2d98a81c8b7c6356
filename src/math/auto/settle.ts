// Chooses among the provers. A goal of arithmetic or of logic alone goes straight to its own.
import {
  boolOp,
  type Constant,
  constantOf,
  funOp,
  headOf,
  isVarType,
  partsOf,
  postOrder,
  type Term,
  type Type,
  typeArgs,
  typeOf,
} from "../../kernel/index.js";
import { stripForall } from "../../rules/logic/connectives.js";
import { proveFirstOrder } from "../../tools/first-order/prove.js";
import { decideArithmetic } from "../arith/prove.js";
import { functions, relations } from "../define/knowledge.js";
import { numberTypeOf } from "../theories/integer/syntax.js";
import { isBinder } from "./calls.js";
import { BRIEF_WORK, by, type Hints, type Settled, settleProgram } from "./programs.js";

export type { Hints, Settled };

const isLogical = (type: Type): boolean => isVarType(type) || headOf(type) === funOp || headOf(type) === boolOp;

const isDefined = (constant: Constant): boolean => functions.has(constant) || relations.has(constant);

/** Proves or refutes a goal with whichever tools suit it. */
export function settle(goal: Term, hints: Hints = {}): Settled {
  const { using = [], induct = [] } = hints;
  const parts = postOrder(stripForall(goal)[1], partsOf);
  const constants = parts.flatMap((t) => constantOf(t) ?? []);
  const types = [...new Set(parts.map(typeOf))].flatMap((type) => postOrder(type, typeArgs));
  const isData = (type: Type): boolean => !isLogical(type) && !numberTypeOf(type);
  if (induct.length > 0 || constants.some(isDefined) || types.some(isData)) return settleProgram(goal, hints);

  const isQuantified = using.length > 0 || constants.some(isBinder);
  if (isQuantified && types.every(isLogical)) return by("first-order logic", proveFirstOrder(goal, using));
  const arithmetic = decideArithmetic(goal, { facts: using });
  if (!("reason" in arithmetic)) return by("arithmetic", arithmetic);
  const firstOrder = isQuantified ? proveFirstOrder(goal, using, { work: BRIEF_WORK }) : arithmetic;
  if (!("reason" in firstOrder)) return by("first-order logic", firstOrder);
  return settleProgram(goal, hints, arithmetic.reason);
}
