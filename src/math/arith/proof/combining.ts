import { leftOperand } from "../../../base/terms/terms.js";
import { ASSUME, concl, mkEq, PROVE_HYP, rightOf, SYM, type Term, type Thm, TRANS } from "../../../kernel/index.js";
import { trans } from "../../define/equational.js";
import { add, intLaw, mul } from "../../theories/integer/pairs.js";
import { intRing, intZero } from "../../theories/integer/ring.js";
import { integers } from "../../theories/integer/syntax.js";
import { operate } from "../numerals/index.js";
import { constant, isPlain, isZero, type Sum } from "../search/sums.js";
import { tabledFact, tabledLaw } from "./tables.js";

const { sum, product } = intRing;
const { literal } = integers;

/** A sum, and the term `c1 * m1 + (c2 * m2 + ... + c)` that spells it out. */
export interface Written {
  readonly sum: Sum;
  readonly term: Term;
}

/** A sum spelt out, with a theorem that something equals it. */
export interface Normal extends Written {
  readonly theorem: Thm;
}

/** The sum that the right side of a theorem spells out. */
export const normal = (sum: Sum, theorem: Thm): Normal => ({ sum, term: rightOf(concl(theorem)), theorem });

/** A constant sum is spelt as a literal. */
export const writtenConstant = (value: bigint): Written => ({ sum: constant(value), term: literal(value) });

/** `a = b |- a = b` */
export const supposing = (a: Term, b: Term): Thm => ASSUME(mkEq(a, b));

/** `k * p + q = r |- k * p + q = r` */
export const combining = (k: Term, p: Term, q: Term, r: Term): Thm => supposing(add(mul(k, p), q), r);

/** `k * c + d = e, k * p + q = r |- k * (c * m + p) + (d * m + q) = e * m + r` */
const gathering = intLaw((k, c, d, e, m, p, q, r) => {
  const spread = trans(intRing.timesSum(k, mul(c, m), p), add(SYM(product.assoc(k, c, m)), mul(k, p)));
  const first = trans(SYM(intRing.sumTimes(mul(k, c), d, m)), mul(combining(k, c, d, e), m));
  return trans(
    add(spread, add(mul(d, m), q)),
    sum.shuffle(mul(mul(k, c), m), mul(k, p), mul(d, m), q),
    add(first, combining(k, p, q, r)),
  );
});

/** `0 * m + q = q` */
const noTimes = intLaw((m, q) => trans(add(intRing.zeroTimes(m), q), sum.leftUnit(q)));

/** `k * 0 + q = q` */
const ofNothing = intLaw((k, q) => trans(add(intRing.timesZero(k), q), sum.leftUnit(q)));

/** `1 * p + 0 = p` */
export const alone = intLaw((p) => trans(add(product.leftUnit(p), intZero()), sum.rightUnit(p)));

/** `k * p + q = r |- k * p + (t + q) = t + r` */
const passing = intLaw((k, t, p, q, r) => trans(sum.leftComm(mul(k, p), t, q), add(t, combining(k, p, q, r))));

/** `|- k * c + d = e` */
export const multiplyAdd = tabledFact((k, c, d) =>
  TRANS(add(operate(integers, "*", k, c), literal(d)), operate(integers, "+", k * c, d)),
);

/** `gathering` for these numbers, with no monomial whose coefficient is zero. */
const gatheringFor = tabledLaw((k, c, d) => (m, p, q, r) => {
  const e = k * c + d;
  const general = gathering(literal(k), literal(c), literal(d), literal(e), m, p, q, r);
  const th = PROVE_HYP(multiplyAdd(k, c, d), general);
  if (d === 0n) return TRANS(add(leftOperand(leftOperand(concl(th))), SYM(noTimes(m, q))), th);
  return e === 0n ? TRANS(th, noTimes(m, r)) : th;
});

function plainCombination(k: bigint, p: Written, q: Written): Thm {
  if (!p.sum.rest && !q.sum.rest) return multiplyAdd(k, p.sum.coefficient, q.sum.coefficient);
  return k === 0n ? noTimes(p.term, q.term) : isZero(p.sum) ? ofNothing(literal(k), q.term) : alone(p.term);
}

/** A sum without its first monomial. */
export const restOf = ({ sum, term }: Written): Written => ({ sum: sum.rest as Sum, term: rightOf(term) });

/** `|- k * p + q = r`, where `r` spells out what `combine` gives. It takes two inferences for each monomial. */
export function proveCombination(k: bigint, p: Written, q: Written): Thm {
  const steps: ((r: Term) => Thm)[] = [];
  while (!isPlain(k, p.sum, q.sum)) {
    const inP = p.sum.variable >= q.sum.variable;
    const inQ = q.sum.variable >= p.sum.variable;
    const first = leftOperand((inP ? p : q).term);
    const gather = inP && gatheringFor(k, p.sum.coefficient, inQ ? q.sum.coefficient : 0n);
    if (inP) p = restOf(p);
    if (inQ) q = restOf(q);
    const left = p.term;
    const right = q.term;
    steps.push((r) => (gather ? gather(rightOf(first), left, right, r) : passing(literal(k), first, left, right, r)));
  }
  return steps.reduceRight((th, step) => PROVE_HYP(th, step(rightOf(concl(th)))), plainCombination(k, p, q));
}
