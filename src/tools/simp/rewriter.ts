import { type Recursion, recurse } from "../../base/support/recurse.js";
import { matchTogether, type PatternMatch } from "../../base/terms/higher-order.js";
import { isComb, leftOperand } from "../../base/terms/terms.js";
import {
  aconv,
  concl,
  EQ_MP,
  hyp,
  instantiate,
  leftOf,
  PROVE_HYP,
  rightOf,
  SYM,
  type Term,
  type Thm,
} from "../../kernel/index.js";
import { joinApplication } from "../../rules/conv/congruence.js";
import { type Change, chain, isMiss, resultOf, UNCHANGED } from "../../rules/conv/conv.js";
import { equationBy } from "../../rules/conv/higher-order.js";
import { Rewriting } from "../../rules/conv/rewriting.js";
import { F, T } from "../../rules/logic/connectives.js";
import { TRUTH } from "../../rules/logic/propositional.js";
import { Memory, type Mode } from "./context.js";
import { calleeOf, type Guard } from "./rules/guard.js";
import { isSmaller } from "./rules/order.js";
import { Rule } from "./rules/rule.js";
import type { Procedure } from "./rules/rule-index.js";
import type { State } from "./state.js";

/** Simplifies a term as far as it goes, and gives all the change that it has undergone. */
export type Normalize = (at: Rewriting) => Recursion<Change>;

type Problems = readonly (readonly [pattern: Term, t: Term])[];

/** How many conditions may be under way, each inside the last, apart from those that get smaller. */
const MOST_NESTED = 4;

/**
 * How many recursive calls may unfold, each inside the last, on the strength of the context and without getting
 * smaller. The context `n > 1000000` decides a million tests, and an absurd one decides them all.
 */
const MOST_ASSUMED = 3;

const instanceFor = (found: PatternMatch, t: Term): Term => instantiate(found.types, found.terms, t);

/** Applies rules to a whole term. Throughout, `UNCHANGED` stands for "no theorem". */
export class Rewriter {
  readonly #state: State;
  readonly #normalize: Normalize;
  /** The innermost recursive call that is unfolding. */
  #latest: { readonly call: Term; readonly assumed: number } | undefined;

  constructor(state: State, normalize: Normalize) {
    this.#state = state;
    this.#normalize = normalize;
  }

  /** Rewrites with the first of the rules that applies, and gives that step. */
  *rewrite(at: Rewriting, rules: readonly (Rule | Procedure)[]): Recursion<Change> {
    const state = this.#state;
    const t = at.term;
    for (const rule of rules) {
      if (!(rule instanceof Rule)) {
        const outcome = rule.step(t);
        if (!isMiss(outcome) && outcome !== UNCHANGED && state.rewrite(at, outcome, rule.name)) return outcome;
        continue;
      }
      const { guard } = rule.analysis;
      if (guard && state.memory.mode.frozen.includes(calleeOf(t))) continue;
      const th =
        rule.clause.conditions.length === 0 ? this.#plainly(rule, t) : yield this.#bind(rule, [[rule.pattern, t]]);
      if (th === UNCHANGED) continue;
      if (!guard && state.rewrite(at, th, rule)) return th;
      const unfolded = guard ? yield this.#unfold(at, th, rule, guard) : UNCHANGED;
      if (unfolded === UNCHANGED) continue;
      at.extend(unfolded);
      return unfolded;
    }
    return UNCHANGED;
  }

  #match(rule: Rule, problems: Problems): PatternMatch | undefined {
    const t = problems[0][1];
    const found = matchTogether(problems, rule.origin.fixed, this.#state.viewFor(t));
    if (!found || !rule.analysis.permutes) return found;
    return isSmaller(instanceFor(found, rule.result), t) ? found : undefined;
  }

  #plainly(rule: Rule, t: Term): Change {
    if (rule.isGround && aconv(rule.pattern, t)) return rule.equation.proof();
    const found = this.#match(rule, [[rule.pattern, t]]);
    return found ? this.#instance(rule, found, t) : UNCHANGED;
  }

  /** The instance of a rule, with `t` itself as its left side. */
  #instance(rule: Rule, found: PatternMatch, t: Term): Change {
    const th = equationBy(found, rule.equation.proof());
    const left = leftOperand(concl(th));
    if (aconv(left, t)) return th;
    const bridge = recurse(this.#bridge(t, left));
    return aconv(resultOf(bridge, t), left) ? chain(bridge, th) : UNCHANGED;
  }

  /** Writes `t` as a pattern read it, with `SUC 2` for `3`. */
  *#bridge(t: Term, reading: Term): Recursion<Change> {
    if (!isComb(reading) || aconv(t, reading)) return UNCHANGED;
    const unfolding = this.#state.unfolding(t);
    const first = unfolding && leftOf(resultOf(unfolding, t)) === leftOf(reading) ? unfolding : UNCHANGED;
    const u = resultOf(first, t);
    if (!isComb(u)) return first;
    const f = yield this.#bridge(leftOf(u), leftOf(reading));
    return chain(first, joinApplication(u, f, yield this.#bridge(rightOf(u), rightOf(reading))));
  }

  /** Tries each way to settle the variables that only conditions have, until the conditions can be proved. */
  *#bind(rule: Rule, problems: Problems): Recursion<Change> {
    const state = this.#state;
    const t = problems[0][1];
    const found = this.#match(rule, problems);
    if (!found) return UNCHANGED;
    const binder = rule.analysis.binders[problems.length - 1];
    if (!binder) return yield this.#discharge(rule, found, t);
    const ways = state.memory.mode.isBlind
      ? []
      : state.context.facts.map((fact) => [binder.condition, fact.statement] as const);
    if (binder.sides) {
      const side = instanceFor(found, binder.sides[0]);
      ways.unshift([binder.sides[1], resultOf(yield this.#subgoal(side, rule), side)]);
    }
    const matching = ways.map((way) => [...problems, way]).filter((more) => this.#match(rule, more));
    for (const more of matching) {
      const th = yield this.#bind(rule, more);
      if (th !== UNCHANGED) return th;
    }
    if (matching.length === 0) {
      state.options.trace?.({
        kind: "unmatched",
        ...state.placeOf(rule, t),
        condition: instanceFor(found, binder.condition),
      });
    }
    return UNCHANGED;
  }

  *#discharge(rule: Rule, found: PatternMatch, t: Term): Recursion<Change> {
    const state = this.#state;
    const proofs: Thm[] = [];
    for (const pattern of rule.clause.conditions) {
      const condition = instanceFor(found, pattern);
      const change = yield this.#subgoal(condition, rule);
      const remainder = resultOf(change, condition);
      const proof = remainder === T ? TRUTH() : remainder === F || state.isSpent ? UNCHANGED : state.solve(remainder);
      if (proof === UNCHANGED) {
        state.options.trace?.({ kind: "unproved", ...state.placeOf(rule, t), condition, remainder });
        return UNCHANGED;
      }
      proofs.push(change === UNCHANGED ? proof : EQ_MP(SYM(change), proof));
    }
    const instance = this.#instance(rule, found, t);
    return instance === UNCHANGED ? instance : proofs.reduce((th, proof) => PROVE_HYP(proof, th), instance);
  }

  /** Simplifies a part of a rule's condition, unless too many are under way, or this very one. */
  *#subgoal(goal: Term, rule: Rule): Recursion<Change> {
    const { pending, nesting } = this.#state.memory.mode;
    const last = pending.at(-1);
    const shrinks = last !== undefined && rule.analysis.binders.length === 0 && isSmaller(goal, last);
    if (!shrinks && (nesting >= MOST_NESTED || pending.some((earlier) => aconv(earlier, goal)))) return UNCHANGED;
    this.#state.spend();
    const mode = shrinks ? { pending: pending.with(-1, goal) } : { pending: [...pending, goal], nesting: nesting + 1 };
    return yield this.#within(mode, goal);
  }

  *#within(changes: Partial<Mode>, t: Term): Recursion<Change> {
    const outer = this.#state.memory;
    this.#state.memory = new Memory({ ...outer.mode, depth: outer.mode.depth + 1, ...changes }, outer);
    const change = yield this.#normalize(new Rewriting(t));
    this.#state.memory = outer;
    return change;
  }

  /** Takes a recursive call to its normal form, if `step` leads to a right side whose tests can be decided. */
  *#unfold(at: Rewriting, step: Thm, rule: Rule, guard: Guard): Recursion<Change> {
    const state = this.#state;
    const { memory } = state;
    const [call, latest] = [at.term, this.#latest];
    const known = memory.unfolded.get(call);
    if (known) return known;
    const trial = yield this.#within({ frozen: [...memory.mode.frozen, ...guard.callees] }, resultOf(step, call));
    const unfolding = chain(step, trial) as Thm;
    const inner = new Rewriting(call, at);
    const isAssumed = trial !== UNCHANGED && hyp(trial).length > 0 && !(latest && isSmaller(call, latest.call));
    const assumed = (latest?.assumed ?? 0) + Number(isAssumed);
    if (
      assumed <= MOST_ASSUMED &&
      guard.admits(call, resultOf(unfolding, call)) &&
      state.rewrite(inner, unfolding, rule)
    ) {
      this.#latest = { call, assumed };
      const change = yield this.#normalize(inner);
      this.#latest = latest;
      return memory.unfolded.set(call, change);
    }
    state.options.trace?.({ kind: "undecided", ...state.placeOf(rule, call) });
    return UNCHANGED;
  }
}
