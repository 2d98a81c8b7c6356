// The kernel's shortcuts, each at a point where taking it wrongly would prove a falsehood.
import { describe, expect, it } from "vitest";
import {
  ABS,
  ASSUME,
  aconv,
  axiom,
  boolType,
  concl,
  declareTypeOp,
  mkEq,
  mkType,
  mkVar,
  SMALL,
} from "../../src/kernel/index.js";
import { ETA_AX, INFINITY_AX, isStandardAxiom, SELECT_AX } from "../../src/rules/logic/axioms.js";
import { app, iterate, lam, op, p, q, refusal } from "./support.js";

describe("aconv", () => {
  it("looks again at large parts that agreed before, when their binders have changed", () => {
    const [a, b] = [1, 2].map(() => iterate(SMALL, p, (t) => app(op, q, t)));
    const twice = mkEq(lam(p, q, a), lam(p, q, a));
    expect(aconv(twice, mkEq(lam(p, q, b), lam(p, q, b)))).toBe(true);
    expect(aconv(twice, mkEq(lam(p, q, b), lam(q, p, b)))).toBe(false);
  });

  it("tells apart binders over two types of one name", () => {
    const [a, b] = [1, 2].map(() => mkVar("a", mkType(declareTypeOp("t", 0))));
    expect(aconv(lam(a, p), lam(b, p))).toBe(false);
  });
});

describe("a variable", () => {
  it("is still the one in a hypothesis after the table of names has been swept", () => {
    const th = ASSUME(mkEq(mkVar("kept", boolType), q));
    for (let i = 0; i < 10_000; i++) mkVar(`passing${i}`, boolType);
    expect(refusal(() => ABS(mkVar("kept", boolType), th))).toBe("ABS");
  });
});

describe("isStandardAxiom", () => {
  it("holds of the three axioms, and of no other assertion, even of their statements", () => {
    const three = [ETA_AX(), SELECT_AX(), INFINITY_AX()];
    const others = [p, ...three.map(concl)].map((statement) => axiom([], statement));
    expect(three.map(isStandardAxiom)).toEqual([true, true, true]);
    expect(others.map(isStandardAxiom)).toEqual([false, false, false, false]);
  });
});
