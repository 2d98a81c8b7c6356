import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { withLimits } from "../../../../src/base/control/limits.js";
import { LimitReached } from "../../../../src/kernel/index.js";
import { checkSpecification } from "../../../../src/math/auto/specification/check.js";
import { statementsOf } from "../../../../src/math/auto/specification/statements.js";
import { start, step } from "../../../../src/math/auto/specification/step.js";
import { shared } from "../../../support/needs.js";

const SAMPLE = String.raw`// A theorem in a comment is none.
datatype 'a tree = Leaf | Node ('a tree) 'a ('a tree)
define all p Leaf = T
     | all p (Node l x r) = all p l /\ p x /\ all p r
inductive bare Leaf | bare l ==> bare (Node l T l)
eval all (\x. x <= 2) (Node Leaf 1 Leaf)
theorem leaves: !p. all p Leaf \/ ~all p Leaf
theorem wrong: x + 1 <= x
`;

/** What a user would see of a run. */
function report(text) {
  const { scope, verdicts, values, errors } = checkSpecification(text);
  return [
    ...values.map(({ line, value }) => `${line} ${scope.print(value)}`),
    ...verdicts.map(({ line, name, valid }) => `${line} ${name} ${valid}`),
    ...errors.map(({ line, column, reason }) => `${line}:${column} ${reason}`),
  ];
}

describe("a specification", () => {
  const expected = ["6 T", "7 leaves true", "8 wrong false"];

  it.each([
    ["as it is", SAMPLE],
    ["with CRLF", SAMPLE.replaceAll("\n", "\r\n")],
    ["with CR", SAMPLE.replaceAll("\n", "\r")],
    ["with tabs", SAMPLE.replaceAll(" ", "\t")],
    ["with a byte-order mark", `\ufeff${SAMPLE}`],
    ["with its version", `{ version 1 } ${SAMPLE}`],
    [
      "in Unicode",
      Object.entries({ "/\\": "∧", "\\/": "∨", "\\": "λ", "<=": "≤", "==>": "⇒", "!": "∀", "~": "¬" }).reduce(
        (text, pair) => text.replaceAll(...pair),
        SAMPLE,
      ),
    ],
  ])("reads the same %s", (_, text) => {
    expect(report(text)).toEqual(expected);
  });

  it("gives its scope, and its theorems by name", () => {
    const { scope, theorems } = checkSpecification(
      "define two = 2 theorem __proto__: two <= two theorem no: two < two",
    );
    expect(Object.entries(theorems).map(([name, th]) => `${name} ${scope.print(th)}`)).toEqual([
      "__proto__ |- two <= two",
    ]);
  });

  it("lets a definition hide a built-in name from there on", () => {
    expect(report("eval LENGTH [T]\ndefine LENGTH _ = 7\neval LENGTH [T]")).toEqual(["1 1", "3 7"]);
  });

  it.each([
    ["define f x = f x + 1", /same arguments/],
    ["inductive ~p x ==> p x", /not monotone/],
    ["datatype t = C (t -> bool)", /left of/],
    ["stray words", /expected a statement/],
    ["eval (1 + `", /never closed/],
    ["theorem x > 0", /expected `:`/],
    ["theorem t: x + 1", /bool/],
    ["theorem t: T { using u }", /no theorem `u`/],
    ["theorem t: x = x { induct y }", /no variable `y`/],
    ["theorem t: T { measure x }", /expected `induct` or `using`/],
    ["define eval [] = 0 | eval (x :: xs) = eval xs", /`eval` is a keyword/],
  ])("reports %s, and goes on", (text, reason) => {
    expect(report(`${text}\neval 1 + 1`)).toEqual(["2 2", expect.stringMatching(reason)]);
  });

  it("takes no name of a failed definition for a variable, until it is defined again", () => {
    const text = `define f x = (x + | g x = x
      theorem a: g 1 = 1
      datatype t = A t
      define h A = 0
      theorem b: (x:t) = x
      theorem c: t = t
      define g x = x
      theorem d: g 1 = g 1`;
    expect(report(text)).toEqual([
      "6 c true",
      "8 d true",
      expect.stringMatching(/^1:/),
      "2:18 this uses `g`, whose definition on line 1 failed",
      expect.stringMatching(/^3:/),
      "4:16 this uses `A`, whose definition on line 3 failed",
      "5:21 this uses `t`, whose definition on line 3 failed",
    ]);
  });

  it.each(["defnie", "Define", "def", "fun"])(
    "takes `%s` for a mistaken keyword, and its name for no variable",
    (word) => {
      expect(
        report(`theorem a: p ==> p\n${word} f x = x + 1\ntheorem b: f 1 = 2\nlemma c: T\ntheorem d: T { using c }`),
      ).toEqual([
        "1 a true",
        `2:1 expected a statement, and found \`${word}\``,
        "3:12 this uses `f`, whose definition on line 2 failed",
        "4:1 expected a statement, and found `lemma`",
        "5:22 `c`, on line 4, was not proved",
      ]);
    },
  );

  it.each([
    ["is a name elsewhere", "define value = 1 eval MAX\nvalue 2", "1 2"],
    ["is indented", "eval LENGTH [f\n  lemma x]", "1 1"],
    ["follows an operator", "eval F /\\\ngoal x", "1 F"],
    ["is alone on its line", "eval F /\\ p\ngoal\nx", "1 F"],
  ])("takes no word for a mistaken keyword that %s", (_, text, value) => {
    expect(report(text)).toEqual([value]);
  });

  it.each([
    [
      "define k [] = [T] | k y = F",
      "`=` cannot have `k y`, of type bool list, on its left and `F`, of type bool, on its right",
    ],
    ["eval T + 1", "`+` cannot have `T`, of type bool, on its left"],
    ["eval [T] ++ F", "`++` cannot have `[T]`, of type bool list, on its left and `F`, of type bool, on its right"],
    ["eval if [T] then F else F", "the condition is `[T]`, of type bool list"],
    ["eval if T then F else [T]", "one branch is `F`, of type bool, and the other is `[T]`, of type bool list"],
    ["eval !x. [T]", "`!` cannot have the body `[T]`, of type bool list"],
  ])("tells of the types in `%s` as it is written", (text, reason) => {
    expect(checkSpecification(text).errors).toMatchObject([{ reason: `type mismatch: ${reason}` }]);
  });

  it("takes `n + 1` in a pattern for a natural number, unless it cannot be one", () => {
    expect(report("define f t 0 = [] | f t (n + 1) = t :: f t n\neval f T 2\ndefine g ((n:int) + 1) = n")).toEqual([
      "2 [T; T]",
      expect.stringMatching(/^3:1[01] `n \+ 1` is not a pattern/),
    ]);
  });

  it.each([
    ["define f [] = 0 | f (x :: REVERSE l) = 1", "REVERSE l"],
    ["define f [] = 0 | f (x :: l) = x + y", "y"],
  ])("points at the part of `%s` that is wrong", (text, part) => {
    const [{ start, end }] = checkSpecification(text).errors;
    expect(text.slice(start, end)).toBe(part);
  });

  it("refuses a second theorem of one name, and a lemma that was not proved", () => {
    expect(report("theorem a: F\ntheorem a: T\ntheorem b: T { using a }")).toEqual([
      "1 a false",
      "2:9 the theorem on line 1 has this name",
      "3:22 `a`, on line 1, was not proved",
    ]);
  });

  it("refuses a later version of the format", () => {
    expect(() => checkSpecification("{ version 2 } eval 1")).toThrow(/reads specifications of version 1/);
  });

  it("bounds each statement by itself", () => {
    const { scope } = checkSpecification("define spin 0 = T | spin (SUC n) = spin n");
    const { errors, values } = checkSpecification("eval spin 1000000000000\neval T", { scope, seconds: 0.3 });
    expect([errors, values]).toMatchObject([[{ line: 1, reason: expect.stringContaining("limit") }], [{ line: 2 }]]);
  });

  it("says which names each statement uses and makes", () => {
    const [type, f] = statementsOf("datatype t = A | B u and u = C\ndefine f (x:t) = g x | g _ = A { using lemma }");
    const listed = ({ terms, types }) => [[...terms].join(" "), [...types].join(" ")];
    expect([type.makes, f.makes, f.uses].map(listed)).toEqual([
      ["A B C", "t u"],
      ["f g", ""],
      ["f x g _ A", "t"],
    ]);
  });

  it("can run a statement again from its state, after an interrupt at any point", () => {
    const [statement] = statementsOf("define f [] = 0 | f (x :: xs) = if x then f (FILTER (\\y. y) xs) else 1");
    const state = start();
    for (let inferences = 1; inferences < 500; inferences *= 3) {
      expect(() => withLimits({ inferences }, () => step(state, statement))).toThrow(LimitReached);
    }
    expect(step(state, statement).outcome.kind).toBe("definition");
    expect(state.scope.print(state.scope.parseTerm("f 1 = f 1"))).toBe("f 1 = f 1");
  });

  it("survives seeded damage, with a place for each error", () => {
    const pieces = [
      ...SAMPLE.replace(/^theorem.*/gm, "").match(/\w+|\S+|\s/g),
      ..."{ } ; measure using theorem ` ${ \0 \ud800 _ 0 -".split(" "),
    ];
    const edits = fc.array(fc.tuple(fc.nat(pieces.length), fc.nat(3), fc.constantFrom(...pieces)), {
      minLength: 1,
      maxLength: 4,
    });
    const property = fc.property(edits, (changes) => {
      const text = changes
        .reduce((all, [at, count, piece]) => all.toSpliced(at, count, piece), pieces.slice(0, -13))
        .join("");
      const { verdicts, values, definitions, errors } = checkSpecification(text);
      expect([verdicts, values, definitions, errors].flat()).toHaveLength(statementsOf(text).length);
      for (const error of errors) expect(error.end).toBeLessThanOrEqual(text.length);
    });
    fc.assert(property, { seed: 14, numRuns: 30 });
  });
});

describe.skipIf(!shared)("the sample files", () => {
  it.each(["programs.holt", "induction.holt"])("have every definition of %s accepted, and each value right", (name) => {
    const text = readFileSync(join(shared, "goals", name), "utf8").replace(/^theorem .*/gm, "");
    const { scope, values, errors, warnings } = checkSpecification(text);
    expect([...errors, ...warnings]).toEqual([]);
    const comments = [...text.matchAll(/^eval .*\/\/ (.*)/gm)].map(([, value]) => value);
    expect(values.map(({ value }) => scope.print(value))).toEqual(comments);
  });
});
