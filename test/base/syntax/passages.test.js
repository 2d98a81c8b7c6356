import { describe, expect, it } from "vitest";
import { readEquations, readRules, readTermAt, readTypeArgument } from "../../../src/base/syntax/passages.js";
import { Lexer } from "../../../src/base/syntax/read/lexer.js";
import { namespaceOf } from "../../../src/base/syntax/scope.js";
import { boolType } from "../../../src/kernel/index.js";
import { standard } from "../../../src/math/standard/scope.js";
import { errorOf, usual } from "./fixtures.js";

const names = namespaceOf(standard);
const lexerOf = (text, span) => new Lexer(text, [], names, span);
const typed = (t) => standard.print(t, { types: true });

describe("a part of a text", () => {
  it("ends at a stop, and has its errors placed in the whole", () => {
    const lexer = lexerOf("eval f x:num eval\n(1 +");
    lexer.advance();
    expect(typed(readTermAt(lexer, { stops: ["eval"] }))).toBe("(f:'a -> num) (x:'a)");
    expect(lexer.text).toBe("eval");
    expect(errorOf(() => readTermAt(lexerOf("a\nb + T c", { start: 2, end: 7 })))).toMatchObject({
      line: 2,
      column: 5,
    });
  });

  it("does not end at a stop that belongs to a list or a let", () => {
    const lexer = lexerOf("let a = [x; y] and b = z in a; rest");
    expect(standard.print(readTermAt(lexer, { stops: [";", "and"] }))).toBe("let a = [x; y] and b = z in a");
  });

  it("takes the types that it is told", () => {
    expect(typed(readTermAt(lexerOf("n + 1"), { variables: [standard.term`n:num`] }))).toBe("(n:num) + 1");
    expect(errorOf(() => readTermAt(lexerOf("1"), { type: boolType })).reason).toContain("cannot have type bool");
  });

  it("has a constructor's arguments one by one", () => {
    const lexer = lexerOf("'a ('a list) num");
    const types = [0, 1, 2].map(() => standard.print(readTypeArgument(lexer)(names)));
    expect(types).toEqual(["'a", "'a list", "num"]);
  });
});

describe("clauses", () => {
  it("share the names that they define, and decide numbers only at the end", () => {
    const { defined } = readEquations(lexerOf("size 0 = MAX 1 | MAX x = 2 | size (SUC _) = LENGTH []"));
    expect(defined.map(typed)).toEqual(["size:num -> num", "`MAX`:int -> num"]);
  });

  it("have their own variables, and a right side that is all after the first `=`", () => {
    const { clauses } = readEquations(lexerOf("f [] x _ _ = x = 0 \\/ F | f (x :: _) _ _ y = x /\\ y"));
    expect(clauses.map(({ term }) => standard.print(term))).toEqual([
      "f [] x _1 _2 <=> x = 0 \\/ F",
      "f (x :: _1) _2 _3 y <=> x /\\ y",
    ]);
  });

  it("can be in HOL88's notation", () => {
    const { defined, clauses } = readEquations(new Lexer("f 0 = p => a | b | f (SUC n) = c", [], namespaceOf(usual)));
    expect([defined.length, clauses.length]).toEqual([1, 2]);
  });

  it("define the relations of their conclusions", () => {
    const { defined } = readRules(
      lexerOf("even 0 | (odd n ==> even (SUC n)) | !n. p (\\x. x) /\\ even n ==> odd (SUC n)"),
    );
    expect(defined.map(typed)).toEqual(["even:num -> bool", "odd:num -> bool"]);
  });

  it.each([
    ["f x :: xs = 1", "the left side must be"],
    ["f x | g y = 1", "expected `=`"],
    ["f x = 1 |", "expected the name"],
    ["f x = (1 | f y = 2", "never closed"],
  ])("are refused in %s", (text, reason) => {
    expect(errorOf(() => readEquations(lexerOf(text))).reason).toContain(reason);
  });
});
