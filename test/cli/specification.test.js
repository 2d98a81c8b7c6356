import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { checkFile } from "../exchange/article/support.js";
import { holt, scratch } from "../support/holt.js";
import { shared } from "../support/needs.js";

const TEXT = `datatype rose = Rose (rose list)
define size (Rose ts) = 1 + SUM (MAP size ts)
define first (x :: _) = x
eval size (Rose [Rose []])
theorem right: first [p] <=> p
theorem wrong: p ==> F
define loop x = loop x + 1
`;

describe("holt prove, on a specification", () => {
  it("prints a line for each claim and a summary, and writes one article", () => {
    const cwd = scratch({ "a.holt": TEXT });
    const { status, stdout, stderr } = holt(["prove", "a.holt", "--proof", "a.art"], { cwd });
    expect(stdout.split("\n")).toEqual([
      "eval size (Rose [Rose []]): 2",
      "right: proved",
      "wrong: false when p = T",
      "1 proved, 1 false, 1 error, 1 warning",
      "",
    ]);
    expect(stderr).toMatch(/^warning: no equation covers `first \[\]`\n {2}a.holt:3:8\n.*error: `loop` .*a.holt:7:8/s);
    expect(status).toBe(2);
    if (shared) expect(checkFile(join(cwd, "a.art"))).toMatch(/^5 theorems/);
  });

  it("knows one by its first keyword, and prints JSON with each statement's line", () => {
    const { stdout } = holt(["prove", "--json"], { input: `\ufeff// first\r\n${TEXT}` });
    expect(
      stdout
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line)),
    ).toMatchObject([
      { line: 5, result: "2" },
      { line: 6, name: "right", valid: true },
      { line: 7, name: "wrong", valid: false, counterexample: { p: true } },
      { line: 8, error: { line: 8, column: 8 } },
    ]);
  });

  it("goes on after a statement that runs out of time", () => {
    const { status, stdout, stderr } = holt([
      "prove",
      "--timeout",
      "0.5",
      "eval LENGTH (REPLICATE 1000000000 T) eval T",
    ]);
    expect([status, stdout]).toEqual([3, "eval T: T\n1 error\n"]);
    expect(stderr).toMatch(/time limit/);
  });
});
