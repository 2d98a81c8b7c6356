// Tries each of Debian's HOL88 libraries with the built command, and rewrites the table in docs/compatibility.md.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { hol88 } from "../test/support/needs.js";

const HOLT = fileURLToPath(new URL("../dist/cli/holt.js", import.meta.url));
const PAGE = new URL("../docs/compatibility.md", import.meta.url);
const TABLE = /(?<=<!-- libraries -->\n).*?(?=<!-- end -->)/s;

/** The first failure in what `holt run` printed, and where it was. */
function firstStop(message) {
  const lines = message.replaceAll(`${hol88}/Library/`, "").split("\n");
  // Where a theory cannot be built, the failure in its script follows that of `new_parent`.
  const start = lines.findLastIndex((line) => line.includes("cannot be built")) + 1;
  const [heading, place = ""] = lines.slice(start).filter((line) => !line.startsWith("warning:"));
  const what = heading.replace(/^ *\w+ failed +/, "").replace("unbound or non-assignable variable", "unbound:");
  return `\`${place.trim().replace(/:\d+$/, "")}\` ${what.replace(/[|`*\\]/g, "\\$&")}`;
}

/** A draft is open, since outside one a library whose theory is missing only puts off its loading. */
function tryLoading(library) {
  const input = `new_theory \`trial\`;; load_library \`${library}\`;;`;
  const cwd = mkdtempSync(join(tmpdir(), "holt-"));
  const env = { ...process.env, HOLT_LIBRARY_PATH: "" };
  const options = { input, cwd, env, encoding: "utf8", stdio: ["pipe", "ignore", "pipe"], timeout: 600_000 };
  const { status, stderr, error } = spawnSync(process.execPath, [HOLT, "run", "--quiet", "-"], options);
  rmSync(cwd, { recursive: true });
  if (error) throw error;
  return status === 0 ? "**loads**" : firstStop(stderr);
}

function row(library) {
  const line = `| \`${library}\` | ${tryLoading(library)} |`;
  console.log(line);
  return line;
}

if (!hol88) {
  console.error("Debian's HOL88 sources are not installed: see docs/compatibility.md.");
  process.exit(2);
}
const rows = readdirSync(`${hol88}/Library`).sort().map(row);
const table = ["| library | by its name alone |", "| --- | --- |", ...rows];
writeFileSync(
  PAGE,
  readFileSync(PAGE, "utf8").replace(TABLE, () => `${table.join("\n")}\n`),
);
