import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { builtinFacts } from "../../../src/math/theories/builtin.js";
import { Session } from "../../../src/ml/session.js";
import { shared } from "../../support/needs.js";
import { disagreements, sessionsIn } from "../recorded.js";
import { answer, answers, problem, sessionWithFiles } from "../support.js";

const EXACTLY = { sameLineBreaks: true };

/** The tests' ML has ' where ML has a backquote. */
const ml = (text) => text.replaceAll("'", "`");

it.each(sessionsIn(new URL("sessions/", import.meta.url)))("answers as HOL88 did in %s", (name, recording) => {
  // HOL88 leaves a blank line before each declaration that a phrase asks for.
  const sameLineBreaks = name !== "loading.session";
  expect(disagreements(recording, new Session(), { sameLineBreaks })).toEqual([]);
});

it.skipIf(!shared)("answers as HOL88 did in the shared session on theories", () => {
  const recording = readFileSync(`${shared}/sessions/theories.session`, "utf8");
  expect(disagreements(recording, new Session(), EXACTLY)).toEqual([]);
});

it("has every built-in theorem under its own name", () => {
  const { environment } = new Session();
  expect([...builtinFacts().keys()].filter((name) => environment.binding(name)?.type !== "thm")).toEqual([]);
});

describe("a definition that fails", () => {
  it.each([
    `new_definition ('OLD', "NEW = 1")`,
    `new_definition ('D', "NEW = (x:num)")`,
    `new_specification 'D' ['constant', 'NEW'; 'constant', 'SUC'] (EXISTS ("?x y:bool. x", "T") (EXISTS ("?y:bool. T", "T") TRUTH))`,
    `new_prim_rec_definition ('OLD', "NEW 0 = 1")`,
    `new_prim_rec_definition ('D', "NEW 0 = z + 1")`,
    "define_type 'D' 'fresh = NEW | SUC'",
    "define_type 'SAVED' 'fresh = NEW'",
    "define_type 'D' 'num = NEW'",
    `new_infix ('NEW', ":num")`,
    `hide_constant 'OLD'; new_definition ('D', mk_eq (mk_var ('OLD', ":num"), "2"))`,
  ])("changes nothing: %s", (phrase) => {
    const session = new Session();
    answers(ml(`new_theory 't';; new_definition ('OLD', "OLD = 0");; save_thm ('SAVED', TRUTH);;`), session);
    const state = () =>
      answers(
        ml("map fst (definitions '-' @ theorems '-'), length (constants '-'), is_constant 'NEW', is_type 'fresh';;"),
        session,
      );
    const before = state();
    expect(problem(ml(`${phrase};;`), session).kind).toBe("evaluation");
    expect(state()).toEqual(before);
  });

  it("says how to start a draft", () => {
    expect(answer(ml(`new_definition ('D', "D = 1");;`))).toMatch(/not in draft mode[\s\S]*new_theory/);
  });
});

describe("theories", () => {
  it("are each session's own", () => {
    answers(ml("new_theory 't';; define_type 'c' 'colour = RED';; delete_thm 'arithmetic' 'ADD_SYM';;"));
    expect(answer(ml("is_type 'colour', can (theorem 'arithmetic') 'ADD_SYM', can parents 't';;"))).toMatch(
      /^\(false, true, false\)/,
    );
  });

  it("build on those of earlier files, and on built-in ones", () => {
    const session = sessionWithFiles({
      "a.ml": ml(`new_theory 'a';; new_definition ('ONE', "ONE = 1");; close_theory ();;`),
      "b.ml": ml("load_theory 'list';; new_theory 'b';; close_theory ();;"),
      "c.ml": ml("load_theory 'a';; new_theory 'c';; new_parent 'b';; save_thm ('COPY', SYM (definition 'a' 'ONE'));;"),
    });
    expect(
      answer(ml("loadf 'a';; loadf 'b';; loadf 'c';; parents 'b', parents 'c', theorem 'c' 'COPY';;"), session),
    ).toMatch(ml("(['list'], ['b'; 'a'], |- 1 = ONE)"));
  });

  it("cannot be their own ancestors", () => {
    expect(answer(ml("new_theory 'a';; new_theory 'b';; extend_theory 'a';; new_parent 'b';;"))).toMatch(
      /a would be its own ancestor/,
    );
  });

  it("say where a missing fact is", () => {
    expect(answer(ml("theorem 'arithmetic' 'ADD';;"))).toMatch(ml("definition 'arithmetic' 'ADD'"));
    expect(answer(ml("new_parent 'string';; load_theory 'string';;"))).toMatch(/this session has no files/);
  });

  it("come with a library, by library_loader", () => {
    const files = {
      "lib/tools/tools.ml": ml("library_loader ('tools', [], ['t'], ['code'], '', '', []);;"),
      "lib/tools/code.ml": "let answer = 42;;",
    };
    const text = "new_theory 't';; save_thm ('KEPT', TRUTH);; new_theory 'u';; load_library 'tools';; answer, KEPT;;";
    expect(answer(ml(text), sessionWithFiles(files, { libraryPath: ["lib/"] }))).toBe("(42, |- T) : (int # thm)");
  });
});

describe("a search", () => {
  const names = (text) =>
    answer(ml(text))
      .match(/(?<=`)\w+(?=`)/g)
      .sort();

  it("finds built-in and saved theorems by part of a name", () => {
    expect(names("save_thm ('MY_ADD_SYM', TRUTH);; map fst (find_theorems 'add_sym');;")).toEqual([
      "ADD_SYM",
      "MY_ADD_SYM",
      "SUC_ADD_SYM",
    ]);
    expect(names("map fst (find_theorems 'MORGAN');;")).toEqual(["DE_MORGAN_THM"]);
  });

  it("finds an instance of a pattern under quantifiers, at any type", () => {
    expect(names(`map fst (match_theorems "LENGTH (APPEND a (b:** list))");;`)).toEqual(["LENGTH_APPEND"]);
  });

  it("reads a pattern whose types are open, as no other quotation is read", () => {
    expect(names(`map fst (match_theorems "LENGTH (APPEND a b)");;`)).toEqual(["LENGTH_APPEND"]);
    expect(answer(`rand "LENGTH (APPEND a b)";;`)).toMatch("types indeterminate in quotation");
  });
});

it("evaluates functions on lists too long for the JavaScript stack", () => {
  const text = `let l = mk_list (map term_of_int (replicate 7 12000), ":num") in
    length (fst (dest_list (rhs (concl (APPEND_CONV "APPEND ^l ^l"))))),
    rhs (concl (ELL_CONV "ELL 6000 ^l")), rhs (concl (list_EQ_CONV NO_CONV "^l = ^l"));;`;
  expect(answer(text)).toMatch('(24000, "7", "T")');
});
