import { expect, it } from "vitest";
import { boolType, destFunType, destType, destVarType, holType, isFunType, mkType, term } from "../../../src/index.js";
import { failureOf } from "../../support/proofs.js";

it("takes a type apart into what mkType puts together", () => {
  const type = holType`* -> bool`;
  const [op, args] = destType(type);
  expect([op.name, op.arity, destVarType(args[0])]).toEqual(["fun", 2, "*"]);
  expect(mkType(op, args)).toBe(type);
  expect(destFunType(type)[1]).toBe(boolType);
  expect([type, boolType, args[0]].map(isFunType)).toEqual([true, false, false]);
});

it("says what it expected", () => {
  expect(failureOf(() => destType(holType`*`)).message).toMatch(/^destType: expected a type operator/);
  expect(failureOf(() => destVarType(boolType)).message).toMatch(/^destVarType: expected a type variable/);
  expect(failureOf(() => destFunType(boolType)).message).toMatch(/^destFunType: expected a function type/);
  expect(() => destType(term`T`)).toThrow("expected a type, and got a term");
});
