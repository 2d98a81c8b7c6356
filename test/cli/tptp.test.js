import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { checkFile } from "../exchange/article/support.js";
import { holt, scratch } from "../support/holt.js";
import { shared } from "../support/needs.js";

const MORTAL = "fof(men, axiom, ! [X] : (man(X) => mortal(X))).\nfof(idle, axiom, p).\n";
const GOAL = "fof(socrates, axiom, man(socrates)).\nfof(goal, conjecture, mortal(socrates)).\n";

describe("holt prove, given a TPTP problem", () => {
  it("finds includes beside the file and under $TPTP, and writes an article", () => {
    const [cwd, TPTP] = [scratch(), scratch({ "men.ax": MORTAL })];
    mkdirSync(join(cwd, "in"));
    writeFileSync(join(cwd, "in/near.ax"), "include('men.ax', [men]).");
    writeFileSync(join(cwd, "in/a.p"), `include('near.ax').\r\n${GOAL}`);
    expect(holt(["prove", "in/a.p", "--proof", "a.art"], { cwd, env: { ...process.env, TPTP } })).toEqual({
      status: 0,
      stdout: "% SZS status Theorem for a\n% axioms used: men, socrates\n",
      stderr: "",
    });
    if (shared) expect(checkFile(join(cwd, "a.art"))).toContain("1 theorems");
  });

  it("knows one on standard input, and shows a model", () => {
    const { status, stdout } = holt(["prove", "--json"], { input: `% a comment\n${GOAL}` });
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({
      valid: false,
      status: "CounterSatisfiable",
      counterexample: { man: "\\x. T", mortal: "\\x. F" },
    });
  });

  it("says Timeout when the time is up", () => {
    const input = `fof(a, axiom, ! [X] : ? [Y] : r(X, Y)). fof(b, axiom, ! [X, Y] : (r(X, Y) => r(f(X), g(Y)))).
      fof(c, axiom, ! [X, Y, Z] : (~ r(X, Y) | ~ r(Y, Z) | r(X, Z))). fof(d, conjecture, ? [X] : r(X, X)).`;
    const { status, stdout } = holt(["prove", "--timeout", "0.05"], { input });
    expect([status, stdout.split("\n")[0]]).toEqual([3, "% SZS status Timeout for input"]);
  });

  it("places a fault in the file that has it", () => {
    const cwd = scratch({ "a.p": "include('b.ax').", "b.ax": "\ninclude('./a.p').", "t.p": "tff(a, type, a: $i)." });
    const loop = holt(["prove", "a.p"], { cwd });
    expect(loop).toMatchObject({ status: 2, stdout: "% SZS status InputError for a\n" });
    expect(loop.stderr).toMatch(/includes loop\n.*b\.ax:2:9\n/);
    const typed = holt(["prove", "t.p"], { cwd });
    expect(typed).toMatchObject({ status: 2, stdout: "% SZS status Inappropriate for t\n" });
    expect(typed.stderr).toContain("t.p:1:1");
  });
});
