import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { pigeonhole, random3Sat, toDimacs } from "../../../bench/inputs/clauses.js";
import { measure, withLimits } from "../../../src/base/control/limits.js";
import { LimitReached, mkEq } from "../../../src/kernel/index.js";
import {
  listMkConj,
  listMkDisj,
  listMkForall,
  mkConj,
  mkDisj,
  mkImp,
  mkNeg,
} from "../../../src/rules/logic/connectives.js";
import { parseTerm } from "../../../src/rules/logic/scope.js";
import { readDimacs } from "../../../src/tools/taut/dimacs.js";
import { TAUT_PROVE } from "../../../src/tools/taut/prove.js";
import { shared } from "../../support/needs.js";
import { growthOf } from "../../support/work.js";
import { expectProved, variable } from "./formulas.js";

const denialOf = (clauses) => readDimacs(toDimacs(clauses)).term;
const variables = (prefix, n) => Array.from({ length: n }, (_, i) => variable(`${prefix}${i}`));
const p = variable("p");

const SHAPES = {
  "one wide clause": (xs) => mkNeg(listMkConj([listMkDisj(xs), ...xs.map(mkNeg)])),
  "a clause and its reverse": (xs) => mkEq(listMkDisj(xs), listMkDisj(xs.toReversed())),
  "a conjunction regrouped": (xs) =>
    mkEq(
      xs.reduce((a, b) => mkConj(a, b)),
      listMkConj(xs),
    ),
  "a chain of implications": (xs) =>
    mkImp(listMkConj(xs.slice(1).map((x, i) => mkImp(xs[i], x))), mkImp(xs[0], xs.at(-1))),
  "many small goals": (xs, ys) => listMkConj(xs.map((x, i) => mkEq(mkConj(x, ys[i]), mkConj(ys[i], x)))),
  "many small goals under one hypothesis": (xs, ys) =>
    mkImp(listMkConj(xs.map((x, i) => mkDisj(x, ys[i]))), listMkConj(xs.map((x, i) => mkDisj(ys[i], x)))),
  "a tower of negations": (xs) =>
    mkEq(
      xs.reduce((t) => mkNeg(mkNeg(t)), p),
      p,
    ),
  "many outer quantifiers": (xs) => listMkForall(xs, mkImp(listMkConj(xs), xs.at(-1))),
};

describe("TAUT_PROVE on large terms", () => {
  it.each(Object.entries(SHAPES))("does work in line with the size of %s", (_, shape) => {
    const proving = (n) => {
      const t = shape(variables("x", n), variables("y", n));
      return () => expectProved(t);
    };
    expect(growthOf(proving, 3000)).toBeLessThan(6);
  });

  it("takes a term's size to be that of its graph", () => {
    const doubled = (mk) => variables("x", 200).reduce((t) => mk(t, t), p);
    expect(measure(() => expectProved(mkEq(doubled(mkDisj), doubled(mkConj)))).inferences).toBeLessThan(10_000);
    expect(() => TAUT_PROVE(doubled(mkDisj))).toThrow(/false when p is F/);
  });

  it("proves only the clauses that the refutation needs", () => {
    const t = denialOf([[1], [-1], ...random3Sat(100, 1)]);
    expect(measure(() => TAUT_PROVE(t)).inferences).toBeLessThan(30);
  });

  it("does not look inside a hard formula that it can use whole", () => {
    const hard = () => denialOf(pigeonhole(13, 12));
    expect(measure(() => expectProved(mkImp(mkConj(hard(), p), hard()))).inferences).toBeLessThan(30);
  });

  it("proves pigeonhole with 8 pigeons, and random 3-SAT with 150 variables", () => {
    expectProved(denialOf(pigeonhole(8, 7)));
    expectProved(denialOf(random3Sat(150, 1)));
  });

  it("runs out of time with a limit, and never with a counterexample", () => {
    const t = denialOf(pigeonhole(14, 13));
    expect(() => withLimits({ seconds: 0.1 }, () => TAUT_PROVE(t))).toThrow(LimitReached);
  });

  it.skipIf(!shared)("proves the 40 shared tautologies", () => {
    const folder = join(shared, "tautologies");
    const files = readdirSync(folder).filter((file) => file.endsWith(".taut"));
    expect(files).toHaveLength(40);
    for (const file of files) expectProved(parseTerm(readFileSync(join(folder, file), "utf8")));
  });
});
