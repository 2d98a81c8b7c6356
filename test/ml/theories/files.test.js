import { describe, expect, it } from "vitest";
import { proofOf } from "../../../src/kernel/index.js";
import { addLaterTheories } from "../../../src/ml/hol/theories/later.js";
import { answer, answers, problem } from "../support.js";
import { Disk } from "./disk.js";

const BASE = `new_theory \`base\`;;
  let d = new_infix_definition (\`AVG\`, "AVG m n = (m + n) DIV 2");;
  prove_thm (\`AVG_SYM\`, "!m n. m AVG n = n AVG m", REPEAT GEN_TAC THEN REWRITE_TAC [d] THEN
    SUBST1_TAC (SPEC_ALL ADD_SYM) THEN REFL_TAC);;`;
const CHILD = 'new_theory `child`;; new_parent `base`;; save_thm (`ONE`, SPEC "1" (theorem `base` `AVG_SYM`));;';
const ONE = "|- !n. 1 AVG n = n AVG 1";

function built(...scripts) {
  const disk = new Disk();
  for (const script of scripts) disk.run(script);
  return disk;
}

describe("a theory's file", () => {
  it("is written when the theory is closed, and again at the end only if it has changed", () => {
    const disk = new Disk();
    const session = disk.session();
    answers(BASE, session);
    expect(disk.written).toEqual([]);
    answers("close_theory ();; new_theory `next`;; close_theory ();; save_thm (`T`, TRUTH);;", session);
    session.finish();
    expect(disk.written).toEqual(["base.th.art", "next.th.art", "next.th.art"]);
    disk.run("load_theory `next`;;");
    expect(disk.written).toHaveLength(3);
  });

  it("gives a later session the theory's names, fixities, parents and facts", () => {
    const rich = `${CHILD} new_type 1 \`box\`;; new_binder (\`SOME\`, ":((*)box -> bool) -> bool");;
      new_type_abbrev (\`boxed\`, ":(num)box");; new_axiom (\`FULL\`, "SOME b:boxed. T");;
      define_type \`coin\` \`coin = Heads | Tails\`;;`;
    const disk = built(BASE);
    const [first, later] = [disk.run(rich), disk.run("load_theory `child`;;")];
    const report = "print_theory `child`;; ancestry ();; axioms_of (axiom `-` `FULL`);;";
    expect(answers(report, later)).toEqual(answers(report, first));
    expect(answer("prove_constructors_distinct (theorem `-` `coin`);;", later)).toBe("|- ~(Heads = Tails)");
    expect(answer('"1 AVG 2" = "$AVG 1 2";;', later)).toBe("true : bool");
  });

  it("still says what rests on mk_thm", () => {
    const disk = built('new_theory `a`;; save_thm (`BAD`, CONJUNCT1 (mk_thm ([], "F /\\ T")));;');
    disk.run('new_theory `b`;; new_parent `a`;; save_thm (`WORSE`, CONTR "1 = 2" (theorem `a` `BAD`));;');
    expect(answer("load_theory `b`;; axioms_of (theorem `b` `WORSE`);;", disk.session())).toContain("|- F /\\ T");
  });

  it("is found on the search path, and written again where it was found", () => {
    const disk = built(BASE);
    disk.texts.set("lib/base.th.art", disk.texts.get("base.th.art")).delete("base.th.art");
    const session = disk.run('set_search_path [`lib/`];; extend_theory `base`;; new_constant (`c`, ":num");;');
    expect(answer("find_theory `base`;;", session)).toBe("`lib/base.th.art` : string");
    expect([...disk.texts.keys()]).toEqual(["lib/base.th.art"]);
    expect(answer("set_search_path [`lib/`];; load_theory `base`;; constants `-`;;", disk.session())).toContain('"c"');
  });

  it("may gain theorems and keep its children, but not be made anew", () => {
    const disk = built(BASE, CHILD, 'load_theory `base`;; save_thm (`MORE`, SPEC "2" (theorem `-` `AVG_SYM`));;');
    expect(answer("load_theory `child`;; theorem `-` `ONE`;;", disk.session())).toBe(ONE);
    disk.run(BASE.replace("DIV 2", "DIV 3"));
    const session = disk.session();
    expect(problem("load_theory `child`;;", session).note).toMatch(
      /base that has changed since: rebuild the theory child/,
    );
    expect(answers("is_constant `AVG`;; current_theory ();;", session)).toEqual(["false : bool", "`HOL` : string"]);
  });

  it("may rest on lemmas of its parent's that were never saved, and on a theory that is no ancestor", () => {
    const disk = built(`new_theory \`a\`;; let t = define_type \`t\` \`t = L | N t t\`;;
      let size = new_recursive_definition false t \`size\` "(size L = 0) /\\ (size (N a b) = SUC (size a))";;
      let distinct = prove_constructors_distinct t;; close_theory ();;
      load_theory \`HOL\`;; new_theory \`b\`;; save_thm (\`BOTH\`, CONJ distinct (CONJUNCT1 size));;`);
    const use = "load_theory `b`;; REWRITE_RULE [definition `a` `size`] (CONJUNCT2 (theorem `b` `BOTH`));;";
    expect(answer(use, disk.session())).toBe("|- T");
  });

  it("is refused if one of its names is taken", () => {
    const session = built(BASE).session();
    const refusal = problem('new_theory `x`;; new_constant (`AVG`, ":num");; new_parent `base`;;', session);
    expect(refusal.message).toBe("new_parent -- AVG clashes with existing CONSTANT");
    expect(answer("parents `-`;;", session)).toBe("[`HOL`] : string list");
  });

  it("brings the integers, if its session had them", () => {
    const disk = new Disk();
    const libraries = { integers: () => ({ bindings: [], prepare: addLaterTheories }) };
    const script =
      'load_library `integers`;; new_theory `z`;; save_thm (`Z`, SPEC "int_of_num 1" (theorem `integer` `INT_ADD_LID`));;';
    disk.run(script, libraries);
    const check =
      'load_theory `z`;; concl (theorem `z` `Z`) = "int_add (int_of_num 0) (int_of_num 1) = int_of_num 1";;';
    expect(answer(check, disk.session())).toBe("true : bool");
  });
});

describe("HOL88's own theory file", () => {
  it("is explained, and is neither replaced nor deleted", () => {
    const disk = new Disk({ "base.th": "(SETQ %THEORYDATA" });
    expect(problem("load_theory `base`;;", disk.session()).note).toMatch(
      /base\.th is a file of HOL88's.*run the script/,
    );
    disk.run(`unlink \`base.th\`;; ${BASE}`);
    expect([...disk.texts.keys()]).toEqual(["base.th", "base.th.art"]);
    expect(disk.warnings).toEqual(["base.th is a theory file of HOL88's, and was not deleted"]);
  });
});

describe("proofs are kept", () => {
  const LEMMA = 'let lemma = SPEC "1" ADD_0;;';
  const USE = "new_theory `t`;; save_thm (`L`, lemma);;";
  const isKept = (session) => proofOf(session.environment.variable("lemma").value) !== undefined;

  it("only if a theory is in sight", () => {
    const disk = new Disk({ "lemma.ml": LEMMA, "use.ml": "% first % loadt `mk`;;", "mk.ml": USE });
    expect(isKept(disk.run("loadt `lemma`;;"))).toBe(false);
    expect(isKept(disk.run(`${LEMMA} ${USE}`))).toBe(true);
    expect(isKept(disk.run("loadt `lemma`;; loadt `use`;;"))).toBe(true);
    expect(disk.warnings).toEqual([]);
  });

  it("at a terminal, for what is declared", () => {
    const session = new Disk().session();
    session.recording.isInteractive = true;
    answers(LEMMA, session);
    expect(isKept(session)).toBe(true);
  });

  it("or else the theorem is saved as an assumption, with a warning", () => {
    const disk = new Disk();
    const session = disk.session();
    for (const text of [LEMMA, USE]) answers(text, session);
    session.finish();
    expect(disk.warnings).toEqual([
      expect.stringMatching(/^t: its file assumes \|- 1 \+ 0 = 1, whose proof was not kept/),
    ]);
    expect(answer("load_theory `t`;; axioms_of (theorem `t` `L`);;", disk.session())).toBe("[|- 1 + 0 = 1] : thm list");
  });
});

describe("a library's theories", () => {
  const LIBRARY = {
    "lib/avg/avg.ml": "(draft_mode () => new_parent | load_theory) `child`;; let ONE = theorem `child` `ONE`;;",
    "lib/avg/theories/first.ml": `system \`rm base.th\`;; unlink \`notes\`;; ${BASE} close_theory ();; quit ();;`,
    "lib/avg/theories/second.ml": CHILD,
    notes: "mine",
  };
  const builds = (disk) => answer("load_library `avg`;;", disk.session()).match(/Building the theory \w+/g) ?? [];
  const cached = (disk, name) => [...disk.texts.keys()].find((path) => path.endsWith(`/${name}.th.art`));

  it("are built from its scripts once, into the cache and nowhere else", () => {
    const disk = new Disk(LIBRARY);
    expect(builds(disk)).toEqual(["Building the theory child", "Building the theory base"]);
    expect(builds(disk)).toEqual([]);
    expect(answer("ONE;;", disk.run("load_library `avg`;;"))).toBe(ONE);
    expect(disk.written).toEqual([expect.stringMatching(/^cache\/avg-\w+\/base/), expect.stringMatching(/^cache\//)]);
    expect([disk.warnings, disk.texts.get("notes")]).toEqual([[], "mine"]);
  });

  it("are built again if a cached file is damaged, or a script has changed", () => {
    const disk = new Disk(LIBRARY);
    builds(disk);
    disk.texts.set(cached(disk, "base"), disk.texts.get(cached(disk, "base")).slice(0, 900));
    expect(builds(disk)).toEqual(["Building the theory base"]);
    disk.texts.set("lib/avg/theories/second.ml", `${CHILD} save_thm (\`T\`, TRUTH);;`);
    expect(builds(disk)).toHaveLength(2);
  });

  it("are found for a child that is loaded without the library", () => {
    const disk = new Disk(LIBRARY);
    disk.run('new_theory `mine`;; load_library `avg`;; save_thm (`TWO`, SPEC "2" ONE);;');
    expect(answer("load_theory `mine`;; theorem `-` `TWO`;;", disk.session())).toBe("|- 1 AVG 2 = 2 AVG 1");
  });

  it("are not looked for outside the folders of libraries, whatever a file says", () => {
    const disk = new Disk({ ...LIBRARY, "lib/../x/../x.ml": "", "lib/../x/mk.ml": CHILD });
    disk.run("new_theory `mine`;; load_library `avg`;;");
    disk.texts.set("mine.th.art", disk.texts.get("mine.th.art").replace('"avg"', '"../x"'));
    expect(problem("load_theory `mine`;;", disk.session()).note).toMatch(
      /no file child\.th\.art is on the search path/,
    );
  });

  it("load with a warning if the cache cannot be written", () => {
    const disk = Object.assign(new Disk(LIBRARY), { isFull: true });
    expect(answer("ONE;;", disk.run("load_library `avg`;;"))).toBe(ONE);
    expect(disk.warnings[0]).toBe("the theory will have to be built again next time: the disk is full");
  });

  it("are not cached if their script fails, even after it has closed them", () => {
    const disk = new Disk({ ...LIBRARY, "lib/avg/theories/first.ml": `${BASE} close_theory ();; failwith \`late\`;;` });
    expect(answer("new_theory `x`;; load_library `avg`;;", disk.session())).toMatch(/cannot be built:[\s\S]*late/);
    expect(disk.written).toEqual([]);
  });

  it("are never changed by their users", () => {
    const disk = new Disk(LIBRARY);
    disk.run("load_library `avg`;; save_thm (`T`, TRUTH);; new_theory `mine`;; save_thm (`U`, theorem `child` `T`);;");
    expect(disk.warnings).toEqual([expect.stringContaining("child was not saved: it belongs to a library")]);
    expect(answer("load_theory `mine`;; map fst (theorems `child`);;", disk.session())).toBe("[`ONE`] : string list");
  });
});
