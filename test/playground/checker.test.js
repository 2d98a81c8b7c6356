import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { EXAMPLES } from "../../playground/prove/examples.js";
import { Checker } from "../../playground/worker/specification/checker.js";
import { root } from "../support/needs.js";

const PATIENT = { brief: Infinity, full: Infinity };

/** Gives a function that checks a text. That gives the statements that were run, in order, and all the findings. */
function editing(patience = PATIENT) {
  const checker = new Checker(patience);
  return (lines, isOutdated) => {
    const text = [lines].flat().join("\n");
    const reports = new Map(checker.read(text).map((report) => [report.from, report]));
    const changes = [...checker.changes(isOutdated)];
    for (const report of changes) reports.set(report.from, report);
    const findings = [...reports.values()].map(({ finding }) => finding);
    const ran = changes.filter(({ finding }) => finding).map(({ from, to }) => text.slice(from, to));
    return { ran, findings, kinds: findings.map((finding) => finding?.kind) };
  };
}

describe("after an edit", () => {
  const TEXT = [
    "define double x = x + x",
    "define next x = x + 1",
    "define both x = next (double x)",
    "theorem odd: both x MOD 2 = 1",
    "theorem grows: x < next x",
    "eval double 4",
  ];

  test("only the statements that depend on it run", () => {
    const check = editing();
    expect(check(TEXT).ran).toEqual(TEXT);
    const edited = TEXT.with(0, "define double x = 3 * x");
    const { ran, kinds, findings } = check(edited);
    expect(ran).toEqual([0, 2, 3, 5].map((i) => edited[i]));
    expect(kinds.slice(3)).toEqual(["refuted", "proved", "value"]);
    expect(findings[5].value).toBe("12");
  });

  test("nothing runs for a comment, a move, or an undoing", () => {
    const check = editing();
    const { findings } = check(TEXT);
    check(TEXT.with(1, "define next x = x -"));
    expect(check(["// new", ...TEXT, "// last"])).toMatchObject({ ran: [], findings });
    expect(check([1, 4, 0, 5, 2, 3].map((i) => TEXT[i])).ran).toEqual([]);
  });

  test.for([
    ["a built-in name is hidden", ["eval LENGTH [5]"], "define LENGTH _ = 7"],
    ["a variable becomes a constant", ["theorem t: c = 1"], "define c = 1"],
    ["a type gains a value", ["datatype t = A", "theorem one: (x:t) = y"], "datatype t = A | B"],
    ["a symbol is hidden", ["eval [1] ++ [2]", "eval $++ [1] [2]"], "define `++` a b = b"],
    ["a failed definition moves", ["define f x = x +", "eval f 1"], "eval 1"],
    ["a theorem's name is taken", ["theorem t: p ==> p"], "theorem t: q ==> q"],
    ["a named lemma is false", ["theorem a: p ==> p", "theorem b: q ==> q { using a }"], "theorem a: p", 0],
  ])("the findings are those of a fresh check when %s", ([, lines, added, replaced]) => {
    const at = added.startsWith("eval") ? 0 : lines.length - 1;
    const edited = replaced === undefined ? lines.toSpliced(at, 0, added) : lines.with(replaced, added);
    const check = editing();
    const before = check(lines).findings.at(-1);
    const { findings } = check(edited);
    expect(findings).toEqual(editing()(edited).findings);
    expect(findings.at(-1)).not.toEqual(before);
  });

  test("a proof runs again if it used a theorem that has gone, and not otherwise", () => {
    const lines = [
      "define total [] = 0 | total (x :: xs) = x + total xs",
      "theorem idle: total [x] = x",
      "theorem joined: total (xs ++ ys) = total xs + total ys",
      "theorem twice: total (xs ++ xs) = 2 * total xs",
    ];
    const check = editing();
    expect(check(lines).findings[3].outline[0]).toContain("given total (xs ++ ys)");
    expect(check(lines.toSpliced(1, 1)).ran).not.toContain(lines[3]);
    expect(check(lines.toSpliced(2, 1)).ran).toEqual([lines[3]]);
  });

  test("an error keeps its place in its statement", () => {
    const { error } = editing()(["eval 1", "theorem t: p => q"]).findings[1];
    expect("theorem t: p => q".slice(error.from, error.to)).toBe("=>");
    expect(editing()("{ version 9 } eval 1").findings).toMatchObject([{ error: { hint: "install a later Holt" } }]);
  });
});

describe("a long search", () => {
  const SLOW = "define slow 0 = true | slow (SUC n) = (slow n && slow (n + 0))";
  const LONG = "theorem long: !x. slow 60 || x";

  test("waits until the other statements have run, and so do those that name it", () => {
    const lines = [SLOW, "theorem a: slow 9", "theorem b: p ==> p { using a }", "theorem c: +"];
    const patience = { ...PATIENT };
    const check = editing(patience);
    check(SLOW);
    patience.brief = 0;
    const { ran, kinds } = check(lines);
    expect(ran).toEqual([lines[3], lines[1], lines[2]]);
    expect(kinds).toEqual(["defined", "proved", "proved", "failed"]);
  });

  test("is interrupted by an edit, and earlier results are kept", () => {
    const check = editing();
    check(SLOW);
    let polls = 0;
    expect(check([SLOW, LONG], () => ++polls > 3).kinds).toEqual(["defined", undefined]);
    expect(check([SLOW, "eval slow 2"])).toMatchObject({ ran: ["eval slow 2"], kinds: ["defined", "value"] });
  });

  test("that was given up runs again only for a new theorem that may help", () => {
    const patience = { ...PATIENT };
    const check = editing(patience);
    const [idle, related] = ["theorem idle: p ==> p", "theorem related: slow 1"];
    check([SLOW, idle, related]);
    patience.full = 0;
    expect(check([SLOW, LONG]).findings[1]).toEqual({ kind: "undecided", reason: "the time limit of 0 s was reached" });
    expect(check([SLOW, idle, LONG]).ran).toEqual([]);
    expect(check([SLOW, related, LONG]).ran).toEqual([LONG]);
  });
});

describe("the examples", () => {
  /** The verdict on each claim, and the value of each `eval`. */
  const EXPECTED = {
    "access.holt": ["proved", "refuted", "T"],
    "midpoint.holt": ["-2147483648", "refuted", "proved", "proved"],
    "sorting.holt": ["[-4; -4; 9; 15; 31]", "proved", "proved", "refuted"],
    "compiler.holt": ["[Load 10; Load 0; Read; Subtract; Subtract]", "proved", "refuted"],
    "puzzle.holt": ["proved", "refuted", "proved"],
  };
  const textOf = (name) => readFileSync(join(root, "examples", name), "utf8");

  test("are all in the menu", () => {
    const files = readdirSync(join(root, "examples")).filter((name) => name.endsWith(".holt"));
    expect(files).toEqual(expect.arrayContaining(Object.keys(EXPECTED)));
    expect(EXAMPLES.map(({ text }) => text)).toEqual(Object.keys(EXPECTED).map(textOf));
  });

  test.for(Object.entries(EXPECTED))("%s has its verdicts, and no warning", ([name, expected]) => {
    const { findings } = editing()(textOf(name));
    expect(findings.flatMap(({ kind, value, warnings }) => warnings ?? value ?? kind)).toEqual(expected);
  });
});
