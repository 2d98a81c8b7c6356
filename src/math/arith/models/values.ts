import {
  boolType,
  funOp,
  headOf,
  isVarType,
  mkAbs,
  mkEq,
  mkVar,
  type Term,
  type Type,
  typeArgs,
} from "../../../kernel/index.js";
import { F, mkCond, T } from "../../../rules/logic/connectives.js";
import { type NumberType, numberTypeOf } from "../../theories/integer/syntax.js";

/** One of the things in a type of which nothing is known. There are as many as are wanted. */
export interface Element {
  readonly key: string;
  readonly index: number;
}

/** A function that has the plain value of its range, except at a few arguments. */
export interface Table {
  readonly key: string;
  /** By the key of the argument. */
  readonly entries: ReadonlyMap<string, Entry>;
  readonly otherwise: Value;
}

/** A line of a table. */
export type Entry = readonly [argument: Value, result: Value];

/** What a term of any type stands for, in a model. */
export type Value = bigint | boolean | Element | Table;

/** The same for two values of one type just if they are equal. */
export const keyOf = (value: Value): string => (typeof value === "object" ? value.key : String(value));

/** The elements of a type are numbered from 0. */
export const element = (index: number): Element => ({ key: `#${index}`, index });

/** Whether a type has the form `a -> b`. */
export const isFunctionType = (type: Type): boolean => headOf(type) === funOp;

/** The table of a function type with some entries, whose arguments all differ. */
export function table(type: Type, all: readonly Entry[]): Table {
  const otherwise = plainValue(typeArgs(type)[1]);
  const kept = all.filter(([, result]) => keyOf(result) !== keyOf(otherwise));
  const key = kept.map((entry) => entry.map(keyOf).join(":")).sort();
  return { key: `{${key}}`, entries: new Map(kept.map((entry) => [keyOf(entry[0]), entry])), otherwise };
}

/** The value that anything has, unless there is a reason for another. */
export function plainValue(type: Type): Value {
  if (type === boolType) return false;
  return numberTypeOf(type) ? 0n : isFunctionType(type) ? table(type, []) : element(0);
}

/** Whether values mean what they seem to in a type. A list is not just any element, and `one` has only one. */
export const isUnderstood = (type: Type): boolean =>
  isFunctionType(type)
    ? typeArgs(type).every(isUnderstood)
    : type === boolType || isVarType(type) || !!numberTypeOf(type);

/** A value as a term. `nameElement` gives the variable that stands for an element. */
export function termOfValue(value: Value, type: Type, nameElement: (type: Type, index: number) => Term): Term {
  if (typeof value === "boolean") return value ? T : F;
  if (typeof value === "bigint") return (numberTypeOf(type) as NumberType).literal(value);
  if ("index" in value) return nameElement(type, value.index);
  const [domain, range] = typeArgs(type);
  const x = mkVar(parameterOf(type), domain);
  const body = [...value.entries.values()].reduceRight(
    (rest, [argument, result]) =>
      mkCond(mkEq(x, termOfValue(argument, domain, nameElement)), termOfValue(result, range, nameElement), rest),
    termOfValue(value.otherwise, range, nameElement),
  );
  return mkAbs(x, body);
}

/** A name that the tables within a function's table do not have: `x` for the last argument, then `y` and `z`. */
export function parameterOf(type: Type): string {
  let later = 0;
  for (let range = typeArgs(type)[1]; isFunctionType(range); range = typeArgs(range)[1]) later++;
  return "xyz"[later] ?? `x${later}`;
}
