import { Constant, Term, Thm, Type, TypeOp } from "../../kernel/index.js";
import { Malformed } from "./error.js";

/** What the stack and the dictionary hold. A string is the spelling of a name. */
export type Value = number | string | List | Variable | TypeOp | ExternalOp | Type | Constant | Term | Thm;

/** `null` is the empty list. */
export type List = Cons | null;

export class Cons {
  readonly head: Value;
  readonly tail: List;

  constructor(head: Value, tail: List) {
    this.head = head;
    this.tail = tail;
  }
}

/** The format tells a variable from the term that it makes. */
export class Variable {
  readonly term: Term;

  constructor(term: Term) {
    this.term = term;
  }
}

/** A type operator that the article does not define. Its arity is not known until it is applied. */
export class ExternalOp {
  readonly spelling: string;

  constructor(spelling: string) {
    this.spelling = spelling;
  }
}

function describe(value: Value): string {
  if (typeof value === "number") return "a number";
  if (typeof value === "string") return "a name";
  if (value === null || value instanceof Cons) return "a list";
  if (value instanceof Variable) return "a variable";
  if (value instanceof Type) return "a type";
  if (value instanceof Constant) return "a constant";
  if (value instanceof Term) return "a term";
  return value instanceof Thm ? "a theorem" : "a type operator";
}

/** `undefined` is what an empty stack gives. */
type Found = Value | undefined;

function mismatch(expected: string, found: Found): never {
  throw new Malformed(
    `expected ${expected}, and ${found === undefined ? "the stack is empty" : `found ${describe(found)}`}`,
  );
}

export const asValue = (x: Found): Value => (x === undefined ? mismatch("an object", x) : x);
export const asNumber = (x: Found): number => (typeof x === "number" ? x : mismatch("a number", x));
export const asName = (x: Found): string => (typeof x === "string" ? x : mismatch("a name", x));
export const asList = (x: Found): List => (x === null || x instanceof Cons ? x : mismatch("a list", x));
export const asVariable = (x: Found): Term => (x instanceof Variable ? x.term : mismatch("a variable", x));
export const asType = (x: Found): Type => (x instanceof Type ? x : mismatch("a type", x));
export const asConstant = (x: Found): Constant => (x instanceof Constant ? x : mismatch("a constant", x));
export const asTerm = (x: Found): Term => (x instanceof Term ? x : mismatch("a term", x));
export const asTheorem = (x: Found): Thm => (x instanceof Thm ? x : mismatch("a theorem", x));
export const asTypeOp = (x: Found): TypeOp | ExternalOp =>
  x instanceof ExternalOp || x instanceof TypeOp ? x : mismatch("a type operator", x);

export function asListOf<T>(x: Found, asItem: (item: Value) => T): T[] {
  const items: T[] = [];
  for (let list = asList(x); list; list = list.tail) items.push(asItem(list.head));
  return items;
}

/** A list of two. */
export function asPair<A, B>(x: Found, asFirst: (item: Value) => A, asSecond: (item: Value) => B): [A, B] {
  const list = asList(x);
  if (list?.tail?.tail !== null) throw new Malformed("expected a list of two, and found another length");
  return [asFirst(list.head), asSecond(list.tail.head)];
}

export const listOf = (items: readonly Value[]): List =>
  items.reduceRight<List>((tail, head) => new Cons(head, tail), null);
