import { lemma } from "../../../base/control/lemma.js";
import { type Recursion, recurse } from "../../../base/support/recurse.js";
import { leftOperand } from "../../../base/terms/terms.js";
import { ASSUME, concl, EQ_MP, PROVE_HYP, rightOf, SYM, type Thm } from "../../../kernel/index.js";
import { concluding } from "../../../tools/taut/sequents.js";
import { given } from "../../define/equational.js";
import { le } from "../../theories/integer/constants.js";
import { leRefl, notNegative, productNotNegative } from "../../theories/integer/order.js";
import { intLaw } from "../../theories/integer/pairs.js";
import { intZero } from "../../theories/integer/ring.js";
import { integers } from "../../theories/integer/syntax.js";
import type { Reading } from "../encoding/comparisons.js";
import { operate } from "../numerals/index.js";
import type { Combination, Refutation } from "../search/refutation.js";
import { type Bound, combine, contentOf, single, ZERO } from "../search/sums.js";
import { alone, multiplyAdd, proveCombination, type Written } from "./combining.js";
import type { Normalizer } from "./normalizer.js";
import { addingFor, denying, readingLaw } from "./order.js";
import { tabledFact } from "./tables.js";

/** A sum, with `|- least <= term`. */
interface Inequality extends Written {
  readonly least: bigint;
  readonly theorem: Thm;
}

/** `|- 0 <= 0` */
const nothing = lemma((): Inequality => ({ sum: ZERO, term: intZero(), least: 0n, theorem: leRefl(intZero()) }));

/** `0 <= m |- 0 <= 1 * m + 0` */
const spelling = intLaw((m) => EQ_MP(le(intZero(), SYM(alone(m))), ASSUME(le(intZero(), m))));

/** `|- (a <= b) = F` */
const refusal = tabledFact((a, b) => operate(integers, "<=", a, b));

/** `k` times one inequality, plus another. */
function add(k: bigint, p: Inequality, q: Inequality): Inequality {
  const step = proveCombination(k, p, q);
  const term = rightOf(concl(step));
  const theorem = given(addingFor(k, p.least, q.least)(p.term, q.term, term), step, p.theorem, q.theorem);
  return { sum: combine(k, p.sum, q.sum), term, least: k * p.least + q.least, theorem };
}

/** `F`, from an inequality between constants that is false. */
const absurdity = ({ least, sum, theorem }: Inequality): Thm => EQ_MP(refusal(least, sum.coefficient, 0n), theorem);

/** How many ways to go on from one running total are kept. */
const REMEMBERED = 4;

/** Follows refutations through the kernel. Each bound is proved once, from the literal that gave it. */
export class Inequalities {
  readonly #normalizer: Normalizer;
  readonly #readingOf: (bound: Bound) => Reading | undefined;
  readonly #proved = new Map<Bound, Inequality>();
  /** By running total: the latest multiples that were added to it. */
  readonly #totals = new Map<Inequality, { factor: bigint; inequality: Inequality; result: Inequality }[]>();

  /** A bound with no reading, unless it is a case of a split, says that a natural number is not negative. */
  constructor(normalizer: Normalizer, readingOf: (bound: Bound) => Reading | undefined) {
    this.#normalizer = normalizer;
    this.#readingOf = readingOf;
  }

  /** `the literals of its bounds |- F` */
  refute(refutation: Refutation): Thm {
    return "multiples" in refutation ? this.#combine(refutation) : recurse(this.#refute(refutation));
  }

  *#refute(refutation: Refutation): Recursion<Thm> {
    if ("multiples" in refutation) return this.#combine(refutation);
    const [[bound, whenHeld], [opposite, whenDenied]] = refutation.cases;
    const held = this.#assume(bound);
    this.#proved.set(bound, held).set(opposite, this.#deny(held));
    return PROVE_HYP(
      concluding(concl(held.theorem), true)(yield this.#refute(whenDenied)),
      yield this.#refute(whenHeld),
    );
  }

  /** In the order of their variables, neighbours tend to cancel, and combinations tend to begin alike. */
  #combine({ multiples }: Combination): Thm {
    let total: Inequality | undefined;
    for (const { factor, bound } of multiples.toSorted((a, b) => a.bound.form.variable - b.bound.form.variable)) {
      const inequality = this.#inequalityOf(bound);
      total = !total && factor === 1n ? inequality : this.#add(factor, inequality, total ?? nothing());
    }
    return absurdity(total as Inequality);
  }

  #add(factor: bigint, inequality: Inequality, total: Inequality): Inequality {
    const continuations = this.#totals.get(total) ?? [];
    const known = continuations.find((each) => each.inequality === inequality && each.factor === factor);
    if (known) return known.result;
    const result = add(factor, inequality, total);
    this.#totals.set(total, [{ factor, inequality, result }, ...continuations.slice(0, REMEMBERED - 1)]);
    return result;
  }

  #inequalityOf(bound: Bound): Inequality {
    let inequality = this.#proved.get(bound);
    if (!inequality) {
      const reading = this.#readingOf(bound);
      inequality = reading ? this.#round(this.#read(reading), bound) : this.#sign(bound.form.variable);
      this.#proved.set(bound, inequality);
    }
    return inequality;
  }

  #read(reading: Reading): Inequality {
    const p = this.#normalizer.normalOf(reading.low);
    const q = this.#normalizer.normalOf(reading.high);
    const { operands } = reading.comparison.operation;
    const step = proveCombination(-1n, p, q);
    const term = rightOf(concl(step));
    const theorem = given(
      readingLaw(reading)(operands[0], operands[1], p.term, q.term, term),
      step,
      p.theorem,
      q.theorem,
    );
    return { sum: combine(-1n, p.sum, q.sum), term, least: reading.strict ? 1n : 0n, theorem };
  }

  /** Divides an inequality by its common factor: the denial of the result is at odds with it. */
  #round(inequality: Inequality, bound: Bound): Inequality {
    const factor = contentOf(inequality.sum);
    if (factor === 1n) return inequality;
    const rounded = this.#assume(bound);
    const sequent = absurdity(add(factor, this.#deny(rounded), inequality));
    return { ...rounded, theorem: concluding(concl(rounded.theorem), true)(sequent) };
  }

  #assume({ form, upper, limit }: Bound): Inequality {
    const { sum, term } = this.#normalizer.write(upper ? combine(-1n, form, ZERO) : form);
    const least = upper ? -limit : limit;
    return { sum, term, least, theorem: ASSUME(le(integers.literal(least), term)) };
  }

  /** What follows if an inequality is false. */
  #deny(held: Inequality): Inequality {
    const step = proveCombination(-1n, held, nothing());
    const [term, least] = [rightOf(concl(step)), 1n - held.least];
    const law = denying(integers.literal(held.least), integers.literal(least), held.term, term);
    const theorem = given(law, step, multiplyAdd(-1n, held.least, 1n));
    return { sum: combine(-1n, held.sum, ZERO), term, least, theorem };
  }

  #sign(variable: number): Inequality {
    const th = this.#notNegative(variable);
    const theorem = given(spelling(rightOf(concl(th))), th);
    return { sum: single(variable), term: rightOf(concl(theorem)), least: 0n, theorem };
  }

  /** `|- 0 <= m`, for a product of natural numbers. */
  #notNegative(variable: number): Thm {
    const { term, halves } = this.#normalizer.monomials.all[variable];
    if (!halves) return notNegative(rightOf(term));
    return given(
      productNotNegative(leftOperand(term), rightOf(term)),
      ...halves.map((half) => this.#notNegative(half)),
    );
  }
}
