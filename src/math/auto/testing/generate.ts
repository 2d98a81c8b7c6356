// Values to try: all the small ones, random ones, and ones that are smaller than a given one.
import { remembering } from "../../../base/support/remembering.js";
import { poll, type Type, typeArgs } from "../../../kernel/index.js";
import { integers, numberTypeOf } from "../../theories/integer/syntax.js";
import {
  areEqual,
  type Closure,
  construct,
  type Data,
  type Entry,
  type Result,
  sortOf,
  tabulate,
  type Value,
  type Variant,
  variantsOf,
} from "./data.js";

/** No more values than this are listed for one type and size. */
const MOST_OF_A_SIZE = 200;
/** A type that has no value up to this size is taken to have none that can be made. */
const LARGEST_LEAST = 12;

/** Each choice of a value for each type, such that their sizes add up to `size`. */
export function* tuplesOfSize(types: readonly Type[], size: number, from = 0): Generator<Value[]> {
  poll();
  if (from === types.length || size < 0) {
    if (size === 0) yield [];
    return;
  }
  for (let own = from === types.length - 1 ? size : 0; own <= size; own++) {
    const values = valuesOfSize(types[from], own);
    if (values.length === 0) continue;
    for (const rest of tuplesOfSize(types, size - own, from + 1)) for (const value of values) yield [value, ...rest];
  }
}

function* listed(type: Type, size: number): Generator<Value> {
  switch (sortOf(type)) {
    case "truth":
      if (size < 2) yield size === 1;
      return;
    case "element":
      yield size;
      return;
    case "number":
      yield BigInt(size);
      if (size > 0 && numberTypeOf(type) === integers) yield BigInt(-size);
      return;
    case "function": {
      const [domain, range] = typeArgs(type);
      for (const result of valuesOfSize(range, size)) yield tabulate([], result);
      for (const [key, result, otherwise] of tuplesOfSize([domain, range, range], size - 1)) {
        if (!areEqual(result, otherwise) && areEqual(key, key)) yield tabulate([[key, result]], otherwise);
      }
      return;
    }
    case "data":
      for (const [index, { fields }] of variantsOf(type).entries()) {
        for (const values of tuplesOfSize(fields, size - Math.sign(fields.length))) yield construct(index, values);
      }
  }
}

const bySize = new WeakMap<Type, (readonly Value[])[]>();

/** The values of a size: that of a number is its magnitude, and a constructor with fields adds one. */
function valuesOfSize(type: Type, size: number): readonly Value[] {
  const known = bySize.get(type) ?? [];
  bySize.set(type, known);
  if (known[size]) return known[size];
  const values: Value[] = [];
  for (const value of listed(type, size)) if (values.push(value) === MOST_OF_A_SIZE) break;
  known[size] = values;
  return values;
}

/** The `count` smallest values of a type, or as many as there are. */
export function smallest(type: Type, count: number): Value[] {
  const values: Value[] = [];
  for (let size = 0; size <= LARGEST_LEAST + count && values.length < count; size++) {
    values.push(...valuesOfSize(type, size));
  }
  return values.slice(0, count);
}

/** The constructors of a type: all of them, those that recur, and the others. */
const choicesFor = remembering((type: Type) => {
  const all = variantsOf(type);
  const grows = ({ recurs }: Variant): boolean => recurs.includes(true);
  return { all, growing: all.filter(grows), ending: all.filter((variant) => !grows(variant)) };
});

/** Makes random values, the same ones on every run. */
export class Dice {
  #state: number;
  /** Numbers that are worth trying, because the claim or its functions mention them. */
  readonly #notable: readonly bigint[];

  constructor(seed: number, notable: readonly bigint[] = []) {
    this.#state = seed;
    this.#notable = notable;
  }

  below(limit: number): number {
    this.#state = (this.#state * 48271) % 2147483647;
    return (this.#state >> 4) % limit;
  }

  /** A value in which numbers, lengths and the like are at most `bound`. */
  value(type: Type, bound: number): Result {
    return this.#within(type, bound, bound);
  }

  /** A value like another, with one part replaced, or put inside one more constructor. */
  varied(type: Type, value: Value, bound: number): Result {
    if (typeof value !== "object" || "call" in value) return this.value(type, bound);
    const { all: variants, growing } = choicesFor(type);
    if (value.fields.length > 0 && this.below(4) > 0) {
      const { fields, recurs } = variants[value.index];
      const deeper = [...fields.keys()].flatMap((i) => (recurs[i] ? [i, i, i] : [i]));
      const i = deeper[this.below(deeper.length)];
      const field = this.varied(fields[i], value.fields[i], bound);
      return field === undefined ? field : construct(value.index, value.fields.with(i, field));
    }
    const choices = growing.length > 0 && this.below(8) > 0 ? growing : variants;
    const index = variants.indexOf(choices[this.below(choices.length)]);
    const { fields } = variants[index];
    const place = this.below(2) === 0 ? fields.indexOf(type) : fields.lastIndexOf(type);
    const parts = fields.map((field, i) => (i === place ? value : this.#within(field, 1, bound)));
    return parts.includes(undefined) ? undefined : construct(index, parts as Value[]);
  }

  /** What is nested in a value has less `room` than that has, so that it ends. */
  #within(type: Type, room: number, bound: number): Result {
    switch (sortOf(type)) {
      case "truth":
        return this.below(2) === 0;
      case "element":
        return this.below(Math.min(bound, 4) + 1);
      case "number":
        return this.#number(numberTypeOf(type) === integers, bound);
      case "function":
        return this.#table(type, room, bound);
      case "data":
        return this.#data(type, Math.max(this.below(room + 1), this.below(room + 1) - 1), room, bound);
    }
  }

  #number(isSigned: boolean, bound: number): bigint {
    const isNotable = this.#notable.length > 0 && this.below(4) === 0;
    const near = isNotable ? this.#notable[this.below(this.#notable.length)] + BigInt(this.below(3) - 1) : undefined;
    const n = near ?? BigInt(this.below(bound + 1));
    return (isSigned ? this.below(4) === 0 : n < 0n) ? -n : n;
  }

  #table(type: Type, room: number, bound: number): Result {
    const [domain, range] = typeArgs(type);
    const entries: Entry[] = [];
    for (let count = Math.min(bound, 5); count > 0; count--) {
      const [key, result] = [this.#within(domain, room, bound), this.#within(range, room, bound)];
      const isNew = key !== undefined && areEqual(key, key) && !entries.some(([other]) => areEqual(other, key));
      if (isNew && result !== undefined) entries.push([key, result]);
    }
    const otherwise = this.#within(range, room, bound);
    return otherwise === undefined ? undefined : tabulate(entries, otherwise);
  }

  /** A value with about `size` constructors that recur. */
  #data(type: Type, size: number, room: number, bound: number): Result {
    const { all, growing, ending } = choicesFor(type);
    const choices = size > 0 && growing.length > 0 ? growing : ending;
    if (choices.length === 0) return smallest(type, 1)[0];
    const variant = choices[this.below(choices.length)];
    const inner = growing.length > 0 ? Math.max(room - 1, 0) : room;
    let left = size - 1;
    const fields = variant.fields.map((field, i) => {
      if (!variant.recurs[i]) return this.#within(field, Math.min(inner, 4), bound);
      const share = variant.recurs.includes(true, i + 1) ? this.below(left + 1) : left;
      left -= share;
      return this.#data(field, share, room, bound);
    });
    return fields.includes(undefined) ? undefined : construct(all.indexOf(variant), fields as Value[]);
  }
}

function* smallerTables(type: Type, { table }: Closure): Generator<Value> {
  if (!table) return;
  const { entries, otherwise } = table;
  const range = typeArgs(type)[1];
  for (const i of entries.keys()) yield tabulate(entries.toSpliced(i, 1), otherwise);
  for (const smaller of smallerThan(range, otherwise)) yield tabulate(entries, smaller);
  for (const [i, [key, result]] of entries.entries()) {
    for (const smaller of smallerThan(range, result)) yield tabulate(entries.with(i, [key, smaller]), otherwise);
  }
}

/** The values inside one that have its type, the outermost first. */
function partsOfType(type: Type, whole: Data): Value[] {
  const parts: [Type, Value][] = [[type, whole]];
  for (const [own, part] of parts) {
    if (typeof part !== "object" || "call" in part) continue;
    parts.push(...variantsOf(own)[part.index].fields.map((field, i): [Type, Value] => [field, part.fields[i]]));
  }
  return parts.flatMap(([own, part]) => (own === type && part !== whole ? [part] : []));
}

/** Values that are simpler than `value`, the boldest first. */
export function* smallerThan(type: Type, value: Value): Generator<Value> {
  if (typeof value === "boolean") yield* value ? [false] : [];
  else if (typeof value === "number") yield* Array(value).keys();
  else if (typeof value === "bigint") {
    if (value < 0n) yield -value;
    for (let step = value; step !== 0n; step /= 2n) yield value - step;
  } else if ("call" in value) yield* smallerTables(type, value);
  else {
    const { fields } = variantsOf(type)[value.index];
    const [least] = smallest(type, 1);
    if (areEqual(least, value) === false) yield least;
    yield* partsOfType(type, value);
    for (const [i, field] of value.fields.entries()) {
      for (const smaller of smallerThan(fields[i], field)) yield construct(value.index, value.fields.with(i, smaller));
    }
  }
}
