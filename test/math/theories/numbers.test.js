import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { measure } from "../../../src/base/control/limits.js";
import { isConst, rhs } from "../../../src/base/terms/terms.js";
import { scopeFor } from "../../../src/front/reading.js";
import { commandScope } from "../../../src/front/scope.js";
import { ASSUME, axiomsOf, concl, defineConst, frees, hyp, mkConst, mkEq } from "../../../src/kernel/index.js";
import { builtinScripts } from "../../../src/math/theories/builtin.js";
import { INDUCT } from "../../../src/math/theories/num/induction.js";
import { isStandardAxiom } from "../../../src/rules/logic/axioms.js";
import { ASM_REWRITE_TAC, TAC_PROOF } from "../../../src/rules/tactics/index.js";
import {
  ADD_CONV,
  arithmetic,
  destNumeral,
  INDUCT_TAC,
  isNumeral,
  mkNumeral,
  num_CONV,
  num_EQ_CONV,
} from "../../../src/theories.js";
import { failureOf, hol } from "./support.js";

const { term, parseTerm, print } = hol;
const natural = fc.oneof(fc.bigInt(0n, 20n), fc.bigInt(0n, 2n ** 80n));
const forAll = (...args) => fc.assert(fc.property(...args), { seed: 88, numRuns: 60 });

describe("a numeral", () => {
  it("is one constant, however it is made", () => {
    expect(isConst(term`12`)).toBe(true);
    expect(mkNumeral(12)).toBe(term`12`);
    expect(mkNumeral(0n)).toBe(term`0`);
    expect(destNumeral(term`123456789012345678901234567890`)).toBe(123456789012345678901234567890n);
  });

  it("is not just any constant with digits for a name", () => {
    const impostors = ["0", "12"].map((name) => mkConst(defineConst(name, term`7`).constant));
    expect([term`0`, term`12`, term`SUC 0`, ...impostors].map(isNumeral)).toEqual([true, true, false, false, false]);
  });

  it.each([-1, -1n, 0.5, 2 ** 53, Number.NaN])("is not made from %s", (value) => {
    expect(failureOf(() => mkNumeral(value)).token).toBe("mkNumeral");
  });
});

describe("calculation", () => {
  it("finds predecessors", () =>
    forAll(natural, (n) => print(num_CONV(mkNumeral(n + 1n))) === `|- ${n + 1n} = SUC ${n}`));

  it("adds", () =>
    forAll(natural, natural, (m, n) => print(ADD_CONV(parseTerm(`${m} + ${n}`))) === `|- ${m} + ${n} = ${m + n}`));

  it("decides equations, through successors", () =>
    forAll(natural, natural, fc.nat(3), (m, n, k) => {
      const equation = parseTerm(`${"SUC(".repeat(k)}${m}${")".repeat(k)} = ${n}`);
      return print(num_EQ_CONV(equation)) === `|- (${print(equation)}) = ${m + BigInt(k) === n ? "T" : "F"}`;
    }));

  it("sees that a term equals itself", () => {
    expect(print(num_EQ_CONV(term`SUC n = SUC n`))).toBe("|- (SUC n = SUC n) = T");
  });

  it("takes steps in proportion to the digits, of which there may be 10,000", () => {
    const cost = (digits) => {
      const nines = mkNumeral(10n ** digits - 1n);
      const { value, inferences } = measure(() => ADD_CONV(term`${nines} + ${nines}`));
      expect(destNumeral(rhs(concl(value)))).toBe(2n * 10n ** digits - 2n);
      expect(axiomsOf(value).every(isStandardAxiom)).toBe(true);
      return inferences;
    };
    expect(cost(10_000n) / cost(1000n)).toBeLessThan(11);
    const [power, ones] = [2n ** 33_000n, 2n ** 33_000n - 1n].map(mkNumeral);
    expect(print(num_CONV(power))).toBe(`|- ${power} = SUC ${ones}`);
    expect(print(rhs(concl(num_EQ_CONV(mkEq(power, ones)))))).toBe("F");
  });

  it.each([
    [num_CONV, "0", "num_CONV: argument less than 1"],
    [num_CONV, "SUC 0", "num_CONV: argument not a numeral"],
    [ADD_CONV, "1 + n", "ADD_CONV"],
    [ADD_CONV, "1 * 2", "ADD_CONV"],
    [num_EQ_CONV, "SUC n = 0", "num_EQ_CONV"],
    [num_EQ_CONV, "T = T", "num_EQ_CONV"],
  ])("refuses what is not a numeral (%#)", (conv, text, token) => {
    expect(failureOf(() => conv(parseTerm(text))).token).toBe(token);
  });
});

describe("induction", () => {
  it("renames the variable if an assumption has it free", () => {
    const goal = { assumptions: [term`n > 0`], conclusion: term`!n. n + 0 = n` };
    const texts = ({ assumptions, conclusion }) => [...assumptions, conclusion].map((t) => print(t));
    expect(INDUCT_TAC(goal).goals.map(texts)).toEqual([
      ["n > 0", "0 + 0 = 0"],
      ["n' + 0 = n'", "n > 0", "(SUC n') + 0 = SUC n'"],
    ]);
    expect(print(concl(TAC_PROOF(goal, INDUCT_TAC, ASM_REWRITE_TAC([arithmetic.ADD]))))).toBe("!n. n + 0 = n");
  });

  it.each(["!x. x", "n > 0"])("does not apply to %s", (text) => {
    expect(failureOf(() => INDUCT_TAC({ assumptions: [], conclusion: parseTerm(text) })).token).toBe("INDUCT_TAC");
  });

  it("works forward too", () => {
    const [base, step] = [term`P 0 :bool`, term`!k. P k ==> P(SUC k)`].map(ASSUME);
    const th = INDUCT(base, step);
    expect([print(concl(th)), hyp(th).length]).toEqual(["!k. P k", 2]);
    expect(failureOf(() => INDUCT(step, base)).token).toBe("INDUCT");
  });
});

describe("the command's scope", () => {
  const NAMES = "* + - < <= > >= DIV EXP MOD PRE SUC".split(" ");

  it("has its twelve names, and no other of HOL88's", () => {
    const { parseTerm: read } = commandScope();
    const all = builtinScripts().flatMap((script) => [...script.constants.keys()]);
    const known = all.filter((name) => !["0", ","].includes(name) && isConst(read(`$${name}`)));
    expect(known.toSorted()).toEqual(NAMES);
  });

  it("reads school arithmetic with the library's constants", () => {
    const t = commandScope().parseTerm("a * b + 12 < c ==> p");
    expect(print(t)).toBe("((a * b) + 12) < c ==> p");
    expect(frees(t).length).toBe(4);
  });

  it("is asked for by any of its names, and not by logic", async () => {
    const [booleans, numbers] = [await scopeFor("p"), await scopeFor("1")];
    expect(numbers).not.toBe(booleans);
    const arithmetical = [...NAMES.map((name) => `a ${name} b`), "f(7)", "x:num", "a<b", "a≥b", "a ≤ b", "p==>a>b"];
    arithmetical.push("`x + 1`", "$`SUC` x", "x\u200b:\u200bnum", "f 007");
    for (const text of arithmetical) expect(await scopeFor(text), text).toBe(numbers);
    const logical = ["p1 ==> q2 <=> r", "c => a | b", "f:bool->bool", "PRESENT /\\ x_1 \\/ MODE'"];
    for (const text of [...logical, "é1 /\\ ßSUC", "p /\\ `"]) expect(await scopeFor(text), text).toBe(booleans);
  });
});
