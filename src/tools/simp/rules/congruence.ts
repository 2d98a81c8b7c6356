import { attempt } from "../../../base/control/attempt.js";
import { headOfTerm, isVar, leftOperand, listMkComb, stripComb } from "../../../base/terms/terms.js";
import {
  aconv,
  type Constant,
  constantOf,
  failure,
  isEq,
  mkEq,
  rightOf,
  type Term,
  varFreeIn,
} from "../../../kernel/index.js";
import { isImp, stripForall } from "../../../rules/logic/connectives.js";
import type { Claim } from "./claim.js";
import type { Clause } from "./clauses.js";

/** `!xs. assumption ==> (a xs = a' xs)`: what may be assumed while one argument is simplified. */
export interface Premise {
  /** Which argument `a` is. */
  readonly place: number;
  readonly variables: readonly Term[];
  readonly assumption: Term | undefined;
  /** Whether a later assumption is about this argument. */
  readonly feeds: boolean;
}

/** A theorem `premises ==> (c a1 ... an = c a1' ... an')`, which says how to simplify the arguments of `c`. */
export interface Congruence {
  readonly head: Constant;
  /** Its hypotheses are the premises. */
  readonly claim: Claim;
  readonly pattern: Term;
  /** The variables `a1' ... an'`. An argument that has no premise keeps its variable, and is left alone. */
  readonly results: readonly Term[];
  readonly premises: readonly Premise[];
}

/** Reads a congruence, and says what is wrong with a theorem that is none. */
export function congruenceOf(clauses: readonly Clause[], whole: Term): Congruence {
  const refuse = (why: string): Error =>
    failure("congruence")`expected premises ==> (c a1 ... an = c a1' ... an'), but ${why}, in ${whole}`;
  if (clauses.length !== 1 || !isEq(clauses[0].claim.statement)) throw refuse("it does not end in one equation");
  const [{ claim, conditions }] = clauses;
  const pattern = leftOperand(claim.statement);
  const [[operator, args], [other, results]] = [stripComb(pattern), stripComb(rightOf(claim.statement))];
  const head = constantOf(operator);
  if (!head || operator !== other) throw refuse("its sides do not apply the same constant");
  const changed = results.filter((v, i) => v !== args[i]);
  const variables = [...args, ...changed];
  if (!variables.every(isVar) || new Set(variables).size < variables.length) {
    throw refuse("the arguments are not distinct variables");
  }
  const pending = new Set(changed);
  const premises = conditions.map((condition, i): Premise => {
    const [variables, body] = stripForall(condition);
    const [assumption, equation] = isImp(body) ? [leftOperand(body), rightOf(body)] : [undefined, body];
    const relates = (place: number): boolean =>
      aconv(equation, mkEq(listMkComb(args[place], variables), listMkComb(results[place], variables)));
    const place = isEq(equation) ? args.indexOf(headOfTerm(leftOperand(equation))) : -1;
    if (place < 0 || !attempt(relates, place) || [...pending].some((v) => assumption && varFreeIn(v, assumption))) {
      throw refuse("a premise is not !xs. assumption ==> (a xs = a' xs), with an assumption about earlier ones");
    }
    if (!pending.delete(results[place])) throw refuse("an argument has two premises");
    return { place, variables, assumption, feeds: conditions.slice(i + 1).some((t) => varFreeIn(results[place], t)) };
  });
  if (pending.size > 0) throw refuse("an argument that changes has no premise");
  return { head, claim, pattern, results, premises };
}
