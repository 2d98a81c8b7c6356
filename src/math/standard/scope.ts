import { STANDARD } from "../../base/syntax/grammar/standard.js";
import type { Builtins, Numbers, Overload } from "../../base/syntax/names/builtins.js";
import { Namespace } from "../../base/syntax/names/namespace.js";
import { VOCABULARY, type Vocabulary } from "../../base/syntax/names/vocabulary.js";
import { preferToDisplay } from "../../base/syntax/print/display.js";
import type { Printable } from "../../base/syntax/print/printer.js";
import { lazyScope, namespaceOf, type Scope } from "../../base/syntax/scope.js";
import { isComb } from "../../base/terms/terms.js";
import {
  boolType,
  type Constant,
  concl,
  constantOf,
  hyp,
  mkFunType,
  mkType,
  mkVarType,
  partsOf,
  postOrder,
  type Term,
  Thm,
  Type,
  TypeOp,
  typeArgs,
} from "../../kernel/index.js";
import { createNamespace } from "../../rules/logic/names.js";
import { functions, relations } from "../define/knowledge.js";
import { numeral } from "../theories/arithmetic/numerals.js";
import { combinScript } from "../theories/combin.js";
import { integer } from "../theories/integer/index.js";
import { INTEGER_NAMES, integers, naturals, numberTypeOf, type Operator } from "../theories/integer/syntax.js";
import { list } from "../theories/list/index.js";
import { logic } from "../theories/logic/index.js";
import { pair } from "../theories/pair/index.js";

const NUMBERS: Numbers = {
  has: (op) => op instanceof TypeOp && op.arity === 0 && numberTypeOf(mkType(op)) !== undefined,
  undecided: () => integers.type(),
  natural: naturals.type,
};

const anyNumber = (): Type => mkVarType("*");

function overloaded(op: Operator, rest: () => [second: Type, result: Type]): [string, Overload] {
  const type = (): Type => mkFunType(anyNumber(), mkFunType(...rest()));
  const at = (instance: Type): Term => (numberTypeOf(typeArgs(instance)[0]) ?? integers).operator(op);
  return [op, { type, at }];
}

const OPERATIONS = ["+", "-", "*", "DIV", "MOD", "MAX", "MIN"] as const;
const COMPARISONS = ["<", "<=", ">", ">="] as const;

/** What is written for constants of other names. */
const ALIASES = { "::": "CONS", "++": "APPEND", true: "T", false: "F", ABS: "int_abs", "&": "int_of_num" };

function builtinsOf(library: Namespace): Builtins {
  const overloads = new Map([
    ...OPERATIONS.map((op) => overloaded(op, () => [anyNumber(), anyNumber()])),
    ...COMPARISONS.map((op) => overloaded(op, () => [anyNumber(), boolType])),
    overloaded("EXP", () => [naturals.type(), anyNumber()]),
  ]);
  const shared = Object.entries(INTEGER_NAMES).filter(([op]) => overloads.has(op));
  return {
    constant: (name) => library.constant(name),
    written: new Map([...shared, ...Object.entries(ALIASES)].map(([text, name]) => [name, text])),
    numbers: NUMBERS,
    overloads,
    numeral: (digits) => ({
      type: anyNumber,
      at: (type) => (numberTypeOf(type) ?? integers).literal(BigInt(digits)),
    }),
    digitsOf(t) {
      const value = isComb(t) ? integers.valueOf(t) : undefined;
      return value === undefined || value < 0n ? undefined : String(value);
    },
  };
}

/** The library's constants whose names are upper-case words or symbols. The combinators' are left to users. */
function vocabularyOf(library: Namespace): Vocabulary {
  const names = library.constantNames.filter((name) => !/[a-z]/.test(name) && !combinScript.constants.has(name));
  const constants = [...names.map((name) => [name, name]), ...Object.entries(ALIASES)];
  return {
    constants: Object.fromEntries(constants.map(([text, name]) => [text, () => library.constant(name) as Constant])),
    types: Object.fromEntries(library.typeNames.map((name) => [name, () => library.type(name) as TypeOp])),
    infixes: [...names.filter((name) => library.fixity(name) === "infix"), "::", "++"],
    binders: names.filter((name) => library.fixity(name) === "binder"),
    numeral,
  };
}

/**
 * The scope of the standard notation, which users of HOL4 and HOL Light know. It has logic, pairs, lists, and
 * arithmetic on `num` and `int`: ``standard.term`x = 0 \/ ABS x > 0` ``.
 */
export const standard: Scope = lazyScope(() => {
  const library = createNamespace({}, logic, pair, list, integer);
  const names = new Namespace({ dialect: STANDARD, builtins: builtinsOf(library) });
  return names.add({ [VOCABULARY]: vocabularyOf(library) });
});

/** Whether a term has arithmetic on integers, or a function or relation that was defined in this notation. */
function belongsHere(x: Printable): boolean {
  if (x instanceof Type) return false;
  const isDefined = (constant?: Constant): boolean =>
    !!constant && (functions.has(constant) || relations.has(constant));
  const isOwn = (t: Term): boolean => integers.operatorOf(t) !== undefined || isDefined(constantOf(t));
  return (x instanceof Thm ? [...hyp(x), concl(x)] : [x]).some((t) => postOrder(t, partsOf).some(isOwn));
}

preferToDisplay((x) => (belongsHere(x) ? namespaceOf(standard) : undefined));
