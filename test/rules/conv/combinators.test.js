import { describe, expect, it } from "vitest";
import { measure } from "../../../src/base/control/limits.js";
import { isVar } from "../../../src/base/terms/terms.js";
import { ASSUME, BETA_CONV, concl, LimitReached, ProofFailure, REFL } from "../../../src/kernel/index.js";
import {
  ABS_CONV,
  ALL_CONV,
  BINDER_CONV,
  BINOP_CONV,
  CHANGED_CONV,
  CONV_RULE,
  EVERY_CONV,
  FIRST_CONV,
  GSYM,
  LAND_CONV,
  NO_CONV,
  ORELSEC,
  onlyIf,
  RAND_CONV,
  RATOR_CONV,
  REPEATC,
  REWR_CONV,
  SUB_CONV,
  THENC,
  TRY_CONV,
} from "../../../src/rules/conv/index.js";
import { term } from "../../../src/rules/logic/scope.js";
import { failureOf, law, result } from "../../support/proofs.js";

const dropNots = REWR_CONV(law`!p. ~~p = p`);
const refuse = () => {
  throw new ProofFailure("not here");
};

describe("REWR_CONV", () => {
  it("instantiates variables and types", () => {
    expect(result(REWR_CONV(law`!x y. (x = y) = (y = x)`), term`T = p`)).toBe("p = T");
  });

  it("leaves the variables of a hypothesis alone", () => {
    const conv = REWR_CONV(ASSUME(term`~p = q`));
    expect(result(conv, term`~p`)).toBe("q");
    expect(failureOf(() => conv(term`~r`)).token).toBe("REWR_CONV");
  });

  it("keeps the term's own bound names on the left", () => {
    expect(String(concl(REWR_CONV(law`!p. (!x:bool. p) = p`)(term`!y:bool. T`)))).toBe("(!y. T) = T");
    const twice = term`(!x. x) /\ (!y. y)`;
    expect(String(concl(REWR_CONV(law`!p. p /\ p = p`)(twice)))).toBe("(!x. x) /\\ (!y. y) = (!x. x)");
  });

  it("shows the rule and the term when they do not match", () => {
    expect(() => dropNots(term`~q`)).toThrow(/~~p = p.* does not match ~q/);
  });

  it("refuses a theorem that is no equation", () => {
    expect(() => REWR_CONV(ASSUME(term`p /\ q`))).toThrow("expected an equation");
  });
});

describe("combinators", () => {
  it.each([
    ["THENC", THENC(dropNots, ALL_CONV, dropNots), term`~~~~~p`, "~p"],
    ["ORELSEC", ORELSEC(refuse, NO_CONV, dropNots, ALL_CONV), term`~~p`, "p"],
    ["REPEATC", REPEATC(dropNots), term`~~~~~~~p`, "~p"],
    ["REPEATC of what never fails", REPEATC(TRY_CONV(dropNots)), term`~~~p`, "~p"],
    ["REPEATC of REFL", REPEATC(REFL), term`~p`, "~p"],
    ["RAND_CONV", RAND_CONV(dropNots), term`~~p /\ ~~q`, "~~p /\\ q"],
    ["LAND_CONV", LAND_CONV(dropNots), term`~~p /\ ~~q`, "p /\\ ~~q"],
    ["BINOP_CONV", BINOP_CONV(dropNots), term`~~p /\ ~~q`, "p /\\ q"],
    ["RATOR_CONV", RATOR_CONV(BETA_CONV), term`(\x y. x /\ y) p q`, "(\\y. p /\\ y)q"],
    ["ABS_CONV", ABS_CONV(dropNots), term`\x. ~~x`, "\\x. x"],
    ["BINDER_CONV", BINDER_CONV(dropNots), term`?x. ~~x`, "?x. x"],
    ["SUB_CONV on a variable", SUB_CONV(NO_CONV), term`p:bool`, "p"],
  ])("%s", (_, conv, t, expected) => {
    expect(result(conv, t)).toBe(expected);
  });

  it.each([
    ["NO_CONV", THENC(dropNots, NO_CONV)],
    ["not here", ORELSEC(NO_CONV, refuse)],
    ["FIRST_CONV", FIRST_CONV([refuse])],
    ["EVERY_CONV", EVERY_CONV([dropNots, dropNots])],
    ["CHANGED_CONV", CHANGED_CONV(REFL)],
    ["ABS_CONV", ABS_CONV(ALL_CONV)],
    ["onlyIf", onlyIf(isVar, ALL_CONV)],
    ["conversion", RAND_CONV(() => REFL(term`T`))],
  ])("fails with the token %s", (token, conv) => {
    expect(failureOf(() => conv(term`~~p`)).token).toBe(token);
  });

  it.each([new TypeError("a bug"), new LimitReached("enough")])("lets a %s pass", (error) => {
    const broken = () => {
      throw error;
    };
    expect(() => TRY_CONV(REPEATC(broken))(term`T`)).toThrow(error);
  });

  it("says so when a function returns no theorem", () => {
    expect(() => TRY_CONV(() => undefined)(term`T`)).toThrow("must return a theorem");
  });

  it("makes no inference when nothing changes", () => {
    const th = ASSUME(term`p /\ q`);
    const idle = THENC(ALL_CONV, BINOP_CONV(TRY_CONV(dropNots)), REPEATC(BETA_CONV));
    expect(measure(() => CONV_RULE(idle, th))).toMatchObject({ value: th, inferences: 0 });
  });
});

it("GSYM turns round the outermost equations", () => {
  const th = GSYM(ASSUME(term`(!x. f x = (x = T)) /\ (p ==> (q = F))`));
  expect(String(concl(th))).toBe("(!x. (x = T) = f x) /\\ (p ==> (F = q))");
});
