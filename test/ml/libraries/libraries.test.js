import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, it } from "vitest";
import { nodeHost } from "../../../src/cli/ml/node-host.js";
import { axiomsOf } from "../../../src/kernel/index.js";
import { Session } from "../../../src/ml/session.js";
import { isStandardAxiom } from "../../../src/rules/logic/axioms.js";
import { holt, scratch } from "../../support/holt.js";
import { hol88, shared } from "../../support/needs.js";
import { disagreements, sessionsIn } from "../recorded.js";
import { answer, answers, problem } from "../support.js";

const debianSession = () => new Session({ files: nodeHost().files, libraryPath: [`${hol88}/Library/`] });

describe.skipIf(!hol88)("Debian's libraries, unchanged", () => {
  it.each(sessionsIn(new URL(".", import.meta.url)))("answer as they do in HOL88 in %s", (_, recording) => {
    expect(disagreements(recording, debianSession())).toEqual([]);
  });

  it.skipIf(!shared)("answer the shared session", () => {
    const recording = readFileSync(`${shared}/sessions/libraries.session`, "utf8");
    expect(disagreements(recording, debianSession())).toEqual([]);
  });

  it("prove arithmetic from the three axioms alone", () => {
    const session = debianSession();
    const proof = 'load_library `arith`;; ARITH_CONV "(12 * n) < 30 ==> n <= 2";;';
    expect(answer(proof, session)).toBe("|- (12 * n) < 30 ==> n <= 2 = T");
    expect(axiomsOf(session.environment.variable("it").value).every(isStandardAxiom)).toBe(true);
  });

  it("derive the cases of an inductive definition, which needs MP to take a negation", () => {
    const proof = `load_library \`ind_defs\`;; new_theory \`evens\`;;
      let EV = "EV:num->bool" in
      derive_cases_thm (new_inductive_definition false \`EV\` ("^EV n", []) [[], "^EV 0"; ["^EV n"], "^EV (n + 2)"]);;`;
    expect(answer(proof, debianSession())).toBe("|- !n. EV n = (n = 0) \\/ (?n'. (n = n' + 2) /\\ EV n')");
  });

  it("include res_quan, whose theory is built on the way", () => {
    const { files, theoryFiles } = nodeHost();
    const host = { files, theoryFiles: { ...theoryFiles, cache: `${scratch()}/` }, libraryPath: [`${hol88}/Library/`] };
    const session = new Session(host);
    expect(problem("load_library `res_quan`;;", session)).toBeUndefined();
    expect(answer("RESQ_FORALL_UNIQUE;;", session)).toBe("|- !P j. (!i :: $= j. P i) = P j");
  });

  it.each(["abs_theory", "parser", "trs"])("include %s", (library) => {
    expect(problem(`load_library \`${library}\`;;`, debianSession())).toBeUndefined();
  });
});

describe.skipIf(!hol88).each([
  ["Library/taut/taut_check.ml", "TAUT_PROVE"],
  ["contrib/icl-taut/taut_rules.ml", "TAUT_RULE"],
])("the tautology checker %s", (file, rule) => {
  const LAWS = [
    "(t1 /\\ t2) /\\ t3 = t1 /\\ t2 /\\ t3",
    "t1 /\\ t2 = t2 /\\ t1",
    "t1 /\\ t2 /\\ t3 = t2 /\\ t1 /\\ t3",
    "t /\\ t = t",
    "t1 /\\ t1 /\\ t2 = t1 /\\ t2",
  ];

  it("proves the laws of conjunction, and refuses what is false", () => {
    const session = debianSession();
    expect(problem(`loadf \`${hol88}/${file}\`;;`, session)).toBeUndefined();
    const proofs = LAWS.map((law) => `${rule} "${law}";;`).join("\n");
    expect(answers(proofs, session)).toEqual(LAWS.map((law) => `|- ${law}`));
    expect(problem(`${rule} "t1 \\/ t2 ==> t1";;`, session).kind).toBe("evaluation");
  });
});

describe("the search for a library", () => {
  /** A folder of libraries, each of which binds `origin`. */
  function folderOf(origin, ...libraries) {
    const folder = scratch();
    for (const name of libraries) {
      mkdirSync(join(folder, name));
      writeFileSync(join(folder, name, `${name}.ml`), `let origin = \`${origin}\`;;\n`);
    }
    return folder;
  }

  const along = (folders, input) =>
    holt([], { input, env: { ...process.env, HOLT_LIBRARY_PATH: folders.join(delimiter) } }).stdout;

  it("takes the folders of HOLT_LIBRARY_PATH in order, before Debian's", () => {
    const folders = [folderOf("first", "mine"), folderOf("second", "mine", "reduce")];
    const output = along(folders, "load_library `mine`;; origin;; load_library `reduce`;; origin;;\n");
    expect(output.match(/^`\w+`/gm)).toEqual(["`first`", "`second`"]);
  });

  it("says where it looked for one that is missing", () => {
    const folder = folderOf("only", "mine");
    const output = along([folder], "load_library `absent`;;\n");
    expect(output).toMatch(/^evaluation failed +load_library/);
    expect(output).toContain(`absent/absent.ml in ${folder}/, /usr/share/hol88`);
  });
});
