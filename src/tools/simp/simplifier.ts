import { type Recursion, recurse } from "../../base/support/recurse.js";
import { TermMap } from "../../base/terms/term-map.js";
import { headOfTerm, isAbs, isComb, isConst, rebind } from "../../base/terms/terms.js";
import {
  boolType,
  funOp,
  headOf,
  isEq,
  leftOf,
  mkEq,
  REFL,
  rightOf,
  sizeOf,
  type Term,
  type Thm,
  TRANS,
  typeOf,
  varFreeIn,
} from "../../kernel/index.js";
import { joinAbstraction, joinApplication } from "../../rules/conv/congruence.js";
import { type Change, isMiss, UNCHANGED } from "../../rules/conv/conv.js";
import { Endless, Rewriting } from "../../rules/conv/rewriting.js";
import { restoreName } from "../../rules/conv/traversal.js";
import { ETA_CONV } from "../../rules/logic/classical.js";
import { isCond, isConj, isDisj, isImp, isNeg, mkNeg, T } from "../../rules/logic/connectives.js";
import { CONTR, EQF_INTRO, EQT_INTRO } from "../../rules/logic/propositional.js";
import { Assumptions } from "./assumptions.js";
import { reduceHead } from "./beta.js";
import { Memory, PLAIN_MODE } from "./context.js";
import { Rewriter } from "./rewriter.js";
import type { Contents } from "./rule-set.js";
import { Rule } from "./rules/rule.js";
import type { Procedure } from "./rules/rule-index.js";
import { splitOnTest } from "./splitting.js";
import { type SimpOptions, State } from "./state.js";

/** A shared term can be met in exponentially many contexts. A large one that comes too often gets none. */
const [LARGE, OFTEN] = [2000, 64];

/** Whether a rule is tried before the parts of a term are simplified, so that it applies to what was written. */
const isEager = (rule: Rule | Procedure): boolean =>
  rule instanceof Rule && !rule.analysis.permutes && !rule.analysis.guard;

const isAtom = (t: Term): boolean =>
  typeOf(t) === boolType &&
  isComb(t) &&
  ![isNeg, isConj, isDisj, isImp, isCond].some((is) => is(t)) &&
  !(isEq(t) ? typeOf(rightOf(t)) === boolType : isAbs(rightOf(t)));

/** One traversal of a term, from the inside out. */
class Simplifier {
  readonly #state: State;
  readonly #rewriter: Rewriter;
  readonly #assumptions: Assumptions;
  readonly #visits = new Map<Term, number>();
  readonly #unsplittable = new Set<Term>();
  #blind: Memory | undefined;
  /**
   * A formula is split only while `governing` is at this level. So an argument, a premise or a test
   * is split together with the formula round it, unless a binder stands between them.
   */
  #splitsAt: number | undefined = 0;

  constructor(state: State) {
    const normalize = (at: Rewriting): Recursion<Change> => this.#normalize(at);
    this.#state = state;
    this.#rewriter = new Rewriter(state, normalize);
    this.#assumptions = new Assumptions(state, normalize);
  }

  *run(t: Term): Recursion<Change> {
    for (const th of this.#state.options.context ?? []) {
      const absurd = yield this.#assumptions.learn(th);
      if (absurd !== UNCHANGED && typeOf(t) === boolType) return CONTR(mkEq(t, T), absurd);
    }
    return yield this.#normalize(new Rewriting(t));
  }

  /** `isBound` says that the term is what a binder binds, and so must stay an abstraction. */
  *#normalize(at: Rewriting, isBound = false): Recursion<Change> {
    const state = this.#state;
    const [original, change, outer] = [at.term, at.change, state.memory];
    if (sizeOf(original) > LARGE) this.#countVisit(original);
    const { memory } = state;
    for (;;) {
      const known = isAbs(at.term) ? undefined : memory.get(at.term);
      if (known) at.extend(known);
      else if (!state.isSpent) {
        if (this.#reduce(at)) continue;
        const before = at.term;
        const chosen = state.chosenRules(before, state.viewFor(before));
        const eager = chosen.filter(isEager);
        if (eager.length > 0 && (yield this.#rewriter.rewrite(at, eager)) !== UNCHANGED) continue;
        if (isComb(before)) at.extend(yield this.#application(at));
        else if (isAbs(before)) at.extend(yield this.#abstraction(at, isBound));
        const view = state.viewFor(at.term);
        const rules = at.term === before ? chosen.filter((rule) => !isEager(rule)) : state.chosenRules(at.term, view);
        state.addLibraryRules(at.term, view, rules);
        if (rules.length > 0 && (yield this.#rewriter.rewrite(at, rules)) !== UNCHANGED) continue;
        if (this.#reduce(at) || this.#decide(at) || (!isBound && this.#contract(at))) continue;
      }
      if (!this.#split(at)) break;
    }
    if (change === UNCHANGED) memory.set(original, at.change);
    memory.set(at.term, UNCHANGED);
    state.memory = outer;
    return at.change;
  }

  #countVisit(t: Term): void {
    const visits = (this.#visits.get(t) ?? 0) + 1;
    this.#visits.set(t, visits);
    if (visits <= OFTEN || this.#state.memory.mode.depth > 0) return;
    this.#blind ??= new Memory({ ...PLAIN_MODE, isBlind: true });
    this.#state.memory = this.#blind;
  }

  /** The change of a part, if it is known without a visit. */
  #known(part: Term): Change | undefined {
    const mayBeSplit = this.#state.options.split && this.#splitsAt !== undefined && typeOf(part) === boolType;
    return mayBeSplit || isAbs(part) ? undefined : this.#state.memory.get(part);
  }

  *#application(at: Rewriting): Recursion<Change> {
    const t = at.term;
    const congruence = this.#state.congruenceFor(t);
    if (congruence) return yield this.#assumptions.byCongruence(at, congruence);
    const [f, x] = [leftOf(t), rightOf(t)];
    const outside = this.#splitsAt;
    this.#splitsAt = undefined;
    const first = this.#known(f) ?? (yield this.#normalize(new Rewriting(f, at)));
    const isBound = isConst(f) && isAbs(x) && headOf(typeOf(t)) !== funOp;
    const second = this.#known(x) ?? (yield this.#normalize(new Rewriting(x, at), isBound));
    this.#splitsAt = outside;
    return joinApplication(t, first, second);
  }

  *#abstraction(at: Rewriting, isBound: boolean): Recursion<Change> {
    const { context } = this.#state;
    const t = at.term;
    const abs = context.fixes(leftOf(t)) ? rebind(t, context.fresh(leftOf(t), [t])) : t;
    const outside = this.#splitsAt;
    this.#splitsAt = this.#assumptions.governing;
    const body = this.#known(rightOf(abs)) ?? (yield this.#normalize(new Rewriting(rightOf(abs), at), isBound));
    this.#splitsAt = outside;
    const outcome = joinAbstraction(abs, body, "SIMP_CONV");
    if (isMiss(outcome) || outcome === UNCHANGED) return UNCHANGED;
    return abs === t ? outcome : restoreName(t, outcome);
  }

  #reduce(at: Rewriting): boolean {
    const t = at.term;
    return isComb(t) && isAbs(headOfTerm(t)) && this.#state.rewrite(at, reduceHead(t) as Thm, "beta");
  }

  #contract(at: Rewriting): boolean {
    if (!isAbs(at.term)) return false;
    const [v, body] = [leftOf(at.term), rightOf(at.term)];
    const isRedex = isComb(body) && rightOf(body) === v && !varFreeIn(v, leftOf(body));
    return isRedex && this.#state.rewrite(at, ETA_CONV(at.term), "eta");
  }

  /** The solver is asked about the tests of a recursive equation, and about other atoms on request. */
  #decide(at: Rewriting): boolean {
    const state = this.#state;
    if (!(state.options.decide || state.memory.mode.frozen.length > 0) || !isAtom(at.term)) return false;
    const proof = state.solve(at.term);
    if (proof !== UNCHANGED) return state.rewrite(at, EQT_INTRO(proof), "the solver");
    const disproof = state.solve(mkNeg(at.term));
    return disproof !== UNCHANGED && state.rewrite(at, EQF_INTRO(disproof), "the solver");
  }

  #split(at: Rewriting): boolean {
    const state = this.#state;
    if (!state.options.split || state.isSpent || typeOf(at.term) !== boolType) return false;
    if (this.#assumptions.governing !== this.#splitsAt || state.memory.mode.frozen.length > 0) return false;
    const cases = splitOnTest(at.term, this.#unsplittable);
    return cases !== undefined && state.rewrite(at, cases, "splitting");
  }
}

/** Simplifies a term. If rewriting loops through a rule that may be dropped, it starts again without that one. */
export function simplify(contents: Contents, options: SimpOptions, t: Term): Change {
  let dropped: TermMap<boolean> | undefined;
  for (;;) {
    const state = new State(contents, options, dropped);
    try {
      const change = recurse(new Simplifier(state).run(t));
      // Rules ignore the names of bound variables, and the left side must have those of `t`.
      return change === UNCHANGED ? change : TRANS(REFL(t), change);
    } catch (error) {
      if (!(error instanceof Endless) || !state.suspect) throw error;
      const [rule, term] = state.suspect;
      dropped ??= new TermMap();
      dropped.set(rule.statement, true);
      options.trace?.({ kind: "dropped", depth: 0, rule: rule.statement, term });
    }
  }
}
