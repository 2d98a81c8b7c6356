import { leftOperand } from "../../../base/terms/terms.js";
import { aconv, REFL, rightOf, SYM, type Term, Thm, TRANS } from "../../../kernel/index.js";
import type { Monoid } from "../../define/algebra.js";
import { type Operation, rightSide, type Side } from "../../define/equational.js";
import { isInfix } from "./algebra.js";
/** Sorted lists of a commutative operator, grouped to the right. Here it is written `+`. */
export interface SortedLists {
  readonly monoid: Monoid;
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
  const { monoid, order, combine } = lists;
  const { op } = monoid;
  const unit = monoid.unit();
  /** Each is `|- p + q = head + (p' + q')`, with what becomes of the head. */
  const steps: [taken: Thm, head: Side][] = [];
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
      steps.push([monoid.assoc(x, ps, q), x]);
      p = ps;
    } else if (first > 0 && qs) {
      steps.push([monoid.leftComm(p, y, qs), y]);
      q = qs;
    } else if (ps && qs && first === 0) {
      steps.push([monoid.shuffle(x, ps, y, qs), combine(x, y)]);
      p = ps;
      q = qs;
    } else if (first !== 0) last = first < 0 ? REFL(op(p, q)) : monoid.comm(p, q);
    else if (ps) last = TRANS(monoid.comm(p, q), merge(lists, q, p));
    else last = qs ? TRANS(SYM(monoid.assoc(x, y, qs)), op(combine(x, y), qs)) : combine(x, y);
  }
  return steps.reduceRight((rest, [taken, head]) => {
    const th = TRANS(taken, op(head, rest));
    return head instanceof Thm && aconv(rightSide(head), unit) ? TRANS(th, monoid.leftUnit(rightSide(rest))) : th;
  }, last);
}
