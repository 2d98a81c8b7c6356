import { describe, expect, it } from "vitest";
import { measure } from "../../../src/base/control/limits.js";
import { rhs } from "../../../src/base/terms/terms.js";
import { ASSUME, aconv, concl, hyp } from "../../../src/kernel/index.js";
import { defineDatatype } from "../../../src/math/recursion/datatypes/define.js";
import { define } from "../../../src/math/recursion/functions/define.js";
import { defineInductive } from "../../../src/math/recursion/inductive/define.js";
import { standard } from "../../../src/math/standard/scope.js";
import { FUNCTION_LAWS } from "../../../src/math/standard/simp/functions.js";
import { INTEGER_LAWS } from "../../../src/math/standard/simp/integers.js";
import { LIST_LAWS } from "../../../src/math/standard/simp/lists.js";
import { NATURAL_LAWS } from "../../../src/math/standard/simp/naturals.js";
import { ASM_SIMP_TAC, SIMP_CONV, SIMP_RULE, SIMP_TAC } from "../../../src/math/standard/simp.js";
import { LIST_INDUCT_TAC } from "../../../src/math/theories/list/construction.js";
import { PROVE } from "../../../src/rules/tactics/index.js";
import { converted } from "../../support/proofs.js";
import { randomizer } from "../../tools/normalize/support.js";

const { term, parseTerm } = standard;
const simplified = (text, { scope = standard, using = [], ...options } = {}) =>
  scope.print(converted(SIMP_CONV(using, options), scope.parseTerm(text)));

/** Lines of the form `term ~> result`. */
const table = (text) =>
  text.raw[0]
    .trim()
    .split("\n")
    .map((line) => line.split("~>").map((side) => side.trim()));

describe("the standard rules", () => {
  it.each(table`
    x = 3 ==> x + 1 = 4 ~> T
    ?x. x = a /\ P x ~> P a
    LENGTH (REVERSE (xs ++ [a])) = LENGTH xs + 1 ~> T
    3 = x ==> P x ~> 3 = x ==> P 3
    let (a, b) = (1, 2) in let c = a + b in c * c ~> 9
    (a, b) = (c, 1 + 1) ~> a = c /\ b = 2
    (FST p, SND p) ~> p
    SUM (MAP (\x. x * x) (FILTER (\x. x < 3) [1; 2; 3])) ~> 5
    REVERSE [1; 2; 3] = x :: ys ~> 3 = x /\ [2; 1] = ys
    REVERSE (MAP f (REVERSE xs ++ [])) ~> MAP f xs
    EL 2 [a; b; c; d] :: REPLICATE 2 (LAST [a; b]) ~> [c; b; b]
    SUC n + 2 < 7 ~> n < 4
    (n:num) + 1000000005 - 1000000003 ~> n + 2
    (x + 1) + 2 - 0 ~> x + 3
    x + 5 = 3 ~> x = -2
    x * 1 + 0 * y ~> x
    x DIV 0 + 7 DIV 2 ~> x DIV 0 + 3
    (x + y) EXP 2 = y * y + 2 * x * y + x * x ~> T
    (x + y) EXP 2 = x * x ~> (x + y) EXP 2 = x * x
    (m:num) > n ==> m - n + n = m ~> T
    (m:num) - n + n ~> m - n + n
  `)("take %s to %s", (text, expected) => expect(simplified(text)).toBe(expected));

  it("are all proved, and each is filed where it is found", () => {
    const numbers = [NATURAL_LAWS, INTEGER_LAWS].flatMap(Object.values);
    const laws = [LIST_LAWS, FUNCTION_LAWS, ...numbers].flatMap(Object.values).flat();
    const missed = laws
      .map((law) => standard.print(converted(SIMP_CONV(), concl(law()))))
      .filter((text) => text !== "T");
    expect(missed).toEqual([]);
  }, 60_000);

  it("ask arithmetic about every atom only on request", () => {
    expect(simplified("x < 3 ==> x < 5")).toBe("x < 3 ==> x < 5");
    expect(simplified("x < 3 ==> x < 5 /\\ (if x > 7 then p else q)", { decide: true })).toBe("x < 3 ==> q");
  });

  it("know a user's constructors and relations", () => {
    const tree = defineDatatype`tree = Leaf | Node tree num tree`;
    const even = defineInductive`even 0 | even n ==> even (SUC (SUC n))`;
    const scope = standard.extend(tree, even);
    expect(simplified("Node a 1 Leaf = Node b n Leaf /\\ Leaf <> Node a 0 b", { scope })).toBe("a = b /\\ 1 = n");
    expect(simplified("tree_size (Node Leaf 2 Leaf)", { scope })).toBe("3");
    expect(simplified("even 40 /\\ even 3", { scope })).toBe("even 3");
  });

  it("know a user's functions, and unfold them only as far as their tests are decided", () => {
    const parity = define(
      "ev (n:num) = if n = 0 then T else od (n - 1) | od (n:num) = if n = 0 then F else ev (n - 1)",
    );
    const top = define("top [] = 0 | top (x :: xs) = if x > top xs then x else top xs");
    const scope = standard.extend(parity, top);
    expect(simplified("ev 10 /\\ od (SUC n) /\\ od k", { scope })).toBe("ev n /\\ od k");
    expect(simplified(`top [${Array.from({ length: 60 }, (_, i) => i).join("; ")}]`, { scope })).toBe("59");
  });

  it("serve a rule and tactics", () => {
    expect(standard.print(concl(SIMP_RULE([], ASSUME(term`P (xs ++ []) /\ 1 < 2`))))).toBe("P xs");
    expect(hyp(PROVE(term`!xs:int list. LENGTH (xs ++ xs) = 2 * LENGTH xs`, SIMP_TAC()))).toEqual([]);
    const goal = term`!xs:num list. SUM (MAP SUC xs) = SUM xs + LENGTH xs`;
    expect(hyp(PROVE(goal, LIST_INDUCT_TAC, ASM_SIMP_TAC()))).toEqual([]);
  });
});

describe("a recursive equation", () => {
  const using = [
    "!n:num. fib n = if n < 2 then n else fib (n - 1) + fib (n - 2)",
    "!n:num. all n <=> n = 0 \\/ P n /\\ all (n - 1)",
    "!lo hi. range lo hi = if lo >= hi then [] else lo :: range (lo + 1) hi",
    "g 0 = (0:num) /\\ (!n. g (SUC n) = g n + 2)",
  ].map((text) => ASSUME(parseTerm(text)));

  it.each(table`
    fib (n:num):num ~> fib n
    fib (20:num):num ~> 6765
    fib ((n:num) + 2):num ~> fib (n + 1) + fib n
    (n:num) > 1 ==> fib n = (k:num) ~> n > 1 ==> fib (n - 1) + fib (n - 2) = k
    all (SUC n) /\ all (2:num) ~> (P (SUC n) /\ all n) /\ P 2 /\ P 1
    (range 0 n:int list, range n (n + 2)) ~> (range 0 n, [n; n + 1])
    g (5:num) + g (k + 1):num ~> 10 + (g k + 2)
  `)("unfolds as far as its tests are decided, in %s", (text, expected) => {
    expect(simplified(text, { using })).toBe(expected);
  });

  it("makes each call once", () => {
    expect(measure(() => SIMP_CONV(using)(term`fib (40:num):num`)).inferences).toBeLessThan(20_000);
  });

  it("does not follow the context for ever", () => {
    for (const context of ["n > 1000000", "lo < n /\\ n < lo"]) {
      expect(simplified(`${context} ==> range 0 n = (xs:int list)`, { using }).length).toBeLessThan(100);
    }
  });
});

it("reaches a normal form on seeded formulas, whatever their contexts say", () => {
  const random = randomizer(11);
  const pick = (...makers) => {
    const choice = makers[random(makers.length)];
    return typeof choice === "string" ? choice : choice();
  };
  const number = (depth) =>
    depth === 0
      ? pick("(x:num)", "(y:num)", "(z:num)", "0", "2")
      : pick(
          () => number(0),
          () => `(f ${number(depth - 1)}:num)`,
          () => `(SUC ${number(depth - 1)})`,
          () => `(${number(depth - 1)} ${pick("+", "+", "-", "*")} ${number(depth - 1)})`,
          () => `(if ${formula(0)} then ${number(depth - 1)} else ${number(depth - 1)})`,
        );
  const formula = (depth) =>
    depth === 0
      ? `(${pick("(x:num)", "(y:num)", "(f (z:num):num)")} ${pick("=", "=", "<", "<=")} ${number(2 * random(2))})`
      : pick(
          () => `(${formula(depth - 1)} ${pick("/\\", "==>", "==>", "\\/")} ${formula(depth - 1)})`,
          () => `(${formula(depth - 1)} ==> ${formula(depth - 1)})`,
          () => `(${pick("!", "?")}${pick("x", "z")}:num. ${formula(depth - 1)})`,
          () => `(~${formula(depth - 1)})`,
        );
  for (let i = 0; i < 50; i++) {
    const t = parseTerm(formula(3));
    const th = SIMP_CONV([], { split: i % 5 === 0 })(t);
    expect(hyp(th)).toEqual([]);
    expect(aconv(converted(SIMP_CONV(), rhs(concl(th))), rhs(concl(th))), standard.print(t)).toBe(true);
  }
});
