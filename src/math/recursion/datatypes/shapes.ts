import { genvar, listMkAbs, listMkComb } from "../../../base/terms/terms.js";
import {
  ASSUME,
  boolType,
  concl,
  mkComb,
  mkEq,
  mkVar,
  nameOf,
  type Term,
  type Thm,
  type Type,
  typeOf,
} from "../../../kernel/index.js";
import { FIRST_CONV, PURE_REWRITE_CONV, RATOR_CONV, REPEATC, REWR_CONV, THENC } from "../../../rules/conv/index.js";
import { destExists, mkExists } from "../../../rules/logic/connectives.js";
import { CONJUNCTS, LIST_CONJ } from "../../../rules/logic/propositional.js";
import { CHOOSE, EXISTS, GENL, ISPEC } from "../../../rules/logic/quantifiers.js";
import { arbitrary } from "../../define/choice.js";
import type { Form } from "../../define/knowledge.js";
import { applyConstant } from "../../define/structural/apply-constant.js";
import type { Forms } from "../../define/structural/family.js";
import { curriedType, reduced } from "../../define/structural/recursion-theorem.js";
import { functionScript, HD, MAP, TL } from "../../theories/list/functions.js";
import { mkListType } from "../../theories/list/syntax.js";
import { listMkPair } from "../../theories/pair/syntax.js";
import { FST, SND } from "../../theories/pair/theorems.js";
import { EITHER, mkNode, mkTreeType, treeRecursion } from "../../theories/tree/encoding.js";
import { componentsOf, dispatching, injected } from "./labels.js";

// A value is represented by a tree. The label says which constructor made it, and the subtrees are its parts.

/** The fields of a form that are not parts. */
export const dataOf = ({ fields, parts }: Form): Term[] => fields.filter((v) => parts.every(([part]) => part !== v));

/** The fields of a form that are parts. */
export const partsIn = ({ parts }: Form): Term[] => parts.map(([part]) => part);

/** The data of a form. A last component puts every parameter in the type, even one that no constructor uses. */
const labelFor = (form: Form, parameters: readonly Type[]): Term =>
  listMkPair([...dataOf(form), arbitrary(curriedType(parameters, boolType))]);

/** For each form, the tree that represents it, with a variable for each subtree. */
export function shapesOf(forms: Forms, parameters: readonly Type[]): Forms {
  const labels = injected(forms.flat().map((form) => labelFor(form, parameters)));
  const tree = mkTreeType(typeOf(labels[0]));
  const shapeOf = (form: Form): Form => {
    const subtrees = new Map(partsIn(form).map((part) => [part, mkVar(nameOf(part), tree)]));
    const asTree = (v: Term): Term => subtrees.get(v) ?? v;
    return {
      pattern: mkNode(labels.shift() as Term, [...subtrees.values()]),
      fields: form.fields.map(asTree),
      parts: form.parts.map(([part, member]) => [asTree(part), member]),
    };
  };
  return forms.map((ofMember) => ofMember.map(shapeOf));
}

/** A variable for what a recursive function does with a constructor. */
export function handlerFor(form: Form, result: Type): Term {
  const inputs = [...form.parts.map(() => result), ...[...dataOf(form), ...partsIn(form)].map(typeOf)];
  return genvar(curriedType(inputs, result));
}

/** `fn pattern = handler (fn part1) ... data parts`, given the function for the form's type and for each member. */
export function clauseFor(form: Form, handler: Term, own: Term, fns: (member: number) => Term): Term {
  const results = form.parts.map(([part, member]) => mkComb(fns(member), part));
  return mkEq(mkComb(own, form.pattern), listMkComb(handler, [...results, ...dataOf(form), ...partsIn(form)]));
}

/** The terms that pick the first `count` elements out of a list. */
function elementsOf(list: Term, count: number): Term[] {
  const elements: Term[] = [];
  for (; elements.length < count; list = applyConstant(functionScript.constant("TL"), list)) {
    elements.push(applyConstant(functionScript.constant("HD"), list));
  }
  return elements;
}

/** The handler as a function of a node's tuple, its subtrees' results, and its subtrees. */
function onNodes(shape: Form, handler: Term, result: Type, parameters: readonly Type[]): Term {
  const [data, count] = [dataOf(shape), shape.parts.length];
  const tuple = mkVar("tuple", typeOf(labelFor(shape, parameters)));
  const [results, subtrees] = [
    mkVar("results", mkListType(result)),
    mkVar("subtrees", mkListType(typeOf(shape.pattern))),
  ];
  const inputs = [
    ...elementsOf(results, count),
    ...componentsOf(tuple, data.length + 1).slice(0, -1),
    ...elementsOf(subtrees, count),
  ];
  return listMkAbs([tuple, results, subtrees], listMkComb(handler, inputs));
}

/** `|- ?g. clauses`: a function on trees can do as it likes with each shape, given its results for the subtrees. */
export function recursionOnShapes(shapes: readonly Form[], result: Type, parameters: readonly Type[]): Thm {
  const handlers = shapes.map((shape) => handlerFor(shape, result));
  const step = dispatching(shapes.map((shape, i) => onNodes(shape, handlers[i], result, parameters)));
  const existence = ISPEC(step, treeRecursion());
  const [g, law] = destExists(concl(existence));
  const [unfoldTree, pickSide] = [REWR_CONV(ASSUME(law)), FIRST_CONV(CONJUNCTS(EITHER()).map((th) => REWR_CONV(th)))];
  const dispatch = RATOR_CONV(RATOR_CONV(REPEATC(pickSide)));
  const pickInputs = PURE_REWRITE_CONV([MAP(), HD(), TL(), FST(), SND()]);
  const evaluate = THENC(unfoldTree, dispatch, (t) => reduced(t, 3), pickInputs);
  const clauses = LIST_CONJ(shapes.map(({ fields, pattern }) => GENL(fields, evaluate(mkComb(g, pattern)))));
  return CHOOSE(g, existence, EXISTS(mkExists(g, concl(clauses)), g, clauses));
}
