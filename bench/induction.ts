import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { hasShared, holtPath, ms, shared, table } from "./support.js";

const SECONDS = 2;
const CLAIMS = fileURLToPath(new URL("./inputs/claims.holt", import.meta.url));

interface Report {
  readonly name?: string;
  readonly valid?: boolean | null;
  readonly inferences: number;
  readonly ms: number;
}

/** What a new process says of each claim in a text. */
function prove(text: string, ...options: string[]): Report[] {
  const { stdout } = spawnSync(process.execPath, [holtPath, "prove", "--json", ...options], {
    input: text,
    encoding: "utf8",
  });
  const reports: Report[] = stdout.split("\n").flatMap((line) => (line ? [JSON.parse(line)] : []));
  return reports.filter(({ name }) => name !== undefined);
}

function show(title: string, reports: readonly Report[]): void {
  const verdictOf = ({ valid }: Report): string => (valid ? "proved" : valid === false ? "false" : "gave up");
  const count = (verdict: string): number => reports.filter((report) => verdictOf(report) === verdict).length;
  table(
    `${title}: ${count("proved")} proved, ${count("false")} false, ${count("gave up")} given up`,
    reports.map((report) => ({
      claim: report.name ?? "",
      verdict: verdictOf(report),
      time: ms(report.ms / 1000),
      inferences: report.inferences,
    })),
  );
}

/** Each claim has a process to itself, with the definitions and no other claim. They all come before the first. */
function eachAlone(title: string, path: string): void {
  const [definitions, ...claims] = readFileSync(path, "utf8").split(/^(?=theorem )/m);
  const reports = claims.flatMap((claim) => prove(definitions + claim, "--timeout", String(SECONDS)));
  show(`${title}, each alone with ${SECONDS} s`, reports);
}

function wholeFile(title: string, path: string): void {
  const start = performance.now();
  const reports = prove(readFileSync(path, "utf8"));
  show(`${title}, as one file in ${ms((performance.now() - start) / 1000)}`, reports);
}

/** What the separate checker says of the article for a whole file. */
function checked(path: string): string {
  const folder = mkdtempSync(join(tmpdir(), "holt-"));
  const article = join(folder, "proofs.art");
  prove(readFileSync(path, "utf8"), "--timeout", String(SECONDS), "--proof", article);
  const { stdout, stderr } = spawnSync(`${shared}/tools/check-article`, [article], { encoding: "utf8" });
  rmSync(folder, { recursive: true });
  return (stdout + stderr).trim();
}

export function run(): void {
  const [problems, programs] = ["induction", "programs"].map((name) => `${shared}/goals/${name}.holt`);
  if (hasShared) eachAlone("The IsaPlanner problems", problems);
  eachAlone("Model-written claims", CLAIMS);
  if (!hasShared) return;
  wholeFile("Small programs", programs);
  const files = Object.entries({
    "IsaPlanner problems": problems,
    "model-written claims": CLAIMS,
    "small programs": programs,
  });
  table(
    "Articles",
    files.map(([file, path]) => ({ file, "the separate checker": checked(path) })),
  );
}
