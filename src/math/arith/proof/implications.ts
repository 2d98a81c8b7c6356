// What the search is told of conditionals, of equations that are false, and of products.
import { lemma } from "../../../base/control/lemma.js";
import { destEq, leftOperand, mkBinary, variant } from "../../../base/terms/terms.js";
import {
  ASSUME,
  concl,
  EQ_MP,
  mkComb,
  mkEq,
  mkVar,
  SYM,
  type Term,
  type Thm,
  typeArgs,
  typeOf,
} from "../../../kernel/index.js";
import { REWRITE_CONV } from "../../../rules/conv/index.js";
import { EXT } from "../../../rules/logic/classical.js";
import { alpha, destCond, mkCond, mkForall, mkNeg, p, x, y } from "../../../rules/logic/connectives.js";
import { INST_TYPE, instanceOf } from "../../../rules/logic/equality.js";
import { CONJ } from "../../../rules/logic/propositional.js";
import { given, rightSide } from "../../define/equational.js";
import { le } from "../../theories/integer/constants.js";
import { ofNumLe } from "../../theories/integer/naturals.js";
import { leAntisym, productNotNegative } from "../../theories/integer/order.js";
import { intLaw, mul, ofNum } from "../../theories/integer/pairs.js";
import { intZero, ofNumCancels } from "../../theories/integer/ring.js";
import { integers } from "../../theories/integer/syntax.js";
import { numLaw } from "../../theories/num/peano.js";
import type { Implication } from "../encoding/clauses.js";
import { asInteger, type Operation } from "../encoding/operations.js";

/** `p |- (p => x | y) = x` and `~p |- (p => x | y) = y` */
const branches = lemma(() => [p, mkNeg(p)].map((test) => REWRITE_CONV([ASSUME(test)])(mkCond(p, x, y))));

/** That a conditional equals one branch if its test holds, and the other if not. */
export function branchesOf(conditional: Term): Implication[] {
  const [test, ...values] = destCond(conditional);
  return [test, mkNeg(test)].map((premise, i) => ({
    premises: [premise],
    conclusion: mkEq(conditional, values[i]),
    prove() {
      const th = INST_TYPE([[alpha, typeOf(conditional)]], branches()[i]);
      return instanceOf(th, destCond(leftOperand(concl(th))), [test, ...values]);
    },
  }));
}

/** `a <= b, b <= a |- a = b` */
const onIntegers = intLaw((a, b) => EQ_MP(leAntisym(a, b), CONJ(ASSUME(le(a, b)), ASSUME(le(b, a)))));

/** `m <= n |- &m <= &n` */
function injected(m: Term, n: Term): Thm {
  const law = ofNumLe(m, n);
  return EQ_MP(SYM(law), ASSUME(rightSide(law)));
}

/** `m <= n, n <= m |- m = n` */
const onNaturals = numLaw((m, n) =>
  given(ofNumCancels(m, n), onIntegers(ofNum(m), ofNum(n)), injected(m, n), injected(n, m)),
);

/** That numbers are equal if neither is below the other. */
export function antisymmetry({ numbers, operands: [a, b] }: Operation): Implication {
  const atMost = numbers.operator("<=");
  return {
    premises: [mkBinary(atMost, a, b), mkBinary(atMost, b, a)],
    conclusion: mkEq(a, b),
    prove: () => (numbers === integers ? onIntegers : onNaturals)(a, b),
  };
}

/** That functions are equal if all their values are. */
export function extensionality(equation: Term): Implication {
  const [f, g] = destEq(equation);
  const v = variant([equation], mkVar("x", typeArgs(typeOf(f))[0]));
  const everywhere = mkForall(v, mkEq(mkComb(f, v), mkComb(g, v)));
  return { premises: [everywhere], conclusion: equation, prove: () => EXT(ASSUME(everywhere)) };
}

/** That the product of two integers is not negative, if neither is. */
export const signOfProduct = (a: Term, b: Term): Implication => ({
  premises: [le(intZero(), a), le(intZero(), b)],
  conclusion: le(intZero(), mul(a, b)),
  prove: () => productNotNegative(a, b),
});

/** That an equation between numbers may be multiplied by an integer. */
export const multipleOf = ({ numbers, operands: [a, b] }: Operation, factor: Term): Implication => ({
  premises: [mkEq(a, b)],
  conclusion: mkEq(mul(asInteger(a), factor), mul(asInteger(b), factor)),
  prove: () => mul(numbers === integers ? ASSUME(mkEq(a, b)) : ofNum(ASSUME(mkEq(a, b))), factor),
});
