import { compareTerms } from "../../base/terms/order.js";
import { aconv, type Term } from "../../kernel/index.js";
import { conjuncts, listMkConj } from "../../rules/logic/connectives.js";

/** The conjuncts of `t`, sorted and without repeats. This only finds the answer: a method must prove it. */
export function normalForm(t: Term): Term {
  const sorted = conjuncts(t).sort(compareTerms);
  return listMkConj(sorted.filter((c, i) => i === 0 || !aconv(c, sorted[i - 1])));
}
