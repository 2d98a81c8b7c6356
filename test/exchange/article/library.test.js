import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { readArticle } from "../../../src/exchange/article/read.js";
import { writeArticle } from "../../../src/exchange/article/write.js";
import { recordProofs } from "../../../src/kernel/index.js";
import { shared } from "../../support/needs.js";
import { checkFile, checkText, counts, refusalOf } from "./support.js";

const pathOf = (...parts) => join(shared, "articles", ...parts);
const textOf = (...parts) => readFileSync(pathOf(...parts), "utf8");

describe.skipIf(!shared)("other people's articles", () => {
  it("give the expected counts", () => {
    const rows = textOf("library/expected.tsv").trim().split("\n").slice(1);
    expect(rows.length).toBeGreaterThan(10);
    for (const [file, theorems, assumptions] of rows.map((row) => row.split("\t"))) {
      expect(counts(readArticle(textOf("library", file))), file).toBe(
        `${theorems} theorems, ${assumptions} assumptions`,
      );
    }
  });

  it("pass if they are right", () => {
    for (const file of readdirSync(pathOf("right"))) {
      expect(counts(readArticle(textOf("right", file))), file).toBe(checkFile(pathOf("right", file)));
    }
  });

  it("fail if they are wrong, where the separate checker says", () => {
    for (const file of readdirSync(pathOf("wrong"))) {
      const { kind, line, command } = refusalOf(textOf("wrong", file));
      expect([kind, `line ${line}`, command], file).toEqual([
        "wrong",
        ...checkFile(pathOf("wrong", file)).split(": ", 2),
      ]);
    }
  });

  it.each(["extensionality", "choice", "infinity"])("assume the axiom of %s in a form that is recognized", (name) => {
    const { assumptions, unproved } = readArticle(textOf(`library/axiom-${name}.art`));
    expect(assumptions.length - unproved.length).toBe(1);
  });

  it.each(["group-witness.art", "modular-def.art", "parser-comb-def.art"])("can be written out again: %s", (file) => {
    const { theorems } = recordProofs(() => readArticle(textOf("library", file)));
    expect(checkText(writeArticle(theorems))).toBe(checkFile(pathOf("library", file)));
  });
});
