import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { describe, expect, it } from "vitest";
import { standard } from "../../../src/auto.js";
import {
  aconv,
  concl,
  hyp,
  LimitReached,
  lhs,
  listMkComb,
  measure,
  mkEq,
  rand,
  rator,
  recordProofs,
  rhs,
  writeArticle,
} from "../../../src/index.js";
import { calculate, calculatorFor, operate } from "../../../src/math/arith/numerals/index.js";
import { integers, naturals } from "../../../src/math/theories/integer/syntax.js";
import { mkNumeral } from "../../../src/theories.js";
import { checkText } from "../../exchange/article/support.js";
import { shared } from "../../support/needs.js";
import { randomizer } from "../../tools/normalize/support.js";

const { parseTerm, print } = standard;

const size = (a) => (a < 0n ? -a : a);
const modulo = (a, b) => ((a % size(b)) + size(b)) % size(b);
const factorial = (n) => (n === 0n ? 1n : n * factorial(n - 1n));
const sorted = (a, b) => [a, b].sort((x, y) => Number(x - y));

const COMPARISONS = {
  "=": (a, b) => a === b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};
const BOTH = {
  ...COMPARISONS,
  "+": (a, b) => a + b,
  "*": (a, b) => a * b,
  DIV: (a, b) => (a - modulo(a, b)) / b,
  MOD: (a, b) => modulo(a, b),
  EXP: (a, b) => a ** b,
  MAX: (a, b) => sorted(a, b)[1],
  MIN: (a, b) => sorted(a, b)[0],
};
const MEANINGS = {
  num: {
    ...BOTH,
    "-": (a, b) => a - sorted(a, b)[0],
    SUC: (a) => a + 1n,
    PRE: (a) => a - sorted(a, 1n)[0],
    EVEN: (a) => (a & 1n) === 0n,
    ODD: (a) => (a & 1n) === 1n,
    FACT: factorial,
  },
  int: { ...BOTH, "-": (a, b) => a - b, neg: (a) => -a, ABS: size },
};

/** Short and long numbers, with runs of zeros and of ones. */
function number(random, numbers, bits = [1, 3, 9, 20, 70][random(5)]) {
  const ones = [1, 5, 5, 9][random(4)];
  const value = BigInt(`0b${Array.from({ length: bits }, () => Number(random(10) < ones)).join("")}`);
  return numbers === integers && random(2) ? -value : value;
}

function application(numbers, op, values) {
  const operands = values.map((value, i) => (op === "EXP" && i === 1 ? naturals : numbers).literal(value));
  return op === "=" ? mkEq(...operands) : listMkComb(numbers.operator(op), operands);
}

function expectResult(th, t, expected) {
  expect(aconv(lhs(concl(th)), t) && hyp(th).length === 0).toBe(true);
  expect(print(rhs(concl(th))), print(t)).toBe(typeof expected === "bigint" ? String(expected) : expected ? "T" : "F");
}

describe.each([naturals, integers])("on $name", (numbers) => {
  it.each(Object.entries(MEANINGS[numbers.name]))("%s agrees with BigInt", (op, meaning) => {
    const random = randomizer(7);
    for (let i = 0; i < 20; i++) {
      const a = op === "FACT" ? BigInt(i) : number(random, numbers);
      const b = op === "EXP" ? BigInt(random(6)) : random(6) ? number(random, numbers) : a;
      if ((b === 0n && (op === "DIV" || op === "MOD")) || (op === "neg" && a > 0n)) continue;
      const t = application(numbers, op, [a, b].slice(0, meaning.length));
      expectResult(calculate(t), t, meaning(a, b));
    }
  });

  it.each(Object.entries(COMPARISONS))("%s agrees with BigInt in a calculator that remembers", (op, meaning) => {
    const random = randomizer(3);
    const values = Array.from({ length: 12 }, (_, i) => number(random, numbers, [3, 6, 30, 31][i % 4]));
    const calculator = calculatorFor(rator(rator(application(numbers, op, [0n, 0n]))));
    for (const [a, b] of values.flatMap((a) => values.map((b) => [a, b]))) {
      const t = application(numbers, op, [a, b]);
      expectResult(calculator(t), t, meaning(a, b));
    }
  });

  it("takes inferences that follow the number of bits", () => {
    const random = randomizer();
    const cost = (op, a, b) => measure(() => operate(numbers, op, a, b)).inferences;
    const [a, b, short] = [400, 400, 100].map((bits) => number(random, numbers, bits) | 1n);
    for (const op of ["+", "-", "<", "=", "MAX"]) expect(cost(op, a, b), op).toBeLessThan(400);
    for (const op of ["*", "DIV", "MOD"]) expect(cost(op, a, short), op).toBeLessThan((400 * 100) / 4);
  });
});

it("leaves alone a literal, a division by 0, and what has a variable", () => {
  for (const text of ["-3", "&3", "3:num", "7 DIV 0", "7 MOD (0:num)", "x + 1", "2 EXP n", "T = F", "f 1 2"]) {
    expect(calculate(parseTerm(text)), text).toBeUndefined();
  }
});

it("carries through 40,000 bits with no recursion", () => {
  const ones = 2n ** 40_000n - 1n;
  expect(naturals.valueOf(rand(concl(operate(naturals, "+", ones, ones))))).toBe(2n * ones);
});

it("refuses a result past the stated size before it proves anything", () => {
  const huge = 2n ** 100n;
  for (const job of [
    [naturals, "EXP", 2n, huge],
    [integers, "EXP", -3n, 700_000n],
    [naturals, "FACT", huge],
    [naturals, "*", 2n ** 600_000n, 2n ** 600_000n],
  ]) {
    expect(measure(() => expect(() => operate(...job)).toThrow(LimitReached)).inferences).toBe(0);
  }
  expect(print(rhs(concl(operate(integers, "EXP", -1n, huge + 1n))))).toBe("-1");
});

it("counts the same inferences whatever ran before, and a calculator repeats no work", () => {
  const t = parseTerm("200 * 3");
  const costs = [1, 2].map(() => {
    const calculator = calculatorFor(integers.operator("*"));
    return [1, 2].map(() => measure(() => calculator(t)).inferences);
  });
  expect(costs[0][0]).toBeGreaterThan(0);
  expect(costs).toEqual([
    [costs[0][0], 0],
    [costs[0][0], 0],
  ]);
});

it("frees a numeral that nothing mentions, and keeps one that a theorem does", async () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const kept = operate(naturals, "+", 987_654_321n, 2n);
  const dropped = new WeakRef(rand(concl(operate(naturals, "+", 123_456_789n, 2n))));
  await new Promise((resolve) => setTimeout(resolve));
  collect();
  expect(dropped.deref()).toBeUndefined();
  expect(mkNumeral(987_654_323n)).toBe(rand(concl(kept)));
  expect(print(operate(naturals, "-", 123_456_791n, 2n))).toBe("|- 123456791 - 2 = 123456789");
});

it.skipIf(!shared)("records proofs that pass the separate checker", () => {
  const texts = ["-1234567 * 891", "-1000 DIV -7", "(-3) EXP 21", "5 - (300:num)", "FACT 12", "-5 >= 77", "ODD 9"];
  const theorems = recordProofs(() => texts.map((text) => calculate(parseTerm(text))));
  expect(checkText(writeArticle(theorems))).toMatch(/^7 theorems, [23] assumptions$/);
});
