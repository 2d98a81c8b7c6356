import { expect, it } from "vitest";
import * as holt from "../../../src/index.js";
import { converted, failureOf, result } from "../../support/proofs.js";
import { isTrue } from "../../support/semantics.js";

const { boolType, concl, hyp, measure, mkConj, mkEq, mkForall, mkImp, mkNeg, mkVar, NNF_CONV, parseTerm, term } = holt;
const variable = (name) => mkVar(name, boolType);

it.each([
  ["~(p ==> ~~q)", "p /\\ ~q"],
  ["~(!x. ?y. R x y ==> P y)", "?x. !y. R x y /\\ ~P y"],
  ["~(p = (q:bool))", "p /\\ ~q \\/ ~p /\\ q"],
  ["~(p => q | ~r)", "p /\\ ~q \\/ ~p /\\ r"],
  ["~T \\/ ~F", "F \\/ T"],
  ["~(?!y. P y)", "(!y. ~P y) \\/ (?y y'. (P y /\\ P y') /\\ ~(y = y'))"],
  ["(!x. ~~P x) /\\ (!y. ~~P y)", "(!x. P x) /\\ (!y. P y)"],
  ["~(!P. P \\/ x)", "?P. ~P /\\ ~x"],
  ["~~f (~~p) /\\ ~((p => x | y) = z)", "f (~~p) /\\ ~((p => x | y) = z)"],
])("takes %s to %s", (from, to) => {
  expect(result(NNF_CONV, parseTerm(from))).toBe(String(parseTerm(to)));
});

function isNormal(t) {
  if (holt.isConj(t) || holt.isDisj(t)) return holt.stripComb(t)[1].every(isNormal);
  if (holt.isForall(t) || holt.isExists(t)) return isNormal(holt.destAbs(holt.rand(t))[1]);
  return holt.isVar(holt.isNeg(t) ? holt.rand(t) : t);
}

it("gives an equivalent normal form of random formulas", () => {
  let seed = 1;
  const pick = (items) => {
    seed = (seed * 48271) % 2147483647;
    return items[seed % items.length];
  };
  const atom = () => variable(pick(["p", "q", "x"]));
  const formula = (depth) => {
    if (depth === 0) return atom();
    const part = () => formula(depth - 1);
    return pick([
      () => mkNeg(part()),
      () => pick([mkConj, holt.mkDisj, mkImp, mkEq])(part(), part()),
      () => pick([mkForall, holt.mkExists])(atom(), part()),
      () => holt.mkCond(part(), part(), part()),
    ])();
  };
  for (let i = 0; i < 60; i++) {
    const t = formula(3);
    const th = NNF_CONV(t);
    expect([hyp(th), isTrue(th), isNormal(converted(() => th, t))], String(t)).toEqual([[], true, true]);
  }
});

it("goes deeper than JavaScript's stack, through quantifiers too", () => {
  let t = variable("p");
  for (let i = 0; i < 5000; i++) t = mkNeg(mkForall(variable(`x${i}`), mkImp(variable(`x${i}`), t)));
  let depth = 0;
  for (let u = holt.rhs(concl(NNF_CONV(t))); holt.isForall(u) || holt.isExists(u); depth++) {
    u = holt.rand(holt.destAbs(holt.rand(u))[1]);
  }
  expect(depth).toBe(5000);
});

it("converts a shared subformula once for each sign", () => {
  const cost = (length) => {
    let t = variable("p");
    for (let i = 0; i < length; i++) t = mkEq(mkForall(variable("x"), t), mkConj(t, variable(`q${i}`)));
    return measure(() => NNF_CONV(t)).inferences;
  };
  expect(cost(80)).toBeLessThan(2.1 * cost(40));
});

it("refuses a term that is no formula", () => {
  expect(failureOf(() => NNF_CONV(term`x:*`)).message).toBe("NNF_CONV: expected a boolean term, and got x");
});
