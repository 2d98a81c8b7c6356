// Runs the benchmarks that are named as arguments, or all of them.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { hasShared, peerSeconds } from "./support.js";

const ALL = readdirSync(new URL(".", import.meta.url))
  .flatMap((file) => file.match(/^[\w-]+(?=\.ts$)/) ?? [])
  .filter((name) => name !== "main" && name !== "support");
const chosen = process.argv.length > 2 ? process.argv.slice(2) : ALL;

const unknown = chosen.find((name) => !ALL.includes(name));
if (unknown) {
  console.error(`There is no benchmark ${unknown}. Choose from: ${ALL.join(", ")}.`);
  process.exit(2);
}

if (!hasShared || peerSeconds(["hol-light", "conj", "10"]) === undefined) {
  console.log("HOL Light or ../shared/peers is missing. Figures that need a missing peer are shown as -.");
}

// Each has a process to itself, so that none pays for another's heap.
for (const name of chosen) {
  const code = `import { run } from ${JSON.stringify(new URL(`./${name}.ts`, import.meta.url))}; await run();`;
  const args = [...process.execArgv, "--input-type=module", "-e", code];
  if (spawnSync(process.execPath, args, { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}
