import { describe, expect, it } from "vitest";
import { integer, intType, POLY_CONV, POLY_PROVE, polynomialTools, standard } from "../../../src/auto.js";
import * as holt from "../../../src/index.js";
import { axiom, declareConst } from "../../../src/kernel/index.js";
import { checkText } from "../../exchange/article/support.js";
import { shared } from "../../support/needs.js";
import { converted } from "../../support/proofs.js";
import { randomizer, SHAPES, shuffled } from "../../tools/normalize/support.js";

const { ASSUME, aconv, concl, hyp, LimitReached, listMkComb, measure, mkVar, recordProofs, writeArticle } = holt;
const { parseTerm, print } = standard;

const formOf = (text, conv = POLY_CONV, scope = standard) =>
  scope.print(converted(conv, scope.parseTerm(text)), { width: Infinity });

describe("POLY_CONV", () => {
  it.each([
    ["(y + x + 1) EXP 2", "x EXP 2 + 2 * x * y + y EXP 2 + 2 * x + 2 * y + 1"],
    ["z * x EXP 2 + y EXP 3 + y * x * y", "x EXP 2 * z + x * y EXP 2 + y EXP 3"],
    ["-3 - y * x", "-x * y - 3"],
    ["1 - 2 * x", "-2 * x + 1"],
    ["x - x", "0"],
    ["(x - x) EXP 0 + y EXP 1 * 1", "y + 1"],
    ["(2 * x) EXP 65", "36893488147419103232 * x EXP 65"],
    ["x EXP 2 EXP 100 * x", "x EXP 1267650600228229401496703205377"],
    ["&(SUC m EXP 2 * n)", "&m EXP 2 * &n + 2 * &m * &n + &n"],
    ["SUC n * (n + 1 - n) + (5 - 3)", "n * (n + 1 - n) + (n + 1 - n) + 2"],
    ["f (y + x) - f (x + y) + (b + a) EXP n + x EXP (1 + 1)", "x EXP 2 + (a + b) EXP n"],
    ["7 DIV 2 + 7 DIV 0", "7 DIV 0 + 3"],
    ["!z y. a + y + z < y * 2", "!z y. z + y + a < 2 * y"],
  ])("takes %s to %s, which it leaves alone", (text, expected) => {
    const result = converted(POLY_CONV, parseTerm(text));
    expect(print(result)).toBe(expected);
    expect(aconv(converted(POLY_CONV, result), result)).toBe(true);
  });

  /** A random polynomial, and an equal one that is arranged in another way. */
  function twins(random, depth, isSigned) {
    const kind = depth === 0 ? -1 : random(isSigned ? 6 : 4);
    if (kind < 0) return Array(2).fill(["x", "y", "z", "x", "0", "1", "2", "17"][random(8)]);
    const [[a, p], [b, q], [c, r]] = [1, 2, 3].map(() => twins(random, random(depth), isSigned).map((t) => `(${t})`));
    return [
      [`${a} + ${b} + ${c}`, `${r} + (${p} + ${q})`],
      [`${a} * (${b} + ${c})`, `${r} * ${p} + ${p} * ${q}`],
      [`${a} * ${b}`, `${q} * ${p}`],
      [`(${a} + y + 2) EXP 4`, `((1 + y + ${p} + 1) EXP 2) EXP 2`],
      [`${a} - ${b}`, `-${q} + ${p}`],
      [`-(${a} - ${b})`, `${q} + ${r} - ${p} - ${r}`],
    ][kind];
  }

  it.each(["num", "int"])("gives equal polynomials over %s one form", (type) => {
    const random = randomizer(11);
    for (let i = 0; i < 24; i++) {
      const [a, b] = twins(random, 2, type === "int").map((text) => formOf(`(${text}):${type}`));
      expect(a).toBe(b);
    }
  });

  it("finds the multinomial coefficients", () => {
    const terms = formOf("(a + b + c + d) EXP 10").split(" + ");
    expect(terms).toHaveLength(286);
    expect(terms).toContain("12600 * a EXP 4 * b EXP 3 * c EXP 2 * d");
  });

  it.each(Object.keys(SHAPES))("sorts a long sum of the shape %s in N log N inferences", (shape) => {
    const [n, random, plus] = [400, randomizer(), holt.rator(holt.rator(parseTerm("x + y")))];
    const atoms = Array.from({ length: n }, (_, i) => mkVar(`x${i}`, intType()));
    const sum = SHAPES[shape]((a, b) => listMkComb(plus, [a, b]), shuffled(atoms, random), random);
    expect(measure(() => POLY_CONV(sum)).inferences).toBeLessThan(8 * n * Math.log2(n));
  });

  it("takes a term as a graph, and at any depth", () => {
    const grown = (length, step) => Array.from({ length }).reduce(step, parseTerm("x:int"));
    const [neg, plus] = [holt.rator(parseTerm("-x")), holt.rator(holt.rator(parseTerm("x + y")))];
    expect(
      print(
        converted(
          POLY_CONV,
          grown(100, (t) => listMkComb(plus, [t, t])),
        ),
      ),
    ).toBe(`${2n ** 100n} * x`);
    expect(
      print(
        converted(
          POLY_CONV,
          grown(10_001, (t) => holt.mkComb(neg, t)),
        ),
      ),
    ).toBe("-x");
  });

  it.each(["(x + 1) EXP 1000000", "(2 * x) EXP 2 EXP 100"])("refuses %s", (text) => {
    expect(() => POLY_CONV(parseTerm(text))).toThrow(LimitReached);
  });
});

describe("POLY_PROVE", () => {
  it.each([
    "!x y. (x + y) * (x - y) = x * x - y * y",
    "x + 0 = x",
    "f (n + SUC m) = f (SUC n + m)",
    "x * 2 < y <=> x + x < y",
  ])("proves %s", (text) => {
    expect(aconv(concl(POLY_PROVE(parseTerm(text))), parseTerm(text))).toBe(true);
  });

  it("fails where the forms differ, and on what is no equation", () => {
    expect(() => POLY_PROVE(parseTerm("(n:num) - m + m = n"))).toThrow(
      /different canonical forms: m \+ \(n - m\) and n/,
    );
    expect(() => POLY_PROVE(parseTerm("x < x + 1"))).toThrow(/POLY_PROVE: expected an equation/);
  });
});

describe("polynomialTools", () => {
  const types = {
    ADD: "'a -> 'a -> 'a",
    MUL: "'a -> 'a -> 'a",
    SUB: "'a -> 'a -> 'a",
    NEG: "'a -> 'a",
    Z: "'a",
    U: "'a",
    POW: "'a -> num -> 'a",
    N: "num -> 'a",
  };
  const scope = standard.extend(
    ...Object.entries(types).map(([name, type]) => declareConst(name, standard.parseType(type))),
  );
  const TEXTS = {
    addAssoc: "!x y z. ADD x (ADD y z) = ADD (ADD x y) z",
    addComm: "ADD a b = ADD b (a:'b)",
    addZero: "!x. x = ADD x Z",
    mulAssoc: "!x y z. MUL (MUL x y) z = MUL x (MUL y z)",
    mulComm: "!x y. MUL x y = MUL y x",
    mulOne: "!x. MUL U x = x",
    distrib: "!x y z. MUL x (ADD y z) = ADD (MUL x y) (MUL x z)",
    mulZero: "!x. MUL x Z = Z",
    negation: "!x. ADD x (NEG x) = Z",
    subtraction: "!x y. SUB x y = ADD x (NEG y)",
    power: "(!x:'a. POW x 0 = U) /\\ (!(x:'a) n. POW x (SUC n) = MUL (POW x n) x)",
    numerals: "N 0 = (Z:'a) /\\ !n. N (SUC n) = ADD (N n) (U:'a)",
  };
  const SEMIRING = Object.keys(TEXTS).slice(0, 8);
  const laws = (kinds) => Object.fromEntries(kinds.map((kind) => [kind, axiom([], scope.parseTerm(TEXTS[kind]))]));

  it.each([
    [[], "MUL (ADD y x) (ADD x (ADD Z y))", "ADD (ADD (MUL x x) (MUL (MUL (ADD U U) x) y)) (MUL y y)"],
    [[], "ADD U (ADD U (ADD (ADD U U) U)):bool", "ADD (MUL (ADD U U) (ADD U U)) U"],
    [["negation"], "MUL (ADD x U) (ADD (NEG x) U)", "ADD (MUL (NEG x) x) U"],
    [["negation"], "ADD (NEG x) x:num", "Z"],
    [["negation", "subtraction", "power"], "MUL (SUB x y) (ADD y x)", "SUB (POW x 2) (POW y 2)"],
    [["power", "numerals"], "POW (ADD x (N (k + 3))) 1", "ADD (ADD x (N k)) (N 3)"],
  ])("with %j as well, takes %s to %s", (extra, text, expected) => {
    const tools = polynomialTools(laws([...SEMIRING, ...extra]));
    expect(formOf(text, tools.POLY_CONV, scope).replace(/\((\w+):[^)]*\)|:\w+$/g, "$1")).toBe(expected);
  });

  it("takes assumed laws about variables, and keeps those apart from a binder's", () => {
    const typed = (text) =>
      text.replace(/\b(ADD|MUL|Z|U)\b/g, (name) => `(${{ ADD: "a", MUL: "g", Z: "n", U: "u" }[name]}:${types[name]})`);
    const texts = { ...TEXTS, addComm: "!x y. ADD x y = ADD y x" };
    const tools = polynomialTools(
      Object.fromEntries(SEMIRING.map((kind) => [kind, ASSUME(parseTerm(typed(texts[kind])))])),
    );
    const goal = parseTerm(typed("MUL (ADD x U) (ADD x U) = ADD (MUL x (ADD x U)) (ADD U x)"));
    expect(aconv(concl(tools.POLY_PROVE(goal)), goal)).toBe(true);
    expect(hyp(tools.POLY_PROVE(goal)).length).toBeGreaterThan(0);
    expect(formOf(typed("\\n. ADD x n"), tools.POLY_CONV)).toBe("\\n. a n x");
  });

  it("says which law is missing or wrong", () => {
    const all = laws(SEMIRING);
    expect(() => polynomialTools({ ...all, mulZero: undefined })).toThrow(/mulZero must be a theorem, \|- 0 \* x = 0/);
    expect(() => polynomialTools(laws([...SEMIRING, "subtraction"]))).toThrow(/negation must be a theorem/);
    expect(() => polynomialTools({ ...all, distrib: all.mulComm })).toThrow(/expected distrib to be/);
    expect(() => polynomialTools({ ...all, addZero: all.mulOne })).toThrow(/expected addZero to be/);
    expect(() => polynomialTools({ ...all, zero: all.addZero })).toThrow(/the options are/);
  });

  it.skipIf(!shared)("counts what it derives, and records proofs that pass the separate checker", () => {
    const {
      INT_ADD_ASSOC,
      INT_ADD_SYM,
      INT_ADD_LID,
      INT_MUL_ASSOC,
      INT_MUL_SYM,
      INT_MUL_LID,
      INT_ADD_RDISTRIB,
      INT_ADD_LINV,
    } = integer;
    const tools = polynomialTools({
      addAssoc: INT_ADD_ASSOC,
      addComm: INT_ADD_SYM,
      addZero: INT_ADD_LID,
      mulAssoc: INT_MUL_ASSOC,
      mulComm: INT_MUL_SYM,
      mulOne: INT_MUL_LID,
      distrib: INT_ADD_RDISTRIB,
      negation: INT_ADD_LINV,
    });
    const t = parseTerm("(x + -y) * (x + y + 1) * (x + x)");
    const [first, second] = [1, 2].map(() => measure(() => tools.POLY_CONV(t)).inferences);
    expect(first).toBeGreaterThan(second);
    const theorems = recordProofs(() => [tools.POLY_CONV(t), POLY_CONV(parseTerm("(x - y + 2) EXP 4 + &(SUC n * 3)"))]);
    expect(checkText(writeArticle(theorems))).toMatch(/^2 theorems, [23] assumptions$/);
  });
});
