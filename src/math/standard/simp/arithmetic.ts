// Where the simplifier calls on the provers for arithmetic. Each is asked only after a cheap look at the term.
import { attempt } from "../../../base/control/attempt.js";
import { destEq, headOfTerm, isComb, stripComb } from "../../../base/terms/terms.js";
import { aconv, boolType, concl, hashOf, isEq, postOrder, rightOf, type Term, typeOf } from "../../../kernel/index.js";
import { conversion, UNCHANGED } from "../../../rules/conv/conv.js";
import { findTerm } from "../../../rules/conv/subterms.js";
import { isCond, isConj, isDisj, isImp, isNeg } from "../../../rules/logic/connectives.js";
import { EQT_INTRO } from "../../../rules/logic/propositional.js";
import type { Solver } from "../../../tools/simp/rule-set.js";
import { POLY_PROVE } from "../../arith/polynomials/index.js";
import { decideArithmetic } from "../../arith/prove.js";
import { type NumberType, numberTypeOf } from "../../theories/integer/syntax.js";

/** The work that one condition may cost. */
const WORK = 20_000;

const numbersIn = (t: Term): NumberType | undefined => (isComb(t) ? numberTypeOf(typeOf(rightOf(t))) : undefined);

const isOperation = (t: Term): boolean => numbersIn(t)?.operatorOf(headOfTerm(t)) !== undefined;

const isConnective = (t: Term): boolean =>
  [isNeg, isConj, isDisj, isImp, isCond].some((is) => is(t)) || (isEq(t) && typeOf(rightOf(t)) === boolType);

/** Whether some atom of a formula compares numbers. */
const isArithmetic = (formula: Term): boolean =>
  postOrder(formula, (t) => (isConnective(t) ? stripComb(t)[1] : [])).some(
    (t) => isOperation(t) || (isEq(t) && numbersIn(t) !== undefined),
  );

/** Proves conditions by linear arithmetic, from those facts that are arithmetic too. */
export const arithmeticSolver: Solver = (condition, known) => {
  if (!isArithmetic(condition)) return undefined;
  const facts = known().filter((fact) => isArithmetic(concl(fact)));
  if (facts.length === 0 && !findTerm(isOperation, condition)) return undefined;
  const answer = decideArithmetic(condition, { facts, work: WORK, refute: false });
  return "theorem" in answer ? answer.theorem : undefined;
};

const HIGHEST_POWER = 64n;

/** The value of a polynomial in 64 bits, at a point that the hashes of its atoms give. */
function fingerprint(numbers: NumberType, polynomial: Term): bigint {
  const operatorAt = (t: Term) => (numbers.valueOf(t) === undefined ? numbers.operatorOf(headOfTerm(t)) : undefined);
  const operandsOf = (t: Term): Term[] => (operatorAt(t) ? stripComb(t)[1] : []);
  const values = new Map<Term, bigint>();
  for (const t of postOrder(polynomial, operandsOf)) {
    const op = operatorAt(t);
    const [a, b] = operandsOf(t).map((operand) => values.get(operand) as bigint);
    let value = numberTypeOf(typeOf(t))?.valueOf(t) ?? 2n * BigInt(hashOf(t)) + HIGHEST_POWER + 1n;
    if (op === "+" || op === "SUC") value = a + (b ?? 1n);
    else if (op === "*") value = a * b;
    else if (op === "neg") value = -a;
    else if (op === "-" && numbers.name === "int") value = a - b;
    else if (op === "EXP" && b <= HIGHEST_POWER) value = a ** b;
    values.set(t, BigInt.asUintN(64, value));
  }
  return values.get(polynomial) as bigint;
}

/** Takes an equation between two forms of one polynomial to `T`. */
export const SAME_POLYNOMIAL_CONV = conversion((t) => {
  const [numbers, [left, right]] = [numbersIn(t), destEq(t)];
  if (!numbers || aconv(left, right) || fingerprint(numbers, left) !== fingerprint(numbers, right)) return UNCHANGED;
  const th = attempt(() => POLY_PROVE(t));
  return th ? EQT_INTRO(th) : UNCHANGED;
});
