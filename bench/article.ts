import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { drawnNames } from "./inputs/conjunctions.js";
import { costOf, hasShared, holtCommand, inTurns, ms, processSeconds, ratio, shared, table } from "./support.js";

const megabytesOf = (path: string): string => (statSync(path).size / 2 ** 20).toFixed(1);

function library(): void {
  const rows = ["bool-class.art", "natural-divides-gcd-thm.art", "h-thm.art"].map((article) => {
    const path = join(shared, "articles/library", article);
    return { article, MB: megabytesOf(path), "holt check": ms(processSeconds(holtCommand("check", path))) };
  });
  table("Checking articles of the OpenTheory library, as whole processes", rows);
}

function normalForms(path: string): void {
  const rows = [1_000, 10_000, 100_000].map((count) => {
    const input = drawnNames(count).join(" /\\ ");
    const commands = [holtCommand("norm"), holtCommand("norm", "--proof", path)];
    const [alone, withProof] = inTurns(
      commands.map((command) => ({ command, input })),
      3,
    );
    const checking = costOf(["check", path]);
    return {
      conjuncts: count,
      "holt norm": ms(alone),
      "with --proof": ms(withProof),
      "with / without": ratio(withProof, alone),
      "at most": count === 100_000 ? 2.5 : "",
      "article, MB": megabytesOf(path),
      "holt check": ms(checking.seconds),
      "its peak memory, MB": checking.megabytes,
    };
  });
  table("Writing and checking the proof of a normal form, as whole processes", rows);
}

export function run(): void {
  if (hasShared) library();
  const folder = mkdtempSync(join(tmpdir(), "holt-"));
  try {
    normalForms(join(folder, "proof.art"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
