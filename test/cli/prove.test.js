import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { pigeonhole, toDimacs } from "../../bench/inputs/clauses.js";
import { readDimacs } from "../../src/tools/taut/dimacs.js";
import "../../src/rules/logic/scope.js";
import { holt, scratch } from "../support/holt.js";
import { shared } from "../support/needs.js";

const COST = { inferences: expect.any(Number), ms: expect.any(Number) };

/** Runs a command on one term a line. */
function lines(words, terms, options) {
  const { status, stdout } = holt([...words, "--lines", "--json"], { input: terms.join("\n"), ...options });
  return { status, objects: stdout.trimEnd().split("\n").map(JSON.parse) };
}

describe("holt prove", () => {
  it("gives each of the three answers, goes on after a bad line, and exits with the highest status", () => {
    const goals = ["age > 17 ==> age >= 18", "!x. p ==> x + 3 <> 0", "1 + 2", "x * x <> 2"];
    expect(lines(["prove"], goals)).toEqual({
      status: 3,
      objects: [
        { line: 1, valid: true, ...COST },
        { line: 2, valid: false, counterexample: { x: "-3", p: true }, ...COST },
        { line: 3, error: expect.objectContaining({ message: expect.stringContaining("has type int") }) },
        { line: 4, valid: null, reason: expect.any(String), ...COST },
      ],
    });
  });

  it("takes a goal that starts with a minus sign, and still refuses an unknown option", () => {
    expect(holt(["prove", "-f x < 0", "--timeout", "60"]).stdout).toMatch(/^false when\n {2}f = /);
    expect(holt(["prove", "--jsno", "T"])).toMatchObject({ status: 2, stderr: expect.stringContaining("--jsno") });
  });

  it("gives up at its timeout, and then answers the next line", () => {
    const hopeless = String(readDimacs(toDimacs(pigeonhole(14, 13))).term);
    const { status, objects } = lines(["prove", "--timeout", "1"], [hopeless, "p ==> p"]);
    expect([status, ...objects.map(({ valid }) => valid)]).toEqual([3, null, true]);
  });

  it("says that a file is missing, and does not read its name as a goal", () => {
    const stderr = "error: cannot read rules.holt: there is no such file or directory\n";
    expect(holt(["prove", "rules.holt"], { cwd: scratch() })).toEqual({ status: 2, stdout: "", stderr });
  });
});

describe("holt simp and holt eval", () => {
  const CASES = [
    [
      ["simp"],
      {
        "x = 3 ==> x + 1 = 4": "T",
        "?x. x = a /\\ P x": "P a",
        "LENGTH (REVERSE (xs ++ [a])) = LENGTH xs + 1": "T",
      },
    ],
    [["simp", "--expand"], { "(y + x) * (x - y)": "x EXP 2 - y EXP 2", "(x + 1) * (x + 1) = x * x + 2 * x + 1": "T" }],
    [["eval"], { "FACT 5": "120", "-7 DIV 2": "-4", "REVERSE [a; b] ++ []": "[b; a]" }],
  ];

  it.each(CASES)("%j gives its results, in an article that checks", (words, results) => {
    const cwd = scratch();
    const { status, objects } = lines([...words, "--proof", "a.art"], Object.keys(results), { cwd });
    expect([status, objects.map(({ result }) => result)]).toEqual([0, Object.values(results)]);
    expect(holt(["check", "--strict", "a.art"], { cwd }).status).toBe(0);
    if (shared) expect(spawnSync(join(shared, "tools/check-article"), ["a.art"], { cwd }).status).toBe(0);
  });
});
