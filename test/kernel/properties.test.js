import { describe, expect, it } from "vitest";
import {
  ASSUME,
  aconv,
  axiom,
  BETA_CONV,
  boolType,
  compare,
  concl,
  DEDUCT_ANTISYM_RULE,
  frees,
  hashOf,
  hyp,
  INST_TY_TERM,
  instantiate,
  mkAbs,
  mkComb,
  mkEq,
  mkVar,
  PROVE_HYP,
  rightOf,
  SMALL,
  sizeOf,
  typeOf,
  varFreeIn,
} from "../../src/kernel/index.js";
import { canonical, freeVariables, model, order, reduce, substitute, text } from "./model.js";
import { alphaVariant, RandomTerms, renamed } from "./random-terms.js";
import { app, fun, lam } from "./support.js";

const SEEDS = Number(process.env.HOLT_SEEDS ?? 300);

function forEachSeed(check, seeds = SEEDS) {
  for (let seed = 1; seed <= seeds; seed++) check(new RandomTerms(seed), `seed ${seed}`);
}

const sign = (n) => Math.sign(n) + 0;

function expectOrderedAsInModel(a, b, seed) {
  const expected = sign(order(model(a), model(b)));
  expect([sign(compare(a, b)), sign(0 - compare(b, a)), aconv(a, b)], seed).toEqual([
    expected,
    expected,
    expected === 0,
  ]);
  return expected;
}

describe("the random terms", () => {
  it("lie on both sides of the size at which the kernel changes method", () => {
    let large = 0;
    forEachSeed((random) => {
      if (sizeOf(random.term()) > SMALL) large++;
    });
    expect(large / SEEDS).toBeGreaterThan(0.3);
    expect(large / SEEDS).toBeLessThan(0.9);
  });
});

describe("substitution agrees with the de Bruijn model", () => {
  it.each([
    ["for terms", (random) => [[], random.termPairs()]],
    ["for types", (random) => [random.typePairs(), []]],
    ["for both at once", (random) => [random.typePairs(), random.termPairs()]],
  ])("%s", (_, pairsFrom) => {
    forEachSeed((random, seed) => {
      const [types, terms] = pairsFrom(random);
      const t = random.term();
      expect(canonical(instantiate(types, terms, t)), seed).toBe(text(substitute(types, terms, model(t))));
    });
  });

  it("in a beta-reduction", () => {
    forEachSeed((random, seed) => {
      const v = random.variable();
      const redex = mkComb(mkAbs(v, random.term()), random.smallTerm(typeOf(v)));
      expect(canonical(rightOf(concl(BETA_CONV(redex)))), seed).toBe(text(reduce(model(redex))));
    });
  });

  it("in the hypotheses of a theorem, which may become equal", () => {
    forEachSeed((random, seed) => {
      const [claim, ...hyps] = [random.term(), random.term(), random.variable(), random.variable()].map((t) =>
        mkEq(t, t),
      );
      const [types, terms] = [random.typePairs(), random.termPairs()];
      const image = (t) => text(substitute(types, terms, model(t)));
      const th = INST_TY_TERM(types, terms, axiom(hyps, claim));
      expect(canonical(concl(th)), seed).toBe(image(claim));
      expect(hyp(th).map(canonical).sort(), seed).toEqual([...new Set(hyps.map(image))].sort());
    });
  });
});

describe("free variables agree with the de Bruijn model", () => {
  it("as a list, in the order in which they occur", () => {
    forEachSeed((random, seed) => {
      const t = lam(random.variable(), random.variable(), random.term());
      expect(frees(t).map(canonical), seed).toEqual(freeVariables(model(t)));
    });
  });

  it("one at a time", () => {
    forEachSeed((random, seed) => {
      const t = lam(random.variable(), random.term());
      const free = freeVariables(model(t));
      for (let i = 0; i < 6; i++) {
        const v = random.variable();
        expect(varFreeIn(v, t), seed).toBe(free.includes(canonical(v)));
      }
    });
  });
});

/** A body with too many variables to list at each binder, under binders with random terms on either side. */
function crowded(random) {
  const join = (a, b) => app(mkVar("j", fun(typeOf(a), typeOf(b), boolType)), a, b);
  const many = Array.from({ length: SMALL + 8 }, (_, i) => mkVar(`v${i}`, boolType));
  let t = many.reduce(join, random.variable());
  for (const v of many.slice(0, 4)) {
    const inner = lam(random.variable(), v, join(random.variable(), t));
    t = join(join(random.variable(), lam(random.variable(), v)), join(inner, join(random.variable(), v)));
  }
  return join(join(random.term(), t), lam(random.variable(), t));
}

describe("beneath binders with many free variables, the de Bruijn model agrees with", () => {
  const forSomeSeeds = (check) => forEachSeed(check, SEEDS / 10);

  it("the free variables, as a list and one at a time", () => {
    forSomeSeeds((random, seed) => {
      const t = crowded(random);
      const free = freeVariables(model(t));
      expect(frees(t).map(canonical), seed).toEqual(free);
      for (const v of [random.variable(), random.variable(), mkVar("v0", boolType)]) {
        expect(varFreeIn(v, t), seed).toBe(free.includes(canonical(v)));
      }
    });
  });

  it("substitution", () => {
    forSomeSeeds((random, seed) => {
      const [types, terms, t] = [random.typePairs(), random.termPairs(), crowded(random)];
      expect(canonical(instantiate(types, terms, t)), seed).toBe(text(substitute(types, terms, model(t))));
    });
  });
});

describe("compare and aconv", () => {
  it("agree with the model on unrelated terms", () => {
    forEachSeed((random, seed) => expectOrderedAsInModel(random.term(), random.term(), seed));
  });

  it("agree with the model on terms that share all but a binder", () => {
    const outcomes = new Set();
    forEachSeed((random, seed) => {
      const t = lam(random.variable(), random.term());
      for (let i = 0; i < 3; i++) outcomes.add(expectOrderedAsInModel(t, random.rebound(t), seed));
    });
    expect([...outcomes].sort()).toEqual([-1, 0, 1]);
  });

  it("agree with the model on shared copies whose variables are renamed, or merged", () => {
    const outcomes = new Set();
    forEachSeed((random, seed) => {
      const open = random.term();
      const t = lam(...frees(open), open);
      const rename = random.pick([(name) => `${name}'`, (name) => name.replace("''", ""), (name) => name]);
      const copy = renamed(t, rename);
      outcomes.add(expectOrderedAsInModel(t, copy, seed));
      expectOrderedAsInModel(t, random.rebound(copy), seed);
    });
    expect(outcomes.size).toBeGreaterThan(1);
  });

  it("do not see the names of bound variables", () => {
    forEachSeed((random, seed) => {
      const [t, other] = [random.term(), random.term()];
      const variant = alphaVariant(t);
      expect([aconv(t, variant), compare(t, variant), hashOf(variant)], seed).toEqual([true, 0, hashOf(t)]);
      expect(sign(compare(variant, other)), seed).toBe(sign(compare(t, other)));
    });
  });

  it("give a total order: each term of a sorted list is at most every later one", () => {
    forEachSeed((random, seed) => {
      const t = random.term();
      const terms = [t, random.term(), random.term(), random.rebound(t), random.rebound(t), alphaVariant(t)];
      terms.sort((a, b) => compare(a, b));
      expect(
        terms.every((a, i) => terms.slice(i).every((b) => compare(a, b) <= 0)),
        seed,
      ).toBe(true);
    });
  });
});

describe("hypotheses", () => {
  it("behave as sets of alpha-equivalence classes, listed in canonical order", () => {
    forEachSeed((random, seed) => {
      const base = lam(random.variable(), random.smallTerm(random.type()));
      const classes = [base, random.rebound(base), random.rebound(base), random.variable()].map((t) => mkEq(t, t));
      const member = () => random.pick([(t) => t, alphaVariant])(random.pick(classes));
      const [a, b] = [axiom([member(), member(), member()], member()), PROVE_HYP(ASSUME(member()), ASSUME(member()))];
      const except = (th, t) =>
        hyp(th)
          .map(canonical)
          .filter((h) => h !== canonical(t));
      const expected = [...new Set([...except(a, concl(b)), ...except(b, concl(a))])];
      expected.sort((s, t) => order(JSON.parse(s), JSON.parse(t)));
      expect(hyp(DEDUCT_ANTISYM_RULE(a, b)).map(canonical), seed).toEqual(expected);
    });
  });
});
