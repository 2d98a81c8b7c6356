import { describe, expect, it } from "vitest";
import { writeArticle } from "../../../src/exchange/article/write.js";
import { TheoryError } from "../../../src/exchange/store/error.js";
import { axiomsOf, concl, hyp } from "../../../src/kernel/index.js";
import { arithmetic } from "../../../src/math/theories/arithmetic/index.js";
import { isStandardAxiom } from "../../../src/rules/logic/axioms.js";
import { external, lines, list } from "../article/support.js";
import { family, refusalOf, reloaded } from "./support.js";

const files = family();
const changed = (file, change) => new Map(files).set(file, change(files.get(file)));

const falsity = external("Data.Bool.F");
/** A file that ends by giving `proof` the name `forged`. */
const withTheorem = (proof) => (text) =>
  text.replace(/pop\n$/, lines(list('"holt.entry"', '"theorem"', '"forged"', proof), "pragma pop"));
/** A file that owns up to one assumption. */
const owningUp = (text) => text.replace(/\n0\nnil\n(?=(cons\n){6}pragma)/, "\n1\nnil\n");

describe("a damaged file", () => {
  it("is refused wherever it is cut off", () => {
    const { length } = files.get("child.th.art");
    for (const end of [
      0,
      10,
      30,
      ...Array.from({ length: 40 }, (_, i) => length - 2 - Math.floor((i * length) / 41)),
    ]) {
      const error = refusalOf(
        changed("child.th.art", (text) => text.slice(0, end)),
        "child",
      );
      expect(error, `at ${end}`).toBeInstanceOf(TheoryError);
    }
  });

  it("is blamed when a child is loaded", () => {
    const error = refusalOf(
      changed("base.th.art", (text) => text.slice(0, -4)),
      "child",
    );
    expect(error).toMatchObject({ theory: "base", message: expect.stringMatching(/cut off.*rebuild the theory base/) });
  });

  it("gives only true theorems, whichever line is lost or repeated", () => {
    const all = files.get("child.th.art").split("\n");
    const outcomes = new Set();
    for (let i = 0; i < all.length; i += 7) {
      const damaged = changed("child.th.art", () => all.toSpliced(i, 1, ...(i % 2 ? [] : [all[i - 2]])).join("\n"));
      const error = refusalOf(damaged, "child");
      outcomes.add(error?.name ?? String(Object.values(reloaded(damaged, "child").theorems)));
    }
    outcomes.delete("|- double 3 = 2 * 3");
    expect([...outcomes]).toEqual(["TheoryError"]);
  });

  it.each([
    ["of a later format", (text) => text.replace('"holt.theory"\n1', '"holt.theory"\n2'), /format version 2/],
    ["of another theory", () => files.get("base.th.art"), /holds the theory base, and not child/],
    ["a plain article", () => writeArticle([arithmetic.ADD_0]), /is no theory file/],
    ["its own parent", (text) => text.replaceAll('"base"', '"child"'), /its own ancestor/],
  ])("is told from one that is %s", (_, change, message) => {
    expect(refusalOf(changed("child.th.art", change), "child").message).toMatch(message);
  });
});

describe("a forged theorem", () => {
  it("is refused if it is an assumption that no parent proves", () => {
    const error = refusalOf(changed("child.th.art", withTheorem(`nil ${falsity} axiom`)), "child");
    expect(error.message).toMatch(/it assumes F, which no theory that it imports has proved/);
  });

  it("shows its assumption as an axiom, if the file owns up to one", () => {
    const forged = changed("child.th.art", (text) => withTheorem(`nil ${falsity} axiom`)(owningUp(text)));
    const { theorems } = reloaded(forged, "child");
    expect(axiomsOf(theorems.forged).map(String)).toEqual(["|- F"]);
    expect(axiomsOf(theorems.six).every(isStandardAxiom)).toBe(true);
  });

  it("is refused if it restates a parent's theorem about other constants", () => {
    const forged = changed("child.th.art", (text) => text.replaceAll('"holt.const.*"', '"holt.const.-"'));
    expect(refusalOf(forged, "child").message).toMatch(/it assumes !n\. double n = 2 - n/);
  });

  it("keeps its hypothesis", () => {
    const { forged } = reloaded(changed("child.th.art", withTheorem(`${falsity} assume`)), "child").theorems;
    expect(hyp(forged)).toEqual([concl(forged)]);
  });

  it("cannot be a mere term", () => {
    expect(refusalOf(changed("child.th.art", withTheorem(falsity)), "child")).toBeInstanceOf(TheoryError);
  });
});
