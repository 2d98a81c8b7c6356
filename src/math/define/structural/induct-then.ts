import { attempt } from "../../../base/control/attempt.js";
import { destAbs, genvar, isAbs, isComb, leftOperand, rand, rator, stripComb } from "../../../base/terms/terms.js";
import {
  aconv,
  BETA_CONV,
  concl,
  EQ_MP,
  failure,
  matchTypeInto,
  mkComb,
  mkVar,
  nameOf,
  REFL,
  type Term,
  type Thm,
  typeOf,
} from "../../../kernel/index.js";
import { CONV_RULE, type Conv, ONCE_DEPTH_CONV, onlyIf } from "../../../rules/conv/index.js";
import {
  conjuncts,
  destConj,
  destForall,
  destImp,
  isImp,
  listMkConj,
  listMkForall,
  mkForall,
  mkImp,
  stripForall,
} from "../../../rules/logic/connectives.js";
import { ALPHA } from "../../../rules/logic/equality.js";
import { LIST_CONJ, MP } from "../../../rules/logic/propositional.js";
import { ISPEC } from "../../../rules/logic/quantifiers.js";
import { finishing, freshIn, type Subgoals, type Tactic, type ThmTactic } from "../../../rules/tactics/goal.js";
import { ALL_TAC, CONJUNCTS_THEN2, DISCH_THEN, EVERY, THEN, X_GEN_TAC } from "../../../rules/tactics/index.js";
import { refusal } from "../definition.js";
import { replacing } from "./names.js";
import { applied, domainOf } from "./recursion-theorem.js";

/** Fixes the variables of an inductive step, naming them after `v`, and hands on its hypotheses. */
function STEP_TAC(premise: Term, v: Term, useHypothesis: ThmTactic): Tactic {
  const [parts, body] = stripForall(premise);
  if (!isImp(body)) return ALL_TAC;
  const FIX_TAC: Tactic = (goal) =>
    X_GEN_TAC(freshIn(goal, mkVar(nameOf(v), typeOf(destForall(goal.conclusion)[0]))))(goal);
  const useEach = conjuncts(leftOperand(body))
    .slice(1)
    .reduce((rest: ThmTactic) => CONJUNCTS_THEN2(useHypothesis, rest), useHypothesis);
  return THEN(EVERY(parts.map(() => FIX_TAC)), DISCH_THEN(useEach));
}

/** Splits a conjunction of as many goals as there are tactics, and gives each its own. */
export const EACH_TAC =
  (tactics: readonly Tactic[]): Tactic =>
  (goal) => {
    const steps: Subgoals[] = [];
    let rest = goal.conclusion;
    for (const tactic of tactics) {
      const [conclusion, others] = steps.length < tactics.length - 1 ? destConj(rest) : [rest, rest];
      steps.push(tactic({ ...goal, conclusion }));
      rest = others;
    }
    return {
      goals: steps.flatMap(({ goals }) => goals),
      justify(theorems) {
        const unused = [...theorems];
        return LIST_CONJ(steps.map(({ goals, justify }) => justify(unused.splice(0, goals.length))));
      },
    };
  };

interface InductionParts {
  readonly P: Term;
  readonly x: Term;
  readonly premises: readonly Term[];
}

/** Takes apart `|- !P. premises ==> (!x. P x)`, or fails for `rule`, with HOL88's `token`. */
export function destInduction(th: Thm, rule: string, token: string): InductionParts {
  const parts = attempt(() => {
    const [P, implication] = destForall(concl(th));
    const [premises, claim] = destImp(implication);
    const [x, body] = destForall(claim);
    return aconv(body, mkComb(P, x)) && { P, x, premises: conjuncts(premises) };
  });
  if (parts) return parts;
  throw refusal(rule, token)`expected an induction theorem |- !P. ... ==> (!x. P x), and got ${th}`;
}

/** Reduces the applications of these abstractions, which must be the very objects that were put in the term. */
export function reduceUses(properties: readonly Term[]): Conv {
  const isUse = (t: Term): boolean => isComb(t) && properties.includes(stripComb(t)[0]) && isAbs(stripComb(t)[0]);
  return ONCE_DEPTH_CONV(onlyIf(isUse, (t) => applied(...stripComb(t))));
}

/** Specializes a theorem about all predicates to the abstraction `property`, and reduces its applications. */
export function aboutProperty(th: Thm, property: Term): Thm {
  const isUse = (t: Term): boolean => isComb(t) && aconv(rator(t), property);
  return CONV_RULE(ONCE_DEPTH_CONV(onlyIf(isUse, BETA_CONV)), ISPEC(property, th));
}

/** `|- premises ==> (!x. p)`: the induction theorem for the property `\x. p`. */
export function inductionFor(induction: Thm, property: Term): Thm {
  const instance = aboutProperty(induction, property);
  return EQ_MP(REFL(mkImp(leftOperand(concl(instance)), mkForall(...destAbs(property)))), instance);
}

/** The same theorem, with variables in its steps that cannot clash with a goal's bound names. */
function withAnonymousSteps(induction: Thm, { P, x, premises }: InductionParts): Thm {
  const renamed = premises.map((premise) => {
    const [parts, body] = stripForall(premise);
    const fresh = parts.map((part) => genvar(typeOf(part)));
    return isImp(body) ? listMkForall(fresh, replacing(parts, fresh, body)) : premise;
  });
  const statement = mkForall(P, mkImp(listMkConj(renamed), mkForall(x, mkComb(P, x))));
  return EQ_MP(ALPHA(concl(induction), statement), induction);
}

/**
 * Structural induction, by a theorem such as `proveInductionThm` gives. There is a subgoal for each
 * constructor, to which `useHypothesis` is applied with each of its induction hypotheses.
 * ```
 *                     A ?- !l. p
 * ================================================  INDUCT_THEN(list_INDUCT, ASSUME_TAC)
 *  A ?- p[[]/l]    A, p ?- !h. p[CONS h l/l]
 * ```
 */
export function INDUCT_THEN(induction: Thm, useHypothesis: ThmTactic): Tactic {
  const parts = destInduction(induction, "INDUCT_THEN", "INDUCT_THEN: ill-formed induction theorem");
  const { P, premises } = parts;
  const anonymous = withAnonymousSteps(induction, parts);
  return (goal) => {
    const [v] = destForall(goal.conclusion, "INDUCT_THEN");
    if (!matchTypeInto(new Map(), domainOf(P), typeOf(v))) {
      throw failure("INDUCT_THEN")`expected a goal about all of ${domainOf(P)}, and ${v} has the type ${typeOf(v)}`;
    }
    const rule = inductionFor(anonymous, rand(goal.conclusion));
    const steps = EACH_TAC(premises.map((premise) => STEP_TAC(premise, v, useHypothesis)));
    return finishing(steps({ ...goal, conclusion: leftOperand(concl(rule)) }), (th) => MP(rule, th));
  };
}
