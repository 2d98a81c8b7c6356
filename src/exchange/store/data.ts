// What a pragma holds: names, numbers, the kernel's objects, and lists of these.
import {
  Constant,
  concl,
  constantOf,
  definitionOf,
  headOf,
  hyp,
  partsOf,
  postOrder,
  Term,
  Thm,
  Type,
  TypeOp,
  typeArgs,
  typeOf,
} from "../../kernel/index.js";
import { Malformed } from "../article/error.js";
import { spellSymbol } from "../article/names.js";
import { list, name, type Part, type Step } from "../article/recipes.js";
import type { Sym } from "./format.js";

export type Data = string | number | Sym | Type | Term | Thm | readonly Data[];

export const isList = (data: Data): data is readonly Data[] => Array.isArray(data);
export const isSymbol = (data: Data): data is Sym => data instanceof Constant || data instanceof TypeOp;

/** The part of an article that makes `data`. */
export function partFor(data: Data): Part {
  if (typeof data === "string") return name(spellSymbol(data));
  if (typeof data === "number") return [String(data)];
  return isList(data) ? list(data.map(partFor)) : data;
}

export const pragma = (...items: readonly Data[]): Step => ["pragma", partFor(items)];

/** Checks a piece of a pragma that has been read. */
type Check<T> = (data: Data | undefined) => T;

function malformed(): never {
  throw new Malformed("this is not as the format of theory files has it");
}

export const text: Check<string> = (data) => (typeof data === "string" ? data : malformed());
export const count: Check<number> = (data) => (typeof data === "number" && data >= 0 ? data : malformed());
export const items: Check<readonly Data[]> = (data) => (data !== undefined && isList(data) ? data : malformed());

export const instance =
  <T>(kind: abstract new (...args: never[]) => T): Check<T> =>
  (data) =>
    data instanceof kind ? data : malformed();

export const each =
  <T>(check: Check<T>): Check<T[]> =>
  (data) =>
    items(data).map(check);

/** The theorems in some data, from left to right. */
export const theoremsIn = (data: Data): Thm[] =>
  isList(data) ? data.flatMap(theoremsIn) : data instanceof Thm ? [data] : [];

/** What `data` is made of. A defined type comes with the two functions that were defined with it. */
export function piecesOf(data: Data): readonly Data[] {
  if (data instanceof Term) {
    const parts = partsOf(data);
    return parts.length > 0 ? parts : [constantOf(data) ?? [], typeOf(data)];
  }
  if (data instanceof Type) return [headOf(data), ...typeArgs(data)];
  if (data instanceof Thm) return [concl(data), ...hyp(data)];
  if (data instanceof Constant) return [data.type];
  const definition = data instanceof TypeOp && definitionOf(data);
  if (definition && "op" in definition) return [definition.abs, definition.rep];
  return isList(data) ? data : [];
}

/** The theorems that the kernel gave when it defined a symbol. */
export function lawsOf(symbol: Sym): Thm[] {
  const definition = definitionOf(symbol);
  if (!definition) return [];
  return "theorem" in definition ? [definition.theorem] : [definition.absRep, definition.repAbs];
}

/** The symbols that `data` mentions. */
export const symbolsIn = (data: Data): Sym[] => postOrder(data, piecesOf).filter(isSymbol);

/** Those symbols, the ones that their definitions mention, and so on. */
export const symbolsBeneath = (data: Data): Sym[] =>
  postOrder(data, (part) => (isSymbol(part) ? [...piecesOf(part), ...lawsOf(part)] : piecesOf(part))).filter(isSymbol);
