import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { attempt } from "../../../src/base/control/attempt.js";
import { measure } from "../../../src/base/control/limits.js";
import { isAbs, isComb } from "../../../src/base/terms/terms.js";
import {
  ASSUME,
  aconv,
  BETA_CONV,
  boolType,
  compare,
  leftOf,
  mkAbs,
  mkComb,
  mkVar,
  ProofFailure,
  rightOf,
} from "../../../src/kernel/index.js";
import {
  DEPTH_CONV,
  ONCE_DEPTH_CONV,
  ORELSEC,
  onlyIf,
  REDEPTH_CONV,
  REPEATC,
  REW_DEPTH_CONV,
  REWR_CONV,
  TOP_DEPTH_CONV,
} from "../../../src/rules/conv/index.js";
import {
  conjuncts,
  destConj,
  isConj,
  listMkConj,
  mkConj,
  mkDisj,
  mkForall,
  mkNeg,
} from "../../../src/rules/logic/connectives.js";
import { term } from "../../../src/rules/logic/scope.js";
import { converted, failureOf, law, result } from "../../support/proofs.js";

const [p, q, r] = ["p", "q", "r"].map((name) => mkVar(name, boolType));
const dropNots = REWR_CONV(law`!p. ~~p = p`);
const FAMILY = Object.entries({ DEPTH_CONV, ONCE_DEPTH_CONV, REDEPTH_CONV, TOP_DEPTH_CONV });

/** The four traversals as the textbook defines them, on terms. `step` gives a term, or nothing. */
function textbook(step) {
  const inParts = (f, t) => {
    if (isComb(t)) return mkComb(f(leftOf(t)), f(rightOf(t)));
    return isAbs(t) ? mkAbs(leftOf(t), f(rightOf(t))) : t;
  };
  const repeat = (t) => (step(t) ? repeat(step(t)) : t);
  const again = (f, t) => (step(t) ? f(step(t)) : t);
  const self = {
    DEPTH_CONV: (t) => repeat(inParts(self.DEPTH_CONV, t)),
    ONCE_DEPTH_CONV: (t) => step(t) ?? inParts(self.ONCE_DEPTH_CONV, t),
    REDEPTH_CONV: (t) => again(self.REDEPTH_CONV, inParts(self.REDEPTH_CONV, t)),
    TOP_DEPTH_CONV: (t) => again(self.TOP_DEPTH_CONV, inParts(self.TOP_DEPTH_CONV, repeat(t))),
  };
  return self;
}

const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 6, depthSize: "large" },
    fc.constantFrom(p, q, r),
    tie("formula").map(mkNeg),
    tie("formula").map((t) => mkDisj(t, t)),
    tie("formula").map((t) => mkForall(p, t)),
    fc.tuple(tie("formula"), tie("formula")).map(([a, b]) => mkConj(a, b)),
    fc.tuple(tie("formula"), tie("formula")).map(([a, b]) => mkComb(mkAbs(q, a), b)),
  ),
}));

describe.each(FAMILY)("%s", (name, traversal) => {
  it("agrees with its textbook definition, on rules whose result depends on the order", () => {
    const laws = [
      law`!p q. ~(p /\ q) = ~p \/ ~q`,
      law`!p q r. (p /\ q) /\ r = p /\ q /\ r`,
      law`!p q. ~p /\ q = q`,
      law`!p q. ~p \/ q = ~q`,
    ];
    const conv = ORELSEC(...laws.map(REWR_CONV), dropNots, BETA_CONV);
    const expected = textbook((t) => attempt(() => converted(conv, t)))[name];
    fc.assert(
      fc.property(formula, (t) => aconv(converted(traversal(conv), t), expected(t))),
      { seed: 7, numRuns: 150 },
    );
  });

  it("takes a term far deeper than the JavaScript stack", () => {
    const many = Array(15_000).fill(q);
    const t = listMkConj([...many, term`~~${p}`]);
    expect(aconv(converted(traversal(dropNots), t), listMkConj([...many, p]))).toBe(true);
  });

  it("does not repeat its work on a shared part", () => {
    const doubled = (t) => Array.from({ length: 200 }).reduce((u) => mkDisj(u, u), t);
    const { value, inferences } = measure(() => converted(traversal(dropNots), doubled(term`~~${p}`)));
    expect(aconv(value, doubled(p))).toBe(true);
    expect(inferences).toBeLessThan(1000);
  });

  it("spends one inference on a term that it leaves alone", () => {
    expect(measure(() => traversal(dropNots)(term`!p. p /\ ~q ==> r`)).inferences).toBe(1);
  });
});

describe("under a binder whose variable is free in a hypothesis", () => {
  const conv = REWR_CONV(ASSUME(term`(x:bool) = y`));

  it.each([DEPTH_CONV, REDEPTH_CONV])("the bottom-up traversals fail", (traversal) => {
    expect(failureOf(() => traversal(conv)(term`\x. x /\ T`)).token).toBe("ABS");
  });

  it.each([TOP_DEPTH_CONV, ONCE_DEPTH_CONV])("the top-down traversals skip the abstraction", (traversal) => {
    expect(result(traversal(conv), term`x /\ !y. x /\ y`)).toBe("y /\\ (!y. x /\\ y)");
  });

  it("REDEPTH_CONV gives up a rewrite that made the abstraction", () => {
    const expand = REWR_CONV(law`!p. ~p = (!y. p /\ y)`);
    const relate = REWR_CONV(ASSUME(term`z /\ y = y`));
    expect(result(REDEPTH_CONV(ORELSEC(expand, relate)), term`~z \/ z /\ y`)).toBe("~z \\/ y");
  });

  it("REW_DEPTH_CONV renames it", () => {
    expect(result(REW_DEPTH_CONV(conv), term`(!x. x) /\ !y. x /\ y`)).toBe("(!x. x) /\\ (!y'. y /\\ y')");
  });
});

it("TOP_DEPTH_CONV does not repeat its work on the copies that a rule makes", () => {
  const nested = Array.from({ length: 200 }).reduce((u) => mkNeg(u), p);
  const doubled = Array.from({ length: 200 }).reduce((u) => mkDisj(u, u), p);
  expect(aconv(converted(TOP_DEPTH_CONV(REWR_CONV(law`!p. ~p = p \/ p`)), nested), doubled)).toBe(true);
});

it("ONCE_DEPTH_CONV shows each occurrence to a conversion that counts them", () => {
  let seen = 0;
  const second = onlyIf((t) => t === p && ++seen === 2, REWR_CONV(ASSUME(term`${p} = ${q}`)));
  expect(result(ONCE_DEPTH_CONV(second), term`p /\ p /\ p`)).toBe("p /\\ q /\\ p");
});

it("TOP_DEPTH_CONV sorts with a few calls for each swap", () => {
  const swapFirst = REWR_CONV(law`!p q r. p /\ q /\ r = q /\ p /\ r`);
  const swapLast = REWR_CONV(law`!p q. p /\ q = q /\ p`);
  let calls = 0;
  const bubble = (t) => {
    calls++;
    const [first, rest] = destConj(t);
    if (compare(isConj(rest) ? destConj(rest)[0] : rest, first) >= 0) throw new ProofFailure();
    return isConj(rest) ? swapFirst(t) : swapLast(t);
  };
  const sorted = Array.from({ length: 100 }, (_, i) => mkVar(`x${100 + i}`, boolType));
  const t = converted(TOP_DEPTH_CONV(bubble), listMkConj(sorted.toReversed()));
  expect(conjuncts(t).map(String)).toEqual(sorted.map(String));
  expect(calls).toBeLessThan(8 * 4950);
});

it.each([...FAMILY.filter(([name]) => name !== "ONCE_DEPTH_CONV"), ["REPEATC", REPEATC]])(
  "%s stops a cycle, and names a rule that a plain function applied",
  (_, traversal) => {
    const swap = REWR_CONV(law`!p q. p /\ q = q /\ p`);
    expect(() => traversal((t) => swap(t))(term`a /\ b`)).toThrow(/loops.*\n.*p \/\\ q = q \/\\ p/);
  },
);
