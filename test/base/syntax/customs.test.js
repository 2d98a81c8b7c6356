import { beforeEach, expect, it } from "vitest";
import { scopeOf } from "../../../src/base/syntax/scope.js";
import { isVar } from "../../../src/base/terms/terms.js";
import { aconv, REFL, typeOf } from "../../../src/kernel/index.js";
import { createNamespace } from "../../../src/rules/logic/scope.js";
import { session, theory } from "./fixtures.js";

let names;
let scope;
beforeEach(() => {
  names = createNamespace({ dialect: "hol88", openTypes: "error" }, theory);
  scope = scopeOf(names);
});

/** With the customs, `text` is read as `plain` is without them, and is printed as `printed`. */
function means(text, plain, printed = text) {
  expect(aconv(scope.parseTerm(text), session.parseTerm(plain))).toBe(true);
  expect(scope.print(scope.parseTerm(text))).toBe(printed);
}

it("reads a hidden constant's name as a variable", () => {
  names.customs.hidden.add("o");
  expect(isVar(scope.term`o:bool`)).toBe(true);
  expect(names.isConstant("o")).toBe(true);
});

it("gives a sticky type only where no other is found", () => {
  names.customs.stickyTypes.set("x", scope.parseType("num"));
  expect(typeOf(scope.term`x`)).toBe(scope.parseType("num"));
  means("~x", "~x");
});

it("lets a variable be an infix or a binder", () => {
  names.setFixity("op", "infix");
  names.setFixity("B", "binder");
  means("1 op 2 = 3", "op 1 2 = 3");
  means("~B x. ~x", "~B (\\x. ~x)", "~$B(\\x. ~x)");
  const t = scope.term`(1 op 2):bool`;
  expect(aconv(scope.parseTerm(scope.print(t, { types: true })), t)).toBe(true);
});

it("reads and prints other names for constants, lambda and the turnstile", () => {
  for (const [alias, name] of Object.entries({ also: "/\\", succ: "SUC", all: "!", no: "~" })) {
    names.customs.aliases.set(alias, name);
  }
  Object.assign(names.customs, { lambda: "fn", turnstile: "==| " });
  means("all n. no p also n < (succ n)", "!n. ~p /\\ n < SUC n");
  expect(scope.print(REFL(scope.term`fn p. $also p`))).toBe("==| (fn p. $also p) = (fn p. $also p)");
});
