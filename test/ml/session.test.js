import { describe, expect, it } from "vitest";
import { completions, entryOf } from "../../src/ml/help.js";
import { placeOf } from "../../src/ml/problem.js";
import { Session } from "../../src/ml/session.js";
import { answer, answers, problem, sessionWithFiles } from "./support.js";

const placed = ({ message, span }) => ({ message, ...placeOf(span) });

describe("a session", () => {
  it("gives each phrase's place, output and problem", () => {
    const text = "1;; % between % message `a`; hd [];;";
    const [first, second] = new Session().run(text);
    expect(first).toMatchObject({ span: { start: 0, end: 3 }, output: "1 : int\n" });
    expect(text.slice(second.span.start, second.span.end)).toBe("message `a`; hd [];;");
    expect(second).toMatchObject({ output: "a\n", problem: { kind: "evaluation", message: "hd" } });
  });

  it("binds nothing for a phrase that fails", () => {
    const results = answers(
      "let x = 1;; 2;; let x = 3 and y = fail;; abstype t = int with z = fail;; x, it;; y;; \\x:t. x;;",
    );
    expect(results.slice(4).map((text) => text.split("\n")[0])).toEqual([
      "(1, 2) : (int # int)",
      "typecheck failed     unbound or non-assignable variable y",
      "typecheck failed     type t out of scope",
    ]);
  });

  it("shares nothing with another", () => {
    answers(
      'let hd = 1;; ml_curried_infix `K`;; compiling := true;; show_types true;; lettype n = int;; load_library `taut`;; g "T";;',
    );
    expect(answers("hd [K 1 2];; compiling or show_types false;; libraries ();; can top_goal ();;")).toEqual([
      "1 : int",
      "false : bool",
      "[] : string list",
      "false : bool",
    ]);
  });

  it("stops at quit, even in a trap", () => {
    expect(answers("1;; quit () ? ();; 2;;")).toEqual(["1 : int", ""]);
  });

  it.each([
    "while true do ()",
    "letrec f x = f x ? f x in can f 1",
    "fail ! ()",
    "letrec f n = f (n * n) in f 3",
    "letrec f n = n = 0 => 0 | f (n - 1) + f (n - 1) in f 100 ? 0",
    "funpow 1000000000000 I 0",
    "loadf `spin` ? ()",
  ])("can be interrupted in %s", (program) => {
    let asked = 0;
    const session = sessionWithFiles({ "spin.ml": "while true do ();;" }, { isInterrupted: () => ++asked === 2 });
    const [, stopped, after] = session.run(`let kept = 1;; ${program};; kept;;`);
    expect(stopped.problem.kind).toBe("interrupt");
    expect(after.output).toBe("1 : int\n");
  });

  it("reports the kernel's count under timer", () => {
    expect(answer('timer true;; REFL "T" TRANS REFL "T";;')).toMatch(
      /^\|- T = T\nRun time: \d+\.\d+s\nIntermediate theorems generated: 3$/,
    );
  });

  it("prints in the style that was set", () => {
    expect(answer('set_turnstile `⊢ `;; set_lambda `fn`;; REFL "\\x:bool. x";;')).toBe("⊢ (fn x. x) = (fn x. x)");
    expect(answer('max_print_depth 5;; "a /\\ (b \\/ ~(c ==> d))";;')).toBe('"a /\\ (&)" : term');
  });

  it("keeps the types of quoted variables under the flag sticky", () => {
    expect(answer('set_flag (`sticky`, true);; "\\y:ind. y";; type_of "y";;')).toBe('":ind" : type');
  });

  it("reads a syntax block as a string", () => {
    expect(answer("new_syntax_block (`{`, `}`, `words`);; length {a b;; c};;")).toBe("3 : int");
  });

  it("runs the phrases of a string after the phrase that asks for it", () => {
    expect(answers("ML_eval `let a = 1;; a + 1;;`; 0;; a;;")).toEqual(["0 : int\na = 1 : int\n2 : int", "1 : int"]);
  });

  it("runs an autoload before a phrase that mentions its name", () => {
    const text = "let make [n] = let_before (n, `length`, [``; ``]);; autoload (`two`, `make`, [`two`]);; two + 1;;";
    expect(answer(text)).toBe("() : void\ntwo = 2 : int\n3 : int");
  });
});

describe("an error", () => {
  it("has its place, a caret and its cause", () => {
    expect(answer("let n = 1;;\nlet m =\n\tn + true;;")).toBe(
      [
        "typecheck failed     ill-typed phrase",
        "  input:3:6",
        "  3 |  n + true;;",
        "    |      ^^^^",
        "  it has an instance of type  bool",
        "  which should match type     int",
      ].join("\n"),
    );
  });

  it("points at the failwith, in whichever phrase that was written", () => {
    expect(placed(problem("let f x =\n  failwith x;;\nf `why`;;"))).toEqual({
      message: "why",
      line: 2,
      column: 3,
    });
  });

  it("points at the call of a built-in function that failed, and not at one that was trapped", () => {
    expect(placed(problem("let f l =\n  1 + hd l;;\nf [];;"))).toEqual({ message: "hd", line: 2, column: 7 });
    expect(placed(problem("1;;\n(hd [] ? 1), map hd [[]];;"))).toEqual({ message: "hd", line: 2, column: 1 });
  });

  it("gives HOL88's token first, and then what the rule expected", () => {
    expect(answer('dest_conj "p \\/ q";;')).toMatch(/^evaluation failed {5}dest_conj\n.*conjunction.*p \\\/ q$/s);
  });

  it("points into a quotation", () => {
    expect(placeOf(problem('"p /\\\n  % comment % ) q";;').span)).toEqual({ line: 2, column: 15 });
  });

  it.each([
    ["lenght", "did you mean length?"],
    ["rewrite_tac", "did you mean REWRITE_TAC?"],
    ["let amount = 1 in amuont", "did you mean amount?"],
    ["1 <= 2", "write not a > b"],
    ["lisp", "HOL88's lisp is left out of Holt: there is no Lisp beneath this ML"],
    ["set_help", "HOL88's set_help is left out of Holt: an ML program cannot run other programs"],
  ])("explains the unbound name in %s", (text, note) => {
    expect(problem(`${text};;`).note).toBe(note);
  });

  it.each([
    ["1 + % one\n2;;", "this comment is never closed"],
    ["1 + %< one %< two >%\n2;;", "this comment is never closed"],
    ["1 + `one\n2;;", "this string is never closed"],
    ['1 + "one\n2', "this quotation is never closed"],
    ["1 + (2\n;;", "this bracket is never closed"],
  ])("is reported where %j opened", (text, message) => {
    expect(placed(problem(text))).toEqual({ message, line: 1, column: 5 });
  });

  it.each(["1 +;;", ";;", '"p /\\ q;;', '"^(1;;', '"^";;', "let;;", "[(];;", "$;;", "1 ?\\;;"])(
    "in %s leaves the next phrase to run",
    (broken) => {
      const [first, second] = new Session().run(`${broken}\n2;;`);
      expect([first.problem.kind, second.output]).toEqual(["parse", "2 : int\n"]);
    },
  );

  it("shows only a window of a long line", () => {
    const lines = answer(`[${"1; ".repeat(1000)}true; ${"1; ".repeat(1000)}];;`).split("\n");
    expect(lines[2].length).toBeLessThan(140);
    expect(lines[2].indexOf("true")).toBe(lines[3].indexOf("^^^^"));
  });
});

describe("references", () => {
  it.each([
    "letref r = []",
    "let make () = letref r = [] in (\\x. r := [x]), (\\(). hd r)",
    "let put, get = letref r = [] in (\\x. r := [x]), (\\(). hd r) in put 1; not (get ())",
    "(\\(put, get). put 1; not (get ())) (letref r = [] in (\\x. r := [x]), (\\(). hd r))",
    "let put, get = letref r = [] : * list in (\\x. r := [x]), (\\(). hd r) in put 1; not (get ()); (1 : *)",
    "letref r = [] in let get () = hd r in r := [1]; not (get ())",
    "abstype t = int with cell = letref r = [] in \\x. r := x . r",
  ])("cannot be used at two types: %s", (text) => {
    expect(problem(`${text};;`).kind).toBe("typecheck");
  });

  it("cannot make a theorem from an older type of the same name", () => {
    const text = "type t = A of int;; let x = A 1;; type t = A of thm;; let (A th) = x;;";
    expect(problem(text).kind).toBe("typecheck");
  });
});

describe("load", () => {
  const files = {
    "lib/a.ml": "let a = 1;; loadf `b`;;",
    "lib/b.ml": "begin_section s;; let hidden = 2;;",
    "bad.ml": "let before = 1;;\nhd [];;\nlet after = 2;;",
    "self.ml": "loadf `self`;;",
    "libraries/mine/mine.ml": "let folder = library_pathname ();; text after the last phrase",
  };
  const run = (text) => answers(text, sessionWithFiles(files, { libraryPath: ["libraries/"] }));

  it("finds a file on the search path, and closes its sections", () => {
    const [, loaded, hidden] = run("set_search_path [`lib/`];; loadt `a`;; hidden;;");
    expect(loaded).toBe("a = 1 : int\n..() : void\nFile a loaded\n() : void");
    expect(hidden).toMatch(/unbound/);
  });

  it("finds a file beside the one that loads it", () => {
    expect(run("loadf `lib/a.ml`;; a;;")[1]).toBe("1 : int");
  });

  it("stops at an error, names its file and line, and keeps what came before", () => {
    const [loaded, before, after] = run("loadf `bad`;; before;; after;;");
    expect(loaded).toMatch(/evaluation failed {5}hd\n {2}bad.ml:2:1\n.*evaluation failed {5}load -- bad/s);
    expect([before, after.split("\n")[0]]).toEqual(["1 : int", expect.stringContaining("unbound")]);
  });

  it("says where it looked", () => {
    expect(run("loadt `none`;;")[0]).toContain("looked for none.ml, none, ~/none.ml, ~/none");
  });

  it("stops a file that loads itself", () => {
    expect(run("loadf `self`;;")[0]).toContain("files are loading each other without end");
  });

  it("loads a library once, from the library path", () => {
    expect(run("load_library `mine`;; folder;; load_library `mine`;;").slice(1)).toEqual([
      "`libraries` : string",
      "mine already loaded\n() : void",
    ]);
  });
});

describe("help and completion", () => {
  it("shows the statement of a theorem, built in or declared", () => {
    expect(answer("help `ETA_AX`;;")).toMatch(/^ETA_AX : thm\n\|- !t\. \(\\x\. t x\) = t\nA built-in /);
    expect(answer('let mine = ASSUME "p /\\ q";; help `mine`;;')).toBe(
      "mine : thm\np /\\ q |- p /\\ q\nDeclared in this session.\n() : void",
    );
  });

  it("read the table of built-in names", () => {
    expect(answer("help `rev`;;")).toBe("rev : (* list -> * list)\nReverses a list.\n() : void");
  });

  it("know the session's own names", () => {
    const session = new Session();
    answers("let rev_twice = 1;; let rev = true;;", session);
    expect(completions(session, "rev")).toEqual(["rev", "rev_assoc", "rev_itlist", "rev_twice"]);
    expect(entryOf(session, "rev")).toEqual({ type: "bool", description: undefined });
  });
});
