import { describe, expect, it } from "vitest";
import { measure } from "../../../../src/base/control/limits.js";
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
  ])("warns about %s", (text, warnings) => {
    expect(defining(text).definition.warnings).toEqual(warnings);
  });

  it.each([
    ["f x x = x", "`x` occurs twice in the patterns"],
    ["f (x * 2) = x", "`x * 2` is not a pattern"],
    ["f (Node l) = T", "`Node l` is not a pattern"],
    ["f x = y + x", "`y` is not defined"],
    ["f 0 = (\\y. y) | f x y = y", "the number of arguments of `f` is 2 here, and 1 in its first equation"],
    ["f (n:num) = LENGTH []", "a type on the right is left open, and the type of `f` does not fix it"],
  ])("refuses %s", (text, reason) => {
    expect(refusal(text).reason).toBe(reason);
  });

  it("defines a function of 100 equations in inferences that grow linearly", () => {
    const cost = (count) => {
      const indices = [...Array(count).keys()];
      const type = `datatype t = Z | ${indices.map((i) => `C${i} t`).join(" | ")}`;
      const text = `f Z = 0 | ${indices.map((i) => `f (C${i} x) = ${i} + f x`).join(" | ")}`;
      return measure(() => expect(defining(type, text).value("f (C3 (C20 Z))")).toBe("23")).inferences;
    };
    expect(cost(100)).toBeLessThan(6 * cost(25));
  });
});
