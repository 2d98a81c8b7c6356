import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { writeArticle } from "../../src/exchange/article/write.js";
import { ETA_AX } from "../../src/rules/logic/axioms.js";
import { article, assumed, bool, define, eq, external, truthBody, v } from "../exchange/article/support.js";
import { holt, scratch } from "../support/holt.js";

const p = v("p");
const good = article(p, "refl nil", eq(p, p), "thm");
const wrong = article(p, "refl nil", p, "thm");
const assumesFalse = article(assumed(external("Data.Bool.F")));

const check = (files, ...options) => holt(["check", ...options, ...Object.keys(files)], { cwd: scratch(files) });

describe("holt check", () => {
  it("prints a line for each file, however it is encoded", () => {
    const files = {
      "plain.art": good,
      "windows.art": `\uFEFF${good.replaceAll("\n", "\r\n")}`,
      "mac.art": good.replaceAll("\n", " \r"),
      "wide.art": Buffer.from(`\uFEFF${good}`, "utf16le"),
      "packed.art.gz": gzipSync(good),
      "packed.art": gzipSync(`${"# padding\n".repeat(50_000)}${good}`, { level: 0 }),
    };
    const stdout = Object.keys(files)
      .map((name) => `${name}: 1 theorems, 0 assumptions\n`)
      .join("");
    expect(check(files)).toEqual({ status: 0, stdout, stderr: "" });
  });

  it("reads standard input", () => {
    expect(holt(["check", "-"], { input: gzipSync(good) }).stdout).toBe("standard input: 1 theorems, 0 assumptions\n");
  });

  it("exits 1 for a wrong proof, and goes on to the next file", () => {
    expect(check({ "a.art": wrong, "b.art": good })).toEqual({
      status: 1,
      stdout: "b.art: 1 theorems, 0 assumptions\n",
      stderr: "error: a.art: line 19: thm: it claims p, and has proved p = p\n",
    });
  });

  it.each([
    ["empty", "", /a\.art: line 1: .*it is empty/],
    ["prose", "hello\n", /a\.art: line 1: this is not an OpenTheory article/],
    ["binary", Buffer.from([1, 2, 0, 0, 200, 3]), /a\.art: it holds binary data/],
    ["Holt's own, and cut off", writeArticle([ETA_AX()]).slice(0, -4), /a\.art: line \d+: thm: the article is cut off/],
    ["cut off inside gzip", gzipSync(good).subarray(0, -4), /a\.art: its gzip data is cut off/],
    ["damaged inside gzip", gzipSync(good).fill(7, 12, 20), /a\.art: its gzip data is damaged/],
  ])("exits 2 for a file that is %s, even beside a wrong one", (_, content, message) => {
    const { status, stdout, stderr } = check({ "a.art": content, "b.art": wrong, "c.art": good });
    expect([status, stdout]).toEqual([2, "c.art: 1 theorems, 0 assumptions\n"]);
    expect(stderr).toMatch(message);
    expect(stderr.trimEnd().split("\n")).toHaveLength(2);
  });

  it("exits 2 for a missing file, a directory, or no file at all", () => {
    for (const args of [["missing.art"], ["."], []])
      expect(holt(["check", ...args], { cwd: scratch() }).status).toBe(2);
  });

  it("notes an assumption that is no axiom, and fails it under --strict", () => {
    const note = /a\.art: 1 assumption is not one of the three axioms/;
    expect(check({ "a.art": assumesFalse })).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(note),
    });
    expect(check({ "a.art": assumesFalse }, "--strict")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(note),
    });
    expect(check({ "a.art": writeArticle([ETA_AX()]) }, "--strict")).toMatchObject({ status: 0, stderr: "" });
  });

  it("only warns of objects that are left on the stack", () => {
    expect(check({ "a.art": `${good}nil\n` })).toEqual({
      status: 0,
      stdout: "a.art: 1 theorems, 0 assumptions\n",
      stderr: "warning: a.art: it may be cut off, since it ends with 1 object on the stack\n",
    });
  });

  it("warns if an article that frees its objects ends with some left", () => {
    const { status, stderr } = check({ "a.art": `${good}nil\n0\ndef\n1\ndef\n0\nremove\npop\npop\n` });
    expect([status, stderr]).toEqual([0, expect.stringMatching(/^warning: a\.art: it may be cut off/)]);
  });

  it("lists sequents in Holt's notation under --verbose", () => {
    expect(check({ "a.art": assumesFalse, "b.art": writeArticle([ETA_AX()]) }, "--verbose").stdout).toBe(
      [
        "assumes |- F",
        "proves  |- F",
        "a.art: 1 theorems, 1 assumptions",
        "axiom   |- !t. (\\x. t x) = t",
        "proves  |- !t. (\\x. t x) = t",
        "b.art: 1 theorems, 1 assumptions\n",
      ].join("\n"),
    );
  });

  it("never prints something else as a standard constant", () => {
    const impostor = article(define("Data.Bool.F", truthBody, 0), assumed(`0 ref ${bool} constTerm`), assumed(v("F")));
    const { stdout } = check({ "a.art": impostor }, "--verbose");
    expect(stdout).toContain("Data.Bool.F'");
    expect(stdout).not.toMatch(/\|- F$/m);
  });

  it("does not print an article's own + or 1 as those of arithmetic", () => {
    const own = (name, key) => `${define(name, truthBody, key)} ${assumed(`${key} ref ${bool} constTerm`)}`;
    const { stdout } = check({ "a.art": article(own("+", 0), own("1", 2)) }, "--verbose");
    expect(stdout).toContain("proves  |- {other +}\nproves  |- {other 1}\n");
  });

  it("marks an article's own SUC, and does not confuse a variable with a constant of its name", () => {
    const constant = (key) => assumed(`${key} ref ${bool} constTerm`);
    const text = article(
      define("SUC", truthBody, 0),
      constant(0),
      define("p", truthBody, 2),
      constant(2),
      assumed(v("p")),
    );
    const { stdout } = check({ "a.art": text }, "--verbose");
    expect(stdout).toContain("proves  |- {other SUC}\nproves  |- p\nproves  |- `p`\n");
  });

  it("keeps the characters of a name from forging a line or steering the terminal", () => {
    const name = "x%u000Aproves%u001B[2K";
    const files = { "a.art": article(assumed(v(name))), "b.art": article(v(name), "betaConv") };
    const { stdout, stderr } = check(files, "--verbose");
    expect([stdout, stderr].map((text) => text.trimEnd().split("\n").length)).toEqual([3, 2]);
    expect(stdout + stderr).not.toContain("\u001b");
  });
});
