import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { checkFile } from "../exchange/article/support.js";
import { holt, scratch } from "../support/holt.js";
import { shared } from "../support/needs.js";

const example = String.raw`(A /\ (B /\ C /\ A) /\ (C /\ A /\ D) /\ D)`;
const big = String.raw`${example} /\ (${example} /\ (${example} /\ ${example} /\ ${example}) /\ ${example})`;
const underBinders = String.raw`!x:*. ?y. (P y /\ q /\ P x /\ q) \/ r \/ ((@z. Q z /\ P z) = x) \/ q`;
const METHODS = ["fast", "rewrite", "tactic", "rule", "taut"];

/** Runs the command with --proof, and has both checkers check what it wrote. Gives what `holt check -v` says. */
function checkedProof(args, input) {
  const cwd = scratch();
  expect(holt([...args, "--proof", "a.art"], { cwd, input })).toMatchObject({ status: 0, stderr: "" });
  const { status, stdout } = holt(["check", "--strict", "--verbose", "a.art"], { cwd });
  expect(status).toBe(0);
  if (shared) expect(stdout.split("a.art: ")[1].trim()).toBe(checkFile(join(cwd, "a.art")));
  return stdout;
}

describe("the proofs that the commands write are accepted", () => {
  it.each(METHODS)("for the method %s, with and without binders", (method) => {
    const output = checkedProof(["norm", "--lines", "--method", method], `${big}\n${underBinders}\n`);
    expect(output).toContain(String.raw` = A /\ B /\ C /\ D`);
    expect(output).toContain("a.art: 2 theorems");
  });

  it("for each operator under binders", () => {
    const operators = ["/\\", "\\/", "+", "*"].flatMap((op) => ["--op", op]);
    const input = String.raw`!n. ?m. (m * c * n + b + n < a) \/ q \/ r /\ p`;
    expect(checkedProof(["norm", ...operators], input)).toContain("n + b + n * m * c < a");
  });

  it("for 10,000 conjuncts", () => {
    const conjuncts = Array.from({ length: 10_000 }, (_, i) => `x${(i * 7919) % 5003}`);
    expect(checkedProof(["norm"], conjuncts.join(" /\\ "))).toContain("a.art: 1 theorems");
  });

  it.skipIf(!shared).each(["mul03_be", "dubois20", "puz030_2"])("for the tautology %s", (name) => {
    const input = readFileSync(join(shared, `tautologies/${name}.taut`));
    expect(checkedProof(["taut"], input)).toContain("a.art: 1 theorems");
  });
});
