import { destEq, leftOperand, lhs, mkBinary } from "../../base/terms/terms.js";
import {
  ASSUME,
  concl,
  mkComb,
  mkEq,
  PROVE_HYP,
  recordProofs,
  rightOf,
  SYM,
  type Term,
  type Thm,
  TRANS,
} from "../../kernel/index.js";
import { AP_TERM, AP_THM, INST, instanceOf } from "../../rules/logic/equality.js";
import { type Laws, leftCommutativity } from "./laws.js";

/** How many operands one step of a merge takes. Each order of taking them has a lemma of its own. */
export const STRIDE = 4;

/** The steps of a merge sort, written with `+` for the operator. Each instantiates a lemma that is proved once. */
export interface SortSteps {
  readonly op: Term;
  /** `|- a + b = b + a` */
  readonly swap: (a: Term, b: Term) => Thm;
  /**
   * Takes up to `STRIDE` operands off the fronts of two lists. Where `fromFirst` is `[true, false]`, `heads`
   * is `[a, b]`, and `rest` is `|- xs + ys = r`, it gives `|- (a + xs) + (b + ys) = a + (b + r)`.
   */
  readonly take: (fromFirst: readonly boolean[], heads: readonly Term[], xs: Term, ys: Term, rest: Thm) => Thm;
  /** Where `sum` is `a + b`, from `|- b + l = m` and `|- a + m = r`, gives `|- sum + l = r`. */
  readonly append: (sum: Term, second: Thm, first: Thm) => Thm;
  /** From `|- a + b = m`, gives `|- a + (b + l) = m + l`. */
  readonly before: (pair: Thm, l: Term) => Thm;
  /** `|- a + a = a`, or `|- a + (a + l) = a + l`, if the operator is idempotent. */
  readonly dropRepeat?: (a: Term, l?: Term) => Thm;
  /** The identity `e`, if there is one, and `|- e + l = l`. */
  readonly unit?: { readonly term: Term; readonly drop: (l: Term) => Thm };
}

export function sortSteps(laws: Laws): SortSteps {
  const { op, variables, assoc, comm, idempotence, identity } = laws;
  const [x, y, z, u, v, ...fronts] = variables;
  const o = (a: Term, b: Term): Term => mkBinary(op, a, b);
  const given = (a: Term, b: Term): Thm => ASSUME(mkEq(a, b));
  const instance = (th: Thm, ...values: Term[]): Thm => instanceOf(th, variables, values);
  const behind = (a: Term, th: Thm): Thm => AP_TERM(mkComb(op, a), th);

  // Each step's lemma has what the step is given as its hypotheses.
  const left = TRANS(assoc, behind(x, given(o(y, z), u)));
  const right = TRANS(SYM(leftCommutativity(laws)), behind(x, given(o(y, z), u)));
  const appended = TRANS(left, given(o(x, u), v));
  const regrouped = TRANS(SYM(assoc), AP_THM(AP_TERM(op, given(o(x, y), u)), z));
  const repeated = idempotence && TRANS(instance(SYM(assoc), x, x, y), AP_THM(AP_TERM(op, idempotence), y));

  /** The lemma for `take`, with `y + z = u` as its hypothesis. */
  const takingLemma = (fromFirst: readonly boolean[]): Thm =>
    fromFirst.reduceRight(
      (rest, first, i) => {
        const [sum, result] = destEq(concl(rest));
        return PROVE_HYP(rest, instance(first ? left : right, fronts[i], leftOperand(sum), rightOf(sum), result));
      },
      given(o(y, z), u),
    );
  const takingLemmas: Thm[] = [];

  return {
    op,
    swap: (a, b) => instance(comm, a, b),
    take(fromFirst, heads, xs, ys, rest) {
      const code = fromFirst.reduce((bits, first) => 2 * bits + Number(first), 1);
      takingLemmas[code] ??= recordProofs(() => takingLemma(fromFirst));
      const pairs = heads.map((head, i): [Term, Term] => [fronts[i], head]);
      pairs.push([y, xs], [z, ys], [u, rightOf(concl(rest))]);
      return PROVE_HYP(rest, INST(pairs, takingLemmas[code]));
    },
    append(sum, second, first) {
      const [bl, m] = destEq(concl(second));
      const both = instance(appended, leftOperand(sum), rightOf(sum), rightOf(bl), m, rightOf(concl(first)));
      return PROVE_HYP(first, PROVE_HYP(second, both));
    },
    before(pair, l) {
      const [ab, m] = destEq(concl(pair));
      return PROVE_HYP(pair, instance(regrouped, leftOperand(ab), rightOf(ab), l, m));
    },
    dropRepeat: repeated && ((a, l) => (l ? instance(repeated, a, l) : instance(idempotence, a))),
    unit: identity && { term: leftOperand(lhs(concl(identity))), drop: (l) => instance(identity, l) },
  };
}
