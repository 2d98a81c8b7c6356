import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readTerm } from "../../../src/base/syntax/quotation.js";
import { isComb, isVar, stripComb } from "../../../src/base/terms/terms.js";
import {
  aconv,
  boolType,
  frees,
  mkAbs,
  mkEq,
  mkFunType,
  mkVar,
  mkVarType,
  nameOf,
  typeOf,
} from "../../../src/kernel/index.js";
import { mkConj, mkDisj, mkForall, mkImp, mkNeg } from "../../../src/rules/logic/connectives.js";
import { holType, parseTerm, term } from "../../../src/rules/logic/scope.js";
import { shared } from "../../support/needs.js";
import { command, errorOf, session, sessionNames, usual } from "./fixtures.js";

const [p, q, r] = ["p", "q", "r"].map((name) => mkVar(name, boolType));
const same = (a, b) => expect(aconv(a, b), `${a} is ${b}`).toBe(true);

describe("precedence", () => {
  it("orders the connectives, with = loosest", () => {
    same(term`~p /\ q \/ r ==> p = q`, mkEq(mkImp(mkDisj(mkConj(mkNeg(p), q), r), p), q));
    same(term`p /\ q = q /\ p`, mkEq(mkConj(p, q), mkConj(q, p)));
    same(term`p ==> q ==> r`, mkImp(p, mkImp(q, r)));
  });

  it("reads <=> as = on booleans, looser still and to the right", () => {
    same(term`p = q <=> r <=> p`, mkEq(mkEq(p, q), mkEq(r, p)));
  });

  it("lets a binder run as far as it can", () => {
    same(term`p /\ !q:bool. q = r`, mkConj(p, mkForall(q, mkEq(q, r))));
  });

  it.each([
    ["a * b + c", "a * (b + c)"],
    ["a - b - c", "a - (b - c)"],
    ["~a < b", "~(a < b)"],
    ["a < b => 1 | p => 2 | 3", "COND (a < b) 1 (COND p 2 3)"],
    ["x = p => 1 | 2", "x = COND p 1 2"],
    ["1,2,3", "$, 1 ($, 2 3)"],
    ["[1;2]", "CONS 1 (CONS 2 NIL)"],
    ["\\(x,y),z. x + y + z", "UNCURRY (UNCURRY (\\x y z. x + y + z))"],
    ["let x = 1 and f y = y + 1 in f x", "LET (LET (\\x f. f x) 1) (\\y. y + 1)"],
    ["let x = 1 in x = 2", "(let x = 1 in x) = 2"],
    ["!x y :: P. x < y", "RES_FORALL P (\\x. RES_FORALL P (\\y. x < y))"],
    ["!x y:num. T", "!(x:num) (y:num). T"],
    ["007 % a comment % + 1", "7 + 1"],
  ])("in a session reads %s as %s", (text, meaning) => {
    same(session.parseTerm(text), session.parseTerm(meaning));
  });

  it.each([
    ["a * b + c < d", "((a * b) + c) < d"],
    ["a + b + c", "a + (b + c)"],
    ["a + b + c - d", "((a + b) + c) - d"],
    ["a DIV b * c * d", "((a DIV b) * c) * d"],
    ["a * b EXP c EXP d", "a * (b EXP (c EXP d))"],
  ])("elsewhere reads %s as %s", (text, meaning) => {
    same(usual.parseTerm(text), session.parseTerm(meaning));
  });

  it("gives arithmetic the value that JavaScript does", () => {
    const OPERATIONS = {
      "+": (a, b) => a + b,
      "-": (a, b) => a - b,
      "*": (a, b) => a * b,
      MOD: (a, b) => a % b,
    };
    const value = (t) => {
      const [head, args] = stripComb(t);
      return isComb(t) ? OPERATIONS[nameOf(head)](...args.map(value)) : Number(nameOf(t));
    };
    const step = fc.tuple(fc.constantFrom(...Object.keys(OPERATIONS)), fc.integer({ min: 1, max: 9 }));
    const agrees = (steps) => {
      const text = `7 ${steps.flat().join(" ")}`;
      return value(usual.parseTerm(text)) === Function(`return ${text.replaceAll("MOD", "%")}`)();
    };
    fc.assert(fc.property(fc.array(step), agrees), { seed: 1, numRuns: 300 });
  });
});

describe("characters", () => {
  it("reads Unicode connectives", () => {
    same(
      parseTerm("∀x. ∃y. ∃!z. ¬x ∧ y ∨ z ⇒ x → (λw. w) y ⇔ x ↔ y"),
      term`!x. ?y. ?!z. ~x /\ y \/ z ==> x ==> (\w. w) y <=> x <=> y`,
    );
  });

  it("takes letters of any script, however an accent is encoded", () => {
    expect(frees(parseTerm("α₁ /\\ e\u0301 /\\ é /\\ 变量")).map(nameOf)).toEqual(["α₁", "é", "变量"]);
  });

  it.each([..."\t\r\n\f\u00a0\u0085\u2003\u2028\u200b\u2060\u3000\ufeff"])("takes %j as a blank", (blank) => {
    same(parseTerm(["", "p", "/\\", "q", ""].join(blank)), mkConj(p, q));
  });

  it("leaves words such as `in` and `or` free for variables", () => {
    expect(frees(parseTerm("in /\\ or /\\ not")).map(nameOf)).toEqual(["in", "or", "not"]);
  });
});

describe("types", () => {
  it("reads the infix operators and postfix application", () => {
    expect(usual.parseType("num # * list + bool -> ** -> bool")).toBe(
      usual.parseType("(((num, (*)list)prod, bool)sum, (**, bool)fun)fun"),
    );
    expect(holType`*a->**`).toBe(mkFunType(mkVarType("*a"), mkVarType("**")));
  });

  it("makes an open type a variable in the package, bool in the command, and an error in a session", () => {
    expect(typeOf(term`\x y. x`)).toBe(holType`* -> ** -> *`);
    expect(typeOf(command.parseTerm("\\x. x"))).toBe(holType`bool -> bool`);
    expect(errorOf(() => session.parseTerm("\\x. x")).token).toBe("types indeterminate in quotation");
  });

  it("keeps an open type apart from the type variables that are written", () => {
    expect(typeOf(term`\x (y:*). x`)).toBe(holType`** -> * -> **`);
  });

  it("gives each binder's variable its own type", () => {
    same(usual.term`(!x. x < 1) /\ x`, mkConj(usual.term`!y. y < 1`, mkVar("x", boolType)));
  });

  it("in a session, gives an undetermined bound variable the type of the one that it hides", () => {
    same(session.term`!x:num. ?x. x = x`, session.term`!x:num. ?y:num. y = y`);
    same(session.term`!x x. x`, session.term`!x y:bool. y`);
  });
});

describe("antiquotation", () => {
  it("takes terms, types and bound variables", () => {
    same(term`\ ${p}. ${mkConj(p, q)} = (r:${boolType})`, mkAbs(p, mkEq(mkConj(p, q), r)));
  });

  it("binds a variable of an antiquoted term by its name", () => {
    expect(frees(term`!p. ${mkConj(p, q)}`).map(nameOf)).toEqual(["q"]);
  });

  it("is parsed before its values exist, and built many times", () => {
    const quotation = readTerm(sessionNames, "^t = (x:^(hd l))", [
      { start: 0, end: 2 },
      { start: 8, end: 15 },
    ]);
    expect(quotation.holes).toEqual(["term", "type"]);
    for (const type of [boolType, mkVarType("*")]) {
      same(quotation.build([mkVar("y", type), type]), mkEq(mkVar("y", type), mkVar("x", type)));
    }
  });

  it("reads a backquoted name as a variable", () => {
    expect(isVar(term`\`T\``)).toBe(true);
  });
});

it.skipIf(!shared)("reads each of the shared tautologies as a formula over its words", () => {
  const folder = join(shared, "tautologies");
  const files = readdirSync(folder).filter((name) => name.endsWith(".taut"));
  expect(files).toHaveLength(40);
  for (const file of files) {
    const text = readFileSync(join(folder, file), "utf8");
    const variables = frees(command.parseTerm(text));
    expect(variables.map(nameOf)).toEqual([...new Set(text.match(/[\w']+/g))].filter((word) => !/^[TF]$/.test(word)));
    expect(variables.every((v) => typeOf(v) === boolType)).toBe(true);
  }
});
