import { Script } from "../../define/script.js";
import { theory } from "../../define/theory.js";
import * as less from "../num/less.js";
import * as peano from "../num/peano.js";
import * as recursion from "../num/recursion.js";
import * as recursors from "../num/recursors.js";
import * as addition from "./addition.js";
import * as division from "./division.js";
import * as gaps from "./gaps.js";
import * as multiplication from "./multiplication.js";
import * as order from "./order.js";
import * as parity from "./parity.js";
import * as powers from "./powers.js";
import * as subtraction from "./subtraction.js";
import * as sums from "./sums.js";

export const arithmeticScript = new Script("arithmetic", [
  recursors.recursorScript,
  powers.powerScript,
  parity.parityScript,
  division.divisionScript,
]);

/** The natural numbers: numerals and `SUC PRE + - * EXP DIV MOD < <= > >= EVEN ODD FACT`. */
export const arithmetic = theory([arithmeticScript], {
  ...peano,
  ...recursion,
  ...less,
  ...recursors,
  ...addition,
  ...gaps,
  ...order,
  ...sums,
  ...subtraction,
  ...multiplication,
  ...powers,
  ...parity,
  ...division,
});
