import { type Fixed, match } from "../../base/terms/match.js";
import { isComb, lhs } from "../../base/terms/terms.js";
import {
  aconv,
  concl,
  failure,
  frees,
  INST_TY_TERM,
  isEq,
  leftOf,
  type Pairs,
  REFL,
  rightOf,
  type Term,
  type Thm,
  TRANS,
  type Type,
  typeVarsIn,
} from "../../kernel/index.js";
import { isConj, isNeg } from "../logic/connectives.js";
import { fixedIn } from "../logic/matching.js";
import { CONJ_PAIR, EQF_INTRO, EQT_INTRO } from "../logic/propositional.js";
import { SPEC_ALL } from "../logic/quantifiers.js";
import { type Conv, conversion } from "./conv.js";
import { keepApart, namesakesIn } from "./namesakes.js";
import { noteRule } from "./rewriting.js";

/** An equation, made ready to rewrite instances of its left side. */
export class RewriteRule {
  readonly pattern: Term;
  readonly #equation: Thm;
  readonly fixed: Fixed | undefined;
  /** The pattern is its own only instance, as that of an assumption often is. */
  readonly #ground: boolean;
  #namesakes: readonly Term[] | undefined;

  constructor(equation: Thm) {
    const fixed = fixedIn(equation);
    const pattern = lhs(concl(equation));
    this.pattern = pattern;
    this.#equation = equation;
    this.fixed = fixed;
    this.#ground = fixed !== undefined && isGround(pattern, fixed);
  }

  /** The instance of the equation whose left side is `t`, if there is one. */
  apply(t: Term): Thm | undefined {
    const instance = this.#instance(t);
    if (!instance) return undefined;
    noteRule(this.#equation);
    // Matching ignores the names of bound variables, and the result must have those of `t`.
    return isBuiltAlike(lhs(concl(instance)), t) ? instance : TRANS(REFL(t), instance);
  }

  #instance(t: Term): Thm | undefined {
    if (this.#ground) return aconv(this.pattern, t) ? this.#equation : undefined;
    const found = match(this.pattern, t, this.fixed);
    return found && INST_TY_TERM(found.types, found.terms, this.#equationFor(found.types));
  }

  #equationFor(types: Pairs<Type>): Thm {
    if (types.length === 0) return this.#equation;
    this.#namesakes ??= namesakesIn(rightOf(concl(this.#equation)));
    return this.#namesakes.length === 0 ? this.#equation : keepApart(this.#namesakes, types, this.#equation);
  }
}

/** Whether two terms apply the very same parts to each other, within `depth` levels of the top. */
export function isBuiltAlike(a: Term, b: Term, depth = 8): boolean {
  if (a === b) return true;
  if (depth === 0 || !isComb(a) || !isComb(b)) return false;
  return isBuiltAlike(leftOf(a), leftOf(b), depth - 1) && isBuiltAlike(rightOf(a), rightOf(b), depth - 1);
}

const isGround = (pattern: Term, fixed: Fixed): boolean =>
  frees(pattern).every((v) => fixed.variables.has(v)) &&
  typeVarsIn(pattern).every((type) => fixed.types.includes(type));

/**
 * Rewrites a whole term with one equation. Variables of the hypotheses match only themselves.
 * ```
 *  A |- !x1 ... xn. l = r
 * ------------------------  t is l[s]
 *      A |- t = r[s]
 * ```
 */
export function REWR_CONV(th: Thm): Conv {
  const equation = SPEC_ALL(th);
  if (!isEq(concl(equation))) throw failure("REWR_CONV")`expected an equation, and got ${th}`;
  const rule = new RewriteRule(equation);
  return conversion((t) => rule.apply(t) ?? (() => failure("REWR_CONV")`the left side of ${th} does not match ${t}`));
}

/** The equations in a theorem: each conjunct in turn, with `~p` read as `p = F`, and any other `p` as `p = T`. */
export function equationsOf(th: Thm): Thm[] {
  const equations: Thm[] = [];
  const split = new Set<Term>();
  const pending = [th];
  while (pending.length > 0) {
    const body = SPEC_ALL(pending.pop() as Thm);
    const t = concl(body);
    if (isEq(t)) equations.push(body);
    else if (!isConj(t)) equations.push(isNeg(t) ? EQF_INTRO(body) : EQT_INTRO(body));
    else if (!split.has(t)) {
      split.add(t);
      pending.push(...CONJ_PAIR(body).toReversed());
    }
  }
  return equations;
}
