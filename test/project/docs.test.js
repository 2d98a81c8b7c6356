import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { transformSync } from "rolldown/utils";
import { describe, expect, test } from "vitest";
import { holt, holtPath, project, scratch } from "../support/holt.js";
import { hol88, root } from "../support/needs.js";
import { anchorsOf, examplesOf, linksOf, pages } from "../support/pages.js";

/** Runs a TypeScript program, without its types, where it can import the built package by name. */
function runProgram(source) {
  const { code, errors } = transformSync("main.mts", source, { tsconfig: false });
  expect(errors).toEqual([]);
  const cwd = project({ "main.mjs": code });
  const { stdout, stderr } = spawnSync(process.execPath, ["main.mjs"], { cwd, encoding: "utf8" });
  return stdout + stderr;
}

/** Runs shell lines in a folder where `holt` and `npx holt` are the built command. */
function runShell(folder, line) {
  const prelude = 'node() { "$NODE" "$@"; }; holt() { "$NODE" "$HOLT" "$@"; }; npx() { "$@"; }; exec 2>&1\n';
  const env = { ...process.env, NODE: process.execPath, HOLT: holtPath };
  return spawnSync("sh", ["-c", prelude + line], { cwd: folder, encoding: "utf8", env, input: "" }).stdout;
}

const tidy = (text) =>
  text
    .replace(/[\d.,]+ ms\b|(?<="ms": ?)[\d.]+/g, "TIME")
    .replace(/[ \t]+$/gm, "")
    .replace(/\n+/g, "\n")
    .trim();

function leadsSomewhere(page, link) {
  const [path, anchor] = link.split("#");
  const target = path ? posix.join(posix.dirname(page), path) : page;
  return existsSync(join(root, target)) && (!anchor || headings.get(target).has(anchor));
}

const headings = new Map(pages.map((page) => [page, new Set(anchorsOf(page))]));

test("the README leads to every page", () => {
  const listed = pages.filter((page) => /^docs\/([^/]+|.*README\.md)$/.test(page));
  expect(linksOf("README.md")).toEqual(expect.arrayContaining(listed));
});

test("the README's first command proves its claim", () => {
  const [, command] = examplesOf("README.md").notRun[0].body.split(" && ");
  expect(runShell(scratch(), command)).toMatch(/^\|- /);
});

test("each example in the table of tools is proved by the first tool in its row", () => {
  const page = readFileSync(join(root, "docs/tools.md"), "utf8");
  const rows = [...page.matchAll(/^\| [^|`]+ \| `([^`]+)` \| \[?`(\w+)`/gm)].map(([, goal, tool]) => [goal, tool]);
  const printed = runProgram(`
    import * as holt from "holt";
    import * as auto from "holt/auto";
    for (const [text, tool] of ${JSON.stringify(rows)}) {
      const goal = auto.standard.parseTerm(text);
      const result = { ...holt, ...auto }[tool](goal);
      const theorem = tool.endsWith("_CONV") ? holt.EQT_ELIM(result) : (result.theorem ?? result);
      console.log(holt.aconv(holt.concl(theorem), goal));
    }`);
  expect(printed).toBe("true\n".repeat(6));
});

describe.each(pages)("%s", (page) => {
  const { programs, transcripts, steps } = examplesOf(page);

  test("links only to files and headings that exist", () => {
    expect(linksOf(page).filter((link) => !leadsSomewhere(page, link))).toEqual([]);
  });

  test.for(programs)("the program at line $line prints what the page shows", ({ source, output }) => {
    expect(tidy(runProgram(source))).toBe(tidy(output));
  });

  test.for(transcripts)("the ML at line $line answers as the page shows", ({ input, output }) => {
    expect(tidy(holt([], { input, cwd: scratch() }).stdout)).toBe(tidy(output));
  });

  if (steps.length > 0) {
    test.skipIf(!hol88 && steps.some(({ needsHol88 }) => needsHol88))("its commands print what the page shows", () => {
      const folder = project({});
      for (const { file, body, command, output } of steps) {
        if (file) writeFileSync(join(folder, file), body);
        else expect.soft(tidy(runShell(folder, command)), command).toBe(tidy(output));
      }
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
    const { status, stdout } = holt(["run", join(root, "examples/reverse.ml")], { cwd: scratch() });
    expect([status, stdout]).toEqual([0, expect.stringContaining("|- !l. REV_ONTO l[] = REV l")]);
  });
});
