import { describe, expect, it } from "vitest";
import { checkSpecification, decide } from "../../../src/auto.js";
import { compile } from "../../../src/math/auto/testing/compile.js";
import { isFalseAt } from "../../../src/math/auto/testing/confirm.js";
import { refuel } from "../../../src/math/auto/testing/machine.js";
import { assignments, DEFINITIONS, mutants, parsed, textOf, valueIn } from "./mutants.js";

const { scope, errors } = checkSpecification(`${DEFINITIONS}
  datatype shape = Dot | Pair shape shape
  define wide Dot = 1 | wide (Pair a b) = wide a + wide b
  define down 0 = 0 | down (SUC n) = 1 + down n
  inductive step (0:num) | step n ==> step (n + 3)`);

function run(text) {
  refuel(1_000_000);
  return compile(scope.parseTerm(text), [])([]);
}

const refutation = (claim) => decide(claim, { scope }).counterexample;

describe("compiled code", () => {
  it("computes with the user's functions, the library's, and abstractions", () => {
    expect(errors).toEqual([]);
    expect(run(String.raw`FOLDL (\a x. 10 * a + x) 0 (order (MAP (plus 1) [3; 0; 1]))`)).toBe(124n);
    expect(run("LAST (BUTLAST [1; 2; 3]) + (-7) MOD 2")).toBe(3n);
  });

  it.each(["HD [] = 1", "1 DIV 0 = 0", "down 100000 = 0", "(2:num) EXP 100000000 = 0", "!n:num. n < 100"])(
    "gives no value to %s",
    (text) => expect(run(text)).toBeUndefined(),
  );

  it("decides a connective whose other side has no value", () => {
    expect([run(String.raw`HD [] \/ T`), run(String.raw`HD [] /\ F`), run("HD [] ==> F")]).toEqual([
      true,
      false,
      undefined,
    ]);
  });
});

describe("the search for counterexamples", () => {
  it.each([
    ["a list", "back xs = xs", { xs: "[0; 1]" }],
    ["a user's datatype", "wide s < 3", { s: "Pair Dot (Pair Dot Dot)" }],
    ["a type variable", "!xs. REVERSE xs = xs", { xs: "[a1; a2]" }],
    ["a function", "FILTER p [T] = [T]", { p: String.raw`\x. F` }],
    ["a number that the claim names", "total xs <> 98765", { xs: "[98765]" }],
    ["a premise that fixes a variable", "ys = [3; 1; 4; 1; 5] ==> ordered ys", { ys: "[3; 1; 4; 1; 5]" }],
    ["a relation that holds", "step n ==> n < 6", { n: 6n }],
    ["a relation that does not", "step n", { n: 1n }],
    ["a quantified premise", "(!x. has x xs ==> 0 < x) ==> long xs < 1", { xs: "[1]" }],
  ])("finds the least values for %s", (_, claim, values) => expect(refutation(claim)).toEqual(values));

  it("reaches premises that random values seldom meet", () => {
    const { xs } = parsed(refutation(String.raw`ordered xs /\ long xs = 9 ==> HD xs = LAST xs`));
    expect([xs.length, valueIn(["ordered", "xs"], { xs }), xs[0] < xs[8]]).toEqual([9, true, true]);
  });

  it("does not call a claim false on an unspecified value", () => {
    expect(decide("HD [] = 0").valid).toBeUndefined();
  });

  it("has the kernel reject values that do not refute the claim", () => {
    const [claim, n] = ["down n < 3", "n:num"].map(scope.parseTerm);
    expect([2n, 3n].map((value) => isFalseAt(claim, [n], [value], () => undefined))).toEqual([false, true]);
  });
});

describe("a true claim with a seeded change", () => {
  it("gets a verdict that a plain interpreter agrees with", () => {
    const verdicts = mutants(Number(process.env.HOLT_MUTANTS ?? 24), 1).map((tree) => {
      const { valid, counterexample } = decide(textOf(tree), { scope, seconds: 5 });
      if (valid === false) expect(valueIn(tree, parsed(counterexample)), textOf(tree)).toBe(false);
      if (valid)
        expect(
          assignments.every((values) => valueIn(tree, values)),
          textOf(tree),
        ).toBe(true);
      return valid;
    });
    expect(verdicts).toEqual(expect.arrayContaining([true, false]));
  });
});
