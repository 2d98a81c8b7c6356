import { wrongArgument } from "../../../base/control/arguments.js";
import { lemma } from "../../../base/control/lemma.js";
import { isConst } from "../../../base/terms/terms.js";
import {
  type Constant,
  constantOf,
  defineConst,
  failure,
  mkAbs,
  mkComb,
  mkVar,
  nameOf,
  REFL,
  SYM,
  type Term,
  type Thm,
  uncounted,
} from "../../../kernel/index.js";
import { defined, leftSide, rightSide, trans } from "../../define/equational.js";
import { Script } from "../../define/script.js";
import { numLaw, numType, suc, zero } from "../num/peano.js";
import { additionScript, plus, plusSuc, plusZero, zeroPlus } from "./addition.js";

// A numeral is a constant, defined when first met as a string of bits: `6 = BIT0(BIT1(BIT1 0))`.

/** `BIT0` doubles a number, and `BIT1` then adds one. */
export const [bit0, bit1] = [0, 1].map((bit) => {
  const definition = lemma(() => {
    const n = mkVar("n", numType());
    return defineConst(`BIT${bit}`, mkAbs(n, bit ? suc(plus(n, n)) : plus(n, n)));
  });
  return defined(() => definition().constant);
});

/** The strings of bits below this are kept, and every longer one ends in one of them. */
const SHARED = 1 << 12;

const shortStrings: Term[] = [];

/** As `bitsOf`, for a value below 4,096. */
export function shortBits(value: number): Term {
  shortStrings[value] ??= value === 0 ? zero() : mkComb(value & 1 ? bit1() : bit0(), shortBits(value >> 1));
  return shortStrings[value];
}

/** A number as a string of bits, the lowest outermost, with no needless `BIT0`. */
export function bitsOf(value: bigint): Term {
  if (value < SHARED) return shortBits(Number(value));
  const known = existing(value);
  if (known) return rightSide(known.definition);
  const [digits, shared, even, odd] = [value.toString(2), Math.log2(SHARED), bit0(), bit1()];
  let bits = shortBits(Number.parseInt(digits.slice(0, shared), 2));
  for (let i = shared; i < digits.length; i++) bits = mkComb(digits[i] === "1" ? odd : even, bits);
  return bits;
}

/** A term that stands for a natural number. */
export interface Natural {
  readonly value: bigint;
  readonly term: Term;
  /** `|- term = bits` */
  readonly definition: Thm;
}

// A numeral lives as long as anything mentions it, and until then its value has no other.
const byTerm = new WeakMap<Term, Natural>();
const byValue = new Map<Key, WeakRef<Natural>>();
const freed = new FinalizationRegistry<Key>((key) => {
  if (!byValue.get(key)?.deref()) byValue.delete(key);
});

type Key = number | string;

/** Engines hash only the lowest word of a bigint, and large powers and factorials all have the same. */
const keyOf = (value: bigint): Key => (value < 0x40000000n ? Number(value) : value.toString(32));

const existing = (value: bigint): Natural | undefined => byValue.get(keyOf(value))?.deref();

const zeroIsZero = lemma(() => REFL(zero()));

function define(value: bigint): Natural {
  const theorem = value === 0n ? zeroIsZero() : uncounted(() => defineConst(String(value), bitsOf(value)).theorem);
  const made = { value, term: leftSide(theorem), definition: theorem };
  byTerm.set(made.term, made);
  const key = keyOf(value);
  byValue.set(key, new WeakRef(made));
  freed.register(made, key);
  return made;
}

/** The numeral for a value that is not negative. */
export const numeralOf = (value: bigint): Natural => existing(value) ?? define(value);

/** The constant whose name is these digits, which have no leading zero. */
export const numeral = (digits: string): Constant => constantOf(numeralOf(BigInt(digits)).term) as Constant;

/** `|- 1 = SUC 0` */
export const one = lemma(() => trans(numeralOf(1n).definition, bit1.unfold(zero()), suc(zeroPlus(zero()))));

/** `SUC n = n + 1` */
export const sucIsPlusOne = numLaw((n) => SYM(trans(plus(n, one()), plusSuc(n, zero()), suc(plusZero(n)))));

export const numeralScript = new Script("arithmetic", [additionScript]);
numeralScript.addNumerals(numeral);

/** The numeral for a natural number, of any size. */
export function mkNumeral(value: bigint | number): Term {
  if (typeof value !== "bigint" && typeof value !== "number") throw wrongArgument("a number or a bigint", value);
  if (typeof value === "number" && value > Number.MAX_SAFE_INTEGER)
    throw failure("mkNumeral")`${value} may have been rounded: give it as a bigint`;
  if (value < 0 || !(typeof value === "bigint" || Number.isInteger(value)))
    throw failure("mkNumeral")`expected a natural number, and got ${value}`;
  return numeralOf(BigInt(value)).term;
}

/** The value of a term, if it is a numeral. */
export const numeralValue = (t: Term): bigint | undefined =>
  isConst(t) ? (byTerm.get(t)?.value ?? (nameOf(t) === "0" && t === zero() ? 0n : undefined)) : undefined;

/** Whether a term is a numeral. */
export const isNumeral = (t: Term): boolean => numeralValue(t) !== undefined;

/** The value of a numeral. */
export function destNumeral(t: Term, rule = "destNumeral"): bigint {
  const value = numeralValue(t);
  if (value === undefined) throw failure(rule)`expected a numeral, and got ${t}`;
  return value;
}
