import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { hasShared, holtPath, ms, processSeconds, ratio, shared, table } from "./support.js";

const FORMULA = 'ARITH_CONV "(m + n) <= p ==> m <= p /\\ n < (p + 1)";;';

/** Each script, and the most times `node -e 0` that it should take. */
const JOBS: readonly [job: string, script: string, bound?: number][] = [
  ["an empty session", ""],
  ["first use of ADD_SYM", "ADD_SYM;;", 5],
  ["load reduce", "load_library `reduce`;;"],
  ["load arith and prove one formula", `load_library \`arith\`;;\n${FORMULA}`, 40],
];

const WITH_THEORIES = ["res_quan", "more_arithmetic", "finite_sets", "pred_sets", "sets", "wellorder", "reals"];

const HOLT = [process.execPath, holtPath, "run", "-"];

/** The first load of each library builds its theories, in an empty cache, and later ones check them. */
function loadTheories(node: number | undefined): void {
  const cache = mkdtempSync(join(tmpdir(), "holt-"));
  const command = ["env", `XDG_CACHE_HOME=${cache}`, ...HOLT];
  const rows = WITH_THEORIES.map((library) => {
    const [first, later] = [1, 3].map((runs) =>
      processSeconds(command, { input: `load_library \`${library}\`;;`, runs }),
    );
    return { library, "first load": ms(first), "later loads": ms(later), "times node -e 0": ratio(later, node) };
  });
  rmSync(cache, { recursive: true });
  table("Libraries that have theories", rows);
}

/** The seconds in which a command builds HOL88's own benchmark, a process for each script. */
function developmentSeconds(command: string): number | undefined {
  const { stdout } = spawnSync(`${shared}/tools/developments`, [command, "benchmark"], { encoding: "utf8" });
  return Number(/built\t([\d.]+) s/.exec(stdout)?.[1]) || undefined;
}

/** Whole processes. `holt run` stops with an error where a library is not installed, which shows as `-`. */
export function run(): void {
  const node = processSeconds([process.execPath, "-e", "0"]);
  const rows = JOBS.map(([job, input, bound]) => {
    const seconds = processSeconds(HOLT, { input, runs: 5 });
    return { job, time: ms(seconds), "times node -e 0": ratio(seconds, node), "at most": bound ?? "" };
  });
  table("ML's theories and HOL88's libraries, from a cold start", rows);
  loadTheories(node);
  if (!hasShared) return;
  const [holt, hol88] = [holtPath, "hol88"].map(developmentSeconds);
  table("The development `benchmark`", [
    { holt: ms(holt), hol88: ms(hol88), "Holt / HOL88": ratio(holt, hol88), goal: "0.33 or less" },
  ]);
}
