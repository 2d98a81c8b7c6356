// What compiled code is, and the limits within which it runs.
import { poll, type Term } from "../../../kernel/index.js";
import type { Result, Value } from "./data.js";

/** The values of the variables, each in its slot. */
export type Frame = Result[];
/** A compiled term. */
export type Code = (frame: Frame) => Result;
/** A compiled pattern. It fills the slots of its variables, and says whether the value fits, if it can tell. */
export type Pattern = (value: Value, frame: Frame) => boolean | undefined;

/** The variables in scope where a term is compiled. */
export class Slots {
  readonly #places: Map<Term, number>;
  #count: number;

  constructor(variables: readonly Term[] = [], outer?: Slots) {
    this.#places = new Map(outer ? outer.#places : []);
    this.#count = outer ? outer.#count : 0;
    for (const v of variables) this.bind(v);
  }

  placeOf(v: Term): number | undefined {
    return this.#places.get(v);
  }

  bind(v: Term): number {
    this.#places.set(v, this.#count);
    return this.#count++;
  }
}

/** Compiled code runs on JavaScript's stack, and so may nest only this deep. */
const MOST_NESTED = 1500;

/** The state of the run in progress. Each run sets all of it, so an interrupted one leaves nothing behind. */
export const machine = {
  /** How many more calls may be made. */
  fuel: 0,
  room: 0,
  /** How deep a derivation of an inductive relation may be. */
  derivations: 0,
  /** Whether a quantifier is taken to range over the small values alone. Then a result is only a guess. */
  isBold: false,
};

/** How deep the derivations of an inductive relation are sought. */
export const DERIVATIONS = 6;

/** Starts a run. */
export function refuel(fuel: number, derivations = DERIVATIONS, isBold = false): void {
  machine.isBold = isBold;
  machine.fuel = fuel;
  machine.room = MOST_NESTED;
  machine.derivations = derivations;
}

/** Runs code that nests `depth` deep, unless a limit forbids it. */
export function enter(code: Code, frame: Frame, depth: number): Result {
  poll();
  if (machine.room < depth) machine.fuel = 0;
  if (machine.fuel <= 0) return undefined;
  machine.fuel--;
  machine.room -= depth;
  const result = code(frame);
  machine.room += depth;
  return result;
}
