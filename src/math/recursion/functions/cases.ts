// Decision trees: the function that one describes, and proof by its cases.

import { type Recursion, recurse } from "../../../base/support/recurse.js";
import { remembering } from "../../../base/support/remembering.js";
import { destEq, genvar, lhs, listMkAbs, listMkComb, rand, rhs, stripComb } from "../../../base/terms/terms.js";
import {
  ABS,
  ASSUME,
  BETA_CONV,
  type Constant,
  concl,
  constantOf,
  EQ_MP,
  failure,
  INST_TY_TERM,
  instantiate,
  isVarType,
  matchTypeInto,
  mkComb,
  mkEq,
  type Pairs,
  PROVE_HYP,
  SYM,
  type Term,
  type Thm,
  TRANS,
  type Type,
  typeOf,
} from "../../../kernel/index.js";
import { SUBST_CONV } from "../../../rules/conv/index.js";
import { ETA_CONV } from "../../../rules/logic/classical.js";
import { listMkExists, mkDisj } from "../../../rules/logic/connectives.js";
import { AP_THM, instanceOf } from "../../../rules/logic/equality.js";
import { CONJUNCTS, DISJ_CASES, LIST_CONJ } from "../../../rules/logic/propositional.js";
import { ISPEC } from "../../../rules/logic/quantifiers.js";
import { forSome } from "../../define/choice.js";
import type { Analysis, Datatype } from "../../define/knowledge.js";
import { applyConstant } from "../../define/structural/apply-constant.js";
import { applied } from "../../define/structural/recursion-theorem.js";
import { datatypeOf } from "../../standard/datatypes.js";

/** A choice by the constructor of a variable, with a branch for each constructor in order. */
export interface Split<Leaf> {
  readonly variable: Term;
  readonly branches: readonly { readonly pattern: Term; readonly tree: Tree<Leaf> }[];
}

export type Tree<Leaf> = Split<Leaf> | { readonly leaf: Leaf };

function datatypeAt(v: Term): Datatype {
  const datatype = datatypeOf(typeOf(v));
  if (datatype) return datatype;
  throw failure("define")`${v} has no constructors`;
}

/** The types to put for the variables of `pattern`, to make it `type`. */
export function typesFor(pattern: Type, type: Type): Pairs<Type> {
  const images = new Map<Type, Type>();
  matchTypeInto(images, pattern, type);
  return [...images].filter(([v]) => isVarType(v));
}

/** Each constructor of the type of `v`, applied to new variables. */
export function formsOf(v: Term): Term[] {
  const { type, forms } = datatypeAt(v);
  const types = typesFor(type, typeOf(v));
  return forms.map(({ pattern }) => {
    const [head, fields] = stripComb(instantiate(types, [], pattern));
    return listMkComb(
      head,
      fields.map((field) => genvar(typeOf(field))),
    );
  });
}

const fieldsOf = (pattern: Term): Term[] => stripComb(pattern)[1];

/** The term that follows the tree, and has the value `valueOf(leaf)` at each leaf. */
export function selection<Leaf>(tree: Tree<Leaf>, valueAt: (leaf: Leaf) => Term): Term {
  function* build(node: Tree<Leaf>): Recursion<Term> {
    if ("leaf" in node) return valueAt(node.leaf);
    const handlers: Term[] = [];
    for (const { pattern, tree } of node.branches) handlers.push(listMkAbs(fieldsOf(pattern), yield build(tree)));
    const { constant } = datatypeAt(node.variable).analysis();
    return applyConstant(constantOf(constant) as Constant, ...handlers, node.variable);
  }
  return recurse(build(tree));
}

/** From `|- t = selection(tree, ...)`, proves for each leaf that `t` at its patterns has its value. */
export function selected<Leaf>(tree: Tree<Leaf>, whole: Thm): Map<Leaf, Thm> {
  const found = new Map<Leaf, Thm>();
  function* descend(node: Tree<Leaf>, th: Thm): Recursion<void> {
    if ("leaf" in node) return void found.set(node.leaf, th);
    // As functions of the variable, so that no branch pays for a substitution in all the others.
    const both = ABS(node.variable, th);
    const [left, right] = destEq(concl(both));
    const [pointwise, chosen] = [TRANS(both, ETA_CONV(right)), choices(node, rhs(concl(th)))];
    for (const [i, { pattern, tree }] of node.branches.entries()) {
      const narrowed = TRANS(SYM(BETA_CONV(mkComb(left, pattern))), AP_THM(pointwise, pattern));
      yield descend(tree, TRANS(narrowed, chosen[i]));
    }
  }
  recurse(descend(tree, whole));
  return found;
}

/** The equations of a case function as one theorem, in which no two have a variable for a field in common. */
const joinedEquations = remembering(({ equations }: Analysis) => {
  const own = equations.map((th) => fieldsOf(rand(lhs(concl(th)))));
  const fields = own.map((variables) => variables.map((v) => genvar(typeOf(v))));
  return { fields: fields.flat(), all: LIST_CONJ(equations.map((th, i) => instanceOf(th, own[i], fields[i]))) };
});

/**
 * For the term `case h1 ... hn v`, proves for each branch that `case h1 ... hn pattern` is the body of its handler.
 * One instantiation serves them all, since each mentions every handler.
 */
function choices({ variable, branches }: Split<unknown>, choice: Term): Thm[] {
  const analysis = datatypeAt(variable).analysis();
  const [{ fields, all }, [head, given]] = [joinedEquations(analysis), stripComb(choice)];
  const types = typesFor(typeOf(analysis.constant), typeOf(head));
  const values = [...given.slice(0, -1), ...branches.flatMap(({ pattern }) => fieldsOf(pattern))];
  const pairs = [...analysis.handlers, ...fields].map((v, i) => [instantiate(types, [], v), values[i]] as const);
  return CONJUNCTS(INST_TY_TERM(types, pairs, all)).map((th, i) =>
    TRANS(th, applied(given[i], fieldsOf(branches[i].pattern))),
  );
}

/** Proves a claim from its instances at the leaves. No hypothesis of theirs may mention a variable of the tree. */
export function byCases<Leaf>(tree: Tree<Leaf>, claim: Term, prove: (leaf: Leaf) => Thm): Thm {
  function* cover(node: Tree<Leaf>, goal: Term): Recursion<Thm> {
    if ("leaf" in node) return prove(node.leaf);
    const { variable, branches } = node;
    const cases = ISPEC(variable, datatypeAt(variable).cases());
    const proofs: Thm[] = [];
    for (const { pattern, tree } of branches) {
      const equation = mkEq(variable, pattern);
      const narrowed = SUBST_CONV([[variable, ASSUME(equation)]], goal)(goal);
      const th = EQ_MP(SYM(narrowed), yield cover(tree, rhs(concl(narrowed))));
      proofs.push(forSome(fieldsOf(pattern), equation, th));
    }
    return PROVE_HYP(
      cases,
      eitherWay(
        branches.map(({ pattern }) => listMkExists(fieldsOf(pattern), mkEq(variable, pattern))),
        proofs,
      ),
    );
  }
  return recurse(cover(tree, claim));
}

/** Replaces the hypothesis `cases[i]` of each proof by the disjunction of them all. */
function eitherWay(cases: readonly Term[], proofs: readonly Thm[]): Thm {
  let [rest, th] = [cases[cases.length - 1], proofs[proofs.length - 1]];
  for (let i = cases.length - 2; i >= 0; i--) {
    rest = mkDisj(cases[i], rest);
    th = DISJ_CASES(ASSUME(rest), proofs[i], th);
  }
  return th;
}
