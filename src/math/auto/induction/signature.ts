// The symbols from which conjectures are built.
import { isConst } from "../../../base/terms/terms.js";
import { isFunType } from "../../../base/terms/types.js";
import { vars } from "../../../base/terms/variables.js";
import {
  boolType,
  equality,
  headOf,
  instantiate,
  mkConst,
  mkFunType,
  postOrder,
  type Term,
  type Type,
  typeArgs,
  typeOf,
  typeVars,
} from "../../../kernel/index.js";
import { AND, F, NOT, OR, T } from "../../../rules/logic/connectives.js";
import { numberTypeOf } from "../../theories/integer/syntax.js";
import { functionScript } from "../../theories/list/functions.js";
import { mkListType } from "../../theories/list/syntax.js";
import { constantsReachedFrom } from "../calls.js";
import { sortOf, variantsOf } from "../testing/data.js";
import { compareSymbols, isBinaryOperator } from "./order.js";
import { arithmeticOf, recursionOf } from "./recursion.js";

const MOST_FUNCTIONS = 12;
const MOST_CONSTRUCTORS = 4;
/** Other operators say the same. */
const REDUNDANT = ["SUC", ">", ">="];

/** The type of what a function gives in the end. */
export function resultTypeOf(t: Term): Type {
  let type = typeOf(t);
  while (isFunType(type)) type = typeArgs(type)[1];
  return type;
}

const isListType = (type: Type): boolean => {
  const op = headOf(type);
  return typeof op !== "string" && op.name === "list" && type === mkListType(typeArgs(type)[0]);
};

/** What any statement about values of a type may need, whether or not the claim has it. */
function basicsOf(type: Type, functions: readonly Term[]): Term[] {
  const numbers = numberTypeOf(type);
  if (numbers) return [numbers.literal(0n), numbers.literal(1n), numbers.operator("+")];
  const variants = sortOf(type) === "data" ? variantsOf(type) : [];
  const constructors = variants.length <= MOST_CONSTRUCTORS ? variants.map(({ head }) => head) : [];
  if (
    !isListType(type) ||
    functions.some((f) => isBinaryOperator(f) && resultTypeOf(f) === type && !recursionOf(f)?.parameters[1].changes)
  ) {
    return constructors;
  }
  const library = ["APPEND", "REVERSE"].map((name) => mkConst(functionScript.constant(name)));
  return [...constructors, ...library.map((f) => instantiate([[typeVars(typeOf(f))[0], typeArgs(type)[0]]], [], f))];
}

/** The functions that a claim depends on, and the constructors of their types. The lowest in the order come first. */
export function symbolsOf(claim: Term): Term[] {
  const isUseful = (f: Term): boolean => {
    const op = arithmeticOf(f);
    return op ? !REDUNDANT.includes(op) : recursionOf(f) !== undefined;
  };
  const functions = constantsReachedFrom([claim]).filter(isUseful).slice(0, MOST_FUNCTIONS);
  const types = new Set([...functions, ...vars(claim)].flatMap((f) => postOrder(typeOf(f), typeArgs)));
  const all = [...new Set([...functions, ...[...types].flatMap((type) => basicsOf(type, functions))])];
  return [...all.filter((t) => !isConst(t)), ...all.filter(isConst).sort(compareSymbols)];
}

/** The symbols for a condition: those of the claim, and the order of the numbers that it has. */
export function symbolsForConditions(symbols: readonly Term[]): Term[] {
  const orders = symbols.flatMap((t) => numberTypeOf(typeOf(t))?.operator("<=") ?? []);
  return [...new Set([T, F, ...orders, ...symbols])];
}

/** The symbols for a formula in some variables: those of the claim, and logic. */
export function symbolsForFormulas(symbols: readonly Term[], variables: readonly Term[]): Term[] {
  const types = variables.map(typeOf).filter((type, i, all) => all.indexOf(type) !== i && !isFunType(type));
  const equals = [...new Set(types)].map((type) => mkConst(equality, mkFunType(type, mkFunType(type, boolType))));
  return [T, F, ...equals, ...symbols, NOT, AND, OR];
}
