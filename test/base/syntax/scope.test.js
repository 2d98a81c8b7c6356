import { expect, it } from "vitest";
import {
  binder,
  infix,
  standardTheory,
  typeAbbreviation,
  VOCABULARY,
} from "../../../src/base/syntax/names/vocabulary.js";
import { isVar, mkBinary } from "../../../src/base/terms/terms.js";
import {
  boolType,
  constantOf,
  declareConst,
  declareTypeOp,
  defineConst,
  mkConst,
  mkType,
  mkVar,
  typeOf,
} from "../../../src/kernel/index.js";
import { T } from "../../../src/rules/logic/connectives.js";
import { createScope, holType, parseTerm, term } from "../../../src/rules/logic/scope.js";
import { errorOf } from "./fixtures.js";

const xor = defineConst("XOR", term`\a b. ~(a <=> b)`);

it("takes a definition, its constant or its theorem", () => {
  for (const source of [xor, xor.constant, xor.theorem]) {
    expect(constantOf(createScope(source).parseTerm("XOR"))).toBe(xor.constant);
  }
  expect(() => createScope("XOR")).toThrow("a scope is made from");
});

it("is not changed by being extended", () => {
  const scope = createScope();
  scope.extend(xor);
  expect([scope.parseTerm("XOR"), parseTerm("XOR")].every(isVar)).toBe(true);
});

it("takes infixes, binders and type abbreviations, which String then prints", () => {
  const nand = declareConst("~&", holType`bool -> bool -> bool`);
  const most = declareConst("MOST", holType`(* -> bool) -> bool`);
  const scope = createScope(infix(nand), binder(most), typeAbbreviation("set", holType`* -> bool`));
  expect(String(scope.term`$MOST (\x. $~& p ((s:set) x))`)).toBe("MOST x. p ~& s x");
  expect(typeOf(scope.term`s:set`)).toBe(holType`* -> bool`);
});

it("defines a constant only when it is mentioned", () => {
  let asked = 0;
  const lazy = () => {
    asked++;
    return xor.constant;
  };
  const scope = createScope({ [VOCABULARY]: { constants: { XOR: lazy } } });
  scope.print(scope.term`p /\ q`);
  expect(asked).toBe(0);
  scope.term`XOR p q`;
  expect(asked).toBe(1);
});

it("marks a constant or a type whose name means something else", () => {
  const impostor = mkConst(declareConst("/\\", holType`bool -> bool -> bool`));
  const text = String(mkBinary(impostor, T, mkConst(declareConst("T", boolType))));
  expect(text).toBe("{other /\\} T {other T}");
  expect(errorOf(() => parseTerm(text)).kind).toBe("syntax");
  expect(String(mkConst(declareConst("1", boolType)))).toBe("{other 1}");
  expect(String(mkType(declareTypeOp("bool", 0)))).toBe("{other bool}");
  expect(createScope(xor, defineConst("XOR", T)).print(mkConst(xor.constant))).toBe("{other XOR}");
});

it("prints a library's constant in its notation, and nothing else differently once the library is loaded", () => {
  const [standard, own] = [0, 1].map(() => declareConst("THEN", holType`bool -> bool -> bool`));
  standardTheory({ constants: { THEN: () => standard }, infixes: ["THEN"] });
  const variable = mkVar("THEN", boolType);
  expect(String(mkBinary(mkConst(standard), T, variable))).toBe("T THEN THEN");
  expect(String(mkBinary(mkConst(own), T, T))).toBe("THEN T T");
  expect(isVar(parseTerm("THEN"))).toBe(true);
});
