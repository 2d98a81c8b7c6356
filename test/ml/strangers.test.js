// What other people's HOL88 scripts do.
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { shared } from "../support/needs.js";
import { disagreements } from "./recorded.js";
import { answer, answers, problem } from "./support.js";
import { Disk } from "./theories/disk.js";

describe.skipIf(!shared)("the shared sessions", () => {
  it.each(["grouped-binders", "infix-definition", "special-symbols"])("agree on %s", (name) => {
    expect(disagreements(readFileSync(`${shared}/sessions/strangers/${name}.session`, "utf8"))).toEqual([]);
  });
});

describe("the notation", () => {
  it.each([
    ['map type_of (fst (strip_forall "!(a b:num) (p q):bool. T")) ? [];;', "[] : type list"],
    ['map type_of (fst (strip_forall "!(a b:num) (p q:bool). T"));;', '[":num"; ":num"; ":bool"; ":bool"] : type list'],
    ['"let f (a b:num) = a + b in f 1 2";;', '"let f a b = a + b in f 1 2" : term'],
    ["ml_curried_infix `AND`;; let f AND (a, b) x y = f x & a & y in (I AND (true, 1)) true false;;", "false : bool"],
    ['new_special_symbol `|Y|`;; "!|Y|. |Y| /\\ T";;', '"!|Y|. |Y| /\\ T" : term'],
    ['new_special_symbol `^%`;; let x = "T" in "^% ^x : bool";;', '"^% T" : term'],
    ['new_letter `#`;; new_alphanum `-`;; frees "#a /\\ b# /\\ c-d";;', '["#a"; "b#"; "c-d"] : term list'],
    [
      'new_theory `t`;; new_infix (`;`, ":bool->bool->bool");; fst (dest_list "[T; (p ; q)]");;',
      '["T"; "p ; q"] : term list',
    ],
  ])("reads %s", (text, expected) => {
    expect(answer(text)).toBe(expected);
  });

  it("still refuses an application as the parameter of a function that is no infix", () => {
    expect(problem("let f a (g x) = x;;").message).toBe("this is not a pattern");
  });
});

describe("a library", () => {
  const disk = new Disk({
    "lib/one/one.ml": "let first l = hd l;; let tl l = l;;",
    "lib/two/two.ml": "let second = first (tl [1; 2]) and place = library_pathname ();;",
  });

  it("sees built-in names and other libraries' as they were, and the user's stay the user's", () => {
    const script = "let hd = 7 and tl = 8;; load_library `one`;; let first = 9;; load_library `two`;;";
    expect(answer("hd, tl [0], first, second;;", disk.run(script))).toMatch(/^\(7, \[0\], 9, 1\)/);
  });

  it("sees where the user says that libraries are", () => {
    const script = "let library_pathname () = `there`;; load_library `one`;; load_library `two`;;";
    expect(answer("place;;", disk.run(script))).toBe("`there` : string");
  });
});

describe("a script", () => {
  it("goes on after system, which runs nothing", () => {
    expect(answers("system `touch x`;;")).toEqual([
      "warning: system runs no program, so this was not done: touch x\n1 : int",
    ]);
  });

  it.each(["let y = 2", "$$$;;", "% open", "`open", '"open', "\x1a"])(
    "may end in the junk %j, with a warning",
    (junk) => {
      const disk = new Disk({ "a.ml": `let x = 1;;\n${junk}` });
      expect(answer("x;;", disk.run("loadf `a`;;"))).toBe("1 : int");
      expect(disk.warnings).toEqual([expect.stringMatching(/^a\.ml:2: .*the rest of the file is ignored$/)]);
    },
  );

  it("may not lose phrases to a comment that is left open", () => {
    expect(problem("loadf `a`;;", new Disk({ "a.ml": "% open\nlet x = 1;;" }).session()).message).toBe("load -- a");
  });
});
