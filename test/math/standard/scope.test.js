import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { namespaceOf } from "../../../src/base/syntax/scope.js";
import { createScope, defineConst, infix, print } from "../../../src/index.js";
import { aconv, declareConst, frees, mkComb, mkConst, mkVar, REFL, typeOf } from "../../../src/kernel/index.js";
import { factsOf } from "../../../src/math/define/theory.js";
import { standard } from "../../../src/math/standard/scope.js";
import { integer } from "../../../src/math/theories/integer/index.js";
import { arithmetic, combin, list, logic, pair } from "../../../src/theories.js";
import { errorOf, terms } from "../../base/syntax/fixtures.js";
import { shared } from "../../support/needs.js";

const { parseTerm, parseType, term } = standard;
/** HOL88's notation, in which each constant has a name of its own. */
const plain = createScope(logic, pair, list, integer);
const rows = (text) =>
  text.raw[0]
    .replaceAll("\\`", "`")
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/ {3,}/));
const readsBack = (scope, t, options) => aconv(scope.parseTerm(scope.print(t, options)), t);

describe("reading", () => {
  it.each(rows`
    x = 0 \/ x > 0                    (x = int_of_num 0) \/ int_gt x (int_of_num 0)
    p ==> q <=> ~q ==> ~p             (p ==> q) = (~q ==> ~p)
    ~x < y /\ a <> b                  ~int_lt x y /\ ~(a = b)
    a + b + c - d * e * f             int_sub (int_add (int_add a b) c) (int_mul (int_mul d e) f)
    -x EXP m EXP 2 * y                int_mul (int_neg (int_exp x (m EXP 2))) y
    x<-1                              int_lt x (int_neg (int_of_num 1))
    &n EXP 2 - &LENGTH l              int_sub (int_exp (int_of_num n) 2) (int_of_num (LENGTH l))
    MAX n 1 = SUC 0                   MAX n 1 = SUC 0
    n:num + 1                         n + 1
    a + b :: xs ++ y :: ys = []       CONS (int_add a b) (APPEND xs (CONS y ys)) = []
    if p then a else b \/ c           p => a | (b \/ c)
    (if p then a else b, c)           (p => a | b), c
    \(x, y). y, x                     \(x, y). (y, x)
    let x = a in x = b /\ p           let x = a in ((x = b) /\ p)
    forall x. exists y. x != y        !x. ?y. ~(x = y)
    a == b && true || false // why    (a = b) /\ T \/ F
    ∀x. x ≠ y ⇒ ¬⊥ ∧ (p ⇔ ⊤)          !x. ~(x = y) ==> ~F /\ (p = T)
    $<=> p                            $= (p:bool)
    f _ _1 _                          f _2 _1 _3
    (f:'a -> 'b # 'key list) x        (f:* -> ** # *key list) x
    x = y /\ y = z ==> x = z          (x = y) /\ (y = z) ==> (x = z)
    P x /\ x = x /\ q                 P x /\ (x = x) /\ q
  `)("reads %s", (text, meant) => {
    expect(plain.print(parseTerm(text), { types: true })).toBe(plain.print(plain.parseTerm(meant), { types: true }));
  });

  it("leaves the combinators' names to users", () => {
    expect(frees(term`S K I o`).length).toBe(4);
  });

  it("gives a variable the type that it has in a value", () => {
    expect(frees(term`!n. n > 0 ==> ${term`EVEN n`}`)).toEqual([]);
  });

  it.each(rows`
    p /\ q = q /\ p           ambiguous          <=>
    !p q. p \/ q = q \/ p     ambiguous          <=>
    ~p = T                    ambiguous          <=>
    p = (q /\ r) ==> s        ambiguous          <=>
    a < b < c                 do not chain       a < b /\ b < c
    LENGTH [1, 2, 3]          make a tuple       [1; 2; 3]
    role = "admin"            expected a term    no strings
    role == 'admin'           not part of        no strings
    p & q                     not an infix       /\
    c => a | b                expected a term    ==>
    if p then a               has no \`else\`    if c then a else b
    FILTER ($<> x)            no constant        a <> b
    x ** 2                    not part of        EXP
    LENGTH l < -1             type mismatch      &n
    1 + T                     type mismatch      expected int
    (1:'a)                    cannot have type
    (x:*)                     expected a type    'a
    (x:tree)                  not known          extend
    SUC SUC 0                 type mismatch      SUC (SUC 0)
  `)("refuses %s", (text, reason, hint = "") => {
    const error = errorOf(() => parseTerm(text));
    expect(error.reason).toContain(reason);
    expect(error.hint ?? "").toContain(hint);
  });

  it("reads a list of 20,000 items and as long a sum", () => {
    const numbers = Array.from({ length: 20_000 }, (_, i) => i % 7);
    for (const text of [`[${numbers.join("; ")}]`, numbers.join(" + "), `${numbers.join(" :: ")} :: l`]) {
      expect(standard.print(parseTerm(text))).toBe(text);
    }
  });

  it.skipIf(!shared)("reads the sample goals", () => {
    for (const name of ["integers", "naturals", "hard"]) {
      const lines = readFileSync(join(shared, `goals/${name}.tsv`), "utf8").trim();
      for (const line of lines.split("\n").filter((_, i) => i % 10 === 0)) {
        expect(readsBack(standard, parseTerm(line.split("\t")[1]), { types: true }), line).toBe(true);
      }
    }
  });
});

describe("printing", () => {
  it.each(rows`
    x = 0 \/ x > 0 <=> ~(x < 0)
    a + b + (c + d) - -3 * (-2) EXP 3
    f (-3) (&n) (g x) [1; 2] (a, b)
    x <> y /\ ~(p <=> q)
    if p then 1 else if q then 2 else 3
    !x y. ?z. x :: l = z ++ [y]
    let (a, b) = c and f x = x in f a
    MAP (CONS x) (FILTER (\_. T) l)
    p /\ (q = q) /\ p
    FOLDR $+ 0 (MAP $& l)
    $\`o\` f $\`I\`
  `)("prints %s as it is", (text) => {
    expect(standard.print(parseTerm(text))).toBe(text);
  });

  it("says which numbers are naturals, on request", () => {
    expect(standard.print(term`(2:num) - 3 = 0 /\ 2 - 3 < 0`, { types: true })).toBe("(2:num) - 3 = 0 /\\ 2 - 3 < 0");
  });

  it("prints each built-in statement so that it is read back", () => {
    const facts = [logic, pair, combin, arithmetic, list, integer].flatMap((theory) => [...factsOf(theory)]);
    const sample = facts.filter((_, i) => i % 5 === 0);
    expect(sample.filter(([, { statement }]) => !readsBack(standard, statement(), { types: true }))).toEqual([]);
  });

  const library = namespaceOf(standard).builtins;
  const constants = String.raw`= ~ /\ \/ ==> ! ? @ T F COND LET , UNCURRY CONS NIL APPEND LENGTH o K RES_FORALL 0 12
    + - * EXP < MAX int_add int_sub int_mul int_mod int_exp int_le int_max int_abs int_neg int_of_num`
    .split(/\s+/)
    .map(library.constant);
  const types = ["bool", "bool", "num", "int", "int", "'a", "int # num", "int list", "num -> int"].map(parseType);
  const NAMES = ["x", "x", "y", "_", "_1", "if", "in", "else", "true", "forall", "T", "MAX", "+", "12", "o", "not"];
  const hiding = ["T", "CONS", "NIL", "COND", "MAX", "-", "~", "&", "exists", "then", "o"].map((name) =>
    declareConst(name, parseType("int -> int")),
  );
  const operator = declareConst("<+>", parseType("'a -> int -> 'a"));

  it.each([
    ["the standard scope", standard, constants],
    [
      "a scope that hides built-in names",
      standard.extend(...hiding, infix(operator)),
      [...constants, ...hiding, operator],
    ],
  ])("prints random terms so that they are read back, in %s", (_, scope, known) => {
    const random = terms((pick) => pick(NAMES), 4, { constants: known, types });
    const property = fc.property(random, fc.constantFrom(undefined, 30), (t, width) => {
      expect(readsBack(scope, t, { types: true, width }), scope.print(t, { types: true })).toBe(true);
    });
    fc.assert(property, { seed: 11, numRuns: 80 });
  });

  it("does not let a constant that the scope lacks be read back as a variable", () => {
    const { constant } = defineConst("twice", term`\x. 2 * x`);
    const t = mkComb(mkConst(constant), mkVar("x", parseType("int")));
    expect(standard.print(t)).toBe("twice x");
    const text = standard.print(t, { types: true });
    expect(errorOf(() => parseTerm(text)).hint).toContain("extend");
    expect(aconv(standard.extend(constant).parseTerm(text), t)).toBe(true);
  });

  it("shows integers in the standard notation everywhere, and naturals as before", () => {
    expect(String(REFL(term`x + -3`))).toBe("|- x + -3 = x + -3");
    expect(print(term`if p then 1 else 2`)).toBe("if p then 1 else 2");
    expect(() => mkComb(term`x + 1`, term`T`)).toThrow("x + 1");
    expect(String(term`if p then 1 else (2:num)`)).toBe("(p => 1 | 2)");
  });
});

describe("a definition that takes a built-in name", () => {
  const scope = standard.extend(
    ...["MAX", "T", "CONS", "exists"].map((name) => declareConst(name, parseType("bool -> bool"))),
  );

  it("hides it", () => {
    expect(String(typeOf(scope.term`MAX (T (CONS (exists p)))`))).toBe("bool");
    expect(scope.print(term`MAX 1 2 = MAX (&n) 0`)).toBe("$`int_max` 1 2 = $`int_max` (&n) 0");
  });

  it("leaves the notation and the first scope alone", () => {
    expect(aconv(scope.term`true :: [false]`, term`CONS T (CONS F NIL)`)).toBe(true);
    expect(scope.print(term`T :: l`)).toBe("true :: l");
  });
});
