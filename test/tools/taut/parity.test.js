import { describe, expect, it } from "vitest";
import { mkEq } from "../../../src/kernel/index.js";
import { F, mkConj, mkImp, mkNeg, T } from "../../../src/rules/logic/connectives.js";
import { NotATautology } from "../../../src/tools/taut/counterexample.js";
import { TAUT_PROVE } from "../../../src/tools/taut/prove.js";
import { failureOf } from "../../support/proofs.js";
import { growthOf } from "../../support/work.js";
import { expectProved, variable } from "./formulas.js";

const variables = (n) => Array.from({ length: n }, (_, i) => variable(`x${i}`));
const toRight = (xs, mk = mkEq) => xs.reduceRight((rest, x) => mk(x, rest));
const toLeft = (xs, mk = mkEq) => xs.reduce((rest, x) => mk(rest, x));
const xor = (a, b) => mkNeg(mkEq(a, b));
const shuffled = (xs) => xs.map((_, i) => xs[(i * 7919) % xs.length]);
const p = variable("p");

const CHAINS = {
  mirrored: (xs) => mkEq(toRight(xs), toLeft(xs.toReversed())),
  shuffled: (xs) => toRight([...xs, ...shuffled(xs)]),
  "of exclusive or": (xs) => mkEq(toRight(xs, xor), toRight(xs.toReversed(), xor)),
  "beneath other connectives": (xs) => mkImp(mkConj(p, toRight(xs)), mkConj(toLeft(shuffled(xs)), p)),
};

describe("TAUT_PROVE on long chains of =", () => {
  it.each(Object.entries(CHAINS))("does work in line with the size of chains %s", (_, shape) => {
    const proving = (n) => () => expectProved(shape(variables(n)));
    expect(growthOf(proving, 150)).toBeLessThan(6);
  });

  it("takes constants, negations and shared chains as operands", () => {
    const xs = variables(80);
    const shared = toRight(xs);
    expectProved(toLeft([T, F, ...xs.map(mkNeg), shared, mkNeg(mkNeg(p)), mkNeg(p), ...xs, shared]));
  });

  it("gives a counterexample with a value for each operand, even one that cancels", () => {
    const xs = variables(80);
    const failure = failureOf(() => TAUT_PROVE(toRight([...xs, p, ...shuffled(xs)])));
    expect(failure).toBeInstanceOf(NotATautology);
    expect(failure.counterexample).toHaveLength(81);
    expect(new Map(failure.counterexample).get(p)).toBe(false);
  });
});
