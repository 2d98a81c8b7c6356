import { describe, expect, it } from "vitest";
import { destInteger, integer, intType, isInteger, minmax, mkInteger, standard } from "../../../src/auto.js";
import { aconv, axiomsOf, concl, createScope, hyp, isVar, typeOf, writeArticle } from "../../../src/index.js";
import { factsOf } from "../../../src/math/define/theory.js";
import { holNamespace } from "../../../src/math/theories/builtin.js";
import { laterTheories } from "../../../src/math/theories/later.js";
import { isStandardAxiom } from "../../../src/rules/logic/axioms.js";
import { arithmetic } from "../../../src/theories.js";
import { checkText } from "../../exchange/article/support.js";
import { shared } from "../../support/needs.js";

const { parseTerm, print } = standard;

describe.each(Object.entries(laterTheories))("the theory %s", (_, theory) => {
  it("proves each statement from the three axioms alone, in names that its scope reads", () => {
    const scope = createScope(theory);
    for (const [name, fact] of factsOf(theory)) {
      const th = theory[name];
      expect(aconv(concl(th), fact.statement()), name).toBe(true);
      expect(hyp(th), name).toEqual([]);
      expect(axiomsOf(th).every(isStandardAxiom), name).toBe(true);
      expect(aconv(scope.parseTerm(scope.print(concl(th), { types: true })), concl(th)), name).toBe(true);
    }
  });
});

it.each([
  ["INT_LT_DISCRETE", "!x y. x < y <=> x + 1 <= y"],
  ["INT_DIVISION", "!x y. y <> 0 ==> x = x DIV y * y + x MOD y /\\ 0 <= x MOD y /\\ x MOD y < ABS y"],
  ["INT_OF_NUM_MONUS", "!m n. MAX (&m - &n) 0 = &(m - n)"],
  ["INT_OF_NUM_DIV", "!m n. n <> 0 ==> &m DIV &n = &(m DIV n)"],
  ["INT_OF_NUM_MIN", "!m n. MIN (&m) (&n) = &(MIN m n)"],
])("states %s as the standard notation does", (name, text) => {
  expect(print(concl(integer[name]))).toBe(print(parseTerm(text)));
});

it("adds no name to a released scope, and shows none of its construction", () => {
  for (const name of ["MAX", "MIN", "int_add", "int_of_num"]) expect(holNamespace().isConstant(name), name).toBe(false);
  expect(holNamespace().isType("int")).toBe(false);
  expect(isVar(createScope(arithmetic).parseTerm("MAX"))).toBe(true);
  expect(isVar(createScope(minmax).parseTerm("MAX"))).toBe(false);
  for (const name of ["DIFF", "POS", "NEG", "SAME", "REP_int", "num_add"]) {
    expect(isVar(createScope(integer).parseTerm(name)), name).toBe(true);
  }
});

describe("integer literals", () => {
  it("convert from and to bigint", () => {
    for (const value of [0n, 1n, -1n, 10n ** 30n, -(10n ** 30n)]) {
      expect(destInteger(mkInteger(value))).toBe(value);
      expect(print(mkInteger(value))).toBe(String(value));
    }
    expect(typeOf(mkInteger(-3))).toBe(intType());
  });

  it("have one term for each value", () => {
    for (const text of ["-(0)", "-(-3)", "&n", "3:num", "1 + 2"]) expect(isInteger(parseTerm(text)), text).toBe(false);
    expect(() => destInteger(parseTerm("x + 1"))).toThrow(/expected an integer literal/);
  });

  it("are refused for what is no exact integer", () => {
    expect(() => mkInteger(1.5)).toThrow(/expected an integer/);
    expect(() => mkInteger(-(2 ** 60))).toThrow(/may have been rounded/);
    expect(() => mkInteger("1")).toThrow(TypeError);
  });
});

it.skipIf(!shared)("exports a proof of the whole theory that passes the separate checker", () => {
  const theorems = Object.values(integer);
  expect(checkText(writeArticle(theorems))).toMatch(new RegExp(`^${theorems.length} theorems, [23] assumptions$`));
});
