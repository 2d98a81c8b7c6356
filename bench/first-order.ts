import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { hasShared, holtPath, ms, processSeconds, ratio, shared, table } from "./support.js";

const SECONDS = "2";

/** What a peer proves of some files, and the time that its proofs take, unless it is not installed. */
function peer(prover: string, files: readonly string[]): { proved: number; seconds: number } | undefined {
  const { stdout } = spawnSync(`${shared}/peers/goals`, [prover, SECONDS, ...files], { encoding: "utf8" });
  const summary = /^(\d+) of \d+ proved, in ([\d.]+) s$/m.exec(stdout ?? "");
  return summary ? { proved: Number(summary[1]), seconds: Number(summary[2]) } : undefined;
}

/** The reports of `holt prove --json` that say "valid". */
function provedBy(args: readonly string[], input = ""): { ms: number }[] {
  const { stdout } = spawnSync(process.execPath, [holtPath, "prove", "--json", ...args], { input, encoding: "utf8" });
  return stdout
    .split("\n")
    .filter((line) => line !== "")
    .map((line) => JSON.parse(line))
    .filter(({ valid }) => valid);
}

/** In three goals the standard column has `if` before a binder, where HOL Light's has it after. */
const mended = (goal: string): string => goal.replace(/\(if ([?\\]\([^)]*\)\.) /g, "($1 if ");

function routine(): void {
  const file = `${shared}/goals/first-order.tsv`;
  const rows = readFileSync(file, "utf8").trim().split("\n");
  const written = rows.map((row) => row.split("\t")[1]).join("\n");
  const input = mended(written);
  const seconds = processSeconds([process.execPath, holtPath, "prove", "--lines"], { input, runs: 5 });
  const meson = peer("meson", [file]);
  table(`${rows.length} routine goals: one Holt process, beside MESON's proofs alone`, [
    {
      "proved as written": provedBy(["--lines"], written).length,
      "proved as MESON gets them": provedBy(["--lines"], input).length,
      Holt: ms(seconds),
      "MESON proves": meson?.proved ?? "-",
      MESON: ms(meson?.seconds),
      "Holt / MESON": ratio(seconds, meson?.seconds),
    },
  ]);
}

function mizar(): void {
  const folder = `${shared}/goals/mptp`;
  const files = readdirSync(folder)
    .filter((file) => file.endsWith(".p"))
    .map((file) => `${folder}/${file}`);
  const proofs = files.flatMap((file) => provedBy(["--timeout", SECONDS, file]));
  const holt = { proved: proofs.length, seconds: proofs.reduce((sum, proof) => sum + proof.ms / 1000, 0) };
  const results = { "Holt, with replay": holt, E: peer("e", files) };
  table(
    `${files.length} Mizar problems, ${SECONDS} s each`,
    Object.entries(results).map(([prover, result]) => ({
      prover,
      proved: result?.proved ?? "-",
      "time for those": ms(result?.seconds),
    })),
  );
}

export function run(): void {
  if (!hasShared) return;
  routine();
  mizar();
}
