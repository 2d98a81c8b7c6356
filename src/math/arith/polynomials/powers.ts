import { leftOperand } from "../../../base/terms/terms.js";
import { LimitReached, mkVar, REFL, rightOf, SYM, type Term, type Thm, TRANS, typeOf } from "../../../kernel/index.js";
import { instanceOf } from "../../../rules/logic/equality.js";
import { rightSide, trans } from "../../define/equational.js";
import { incrementBits } from "../../theories/arithmetic/bits.js";
import { bitsOf, numeralOf } from "../../theories/arithmetic/numerals.js";
import { integers } from "../../theories/integer/syntax.js";
import { compute } from "../numerals/compute.js";
import type { Forms } from "./forms.js";

/** No sum is raised to a higher power. The result alone would have some hundred million bits. */
const MAX_EXPONENT = 10_000n;

/** From this exponent on, a sum of several terms is split by the binomial theorem. */
const WORTH_SPLITTING = 4n;

/** The powers of polynomials in inner form, during one expansion. */
export class Powers {
  readonly #forms: Forms;
  /** For a sum `p`, `|- p EXP bits = r` for each exponent so far. */
  readonly #ladders = new Map<Term, Thm[]>();
  #binomial: { variables: Term[]; th: Thm } | undefined;

  constructor(forms: Forms) {
    this.#forms = forms;
  }

  /** `|- p EXP exponent = t`, and whether `t` is in inner form. If not, it has only powers of shorter polynomials. */
  raise(p: Term, exponent: bigint): [th: Thm, isDone: boolean] {
    const { power, literals } = this.#forms.algebra;
    const spelled = power.op(p, numeralOf(exponent).definition);
    const monomials = this.#forms.monomials(p).filter(({ coefficient }) => coefficient !== 0n);
    if (monomials.length <= 1) {
      // This refuses a coefficient that would be too large, before any is calculated.
      for (const { coefficient } of monomials) compute(integers, "EXP", coefficient, exponent);
      const one = REFL(literals.semiring.product.unit());
      return [
        TRANS(
          spelled,
          power.raise(p, exponent, one, (a, b) => this.#forms.multiply(a, b)),
        ),
        true,
      ];
    }
    if (exponent > MAX_EXPONENT)
      throw new LimitReached(`a sum to a power above ${MAX_EXPONENT} is too large to multiply out`);
    const isDone = monomials.length === 2 || exponent < WORTH_SPLITTING;
    return [TRANS(spelled, isDone ? this.#climb(p, Number(exponent)) : this.#split(p, Number(exponent))), isDone];
  }

  /** One factor at a time, since the square of a long sum costs more than it saves. */
  #climb(p: Term, exponent: number): Thm {
    const { power, literals } = this.#forms.algebra;
    const ladder = this.#ladders.get(p) ?? [power.toZero(p)];
    this.#ladders.set(p, ladder);
    while (ladder.length <= exponent) {
      const [n, th] = [bitsOf(BigInt(ladder.length - 1)), ladder[ladder.length - 1]];
      const oneMore = trans(
        power.op(p, SYM(incrementBits(n))),
        power.toSuccessor(p, n),
        literals.semiring.product.op(p, th),
      );
      ladder.push(TRANS(oneMore, this.#forms.multiply(p, rightSide(th))));
    }
    return ladder[exponent];
  }

  /** `(x + y) EXP exponent` multiplied out, with the first term of `p` for `x` and the rest for `y`. */
  #split(p: Term, exponent: number): Thm {
    const { power, steps, literals } = this.#forms.algebra;
    if (!this.#binomial) {
      const variables = ["x%", "y%"].map((name) => mkVar(name, typeOf(p)));
      const [x, y] = variables.map((v) => steps.alone(v));
      this.#binomial = {
        variables,
        th: TRANS(literals.semiring.sum.op(x, y), this.#forms.add(rightSide(x), rightSide(y))),
      };
    }
    const { variables, th } = this.#binomial;
    const general = TRANS(power.op(th, bitsOf(BigInt(exponent))), this.#climb(rightSide(th), exponent));
    return instanceOf(general, variables, [leftOperand(p), rightOf(p)]);
  }
}
