import { checkedArray } from "../../base/control/arguments.js";
import { lemma } from "../../base/control/lemma.js";
import { isComb, isConst, leftOperand, lhs, rand } from "../../base/terms/terms.js";
import {
  aconv,
  boolType,
  type Constant,
  concl,
  constantOf,
  equality,
  failure,
  nameOf,
  REFL,
  SYM,
  type Term,
  type Thm,
  typeArgs,
  typeOf,
} from "../../kernel/index.js";
import type { Conv } from "../../rules/conv/conv.js";
import { equationsOf } from "../../rules/conv/rewrite-rule.js";
import { EQ_CLAUSES } from "../../rules/logic/clauses.js";
import { EQT_INTRO } from "../../rules/logic/propositional.js";
import { evaluating } from "../../tools/simp/eval/machine.js";
import { operationFrom } from "../../tools/simp/eval/operation.js";
import { functionOf, type Operation, type Program } from "../../tools/simp/eval/program.js";
import { calculatorFor, operate } from "../arith/numerals/index.js";
import { functions } from "../define/knowledge.js";
import { applyConstant } from "../define/structural/apply-constant.js";
import { isNumeral, numeralValue } from "../theories/arithmetic/numerals.js";
import { isInteger, naturals } from "../theories/integer/syntax.js";
import { REVERSE_FOLDL } from "../theories/list/folds.js";
import { functionScript } from "../theories/list/functions.js";
import { destList, isList, mkList } from "../theories/list/syntax.js";
import { constructorOf, datatypeOf } from "./datatypes.js";
import { genlistBackwards, lawNamed } from "./equations.js";

const headOfEquation = (th: Thm): Constant | undefined => constantOf(functionOf(lhs(concl(th))));

const split = new WeakMap<Thm, readonly Thm[]>();

/** The equations in one of the library's laws. */
function partsOfLaw(law: Thm): readonly Thm[] {
  if (!split.has(law)) split.set(law, lemma(() => equationsOf(law))());
  return split.get(law) as readonly Thm[];
}

/** Laws that take linear time, for when the last argument is written out. On others they would only be stuck. */
const QUICKER = new Map<string, readonly [applies: (argument: Term) => boolean, law: () => Thm]>([
  ["REVERSE", [isList, REVERSE_FOLDL]],
  ["GENLIST", [isNumeral, genlistBackwards]],
]);

function builtIn(constant: Constant): Operation | undefined {
  const law = lawNamed(constant.name);
  const equations = law ? partsOfLaw(law()).filter((th) => headOfEquation(th) === constant) : [];
  const operation = operationFrom(equations, [constant]);
  const quicker = QUICKER.get(constant.name);
  if (!operation || !quicker) return operation;
  const [applies, quick] = quicker;
  return { ...operation, equations: (call) => (applies(rand(call)) ? partsOfLaw(quick()) : equations) };
}

/** Which constructor a value starts with. A positive numeral is a successor. */
function constructorIndex(value: Term): number | undefined {
  if (numeralValue(value)) return 1;
  const constant = constantOf(functionOf(value));
  return constant && constructorOf(constant)?.index;
}

function comparison(equals: Term): Operation {
  const [type] = typeArgs(typeOf(equals));
  const calculate = calculatorFor(equals);
  return {
    arity: 2,
    calculate: (call) =>
      calculate?.(call) ?? (aconv(leftOperand(call), rand(call)) ? EQT_INTRO(REFL(rand(call))) : undefined),
    equations(call) {
      if (type === boolType) return partsOfLaw(EQ_CLAUSES());
      const [i, j] = [leftOperand(call), rand(call)].map(constructorIndex);
      const datatype = datatypeOf(type);
      return datatype && i !== undefined && j !== undefined ? [datatype.equality(i, j)] : [];
    },
  };
}

function arityOf(t: Term): number {
  let arity = 0;
  for (let type = typeOf(t); typeArgs(type).length === 2; type = typeArgs(type)[1]) arity++;
  return arity;
}

function operationOf(head: Term): Operation | undefined {
  const constant = constantOf(head) as Constant;
  if (constant === equality) return comparison(head);
  const defined = functions.get(constant);
  if (defined) return operationFrom(defined.equations().flatMap(equationsOf), defined.family);
  const operation = builtIn(constant);
  const calculate = calculatorFor(head);
  return calculate ? { ...operation, arity: arityOf(head), calculate } : operation;
}

/** `|- 3 = SUC 2` */
function asSuccessor(value: Term): Thm | undefined {
  const n = numeralValue(value);
  return n ? SYM(operate(naturals, "SUC", n - 1n)) : undefined;
}

/** `|- [a; b] = SNOC b [a]` */
function asSnoc(value: Term): Thm | undefined {
  const elements = isList(value) ? destList(value) : [];
  const last = elements.pop();
  if (!last) return undefined;
  return SYM(EVAL_CONV(applyConstant(functionScript.constant("SNOC"), last, mkList(elements, typeOf(last)))));
}

const STANDARD: Program = {
  operationOf,
  isLiteral: (t) => isComb(t) && isInteger(t),
  viewAs(head) {
    if (naturals.operatorOf(head) === "SUC") return asSuccessor;
    return isConst(head) && nameOf(head) === "SNOC" && constantOf(head) === functionScript.constant("SNOC")
      ? asSnoc
      : undefined;
  },
};

/**
 * Evaluates a term: by value, with the equations of the built-in functions and of those made by `define`.
 * A conditional evaluates only the branch that its test chooses. What is stuck on a variable stays as it is.
 */
export const EVAL_CONV: Conv = evaluating(STANDARD);

/** As `EVAL_CONV`, with more equations. Those given for a constant take the place of its own. */
export function GEN_EVAL_CONV(theorems: readonly Thm[]): Conv {
  const given = new Map<Constant, Thm[]>();
  for (const equation of checkedArray(theorems, "theorems").flatMap(equationsOf)) {
    const head = headOfEquation(equation);
    if (!head) throw failure("GEN_EVAL_CONV")`expected an equation for a constant, and got ${equation}`;
    given.set(head, [...(given.get(head) ?? []), equation]);
  }
  return evaluating({
    ...STANDARD,
    operationOf(head) {
      const equations = given.get(constantOf(head) as Constant);
      return equations ? operationFrom(equations, [...given.keys()]) : operationOf(head);
    },
  });
}
