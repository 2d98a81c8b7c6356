import { boolOp, type Constant, type ConstDefinition, equality, funOp, type TypeOp } from "../../kernel/index.js";
import { indOp, oneToOne, onto } from "../../rules/logic/axioms.js";
import {
  conditional,
  conjunction,
  disjunction,
  existential,
  falsity,
  implication,
  negation,
  select,
  truth,
  uniqueExistential,
  universal,
} from "../../rules/logic/connectives.js";

// What OpenTheory's standard library calls the symbols that Holt shares with it.

export const STANDARD_DEFINITIONS: ReadonlyMap<string, ConstDefinition> = new Map([
  ["Data.Bool.T", truth],
  ["Data.Bool.F", falsity],
  ["Data.Bool.~", negation],
  ["Data.Bool./\\", conjunction],
  ["Data.Bool.\\/", disjunction],
  ["Data.Bool.==>", implication],
  ["Data.Bool.!", universal],
  ["Data.Bool.?", existential],
  ["Data.Bool.?!", uniqueExistential],
  ["Data.Bool.cond", conditional],
  ["Function.injective", oneToOne],
  ["Function.surjective", onto],
]);

export const STANDARD_CONSTANTS: ReadonlyMap<string, Constant> = new Map([
  ["=", equality],
  ["select", select],
  ...Array.from(STANDARD_DEFINITIONS, ([name, { constant }]) => [name, constant] as const),
]);

export const STANDARD_TYPE_OPS: ReadonlyMap<string, TypeOp> = new Map([
  ["bool", boolOp],
  ["->", funOp],
  ["ind", indOp],
]);
