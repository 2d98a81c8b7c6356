import { frees, leftOf, partsOf, postOrder, rightOf, sizeOf, type Term, varFreeIn } from "../../kernel/index.js";
import { isAbs, isComb } from "./terms.js";

/** A smaller abstraction is simply searched. */
const LARGE = 1000;

const verdicts = new WeakMap<Term, boolean>();
/** The free variables of an abstraction, until the one round it takes the set for its own. */
const legacies = new WeakMap<Term, Set<Term>>();

function judge(abs: Term): void {
  const parts = postOrder(rightOf(abs), (t) => (isComb(t) ? partsOf(t) : [])).filter((t) => !isComb(t));
  const largest = parts.reduce((a, b) => (sizeOf(b) > sizeOf(a) ? b : a));
  const free = legacies.get(largest) ?? new Set(frees(largest));
  legacies.delete(largest);
  for (const part of parts) if (part !== largest) for (const v of frees(part)) free.add(v);
  verdicts.set(abs, !free.delete(leftOf(abs)));
  legacies.set(abs, free);
}

/** Whether an abstraction's body lacks its variable. To ask it of each binder in a nest takes linear time. */
export function isVacuous(abs: Term): boolean {
  if (sizeOf(abs) <= LARGE) return !varFreeIn(leftOf(abs), rightOf(abs));
  const isOpen = (t: Term): boolean => sizeOf(t) > LARGE && !verdicts.has(t);
  for (const part of postOrder(abs, (t) => (isOpen(t) ? partsOf(t) : []))) if (isAbs(part) && isOpen(part)) judge(part);
  return verdicts.get(abs) as boolean;
}
