// Multiplies a term out into its inner form, following its operators.

import { type Recursion, recurse } from "../../../base/support/recurse.js";
import { TermMap } from "../../../base/terms/term-map.js";
import { leftOperand } from "../../../base/terms/terms.js";
import { REFL, rightOf, SYM, type Term, type Thm, TRANS } from "../../../kernel/index.js";
import type { Monoid } from "../../define/algebra.js";
import { leftSide, rightSide, trans } from "../../define/equational.js";
import { destNumeral } from "../../theories/arithmetic/numerals.js";
import { isInfix } from "./algebra.js";
import type { Forms } from "./forms.js";
import { itemsOf } from "./merge.js";
import { Powers } from "./powers.js";

/**
 * A term as a list of polynomials, `p1 op (p2 op ...)`, the lightest first. They are joined only when their weights are
 * near, as in a binary counter, so that a lopsided sum of N terms takes N log N steps.
 */
interface Pile {
  /** `|- t = list` */
  readonly th: Thm;
  /** The operator between the polynomials, if there are several. */
  readonly op?: Joining;
  readonly weights: Weights;
}

/** How many operands went into each polynomial of a pile. */
type Weights = { readonly top: number; readonly below?: Weights };

interface Joining {
  readonly monoid: Monoid;
  readonly join: (p: Term, q: Term) => Thm;
}

const single = (th: Thm, top = 1): Pile => ({ th, weights: { top } });

const heaviest = ({ top, below }: Weights): number => (below ? heaviest(below) : top);

/** Joins the top two polynomials of a pile for as long as `isDue` says. */
function settle(pile: Pile, isDue: (top: number, next: number) => boolean): Pile {
  let { th, weights } = pile;
  while (pile.op && weights.below && isDue(weights.top, weights.below.top)) {
    const { monoid, join } = pile.op;
    const [p, rest, { top, below }] = [leftOperand(rightSide(th)), rightOf(rightSide(th)), weights.below];
    const [q, others] = below ? [leftOperand(rest), rightOf(rest)] : [rest];
    th = others ? trans(th, SYM(monoid.assoc(p, q, others)), monoid.op(join(p, q), others)) : TRANS(th, join(p, q));
    weights = { top: weights.top + top, below };
  }
  return { th, weights, op: weights.below && pile.op };
}

const collapse = (pile: Pile): Pile => settle(pile, () => true);

/** The pile for `a op b`. The lighter goes on top of the heavier. */
function stack(op: Joining, a: Pile, b: Pile): Pile {
  const isSwapped = heaviest(a.weights) > heaviest(b.weights);
  const [light, heavy] = isSwapped ? [collapse(b), a] : [collapse(a), b];
  const base = heavy.op === op ? heavy : collapse(heavy);
  const joined = op.monoid.op(light.th, base.th);
  const th = isSwapped ? TRANS(op.monoid.comm(leftSide(a.th), leftSide(b.th)), joined) : joined;
  return settle(
    { th, op, weights: { top: light.weights.top, below: base.weights } },
    (top, next) => next <= 2 * top + 2,
  );
}

/** Whether the operator of a term is one that `expand` multiplies out. */
export function isOperation(forms: Forms, t: Term): boolean {
  const { sum, product } = forms.algebra.literals.semiring;
  return (
    isInfix(sum.op, t) ||
    isInfix(product.op, t) ||
    forms.isPower(t) ||
    forms.algebra.derived.some(({ matches }) => matches(t))
  );
}

/** `|- t = p`, where `p` is the inner form of `t`. Its atoms are left as they are. */
export function expand(forms: Forms, root: Term): Thm {
  const { literals, steps, power, derived } = forms.algebra;
  const sum: Joining = { monoid: literals.semiring.sum, join: (p, q) => forms.add(p, q) };
  const product: Joining = { monoid: literals.semiring.product, join: (p, q) => forms.multiply(p, q) };
  const powers = new Powers(forms);
  const known = new TermMap<Pile>();

  function* visit(t: Term): Recursion<Pile> {
    const pile = known.get(t) ?? (yield follow(t));
    known.set(t, pile);
    return pile;
  }

  function* follow(t: Term): Recursion<Pile> {
    if (forms.algebra.valueOf(t) !== undefined) return single(REFL(t));
    const op = isInfix(sum.monoid.op, t) ? sum : isInfix(product.monoid.op, t) ? product : undefined;
    if (op) return stack(op, yield visit(leftOperand(t)), yield visit(rightOf(t)));
    if (forms.isPower(t)) return yield raise(t, leftOperand(t), destNumeral(rightOf(t)));
    const unfolded = derived.find(({ matches }) => matches(t))?.unfold(t);
    if (!unfolded) return single(steps.alone(t));
    const pile = yield visit(rightSide(unfolded));
    return { ...pile, th: TRANS(unfolded, pile.th) };
  }

  function* raise(t: Term, base: Term, exponent: bigint): Recursion<Pile> {
    const isAtom = forms.algebra.valueOf(base) === undefined && !isOperation(forms, base);
    if (isAtom && exponent > 1n) return single(steps.alone(t));
    const { th } = collapse(yield visit(base));
    const [raised, isDone] = powers.raise(rightSide(th), exponent);
    const result = isDone ? raised : TRANS(raised, collapse(yield visit(rightSide(raised))).th);
    return single(TRANS(power.op(th, rightOf(t)), result), itemsOf(sum.monoid.op, rightSide(result)).length);
  }

  return collapse(recurse(visit(root))).th;
}
