import { Script } from "../../define/script.js";
import { theory } from "../../define/theory.js";
import { minmaxScript } from "../minmax.js";
import {
  constantIn,
  INT_ABS,
  INT_EXP,
  INT_GE,
  INT_GT,
  INT_LE_EXISTS,
  INT_LT_DISCRETE,
  INT_MAX,
  INT_MIN,
  INT_SUB,
  int,
  notationScript,
} from "./constants.js";

/** The names that users see. Those of the construction stay behind. */
export const integerScript = new Script(undefined, [minmaxScript]);
integerScript.addType("int", () => int().op);
for (const name of notationScript.ancestry.flatMap(({ constants }) => [...constants.keys()])) {
  if (name.startsWith("int_")) integerScript.addConstant(name, constantIn(notationScript, name));
}

/**
 * The integers: the type `int`, and `int_of_num int_neg int_add int_sub int_mul int_div int_mod int_exp int_abs
 * int_max int_min int_lt int_le int_gt int_ge`, which the scope `standard` writes with the usual symbols.
 */
export const integer = theory([integerScript], {
  ...{ INT_SUB, INT_LE_EXISTS, INT_LT_DISCRETE, INT_GE, INT_GT, INT_ABS, INT_MAX, INT_MIN, INT_EXP },
});
