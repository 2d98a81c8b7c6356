import { lemma } from "../../../base/control/lemma.js";
import type { Term, Thm } from "../../../kernel/index.js";
import { intLaw } from "../../theories/integer/pairs.js";
import { magnitude } from "../numerals/compute.js";

/** Something that takes three numbers. */
type OfThree<T> = (a: bigint, b: bigint, c: bigint) => T;

/** What is said of numbers up to this size is part of the library, like a multiplication table. */
const TABLED = 31n;

function tabled<T>(make: OfThree<T>, keep: OfThree<T>): OfThree<T> {
  const table = new Map<number, T>();
  return (a, b, c) => {
    if (magnitude(a) > TABLED || magnitude(b) > TABLED || magnitude(c) > TABLED) return make(a, b, c);
    const key = (Number(a) * 64 + Number(b)) * 64 + Number(c);
    if (!table.has(key)) table.set(key, keep(a, b, c));
    return table.get(key) as T;
  };
}

/** A fact about any three numbers, which is a lemma for small ones. */
export const tabledFact = (prove: OfThree<Thm>): OfThree<Thm> =>
  tabled(prove, (a, b, c) => lemma(() => prove(a, b, c))());

/** A law about integers for any three numbers. For small ones, an instance takes one inference. */
export const tabledLaw = (prove: OfThree<(...terms: Term[]) => Thm>): typeof prove =>
  tabled(prove, (a, b, c) => intLaw(prove(a, b, c)));
