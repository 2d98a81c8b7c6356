// Values as plain data, on which claims are tested. Nothing here is trusted: the kernel confirms what is found.
import { listMkComb } from "../../../base/terms/terms.js";
import { isFunType } from "../../../base/terms/types.js";
import {
  boolType,
  instantiate,
  isVarType,
  mkAbs,
  mkEq,
  mkVar,
  type Term,
  type Type,
  typeArgs,
  typeOf,
} from "../../../kernel/index.js";
import { F, mkCond, T } from "../../../rules/logic/connectives.js";
import { parameterOf } from "../../arith/models/values.js";
import { datatypeOf, instanceFor } from "../../standard/datatypes.js";
import { type NumberType, numberTypeOf } from "../../theories/integer/syntax.js";

/** A constructor, by its place in its type, applied to values. */
export interface Data {
  readonly index: number;
  readonly fields: readonly Value[];
  /** Stands for the whole value in comparisons. It is `NaN` if there is a function inside. */
  readonly hash: number;
}

/** A row of a function's table. */
export type Entry = readonly [argument: Value, result: Value];

/** A function. One that was made up for a test has a table. */
export interface Closure {
  readonly call: (argument: Value) => Result;
  readonly table?: { readonly entries: readonly Entry[]; readonly otherwise: Value };
}

/** A `number` is an element of a type variable. */
export type Value = boolean | bigint | number | Data | Closure;

/** Nothing stands for a value that is unspecified, such as `HD []`, or that costs too much to find. */
export type Result = Value | undefined;

/** A hash that is the same on every run. */
export function hashOfValue(value: Value): number {
  if (typeof value === "object") return "hash" in value ? value.hash : Number.NaN;
  return typeof value === "bigint" ? Number(value % 1_000_000_007n) : Number(value);
}

/** The hash of a sequence, from that of all but its last item. */
export function mixed(hash: number, item: number): number {
  if (Number.isNaN(hash + item)) return Number.NaN;
  const product = Math.imul(Math.imul(hash, 0x2c1b3c6d) + item + 1, 0x297a2d39);
  return (product ^ (product >>> 15)) >> 1;
}

/** The value that a constructor makes. */
export function construct(index: number, fields: readonly Value[]): Data {
  let hash = mixed(1, index);
  for (const field of fields) hash = mixed(hash, hashOfValue(field));
  return { index, fields, hash };
}

/** Whether two values are equal, unless they hold functions. */
export function areEqual(a: Value, b: Value): boolean | undefined {
  if (typeof a !== "object") return a === b;
  const difference = hashOfValue(a) - hashOfValue(b);
  return Number.isNaN(difference) ? undefined : difference === 0;
}

/** The function that has the value `otherwise` wherever its table has no entry. */
export function tabulate(entries: readonly Entry[], otherwise: Value): Closure {
  const call = (argument: Value): Value => entries.find(([key]) => areEqual(key, argument))?.[1] ?? otherwise;
  return { call, table: { entries, otherwise } };
}

/** A constructor at one of its types. */
export interface Variant {
  readonly head: Term;
  readonly fields: readonly Type[];
  /** For each field, whether its type was defined with this one. */
  readonly recurs: readonly boolean[];
}

const variants = new WeakMap<Type, readonly Variant[]>();

/** The constructors of a type. One that is not a datatype has none. */
export function variantsOf(type: Type): readonly Variant[] {
  const known = variants.get(type);
  const datatype = known ? undefined : datatypeOf(type);
  if (!datatype) return known ?? [];
  const retyped = (t: Term): Term => instantiate(instanceFor(datatype, type), [], t);
  const found = datatype.forms.map(({ fields, parts }, i) => ({
    head: retyped(datatype.constructors[i]),
    fields: fields.map((field) => typeOf(retyped(field))),
    recurs: fields.map((field) => parts.some(([part]) => part === field)),
  }));
  variants.set(type, found);
  return found;
}

/** How the values of a type are held. */
export function sortOf(type: Type): "truth" | "number" | "element" | "function" | "data" {
  if (type === boolType) return "truth";
  if (isVarType(type)) return "element";
  return isFunType(type) ? "function" : numberTypeOf(type) ? "number" : "data";
}

/** Whether a value is small enough to be written out and shrunk, and holds no function without a table. */
export function isWritable(value: Value): boolean {
  const parts = [value];
  for (const part of parts) {
    if (typeof part !== "object") continue;
    if (parts.length > 400 || ("call" in part && !part.table)) return false;
    if ("fields" in part) parts.push(...part.fields);
  }
  return true;
}

/** A writable value as a term. `element` gives the term for an element of a type variable. */
export function termOf(value: Value, type: Type, element: (type: Type, index: number) => Term): Term {
  if (typeof value === "boolean") return value ? T : F;
  if (typeof value === "bigint") return (numberTypeOf(type) as NumberType).literal(value);
  if (typeof value === "number") return element(type, value);
  if ("fields" in value) {
    const { head, fields } = variantsOf(type)[value.index];
    return listMkComb(
      head,
      value.fields.map((field, i) => termOf(field, fields[i], element)),
    );
  }
  const [domain, range] = typeArgs(type);
  const { entries, otherwise } = value.table as NonNullable<Closure["table"]>;
  const x = mkVar(parameterOf(type), domain);
  const rows = entries.map(([key, result]) => [mkEq(x, termOf(key, domain, element)), termOf(result, range, element)]);
  return mkAbs(
    x,
    rows.reduceRight((rest, [test, result]) => mkCond(test, result, rest), termOf(otherwise, range, element)),
  );
}
