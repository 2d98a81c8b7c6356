// Each operation on raw literals. All come down to sums, products and comparisons; a difference or a quotient is
// found by plain arithmetic, and checked.

import { rand } from "../../../base/terms/terms.js";
import { type Constant, SYM, type Term, type Thm } from "../../../kernel/index.js";
import { REWRITE_CONV } from "../../../rules/conv/index.js";
import { CONJUNCT1, CONJUNCT2, EQT_ELIM, LIST_CONJ, UNDISCH } from "../../../rules/logic/propositional.js";
import { SPEC, SPECL } from "../../../rules/logic/quantifiers.js";
import { branch, defined, given, type Operation, operation, rightSide, trans } from "../../define/equational.js";
import { incrementBits } from "../../theories/arithmetic/bits.js";
import { DIV_MULT, MOD_MULT } from "../../theories/arithmetic/division.js";
import { times } from "../../theories/arithmetic/multiplication.js";
import { bit0, bit1, bitsOf } from "../../theories/arithmetic/numerals.js";
import { EVEN, EVEN_ADD, ODD_EVEN } from "../../theories/arithmetic/parity.js";
import { FACT } from "../../theories/arithmetic/powers.js";
import { minus, nothingLeft, takenAway } from "../../theories/arithmetic/subtraction.js";
import { absolute, lt, sub } from "../../theories/integer/constants.js";
import { INT_DIVMOD_UNIQ } from "../../theories/integer/division.js";
import { add, intLaw } from "../../theories/integer/pairs.js";
import { integers, type NumberType, naturals, type Operator } from "../../theories/integer/syntax.js";
import { PRE, preOfSuc } from "../../theories/num/less.js";
import { numLaw, zero } from "../../theories/num/peano.js";
import { type Calculation, type Comparisons, integerComparisons, naturalComparisons } from "./comparisons.js";
import { magnitude, remainder } from "./compute.js";
import { integerLiterals, type Literals, naturalLiterals, rawLiteral, spelled } from "./literals.js";
import { integerPower, naturalPower, type Power } from "./powers.js";
import { multiplyBits } from "./products.js";

/** How each operator of a type is calculated, but for its comparisons. */
export type Calculations = Readonly<Partial<Record<Operator, Calculation>>>;

/** What the two types calculate alike. */
function sharedCalculations(numbers: NumberType, literals: Literals, power: Power, order: Comparisons): Calculations {
  const raw = (value: bigint): Term => rawLiteral(literals, value);
  const extreme = (op: Operator): Calculation => {
    const { unfold } = defined(numbers.operators.get(op) as () => Constant);
    return (a, b) => branch(unfold(raw(a), raw(b)), order["<="].calculate(a, b));
  };
  return {
    "+": literals.add,
    "*": literals.multiply,
    EXP: (a, n) => power.raise(raw(a), n, spelled(literals, 1n), (_a, _b, i, j) => literals.multiply(a ** i, a ** j)),
    MAX: extreme("MAX"),
    MIN: extreme("MIN"),
  };
}

/** `|- q * b + r = a`, for the quotient and the remainder. */
function recombined(literals: Literals, a: bigint, b: bigint): Thm {
  const r = remainder(a, b);
  const multiple = literals.multiply((a - r) / b, b);
  return trans(literals.semiring.sum.op(multiple, rawLiteral(literals, r)), literals.add(a - r, r));
}

const natural = (op: Operator): Operation => operation(() => naturals.operator(op));

function naturalDivision(op: "DIV" | "MOD", uniqueness: () => Thm): Calculation {
  const law = numLaw((q, n, r) => SPEC(q, UNDISCH(SPECL([n, r], uniqueness()))));
  return (m, n) => {
    const isSmall = EQT_ELIM(naturalComparisons["<"].calculate(m % n, n));
    const split = natural(op)(SYM(recombined(naturalLiterals, m, n)), bitsOf(n));
    return trans(split, given(law(bitsOf(m / n), bitsOf(n), bitsOf(m % n)), isSmall));
  };
}

function parity(op: "EVEN" | "ODD"): Calculation {
  const settled = (n: Term): Thm => REWRITE_CONV([EVEN(), ODD_EVEN(), EVEN_ADD()])(natural(op)(n));
  const ofZero = numLaw(() => settled(zero()));
  const [ofEven, ofOdd] = [bit0, bit1].map((bit) =>
    numLaw((n) => trans(natural(op)(bit.unfold(n)), settled(rightSide(bit.unfold(n))))),
  );
  return (n) => (n === 0n ? ofZero() : (n % 2n ? ofOdd : ofEven)(rand(bitsOf(n))));
}

/** `FACT(SUC n) = SUC n * FACT n` */
const nextFactorial = numLaw((n) => SPEC(n, CONJUNCT2(FACT())));

function factorial(n: bigint): Thm {
  let th = trans(CONJUNCT1(FACT()), spelled(naturalLiterals, 1n));
  for (let i = 0n; i < n; i++) {
    const next = incrementBits(bitsOf(i));
    const multiplied = multiplyBits(rightSide(next), rightSide(th));
    th = trans(natural("FACT")(SYM(next)), nextFactorial(bitsOf(i)), times(next, th), multiplied);
  }
  return th;
}

/** The calculations of `num`. */
export const naturalCalculations: Calculations = {
  ...sharedCalculations(naturals, naturalLiterals, naturalPower, naturalComparisons),
  "-": (m, n) =>
    m < n
      ? trans(minus(bitsOf(m), SYM(naturalLiterals.add(m, n - m))), nothingLeft(bitsOf(m), bitsOf(n - m)))
      : trans(minus(SYM(naturalLiterals.add(m - n, n)), bitsOf(n)), takenAway(bitsOf(m - n), bitsOf(n))),
  DIV: naturalDivision("DIV", DIV_MULT),
  MOD: naturalDivision("MOD", MOD_MULT),
  SUC: (n) => incrementBits(bitsOf(n)),
  PRE: (n) =>
    n === 0n ? CONJUNCT1(PRE()) : trans(natural("PRE")(SYM(incrementBits(bitsOf(n - 1n)))), preOfSuc(bitsOf(n - 1n))),
  EVEN: parity("EVEN"),
  ODD: parity("ODD"),
  FACT: factorial,
};

const rawInteger = (value: bigint): Term => rawLiteral(integerLiterals, value);

function absoluteValue(a: bigint): Thm {
  const chosen = branch(absolute.unfold(rawInteger(a)), integerComparisons["<="].calculate(0n, a));
  return a < 0n ? trans(chosen, integerLiterals.negate(a)) : chosen;
}

/** `(a = q * b + r) /\ &0 <= r /\ r < ABS b |- (a DIV b = q) /\ (a MOD b = r)` */
const uniqueDivision = intLaw((a, b, q, r) => UNDISCH(SPECL([a, b, q, r], INT_DIVMOD_UNIQ())));

function integerDivision(a: bigint, b: bigint): Thm {
  const r = remainder(a, b);
  const isSmall = trans(lt(rawInteger(r), absoluteValue(b)), integerComparisons["<"].calculate(r, magnitude(b)));
  const premises = [
    SYM(recombined(integerLiterals, a, b)),
    EQT_ELIM(integerComparisons["<="].calculate(0n, r)),
    EQT_ELIM(isSmall),
  ];
  return given(uniqueDivision(...[a, b, (a - r) / b, r].map(rawInteger)), LIST_CONJ(premises));
}

/** `a - b = a + -b` */
export const subtraction = intLaw((a, b) => sub.unfold(a, b));

/** The calculations of `int`. */
export const integerCalculations: Calculations = {
  ...sharedCalculations(integers, integerLiterals, integerPower, integerComparisons),
  "-": (a, b) =>
    trans(
      subtraction(rawInteger(a), rawInteger(b)),
      add(rawInteger(a), integerLiterals.negate(b)),
      integerLiterals.add(a, -b),
    ),
  DIV: (a, b) => CONJUNCT1(integerDivision(a, b)),
  MOD: (a, b) => CONJUNCT2(integerDivision(a, b)),
  neg: integerLiterals.negate,
  ABS: absoluteValue,
};
