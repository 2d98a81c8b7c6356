// The steps of adding and multiplying polynomials. Each is one instance of a lemma, whose hypotheses are its premises.

import { leftOperand } from "../../../base/terms/terms.js";
import { ASSUME, concl, mkEq, PROVE_HYP, rightOf, SYM, type Term, type Thm, TRANS } from "../../../kernel/index.js";
import type { Monoid, Semiring } from "../../define/algebra.js";
import type { Law, LawMaker, Operation } from "../../define/equational.js";

/** A step of a merge, written with `+`. Each takes `|- p + q = r` for what is left of the two lists. */
export interface MergeSteps {
  /** `|- (x + p) + q = x + r` */
  readonly takeLeft: (x: Term, rest: Thm) => Thm;
  /** `|- p + (y + q) = y + r` */
  readonly takeRight: (y: Term, rest: Thm) => Thm;
  /** `|- (x + p) + (y + q) = z + r`, from `|- x + y = z`. */
  readonly takeBoth: (heads: Thm, rest: Thm) => Thm;
}

/** The steps of arithmetic on the polynomials over a semiring. */
export interface Steps {
  readonly sums: MergeSteps;
  readonly products: MergeSteps;
  /** `x = 1 * x + 0` */
  readonly alone: Law;
  /** `|- a * x + b * x = c * x`, from `|- a + b = c`. */
  readonly gather: (x: Term, coefficients: Thm) => Thm;
  /** `|- a * (b * x) = c * x`, from `|- a * b = c`. */
  readonly scale: (x: Term, coefficients: Thm) => Thm;
  /** `|- m * (n + q) = k + r`, from `|- m * n = k` and `|- m * q = r`. */
  readonly spread: (first: Thm, rest: Thm) => Thm;
}

/** The `a`, `b` and `c` of `|- a op b = c`. */
function partsIn(th: Thm): [Term, Term, Term] {
  const left = leftOperand(concl(th));
  return [leftOperand(left), rightOf(left), rightOf(concl(th))];
}

/** Makes a step of a law whose variables are some term, and then the parts of its premise. */
const withPremise =
  (law: Law) =>
  (x: Term, premise: Thm): Thm =>
    PROVE_HYP(premise, law(x, ...partsIn(premise)));

const assumed = (op: Operation, a: Term, b: Term, c: Term): Thm => ASSUME(mkEq(op(a, b), c));

function mergeSteps(law: LawMaker, { op, assoc, leftComm, shuffle }: Monoid): MergeSteps {
  const both = law((x, y, z, p, q, r) => TRANS(shuffle(x, p, y, q), op(assumed(op, x, y, z), assumed(op, p, q, r))));
  return {
    takeLeft: withPremise(law((x, p, q, r) => TRANS(assoc(x, p, q), op(x, assumed(op, p, q, r))))),
    takeRight: withPremise(law((y, p, q, r) => TRANS(leftComm(p, y, q), op(y, assumed(op, p, q, r))))),
    takeBoth: (heads, rest) => PROVE_HYP(heads, PROVE_HYP(rest, both(...partsIn(heads), ...partsIn(rest)))),
  };
}

/** The steps for a semiring. None is proved until it is taken. */
export function stepsFor({ law, sum, product, sumTimes, timesSum }: Semiring): Steps {
  const times = product.op;
  const spread = law((m, n, k, q, r) =>
    TRANS(timesSum(m, n, q), sum.op(assumed(times, m, n, k), assumed(times, m, q, r))),
  );
  return {
    sums: mergeSteps(law, sum),
    products: mergeSteps(law, product),
    alone: law((x) => SYM(TRANS(sum.rightUnit(times(product.unit(), x)), product.leftUnit(x)))),
    gather: withPremise(law((x, a, b, c) => TRANS(SYM(sumTimes(a, b, x)), times(assumed(sum.op, a, b, c), x)))),
    scale: withPremise(law((x, a, b, c) => TRANS(SYM(product.assoc(a, b, x)), times(assumed(times, a, b, c), x)))),
    spread(first, rest) {
      const [, q, r] = partsIn(rest);
      return PROVE_HYP(first, PROVE_HYP(rest, spread(...partsIn(first), q, r)));
    },
  };
}
