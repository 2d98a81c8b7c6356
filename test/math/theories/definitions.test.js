import { describe, expect, it } from "vitest";
import { ASSUME, axiom, axiomsOf, concl, frees, typeOf } from "../../../src/kernel/index.js";
import { createScope } from "../../../src/rules/logic/scope.js";
import { BETA_TAC, EXISTS_TAC, PROVE, REWRITE_TAC } from "../../../src/rules/tactics/index.js";
import {
  arithmetic,
  defineTypeBijections,
  newDefinition,
  newSpecification,
  newTypeDefinition,
  proveAbsOneOne,
  proveAbsOnto,
  proveRepOneOne,
  proveRepOnto,
} from "../../../src/theories.js";
import { failureOf, hol } from "./support.js";

const { term, parseTerm } = hol;
const shown = (definition) => hol.extend(definition).print(definition.theorem);
const assumed = (text) => axiom([], parseTerm(text));

describe("newDefinition", () => {
  it.each([
    ["ONE = 1", undefined, "|- ONE = 1"],
    ["FOO (x,y) z = x + y + z", undefined, "|- !x y z. FOO(x,y)z = x + (y + z)"],
    ["!z y. BAR (x,y) z = x + y + z", undefined, "|- !z y x. BAR(x,y)z = x + (y + z)"],
    ["MID ((a:*,b:**),(c:*)) = b", undefined, "|- !a b c. MID((a,b),c) = b"],
    ["ADDER n = \\m. m + n", undefined, "|- !n. ADDER n = (\\m. m + n)"],
    ["$XOR a b = ~(a = (b:bool))", "infix", "|- !a b. a XOR b = ~(a = b)"],
    ["NO P = !x:*. ~P x", "binder", "|- !P. $NO P = (!x. ~P x)"],
  ])("defines %s", (text, fixity, theorem) => {
    const definition = newDefinition(parseTerm(text), fixity);
    expect(shown(definition)).toBe(theorem);
    expect(frees(concl(definition.theorem))).toEqual([]);
  });

  it("extends a scope, and leaves the old one as it was", () => {
    const before = createScope(arithmetic);
    const DOUBLE = newDefinition(before.term`DOUBLE n = n + n`);
    const after = before.extend(DOUBLE);
    const th = PROVE(after.term`DOUBLE 0 = 0`, REWRITE_TAC([DOUBLE.theorem, arithmetic.ADD]));
    expect(String(th)).toBe("|- DOUBLE 0 = 0");
    expect(frees(before.term`DOUBLE 0 = 0`).map(String)).toEqual(["DOUBLE"]);
  });

  it("needs no axiom", () => {
    expect(axiomsOf(newDefinition(term`NAND a b = ~(a /\ b)`).theorem)).toEqual([]);
  });

  it.each([
    ["OPEN = (x:bool)", undefined, "unbound var in rhs", "x is free"],
    ["!x. OPEN = (x:bool)", undefined, "unbound var in rhs", "x is free"],
    ["HIDDEN = !(x:*) y. x = y", undefined, "* an unbound type variable in definition", "type of HIDDEN"],
    ["SUC x = 1", undefined, "attempt to redefine the constant SUC", "already a constant"],
    ["R y = R (y + 1) + 1", undefined, "recursive definitions not allowed", "its own definition"],
    ["R 1 = 1", undefined, "bad varstruct", "argument 1"],
    ["R x x = x + 1", undefined, "var used twice", "x occurs twice"],
    ["R (x,x) = x + 1", undefined, "repeated variable in varstruct", "x occurs twice"],
    ["!R. R = 1", undefined, "var used twice", "cannot be quantified"],
    ["R x /\\ (x = 1)", undefined, "definition not an equation", "expected an equation"],
    ["(\\x:num. x) = SUC", undefined, 'lhs not of form "x = ..." or "f x = ... "', "name to be defined"],
    ["Q y = y + 1", "infix", "Q doesn't have infix type", "two arguments"],
    ["Q y = y + 1", "binder", "Q doesn't have binder type", "takes a function"],
  ])("refuses %s (%s)", (text, fixity, token, reason) => {
    const failure = failureOf(() => newDefinition(parseTerm(text), fixity));
    expect(failure.token).toBe(token);
    expect(failure.message).toContain(reason);
  });

  it("refuses an unknown fixity", () => {
    expect(() => newDefinition(term`Q y = y + 1`, "postfix")).toThrow(/"infix" or "binder"/);
  });
});

describe("newSpecification", () => {
  it("names the outer variables, and leaves the rest", () => {
    const existence = assumed("?a f c. f a c /\\ a < c");
    const definition = newSpecification(["LOW", ["BELOW", "infix"]], existence);
    expect(shown(definition)).toBe("|- ?c. LOW BELOW c /\\ LOW < c");
    expect(definition.constants.map(({ name }) => name)).toEqual(["LOW", "BELOW"]);
    expect(axiomsOf(definition.theorem)).toContain(existence);
  });

  it("leaves a redex of the statement alone", () => {
    expect(shown(newSpecification(["A"], assumed("?x. (\\y. y) x")))).toBe("|- (\\y. y)A");
  });

  it.each([
    [["A"], ASSUME(term`?x:bool. x`), "no assumptions to theorem allowed in specifications"],
    [["A"], assumed("?x. x = y /\\ z"), "y z is (are) unbound variable(s) in specification"],
    [["A"], assumed("?x. !(y:*) (z:**). x"), "* ** should occur in the type of x"],
    [["A", "A"], assumed("?x y. x /\\ y"), "new_constant -- A clashes with existing CONSTANT"],
    [["A", "B"], assumed("?x. x"), "too few existentially quantified variables"],
    [[["A", "infix"]], assumed("?x. x"), "x doesn't have infix type"],
  ])("refuses %j from %s", (names, th, token) => {
    expect(failureOf(() => newSpecification(names, th)).token).toBe(token);
  });
});

describe("a type definition", () => {
  const predicate = term`\x:** # *. T`;
  const existence = PROVE(term`?y. ${predicate} y`, EXISTS_TAC(term`y:** # *`), BETA_TAC, REWRITE_TAC());
  const type = newTypeDefinition("tt", predicate, existence);
  const bijections = defineTypeBijections("AB", "RE", type.theorem);
  const scope = hol.extend(type, bijections);

  it("gives HOL88's theorems", () => {
    const laws = [proveAbsOneOne, proveAbsOnto, proveRepOneOne, proveRepOnto];
    const theorems = [type.theorem, bijections.theorem, ...laws.map((law) => law(bijections.theorem))];
    expect(theorems.map((th) => scope.print(th))).toEqual([
      "|- ?rep. TYPE_DEFINITION(\\x. T)rep",
      "|- (!a. AB(RE a) = a) /\\ (!r. (\\x. T)r = (RE(AB r) = r))",
      "|- !r r'. (\\x. T)r ==> (\\x. T)r' ==> ((AB r = AB r') = (r = r'))",
      "|- !a. ?r. (a = AB r) /\\ (\\x. T)r",
      "|- !a a'. (RE a = RE a') = (a = a')",
      "|- !r. (\\x. T)r = (?a. r = RE a)",
    ]);
  });

  it("takes its parameters in the order in which they occur", () => {
    expect(typeOf(scope.term`AB (1, T)`)).toBe(scope.holType`(num, bool)tt`);
  });

  it.each([
    ["\\x:num. x = y", existence, "subset predicate must be a closed term"],
    ["SUC", existence, "subset predicate has the wrong type"],
    ["EVEN", ASSUME(term`?x. EVEN x`), "existence theorem must have no assumptions"],
    ["EVEN", assumed("?x. ODD x"), "existence theorem must match subset predicate"],
  ])("is refused for %s and %s", (text, th, token) => {
    expect(failureOf(() => newTypeDefinition("t", parseTerm(text), th)).token).toBe(token);
  });

  it("is the only source of bijections", () => {
    expect(failureOf(() => defineTypeBijections("A", "R", existence)).token).toBe("define_new_type_bijections");
    expect(failureOf(() => proveRepOnto(type.theorem)).token).toBe("prove_rep_fn_onto");
  });
});
