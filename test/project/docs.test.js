import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { holt, holtPath, project, scratch } from "../support/holt.js";
import { root } from "../support/needs.js";
import { examplesOf, pages } from "../support/pages.js";

const tsx = join(root, "node_modules/tsx/dist/cli.mjs");

/** Runs a program where it can import the package by name. */
function runProgram(source) {
  const folder = project({ "main.mts": source });
  const { stdout, stderr } = spawnSync(process.execPath, [tsx, "main.mts"], {
    cwd: folder,
    encoding: "utf8",
  });
  return stdout + stderr;
}

/** Runs shell lines in a folder where `holt` and `npx holt` are the built command. */
function runShell(folder, line) {
  const prelude = 'holt() { "$NODE" "$HOLT" "$@"; }; npx() { "$@"; }; exec 2>&1\n';
  const env = { ...process.env, NODE: process.execPath, HOLT: holtPath };
  return spawnSync("sh", ["-c", prelude + line], { cwd: folder, encoding: "utf8", env, input: "" }).stdout;
}

const tidy = (text) =>
  text
    .replace(/[\d.,]+ ms\b|(?<="ms": ?)[\d.]+/g, "TIME")
    .replace(/[ \t]+$/gm, "")
    .replace(/\n+/g, "\n")
    .trim();

describe.each(pages)("%s", (page) => {
  const { programs, shellLines, transcripts } = examplesOf(page);

  test("links only to files that exist", () => {
    const links = [
      ...readFileSync(join(root, page), "utf8")
        .replace(/```[\s\S]*?```|`.*?`/g, "")
        .matchAll(/\]\((?!https?:|#)([^)#]+)/g),
    ];
    expect(links.map(([, path]) => path).filter((path) => !existsSync(join(root, dirname(page), path)))).toEqual([]);
  });

  test.for(programs)("the program at line $line prints what the page shows", ({ source, output }) => {
    expect(tidy(runProgram(source))).toBe(tidy(output));
  });

  test.for(transcripts)("the ML at line $line answers as the page shows", ({ input, output }) => {
    expect(tidy(holt([], { input, cwd: scratch() }).stdout)).toBe(tidy(output));
  });

  if (shellLines.length > 0) {
    test("its commands print what the page shows", () => {
      const folder = scratch();
      for (const { command, output } of shellLines) expect(tidy(runShell(folder, command)), command).toBe(tidy(output));
    });
  }
});

describe("examples/", () => {
  const run = (name) =>
    runProgram(readFileSync(join(root, "examples", name), "utf8"))
      .trim()
      .split("\n");

  test("access-rule.ts finds that the first attempt locks out administrators", () => {
    const [first, second] = run("access-rule.ts");
    expect(first).toMatch(/^first attempt: differs when admin, not suspended, .*(?<!not )locked/);
    expect(second).toBe("second attempt: proved the same");
  });

  test("same-filter.ts gives one key to the first two filters", () => {
    expect(run("same-filter.ts")).toEqual([
      "in_stock /\\ (blue \\/ red)",
      "in_stock /\\ (blue \\/ red)",
      "red \\/ blue /\\ in_stock",
    ]);
  });

  test("reverse.ml proves its faster function right", () => {
    const { status, stdout } = holt(["run", join(root, "examples/reverse.ml")]);
    expect([status, stdout]).toEqual([0, expect.stringContaining("|- !l. REV_ONTO l[] = REV l")]);
  });
});
