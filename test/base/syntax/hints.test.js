import { describe, expect, it } from "vitest";
import { createScope, PROVE, parseTerm, REWRITE_TAC, term } from "../../../src/index.js";
import { list, newDefinition } from "../../../src/theories.js";
import { errorOf } from "./fixtures.js";

const lists = createScope(list);
const hintFor = (text, read = lists.parseTerm) => errorOf(() => read(text)).hint;

describe("hints", () => {
  it("do not say that a string would do without its quotes", () => {
    for (const text of ['role = "admin"', "role = ‘head of sales’", 'f "" x'])
      expect(hintFor(text)).toContain("no strings");
    for (const text of ['"p"', '"p /\\ q"']) expect(hintFor(text)).toBe("leave out the quote marks");
  });

  it("show semicolons when a list with commas does not fit, though it can be read", () => {
    expect(hintFor("SUM [1, 2, 3]")).toContain("[1; 2; 3]");
    expect(lists.print(lists.term`[1, 2]`)).toBe("[1,2]");
    expect(hintFor("SUM [(1, 2)]")).toBe("expected num list");
  });

  it("name a variable that two clauses use at two types", () => {
    expect(hintFor("(f [] x = SUC x) /\\ (f (CONS h x) n = n)")).toContain("`x` has one type in all the clauses");
    expect(hintFor("!l x. (f [] l = SUC l) /\\ (f (CONS x l) n = n)")).toContain("`l` has one type");
    expect(hintFor("(f [] x = SUC x) /\\ (f (CONS h t) x = T)")).toBe("expected num");
  });

  it("say which theory has what a scope lacks", () => {
    expect(hintFor("x + y", parseTerm)).toContain("createScope(arithmetic)");
    expect(hintFor("[p]", parseTerm)).toContain("createScope(list)");
    expect(hintFor("(x:num)", parseTerm)).toContain("createScope(arithmetic)");
    expect(hintFor("(x:int)", parseTerm)).toContain("`standard`");
    expect(hintFor("(x:tree)")).toContain("scope.extend(definition)");
  });

  it("point to a constant that was read as a variable", () => {
    const same = newDefinition(term`same x = x`);
    expect(hintFor("same T /\\ same $~")).toContain("`same` is a variable here");
    expect(hintFor("NULL T /\\ NULL $~", parseTerm)).toContain("createScope(theory)");
    expect(() => PROVE(term`same T:bool`, REWRITE_TAC([same.theorem]))).toThrow("scope.extend(definition)");
  });
});
