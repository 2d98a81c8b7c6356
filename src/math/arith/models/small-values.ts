import { boolType, type Term, typeOf } from "../../../kernel/index.js";
import { integers, numberTypeOf } from "../../theories/integer/syntax.js";
import type { Assignment, Result } from "./evaluation.js";

const isNumber = (v: Term): boolean => numberTypeOf(typeOf(v)) !== undefined;

/** The value of a number variable at a place in `0, 1, 2, ...`, or for an integer in `0, 1, -1, 2, ...`. */
function nth(v: Term, place: number): bigint {
  if (numberTypeOf(typeOf(v)) !== integers) return BigInt(place);
  return BigInt(place % 2 === 1 ? (place + 1) / 2 : -place / 2);
}

/** All lists of one or more places, by their greatest. */
function* tuples(length: number): Generator<number[]> {
  for (let greatest = 0; ; greatest++) {
    const places = new Array<number>(length).fill(0);
    for (let next = 0; next >= 0; ) {
      if (!places.includes(greatest)) places[length - 1] = greatest;
      yield places;
      next = places.findLastIndex((place) => place < greatest);
      if (next >= 0) places.fill(0, next + 1)[next]++;
    }
  }
}

/** An assignment with every choice of values for its numbers, the smallest first. */
export function* inOrder(start: Assignment): Generator<Assignment> {
  const numbers = [...start.keys()].filter(isNumber);
  if (numbers.length === 0) return;
  for (const places of tuples(numbers.length))
    yield new Map([...start, ...numbers.map((v, i) => [v, nth(v, places[i])] as const)]);
}

/** An assignment with some of its numbers and truth values changed. The choices are the same on every run. */
export function* atRandom(start: Assignment): Generator<Assignment> {
  let seed = 1;
  const below = (limit: number): number => {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  };
  for (;;) {
    const range = 4 << below(below(2) === 0 ? 4 : 24);
    const vary = (v: Term, value: Result): Result =>
      below(4) === 0 ? value : isNumber(v) ? nth(v, below(range)) : typeOf(v) === boolType ? below(2) === 0 : value;
    yield new Map([...start].map(([v, value]) => [v, vary(v, value)]));
  }
}

/** Moves each number toward zero, as far as `accepts` allows. */
export function shrink(start: Assignment, accepts: (assignment: Assignment) => boolean): Assignment {
  const best = new Map(start);
  for (const [v, first] of start) {
    if (typeof first !== "bigint") continue;
    let value = first;
    for (let step = value; step !== 0n && value !== 0n; step /= 2n) {
      if (accepts(best.set(v, value - step))) value -= step;
    }
    best.set(v, value);
  }
  return best;
}
