import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { infix, typeAbbreviation } from "../../../src/base/syntax/names/vocabulary.js";
import { UnrecordedProof } from "../../../src/exchange/article/error.js";
import { readArticle } from "../../../src/exchange/article/read.js";
import { createTheoryStore } from "../../../src/exchange/store/store.js";
import {
  ASSUME,
  aconv,
  axiom,
  axiomsOf,
  concl,
  declareConst,
  declareTypeOp,
  mkType,
  REFL,
  recordProofs,
  SYM,
  TRANS,
} from "../../../src/kernel/index.js";
import { ADD_CONV } from "../../../src/math/theories/arithmetic/conversions.js";
import { arithmetic } from "../../../src/math/theories/arithmetic/index.js";
import { isStandardAxiom } from "../../../src/rules/logic/axioms.js";
import { CONJUNCT1 } from "../../../src/rules/logic/propositional.js";
import { SPECL } from "../../../src/rules/logic/quantifiers.js";
import { shared } from "../../support/needs.js";
import { checkText, counts } from "../article/support.js";
import { family, numbers, refusalOf, reloaded, saveBase, saveChild } from "./support.js";

const { parseTerm, parseType } = numbers;

/** Saves what `make` gives, and loads it in another store. */
function roundTrip(make, name = "t") {
  const files = new Map();
  createTheoryStore(files).save(name, recordProofs(make));
  return { files, theory: reloaded(files, name) };
}

describe("a theory that is saved and loaded", () => {
  it("is about the session's own numbers, and its parent's own constants", () => {
    const child = reloaded(family(), "child");
    const { six } = child.theorems;
    expect(aconv(concl(six), numbers.extend(child).parseTerm("double 3 = 2 * 3"))).toBe(true);
    const swapped = TRANS(six, SPECL([parseTerm("2"), parseTerm("3")], arithmetic.MULT_SYM));
    expect(String(swapped)).toBe("|- double 3 = 3 * 2");
    expect(axiomsOf(swapped).every(isStandardAxiom)).toBe(true);
  });

  it("has a small file, which is a valid article", () => {
    const text = family().get("base.th.art");
    expect(text.length).toBeLessThan(30_000);
    expect(readArticle(text).theorems).toHaveLength(2);
  });

  it.skipIf(!shared)("has a file that the separate checker accepts", () => {
    for (const text of family().values()) expect(checkText(text)).toBe(counts(readArticle(text)));
  });

  it("may calculate with numerals, whose bits have no public name", () => {
    const { theory, files } = roundTrip(() => ({ theorems: { sum: ADD_CONV(parseTerm("19 + 23")) } }));
    expect(aconv(concl(theory.theorems.sum), parseTerm("19 + 23 = 42"))).toBe(true);
    expect(files.get("t.th.art").length).toBeLessThan(30_000);
    expect(files.get("t.th.art")).not.toContain("SUC_REP");
  });

  it("still says what rests on an axiom, and keeps hypotheses", () => {
    const { theory } = roundTrip(() => ({
      theorems: { bad: CONJUNCT1(axiom([], parseTerm("F /\\ T"))), open: SYM(ASSUME(parseTerm("1 = n"))) },
    }));
    expect(axiomsOf(theory.theorems.bad).map(String)).toEqual(["|- F /\\ T"]);
    expect(String(theory.theorems.open)).toBe("1 = n |- n = 1");
  });

  it("keeps declared names, fixities and abbreviations, however odd", () => {
    const { theory } = roundTrip(() => {
      const box = declareTypeOp("box", 1);
      const odd = declareConst('a.b"\n', mkType(box, [parseType("*")]));
      const near = infix(declareConst("near", parseType("num -> num -> bool")));
      return { definitions: [box, odd, near, typeAbbreviation("index", parseType("num"))] };
    }, "x.y z");
    const scope = numbers.extend(theory);
    expect(scope.print(scope.parseTerm("$near (n:index) 1"))).toBe("n near 1");
    expect(() => scope.parseTerm('(`a.b"\\u{a}`:(num)box) = x')).not.toThrow();
    expect(() => scope.parseTerm('$`a.b"\\u{a}` = 1')).toThrow(/box/);
  });

  it("shares a constant that has no name with its children", () => {
    const files = new Map();
    const store = createTheoryStore(files);
    recordProofs(() => {
      const scope = numbers.extend(declareConst("c", parseType("num")));
      const law = axiom([], scope.parseTerm("c = 1"));
      store.save("a", { theorems: { law } });
      store.save("b", { parents: ["a"], theorems: { back: SYM(law) } });
    });
    const later = createTheoryStore(files);
    expect(String(TRANS(later.load("b").theorems.back, later.load("a").theorems.law))).toBe("|- 1 = 1");
  });

  it("has a file whose name cannot lead out of the folder", () => {
    for (const name of ["../up", "/root", "a\\b", "~", "C:x"]) {
      const { files, theory } = roundTrip(() => ({}), name);
      expect([theory.name, ...files.keys()]).toEqual([name, expect.stringMatching(/^[\w%][\w%.]*\.th\.art$/)]);
    }
  });

  it("may come back with other line ends, in chunks", () => {
    const files = family();
    for (const [name, text] of files) files.set(name, text.replaceAll("\n", "\r\n").match(/[\s\S]{1,100}/g));
    expect(String(reloaded(files, "child").theorems.six)).toBe("|- double 3 = 2 * 3");
  });
});

describe("saving", () => {
  it("refuses a theorem whose proof was not kept, and writes nothing", () => {
    const files = new Map();
    const theorems = { lost: REFL(parseTerm("1")) };
    expect(() => createTheoryStore(files).save("t", { theorems })).toThrow(UnrecordedProof);
    expect(files.size).toBe(0);
  });

  it.each([
    [{ theorem: {} }, /not theorem$/],
    [{ theorems: { a: "T" } }, /a theorem for the name a, and got a string/],
    [{ parents: "base" }, /an array/],
    [{ parents: ["absent"] }, /absent\.th\.art is missing/],
    [{ parents: ["child"] }, /its own ancestor/],
  ])("refuses %j", (contents, message) => {
    expect(() => createTheoryStore(family()).save("base", contents)).toThrow(message);
  });
});

describe("a child", () => {
  it("is refused once its parent has changed, and loads when it is rebuilt", () => {
    const files = family();
    saveBase(createTheoryStore(files), { body: "2 * n" });
    expect(refusalOf(files, "child")).toMatchObject({
      name: "TheoryError",
      theory: "child",
      message:
        "child.th.art was built on a version of the theory base that has changed since: rebuild the theory child",
    });
    saveChild(createTheoryStore(files));
    expect(refusalOf(files, "child")).toBeUndefined();
  });

  it("is refused by the store in which its parent was replaced", () => {
    const store = createTheoryStore(family());
    store.load("child");
    saveBase(store, { body: "2 * n" });
    expect(() => store.load("child")).toThrow(/rebuild the theory child/);
  });

  it("still loads if its parent is made again just as it was", () => {
    const files = family();
    saveBase(createTheoryStore(files));
    expect(refusalOf(files, "child")).toBeUndefined();
  });
});

describe("files of format version 1", () => {
  const fixtures = { get: (file) => readFileSync(new URL(`version-1/${file}`, import.meta.url), "utf8") };

  it("load for good", () => {
    const theory = reloaded(fixtures, "uses");
    const scope = numbers.extend(theory);
    expect(Object.values(theory.theorems).map((th) => scope.print(th))).toEqual([
      "|- double 2 = 4",
      "|- origin near origin",
    ]);
    expect(axiomsOf(theory.theorems.origin_near).map((th) => scope.print(th))).toEqual(["|- !p. p near p"]);
  });
});
