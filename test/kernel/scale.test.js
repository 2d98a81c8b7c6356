import { describe, expect, it } from "vitest";
import {
  ABS,
  ASSUME,
  aconv,
  BETA_CONV,
  boolType,
  compare,
  compareTypes,
  concl,
  DEDUCT_ANTISYM_RULE,
  declareConst,
  defineConst,
  frees,
  hyp,
  INST_TY_TERM,
  instantiate,
  mkConst,
  mkEq,
  mkVar,
  nameOf,
  REFL,
  rightOf,
  TRANS,
  typeOf,
  typeVars,
  typeVarsIn,
  varFreeIn,
  watching,
} from "../../src/kernel/index.js";
import { growthOf } from "../support/work.js";
import { alpha, app, beta, fun, iterate, lam, op, p, q, r, refusal, x } from "./support.js";

const MILLION = 1_000_000;
const not = mkConst(declareConst("not", fun(boolType, boolType)));
const all = mkConst(declareConst("all", fun(fun(boolType, boolType), boolType)));

/** Fails, rather than hangs, if `work` polls more than some two million times. */
function briefly(work) {
  let checks = 0;
  return watching(() => {
    if (++checks > 2000) throw new Error("the work grew with the size of the tree");
  }, work);
}

/** Checks each traversal on `build(leaf)`, which must have its leaf free and bind neither `p` nor `q`. */
function expectTraversals(build) {
  const [withP, withQ] = [build(p), build(q)];
  const substituted = instantiate([], [[p, q]], withP);
  expect(aconv(substituted, withQ)).toBe(true);
  expect(aconv(withP, withQ)).toBe(false);
  expect(compare(withP, withQ)).toBeLessThan(0);
  expect(frees(withP).map(nameOf)).toContain("p");
  expect([varFreeIn(p, withP), varFreeIn(p, substituted)]).toEqual([true, false]);
}

describe("a term that is a million deep", () => {
  it("is no trouble as a chain of applications", () => {
    expectTraversals((leaf) => iterate(MILLION, leaf, (t) => app(not, t)));
  });

  it("is no trouble as a nest of binders", () => {
    expectTraversals((leaf) => iterate(MILLION / 2, leaf, (t) => app(all, lam(r, t))));
  });

  it("can have its types instantiated", () => {
    const chain = (type) => iterate(MILLION, mkVar("x", type), (t) => app(mkVar("f", fun(type, type)), t));
    const t = chain(alpha);
    expect(typeVarsIn(t).map((v) => v === alpha)).toEqual([true]);
    expect(aconv(instantiate([[alpha, boolType]], [], t), chain(boolType))).toBe(true);
  });
});

describe("a nest of 20,000 binders", () => {
  const DEPTH = 20_000;
  const nest = (name, body) => iterate(DEPTH, body, (t, i) => app(all, lam(mkVar(name(i), boolType), t)));

  it("is compared with one whose binders have other names", () => {
    expect(
      aconv(
        nest((i) => `a${i}`, mkVar("a7", boolType)),
        nest((i) => `b${i}`, mkVar("b7", boolType)),
      ),
    ).toBe(true);
    expect(
      aconv(
        nest((i) => `a${i}`, mkVar("a7", boolType)),
        nest((i) => `b${i}`, mkVar("b8", boolType)),
      ),
    ).toBe(false);
  });

  it("is renamed where each binder would capture", () => {
    expect(
      aconv(
        instantiate(
          [],
          [[p, q]],
          nest(() => "q", p),
        ),
        nest(() => "r", q),
      ),
    ).toBe(true);
  });
});

describe("a nest of binders whose body has all their variables", () => {
  const any = declareConst("any", fun(fun(alpha, boolType), boolType));
  const named = (prefix, n, type) => Array.from({ length: n }, (_, i) => mkVar(`${prefix}${i}`, type));

  function nest(n, type, free) {
    const [f, some] = [mkVar("f", fun(type, boolType, boolType)), mkConst(any, fun(fun(type, boolType), boolType))];
    const xs = named("x", n, type);
    const body = xs.reduce((t, v) => app(f, v, t), free);
    return xs.reduce((t, v) => app(some, lam(v, app(f, v, t))), body);
  }

  it("has its free variables found in linear time", () => {
    const finding = (n) => () => expect(frees(nest(n, boolType, p)).map(nameOf)).toEqual(["f", "p"]);
    expect(growthOf(finding, 1000)).toBeLessThan(6);
  });

  it("is substituted into in linear time", () => {
    const substituting = (n) => () => {
      const wide = named("y", n, boolType).reduce((t, v) => app(op, v, t));
      const image = instantiate([[alpha, beta]], [[p, wide]], nest(n, alpha, p));
      expect(aconv(image, nest(n, beta, wide))).toBe(true);
    };
    expect(growthOf(substituting, 1000)).toBeLessThan(6);
  });
});

describe("a type that is 100,000 deep", () => {
  const deep = (leaf) => iterate(100_000, leaf, (type) => fun(boolType, type));

  it("is instantiated, matched, searched and compared", () => {
    const [general, special] = [deep(alpha), deep(beta)];
    expect(typeOf(instantiate([[alpha, beta]], [], mkVar("v", general))) === special).toBe(true);
    expect(typeOf(mkConst(declareConst("c", general), special)) === special).toBe(true);
    expect(typeVars(general).map((v) => v === alpha)).toEqual([true]);
    expect(compareTypes(general, special)).toBeLessThan(0);
  });
});

describe("a term that is doubled 200 times", () => {
  const doubled = (leaf, f = op) => iterate(200, leaf, (t) => app(f, t, t));

  it("is small to every traversal", () => briefly(() => expectTraversals(doubled)));

  it("is small with a binder at each level", () => {
    const [a, b] = [mkVar("a", boolType), mkVar("b", boolType)];
    const build = (leaf) => iterate(200, leaf, (t) => app(op, app(all, lam(a, t)), app(all, lam(b, t))));
    briefly(() => expectTraversals(build));
  });

  it("is small when it is compared beneath binders with other names", () => {
    briefly(() => {
      expect(aconv(lam(p, doubled(p)), lam(q, doubled(q)))).toBe(true);
      expect(aconv(lam(p, q, doubled(app(op, p, q))), lam(q, p, doubled(app(op, p, q))))).toBe(false);
    });
  });

  it("is small when each of its binders must be renamed", () => {
    const build = (a, b, leaf) => iterate(200, leaf, (t) => app(op, app(all, lam(a, t)), app(all, lam(b, t))));
    const [a, b, c, d] = ["a", "b", "c", "d"].map((name) => mkVar(name, boolType));
    const ab = app(op, a, b);
    briefly(() => expect(aconv(instantiate([], [[p, ab]], build(a, b, p)), build(c, d, ab))).toBe(true));
  });

  it("is small to the rules", () => {
    briefly(() => {
      const reduced = BETA_CONV(app(lam(p, doubled(p)), q));
      expect(aconv(rightOf(concl(TRANS(reduced, REFL(doubled(q))))), doubled(q))).toBe(true);
      expect(hyp(DEDUCT_ANTISYM_RULE(ASSUME(doubled(p)), ASSUME(doubled(p))))).toHaveLength(0);
      expect(refusal(() => ABS(p, ASSUME(mkEq(doubled(p), q))))).toBe("ABS");
      expect(defineConst("c", lam(op, p, doubled(p))).constant.name).toBe("c");
      const th = INST_TY_TERM([[alpha, boolType]], [], REFL(doubled(x, mkVar("op", fun(alpha, alpha, alpha)))));
      expect(aconv(rightOf(concl(th)), doubled(mkVar("x", boolType)))).toBe(true);
    });
  });
});

describe("a type that is doubled 200 times", () => {
  const doubled = (leaf) => iterate(200, leaf, (type) => fun(type, type));

  it("is small to every traversal", () => {
    expect(typeOf(instantiate([[alpha, beta]], [], mkVar("v", doubled(alpha)))) === doubled(beta)).toBe(true);
    expect(typeOf(mkConst(declareConst("c", doubled(alpha)), doubled(beta))) === doubled(beta)).toBe(true);
    expect(typeVars(doubled(alpha))).toHaveLength(1);
    expect(compareTypes(doubled(alpha), doubled(beta))).toBeLessThan(0);
  });
});
