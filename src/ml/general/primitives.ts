import type { Binding } from "../bindings/binding.js";
import { failWith } from "../runtime/failure.js";
import { add, divide, multiply, subtract } from "../runtime/integers.js";
import { equal, precedes } from "../runtime/order.js";
import { append, Cons, type Int, type List, type Pair, Tagged, type Value } from "../runtime/values.js";
import { NEGATE } from "../syntax/patterns.js";
import { bindCurried, bindPaired } from "./curried.js";

const isLeft = (sum: Tagged): boolean => sum.tag === "inl";

function outl(sum: Tagged): Value {
  if (!isLeft(sum)) throw failWith("outl", "the value was made by inr");
  return sum.value;
}

function outr(sum: Tagged): Value {
  if (isLeft(sum)) throw failWith("outr", "the value was made by inl");
  return sum.value;
}

/** The operators of the language, and the functions on pairs and sums. */
export const PRIMITIVES: readonly Binding[] = [
  bindPaired("+", "int # int -> int", "Adds integers, of any size.", add),
  bindPaired("-", "int # int -> int", "Subtracts integers.", subtract),
  bindPaired("*", "int # int -> int", "Multiplies integers.", multiply),
  bindPaired("/", "int # int -> int", "Divides integers, rounding down.", divide),
  bindCurried(NEGATE, "int -> int", "Negates an integer.", (n: Int) => subtract(0, n)),
  bindPaired("<", "int # int -> bool", "Whether the first integer is the smaller.", (a: Int, b: Int) => a < b),
  bindPaired(">", "int # int -> bool", "Whether the first integer is the larger.", (a: Int, b: Int) => a > b),
  bindPaired("=", "* # * -> bool", "Whether two values are built alike. Names of bound variables count.", equal),
  bindPaired("<<", "* # ** -> bool", "A fixed order on values, terms among them.", precedes, {
    infix: "paired",
  }),
  bindPaired(".", "* # * list -> * list", "Puts an item before a list.", (x: Value, list: List) => new Cons(x, list)),
  bindPaired("@", "* list # * list -> * list", "Joins two lists.", append),
  bindCurried("not", "bool -> bool", "Negates a truth value.", (b: boolean) => !b),
  bindCurried("do", "* -> void", "Drops a value that was computed for its effect.", (_: Value) => undefined),
  bindCurried("fst", "* # ** -> *", "The first half of a pair.", (pair: Pair) => pair[0]),
  bindCurried("snd", "* # ** -> **", "The second half of a pair.", (pair: Pair) => pair[1]),
  bindCurried("pair", "* -> ** -> * # **", "Makes a pair.", (a: Value, b: Value) => [a, b]),
  bindCurried("inl", "* -> * + **", "Puts a value on the left of a sum.", (x: Value) => new Tagged("inl", x)),
  bindCurried("inr", "* -> ** + *", "Puts a value on the right of a sum.", (x: Value) => new Tagged("inr", x)),
  bindCurried("isl", "* + ** -> bool", "Whether a value of a sum is on the left.", isLeft),
  bindCurried("outl", "* + ** -> *", "The value on the left of a sum.", outl),
  bindCurried("outr", "* + ** -> **", "The value on the right of a sum.", outr),
];
