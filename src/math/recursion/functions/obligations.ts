// Proves what patterns alone do not show, with the simplifier and arithmetic.

import { remembering } from "../../../base/support/remembering.js";
import { match } from "../../../base/terms/match.js";
import { isAbs, isComb, isVar, leftOperand, rand, rator, rhs, stripComb } from "../../../base/terms/terms.js";
import { isFunType } from "../../../base/terms/types.js";
import {
  aconv,
  boolType,
  concl,
  constantOf,
  EQ_MP,
  frees,
  INST_TY_TERM,
  instantiate,
  isEq,
  partsOf,
  postOrder,
  REFL,
  SYM,
  sizeOf,
  type Term,
  type Thm,
  typeOf,
  varFreeIn,
} from "../../../kernel/index.js";
import { CONV_RULE, type Conv, freeIn } from "../../../rules/conv/index.js";
import { AND, IMPLIES, isCond, NOT, OR, T } from "../../../rules/logic/connectives.js";
import { PART_MATCH } from "../../../rules/logic/matching.js";
import { EQT_ELIM } from "../../../rules/logic/propositional.js";
import { SPEC, SPEC_ALL } from "../../../rules/logic/quantifiers.js";
import { decideArithmetic } from "../../arith/prove.js";
import { functions } from "../../define/knowledge.js";
import { constructorOf, datatypeOf } from "../../standard/datatypes.js";
import { SIMP_CONV } from "../../standard/simp.js";
import { elementIsSmaller } from "../../standard/sizes.js";
import { integers, numberTypeOf } from "../../theories/integer/syntax.js";
import { byCases, formsOf } from "./cases.js";
import { distinct, isSteps, magnitudes, stepsValue } from "./measures.js";
import { isElement } from "./structure.js";

/** Theorems that bear on the parts of a formula. */
export type Facts = (formula: Term) => Thm[];

/** What arithmetic may spend on one question. */
const WORK = 20_000;
/** How many rewrites the simplifier may make for one. */
const STEPS = 2_000;

/** Whether a formula is about numbers and truth values alone, with no defined function to unfold. */
const isArithmetic = (formula: Term): boolean =>
  postOrder(formula, partsOf).every((t) => {
    const [type, constant] = [typeOf(t), constantOf(t)];
    if (isAbs(t) || (constant && functions.has(constant))) return false;
    return type === boolType || isFunType(type) || numberTypeOf(type);
  });

/** `|- formula = simpler` */
export const simplified: Conv = (formula) =>
  isArithmetic(formula) ? REFL(formula) : SIMP_CONV([], { split: true, steps: STEPS })(formula);

/** What holds of the measures in a formula. */
export const measureFacts: Facts = (formula) =>
  distinct(postOrder(formula, partsOf).filter(isComb)).flatMap((t) => {
    if (isSteps(rator(t))) return [SPEC(rand(t), stepsValue())];
    const rule = isElement(t) && elementIsSmaller(typeOf(rand(t)));
    return rule ? [PART_MATCH(leftOperand, rule)(t)] : [];
  });

/** Proves a formula by arithmetic, after simplifying it and the facts about it. `given` is used as it stands. */
export function bySimplifying(formula: Term, about: Facts, given: readonly Thm[] = []): Thm | undefined {
  const step = simplified(formula);
  const goal = rhs(concl(step));
  if (goal === T) return EQT_ELIM(step);
  const found = goal === formula ? about(goal) : [...about(formula), ...about(goal)];
  const facts = [...given, ...found.map((th) => CONV_RULE(simplified, th)), ...measureFacts(goal)];
  const answer = decideArithmetic(goal, { facts, work: WORK, refute: false });
  return "theorem" in answer ? EQ_MP(SYM(step), answer.theorem) : undefined;
}

const isMeasure = (t: Term): boolean =>
  isComb(t) && [false, true].some((deep) => magnitudes([rand(t)], deep).some((size) => aconv(size, t)));

/** A variable of a datatype that keeps a function from being unfolded. */
function blockingVariable(formula: Term): Term | undefined {
  const isStuck = (t: Term): boolean => {
    const [head, args] = stripComb(t);
    const constant = constantOf(head);
    if (!constant || constructorOf(constant) || isEq(t) || isCond(t) || isFunType(typeOf(t))) return false;
    return args.some(isVar) && !isMeasure(t);
  };
  const blockers = postOrder(formula, partsOf)
    .filter(isStuck)
    .flatMap((t) => stripComb(t)[1]);
  const isData = (v: Term): boolean => typeOf(v) !== boolType && !numberTypeOf(typeOf(v)) && !!datatypeOf(typeOf(v));
  return frees(formula).find((v) => isData(v) && blockers.includes(v));
}

/** As `bySimplifying`, and failing that by the cases of variables, to the given depth. */
export function bySplitting(formula: Term, about: Facts, depth: number): Thm | undefined {
  const direct = bySimplifying(formula, about);
  const variable = direct || depth === 0 ? undefined : blockingVariable(rhs(concl(simplified(formula))));
  if (!variable) return direct;
  const branches = [];
  for (const pattern of formsOf(variable)) {
    const leaf = bySplitting(instantiate([], [[variable, pattern]], formula), about, depth - 1);
    if (!leaf) return undefined;
    branches.push({ pattern, tree: { leaf } });
  }
  return byCases({ variable, branches }, formula, (leaf) => leaf);
}

/** The smallest applications in a theorem that show all its variables, and are not of logic or arithmetic. */
const triggersOf = remembering((th: Thm): Term[] => {
  const variables = frees(concl(th));
  const isTrigger = (t: Term): boolean =>
    isComb(t) && !isFunType(typeOf(t)) && !isInterpreted(t) && variables.every((v) => varFreeIn(v, t));
  const all = postOrder(concl(th), partsOf).filter(isTrigger);
  return all.filter((t) => !all.some((other) => sizeOf(other) < sizeOf(t) && freeIn(other, t)));
});

function isInterpreted(t: Term): boolean {
  const [head] = stripComb(t);
  if (isEq(t) || isCond(t) || [AND, OR, IMPLIES, NOT].includes(head)) return true;
  return numberTypeOf(typeOf(rand(t)))?.operatorOf(head) !== undefined || integers.operatorOf(head) !== undefined;
}

const specialized = remembering(SPEC_ALL);

/** The instances of a lemma that speak of the parts of a formula. */
export function instancesIn(formula: Term, lemma: Thm): Thm[] {
  const th = specialized(lemma);
  const parts = distinct(postOrder(formula, partsOf).filter(isComb));
  return triggersOf(th).flatMap((trigger) =>
    parts.flatMap((part) => {
      const found = match(trigger, part);
      return found ? [INST_TY_TERM(found.types, found.terms, th)] : [];
    }),
  );
}
