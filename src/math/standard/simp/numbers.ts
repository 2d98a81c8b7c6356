import { isFunType } from "../../../base/terms/types.js";
import {
  type Constant,
  equality,
  mkComb,
  mkConst,
  mkEq,
  mkVar,
  rightOf,
  type Term,
  typeArgs,
  typeOf,
} from "../../../kernel/index.js";
import { onlyIf } from "../../../rules/conv/combinators.js";
import { conversion, UNCHANGED } from "../../../rules/conv/conv.js";
import { rewriteBy } from "../../../rules/conv/laws.js";
import { x, y } from "../../../rules/logic/connectives.js";
import type { SimpRule } from "../../../tools/simp/rules/rule-index.js";
import { calculate } from "../../arith/numerals/index.js";
import { integers, type NumberType, naturals, type Operator } from "../../theories/integer/syntax.js";
import { isSuc } from "../../theories/num/syntax.js";
import { SAME_POLYNOMIAL_CONV } from "./arithmetic.js";
import { INTEGER_LAWS } from "./integers.js";
import { NATURAL_LAWS } from "./naturals.js";
import { cancelOffsets, collectOffsets } from "./offsets.js";

const CALCULATE_CONV = conversion((t) => calculate(t) ?? UNCHANGED);

/** The operator, applied to as many variables as it takes. */
function applied(operator: Term): Term {
  let t = operator;
  for (let i = 0; isFunType(typeOf(t)); i++) t = mkComb(t, mkVar(`x${i}`, typeArgs(typeOf(t))[0]));
  return t;
}

const lawsOf = (numbers: NumberType) => (numbers === naturals ? NATURAL_LAWS : INTEGER_LAWS);

function operatorRules(numbers: NumberType, op: Operator): SimpRule[] {
  const pattern = applied(numbers.operator(op));
  const { laws, literally, cancellation } = lawsOf(numbers);
  const rules: SimpRule[] = [{ name: "calculation", pattern, conv: CALCULATE_CONV }, ...(laws[op] ?? [])];
  const [literal, cancels] = [literally[op], cancellation[op]];
  if (literal) {
    const conv = onlyIf((t) => isSuc(rightOf(t)), rewriteBy("SIMP_CONV", "a successor", literal));
    rules.push({ name: `the recursion of ${op}`, pattern, conv });
  }
  if (cancels) rules.push(cancels, { name: "cancellation", pattern, conv: cancelOffsets(numbers, cancels) });
  if (op === "+") rules.push({ name: "collection", pattern, conv: collectOffsets(numbers) });
  if (op === "+" || op === "SUC") {
    const [m, n] = ["m", "n"].map((name) => mkVar(name, numbers.type()));
    const conv = cancelOffsets(numbers, cancellation["="]);
    rules.push({
      name: "cancellation",
      pattern: mkEq(m, n),
      conv: onlyIf((t) => typeOf(rightOf(t)) === numbers.type(), conv),
    });
  }
  return rules;
}

/** The rules for an operator of `num` or `int`, or for `=` between numbers. */
export function numberRules(constant: Constant): readonly SimpRule[] | undefined {
  if (constant === equality) {
    return [
      { name: "calculation", pattern: mkEq(x, y), conv: CALCULATE_CONV },
      { name: "the laws of polynomials", pattern: mkEq(x, y), conv: SAME_POLYNOMIAL_CONV },
    ];
  }
  for (const numbers of [naturals, integers]) {
    const op = numbers.operatorOf(mkConst(constant));
    if (op) return operatorRules(numbers, op);
  }
  return undefined;
}
