import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { printToString } from "../../../src/base/syntax/print/printer.js";
import { ASSUME, axiom, boolType, compare, mkComb, mkFunType, mkVar, mkVarType } from "../../../src/kernel/index.js";
import { CONJ } from "../../../src/rules/logic/conjunction.js";
import { mkConj, mkDisj } from "../../../src/rules/logic/connectives.js";
import { holType, parseTerm, parseType, print, term } from "../../../src/rules/logic/scope.js";
import { shared } from "../../support/needs.js";
import { command, session, sessionNames, terms, usual } from "./fixtures.js";

describe("in a session", () => {
  // Each text is what HOL88 2.02 prints for it.
  it.each([
    "(A /\\ B) /\\ ~~C \\/ D ==> (!x y. x ==> (?! z. z = ~y))",
    "SUC(SUC n) = (SUC n) + (m + 1)",
    "~n < 1",
    "(\\(x,y). x + y)(1,2)",
    "(p => LENGTH[1;2] | LENGTH(CONS 1 l))",
    "let f x = x + 1 and y = 2 in (!z. f z = y)",
    "!x y :: P. x /\\ y",
    "$/\\ T",
  ])("prints %s", (text) => {
    expect(session.print(session.parseTerm(text))).toBe(text);
  });

  it("prints types as HOL88 does", () => {
    expect(session.print(session.parseType("bool # bool # * list -> * -> *"))).toBe(
      "bool # (bool # (*)list) -> (* -> *)",
    );
    expect(session.print(session.term`\x. CONS x [] = (l:num list)`, { types: true })).toBe(
      "\\(x:num). [x] = l:(num)list",
    );
  });

  it("adds the brackets without which HOL88 would read another term", () => {
    for (const text of ["(~a),T", "((let x = T in x) => 1 | 2)"])
      expect(session.print(session.parseTerm(text))).toBe(text);
  });

  it("shows hypotheses as dots, and can leave a notation out", () => {
    const both = CONJ(ASSUME(term`p:bool`), ASSUME(term`q:bool`));
    expect(printToString(both, sessionNames, { hypotheses: "dots" })).toBe(".. |- p /\\ q");
    expect(printToString(session.term`\(x,y). x + y`, sessionNames, { without: new Set(["uncurry"]) })).toBe(
      "UNCURRY(\\x y. x + y)",
    );
  });

  it.skipIf(!shared)("breaks the lines of each theorem in proof-tool.session as HOL88 did", () => {
    const transcript = readFileSync(join(shared, "sessions/proof-tool.session"), "utf8");
    const theorems = transcript.match(/^\|- .*(\n .*)*/gm);
    expect(theorems.length).toBe(19);
    for (const text of theorems) {
      const theorem = axiom([], session.parseTerm(text.slice(3)));
      expect(printToString(theorem, sessionNames, { width: 72 })).toBe(text);
    }
  });
});

describe("elsewhere", () => {
  it.each([
    "a + b + b + c",
    "(a + b) + c",
    "a + b - c + d",
    "a + (b - c)",
    "a - (b + c)",
    "a * (b + c) * d < SUC a + b EXP 2",
    "(a * b DIV c) EXP d",
    "~(a < b)",
  ])("prints %s with no more brackets", (text) => {
    expect(usual.print(usual.parseTerm(text))).toBe(text);
  });

  it("prints through String, JSON and the console", () => {
    const theorem = CONJ(ASSUME(term`q:bool`), ASSUME(term`~p`));
    expect(String(theorem)).toBe("q, ~p |- q /\\ ~p");
    expect(JSON.stringify([term`~p`, holType`(* -> *) -> * -> bool`])).toBe('["~p","(* -> *) -> * -> bool"]');
    expect(inspect({ theorem })).toBe("{ theorem: q, ~p |- q /\\ ~p }");
  });

  it("breaks lines only when given a width", () => {
    const t = term`alpha /\ beta ==> gamma \/ delta`;
    expect(print(t, { width: 20 })).toBe("alpha /\\ beta ==>\ngamma \\/ delta");
    expect(String(parseTerm(Array(100).fill("p").join(" /\\ ")))).not.toContain("\n");
  });

  it("quotes a variable that would be read as something else", () => {
    expect(String(mkConj(mkVar("T", boolType), mkVar("a /\\ b", boolType)))).toBe("`T` /\\ `a /\\ b`");
    expect(parseType(String(mkVarType("A")))).toBe(mkVarType("A"));
  });

  it("sketches a term that is huge as a tree", () => {
    let t = term`p:bool`;
    let type = boolType;
    for (let i = 0; i < 200; i++) [t, type] = [mkDisj(t, t), mkFunType(type, type)];
    for (const text of [String(t), inspect(ASSUME(t)), inspect(type)]) expect(text).toMatch(/\.\.\.$/);
    expect(() => mkComb(t, mkVar("x", type))).toThrow(/^mk_comb: .{100,1500}$/);
  });
});

describe("what is printed parses back", () => {
  const ODD = [
    "x",
    "x",
    "y",
    "T",
    "in",
    "and",
    "not",
    "let",
    "+",
    "a b",
    "",
    "0",
    "`",
    "\\u{1}",
    "e\u0301",
    "λ",
    "\n",
    "o",
  ];
  const returns = (scope, options) => (t) => compare(scope.parseTerm(scope.print(t, options)), t) === 0;

  it.each([
    ["the package", usual],
    ["the command", command],
    ["a session", session],
  ])("with types, in %s, whatever the variables are called", (_, scope) => {
    const anyTerm = terms((pick) => pick(ODD), 4);
    fc.assert(fc.property(anyTerm, returns(scope, { types: true, width: 40 })), { seed: 1, numRuns: 300 });
  });

  it("without types, for arithmetic and formulas", () => {
    const joined = (operand, operators) =>
      fc.tuple(operand, fc.constantFrom(...operators.split(" ")), operand).map((parts) => `(${parts.join(" ")})`);
    const { formula } = fc.letrec((tie) => ({
      number: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom("m", "2", "(SUC n)"),
        joined(tie("number"), "+ + - * * DIV EXP"),
      ),
      formula: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom("p", "q", "T"),
        joined(tie("number"), "< <="),
        joined(tie("formula"), "/\\ \\/ ==> ="),
        tie("formula").chain((body) => fc.constantFrom(`(~${body})`, `(!p. ${body})`)),
      ),
    }));
    fc.assert(fc.property(formula.map(command.parseTerm), returns(command)), { seed: 1, numRuns: 500 });
  });
});
