import { wrongArgument } from "../../../base/control/arguments.js";
import {
  COMB,
  type Constant,
  constantOf,
  failure,
  headOf,
  kindOf,
  leftOf,
  mkComb,
  mkConst,
  rightOf,
  type Term,
  type Type,
} from "../../../kernel/index.js";
import { mkNumeral, numeralValue } from "../arithmetic/numerals.js";
import { minmaxScript } from "../minmax.js";
import { numType } from "../num/peano.js";
import { constantIn, notationScript } from "./constants.js";
import { intType } from "./pairs.js";

/** The constant for each operator on `int`. */
export const INTEGER_NAMES = {
  "+": "int_add",
  "-": "int_sub",
  "*": "int_mul",
  DIV: "int_div",
  MOD: "int_mod",
  EXP: "int_exp",
  MAX: "int_max",
  MIN: "int_min",
  "<": "int_lt",
  "<=": "int_le",
  ">": "int_gt",
  ">=": "int_ge",
  neg: "int_neg",
  ABS: "int_abs",
  "&": "int_of_num",
} as const;

const NATURAL_NAMES = [
  ...(["+", "-", "*", "DIV", "MOD", "EXP", "MAX", "MIN", "<", "<=", ">", ">="] as const),
  ...(["SUC", "PRE", "EVEN", "ODD", "FACT"] as const),
];

/** An operation or a comparison on numbers, as the standard notation writes it. */
export type Operator = keyof typeof INTEGER_NAMES | (typeof NATURAL_NAMES)[number];

/** The syntax of `num` or of `int`. Nothing is defined until it is asked for. */
export interface NumberType {
  readonly name: "num" | "int";
  readonly type: () => Type;
  readonly operators: ReadonlyMap<Operator, () => Constant>;
  /** The constant for an operator that the type has. */
  readonly operator: (op: Operator) => Term;
  /** Which of the type's operators a term is, if any. */
  readonly operatorOf: (head: Term) => Operator | undefined;
  readonly literal: (value: bigint) => Term;
  /** The value of a term, if it is a literal. */
  readonly valueOf: (t: Term) => bigint | undefined;
}

type Operators = Pick<NumberType, "operators" | "operator" | "operatorOf">;

function operatorsNamed(names: readonly [Operator, string][], find: (name: string) => () => Constant): Operators {
  const operators = new Map(names.map(([op, name]) => [op, find(name)]));
  const byName = new Map(names.map(([op, name]) => [name, op]));
  const terms: Partial<Record<Operator, Term>> = {};
  const operator = (op: Operator): Term => {
    const constant = operators.get(op);
    if (!constant) throw new RangeError(`this type of numbers has no operator ${op}`);
    terms[op] ??= mkConst(constant());
    return terms[op];
  };
  const operatorOf = (head: Term): Operator | undefined => {
    const op = byName.get(constantOf(head)?.name ?? "");
    return op && operator(op) === head ? op : undefined;
  };
  return { operators, operator, operatorOf };
}

export { intType };

/** The syntax of `num`. */
export const naturals: NumberType = {
  name: "num",
  type: numType,
  ...operatorsNamed(
    NATURAL_NAMES.map((op) => [op, op]),
    (name) => constantIn(minmaxScript, name),
  ),
  literal: mkNumeral,
  valueOf: numeralValue,
};

/** The syntax of `int`. Its literals are `&n`, and `-(&n)` for a positive `n`. */
export const integers: NumberType = {
  name: "int",
  type: intType,
  ...operatorsNamed(Object.entries(INTEGER_NAMES) as [Operator, string][], (name) => constantIn(notationScript, name)),
  literal(value) {
    const size = mkComb(integers.operator("&"), mkNumeral(value < 0n ? -value : value));
    return value < 0n ? mkComb(integers.operator("neg"), size) : size;
  },
  valueOf(t) {
    if (!isApplied("neg", t)) return injectedValue(t);
    const size = injectedValue(rightOf(t));
    return size ? -size : undefined;
  },
};

const isApplied = (op: Operator, t: Term): boolean => kindOf(t) === COMB && integers.operatorOf(leftOf(t)) === op;

const injectedValue = (t: Term): bigint | undefined => (isApplied("&", t) ? numeralValue(rightOf(t)) : undefined);

/** The syntax of a type, if it is `num` or `int`. */
export function numberTypeOf(type: Type): NumberType | undefined {
  const head = headOf(type);
  if (typeof head === "string") return undefined;
  const numbers = head.name === "num" ? naturals : head.name === "int" ? integers : undefined;
  return numbers?.type() === type ? numbers : undefined;
}

/** The literal of type `int` for an integer of any size: `&n`, or `-(&n)` if it is negative. */
export function mkInteger(value: bigint | number): Term {
  if (typeof value !== "bigint" && typeof value !== "number") throw wrongArgument("a number or a bigint", value);
  if (typeof value === "number" && !Number.isSafeInteger(value)) {
    if (Number.isInteger(value)) throw failure("mkInteger")`${value} may have been rounded: give it as a bigint`;
    throw failure("mkInteger")`expected an integer, and got ${value}`;
  }
  return integers.literal(BigInt(value));
}

/** Whether a term is a literal of type `int`. */
export const isInteger = (t: Term): boolean => integers.valueOf(t) !== undefined;

/** The value of a literal of type `int`. */
export function destInteger(t: Term): bigint {
  const value = integers.valueOf(t);
  if (value === undefined) throw failure("destInteger")`expected an integer literal, and got ${t}`;
  return value;
}
