import { describe, expect, it } from "vitest";
import { decide, standard } from "../../../src/auto.js";
import { ASSUME, concl, hyp, LimitReached, withLimits } from "../../../src/index.js";

describe("decide", () => {
  it("is a template tag, and takes text or a term", () => {
    const goal = standard.term`age >= 18 /\ ~banned <=> ~(banned \/ age < 18)`;
    for (const verdict of [decide`${goal}`, decide(goal), decide(standard.print(goal))]) {
      expect([verdict.valid, String(concl(verdict.theorem))]).toEqual([true, String(goal)]);
    }
  });

  it("gives numbers as bigints and truth values as booleans", () => {
    expect(decide`x + y > x`).toEqual({ valid: false, counterexample: { x: 0n, y: 0n } });
    expect(decide`__proto__ ==> x <> -2`.counterexample).toEqual({ ["__proto__"]: true, x: -2n });
  });

  it("names the elements of a type, where the claim fails for lack of others", () => {
    expect(decide`?x y:'a. x <> y`).toEqual({ valid: false, counterexample: {}, domains: { "'a": ["a1"] } });
  });

  it("uses the lemmas that it is given", () => {
    const lemma = ASSUME(standard.term`!x:'a. R x x`);
    expect(hyp(decide("?y:'a. R (a:'a) y", { using: [lemma] }).theorem)).toEqual([concl(lemma)]);
  });

  it("gives up at its own time limit, and lets a caller's limit through", () => {
    const goal = standard.parseTerm(
      `x0 < x200 \\/ ${Array.from({ length: 200 }, (_, i) => `x${i} >= x${i + 1}`).join(" \\/ ")}`,
    );
    expect(decide(goal, { seconds: 0 })).toEqual({ valid: undefined, reason: "the time limit of 0 s was reached" });
    expect(() => withLimits({ seconds: 0 }, () => decide(goal, { seconds: 100 }))).toThrow(LimitReached);
    expect(decide(goal).valid).toBe(true);
  });

  it("says what is wrong with its arguments", () => {
    expect(() => decide("1 + 1")).toThrow(/expected a claim/);
    expect(() => decide(3)).toThrow(TypeError);
    expect(() => decide("T", { timeout: 1 })).toThrow(/timeout/);
  });
});
