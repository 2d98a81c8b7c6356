import { genvar, isAbs, isComb, rebind, variant } from "../../base/terms/terms.js";
import {
  aconv,
  concl,
  hyp,
  leftOf,
  maskOf,
  poll,
  REFL,
  rightOf,
  sizeOf,
  type Term,
  type Thm,
  TRANS,
  typeOf,
  varFreeIn,
} from "../../kernel/index.js";
import { boundInHypothesis, joinAbstraction, joinApplication } from "./congruence.js";
import { type Change, isMiss, type Miss, type Outcome, resultOf, type Step, UNCHANGED } from "./conv.js";
import { Rewriting } from "./rewriting.js";

/** What a depth conversion does at each part of a term. */
export interface Strategy {
  /** On the way down. Says whether to go on into the parts. */
  readonly before: (at: Rewriting, step: Step) => boolean;
  /** On the way up. Says whether to start again on the result. */
  readonly after: (at: Rewriting, step: Step, partsChanged: boolean) => boolean;
  /** What becomes of an abstraction whose variable is free in a hypothesis of the change to its body. */
  readonly whenBlocked: "fail" | "skip" | "rename";
  /** Whether a second traversal would leave a result as it is. */
  readonly idempotent: boolean;
  /** The outcome for a term of this size or more is remembered, in case the term is met again. */
  readonly rememberFrom: number;
}

/** The work on one subterm. Visits are the frames of a stack that is kept on the heap. */
class Visit extends Rewriting {
  readonly original: Term;
  readonly whole: Visit | undefined;
  /** The term is a part of the input, and not of what some rewrite made. */
  readonly isInput: boolean;
  /** The visit of the nearest abstraction round the term, and the masks of all the variables bound there. */
  readonly binder: Visit | undefined;
  readonly boundMask: number;
  /** The changes of the parts, as they arrive. An abstraction's only part is its body. */
  first: Change | undefined;
  second: Change | undefined;
  /** The abstraction with a fresh variable, once its own was found to be blocked. */
  renamed: Term | undefined;
  /** The change before the rewrite that started this visit again. */
  fallback: Change | undefined;
  finished = false;

  constructor(t: Term, whole: Visit | undefined) {
    super(t, whole);
    this.original = t;
    this.whole = whole;
    this.isInput = !whole || (whole.isInput && whole.change === UNCHANGED);
    const isBody = whole !== undefined && isAbs(whole.term);
    this.binder = isBody ? whole : whole?.binder;
    this.boundMask = (whole?.boundMask ?? 0) | (isBody ? maskOf(whole.variable) : 0);
  }

  /** The variable of an abstraction, as its body has it. */
  get variable(): Term {
    return leftOf(this.renamed ?? this.term);
  }

  /** The nearest abstraction round the term whose variable is free in a hypothesis of `th`. */
  blockedBy(th: Thm): Visit | undefined {
    if (!this.binder) return undefined;
    const suspects = hyp(th).filter((h) => maskOf(h) & this.boundMask);
    for (let at: Visit | undefined = this.binder; at && suspects.length > 0; at = at.binder) {
      const { variable } = at;
      if (suspects.some((h) => varFreeIn(variable, h))) return at;
    }
    return undefined;
  }

  /** The part to visit next, if any is left. */
  nextPart(): Term | undefined {
    const t = this.renamed ?? this.term;
    if (!isComb(t)) return isAbs(t) && !this.first ? rightOf(t) : undefined;
    if (!this.first) return leftOf(t);
    return this.second ? undefined : rightOf(t);
  }

  receive(change: Change): void {
    if (this.first) this.second = change;
    else this.first = change;
  }
}

/** A `Map` holds 2^24 entries at most, and what it holds stays alive. */
const MOST_REMEMBERED = 1 << 22;

/** One run of a depth conversion. */
export class Traversal {
  readonly #strategy: Strategy;
  readonly #step: Step;
  readonly #known = new Map<Term, Change | undefined>();
  #current: Visit | undefined;
  /** An abstraction that a change in its body cannot pass. To go on there might never end, and is of no use. */
  #blocked: { readonly at: Visit; readonly by: Thm } | undefined;

  constructor(strategy: Strategy, step: Step) {
    this.#strategy = strategy;
    this.#step = (t) => {
      const outcome = this.#blocked ? UNCHANGED : step(t);
      return isMiss(outcome) || outcome === UNCHANGED || this.#admits(outcome, t) ? outcome : UNCHANGED;
    };
  }

  #admits(th: Thm, t: Term): boolean {
    const at = this.#current?.blockedBy(th);
    if (!at || aconv(resultOf(th, t), t)) return true;
    this.#blocked = { at, by: th };
    return false;
  }

  run(t: Term): Outcome {
    let visit = this.#enter(t, undefined);
    for (;;) {
      poll();
      if (visit.finished && !this.#blocked) {
        this.#remember(visit);
        if (!visit.whole) return visit.change;
        visit.whole.receive(visit.change);
        visit = visit.whole;
        continue;
      }
      const next = this.#advance(visit);
      if (!(next instanceof Visit)) return next;
      visit = next;
    }
  }

  #advance(visit: Visit): Visit | Miss {
    if (this.#blocked) {
      const { at, by } = this.#blocked;
      this.#blocked = undefined;
      return this.#unblock(at, boundInHypothesis(at.variable, by, "ABS"));
    }
    const part = visit.nextPart();
    return part ? this.#descend(visit, part) : this.#ascend(visit);
  }

  #enter(t: Term, whole: Visit | undefined): Visit {
    const visit = new Visit(t, whole);
    this.#begin(visit);
    return visit;
  }

  #begin(visit: Visit): void {
    visit.first = visit.second = visit.renamed = undefined;
    this.#current = visit;
    visit.finished = !this.#strategy.before(visit, this.#step);
  }

  #descend(visit: Visit, part: Term): Visit {
    const known = sizeOf(part) >= this.#strategy.rememberFrom ? this.#known.get(part) : undefined;
    if (!known) return this.#enter(part, visit);
    visit.receive(known);
    return visit;
  }

  /** Puts the changed parts together, and goes on as the strategy says. */
  #ascend(visit: Visit): Visit | Miss {
    const parts = joinParts(visit);
    if (isMiss(parts)) return this.#unblock(visit, parts);
    visit.extend(parts);
    const settled = visit.change;
    this.#current = visit;
    if (this.#strategy.after(visit, this.#step, parts !== UNCHANGED)) {
      visit.fallback = settled;
      this.#begin(visit);
    } else visit.finished = true;
    return visit;
  }

  #unblock(visit: Visit, miss: Miss): Visit | Miss {
    const { whenBlocked } = this.#strategy;
    if (whenBlocked === "fail") return retreat(visit) ?? miss;
    if (whenBlocked === "skip" || visit.renamed) visit.finished = true;
    else {
      visit.renamed = rebind(visit.term, genvar(typeOf(leftOf(visit.term))));
      visit.first = undefined;
    }
    return visit;
  }

  #remember({ original, term, change, isInput }: Visit): void {
    const { rememberFrom, idempotent } = this.#strategy;
    if (this.#known.size >= MOST_REMEMBERED) this.#known.clear();
    if (sizeOf(original) >= rememberFrom) {
      // Few intermediate terms come twice, and their theorems are costly to keep alive. So they wait till then.
      const isKept = isInput || change === UNCHANGED || this.#known.has(original);
      this.#known.set(original, isKept ? change : undefined);
    }
    if (idempotent && term !== original && sizeOf(term) >= rememberFrom) this.#known.set(term, UNCHANGED);
  }
}

function joinParts({ term, renamed, first, second }: Visit): Outcome {
  if (!first) return UNCHANGED;
  if (second) return joinApplication(term, first, second);
  const outcome = joinAbstraction(renamed ?? term, first, "ABS");
  return renamed && outcome !== UNCHANGED && !isMiss(outcome) ? restoreName(term, outcome) : outcome;
}

/** Gives up the innermost rewrite that led to a failure, if there is one. */
function retreat(from: Visit): Visit | undefined {
  for (let visit: Visit | undefined = from; visit; visit = visit.whole) {
    if (!visit.fallback) continue;
    visit.change = visit.fallback;
    visit.term = resultOf(visit.fallback, visit.original);
    visit.finished = true;
    return visit;
  }
  return undefined;
}

/** Restates an equation between renamed abstractions with the variable of `abs`, primed if it must be. */
export function restoreName(abs: Term, th: Thm): Thm {
  const result = rightOf(concl(th));
  return TRANS(TRANS(REFL(abs), th), REFL(rebind(result, variant([result], leftOf(abs)))));
}
