import { Term, Thm, Type } from "../../kernel/index.js";

// Plain JavaScript can pass anything. A mistake of that kind is a TypeError, which no combinator catches.

/** The sort of thing that a value is, for a message. */
export function kindOfValue(value: unknown): string {
  if (value instanceof Term) return "a term";
  if (value instanceof Type) return "a type";
  if (value instanceof Thm) return "a theorem";
  if (value === undefined || value === null) return String(value);
  if (Array.isArray(value)) return "an array";
  if (typeof value !== "object") return `a ${typeof value}`;
  return "theorem" in value && value.theorem instanceof Thm ? "a definition" : "an object";
}

const CURES = new Map([
  ["a string for a term", "read text with parseTerm"],
  ["a string for a type", "read text with parseType"],
  ["a theorem for a term", "take its conclusion with concl"],
  ["a definition for a theorem", "take its theorem property"],
]);

/** The error for a value that is not what was expected, with the usual cure if there is one. */
export function wrongArgument(expected: string, value: unknown): TypeError {
  const got = kindOfValue(value);
  const cure =
    value === undefined ? "is an argument missing, or a name misspelled?" : CURES.get(`${got} for ${expected}`);
  const message = `expected ${expected}, and got ${got === expected ? "a look-alike" : got}`;
  return new TypeError(cure ? `${message}: ${cure}` : message);
}

/** The array itself, after a check that it is one. */
export function checkedArray<T>(items: readonly T[], what: string): readonly T[] {
  if (Array.isArray(items)) return items;
  throw wrongArgument(`an array of ${what}`, items);
}

/** Refuses what is no object of options, and any option but `names`, which would be ignored in silence. */
export function checkOptions(caller: string, options: object, names: readonly string[]): void {
  if (kindOfValue(options) !== "an object") throw wrongArgument(`{ ${names.join(", ")} }`, options);
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown) throw new TypeError(`${caller}: the options are ${names.join(" and ")}, not ${unknown}`);
}

/** Refuses work that would not be done by the time that the call returns. */
export function checkSynchronous(fn: () => unknown): void {
  if (typeof fn !== "function") throw wrongArgument("a function, such as () => ...", fn);
  if (Reflect.get(fn, Symbol.toStringTag) === "AsyncFunction")
    throw new TypeError("expected a synchronous function, and got an async one: await outside it");
}
