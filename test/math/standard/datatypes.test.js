import { expect, it } from "vitest";
import { defineDatatype } from "../../../src/auto.js";
import { constantOf, declareTypeOp, mkType, mkVarType } from "../../../src/kernel/index.js";
import { constructorOf, datatypeOf } from "../../../src/math/standard/datatypes.js";
import { elementIsSmaller, sizeEquations, sizeFor } from "../../../src/math/standard/sizes.js";
import { defineType } from "../../../src/theories.js";
import { hol } from "../theories/support.js";

it.each([
  ["bool", String.raw`!b. (b = T) \/ (b = F)`, "(T = F) = F"],
  ["num", String.raw`!n. (n = 0) \/ (?n'. n = SUC n')`, "(0 = SUC n) = F"],
  ["num list", String.raw`!l. (l = []) \/ (?h t. l = CONS h t)`, "([] = CONS h t) = F"],
  ["* # num", "!p. ?x y. p = x,y", String.raw`(x,y = x',y') = (x = x') /\ (y = y')`],
  ["* + *", String.raw`!s. (?x. s = INL x) \/ (?x. s = INR x)`, "(INL x = INR x') = F"],
  ["one", "!o'. o' = one", "(one = one) = T"],
])("knows the built-in type %s", (type, cases, firstAndLast) => {
  const datatype = datatypeOf(hol.parseType(type));
  expect(hol.print(datatype.cases())).toBe(`|- ${cases}`);
  expect(hol.print(datatype.equality(0, datatype.constructors.length - 1))).toBe(`|- ${firstAndLast}`);
});

it("knows no datatype in a variable, a function, or a namesake of a built-in type", () => {
  const types = [mkVarType("*"), hol.parseType("num -> num"), mkType(declareTypeOp("num", 0))];
  expect(types.map(datatypeOf)).toEqual([undefined, undefined, undefined]);
});

it("tells constructors from other constants, those of defineType too", () => {
  const { parseTerm } = hol.extend(defineType("t = A | B num t", hol));
  const placeOf = (name) => constructorOf(constantOf(parseTerm(name)));
  expect(["B", "SUC", "0"].map(placeOf)).toMatchObject([{ index: 1, arity: 2 }, { index: 1 }, { index: 0 }]);
  expect(["1", "PRE"].map(placeOf)).toEqual([undefined, undefined]);
});

it("sizes a list of nested values by the function that their own size uses", () => {
  const { parseType, print } = hol.extend(defineDatatype("'a rose = Rose 'a ('a rose list)"));
  const forest = parseType("num rose list");
  expect(print(elementIsSmaller(forest))).toBe("|- IS_EL x l ==> (num_rose_size x) < (num_rose_list_size l)");
  expect(sizeEquations(sizeFor(parseType("num rose"))).map((th) => print(th))).toEqual([
    "|- !x l. num_rose_size(Rose x l) = SUC(x + (num_rose_list_size l))",
  ]);
  expect(elementIsSmaller(parseType("* list"))).toBeUndefined();
});
