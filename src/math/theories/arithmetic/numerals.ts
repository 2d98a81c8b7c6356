import { wrongArgument } from "../../../base/control/arguments.js";
import { isConst } from "../../../base/terms/terms.js";
import {
  type Constant,
  type ConstDefinition,
  constantOf,
  defineConst,
  failure,
  mkComb,
  mkConst,
  nameOf,
  type Term,
  uncounted,
} from "../../../kernel/index.js";
import { Script } from "../../define/script.js";
import { numScript } from "../num/peano.js";
import { zero } from "../num/syntax.js";
import { additionScript } from "./addition.js";

// A numeral is a constant, defined when first met as a string of bits: `6 = BIT0(BIT1(BIT1 0))`.

export const bitScript = new Script(undefined, [additionScript]);

export const BIT0 = bitScript.definition("BIT0")`!n. BIT0 n = n + n`;
export const BIT1 = bitScript.definition("BIT1")`!n. BIT1 n = SUC(n + n)`;

const defined = new Map<string, ConstDefinition>();

function inBits(value: bigint): Term {
  const bits = ["BIT0", "BIT1"].map((name) => mkConst(bitScript.constant(name)));
  return [...value.toString(2)].reduce((higher, bit) => mkComb(bits[Number(bit)], higher), zero());
}

/** The definition of a positive number, given in decimal with no leading zero. */
export function numeralDefinition(digits: string): ConstDefinition {
  const definition = defined.get(digits) ?? uncounted(() => defineConst(digits, inBits(BigInt(digits))));
  defined.set(digits, definition);
  return definition;
}

export const numeral = (digits: string): Constant =>
  digits === "0" ? numScript.constant("0") : numeralDefinition(digits).constant;

export const numeralScript = new Script("arithmetic", [additionScript]);
numeralScript.addNumerals(numeral);

/** The numeral for a natural number, of any size. */
export function mkNumeral(value: bigint | number): Term {
  if (typeof value !== "bigint" && typeof value !== "number") throw wrongArgument("a number or a bigint", value);
  if (typeof value === "number" && value > Number.MAX_SAFE_INTEGER)
    throw failure("mkNumeral")`${value} may have been rounded: give it as a bigint`;
  if (value < 0 || !(typeof value === "bigint" || Number.isInteger(value)))
    throw failure("mkNumeral")`expected a natural number, and got ${value}`;
  return mkConst(numeral(String(value)));
}

/** Whether a term is a numeral. */
export function isNumeral(t: Term): boolean {
  return isConst(t) && (nameOf(t) === "0" ? t === zero() : constantOf(t) === defined.get(nameOf(t))?.constant);
}

/** The value of a numeral. */
export function destNumeral(t: Term, rule = "destNumeral"): bigint {
  if (isNumeral(t)) return BigInt(nameOf(t));
  throw failure(rule)`expected a numeral, and got ${t}`;
}

/** The value of a term, if it is a numeral. */
export const numeralValue = (t: Term): bigint | undefined => (isNumeral(t) ? BigInt(nameOf(t)) : undefined);
