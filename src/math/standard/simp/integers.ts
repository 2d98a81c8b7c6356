// The simple laws of the integers: each makes a term smaller.
import { GSYM, REWRITE_RULE } from "../../../rules/conv/index.js";
import { SPECL } from "../../../rules/logic/quantifiers.js";
import { ONCE_REWRITE_TAC, REWRITE_TAC } from "../../../rules/tactics/index.js";
import { ARITH_TAC } from "../../arith/prove.js";
import { Script } from "../../define/script.js";
import { one } from "../../theories/arithmetic/numerals.js";
import { INT_ABS, INT_EXP, INT_GE, INT_GT, INT_SUB, notationScript } from "../../theories/integer/constants.js";
import * as naturals from "../../theories/integer/naturals.js";
import * as order from "../../theories/integer/order.js";
import * as ring from "../../theories/integer/ring.js";
import { by, mirrored, type NumberLaws } from "./laws.js";

const { term, theorem } = new Script(undefined, [notationScript]);
const { INT_ADD_LID, INT_ADD_LINV, INT_ADD_RID, INT_ADD_RINV, INT_ADD_SYM, INT_NEG_0, INT_NEG_NEG } = ring;
const { INT_LE_LADD, INT_LE_RADD, INT_LE_REFL, INT_LT_REFL, INT_POS } = order;

const regrouped = () => GSYM(ring.INT_ADD_ASSOC());
const notAtMost = () => GSYM(order.INT_NOT_LE());

const sameEnd = theorem`!x y z. (x + z = y + z) = (x = y)`(mirrored(INT_ADD_SYM, ring.INT_EQ_ADD_LCANCEL));

const addsNothing = theorem`!x y. (x + y = x) = (y = &0)`(() =>
  REWRITE_TAC([REWRITE_RULE([INT_ADD_RID()], SPECL([term`x:int`, term`y:int`, term`&0`], ring.INT_EQ_ADD_LCANCEL()))]),
);

const differences = theorem`!x y.
  (x - &0 = x) /\ (&0 - x = --x) /\ (x - x = &0) /\ (x - --y = x + y) /\ ((x + y) - y = x) /\ ((x - y) + y = x)`(
  by(INT_SUB, regrouped, INT_NEG_0, INT_NEG_NEG, INT_ADD_LID, INT_ADD_RID, INT_ADD_LINV, INT_ADD_RINV),
);

const withoutFirst = theorem`!x y. (x + y) - x = y`(mirrored(INT_ADD_SYM, differences));

const sameDifference = theorem`!x y z. (x + z) - (y + z) = x - y`(() =>
  REWRITE_TAC([
    INT_SUB(),
    ring.INT_NEG_ADD(),
    regrouped(),
    ring.INT_EQ_ADD_LCANCEL(),
    REWRITE_RULE([regrouped(), INT_ADD_LINV(), INT_ADD_RID()], SPECL([term`z:int`, term`--y + --z`], INT_ADD_SYM())),
  ]),
);

const stillLess = theorem`!x y z. (x + z) < (y + z) = x < y`(by(notAtMost, INT_LE_RADD));

const sameStart = theorem`!x y z. (x + y) < (x + z) = y < z`(by(notAtMost, INT_LE_LADD));

const stillGreater = theorem`!x y z. (x + z) > (y + z) = x > y`(by(INT_GT, stillLess));

const stillAtLeast = theorem`!x y z. (x + z) >= (y + z) = x >= y`(by(INT_GE, INT_LE_RADD));

const greater = theorem`!x. ~x > x`(by(INT_GT, INT_LT_REFL));

const atLeast = theorem`!x n. x >= x /\ &n >= &0`(by(INT_GE, INT_LE_REFL, INT_POS));

const nextPower = theorem`!x n. x EXP (SUC n) = x * (x EXP n)`(by(INT_EXP));

const smallPowers = theorem`!x. (x EXP 0 = &1) /\ (x EXP 1 = x)`(() => [
  ONCE_REWRITE_TAC([INT_EXP(), one()]),
  REWRITE_TAC([INT_EXP(), ring.INT_MUL_RID()]),
  REWRITE_TAC([one()]),
]);

const ownSize = theorem`!n. ABS(&n) = &n`(by(INT_ABS, INT_POS));

const sizes = theorem`!x. &0 <= ABS x /\ (ABS(--x) = ABS x) /\ (ABS(ABS x) = ABS x) /\ ((ABS x = &0) = (x = &0))`(
  () => ARITH_TAC,
);

const greatest = theorem`!x y. (MAX x x = x) /\ x <= MAX x y /\ y <= MAX x y`(() => ARITH_TAC);

const least = theorem`!x y. (MIN x x = x) /\ (MIN x y) <= x /\ (MIN x y) <= y`(() => ARITH_TAC);

const movesUp = theorem`!x y. (x < (x + y) = &0 < y) /\ ((x + y) < x = y < &0) /\ ((x - y) < x = &0 < y)`(
  () => ARITH_TAC,
);

const staysUp = theorem`!x y. (x <= (x + y) = &0 <= y) /\ ((x + y) <= x = y <= &0) /\ ((x - y) <= x = &0 <= y)`(
  () => ARITH_TAC,
);

/** The laws of `int`. */
export const INTEGER_LAWS: NumberLaws = {
  laws: {
    "+": [INT_ADD_LID, INT_ADD_RID, INT_ADD_LINV, INT_ADD_RINV, ring.INT_EQ_ADD_LCANCEL, sameEnd, addsNothing],
    "-": [differences, withoutFirst, ring.INT_SUB_0],
    "*": [ring.INT_MUL_LID, ring.INT_MUL_RID, ring.INT_MUL_LZERO, ring.INT_MUL_RZERO],
    neg: [INT_NEG_NEG],
    EXP: [smallPowers],
    "<": [INT_LT_REFL, sameStart, movesUp, naturals.INT_OF_NUM_LT],
    "<=": [INT_LE_REFL, INT_LE_LADD, INT_POS, staysUp, naturals.INT_OF_NUM_LE],
    ">": [greater, naturals.INT_OF_NUM_GT],
    ">=": [atLeast, naturals.INT_OF_NUM_GE],
    "&": [ring.INT_OF_NUM_EQ],
    ABS: [ownSize, sizes],
    MAX: [greatest],
    MIN: [least],
  },
  literally: { EXP: nextPower },
  cancellation: {
    "=": sameEnd,
    "-": sameDifference,
    "<": stillLess,
    "<=": INT_LE_RADD,
    ">": stillGreater,
    ">=": stillAtLeast,
  },
};
