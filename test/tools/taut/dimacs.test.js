import { describe, expect, it } from "vitest";
import { ParseError } from "../../../src/base/syntax/read/parse-error.js";
import "../../../src/rules/logic/scope.js";
import { readDimacs } from "../../../src/tools/taut/dimacs.js";

const read = (text) => {
  const { term, warnings } = readDimacs(text);
  return { term: String(term), warnings };
};

describe("readDimacs", () => {
  it.each([
    ["a plain file", "p cnf 7 2\n1 -7 0\n2 0\n"],
    ["comments anywhere", "c one\ncc\np cnf 7 2\n1\nc two 0\n-7 0 c three\n% four\n2 0\nc"],
    ["clauses over and within lines", "  p  cnf\t7 2\n1\n\n-7\n0 +2 0"],
    ["SATLIB's ending", "p cnf 7 2\n 1 -7 0\n2 0\n%\n0\n\n"],
  ])("reads %s", (_, text) => {
    expect(read(text)).toEqual({ term: "~((v1 \\/ ~v7) /\\ v2)", warnings: [] });
  });

  it("keeps empty, repeated and tautological clauses", () => {
    expect(read("p cnf 1 4\n1 1 0\n0\n1 -1 0\n1 1 0\n").term).toBe(
      "~((v1 \\/ v1) /\\ F /\\ (v1 \\/ ~v1) /\\ (v1 \\/ v1))",
    );
    expect(read("p cnf 0 0\n")).toEqual({ term: "~T", warnings: [] });
  });

  it.each([
    ["p cnf 1 1\n2 0", /gives 1 variable, and the highest in a clause is 2/],
    ["p cnf 2 3\n2 0", /gives 3 clauses, and the file has 1/],
    ["p cnf 2 1\n2", /no closing 0/],
    ["p cnf 2 1\n2 0\n0\n", /ignored 1 lone 0/],
    ["p cnf 2 1\n0\n2 0 0", /ignored 2 lone 0s/],
    ["2 0", /no `p cnf` line/],
  ])("reads %j with a warning", (text, warning) => {
    expect(read(text)).toEqual({ term: "~v2", warnings: [expect.stringMatching(warning)] });
  });

  it.each([
    ["p cnf 2 1\n1 x2 0", /found `x2` \(line 2, column 3\)/],
    ["p cnf 2 1\n1.5 0", /found `1.5`/],
    ["p wcnf 2 1 9\n9 1 0", /not the header of a CNF file/],
    ["p cnf 1 1\n1 0\np cnf 1 1", /second header \(line 3, column 1\)/],
    ["c nothing\n", /no clause/],
  ])("refuses %j", (text, message) => {
    expect(() => readDimacs(text)).toThrow(ParseError);
    expect(() => readDimacs(text)).toThrow(message);
  });
});
