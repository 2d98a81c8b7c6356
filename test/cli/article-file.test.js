import { lstatSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { checkWritable, saveArticle } from "../../src/cli/article-file.js";
import { UnrecordedProof } from "../../src/exchange/article/error.js";
import { writeArticle } from "../../src/exchange/article/write.js";
import { REFL, recordProofs, SYM, watching } from "../../src/kernel/index.js";
import { p } from "../../src/rules/logic/connectives.js";
import { iterate } from "../kernel/support.js";
import { scratch } from "../support/holt.js";

/** Long enough for several chunks. */
const theorems = [recordProofs(() => iterate(100_000, REFL(p), (th) => SYM(th)))];
const contentsOf = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));

describe("saveArticle", () => {
  it("replaces the file, behind any link, and leaves nothing else", () => {
    const folder = scratch({ "a.art": "old" });
    symlinkSync("a.art", join(folder, "link"));
    saveArticle(join(folder, "link"), theorems);
    expect(contentsOf(folder)).toEqual({ "a.art": writeArticle(theorems), link: writeArticle(theorems) });
    expect(lstatSync(join(folder, "link")).isSymbolicLink()).toBe(true);
  });

  it("compresses a file whose name ends in .gz", () => {
    const path = join(scratch(), "a.art.gz");
    saveArticle(path, theorems);
    expect(gunzipSync(readFileSync(path)).toString()).toBe(writeArticle(theorems));
  });

  it("keeps the old file if the proof was not recorded", () => {
    const folder = scratch({ "a.art": "old" });
    expect(() => saveArticle(join(folder, "a.art"), [REFL(p)])).toThrow(UnrecordedProof);
    expect(contentsOf(folder)).toEqual({ "a.art": "old" });
  });

  it("keeps the old file if it is stopped half way", () => {
    const folder = scratch({ "a.art": "old" });
    const stopOnceBegun = () => {
      if (Object.values(contentsOf(folder)).some((text) => text.startsWith("6\n"))) throw new Error("stopped");
    };
    expect(() => watching(stopOnceBegun, () => saveArticle(join(folder, "a.art"), theorems))).toThrow("stopped");
    expect(contentsOf(folder)).toEqual({ "a.art": "old" });
  });

  it.each([
    ["missing/a.art", /no such file or directory/],
    [".", /it is a directory/],
    ["file/a.art", /not a directory/],
  ])("says why it cannot write %s, as checkWritable does beforehand", (name, cause) => {
    const path = join(scratch({ file: "" }), name);
    expect(() => checkWritable(path)).toThrow(cause);
    expect(() => saveArticle(path, theorems)).toThrow(cause);
  });
});
