import { type Binders, compare, kindOf, nameOf, type Term, VAR } from "../../kernel/index.js";

/**
 * The canonical order, for `sort`: negative if `a` comes first, and zero exactly when the terms are
 * alpha-equivalent. It is the same on every run and machine.
 */
export const compareTerms = (a: Term, b: Term): number => compare(a, b);

/** Seven letters of seven bits fit in a number. */
const KEY_LETTERS = 7;
const LAST_LETTER = 127;

/** A number that is less only for a term that comes earlier. It tells most free variables apart. */
function keyOf(t: Term, binders: Binders | undefined): number {
  if (kindOf(t) !== VAR) return Number.MAX_VALUE;
  if (binders?.has(t)) return -1;
  const name = nameOf(t);
  let key = 0;
  for (let i = 0, letter = 0; i < KEY_LETTERS; i++) {
    if (letter !== LAST_LETTER) letter = i < name.length ? Math.min(name.charCodeAt(i) + 1, LAST_LETTER) : 0;
    key = key * (LAST_LETTER + 1) + letter;
  }
  return key;
}

/** Some places in `terms`, in the canonical order of what is there. Keys spare a sort most visits to the terms. */
export function sortPlaces(places: readonly number[], terms: readonly Term[], binders?: Binders): number[] {
  const keys = places.map((place) => keyOf(terms[place], binders));
  return places
    .map((_, i) => i)
    .sort((i, j) => keys[i] - keys[j] || compare(terms[places[i]], terms[places[j]], binders))
    .map((i) => places[i]);
}
