import fc from "fast-check";
import { expect } from "vitest";
import {
  aconv,
  axiomsOf,
  boolType,
  concl,
  hyp,
  mkAbs,
  mkComb,
  mkEq,
  mkFunType,
  mkVar,
  mkVarType,
} from "../../../src/kernel/index.js";
import { isStandardAxiom } from "../../../src/rules/logic/axioms.js";
import { F, mkCond, mkConj, mkDisj, mkExists, mkImp, mkNeg, T } from "../../../src/rules/logic/connectives.js";
import { TAUT_PROVE } from "../../../src/tools/taut/prove.js";

// Formulas as plain data, so that their truth tables owe nothing to the code under test.

export const variable = (name) => mkVar(name, boolType);

const element = mkVarType("*");
const [x, y] = ["x", "y"].map((name) => mkVar(name, element));
const P = mkVar("P", mkFunType(element, boolType));

/** Each atom has two spellings, which are alpha-equivalent and never one object unless they are variables. */
export const ATOMS = [
  () => variable("a"),
  () => variable("b"),
  () => mkEq(x, y),
  (other) => mkExists(other ? y : x, mkComb(P, other ? y : x)),
  (other) => mkComb(mkAbs(variable(other ? "u" : "v"), variable("a")), mkConj(variable("a"), variable("b"))),
];

const CONNECTIVES = {
  T: [() => T, () => true],
  F: [() => F, () => false],
  not: [mkNeg, (a) => !a],
  and: [mkConj, (a, b) => a && b],
  or: [mkDisj, (a, b) => a || b],
  implies: [mkImp, (a, b) => !a || b],
  equals: [mkEq, (a, b) => a === b],
  choose: [mkCond, (a, b, c) => (a ? b : c)],
};

export const formula = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 5, depthSize: "large" },
    fc.tuple(fc.constant("atom"), fc.nat(ATOMS.length - 1), fc.boolean()),
    ...Object.entries(CONNECTIVES).map(([name, [, value]]) =>
      fc.tuple(fc.constant(name), ...Array.from({ length: value.length }, () => tie("formula"))),
    ),
  ),
})).formula;

export const termOf = ([name, ...parts]) =>
  name === "atom" ? ATOMS[parts[0]](parts[1]) : CONNECTIVES[name][0](...parts.map(termOf));

export const truthOf = ([name, ...parts], row) =>
  name === "atom" ? row[parts[0]] : CONNECTIVES[name][1](...parts.map((part) => truthOf(part, row)));

/** Every assignment to `count` atoms. */
export const rows = (count) =>
  Array.from({ length: 2 ** count }, (_, bits) => Array.from({ length: count }, (_, i) => ((bits >> i) & 1) === 1));

export function expectProved(t) {
  const th = TAUT_PROVE(t);
  expect(aconv(concl(th), t)).toBe(true);
  expect(hyp(th)).toEqual([]);
  expect(axiomsOf(th).every(isStandardAxiom)).toBe(true);
}
