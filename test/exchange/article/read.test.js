import { describe, expect, it } from "vitest";
import { readArticle } from "../../../src/exchange/article/read.js";
import { axiomsOf, concl, hyp, nameOf } from "../../../src/kernel/index.js";
import "../../../src/rules/logic/scope.js";
import {
  A,
  app,
  article,
  assumed,
  bool,
  counts,
  define,
  eq,
  external,
  fun,
  identity,
  lam,
  lines,
  list,
  refusalOf,
  truthBody,
  type,
  v,
  variable,
} from "./support.js";

const [p, q] = [v("p"), v("q")];
const reflexivity = `${p} refl nil ${eq(p, p)} thm`;
const proved = (text) => readArticle(text).theorems.map(String);

describe("the text", () => {
  const text = article(reflexivity);

  it.each([
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["CR", text.replaceAll("\n", "\r")],
    ["blanks at both ends of its lines", text.replaceAll("\n", " \t\n  ")],
    ["lines of spaces and indented comments", text.replaceAll("\n", "\n   \n\t# note\n")],
    ["a byte-order mark", `\uFEFF${text}`],
    ["comments and blank lines", `# first\n${text.replace("refl\n", 'refl\n# "a\n\n')}#last`],
    ["no newline at its end", text.trimEnd()],
    ["no version", lines(reflexivity)],
    ["a pragma", article(list('"debug"', "-7"), "pragma", reflexivity)],
  ])("may have %s, and come in chunks that end anywhere", (_, variant) => {
    for (const size of [1, 2, 7, variant.length]) {
      expect(proved(variant.match(new RegExp(`[^]{1,${size}}`, "g")))).toEqual(["|- p = p"]);
    }
  });

  it.each(["\n", "\r\n", "\r"])("has its lines counted when they end in %j", (end) => {
    const variant = ["6", "version", "", "refl", ""].join(end);
    for (const chunks of [variant, [...variant]]) expect(refusalOf(chunks).line).toBe(4);
  });

  it("may be only a version", () => {
    expect(readArticle("6\nversion\n")).toEqual({ theorems: [], assumptions: [], unproved: [], warnings: [] });
  });

  it("may leave objects on the stack, with a warning", () => {
    const { theorems, warnings } = readArticle(article("nil", reflexivity, "7"));
    expect(theorems.map(String)).toEqual(["|- p = p"]);
    expect(warnings).toEqual(["it may be cut off, since it ends with 2 objects on the stack"]);
  });

  it("must be text", () => {
    expect(() => readArticle(Buffer.from(text))).toThrow(/decode bytes/);
  });
});

describe("a broken article is refused with the line, the command and the cause", () => {
  it.each([
    ["", "line 1: this is not an OpenTheory article: it is empty"],
    ["# only\n# comments\n", "line 2: this is not an OpenTheory article: it is empty"],
    ["Dear reader,\n", 'line 1: this is not an OpenTheory article: "Dear reader," is not a command'],
    ["1\n2\n", "line 2: this is not an OpenTheory article: it has no command"],
    ["6\nversion\nnil\nco", 'line 4: the article is cut off: "co" is not a command'],
    [lines("7 version"), "line 2: version: Holt reads versions 5 and 6, and this is 7"],
    [article("6 version"), "line 4: version: the version must open the article"],
    [lines("nil hdTl"), "line 2: hdTl: this command needs version 6, and the article has version 5"],
    [article("constructor"), 'line 3: "constructor" is not a command'],
    [article("nïl"), 'line 3: "nïl" is not a command'],
    [article("refl"), "line 3: refl: expected a term, and the stack is empty"],
    [article("0 def"), "line 4: def: expected an object, and the stack is empty"],
    [article("nil hdTl"), "line 4: hdTl: the list is empty"],
    [article("3 ref"), "line 4: ref: nothing is stored under the key 3"],
    [article("nil 0 def 0 remove 0 ref"), "line 9: ref: nothing is stored under the key 0"],
    [article('"length" ref'), "line 4: ref: expected a number, and found a name"],
    [article("007"), 'line 3: "007" is not a number in its plain form'],
    [article("-0"), 'line 3: "-0" is not a number in its plain form'],
    [article("1e3"), 'line 3: "1e3" is not a number in its plain form'],
    [article("9007199254740993"), "line 3: this number is too large"],
    [article('"a'), "line 3: this name has no closing quote"],
    [article('"a\\"'), "line 3: this name has no closing quote"],
    [article('"a"b"'), "line 3: there is more on the line after this name"],
    [article('"a\\q"'), 'line 3: a backslash in a name must come before \\, ", n, t or a dot'],
    [article('"\uFFFD"'), "line 3: this name is not one line of UTF-8 text"],
  ])("%j", (text, message) => {
    expect(refusalOf(text)).toMatchObject({ kind: "broken", message });
  });

  it.each([
    [`${variable("p")} refl`, "expected a term, and found a variable"],
    [`${p} varTerm`, "expected a variable, and found a term"],
    [`${p} ${p} absTerm`, "expected a variable, and found a term"],
    ['"c" const nil opType', "expected a type operator, and found a constant"],
    [`"c" typeOp ${bool} constTerm`, "expected a constant, and found a type operator"],
    [`${list(bool)} ${p} axiom`, "expected a term, and found a type"],
    [`${list("nil")} ${p} refl subst`, "expected a list of two"],
    [`${list(list(list(A, bool)), "nil")} ${p} refl subst`, "expected a name, and found a type"],
    [`nil ${p} refl cons`, "expected a list, and found a theorem"],
  ])("an object of the wrong kind (%#)", (piece, cause) => {
    expect(refusalOf(article(piece))).toMatchObject({
      kind: "broken",
      message: expect.stringContaining(cause),
    });
  });

  it("a line that never ends", () => {
    function* endless() {
      for (;;) yield "x".repeat(1 << 20);
    }
    expect(refusalOf(endless()).message).toMatch(/line 1: .*too long/);
  });
});

describe("the dictionary", () => {
  it("takes negative and large keys, and a second object under a key", () => {
    const keys = [-1, 2 ** 32 + 1, 1, 2 ** 53 - 1];
    const stores = keys.map((key, i) => `nil ${key} def pop ${v(`x${i}`)} ${key} def pop`);
    const claims = keys.map((key) => assumed(`${key} ref`));
    expect(proved(article(...stores, ...claims))).toEqual(["|- x0", "|- x1", "|- x2", "|- x3"]);
  });
});

describe("theorems and assumptions", () => {
  it("are counted once, up to bound names and the order of hypotheses", () => {
    const same = (name, ...hyps) => {
      const claim = `${list(...hyps)} ${eq(lam(name, bool, v(name)), identity, fun(bool, bool))}`;
      return `${claim} axiom ${claim} thm`;
    };
    const text = article(same("a", p, q), same("b", q, p, q), same("c", p));
    expect(counts(readArticle(text))).toBe("2 theorems, 2 assumptions");
  });

  it("are as the article states them, with any hypothesis that it adds", () => {
    const [th] = readArticle(article(p, "assume", list(q, p), p, "thm")).theorems;
    expect([hyp(th).map(String), String(concl(th))]).toEqual([["p", "q"], "p"]);
  });

  it("never lose a hypothesis", () => {
    expect(refusalOf(article(p, "assume", list(q), p, "thm"))).toMatchObject({
      kind: "wrong",
      command: "thm",
      message: expect.stringContaining("leaves out the hypothesis p"),
    });
  });

  it("are checked even when the sequent was proved before", () => {
    expect(refusalOf(article(reflexivity, q, "refl nil", eq(p, p), "thm")).kind).toBe("wrong");
  });

  it("show which assumptions a theorem rests on", () => {
    const { theorems } = readArticle(article(assumed(p), assumed(q), reflexivity));
    expect(theorems.map((th) => axiomsOf(th).map(String))).toEqual([["|- p"], ["|- q"], []]);
  });
});

describe("subst", () => {
  it("takes the last pair for a variable", () => {
    const pairs = list(list(variable("p"), v("first")), list(variable("p"), v("last")));
    const text = article(list("nil", pairs), "nil", p, "axiom subst nil", v("last"), "thm");
    expect(proved(text)).toEqual(["|- last"]);
  });
});

describe("names", () => {
  it("may have an escaped line break or tab, and keep their own blanks", () => {
    const named = (spelling) => nameOf(concl(readArticle(article(assumed(v(spelling)))).theorems[0]));
    expect(["a\\nb", "a\\tb", "a\\\\nb", "\ta\t"].map(named)).toEqual(["a\nb", "a\tb", "a\\nb", "\ta\t"]);
    expect(refusalOf(article(v("a\\t"), "refl", v("a\t"), "refl trans pop"))).toBeUndefined();
  });

  it.each([
    ["n", "\\n"],
    ["a.b", "a\\.b"],
    ["a", "%u0061"],
  ])("%s and %s are different, for variables, constants and types", (a, b) => {
    const makers = [v, external, (name) => v("x", type(name)), (name) => v("x", `"${name}" varType`)];
    for (const make of makers) {
      expect(refusalOf(article(make(a), "refl", make(a), "refl trans pop"))).toBeUndefined();
      expect(refusalOf(article(make(a), "refl", make(b), "refl trans pop")).kind).toBe("wrong");
    }
  });
});

describe("defineConstList", () => {
  const [a, b] = [v("a"), v("b")];
  const pairs = (...names) => list(...names.map((name) => list(`"${name.toUpperCase()}"`, variable(name))));
  const specify = (names, hyps, claim) => `${pairs(...names)} ${list(...hyps)} ${claim} axiom defineConstList`;
  const both = [eq(a, truthBody), eq(b, truthBody)];

  it("defines the constants in the order of the list, and discharges their hypotheses", () => {
    const constants = "hdTl hdTl pop 2 def pop 1 def pop";
    const claim = eq(`2 ref ${bool} constTerm`, `1 ref ${bool} constTerm`);
    expect(
      proved(article(specify(["b", "a"], both, eq(a, b)), "0 def pop", constants, "0 ref nil", claim, "thm")),
    ).toEqual(["|- A = B"]);
  });

  it.each([
    ["a variable that is listed twice", ["a", "a"], both, a],
    ["a variable with two hypotheses", ["a"], [both[0], eq(a, eq(truthBody, truthBody))], a],
    ["a variable with no hypothesis", ["a", "c"], both, a],
    ["a hypothesis that is no equation", ["a"], [a], a],
    ["a free variable that is not listed", ["a"], [both[0]], eq(a, b)],
    ["a body that is not closed", ["a", "b"], [both[0], eq(b, a)], b],
  ])("refuses %s", (_, names, hyps, claim) => {
    expect(refusalOf(article(specify(names, hyps, claim), "pop pop"))).toMatchObject({
      kind: "wrong",
      command: "defineConstList",
    });
  });
});

describe("defineTypeOp", () => {
  const definition = `"t" "abs" "rep" nil nil ${app(identity, truthBody)} axiom defineTypeOp`;
  const stores = [4, 3, 2, 1, 0].map((key) => `${key} def pop`).join(" ");
  const t = "0 ref nil opType";
  const [abs, rep] = [`1 ref ${fun(bool, t)} constTerm`, `2 ref ${fun(t, bool)} constTerm`];
  const [a, r] = [v("a", t), v("r")];
  const [back, forth] = [app(abs, app(rep, a)), eq(app(rep, app(abs, r)), r)];
  const claims = (first, second) => `${definition} ${stores} 3 ref nil ${first} thm 4 ref nil ${second} thm`;
  const open = claims(eq(back, a, t), eq(app(identity, r), forth));
  const closed = claims(
    eq(lam("a", t, back), lam("a", t, a), fun(t, t)),
    eq(lam("r", bool, forth), lam("r", bool, app(identity, r)), fun(bool, bool)),
  );

  it("gives the laws in the form of the article's version", () => {
    const outcomes = [lines(open), lines("5 version", open), article(closed), lines(closed), article(open)];
    expect(outcomes.map((text) => refusalOf(text)?.kind)).toEqual([undefined, undefined, undefined, "wrong", "wrong"]);
  });
});

describe("a constant with a standard name", () => {
  const T = "Data.Bool.T";
  const defined = `0 ref ${bool} constTerm`;

  it("is Holt's own if it is external, or has the standard definition", () => {
    expect(proved(article(assumed(external(T))))).toEqual(["|- T"]);
    expect(proved(article(define(T, truthBody, 0), assumed(defined)))).toEqual(["|- T"]);
  });

  it.each([T, "Data\\.Bool\\.T", "T", "=", "select"])(
    "is never printed as that if %s has another definition",
    (name) => {
      const [text] = proved(article(define(name, eq(truthBody, truthBody), 0), assumed(defined)));
      expect(text).toContain(`${name.replaceAll("\\", "")}'`);
    },
  );

  it("is not both the external one and a defined one, in either order", () => {
    const confuse = `${defined} refl ${external(T)} refl trans pop`;
    expect(refusalOf(article(define(T, truthBody, 0), confuse)).kind).toBe("wrong");
    expect(refusalOf(article(external(T), "pop", define(T, truthBody, 0), confuse)).kind).toBe("wrong");
  });

  it("is not both of two definitions", () => {
    expect(
      refusalOf(
        article(
          define(T, truthBody, 0),
          define(T, truthBody, 2),
          "1 ref 3 ref sym trans sym 1 ref sym trans 3 ref trans pop",
        ),
      ).kind,
    ).toBe("wrong");
  });

  it("must have its standard type if it is external, where any other may have any", () => {
    expect(refusalOf(article(external(T, A), "pop")).kind).toBe("wrong");
    expect(refusalOf(article(external("c", A), external("c", bool), "pop pop"))).toBeUndefined();
  });
});
