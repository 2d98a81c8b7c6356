import { foldOperands } from "../../../base/terms/operators.js";
import { leftOperand, rebind, variant } from "../../../base/terms/terms.js";
import { ASSUME, leftOf, poll, rightOf, SMALL, sizeOf, type Term, type Thm } from "../../../kernel/index.js";
import { CCONTR } from "../../../rules/logic/classical.js";
import {
  conjuncts,
  F,
  isConj,
  isDisj,
  isExists,
  isForall,
  isImp,
  isNeg,
  mkNeg,
  T,
} from "../../../rules/logic/connectives.js";
import {
  CONJ,
  CONJUNCT1,
  CONJUNCT2,
  CONTR,
  DISCH,
  DISJ1,
  DISJ2,
  MP,
  NOT_INTRO,
} from "../../../rules/logic/propositional.js";
import { EXISTS, SPEC } from "../../../rules/logic/quantifiers.js";
import type { Claim } from "./claim.js";

/** One thing that a statement says. The claim's theorem has the conditions among its hypotheses. */
export interface Clause {
  readonly claim: Claim;
  readonly conditions: readonly Term[];
  /** The variables that were quantified. */
  readonly variables: readonly Term[];
}

/** Whether a clause holds as it stands. */
export const isPlain = (clause: Clause): boolean => clause.conditions.length === 0 && clause.variables.length === 0;

/** From a claim `~whole`, the claim `~part`, given how `whole` follows from `part`. */
const denied = (claim: Claim, part: Term, whole: (part: Thm) => Thm): Claim =>
  claim.gives(mkNeg(part), (th) => NOT_INTRO(DISCH(part, MP(th, whole(ASSUME(part))))));

/** From a claim `~whole`, the claim `part`, given how `whole` follows from `~part`. */
const affirmed = (claim: Claim, part: Term, whole: (denial: Thm) => Thm): Claim =>
  claim.gives(part, (th) => CCONTR(part, MP(th, whole(ASSUME(mkNeg(part))))));

/** The claims that together say what `claim` does, if it is a conjunction, or a negation that amounts to one. */
function conjoined(claim: Claim): Claim[] | undefined {
  const t = claim.statement;
  if (isConj(t)) return [claim.gives(leftOperand(t), CONJUNCT1), claim.gives(rightOf(t), CONJUNCT2)];
  if (!isNeg(t)) return t === T ? [] : undefined;
  const whole = rightOf(t);
  if (isNeg(whole)) return [affirmed(claim, rightOf(whole), (denial) => denial)];
  if (!isDisj(whole) && !isImp(whole)) return whole === F ? [] : undefined;
  const [a, b] = [leftOperand(whole), rightOf(whole)];
  if (isDisj(whole)) return [denied(claim, a, (th) => DISJ1(th, b)), denied(claim, b, (th) => DISJ2(a, th))];
  return [
    affirmed(claim, a, (denial) => DISCH(a, CONTR(b, MP(denial, ASSUME(a))))),
    denied(claim, b, (th) => DISCH(a, th)),
  ];
}

/** The clause without its outer `!`, `~?` or `==>`, if it has one. No new variable is free in `fixed`. */
function opened({ claim, conditions, variables }: Clause, fixed: () => readonly Term[]): Clause | undefined {
  const t = claim.statement;
  if (isImp(t)) {
    const detached = claim.gives(rightOf(t), (th) => MP(th, foldOperands(leftOperand(t), isConj, ASSUME, CONJ)));
    return { claim: detached, conditions: [...conditions, ...conjuncts(leftOperand(t))], variables };
  }
  const quantified = isForall(t) ? t : isNeg(t) && isExists(rightOf(t)) ? rightOf(t) : undefined;
  if (!quantified) return undefined;
  const abs = rightOf(quantified);
  const v = variant([abs, ...conditions, ...fixed()], leftOf(abs));
  const body = rightOf(v === leftOf(abs) ? abs : rebind(abs, v));
  const instance =
    quantified === t ? claim.gives(body, (th) => SPEC(v, th)) : denied(claim, body, (th) => EXISTS(quantified, v, th));
  return { claim: instance, conditions, variables: [...variables, v] };
}

/** The clauses of a claim, from left to right. With no `fixed` variables to avoid, only the plain ones are sought. */
export function clausesOf(claim: Claim, fixed?: () => readonly Term[]): Clause[] {
  const found: Clause[] = [];
  const pending: Clause[] = [{ claim, conditions: [], variables: [] }];
  let split: Set<Term> | undefined;
  for (let clause = pending.pop(); clause; clause = pending.pop()) {
    poll();
    const t = clause.claim.statement;
    if (sizeOf(t) > SMALL && clause.conditions.length === 0) {
      const shared = isNeg(t) && !isNeg(rightOf(t)) ? rightOf(t) : t;
      split ??= new Set();
      // A conjunction is split where it is affirmed, and a disjunction where it is denied.
      if ((shared === t ? isConj : isDisj)(shared) && split.size === split.add(shared).size) continue;
    }
    const parts = conjoined(clause.claim);
    const inner = parts || !fixed ? undefined : opened(clause, fixed);
    if (parts) for (const part of parts.reverse()) pending.push({ ...clause, claim: part });
    else if (inner) pending.push(inner);
    else found.push(clause);
  }
  return found;
}
