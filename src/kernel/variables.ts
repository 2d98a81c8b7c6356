import { postOrder } from "./graph.js";
import { COMB, kindOf, LAMBDA, leftOf, MAX_SIZE, maskOf, rightOf, SMALL, sizeOf, type Term, VAR } from "./term.js";

/** The two parts of an application or an abstraction; none for a variable or a constant. */
export const partsOf = (t: Term): Term[] => (kindOf(t) >= COMB ? [leftOf(t), rightOf(t)] : []);

/** Kept for abstractions, so that a body shared by many binders is searched once for each. */
const freeInAbstraction = new WeakMap<Term, readonly Term[]>();

/** Whether the variable `v` is free in `t`. */
export function varFreeIn(v: Term, t: Term): boolean {
  const mayHold = (u: Term): boolean =>
    (maskOf(u) & maskOf(v)) === maskOf(v) && !(kindOf(u) === LAMBDA && leftOf(u) === v);
  const search = (u: Term): boolean =>
    u === v || (kindOf(u) >= COMB && mayHold(u) && (search(leftOf(u)) || search(rightOf(u))));
  if (sizeOf(t) <= SMALL) return search(t);
  return mayHold(t) && postOrder(t, (u) => (mayHold(u) ? (freeInAbstraction.get(u) ?? partsOf(u)) : [])).includes(v);
}

const isNew = (t: Term): boolean => kindOf(t) === LAMBDA && !freeInAbstraction.has(t);

/** The free variables of anything but an application. */
function freeInPart(t: Term): readonly Term[] {
  if (isNew(t)) freeInAbstraction.set(t, gather(t));
  return kindOf(t) === VAR ? [t] : (freeInAbstraction.get(t) ?? []);
}

/** Goes beneath the largest new abstraction of each body, without making a list for it. The others are half the size. */
function gather(t: Term): Term[] {
  const [before, after, bound]: [Term[][], Term[][], Set<Term>] = [[], [], new Set()];
  const freeIn = (parts: Term[]): Term[] => parts.flatMap(freeInPart).filter((v) => !bound.has(v));
  for (;;) {
    const parts = postOrder(t, (u) => (kindOf(u) === COMB ? partsOf(u) : [])).filter((u) => kindOf(u) !== COMB);
    const [largest] = parts.filter(isNew).sort((a, b) => sizeOf(b) - sizeOf(a));
    if (!largest) return [...new Set([...before, freeIn(parts), ...after.reverse()].flat())];
    before.push(freeIn(parts.slice(0, parts.indexOf(largest))));
    after.push(freeIn(parts.slice(parts.indexOf(largest) + 1)));
    bound.add(leftOf(largest));
    t = rightOf(largest);
  }
}

function addFrees(t: Term, bound: readonly Term[], found: Term[]): Term[] {
  if (kindOf(t) === COMB) return addFrees(rightOf(t), bound, addFrees(leftOf(t), bound, found));
  if (kindOf(t) === LAMBDA) return addFrees(rightOf(t), [...bound, leftOf(t)], found);
  if (kindOf(t) === VAR && !bound.includes(t) && !found.includes(t)) found.push(t);
  return found;
}

/** The free variables of a term, in the order in which they first occur. */
export function frees(t: Term): Term[] {
  if (sizeOf(t) <= SMALL) return addFrees(t, [], []);
  // Once the lists are long, only the outermost binder gets one, and those whose size is too great to bound recursion.
  const fresh = postOrder(t, (u) => (freeInAbstraction.has(u) ? [] : partsOf(u))).filter(isNew);
  let areShort = true;
  for (const abs of fresh) {
    if (areShort || abs === fresh.at(-1) || sizeOf(abs) === MAX_SIZE) areShort = freeInPart(abs).length <= SMALL;
  }
  return gather(t);
}
