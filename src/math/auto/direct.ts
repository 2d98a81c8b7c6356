// A goal of arithmetic or of logic alone goes straight to its own prover, and needs none of the code for programs.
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
  type Thm,
  type Type,
  typeArgs,
  typeOf,
} from "../../kernel/index.js";
import type { Answer } from "../../rules/logic/answer.js";
import { stripForall } from "../../rules/logic/connectives.js";
import { proveFirstOrder } from "../../tools/first-order/prove.js";
import { decideArithmetic } from "../arith/prove.js";
import { functions, relations } from "../define/knowledge.js";
import { numberTypeOf } from "../theories/integer/syntax.js";

/** An answer, with the outline of its proof, and the lemmas that were proved on the way to it. */
export type Settled = Answer & { readonly outline?: () => string[]; readonly lemmas?: readonly Thm[] };

/** A goal is left to the tools for programs. If arithmetic and logic have tried it, `earlier` says why they gave up. */
export interface Unsettled {
  readonly earlier: string | undefined;
}

/** The first-order prover's first try on a goal that may need induction. */
export const BRIEF_WORK = 1_000_000;

const BINDERS = ["!", "?", "?!", "@"];

/** Whether a constant is a quantifier of any kind, or choice. */
export const isBinder = (constant: Constant | undefined): boolean => BINDERS.includes(constant?.name ?? "");

const isLogical = (type: Type): boolean => isVarType(type) || headOf(type) === funOp || headOf(type) === boolOp;

const isData = (type: Type): boolean => !isLogical(type) && !numberTypeOf(type);

const isDefined = (constant: Constant): boolean => functions.has(constant) || relations.has(constant);

/** The answer of a tool whose proofs have no parts to show. */
export const by = (tool: string, answer: Answer): Settled =>
  "theorem" in answer ? { ...answer, outline: () => [`the claim, by ${tool}`] } : answer;

/** Proves or refutes a goal by arithmetic or first-order logic, if it has no datatype and no definition in it. */
export function settleDirectly(goal: Term, using: readonly Thm[] = []): Settled | Unsettled {
  const parts = postOrder(stripForall(goal)[1], partsOf);
  const constants = parts.flatMap((t) => constantOf(t) ?? []);
  const types = [...new Set(parts.map(typeOf))].flatMap((type) => postOrder(type, typeArgs));
  if (constants.some(isDefined) || types.some(isData)) return { earlier: undefined };

  const isQuantified = using.length > 0 || constants.some(isBinder);
  if (isQuantified && types.every(isLogical)) return by("first-order logic", proveFirstOrder(goal, using));
  const arithmetic = decideArithmetic(goal, { facts: using });
  if (!("reason" in arithmetic)) return by("arithmetic", arithmetic);
  const firstOrder = isQuantified ? proveFirstOrder(goal, using, { work: BRIEF_WORK }) : arithmetic;
  return "reason" in firstOrder ? { earlier: arithmetic.reason } : by("first-order logic", firstOrder);
}
