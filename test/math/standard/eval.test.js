import { describe, expect, it } from "vitest";
import { EVAL_CONV, GEN_EVAL_CONV, standard } from "../../../src/auto.js";
import { concl, hyp, LimitReached, lhs, measure, rhs, withLimits } from "../../../src/index.js";
import { axiom, declareConst } from "../../../src/kernel/index.js";

function evaluated(text, conv = EVAL_CONV, scope = standard) {
  const t = scope.parseTerm(text);
  const th = conv(t);
  expect([scope.print(lhs(concl(th))), hyp(th)]).toEqual([scope.print(t), []]);
  return scope.print(rhs(concl(th)));
}

describe("EVAL_CONV", () => {
  it.each([
    ["2 * 3 = 6", "T"],
    ["FACT 3", "6"],
    ["FACT 20", "2432902008176640000"],
    ["-7 DIV 2, -7 MOD 2, (3:num) - 5", "(-4, 1, 0)"],
    ["let x = 2 + 3 in let (a, b) = (x, x * x) in b - a", "20"],
    ["MAP (\\x. x * x) (FILTER (\\x. x > 1) [1; 2; 3])", "[4; 9]"],
    ["FOLDR (\\x sum. x + sum) 0 [1; 2; 3]", "6"],
    ["MAP ($+ 1) [1; 2]", "[2; 3]"],
    ["(\\f x. f (f x)) (\\x. x * 3) 2", "18"],
    ["(if 1 < 2 then ABS else \\x. x) (-3)", "3"],
    ["REVERSE [1; 2] ++ GENLIST (\\i. &i * 10) 3", "[2; 1; 0; 10; 20]"],
    ["LAST [1; 2; 3] :: BUTLAST [1; 2; 3] ++ LASTN 2 [4; 5; 6]", "[3; 1; 2; 5; 6]"],
    ["EL 1 (ZIP ([1; 2], [T; F]))", "(2, F)"],
    ["[(1, T)] = [(1, T)] /\\ [1; 2] <> [1; 3] /\\ [1] <> []", "T"],
    ["IS_EL 2 [1; 2] /\\ AND_EL [T; 1 < 2]", "T"],
  ])("takes %s to %s", (text, value) => {
    expect(evaluated(text)).toBe(standard.print(standard.parseTerm(value)));
  });

  it.each([
    ["x + (1 + 2)", "x + 3"],
    ["LENGTH [a; b]", "2"],
    ["REVERSE (1 :: xs)", "SNOC 1 (REVERSE xs)"],
    ["if p then 1 + 1 else 2 + 2", "if p then 1 + 1 else 2 + 2"],
    ["p /\\ 1 < 2", "p"],
    ["[x; 1] = [2; 1]", "x = 2"],
    ["SUC k = 3", "k = 2"],
    ["HD [] + 1 DIV 0", "HD [] + 1 DIV 0"],
    ["FACT (SUC k)", "SUC k * FACT k"],
  ])("stops where %s is stuck", (text, value) => {
    expect(evaluated(text)).toBe(value);
  });

  it("evaluates only what a test chooses", () => {
    expect(evaluated("if 1 < 2 then 0 else 2 EXP 2 EXP 100")).toBe("0");
    expect(evaluated("2 < 1 ==> 2 EXP 2 EXP 100 = 0")).toBe("T");
    expect(() => evaluated("2 EXP 2 EXP 100")).toThrow(LimitReached);
  });

  it("has no limit from the stack", () => {
    const list = `[${Array(15_000).fill("T").join("; ")}]`;
    const th = EVAL_CONV(standard.parseTerm(`SOME_EL (\\p. p) (REVERSE (MAP $~ ${list}))`));
    expect(String(rhs(concl(th)))).toBe("F");
  });

  it("counts the same inferences on every run, and works after an interrupt", () => {
    const t = standard.term`MAP (\n. FACT n) (GENLIST (\i. i) 6)`;
    const { inferences } = measure(() => EVAL_CONV(t));
    for (let limit = 1; limit < inferences; limit += 37) {
      expect(() => withLimits({ inferences: limit }, () => EVAL_CONV(t))).toThrow(LimitReached);
    }
    expect(measure(() => EVAL_CONV(t)).inferences).toBe(inferences);
  });
});

describe("GEN_EVAL_CONV", () => {
  const scope = standard.extend(
    ...["lg", "up"].map((name) => declareConst(name, standard.holType`num -> num`)),
    declareConst("zero", standard.holType`num -> bool`),
  );
  const conv = GEN_EVAL_CONV(
    [
      scope.term`lg n = if n < 2 then 0 else 1 + lg (n DIV 2)`,
      scope.term`up n = let m = n + 1 in if m > 9 then m else up m`,
      scope.term`zero n <=> n = 0 \/ zero (n - 1)`,
    ].map((equation) => axiom([], equation)),
  );

  it.each([
    ["lg 40, up 0, zero 5", "(5, 10, T)"],
    ["lg k", "lg k"],
    ["zero k", "zero k"],
    ["up k", "if k + 1 > 9 then k + 1 else up (k + 1)"],
  ])("takes %s to %s, and does not unfold for ever", (text, value) => {
    expect(evaluated(text, conv, scope)).toBe(scope.print(scope.parseTerm(value)));
  });

  it("refuses an equation that defines no constant", () => {
    expect(() => GEN_EVAL_CONV([axiom([], standard.term`f x = 1`)])).toThrow(/expected an equation for a constant/);
  });
});
