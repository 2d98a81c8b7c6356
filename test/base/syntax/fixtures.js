import fc from "fast-check";
import { naming, VOCABULARY } from "../../../src/base/syntax/names/vocabulary.js";
import { ParseError } from "../../../src/base/syntax/read/parse-error.js";
import { scopeOf } from "../../../src/base/syntax/scope.js";
import {
  boolType,
  declareConst,
  declareTypeOp,
  funOp,
  headOf,
  instType,
  matchTypeInto,
  mkAbs,
  mkComb,
  mkConst,
  mkFunType,
  mkVar,
  typeArgs,
  typeOf,
  typeVars,
} from "../../../src/kernel/index.js";
import { createNamespace, createScope } from "../../../src/rules/logic/scope.js";

// HOL88's constants, with their types and no definitions: notation needs no more.
const OPERATORS = Object.entries({ num: 0, list: 1, prod: 2, sum: 2 }).map(([name, arity]) =>
  declareTypeOp(name, arity),
);
const { parseType } = createScope(...OPERATORS);
const TYPES = {
  "+ - * DIV MOD EXP": "num -> num -> num",
  "< <=": "num -> num -> bool",
  SUC: "num -> num",
  ",": "* -> ** -> * # **",
  FST: "* # ** -> *",
  UNCURRY: "(* -> ** -> ***) -> * # ** -> ***",
  LET: "(* -> **) -> * -> **",
  CONS: "* -> * list -> * list",
  NIL: "* list",
  LENGTH: "* list -> num",
  o: "(** -> ***) -> (* -> **) -> * -> ***",
  "RES_FORALL RES_EXISTS": "(* -> bool) -> (* -> bool) -> bool",
};
const CONSTANTS = Object.entries(TYPES).flatMap(([names, type]) =>
  names.split(" ").map((name) => declareConst(name, parseType(type))),
);
const numerals = new Map();

export const theory = {
  [VOCABULARY]: {
    ...naming(CONSTANTS, OPERATORS),
    infixes: "+ - * DIV MOD EXP < <= , o".split(" "),
    numeral(digits) {
      if (!numerals.has(digits)) numerals.set(digits, declareConst(digits, parseType("num")));
      return numerals.get(digits);
    },
  },
};

export const usual = createScope(theory);
export const command = scopeOf(createNamespace({ openTypes: "bool" }, theory));
export const sessionNames = createNamespace({ dialect: "hol88", openTypes: "error" }, theory);
export const session = scopeOf(sessionNames);

/** The `ParseError` that `read` throws. */
export function errorOf(read) {
  try {
    read();
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
  throw new Error("the text was accepted");
}

const SMALL_TYPES = ["bool", "bool", "num", "num", "*", "num # bool", "num list", "num -> bool"].map(parseType);
const ALL = ["=", "~", "/\\", "\\/", "==>", "!", "?", "?!", "@", "T", "COND", "0", "12"]
  .map((name) => sessionNames.constant(name))
  .concat(CONSTANTS);

/** Each way to reach `type` by applying a constant: the types of the arguments, with those of the rest left open. */
function applicationsGiving(type, constants) {
  return constants.flatMap((constant) => {
    const ways = [];
    for (let [rest, count] = [constant.type, 0]; ; [rest, count] = [typeArgs(rest)[1], count + 1]) {
      const images = new Map();
      if (matchTypeInto(images, rest, type)) ways.push({ constant, count, images });
      if (headOf(rest) !== funOp) return ways;
    }
  });
}

/** Random well-typed terms, in which `nameFor(pick, type)` names the variables. */
export function terms(nameFor, depth = 5, { constants = ALL, types = SMALL_TYPES } = {}) {
  return fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat(9999)))).map((numbers) => {
    const pick = (choices) => choices[numbers.next().value % choices.length];
    const variable = (type) => mkVar(nameFor(pick, type), type);
    function make(type, fuel) {
      const how = fuel <= 0 ? "variable" : pick(["variable", "call", ...Array(8).fill("constant")]);
      if (headOf(type) === funOp && pick([true, true, fuel > 0, false]) && fuel > -3) {
        return mkAbs(variable(typeArgs(type)[0]), make(typeArgs(type)[1], fuel));
      }
      if (how === "variable") return variable(type);
      if (how === "call") {
        const x = make(pick(types), fuel - 1);
        return mkComb(make(mkFunType(typeOf(x), type), fuel - 2), x);
      }
      const { constant, count, images } = pick(applicationsGiving(type, constants));
      for (const v of typeVars(constant.type)) if (!images.has(v)) images.set(v, pick(types));
      let t = mkConst(constant, instType(images, constant.type));
      for (let i = 0; i < count; i++) t = mkComb(t, make(typeArgs(typeOf(t))[0], fuel - 1));
      return t;
    }
    return make(pick([boolType, ...types]), depth);
  });
}
