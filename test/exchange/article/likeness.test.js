import { describe, expect, it } from "vitest";
import { definedAlike } from "../../../src/exchange/article/likeness.js";
import { readArticle } from "../../../src/exchange/article/read.js";
import { writeArticle } from "../../../src/exchange/article/write.js";
import {
  boolType,
  concl,
  constantOf,
  declareConst,
  defineConst,
  defineTypeOp,
  mkAbs,
  mkConst,
  REFL,
  recordProofs,
  rightOf,
} from "../../../src/kernel/index.js";
import { F, mkNeg, p, q, T } from "../../../src/rules/logic/connectives.js";
import { createScope } from "../../../src/rules/logic/scope.js";
import { arithmetic } from "../../../src/theories.js";

const define = (body) => defineConst("c", body).constant;
const parse = createScope(arithmetic).parseTerm;

function copyOf(t) {
  const [th] = readArticle(writeArticle([recordProofs(() => REFL(t))])).theorems;
  return constantOf(rightOf(concl(th)));
}

describe("definedAlike", () => {
  it("knows a constant of the library that has been through an article, from any other", () => {
    const terms = ["$+", "$*", "12", "13"].map((text) => parse(text));
    const copies = terms.map(copyOf);
    const table = terms.map((t) => copies.map((copy) => definedAlike(constantOf(t), copy)));
    expect(table).toEqual(terms.map((_, i) => terms.map((_, j) => i === j)));
  });

  it("sees where a variable is bound, and not its name", () => {
    const first = define(mkAbs(p, mkAbs(q, p)));
    expect(definedAlike(first, define(mkAbs(q, mkAbs(p, q))))).toBe(true);
    expect(definedAlike(first, define(mkAbs(p, mkAbs(p, p))))).toBe(false);
  });

  it("looks through constants of one name, and trusts none that has no definition", () => {
    const above = (constant) => define(mkNeg(mkConst(constant)));
    expect(definedAlike(above(define(T)), above(define(T)))).toBe(true);
    expect(definedAlike(above(define(T)), above(define(F)))).toBe(false);
    expect(definedAlike(...[1, 2].map(() => above(declareConst("c", boolType))))).toBe(false);
  });

  it("compares the predicates of types, and tells their two functions apart", () => {
    const [a, b, other] = [T, T, F].map((t) => defineTypeOp({ type: "t", abs: "a", rep: "r" }, [], REFL(t)));
    expect([b.abs, b.rep, other.abs].map((copy) => definedAlike(a.abs, copy))).toEqual([true, false, false]);
  });
});
