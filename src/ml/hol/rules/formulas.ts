// Making formulas and taking them apart.

import { destEq, leftOperand, lhs, rhs } from "../../../base/terms/terms.js";
import { isEq, mkEq, rightOf, type Term } from "../../../kernel/index.js";
import * as logic from "../../../rules/logic/connectives.js";
import { destImpOrNeg } from "../../../rules/logic/implication.js";
import { bind } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";

/** `mk_name`, `dest_name` and `is_name`, for the terms of a form that has two parts. */
const twoParts = (
  name: string,
  form: string,
  mk: (a: Term, b: Term) => Term,
  dest: (t: Term) => [Term, Term],
  is: (t: Term) => boolean,
): Binding[] => [
  bind(`mk_${name}`, "term # term -> term", `Makes ${form} from its two parts.`, mk),
  bind(`dest_${name}`, "term -> term # term", `The two parts of ${form}.`, dest, { when: is }),
  bind(`is_${name}`, "term -> bool", `Whether a term has the form ${form}.`, is),
];

export const isImpOrNeg = (t: Term): boolean => logic.isImp(t) || logic.isNeg(t);

function stripImp(t: Term): [antecedents: Term[], consequent: Term] {
  const antecedents: Term[] = [];
  for (; logic.isImp(t); t = rightOf(t)) antecedents.push(leftOperand(t));
  return [antecedents, t];
}

const listMkImp = (antecedents: readonly Term[], consequent: Term): Term =>
  antecedents.reduceRight((t, antecedent) => logic.mkImp(antecedent, t), consequent);

function stripTimes<Part, Whole>(dest: (t: Whole) => [Part, Whole], times: number, t: Whole): [Part[], Whole] {
  const parts: Part[] = [];
  while (parts.length < times) {
    const [part, rest] = dest(t);
    parts.push(part);
    t = rest;
  }
  return [parts, t];
}

export const FORMULAS: readonly Binding[] = [
  bind("falsity", "term", 'The term "F".', logic.F),

  ...twoParts("eq", "s = t", mkEq, destEq, isEq),
  bind("lhs", "term -> term", "The left side of an equation.", lhs, { when: isEq }),
  bind("rhs", "term -> term", "The right side of an equation.", rhs, { when: isEq }),

  bind("mk_neg", "term -> term", "Makes ~p from p.", logic.mkNeg),
  bind("dest_neg", "term -> term", "The p of ~p.", logic.destNeg, { when: logic.isNeg }),
  bind("is_neg", "term -> bool", "Whether a term is a negation.", logic.isNeg),

  ...twoParts("conj", "p /\\ q", logic.mkConj, logic.destConj, logic.isConj),
  bind("list_mk_conj", "term list -> term", "Conjoins terms, grouping to the right.", logic.listMkConj),
  bind("conjuncts", "term -> term list", "The conjuncts of a term, however grouped.", logic.conjuncts),

  ...twoParts("disj", "p \\/ q", logic.mkDisj, logic.destDisj, logic.isDisj),
  bind("list_mk_disj", "term list -> term", "Disjoins terms, grouping to the right.", logic.listMkDisj),
  bind("disjuncts", "term -> term list", "The disjuncts of a term, however grouped.", logic.disjuncts),

  ...twoParts("imp", "p ==> q", logic.mkImp, logic.destImp, logic.isImp),
  bind("list_mk_imp", "term list # term -> term", "Makes p1 ==> ... ==> pn ==> q.", listMkImp),
  bind("strip_imp", "term -> term list # term", "The antecedents and the last consequent of a term.", stripImp),
  bind(
    "dest_neg_imp",
    "term -> term # term",
    "The two parts of p ==> q, where ~p counts as p ==> F.",
    (t) => destImpOrNeg(t, "dest_neg_imp"),
    { when: isImpOrNeg },
  ),
  bind("is_neg_imp", "term -> bool", "Whether a term is an implication or a negation.", isImpOrNeg),

  ...twoParts("forall", "!x. p", logic.mkForall, logic.destForall, logic.isForall),
  bind("list_mk_forall", "term list # term -> term", "Makes !x1 ... xn. p.", logic.listMkForall),
  bind("strip_forall", "term -> term list # term", "The parts of !x1 ... xn. p.", logic.stripForall),

  ...twoParts("exists", "?x. p", logic.mkExists, logic.destExists, logic.isExists),
  bind("list_mk_exists", "term list # term -> term", "Makes ?x1 ... xn. p.", logic.listMkExists),
  bind("strip_exists", "term -> term list # term", "The parts of ?x1 ... xn. p.", logic.stripExists),

  ...twoParts("select", "@x. p", logic.mkSelect, logic.destSelect, logic.isSelect),
  bind(
    "n_strip_quant",
    "(* -> ** # *) -> int -> * -> ** list # *",
    "Takes off so many outer binders, by a function that takes off one.",
    stripTimes,
  ),

  bind("mk_cond", "term # term # term -> term", "Makes p => s | t from its three parts.", logic.mkCond),
  bind("dest_cond", "term -> term # term # term", "The three parts of p => s | t.", logic.destCond, {
    when: logic.isCond,
  }),
  bind("is_cond", "term -> bool", "Whether a term is a conditional.", logic.isCond),
];
