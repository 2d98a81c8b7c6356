import { onFirstUse } from "../../../base/control/first-use.js";
import type { Thm } from "../../../kernel/index.js";
import { LIST_CONJ } from "../../../rules/logic/propositional.js";
import { refusal } from "../definition.js";
import { existenceIn } from "./by-recursion.js";
import { allDistinct, allInjective, defineAnalysis, distinction } from "./freeness.js";
import { destRecursionTheorem } from "./recursion-theorem.js";

// HOL88's laws of constructors, from the recursion theorem of one type.

/**
 * Different constructors make different values. `axiom` is the recursion theorem of their type.
 * ```
 *  |- !h t. ~([] = CONS h t)
 * ```
 */
export function proveConstructorsDistinct(axiom: Thm): Thm {
  const [rule, token] = ["proveConstructorsDistinct", "prove_constructors_distinct: invalid input"];
  const { clauses } = destRecursionTheorem(axiom, rule, token);
  if (clauses.length < 2) throw refusal(rule, token)`there is only one constructor in ${axiom}`;
  const existence = onFirstUse(() => existenceIn(axiom));
  return LIST_CONJ(allDistinct(clauses.length, distinction(existence, clauses)));
}

/**
 * A constructor makes equal values only from equal arguments. `axiom` is the recursion theorem of its type.
 * ```
 *  |- !h t h' t'. (CONS h t = CONS h' t') = (h = h') /\ (t = t')
 * ```
 */
export function proveConstructorsOneOne(axiom: Thm): Thm {
  const [rule, token] = ["proveConstructorsOneOne", "prove_constructors_one_one: invalid input theorem"];
  const { clauses } = destRecursionTheorem(axiom, rule, token);
  if (clauses.every(({ fields }) => fields.length === 0)) {
    throw refusal(rule, token)`no constructor takes an argument in ${axiom}`;
  }
  const analysis = onFirstUse(() => defineAnalysis(existenceIn(axiom), clauses));
  return LIST_CONJ(allInjective(clauses, analysis));
}
