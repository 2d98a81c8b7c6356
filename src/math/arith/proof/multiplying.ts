import { leftOperand } from "../../../base/terms/terms.js";
import { REFL, rightOf, SYM, type Thm } from "../../../kernel/index.js";
import { CONJUNCT1, CONJUNCT2 } from "../../../rules/logic/propositional.js";
import { SPEC, SPECL } from "../../../rules/logic/quantifiers.js";
import { given, operation, rightSide, trans } from "../../define/equational.js";
import { INT_EXP } from "../../theories/integer/constants.js";
import { add, intLaw, mul } from "../../theories/integer/pairs.js";
import { intOne, intRing, intZero } from "../../theories/integer/ring.js";
import { integers, naturals } from "../../theories/integer/syntax.js";
import type { Monomials } from "../encoding/monomials.js";
import { operate } from "../numerals/index.js";
import { combine, constant, single, ZERO } from "../search/sums.js";
import {
  alone,
  combining,
  type Normal,
  normal,
  proveCombination,
  restOf,
  supposing,
  type Written,
  writtenConstant,
} from "./combining.js";

const { sum, product } = intRing;

/** `EXP` on integers. */
export const raise = operation(() => integers.operator("EXP"));

/** `m * q = s, p * q = t, c * s + t = r |- (c * m + p) * q = r` */
const distributing = intLaw((c, m, p, q, s, t, r) =>
  trans(
    intRing.sumTimes(mul(c, m), p, q),
    add(trans(product.assoc(c, m, q), mul(c, supposing(mul(m, q), s))), supposing(mul(p, q), t)),
    combining(c, s, t, r),
  ),
);

/** `|- p * q = r`, given how to multiply each monomial of `p` by `q`. */
function distribute(p: Written, q: Written, timesMonomial: (variable: number) => Normal): Normal {
  const parts: Written[] = [];
  for (; p.sum.rest; p = restOf(p)) parts.push(p);
  const k = p.sum.coefficient;
  const last = trans(SYM(sum.rightUnit(mul(p.term, q.term))), proveCombination(k, q, writtenConstant(0n)));
  return parts.reduceRight<Normal>(
    (rest, { sum: { coefficient, variable }, term }) => {
      const first = timesMonomial(variable);
      const step = proveCombination(coefficient, first, rest);
      const [c, m] = [leftOperand(leftOperand(term)), rightOf(leftOperand(term))];
      const law = distributing(c, m, rightOf(term), q.term, first.term, rest.term, rightSide(step));
      return normal(combine(coefficient, first.sum, rest.sum), given(law, step, first.theorem, rest.theorem));
    },
    normal(combine(k, q.sum, ZERO), last),
  );
}

/** `|- m * n = w`, where `w` has the factors of both in order. */
function merge(monomials: Monomials, m: number, n: number): Thm {
  const { all } = monomials;
  const [a, b] = [all[m], all[n]];
  if (a.factors[0] > b.factors[0]) return trans(product.comm(a.term, b.term), merge(monomials, n, m));
  if (!a.halves) return REFL(mul(a.term, b.term));
  const [first, rest] = a.halves;
  return trans(product.assoc(all[first].term, all[rest].term, b.term), mul(all[first].term, merge(monomials, rest, n)));
}

/** `m * n = w |- m * (1 * n + 0) = 1 * w + 0` */
const joining = intLaw((m, n, w) => trans(mul(m, alone(n)), supposing(mul(m, n), w), SYM(alone(w))));

/** `q * (1 * m + 0) = s |- m * q = s` */
const turning = intLaw((m, q, s) => {
  const spelt = mul(q, SYM(alone(m)));
  return trans(product.comm(m, q), spelt, supposing(rightSide(spelt), s));
});

/** `|- p * q = r` */
export function proveProduct(monomials: Monomials, p: Written, q: Written): Normal {
  const { all } = monomials;
  return distribute(p, q, (m) => {
    const { term } = all[m];
    const turned = distribute(q, { sum: single(m), term: add(mul(intOne(), term), intZero()) }, (n) => {
      const th = merge(monomials, n, m);
      return normal(single(monomials.times(n, m)), given(joining(all[n].term, term, rightSide(th)), th));
    });
    return normal(turned.sum, given(turning(term, q.term, turned.term), turned.theorem));
  });
}

const noFactors = intLaw((p) => SPEC(p, CONJUNCT1(INT_EXP())));

/** `p EXP SUC n = p * p EXP n` */
const oneMore = intLaw((n, p) => SPECL([p, n], CONJUNCT2(INT_EXP())), naturals.type);

/** `|- p EXP n = r` */
export function provePower(monomials: Monomials, p: Written, exponent: bigint): Normal {
  let power = normal(constant(1n), noFactors(p.term));
  for (let n = 0n; n < exponent; n++) {
    const next = proveProduct(monomials, p, power);
    const unfolded = trans(raise(p.term, SYM(operate(naturals, "SUC", n))), oneMore(naturals.literal(n), p.term));
    power = normal(next.sum, trans(unfolded, mul(p.term, power.theorem), next.theorem));
  }
  return power;
}
