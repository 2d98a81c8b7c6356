import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { measure } from "../../../../src/base/control/limits.js";
import { hyp } from "../../../../src/kernel/index.js";
import { interpret, program, text } from "./programs.js";
import { defining, refusal } from "./support.js";

describe("patterns", () => {
  it("lets the first equation that matches win, and gives equations that do not overlap", () => {
    const { equations } = defining("zip [] _ = [] | zip _ [] = [] | zip (x :: xs) (y :: ys) = (x, y) :: zip xs ys");
    expect(equations()).toEqual([
      "!l. zip [] l = []",
      "!x xs. zip (x :: xs) [] = []",
      "!x xs y ys. zip (x :: xs) (y :: ys) = (x, y) :: zip xs ys",
    ]);
  });

  it("reads small naturals and n + k as successors", () => {
    const { equations } = defining("f (0:num) = T | f 1 = F | f (n + 2) = f n");
    expect(equations()).toEqual(["f 0 <=> T", "f (SUC 0) <=> F", "!n. f (SUC (SUC n)) <=> f n"]);
  });

  it("tests integers and large naturals with =", () => {
    const { value } = defining("f (-1) _ = 1 | f _ (1000000:num) = 2 | f 7 (SUC n) = &n | f _ _ = 4");
    const calls = ["f (-1) 1000000", "f 7 1000000", "f 7 10", "f 7 0", "f 1 999999"];
    expect(calls.map(value)).toEqual(["1", "2", "9", "4", "4"]);
  });

  it("takes tuples and truth values apart", () => {
    const { value } = defining("f ((T, x), _) = x | f ((F, _), y :: _) = y | f _ = 0");
    expect(["f ((T, 1), [2])", "f ((F, 1), [2])", "f ((F, 1), [])"].map(value)).toEqual(["1", "2", "0"]);
  });

  it("does not let a variable of one equation capture another's", () => {
    const { value } = defining(String.raw`f 0 y = (\x. x - y) 10 | f x _ = (\y. y + x) 1`);
    expect(["f 0 3", "f 5 3"].map(value)).toEqual(["7", "6"]);
  });

  it.each([
    ["f (x :: y :: _) = x | f [] = 0", ["no equation covers `f [x]`"]],
    ["f 0 = T | f 1 = F", ["no equation covers `f 2`"]],
    ["f _ = T | f [x] = F", ["this equation is never reached: those before it already cover `f [x]`"]],
    ["f 5 = T | f 5 = F | f _ = F", ["this equation is never reached: those before it already cover `f 5`"]],
  ])("warns about %s", (source, warnings) => {
    expect(defining(source).definition.warnings).toEqual(warnings);
  });

  it.each([
    ["f x x = x", "`x` occurs twice in the patterns"],
    ["f (x * 2) = x", "`x * 2` is not a pattern"],
    ["f (Node l) = T", "`Node l` is not a pattern"],
    ["f x = y + x", "`y` is not defined"],
    ["f 0 = (\\y. y) | f x y = y", "the number of arguments of `f` is 2 here, and 1 in its first equation"],
    ["f (n:num) = LENGTH []", "a type on the right is left open, and the type of `f` does not fix it"],
  ])("refuses %s", (source, reason) => {
    expect(refusal(source).reason).toBe(reason);
  });

  it("defines a function of many equations in inferences that grow linearly", () => {
    const cost = (count) => {
      const indices = [...Array(count).keys()];
      const type = `datatype t = Z | ${indices.map((i) => `C${i} t`).join(" | ")}`;
      const source = `f Z = 0 | ${indices.map((i) => `f (C${i} x) = ${i} + f x`).join(" | ")}`;
      return measure(() => expect(defining(type, source).value("f (C3 (C10 Z))")).toBe("13")).inferences;
    };
    expect(cost(60)).toBeLessThan(6 * cost(15));
  });
});

it.each([...Array(12).keys()])("agrees with a plain interpreter on the program of seed %i", (seed) => {
  const numbers = fc.sample(fc.noBias(fc.nat(1 << 20)), { seed, numRuns: 2000 });
  const { types, signature, clauses, samples } = program((bound) => numbers.pop() % bound);
  const left = (args) => `f ${args.map((arg, i) => `(${text(arg)}:${signature[i]})`).join(" ")}`;
  const equations = clauses.map(
    ({ patterns, calls }, i) => `${left(patterns)} = ${[i, ...calls.map((call) => `7 * ${left(call)}`)].join(" + ")}`,
  );
  const type = `datatype t = ${types.t.map((form) => form.join(" ")).join(" | ")}`;
  const { definition, value } = defining(type, equations.join(" | "));
  const reached = new Set();
  for (const args of samples) {
    const expected = interpret(clauses, args, reached);
    expect(Number(value(left(args)))).toBe(expected);
    if (Number.isNaN(expected)) expect(definition.warnings[0]).toMatch(/^no equation covers/);
  }
  const unreached = definition.warnings.filter((warning) => warning.includes("never reached"));
  expect(unreached.length + reached.size).toBeLessThanOrEqual(clauses.length);
  expect(hyp(definition.induction)).toEqual([]);
});
