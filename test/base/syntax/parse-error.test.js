import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ParseError } from "../../../src/base/syntax/read/parse-error.js";
import { boolType, Term } from "../../../src/kernel/index.js";
import { parseTerm, term } from "../../../src/rules/logic/scope.js";
import { command, errorOf, session, usual } from "./fixtures.js";

const refusal = (text, scope = command) => errorOf(() => scope.parseTerm(text));

describe("a syntax error", () => {
  it("gives the cause, the line, the column and a caret", () => {
    const error = refusal("A /\\\r\n\t𝑝 => C");
    expect([error.kind, error.line, error.column]).toEqual(["syntax", 2, 4]);
    expect(error.message.split("\n")).toEqual([
      "this conditional has no second branch (line 2, column 4)",
      "2 |  𝑝 => C",
      '  |    ^^ write `c => a | b`, or `==>` for "implies"',
    ]);
  });

  it.each([
    ["A && B", 3, "`/\\`"],
    ["A & B", 3, "`/\\`"],
    ["A and B", 3, "`/\\`"],
    ["A / B", 3, "`/\\`"],
    ["A || B", 3, "`\\/`"],
    ["A | B", 3, "`\\/`"],
    ["(A | B)", 4, "`\\/`"],
    ["A OR B", 3, "`\\/`"],
    ["!A", 1, "`~`"],
    ["B /\\ !(A \\/ C)", 6, "`~`"],
    ["not A", 1, "`~`"],
    ["-A", 1, "`~`"],
    ["A -> B", 3, "`==>`"],
    ["A <-> B", 3, "`<=>`"],
    ["A != B", 3, "`~(a = b)`"],
    ["if A then B else C", 6, "`c => a | b`"],
    ["forall x. P x", 1, "`!x. p`"],
    ["A /\\\\ B", 5, "each backslash once"],
    ["x:'a", 3, "`*a`"],
    [" \n", 1, "`A /\\ B`"],
  ])("in %j, at column %i, suggests %s", (text, column, spelling) => {
    const error = refusal(text);
    expect(error.column).toBe(column);
    expect(error.hint).toContain(spelling);
  });

  it.each([
    ["(A /\\ (B)", 1, "never closed"],
    ["A)", 2, "never opened"],
    ["A /\\ ", 5, "the text ends"],
    ["A /\\ /\\ B", 6, "expected a term"],
    ["[1; 2", 1, "list is never closed"],
    ["let x = 1", 1, "no `in`"],
    ["\\T. T", 2, "is a constant"],
    ["A \u001b[0m", 3, "U+001B"],
  ])("in %j, at column %i, says %s", (text, column, reason) => {
    const error = refusal(text);
    expect(error.column).toBe(column);
    expect(error.reason).toContain(reason);
    expect(error.message).not.toContain("\u001b");
  });

  it("refuses a = b /\\ c = d as ambiguous, but not in a session", () => {
    expect(refusal("a = b /\\ c = d").hint).toContain("(a = b) /\\ (c = d)");
    expect(String(session.parseTerm("a = b /\\ c = d"))).toBe("a = (b /\\ c = d)");
  });

  it("says that a scope has no arithmetic", () => {
    expect(errorOf(() => parseTerm("a + b")).reason).toContain("no arithmetic");
  });

  it("says that an escaped placeholder does not interpolate", () => {
    expect(errorOf(() => term`\${v}. T`).reason).toContain("does not interpolate");
    expect(errorOf(() => term`p /\${q}`).hint).toContain("put a space");
  });

  it("shows only a window of a huge line", () => {
    const error = refusal(`${"A /\\ ".repeat(5000)}& ${"B ".repeat(5000)}`);
    const [line, carets] = error.excerpt().split("\n");
    expect(line.length).toBeLessThan(200);
    expect(line[carets.indexOf("^")]).toBe("&");
  });
});

describe("a type error", () => {
  it("shows the terms and both types", () => {
    const error = refusal("T /\\ 1", session);
    expect(error.reason).toBe("type mismatch: `$/\\ T`, of type bool -> bool, cannot be applied to `1`, of type num");
    expect([error.kind, error.column, error.token]).toEqual(["type", 6, "mk_comb in quotation"]);
  });

  it.each([
    ["(x:num):bool", "types in quotation"],
    ["x:foo", "mk_type in quotation"],
    ["x:list", "mk_type in quotation"],
    ["[]", "types indeterminate in quotation"],
  ])("in %s has HOL88's token", (text, token) => {
    expect(refusal(text, session).token).toBe(token);
  });

  it("finds the first place where a type would contain itself", () => {
    const error = refusal("a /\\ b /\\ (f x = x f) /\\ 1", usual);
    expect(error.column).toBe(20);
    expect(error.reason).toBe("type mismatch: `x`, of type *, cannot be applied to `f`, of type * -> **");
  });

  it.each([
    ["p /\\ x = 1", "p /\\ (x = 1)"],
    ["~x = 1", "~(x = 1)"],
    ["p /\\ q => 1 | 2", "((p /\\ q) => 1 | 2)"],
    ["SUC SUC 0", "SUC(SUC 0)"],
    ["p /\\ (x:num) = y", "p /\\ (x:num = y:num)"],
  ])("in %s shows the cure %s", (text, cure) => {
    expect(refusal(text).hint).toBe(`add brackets: \`${cure}\``);
  });

  it("names a value that does not belong in a template", () => {
    expect(errorOf(() => term`p /\ ${"q"}`).reason).toBe("expected a term here, and got a string");
    expect(errorOf(() => term`p /\ ${boolType}`).reason).toBe("expected a term here, and got a type");
    expect(errorOf(() => term`\ ${term`~p`}. p`).token).toBe("mk_abs in quotation");
  });
});

it("gives a term or a ParseError for any run of tokens", () => {
  const tokens = "x y f T 1 ( ( ) ) [ ] ; , . : :: ! \\ ~ /\\ = + - => | let and in $ num * list `a` ` <=>".split(" ");
  const isAnswered = (words, scope) => {
    try {
      return scope.parseTerm(words.join(" ")) instanceof Term;
    } catch (error) {
      return error instanceof ParseError;
    }
  };
  const texts = fc.array(fc.constantFrom(...tokens));
  fc.assert(fc.property(texts, fc.constantFrom(usual, session), isAnswered), { seed: 1, numRuns: 3000 });
});
