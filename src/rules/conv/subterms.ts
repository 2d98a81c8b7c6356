import { type Recursion, recurse } from "../../base/support/recurse.js";
import { genvar, isAbs, isComb, isVar } from "../../base/terms/terms.js";
import {
  aconv,
  failure,
  instantiate,
  leftOf,
  mkAbs,
  mkComb,
  poll,
  rightOf,
  SMALL,
  sizeOf,
  type Term,
  typeOf,
  varFreeIn,
} from "../../kernel/index.js";

/** The first subterm that passes `test`, from the top down and from left to right. */
export function findTerm(test: (t: Term) => boolean, t: Term): Term | undefined {
  const searched = new Set<Term>();
  const pending = [t];
  for (let next = pending.pop(); next; next = pending.pop()) {
    poll();
    if (searched.has(next)) continue;
    if (sizeOf(next) > SMALL) searched.add(next);
    if (test(next)) return next;
    if (isComb(next)) pending.push(rightOf(next), leftOf(next));
    else if (isAbs(next)) pending.push(rightOf(next));
  }
  return undefined;
}

/** A term to look for, and the variable to put in its place. */
interface Target {
  readonly term: Term;
  readonly hole: Term;
  /** Asked at each occurrence in turn. Without it, all are replaced. */
  readonly chosen?: (() => boolean) | undefined;
}

/** Replaces the free occurrences of some terms by variables that no binder can capture. */
class HolePuncher {
  readonly #targets: readonly Target[];
  /** Occurrences that are counted cannot be shared. */
  readonly #done: Map<Term, Term> | undefined;
  readonly #inner = new Map<Term, HolePuncher>();

  constructor(targets: readonly Target[]) {
    this.#targets = targets;
    this.#done = targets.some((target) => target.chosen) ? undefined : new Map();
  }

  *punch(t: Term): Recursion<Term> {
    const target = this.#targets.find(({ term, chosen }) => aconv(term, t) && (chosen?.() ?? true));
    if (target) return target.hole;
    if (!this.#targets.some(({ term }) => sizeOf(term) <= sizeOf(t))) return t;
    let result = this.#done?.get(t);
    if (result) return result;
    if (isComb(t)) {
      const f = yield this.punch(leftOf(t));
      const x = yield this.punch(rightOf(t));
      result = f === leftOf(t) && x === rightOf(t) ? t : mkComb(f, x);
    } else if (isAbs(t)) {
      const body = yield this.#beneath(leftOf(t)).punch(rightOf(t));
      result = body === rightOf(t) ? t : mkAbs(leftOf(t), body);
    } else return t;
    this.#done?.set(t, result);
    return result;
  }

  #beneath(v: Term): HolePuncher {
    let inner = this.#inner.get(v);
    if (!inner) {
      const free = this.#targets.filter(({ term }) => !varFreeIn(v, term));
      inner = free.length === this.#targets.length ? this : new HolePuncher(free);
      this.#inner.set(v, inner);
    }
    return inner;
  }
}

/** A subterm, what replaces it, and at which of its occurrences, counted from 1. The default is all. */
export type Replacement = readonly [old: Term, replacement: Term, occurrences?: readonly number[] | undefined];

/** Replaces free occurrences of subterms, all at once, renaming any binder that would capture. */
export function subst(replacements: readonly Replacement[], t: Term): Term {
  const targets = replacements.map(([term, replacement, occurrences]): Target => {
    if (typeOf(term) !== typeOf(replacement)) {
      throw failure("subst")`cannot replace ${term} with ${replacement}, which has another type`;
    }
    let seen = 0;
    return { term, hole: genvar(typeOf(term)), chosen: occurrences && (() => occurrences.includes(++seen)) };
  });
  const template = recurse(new HolePuncher(targets).punch(t));
  return instantiate(
    [],
    targets.map(({ hole }, i) => [hole, replacements[i][1]]),
    template,
  );
}

/** Whether `part` occurs in `t` with none of its free variables bound. */
export function freeIn(part: Term, t: Term): boolean {
  if (isVar(part)) return varFreeIn(part, t);
  return recurse(new HolePuncher([{ term: part, hole: genvar(typeOf(part)) }]).punch(t)) !== t;
}
