import type { Constant } from "../../../kernel/index.js";
import { defined } from "../../define/equational.js";
import { Script } from "../../define/script.js";
import { minmaxScript } from "../minmax.js";
import { RECURSION_TAC } from "../num/recursion.js";
import { pairScript } from "./pairs.js";

/** Here the usual symbols are the integers', `--` is negation, and the naturals have `num_add` and the like. */
export const notationScript = new Script(undefined, [pairScript]);
const { term, definition, specification } = notationScript;

/** The operators that both types have, by the ends of their names. */
const SHARED = {
  add: "+",
  sub: "-",
  mul: "*",
  div: "DIV",
  mod: "MOD",
  exp: "EXP",
  lt: "<",
  le: "<=",
  gt: ">",
  ge: ">=",
  max: "MAX",
  min: "MIN",
} as const;

/** The constant that a script, or one that it builds on, has under a name. */
export const constantIn =
  (script: Script, name: string): (() => Constant) =>
  () =>
    (script.ancestry.findLast(({ constants }) => constants.has(name)) ?? script).constant(name);

for (const [word, symbol] of Object.entries(SHARED)) {
  const fixity = word === "max" || word === "min" ? undefined : "infix";
  notationScript.addConstant(`num_${word}`, constantIn(minmaxScript, symbol), fixity);
  notationScript.addConstant(symbol, constantIn(notationScript, `int_${word}`), fixity);
}
notationScript.addConstant("&", constantIn(pairScript, "int_of_num"));
notationScript.addConstant("--", constantIn(pairScript, "int_neg"));
notationScript.addConstant("ABS", constantIn(notationScript, "int_abs"));

/** The operations of these definitions. */
export const [sub, le, lt, ge, gt, absolute, max, min, div, mod] = [
  "sub",
  "le",
  "lt",
  "ge",
  "gt",
  "abs",
  "max",
  "min",
  "div",
  "mod",
].map((word) => defined(() => notationScript.constant(`int_${word}`)));

export const INT_SUB = definition("int_sub")`!x y. int_sub x y = x + --y`;

export const INT_LE_EXISTS = definition("int_le")`!x y. int_le x y = (?n. y = x + &n)`;

export const INT_LT_DISCRETE = definition("int_lt")`!x y. int_lt x y = (x + &1) <= y`;

export const INT_GE = definition("int_ge")`!x y. int_ge x y = y <= x`;

export const INT_GT = definition("int_gt")`!x y. int_gt x y = y < x`;

export const INT_ABS = definition("int_abs")`!x. int_abs x = (&0 <= x => x | --x)`;

export const INT_MAX = definition("int_max")`!x y. int_max x y = (x <= y => y | x)`;

export const INT_MIN = definition("int_min")`!x y. int_min x y = (x <= y => x | y)`;

export const INT_EXP = specification("int_exp")`
  (!x. int_exp x 0 = &1) /\ (!x n. int_exp x (SUC n) = x * (int_exp x n))`(() =>
  RECURSION_TAC(term`\x:int. &1`, term`\power (n:num) x. x * (power x)`, term`\x n. (fn:num->int->int) n x`),
);

// Each of these is chosen as a whole function, so that nothing follows about its values at zero.

definition("int_div")`
  int_div = (@div. !x y. ~(y = &0) ==> &0 <= (x - ((div x y) * y)) /\ (x - ((div x y) * y)) < ABS y)`;

definition("int_mod")`
  int_mod = (@mod. !x y. ~(y = &0) ==> (mod x y = x - ((x DIV y) * y)))`;
