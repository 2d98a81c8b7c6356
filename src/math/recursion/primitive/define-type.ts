import { wrongArgument } from "../../../base/control/arguments.js";
import type { Scope } from "../../../base/syntax/scope.js";
import { genvar, lhs, listMkAbs, listMkComb, rand, rhs } from "../../../base/terms/terms.js";
import {
  ASSUME,
  BETA_CONV,
  concl,
  constantOf,
  instantiate,
  mkAbs,
  mkComb,
  mkEq,
  mkFunType,
  mkVar,
  mkVarType,
  recordProofs,
  SYM,
  type Term,
  type Thm,
  TRANS,
  type Type,
  typeArgs,
  typeOf,
} from "../../../kernel/index.js";
import { GEN_REWRITE_CONV, ORELSEC, RAND_CONV, REWR_CONV, THENC, TOP_DEPTH_CONV } from "../../../rules/conv/index.js";
import {
  conjuncts,
  destExists,
  listMkConj,
  listMkForall,
  mkExists,
  stripForall,
} from "../../../rules/logic/connectives.js";
import { INST } from "../../../rules/logic/equality.js";
import { LIST_CONJ } from "../../../rules/logic/propositional.js";
import { CHOOSE, EXISTS, GENL, ISPEC } from "../../../rules/logic/quantifiers.js";
import { createScope } from "../../../rules/logic/scope.js";
import { type Definition, mkDefinition } from "../../define/definition.js";
import { applyConstant } from "../../define/structural/apply-constant.js";
import { namedApart, numbered, replacing } from "../../define/structural/names.js";
import { applied, constructorOf, curriedType, domainOf, rangeOf } from "../../define/structural/recursion-theorem.js";
import { withUniqueness } from "../../define/structural/uniqueness.js";
import { functionScript, HD, MAP, TL } from "../../theories/list/functions.js";
import { mkListType } from "../../theories/list/syntax.js";
import { FST, SND } from "../../theories/pair/theorems.js";
import { EITHER, treeRecursion } from "../../theories/tree/encoding.js";
import { componentsOf, dispatching, tupleOf } from "./labels.js";
import { type Form, type Representation, represent } from "./representation.js";
import { readSpecification, type TypeSpecification } from "./specification.js";

/** A constructor's equation `!variables. fn pattern = handler (fn part1) ... data parts`. */
interface Rule extends Form {
  readonly data: readonly Term[];
  readonly handler: Term;
}

/** The first of `*`, `**`, `***` ... that is not in `type`. */
function resultTypeFor(type: Type): Type {
  let name = "*";
  while (typeArgs(type).includes(mkVarType(name))) name += "*";
  return mkVarType(name);
}

/** Gives each form a handler, which is `e` for a constant and otherwise `f`. */
function rulesOf(forms: readonly Form[], result: Type): Rule[] {
  const names = numbered(forms.map(({ variables }) => (variables.length === 0 ? "e" : "f")));
  return forms.map((form, i) => {
    const data = form.variables.filter((v) => !form.recursive.includes(v));
    const inputs = [...form.recursive.map(() => result), ...[...data, ...form.recursive].map(typeOf)];
    return { ...form, data, handler: mkVar(names[i], curriedType(inputs, result)) };
  });
}

function statementOf(fn: Term, rule: Rule, handlers: readonly Term[]): Term {
  const { variables, recursive, pattern, data, handler } = rule;
  const inputs = [...recursive.map((part) => mkComb(fn, part)), ...data, ...recursive];
  const renamed = namedApart(handlers, variables);
  const equation = mkEq(mkComb(fn, pattern), listMkComb(handler, inputs));
  return listMkForall(renamed, replacing(variables, renamed, equation));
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
function onNodes({ recursive, data, handler }: Rule, abs: Term, result: Type): Term {
  const [tuple, results, subtrees] = [typeOf(tupleOf(data)), mkListType(result), mkListType(domainOf(abs))].map(genvar);
  const inputs = [
    ...elementsOf(results, recursive.length),
    ...componentsOf(tuple, data.length),
    ...elementsOf(subtrees, recursive.length).map((tree) => mkComb(abs, tree)),
  ];
  return listMkAbs([tuple, results, subtrees], listMkComb(handler, inputs));
}

/** `|- ?fn. equations`. The solution is `\a. g (rep a)`, where `g` recurses on trees. */
function proveExistence({ abs, rep, absRep, trees }: Representation, rules: readonly Rule[], goal: Term): Thm {
  const [fn, equations] = destExists(goal);
  const onTrees = ISPEC(dispatching(rules.map((rule) => onNodes(rule, abs, rangeOf(fn)))), treeRecursion());
  const [g, a] = [genvar(mkFunType(domainOf(abs), rangeOf(fn))), genvar(domainOf(rep))];
  const unfoldTree = REWR_CONV(ASSUME(rhs(concl(applied(rand(concl(onTrees)), [g])))));
  const solution = mkAbs(a, mkComb(g, mkComb(rep, a)));
  const laws = [EITHER(), MAP(), HD(), TL(), FST(), SND(), absRep];
  const evaluate = GEN_REWRITE_CONV((law) => TOP_DEPTH_CONV(ORELSEC(law, BETA_CONV)), laws);
  const proved = conjuncts(instantiate([], [[fn, solution]], equations)).map((claim, i) => {
    const [variables, equation] = stripForall(claim);
    const tree = INST(
      rules[i].variables.map((v, k) => [v, variables[k]]),
      trees[i],
    );
    const left = THENC(
      BETA_CONV,
      RAND_CONV(() => tree),
      unfoldTree,
      evaluate,
    );
    return GENL(variables, TRANS(left(lhs(equation)), SYM(evaluate(rhs(equation)))));
  });
  return CHOOSE(g, onTrees, EXISTS(goal, solution, LIST_CONJ(proved)));
}

/** Defines a type from a specification that has been read. */
export function defineSpecifiedType(specification: TypeSpecification): Definition {
  return recordProofs(() => {
    const representation = represent(specification);
    const { op, rep, forms, induction } = representation;
    const fn = mkVar("fn", mkFunType(domainOf(rep), resultTypeFor(domainOf(rep))));
    const rules = rulesOf(forms, rangeOf(fn));
    const handlers = rules.map(({ handler }) => handler);
    const goal = mkExists(fn, listMkConj(rules.map((rule) => statementOf(fn, rule, handlers))));
    const theorem = GENL(handlers, withUniqueness(induction, proveExistence(representation, rules, goal)));
    const constants = forms.flatMap(({ pattern }) => constantOf(constructorOf(pattern)) ?? []);
    return mkDefinition(theorem, { types: [op], constants: constants.map((c) => [c]) });
  });
}

/**
 * Defines a type by its constructors, as in `tree = LEAF * | NODE tree tree`. An argument is the type itself
 * or a type of `scope`; the type variables among them become its parameters. The theorem says that
 * primitive recursion defines exactly one function:
 * ```
 *  |- !f0 f1. ?! fn. (!x. fn(LEAF x) = f0 x) /\ (!t1 t2. fn(NODE t1 t2) = f1(fn t1)(fn t2)t1 t2)
 * ```
 */
export function defineType(specification: string, scope: Scope = createScope()): Definition {
  if (typeof specification !== "string") throw wrongArgument("the text of a specification", specification);
  if (!scope?.parseType) throw wrongArgument("a scope, from createScope", scope);
  return defineSpecifiedType(readSpecification(specification, scope));
}
