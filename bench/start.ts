import { holtCommand, IDLE_NODE, inTurns, ms, ratio, table } from "./support.js";

const JOBS = [
  { job: "holt norm", command: holtCommand("norm", "B /\\ A /\\ B"), bound: 2 },
  { job: "holt norm --op +", command: holtCommand("norm", "--op", "+", "c + b + a"), bound: 4 },
  { job: "an empty ML session", command: holtCommand(), bound: 3 },
];

/** Whole processes that have little to do, beside one that has nothing. */
export function run(): void {
  const [node, ...times] = inTurns([IDLE_NODE, ...JOBS], 21);
  const rows = JOBS.map(({ job, bound }, i) => ({
    job,
    Holt: ms(times[i]),
    "node -e 0": ms(node),
    "Holt / Node": ratio(times[i], node),
    "at most": bound,
  }));
  table("Start-up, with only PATH and HOME set", rows);
}
