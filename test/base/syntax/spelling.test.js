import { expect, it } from "vitest";
import { ASSUME, aconv, boolType, declareConst, mkComb, mkConst, mkVar } from "../../../src/kernel/index.js";
import { CONJ } from "../../../src/rules/logic/conjunction.js";
import { F, mkConj, mkForall, mkImp, mkNeg } from "../../../src/rules/logic/connectives.js";
import { holType, parseTerm, term } from "../../../src/rules/logic/scope.js";
import { session } from "./fixtures.js";

const p = mkVar("p", boolType);
const constant = (name, type = boolType) => mkConst(declareConst(name, type));

it("marks a constant that has the name of a variable beside it", () => {
  expect(String(mkForall(p, constant("p")))).toBe("!p. {other p}");
  expect(String(CONJ(ASSUME(p), ASSUME(constant("p"))))).toBe("p, {other p} |- p /\\ {other p}");
  expect(String(mkForall(p, constant("q")))).toBe("!p. q");
});

it("numbers different constants of one name", () => {
  const [first, second] = [constant("c"), constant("c")];
  expect(String(mkConj(first, mkConj(mkNeg(second), first)))).toBe("c /\\ ~{other c 2} /\\ c");
  expect(String(mkConj(constant("T"), constant("T")))).toBe("{other T} /\\ {other T 2}");
});

it("sets apart a variable under a binder of its name and another type, except in a session", () => {
  const t = mkForall(p, mkImp(p, mkForall(mkVar("p", holType`*`), p)));
  expect(String(t)).toBe("!p. p ==> (!p. (`p`:bool))");
  expect(aconv(parseTerm(String(t)), t)).toBe(true);
  expect(session.print(t)).toBe("!p. p ==> (!p. p)");
  expect(String(term`(!p. p) /\ (!p:*. p = p)`)).toBe("(!p. p) /\\ (!p. p = p)");
});

it.each([
  ["F\u034f", "F\\u{34f}"],
  ["F\u3164", "F\\u{3164}"],
  ["F\u202e", "F\\u{202e}"],
  ["F\u{e0100}", "F\\u{e0100}"],
])("shows the invisible character in %j", (name, shown) => {
  expect(String(constant(name))).toBe(`$\`${shown}\``);
  expect(parseTerm(`\`${shown}\`:bool`)).toBe(mkVar(name, boolType));
  expect(String(mkVar(name, boolType))).toBe(`\`${shown}\``);
});

it("quotes an unknown constant that looks like a known one", () => {
  expect(String(mkComb(constant("~~", holType`bool -> bool`), F))).toBe("$`~~` F");
  expect(String(constant("\u03dc"))).toBe("$`\u03dc`");
});

it("in a session, quotes a variable that is named like a constant only beside that constant", () => {
  expect(session.print(term`!\`T\`. ~\`T\``)).toBe("!T. ~T");
  expect(session.print(term`!\`T\`. \`T\` ==> T`)).toBe("!`T`. `T` ==> T");
});
