import { describe, expect, it } from "vitest";
import { isConst } from "../../../src/base/terms/terms.js";
import { aconv, nameOf, partsOf, postOrder } from "../../../src/kernel/index.js";
import { standard } from "../../../src/math/standard/scope.js";
import { TptpError } from "../../../src/tools/first-order/tptp/error.js";
import { readTptp, solveTptp } from "../../../src/tools/first-order/tptp/problem.js";
import { randomProblem, seeded } from "./support.js";

const read = (text, files = {}) =>
  readTptp({ path: "main", text }, (path) =>
    Object.hasOwn(files, path) ? { path, text: files[path] } : { reason: "no such file" },
  );
const statusOf = (text, files) => solveTptp(read(text, files), { work: 100_000 }).status;
const goalOf = (formula) => read(`fof(c, conjecture, ${formula}).`).goal;
const namesIn = (text, files) => read(text, files).statements.map(({ name }) => name);

function faultIn(text, files) {
  try {
    read(text, files);
  } catch (error) {
    if (error instanceof TptpError) return error;
    throw error;
  }
  throw new Error("it was read");
}

describe("formulas", () => {
  it.each([
    ["(p & q & r) | ~ p", String.raw`p /\ q /\ r \/ ~p`],
    ["(p => q) <=> (p <= q)", "(p ==> q) <=> (q ==> p)"],
    ["(p <~> q) & (p ~| q) & (p ~& q)", String.raw`~(p <=> q) /\ ~(p \/ q) /\ ~(p /\ q)`],
    ["! [X, Y] : ? [Z] : f(X, Y) != Z", "!(x:'a) (y:'a). ?z:'a. f x y <> z"],
    ["! [X] : p(X) & $true", String.raw`(!x:'a. p x) /\ T`],
    ["~ a = b | $false", String.raw`~((a:'a) = b) \/ F`],
    ["'p'(a) => p('a')", "p (a:'a) ==> p a"],
    ["fof(cnf, include, axiom)", "fof (cnf:'a) (include:'a) (axiom:'a) : bool"],
    ["[p, q] --> [r]", String.raw`p /\ q /\ T ==> r \/ F`],
  ])("reads %s", (formula, expected) => expect(aconv(goalOf(formula), standard.parseTerm(expected))).toBe(true));

  it("never takes a name for a constant", () => {
    const goal = goalOf("'T'('SUC'('0'), '+'(0, 1), o, 'F') & '/\\\\'(a, a)");
    expect(postOrder(goal, partsOf).filter(isConst).map(nameOf)).toEqual(["/\\"]);
  });

  it.each([
    ["! [X] : X = 'X'", "CounterSatisfiable"],
    ["p(p) => ? [X] : p(X)", "Theorem"],
    ["f(a) = f(a, a)", "CounterSatisfiable"],
    [`"a" != "b" & "b" != "c" & "a" != "c"`, "Theorem"],
    [`"a" != a`, "CounterSatisfiable"],
    [`"it's \\"so\\"" != "" & 'it\\'s' = 'it\\'s'`, "Theorem"],
    ["1 != 2 & +1 = 1 & -0 = 0", "Theorem"],
    ["'1' = 1", "CounterSatisfiable"],
  ])("tells names apart in %s", (formula, status) => expect(statusOf(`fof(1, conjecture, ${formula}).`)).toBe(status));
});

describe("problems", () => {
  it.each([
    ["cnf(a, axiom, p(X) | q(X)). cnf(b, axiom, (~ p(a))). cnf(c, negated_conjecture, ~ q(Y)).", "Unsatisfiable"],
    ["cnf(a, axiom, p(X) | q(X)). cnf(c, negated_conjecture, ~ q(Y)).", "Satisfiable"],
    ["fof(a, axiom, p). fof(b, conjecture, p). fof(c, conjecture, q).", "CounterSatisfiable"],
    ["fof(a, hypothesis, p). fof(b, lemma, q). fof(c, conjecture, p). fof(d, conjecture, q).", "Theorem"],
    ["cnf(a, axiom, s(X) != z). cnf(b, axiom, s(X) != s(Y) | X = Y).", "Satisfiable"],
  ])("gives %s its status", (text, status) => expect(statusOf(text)).toBe(status));

  it("gives a model of the problem's own symbols", () => {
    const { values } = solveTptp(read(`fof(a, axiom, "a" = c & p("b")).`));
    const model = Object.fromEntries(values.map(([v, value]) => [nameOf(v), standard.print(value)]));
    expect(Object.keys(model).sort()).toEqual([`"a"`, `"b"`, "c", "p"]);
    expect([model.c === model[`"a"`], model.c === model[`"b"`]]).toEqual([true, false]);
  });

  it("names the axioms that a proof used", () => {
    const text = "fof(a, axiom, p). fof(b, axiom, r). fof('c d', axiom, p => q). fof(g, conjecture, q).";
    expect(solveTptp(read(text)).axioms).toEqual(["a", "'c d'"]);
  });

  it("passes over comments, annotations, and what editors leave", () => {
    const text = [
      "\ufeff%---- caf\ufffd, it's /* not a block",
      "/* % fof(x, axiom, $false). **/ fof(fof, axiom-assumed, /* in */ p, % the line's end",
      "\tinference(r, [status(thm), $fof(! [X] : q(X)), a:b, -1.5E3, 'x).'], [file('f.p', 1)]), [\"]\"]).",
      "cnf(2,axiom,q).\x1a",
    ].join("\r\n");
    expect(namesIn(text)).toEqual(["fof", "2"]);
  });

  it.each([
    ["fof(a, axiom, p & q | r).", "SyntaxError", 1, 21, "without brackets"],
    ["fof(a, axiom, p => q => r).", "SyntaxError", 1, 22, "without brackets"],
    ["fof(a, axiom, p)\nfof(b, axiom, q).", "SyntaxError", 2, 1, "expected `.`"],
    ["\r\nfof(a, axiom, p(a,)).", "SyntaxError", 2, 19, "expected a term"],
    ["fof(a, axiom, ! [X] : X).", "SyntaxError", 1, 24, "`=` or `!=`"],
    ["fof(a, axiom, 'p).", "SyntaxError", 1, 15, "not closed"],
    ["fof(a, axiom, 'caf\ufffd').", "SyntaxError", 1, 19, "cannot have this character"],
    ["fof(a, axiom, p). /* q", "SyntaxError", 1, 19, "no end"],
    ["fof(a, axiom, p, [a)).", "SyntaxError", 1, 20, "expected `]`"],
    ["cnf(a, axiom, p & q).", "SyntaxError", 1, 17, "a clause cannot have"],
    ["fof(a, axiom, ! [X] : p(X) & q(X)).", "InputError", 1, 32, "no quantifier binds"],
    ["% nothing", "InputError", 1, 1, "no formulas"],
    ["fof(a, conjecure, p).", "InputError", 1, 8, "role"],
    ["fof(a, axiom, p).\n tff(t, type, a: $i).", "Inappropriate", 2, 2, "only `fof` and `cnf`"],
    ["thf(t, axiom, p @ a).", "Inappropriate", 1, 1, "higher-order"],
    ["fof(a, axiom, $less(1, 2)).", "Inappropriate", 1, 15, "built-in"],
  ])("places the fault in %j", (text, status, line, column, reason) => {
    expect(faultIn(text)).toMatchObject({ status, line, column, reason: expect.stringContaining(reason) });
  });

  it("reads deep nesting", () => {
    const deep = (open, middle, close) => open.repeat(12_000) + middle + close.repeat(12_000);
    const formula = deep("~(", `p(${deep("f(", "a", ")")})`, ")");
    expect(namesIn(`fof(a, axiom, ${formula}, ${deep("[", "a", "]")}).`)).toEqual(["a"]);
    expect(faultIn(`fof(a, axiom, ${"(".repeat(12_000)}`).reason).toContain("the end of the file");
  });

  it("answers a damaged file with a problem or a placed fault", () => {
    const random = seeded(7);
    const junk = [..."()[],.:!?~&|='\"%\\$\n\0λ", "/*", "=>", "fof(", "include('a').", "X", "1/", ""];
    let faults = 0;
    for (let i = 0; i < 400; i++) {
      let text = randomProblem(random);
      for (let edits = 1 + random(3); edits > 0; edits--) {
        const at = random(text.length);
        text = text.slice(0, at) + junk[random(junk.length)] + text.slice(at + random(3));
      }
      try {
        read(text);
      } catch (error) {
        expect(error, text).toBeInstanceOf(TptpError);
        expect(error.start).toBeLessThanOrEqual(text.length);
        faults++;
      }
    }
    expect(faults).toBeGreaterThan(300);
  });
});

describe("include", () => {
  const files = { "a.ax": "fof(a, axiom, p). include('b.ax').", "b.ax": "fof(b, axiom, q). fof(3, axiom, r)." };

  it("takes all of a file, or a selection, which reaches into the files that it includes", () => {
    expect(namesIn("include('a.ax'). include('b.ax').", files)).toEqual(["a", "b", "3"]);
    expect(namesIn("include('a.ax', [3, 'a']).", files)).toEqual(["a", "3"]);
  });

  it("reads a file once, however many ways lead to it", () => {
    const chain = Array.from({ length: 5000 }, (_, i) => [`f${i}`, `include('f${i + 1}'). include('f${i + 1}').`]);
    expect(namesIn("include('f0').", { ...Object.fromEntries(chain), f5000: "cnf(z, axiom, p)." })).toEqual(["z"]);
  });

  it("refuses a loop, a missing file and a missing name, each at its place", () => {
    const loop = faultIn("include('x').", { x: "include('y').", y: "\ninclude('x')." });
    expect(loop).toMatchObject({ path: "y", line: 2, column: 9, reason: expect.stringContaining("loop") });
    expect(faultIn("include('c.ax').", files)).toMatchObject({ path: "main", reason: "no such file" });
    expect(faultIn("include('a.ax', [a, z]).", files)).toMatchObject({ column: 21, status: "InputError" });
  });
});
