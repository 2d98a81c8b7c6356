import { describe, expect, it } from "vitest";
import { aconv, boolType, concl, declareConst } from "../../../src/kernel/index.js";
import { mkLazyDefinition } from "../../../src/math/define/definition.js";
import { standard } from "../../../src/math/standard/scope.js";
import { findTheorems } from "../../../src/math/standard/search.js";
import { arithmetic, newDefinition } from "../../../src/theories.js";

const found = (...query) => findTheorems(...query).map(({ theory, name }) => `${theory}.${name}`);

describe("findTheorems", () => {
  it("finds names by a part in any case, or by a regular expression", () => {
    expect(found("c.add_sym")).toEqual(["arithmetic.ADD_SYM"]);
    expect(found("lt_discrete")).toEqual(["integer.INT_LT_DISCRETE"]);
    expect(found("minmax.max_def")).toEqual(["minmax.MAX_DEF"]);
    expect(found(/^ADD_SYM$/g)).toEqual(["arithmetic.ADD_SYM"]);
  });

  it("looks for undecided arithmetic on both types", () => {
    expect(found("a > b <=> b < a")).toEqual(["arithmetic.GREATER", "integer.INT_GT"]);
    expect(found("(a:int) > b <=> b < a")).toEqual(["integer.INT_GT"]);
    expect(found(standard.term`(a:num) + b = b + a`)).toEqual(["arithmetic.ADD_SYM"]);
  });

  it("lets `_` stand for any term, also one with bound variables in it", () => {
    expect(found("LENGTH (_ ++ _)")).toContain("list.LENGTH_APPEND");
    expect(found("!l. REVERSE (REVERSE _) = _")).toEqual(["list.REVERSE_REVERSE"]);
  });

  it("gives the theorem only when it is read", () => {
    const [entry] = findTheorems(/^ADD_SYM$/);
    expect(Object.getOwnPropertyDescriptor(entry, "theorem").get).toBeDefined();
    expect(entry.theorem).toBe(arithmetic.ADD_SYM);
    expect(aconv(entry.statement, concl(entry.theorem))).toBe(true);
  });

  it("searches the definitions that it is given, and reads their names", () => {
    const definitions = [newDefinition(standard.term`double x = x + x`)];
    expect(found("double _", { definitions })).toEqual(["double.theorem"]);
    expect(found("double.", { definitions })).toEqual(["double.theorem"]);
  });

  it("proves no field of a definition whose name is not asked for", () => {
    const read = new Set();
    const field = (name, value) => () => read.add(name) && value;
    const theorems = { theorem: field("theorem", arithmetic.ADD_0), equations: field("equations", [arithmetic.ADD_0]) };
    const definitions = [mkLazyDefinition(theorems, { constants: [[declareConst("c", boolType)]] })];
    expect(found("c.equations", { definitions })).toEqual(["c.equations[0]"]);
    expect(found(/^equations\W/, { definitions })).toEqual(["c.equations[0]"]);
    expect([...read]).toEqual(["equations"]);
  });

  it("refuses what is no query", () => {
    expect(() => findTheorems(3)).toThrow("a name or a pattern");
    expect(() => findTheorems("_ +")).toThrow("expected a term");
    expect(() => findTheorems("x", { definitions: [3] })).toThrow("a definition");
  });
});
