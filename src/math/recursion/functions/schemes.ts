// Proofs about a function that is already defined, by its own induction.

import { attempt } from "../../../base/control/attempt.js";
import { remembering } from "../../../base/support/remembering.js";
import { genvar, leftOperand, listMkAbs, listMkComb, rand, stripComb } from "../../../base/terms/terms.js";
import {
  ASSUME,
  type Constant,
  concl,
  constantOf,
  instantiate,
  mkConst,
  recordProofs,
  type Term,
  type Thm,
  typeOf,
} from "../../../kernel/index.js";
import { BETA_RULE, type Conv, PURE_ONCE_REWRITE_CONV, subst } from "../../../rules/conv/index.js";
import { equationsOf } from "../../../rules/conv/rewrite-rule.js";
import { conjuncts, isImp, stripForall } from "../../../rules/logic/connectives.js";
import { INST, INST_TYPE } from "../../../rules/logic/equality.js";
import { LIST_CONJ, MP } from "../../../rules/logic/propositional.js";
import { GENL, SPECL } from "../../../rules/logic/quantifiers.js";
import { functions } from "../../define/knowledge.js";
import { lawNamed } from "../../standard/equations.js";
import { dischargeAll } from "./calls.js";
import { typesFor } from "./cases.js";
import { readClauses } from "./clauses.js";
import { descentOf } from "./descent.js";
import { edgesOf, groupOf } from "./group.js";
import { inductionOf, partsOfConjunction } from "./induction.js";
import { matchingOf } from "./matching.js";
import { structuralMethods } from "./methods.js";
import { findOrder } from "./order.js";

/** The principle of each function that `define` has made, whether or not it recurs. */
export const principles = new WeakMap<Constant, () => Thm>();

function equationsFor(constant: Constant): readonly Thm[] {
  const own = functions.get(constant)?.equations();
  const law = own ? undefined : lawNamed(constant.name);
  return own ?? (law ? equationsOf(law()) : []);
}

/** A built-in function has the principle that it would have if a user had defined it. */
function derivedPrinciple(constant: Constant): Thm | undefined {
  const [generic, head] = [mkConst(constant), genvar(constant.type)];
  const equations = equationsFor(constant).map((th) => subst([[generic, head]], stripForall(concl(th))[1]));
  const clauses = attempt(() => readClauses(equations, String));
  if (!clauses?.[0] || clauses.some((clause) => clause.head !== head)) return undefined;
  const group = groupOf([matchingOf(clauses, [head])], () => undefined);
  const order = findOrder(group.members, edgesOf(group), structuralMethods());
  if (order.levels.length === 0 || order.open.length > 0) return undefined;
  return INST([[head, generic]], inductionOf(group, descentOf(group, order)));
}

const principleOf = remembering(
  (constant: Constant) => principles.get(constant)?.() ?? recordProofs(() => derivedPrinciple(constant)),
);

/** The induction of a function and its family, at the types of one use of it. */
export interface Scheme {
  /** Each function of the family, applied to variables. */
  readonly calls: readonly Term[];
  readonly principle: Thm;
  /** Rewrites each outermost call by the equations. */
  readonly unfold: Conv;
}

export function schemeOf(head: Term): Scheme | undefined {
  const constant = constantOf(head);
  const generic = constant && principleOf(constant);
  if (!constant || !generic) return undefined;
  const types = typesFor(constant.type, typeOf(head));
  const principle = INST_TYPE(types, generic);
  const family = functions.get(constant)?.family ?? [constant];
  const conclusions = conjuncts(rand(stripForall(concl(principle))[1]));
  const calls = family.map((member, i) =>
    listMkComb(instantiate(types, [], mkConst(member)), stripForall(conclusions[i])[0]),
  );
  return { calls, principle, unfold: PURE_ONCE_REWRITE_CONV(family.flatMap(equationsFor)) };
}

/** A case of an induction. */
export interface Premise {
  /** Which function of the family it is about. */
  readonly member: number;
  readonly hypotheses: readonly Term[];
  readonly claim: Term;
}

/** An induction that is under way. */
export interface Induction {
  readonly premises: readonly Premise[];
  /** From a proof of each premise's claim, which may assume its hypotheses, proves the claim about each call. */
  readonly conclude: (proofs: readonly Thm[]) => Thm[];
}

/** Starts an induction, with a claim about the variables of each call. */
export function startInduction({ calls, principle }: Scheme, claims: readonly Term[]): Induction {
  const [properties, general] = stripForall(concl(principle));
  const parameters = calls.map((call) => stripComb(call)[1]);
  const values = claims.map((claim, i) => listMkAbs(parameters[i], claim));
  const instance = BETA_RULE(SPECL(values, principle));
  const shapes = conjuncts(leftOperand(general)).map((premise) => stripForall(premise));
  const assumed = partsOfConjunction(shapes.length, ASSUME(leftOperand(concl(instance))));
  const cases = shapes.map(([bound, shape], i) => {
    const variables = bound.map((v) => genvar(typeOf(v)));
    const body = concl(SPECL(variables, assumed[i]));
    const member = properties.indexOf(stripComb(isImp(shape) ? rand(shape) : shape)[0]);
    const [hypotheses, claim] = isImp(shape) ? [[leftOperand(body)], rand(body)] : [[], body];
    return { member, variables, hypotheses, claim };
  });
  const conclude = (proofs: readonly Thm[]): Thm[] => {
    const steps = cases.map(({ variables, hypotheses }, i) => GENL(variables, dischargeAll(hypotheses, proofs[i])));
    return partsOfConjunction(calls.length, MP(instance, LIST_CONJ(steps))).map((th, i) => SPECL(parameters[i], th));
  };
  return { premises: cases, conclude };
}
