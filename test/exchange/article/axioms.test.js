import { describe, expect, it } from "vitest";
import { genvar } from "../../../src/base/terms/terms.js";
import { meansAnAxiom } from "../../../src/exchange/article/axioms.js";
import { readArticle } from "../../../src/exchange/article/read.js";
import { writeArticle } from "../../../src/exchange/article/write.js";
import {
  axiom,
  boolType,
  concl,
  defineConst,
  instantiate,
  mkAbs,
  mkComb,
  mkConst,
  mkFunType,
  mkVar,
  mkVarType,
  nameOf,
} from "../../../src/kernel/index.js";
import { ETA_AX, INFINITY_AX, SELECT_AX } from "../../../src/rules/logic/axioms.js";
import { alpha, beta, F, p, T } from "../../../src/rules/logic/connectives.js";
import { term } from "../../../src/rules/logic/scope.js";
import { iterate } from "../../kernel/support.js";
import { A, app, article, assumed, bool, define, eq, external, fun, lam, v } from "./support.js";

const unprovedIn = (text) => readArticle(text).unproved.length;
const allThree = () => writeArticle([ETA_AX(), SELECT_AX(), INFINITY_AX()]);

describe("an assumption counts as an axiom", () => {
  it("if Holt wrote it as one", () => {
    const { assumptions, unproved } = readArticle(allThree());
    expect([assumptions.length, unproved.length]).toEqual([3, 0]);
  });

  it("if its connectives have other names and the right definitions", () => {
    expect(unprovedIn(allThree().replace(/^"(Data\.Bool|Function)\./gm, '"Mine.'))).toBe(0);
  });

  it("if its type variables have other names", () => {
    const renamed = instantiate(
      [
        [alpha, beta],
        [beta, mkVarType("'z")],
      ],
      [],
      concl(ETA_AX()),
    );
    expect(meansAnAxiom(axiom([], renamed))).toBe(true);
  });

  it("if its definitions are written out", () => {
    expect(meansAnAxiom(axiom([], term`(\f:*->**. (\x. f x) = f) = (\f. (\p:bool. p) = (\p. p))`))).toBe(true);
  });
});

describe("an assumption does not count as an axiom", () => {
  const functions = fun(A, '"B" varType');
  const predicates = fun(functions, bool);
  const f = v("f", functions);
  const eta = (forall) => app(forall, lam("f", functions, eq(lam("x", A, app(f, v("x", A))), f, functions)));

  it("if only the names of its constants are right", () => {
    const type = fun(predicates, bool);
    expect(unprovedIn(article(assumed(eta(external("Data.Bool.!", type)))))).toBe(0);
    const alwaysFalse = lam("P", fun(A, bool), external("Data.Bool.F"));
    expect(unprovedIn(article(define("Data.Bool.!", alwaysFalse, 0), assumed(eta(`0 ref ${type} constTerm`))))).toBe(1);
  });

  it.each([
    ["select", '"choose"'],
    ["ind", '"finite"'],
  ])("if it has something else in the place of %s", (name, other) => {
    expect(unprovedIn(allThree().replace(`"${name}"`, other))).toBe(1);
  });

  it("if the article defines its own ind", () => {
    const witness = `${external("Data.Bool.T")} refl`;
    const own = `"ind"\n"abs"\n"rep"\nnil\n${witness.replaceAll(" ", "\n")}\ndefineTypeOp\npop\npop\npop\npop`;
    expect(unprovedIn(writeArticle([INFINITY_AX()]).replace('"ind"\ntypeOp', own))).toBe(1);
  });

  it.each([
    ["false", () => axiom([], F)],
    ["true, but no axiom", () => axiom([], T)],
    ["an axiom with a hypothesis", () => axiom([p], concl(ETA_AX()))],
    ["only an instance of an axiom", () => axiom([], instantiate([[alpha, boolType]], [], concl(SELECT_AX())))],
    ["a near miss", () => axiom([], term`!(P:*->bool) x. P ($@ P) ==> P x`)],
  ])("if it is %s", (_, assume) => expect(meansAnAxiom(assume())).toBe(false));

  it("if finding out would take too long", () => {
    const twice = (type) => {
      const [f, x] = [mkVar("f", mkFunType(type, type)), mkVar("x", type)];
      return mkAbs(f, mkAbs(x, mkComb(f, mkComb(f, x))));
    };
    const types = iterate(6, [boolType], (found) => [mkFunType(found[0], found[0]), ...found]);
    const tower = [...types.map(twice), mkAbs(p, p), T].reduce((f, x) => mkComb(f, x));
    expect(meansAnAxiom(axiom([], mkConst(defineConst("tower", tower).constant)))).toBe(false);
  });
});

it("does not take a free variable for a bound one, whatever its name", () => {
  const next = Number(nameOf(genvar(boolType)).match(/\d+/)[0]) + 1;
  const lookAlikes = [0, 1, 2, 3, 4, 5, 6, 7].map((i) => mkVar(`GEN%VAR%${next + i}`, mkFunType(alpha, boolType)));
  const verdicts = lookAlikes.map((g) => meansAnAxiom(axiom([], term`!(P:*->bool) x. ${g} x ==> P ($@ P)`)));
  expect(verdicts).not.toContain(true);
});
