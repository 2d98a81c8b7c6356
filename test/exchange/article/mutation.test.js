import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { readArticle } from "../../../src/exchange/article/read.js";
import { writeArticle } from "../../../src/exchange/article/write.js";
import "../../../src/rules/logic/scope.js";
import { scratch } from "../../support/holt.js";
import { shared } from "../../support/needs.js";
import { samples } from "./samples.js";
import { checkFile, counts, refusalOf } from "./support.js";

const MUTANTS = Number(process.env.HOLT_SEEDS ?? 800);

/** Copies of `text` with a line dropped, swapped or changed. */
function mutantsOf(text) {
  let seed = 1;
  const below = (n) => {
    seed = (seed * 48271) % 2147483647;
    return seed % n;
  };
  const lines = text.trimEnd().split("\n");
  const kindOf = (line) => (line.startsWith('"') ? "name" : /^\d/.test(line) ? "number" : "command");
  const pick = (items) => items[below(items.length)];
  const swap = (i, j) => lines.with(i, lines[j]).with(j, lines[i]);
  const mutations = [
    (i) => lines.toSpliced(i, 1),
    (i) => swap(i, (i + 1) % lines.length),
    (i) => swap(i, below(lines.length)),
    (i) => lines.with(i, pick(lines.filter((line) => kindOf(line) === kindOf(lines[i])))),
    (i) => lines.with(i, lines[i].slice(0, -1) + pick(["", "'\"", "\\", "0", " "])),
  ];
  const mutants = Array.from({ length: MUTANTS }, () => `${pick(mutations)(below(lines.length)).join("\n")}\n`);
  return [...new Set(mutants)].filter((mutant) => mutant !== text);
}

describe.each(Object.entries(samples()))("mutants of an article about %s", (_, theorems) => {
  const mutants = mutantsOf(writeArticle(theorems));

  it("are accepted, or refused with a line and a cause", () => {
    const refusals = mutants.map(refusalOf);
    for (const refusal of refusals.filter(Boolean))
      expect(refusal.message).toMatch(/^line [1-9]\d*: (?!.*(undefined|\[object)).{10,}$/);
    expect(new Set(refusals.map((refusal) => refusal?.kind))).toEqual(new Set(["wrong", "broken", undefined]));
  });

  it.skipIf(!shared)("are accepted only if the separate checker accepts them, with the same counts", () => {
    const accepted = mutants.filter((mutant) => !refusalOf(mutant));
    const folder = scratch({ ...accepted });
    accepted.forEach((mutant, i) => {
      expect(checkFile(join(folder, String(i))), `accepted mutant ${i}`).toBe(counts(readArticle(mutant)));
    });
  });
});
