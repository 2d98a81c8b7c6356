import { expect, test } from "vitest";
import { recurse } from "../../../src/base/support/recurse.js";
import {
  ASSUME,
  attempt,
  CONJ_NORM_CONV,
  LimitReached,
  lemma,
  measure,
  ProofFailure,
  REFL,
  SYM,
  term,
  withLimits,
} from "../../../src/index.js";

const p = term`p:bool`;
const forever = () => {
  for (;;) REFL(p);
};

test("measure counts primitive inferences", () => {
  expect(measure(() => SYM(REFL(p))).inferences).toBe(2);
});

test("a limit on inferences is exact", () => {
  expect(String(withLimits({ inferences: 2 }, () => SYM(REFL(p))))).toBe("|- p = p");
  expect(() => withLimits({ inferences: 1 }, () => SYM(REFL(p)))).toThrow(LimitReached);
});

test("a limit on time stops a loop, and an inner limit does not lift an outer one", () => {
  expect(() => withLimits({ seconds: 0.01 }, () => withLimits({ seconds: 1000 }, forever))).toThrow(
    /time limit of 0.01 s/,
  );
  expect(String(CONJ_NORM_CONV(term`b /\ a`))).toBe("|- b /\\ a = a /\\ b");
});

test.each([-1, Number.NaN, "1"])("refuses the limit %s", (seconds) => {
  expect(() => withLimits({ seconds }, () => 0)).toThrow(RangeError);
});

test("attempt catches failures and nothing else", () => {
  expect(
    attempt(() => {
      throw new ProofFailure("not here");
    }),
  ).toBeUndefined();
  expect(() => attempt(() => SYM(undefined))).toThrow(TypeError);
  expect(() => withLimits({ inferences: 5 }, () => attempt(forever))).toThrow(LimitReached);
});

test("a limit on time stops a search that makes no inference", () => {
  const search = () => {
    for (;;) attempt(() => SYM(assumed));
  };
  const assumed = ASSUME(p);
  expect(() => withLimits({ seconds: 0.01 }, search)).toThrow(LimitReached);
});

test("a lemma is proved once, is not counted, and starts again after an interruption", () => {
  let tries = 0;
  const fact = lemma(() => (++tries === 1 ? forever() : SYM(REFL(p))));
  expect(() => withLimits({ seconds: 0.01 }, fact)).toThrow(LimitReached);
  expect(measure(fact).inferences).toBe(0);
  expect([String(fact()), tries]).toEqual(["|- p = p", 2]);
  expect(measure(() => REFL(p)).inferences).toBe(1);
});

test("a recursion may be deeper than the stack", () => {
  function* sum(n) {
    return n === 0 ? 0 : n + (yield sum(n - 1));
  }
  expect(recurse(sum(200_000))).toBe((200_000 * 200_001) / 2);
});
