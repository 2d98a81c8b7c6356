import { ProofFailure, poll } from "../../kernel/index.js";
import type { Binding } from "../bindings/binding.js";
import { FAILED, failWith, tryApplying, withToken } from "../runtime/failure.js";
import type { Fn, Int, Pair, Value } from "../runtime/values.js";
import { bindCurried, bindPaired } from "./curried.js";

type Curried = Fn<Value, Fn>;

function funpow(times: Int, f: Fn, start: Value): Value {
  let value = start;
  for (let i = 0; i < times; i++) {
    poll();
    value = f(value);
  }
  return value;
}

function assert(test: Fn, value: Value): Value {
  if (!test(value)) throw failWith("fail", "the value does not pass the test of assert");
  return value;
}

const failingAs = (rename: (given: string, old: string) => string) => (token: string, f: Fn, x: Value) => {
  try {
    return f(x);
  } catch (error) {
    throw error instanceof ProofFailure ? withToken(error, rename(token, error.token)) : error;
  }
};

const PAIRED = { infix: "paired" } as const;

/** Combinators, and functions that handle failure. */
export const FUNCTIONS: readonly Binding[] = [
  bindCurried("I", "* -> *", "I x is x.", (x: Value) => x),
  bindCurried("K", "* -> ** -> *", "K x y is x.", (x: Value, _: Value) => x),
  bindCurried("KI", "* -> ** -> **", "KI x y is y.", (_: Value, y: Value) => y),
  bindCurried("B", "(* -> **) -> (*** -> *) -> *** -> **", "B f g x is f (g x).", (f: Fn, g: Fn, x: Value) => f(g(x))),
  bindCurried("C", "(* -> ** -> ***) -> ** -> * -> ***", "C f x y is f y x.", (f: Curried, x: Value, y: Value) =>
    f(y)(x),
  ),
  bindCurried("W", "(* -> * -> **) -> * -> **", "W f x is f x x.", (f: Curried, x: Value) => f(x)(x)),
  bindCurried(
    "S",
    "(* -> ** -> ***) -> (* -> **) -> * -> ***",
    "S f g x is f x (g x).",
    (f: Curried, g: Fn, x: Value) => f(x)(g(x)),
  ),
  bindCurried(
    "CB",
    "(* -> **) -> (** -> ***) -> * -> ***",
    "(f CB g) x is g (f x).",
    (f: Fn, g: Fn, x: Value) => g(f(x)),
    { infix: "curried" },
  ),
  bindPaired(
    "o",
    "(* -> **) # (*** -> *) -> *** -> **",
    "(f o g) x is f (g x).",
    (f: Fn, g: Fn): Fn =>
      (x) =>
        f(g(x)),
    PAIRED,
  ),
  bindPaired(
    "oo",
    "(* # ** -> ***) # (**** -> *) # (**** -> **) -> **** -> ***",
    "(f oo (g, h)) x is f (g x, h x).",
    (f: Fn, [g, h]: Pair<Fn, Fn>): Fn =>
      (x) =>
        f([g(x), h(x)]),
    PAIRED,
  ),
  bindPaired(
    "Co",
    "(* -> ** -> ***) # (**** -> *) -> ** -> **** -> ***",
    "(f Co g) x y is f (g y) x.",
    (f: Curried, g: Fn): Curried =>
      (x) =>
      (y) =>
        f(g(y))(x),
    PAIRED,
  ),
  bindPaired(
    "#",
    "(* -> **) # (*** -> ****) -> * # *** -> ** # ****",
    "(f # g) (x, y) is (f x, g y).",
    (f: Fn, g: Fn): Fn<Pair> =>
      ([x, y]) => [f(x), g(y)],
    PAIRED,
  ),
  bindCurried("curry", "(* # ** -> ***) -> * -> ** -> ***", "curry f x y is f (x, y).", (f: Fn, x: Value, y: Value) =>
    f([x, y]),
  ),
  bindCurried(
    "uncurry",
    "(* -> ** -> ***) -> * # ** -> ***",
    "uncurry f (x, y) is f x y.",
    (f: Curried, [x, y]: Pair) => f(x)(y),
  ),
  bindCurried("funpow", "int -> (* -> *) -> * -> *", "Applies a function so many times.", funpow),
  bindCurried(
    "can",
    "(* -> **) -> * -> bool",
    "Whether a function succeeds on a value.",
    (f: Fn, x: Value) => tryApplying(f, x) !== FAILED,
  ),
  bindCurried(
    "assert",
    "(* -> bool) -> * -> *",
    "Gives a value back if it passes a test, and otherwise fails.",
    assert,
  ),
  bindCurried(
    "set_fail",
    "string -> (* -> **) -> * -> **",
    "Applies a function, and replaces the token if it fails.",
    failingAs((token) => token),
  ),
  bindCurried(
    "set_fail_prefix",
    "string -> (* -> **) -> * -> **",
    "Applies a function, and puts a prefix on the token if it fails.",
    failingAs((prefix, old) => `${prefix} -- ${old}`),
  ),
];
