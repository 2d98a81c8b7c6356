import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Bench } from "tinybench";

export const shared: string = fileURLToPath(new URL("../../shared", import.meta.url));
export const hasShared: boolean = existsSync(`${shared}/peers/time`);
export const holtPath: string = fileURLToPath(new URL("../dist/cli/holt.js", import.meta.url));

/** The seconds that a peer takes for a job, unless it is not installed or takes longer than `limit`. */
export function peerSeconds(args: readonly string[], limit = 20): number | undefined {
  if (!hasShared) return undefined;
  const env = { ...process.env, PEER_SECONDS: String(limit) };
  const run = spawnSync(`${shared}/peers/time`, args, { encoding: "utf8", env });
  return run.status === 0 ? Number(run.stdout) : undefined;
}

/** The best of a second's worth of runs, which is how HOL Light is timed. */
export function bestSeconds(fn: () => unknown): number {
  const [task] = new Bench({ time: 1000, iterations: 3, warmup: false, throws: true }).add("job", fn).runSync();
  if (task.result.state !== "completed") throw new Error(`the benchmark ended as ${task.result.state}`);
  return task.result.latency.min / 1000;
}

/** The measure of a machine's speed: HOL Light's time for a random conjunction of 100,000. */
export const unitSeconds = (): number | undefined => peerSeconds(["hol-light", "conj", "100000"]);

export type Process = Readonly<{ command: readonly string[]; input?: string }>;

/** Anything more, such as extra certificates for Node to read, would flatter a ratio to `node -e 0`. */
const BARE = { PATH: process.env.PATH, HOME: process.env.HOME };

function secondsOf({ command, input = "" }: Process): number {
  const start = performance.now();
  const run = spawnSync(command[0], command.slice(1), { input, env: BARE, stdio: ["pipe", "ignore", "ignore"] });
  return run.status === 0 ? (performance.now() - start) / 1000 : Number.NaN;
}

/**
 * The median seconds of each whole process, unless it is not installed or fails. They take turns, so that a
 * machine whose speed drifts does not tilt the ratio.
 */
export function inTurns(processes: readonly Process[], runs = 9): (number | undefined)[] {
  const rounds = Array.from({ length: runs }, () => processes.map(secondsOf));
  return processes.map((_, i) => {
    const times = rounds.map((round) => round[i]).sort((a, b) => a - b);
    return times.some(Number.isNaN) ? undefined : times[runs >> 1];
  });
}

export const processSeconds = (command: readonly string[], { input = "", runs = 9 } = {}): number | undefined =>
  inTurns([{ command, input }], runs)[0];

const REPORT_MEMORY = `data:text/javascript,process.on("exit", () => process.stderr.write("\\n" + process.resourceUsage().maxRSS))`;

/** The seconds and the largest resident size of one run of the command. */
export function costOf(args: readonly string[]): { seconds: number; megabytes: number } {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ["--import", REPORT_MEMORY, holtPath, ...args], {
    env: BARE,
    stdio: ["ignore", "ignore", "pipe"],
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(stderr);
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: Math.round(Number(stderr.split("\n").at(-1)) / 1024),
  };
}

export const holtCommand = (...args: string[]): string[] => [process.execPath, holtPath, ...args];

export const IDLE_NODE: Process = { command: [process.execPath, "-e", "0"] };

export const ms = (seconds: number | undefined): string =>
  seconds === undefined ? "-" : `${(seconds * 1000).toFixed(seconds < 0.1 ? 2 : 0)} ms`;

export const ratio = (a: number | undefined, b: number | undefined): string =>
  a === undefined || b === undefined ? "-" : (a / b).toFixed(2);

/** Prints a Markdown table, so that it can go into the manual as it is. */
export function table(title: string, rows: readonly Record<string, string | number>[]): void {
  const heads = Object.keys(rows[0]);
  const cells = [heads, heads.map(() => "---"), ...rows.map((row) => heads.map((head) => String(row[head])))];
  const widths = heads.map((_, i) => Math.max(...cells.map((line) => line[i].length)));
  const lines = cells.map((line) => `| ${line.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`);
  console.log(`\n## ${title}\n\n${lines.join("\n")}`);
}
