import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { pigeonhole, random3Sat, toDimacs } from "../../bench/inputs/clauses.js";
import { readDimacs } from "../../src/tools/taut/dimacs.js";
import "../../src/rules/logic/scope.js";
import { holt, holtPath, scratch } from "../support/holt.js";
import { tmux } from "../support/needs.js";
import { openTerminal } from "../support/terminal.js";

const taut = (args, options) => holt(["taut", ...args], options);
const json = (args, options) => JSON.parse(taut(["--json", ...args], options).stdout);

/** No solver of this kind would finish it. */
const HOPELESS = toDimacs(pigeonhole(16, 15));

describe("holt taut", () => {
  it("prints the theorem", () => {
    expect(taut(["!p. p ==> p"])).toEqual({ status: 0, stdout: "|- !p. p ==> p\n", stderr: "" });
    expect(json(["p ==> p"])).toEqual({
      valid: true,
      inferences: expect.any(Number),
      ms: expect.any(Number),
    });
  });

  it("keeps apart the atoms of a counterexample that differ only in their types", () => {
    const { counterexample } = json(["(?x:num. T) ==> (?x:bool. T)"]);
    expect(counterexample).toEqual({ "?(x:num). T": true, "?(x:bool). T": false });
  });

  it("goes on after a bad line that looks like a clause", () => {
    const { status, stdout, stderr } = taut(["--lines"], { input: "T\n1 2 0\n~F\n" });
    expect([status, stdout, stderr]).toEqual([2, "|- T\n|- ~F\n", expect.stringMatching(/^error: line 2: /)]);
  });

  it("does not take the next option for the name of a file", () => {
    const cwd = scratch();
    const { status, stderr } = taut(["--proof", "--json", "T"], { cwd });
    expect([status, stderr]).toEqual([2, expect.stringContaining("Give the name of a file before --json")]);
    expect(readdirSync(cwd)).toEqual([]);
  });

  it("prints a counterexample, and exits 1", () => {
    const stdout = "not a tautology: it is false when\n  p = T\n  q = F\n";
    expect(taut(["p ==> q"])).toEqual({ status: 1, stdout, stderr: "" });
    expect(json(["F"])).toEqual({ valid: false, counterexample: {} });
    expect(Object.entries(json(["__proto__ ==> x < 1"]).counterexample)).toEqual([
      ["__proto__", true],
      ["x < 1", false],
    ]);
  });

  it("does not call a term false when it has read only the connectives", () => {
    const note = "only the connectives were read, so the term may still be true: `holt prove` reads the rest";
    const stdout = `not a tautology: it would be false when\n  (x + 1 = x + 1) = F\n${note}\n`;
    expect(taut(["x + 1 = x + 1"])).toEqual({ status: 1, stdout, stderr: "" });
    expect(json(["1 + 1 = 2"])).toEqual({ valid: false, counterexample: { "1 + 1 = 2": false }, note });
  });

  it("reads DIMACS through gzip, and takes a stray 0 for no clause", () => {
    const cwd = scratch({ "a.cnf.gz": gzipSync("p cnf 2 1\n1 2 0\n0\n") });
    const { status, stdout } = taut(["--file", "a.cnf.gz"], { cwd });
    expect([status, stdout]).toEqual([1, expect.stringMatching(/^satisfiable/)]);
    const cut = taut([], { input: gzipSync("p cnf 1 1\n1 0\n").subarray(0, -4) });
    expect([cut.status, cut.stderr]).toEqual([2, expect.stringContaining("gzip data is cut off")]);
  });

  it("refuses a term that is not boolean", () => {
    expect(taut(["1 + 2"])).toMatchObject({ status: 2, stderr: expect.stringContaining("type num") });
  });

  it("gives each line its own time, and exits with the highest status", () => {
    const input = `p\n${readDimacs(HOPELESS).term}\nT\n`;
    expect(taut(["--lines", "--timeout", "0.5"], { input })).toEqual({
      status: 3,
      stdout: "not a tautology: it is false when p = F\n|- T\n",
      stderr: "error: line 2: the time limit of 0.5 s was reached\n",
    });
  });

  it("never calls a term false for lack of time", () => {
    expect(Object.keys(json(["--timeout", "0.2"], { input: HOPELESS }))).toEqual(["error"]);
  });
});

describe("DIMACS input", () => {
  it("gives the negation of contradictory clauses", () => {
    const run = taut([], { input: "c a comment\np cnf 7 3\n7 0\n-7 0\n" });
    expect(run).toEqual({
      status: 0,
      stdout: "|- ~(v7 /\\ ~v7)\n",
      stderr: expect.stringMatching(/^warning: .*3 clauses/),
    });
  });

  it("gives a model of other clauses, by the variables' numbers", () => {
    const clauses = random3Sat(150, 2);
    const { counterexample } = json([], { input: toDimacs(clauses) });
    expect(Object.keys(counterexample)).toEqual(Array.from({ length: 150 }, (_, i) => `v${i + 1}`));
    expect(clauses.every((clause) => clause.some((n) => counterexample[`v${Math.abs(n)}`] === n > 0))).toBe(true);
  });

  it.each(["c /\\ d ==> c", "c \\/\n~c", "p cnf \\/ ~p cnf"])("is not what the term %j is", (input) => {
    expect(taut([], { input })).toMatchObject({ status: 0, stderr: "" });
  });

  it.each(["c\np cnf 1 1\n1 0\n", "p cnf 1 1\n1 0\n"])("is refused at once under --lines: %j", (input) => {
    expect(taut(["--lines"], { input })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^[^\n]*DIMACS[^\n]*\n$/),
    });
  });
});

describe("--proof", () => {
  it("writes nothing when nothing is proved", () => {
    const cwd = scratch();
    expect(taut(["p", "--proof", "p.art"], { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/not written/),
    });
    expect(readdirSync(cwd)).toEqual([]);
  });

  it("leaves the old file, and no other, when it is interrupted while writing", async () => {
    const cwd = scratch({ "a.art": "old", "a.cnf": toDimacs(pigeonhole(9, 8)) });
    const child = spawn(process.execPath, [holtPath, "taut", "-f", "a.cnf", "--proof", "a.art"], {
      cwd,
      stdio: "ignore",
    });
    const ended = once(child, "close");
    await expect.poll(() => readdirSync(cwd).length, { timeout: 60_000, interval: 1 }).toBe(3);
    child.kill("SIGINT");
    expect(await ended).toEqual([null, "SIGINT"]);
    expect(readdirSync(cwd)).toEqual(["a.art", "a.cnf"]);
    expect(readFileSync(join(cwd, "a.art"), "utf8")).toBe("old");
  });
});

describe.skipIf(!tmux)("on a terminal", () => {
  const start = (...flags) => openTerminal(["taut", "--file", join(scratch({ t: HOPELESS }), "t"), ...flags]);

  it("shows progress, and Ctrl-C stops the search", async () => {
    const { shows, press } = start();
    await shows(/^searching: [\d,]+ conflicts \(\d+ s; Ctrl-C stops it\)$/);
    press("C-c");
    await shows(/exit status 130$/);
  });

  it("wipes the progress line before a message", async () => {
    await start("--timeout", "1.5").shows(/^error: the time limit of 1.5 s was reached\nexit status 3$/);
  });

  it("asks for a term when none is given", async () => {
    const { shows, type, press } = openTerminal(["taut"]);
    await shows(/Ctrl-D/);
    type("T\n");
    press("C-d");
    await shows(/\n\|- T\nexit status 0$/);
  });
});
