import { Script } from "../../define/script.js";
import { theory } from "../../define/theory.js";
import { minmaxScript } from "../minmax.js";
import * as constants from "./constants.js";
import { constantIn, notationScript } from "./constants.js";
import * as division from "./division.js";
import * as naturals from "./naturals.js";
import * as order from "./order.js";
import { int } from "./pairs.js";
import * as ring from "./ring.js";
import * as signs from "./signs.js";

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
export const integer = theory([integerScript], { ...constants, ...ring, ...order, ...signs, ...naturals, ...division });
