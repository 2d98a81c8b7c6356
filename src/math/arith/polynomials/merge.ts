import { leftOperand } from "../../../base/terms/terms.js";
import { aconv, REFL, rightOf, SYM, type Term, type Thm, TRANS } from "../../../kernel/index.js";
import type { Monoid } from "../../define/algebra.js";
import { type Operation, rightSide } from "../../define/equational.js";
import { isInfix } from "./algebra.js";
import type { MergeSteps } from "./steps.js";
/** Sorted lists of a commutative operator, grouped to the right. Here it is written `+`. */
export interface SortedLists {
  readonly monoid: Monoid;
  readonly steps: MergeSteps;
  readonly order: (a: Term, b: Term) => number;
  /** `|- a + b = c`, for items that `order` ties. If `c` is the unit, it is dropped. */
  readonly combine: (a: Term, b: Term) => Thm;
}

/** The items of a list. */
export function itemsOf(op: Operation, list: Term): Term[] {
  const items: Term[] = [];
  for (; isInfix(op, list); list = rightOf(list)) items.push(leftOperand(list));
  items.push(list);
  return items;
}

/** `|- p + q = r`, where `r` is the sorted list of the items of both. */
export function merge(lists: SortedLists, p: Term, q: Term): Thm {
  const { monoid, steps, order, combine } = lists;
  const { op } = monoid;
  const unit = monoid.unit();
  /** Each takes the merge of what is left to that of what came before. */
  const taken: ((rest: Thm) => Thm)[] = [];
  let last: Thm | undefined;
  while (!last) {
    const ps = isInfix(op, p) ? rightOf(p) : undefined;
    const qs = isInfix(op, q) ? rightOf(q) : undefined;
    const x = ps ? leftOperand(p) : p;
    const y = qs ? leftOperand(q) : q;
    const first = order(x, y);
    if (aconv(p, unit)) last = monoid.leftUnit(q);
    else if (aconv(q, unit)) last = monoid.rightUnit(p);
    else if (first < 0 && ps) {
      taken.push((rest) => steps.takeLeft(x, rest));
      p = ps;
    } else if (first > 0 && qs) {
      taken.push((rest) => steps.takeRight(y, rest));
      q = qs;
    } else if (first === 0 && ps && qs) {
      taken.push((rest) => takeCombined(lists, combine(x, y), rest));
      [p, q] = [ps, qs];
    } else if (first !== 0) last = first < 0 ? REFL(op(p, q)) : monoid.comm(p, q);
    else if (ps) last = TRANS(monoid.comm(p, q), merge(lists, q, p));
    else last = qs ? TRANS(SYM(monoid.assoc(x, y, qs)), op(combine(x, y), qs)) : combine(x, y);
  }
  return taken.reduceRight((rest, take) => take(rest), last);
}

function takeCombined({ monoid, steps }: SortedLists, heads: Thm, rest: Thm): Thm {
  const th = steps.takeBoth(heads, rest);
  return aconv(rightSide(heads), monoid.unit()) ? TRANS(th, monoid.leftUnit(rightSide(rest))) : th;
}
