import { lemma } from "../../base/control/lemma.js";
import { isComb, rator, stripComb } from "../../base/terms/terms.js";
import {
  ASSUME,
  boolType,
  concl,
  EQ_MP,
  leftOf,
  mkEq,
  rightOf,
  SYM,
  type Term,
  type Thm,
  TRANS,
} from "../../kernel/index.js";
import { COND_CLAUSES } from "../../rules/logic/clauses.js";
import { alpha, F, mkCond, mkConj, mkDisj, mkImp, mkNeg, p, q, r, T } from "../../rules/logic/connectives.js";
import { AP_TERM, AP_THM, INST_TYPE } from "../../rules/logic/equality.js";
import {
  CONJ,
  CONJUNCT1,
  CONJUNCT2,
  CONTR,
  DISCH,
  DISJ_CASES,
  DISJ1,
  DISJ2,
  EQF_INTRO,
  EQT_INTRO,
  MP,
  TRUTH,
} from "../../rules/logic/propositional.js";
import { SPECL } from "../../rules/logic/quantifiers.js";

/** The variables that stand for a gate's operands. */
export const OPERANDS: readonly Term[] = [p, q, r];

/** That an operand, given by its position, has a certain value. */
export type Outcome = readonly [operand: number, value: boolean];
const [P, Q, R] = OPERANDS.map((_, i): Outcome => [i, true]);
const [NOT_P, NOT_Q, NOT_R] = OPERANDS.map((_, i): Outcome => [i, false]);

/** One clause of a gate's definition: if the gate has a certain value, one of the outcomes holds. */
export interface Rule {
  /** The gate over `OPERANDS`. That it has this value is the rule's premise. */
  readonly pattern: Term;
  readonly value: boolean;
  readonly outcomes: readonly Outcome[];
  /** `premise, denials of the outcomes |- F` */
  readonly sequent: () => Thm;
}

/** A connective at type `bool`. */
export interface Gate {
  readonly head: Term;
  readonly arity: number;
  readonly evaluate: (operands: readonly boolean[]) => boolean;
  readonly whenTrue: readonly Rule[];
  readonly whenFalse: readonly Rule[];
}

/** The outcomes of a rule, and how its premise and their denials lead to `F`. */
type Case = readonly [outcomes: readonly Outcome[], refute: (premise: Thm, ...denials: Thm[]) => Thm];

const suppose = (t: Term, value: boolean): Thm => ASSUME(value ? t : mkNeg(t));
const deny = ([i, value]: Outcome): Thm => suppose(OPERANDS[i], !value);

function gate(
  pattern: Term,
  evaluate: Gate["evaluate"],
  cases: Record<"whenTrue" | "whenFalse", readonly Case[]>,
): Gate {
  const [head, operands] = stripComb(pattern);
  const rule = (value: boolean, [outcomes, refute]: Case): Rule => ({
    pattern,
    value,
    outcomes,
    sequent: lemma(() => refute(suppose(pattern, value), ...outcomes.map(deny))),
  });
  return {
    head,
    arity: operands.length,
    evaluate,
    whenTrue: cases.whenTrue.map((each) => rule(true, each)),
    whenFalse: cases.whenFalse.map((each) => rule(false, each)),
  };
}

const truth = gate(T, () => true, { whenTrue: [], whenFalse: [[[], (denied) => MP(denied, TRUTH())]] });
const falsity = gate(F, () => false, { whenTrue: [[[], (held) => held]], whenFalse: [] });

export const negation: Gate = gate(mkNeg(p), ([a]) => !a, {
  whenTrue: [[[NOT_P], MP]],
  whenFalse: [[[P], MP]],
});

const conjunction = gate(mkConj(p, q), ([a, b]) => a && b, {
  whenTrue: [
    [[P], (held, notP) => MP(notP, CONJUNCT1(held))],
    [[Q], (held, notQ) => MP(notQ, CONJUNCT2(held))],
  ],
  whenFalse: [[[NOT_P, NOT_Q], (denied, isP, isQ) => MP(denied, CONJ(isP, isQ))]],
});

const disjunction = gate(mkDisj(p, q), ([a, b]) => a || b, {
  whenTrue: [[[P, Q], (held, notP, notQ) => DISJ_CASES(held, MP(notP, ASSUME(p)), MP(notQ, ASSUME(q)))]],
  whenFalse: [
    [[NOT_P], (denied, isP) => MP(denied, DISJ1(isP, q))],
    [[NOT_Q], (denied, isQ) => MP(denied, DISJ2(p, isQ))],
  ],
});

const implication = gate(mkImp(p, q), ([a, b]) => !a || b, {
  whenTrue: [[[NOT_P, Q], (held, isP, notQ) => MP(notQ, MP(held, isP))]],
  whenFalse: [
    [[P], (denied, notP) => MP(denied, DISCH(p, CONTR(q, MP(notP, ASSUME(p)))))],
    [[NOT_Q], (denied, isQ) => MP(denied, DISCH(p, isQ))],
  ],
});

export const equivalence: Gate = gate(mkEq(p, q), ([a, b]) => a === b, {
  whenTrue: [
    [[NOT_P, Q], (held, isP, notQ) => MP(notQ, EQ_MP(held, isP))],
    [[P, NOT_Q], (held, notP, isQ) => MP(notP, EQ_MP(SYM(held), isQ))],
  ],
  whenFalse: [
    [[NOT_P, NOT_Q], (denied, isP, isQ) => MP(denied, TRANS(EQT_INTRO(isP), SYM(EQT_INTRO(isQ))))],
    [[P, Q], (denied, notP, notQ) => MP(denied, TRANS(EQF_INTRO(notP), SYM(EQF_INTRO(notQ))))],
  ],
});

const choice = mkCond(p, q, r);

/** `|- (p => q | r) = q` from `|- p`, and `|- (p => q | r) = r` from `|- ~p`. */
function branch(test: Thm): Thm {
  const [value, clause] = concl(test) === p ? [EQT_INTRO(test), CONJUNCT1] : [EQF_INTRO(test), CONJUNCT2];
  const tested = AP_THM(AP_THM(AP_TERM(rator(rator(rator(choice))), value), q), r);
  return TRANS(tested, clause(SPECL([q, r], INST_TYPE([[alpha, boolType]], COND_CLAUSES()))));
}

const leaveBranch: Case[1] = (held, test, notBranch) => MP(notBranch, EQ_MP(branch(test), held));
const enterBranch: Case[1] = (denied, test, isBranch) => MP(denied, EQ_MP(SYM(branch(test)), isBranch));

const conditional = gate(choice, ([a, b, c]) => (a ? b : c), {
  whenTrue: [
    [[NOT_P, Q], leaveBranch],
    [[P, R], leaveBranch],
  ],
  whenFalse: [
    [[NOT_P, NOT_Q], enterBranch],
    [[P, NOT_R], enterBranch],
  ],
});

const GATES = new Map(
  [truth, falsity, negation, conjunction, disjunction, implication, equivalence, conditional].map((each) => [
    each.head,
    each,
  ]),
);

/** The connective at the top of a boolean term, unless the term is an atom. */
export function gateOf(t: Term): Gate | undefined {
  for (let arity = 0; arity < OPERANDS.length && isComb(t); arity++) t = leftOf(t);
  return GATES.get(t);
}

/** The operands of a boolean term's connective. An atom has none. */
export function operandsOf(t: Term, arity = gateOf(t)?.arity ?? 0): Term[] {
  const operands = new Array<Term>(arity);
  for (let i = arity - 1; i >= 0; i--, t = leftOf(t)) operands[i] = rightOf(t);
  return operands;
}
