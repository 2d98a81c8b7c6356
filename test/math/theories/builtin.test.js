import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { scopeOf } from "../../../src/base/syntax/scope.js";
import { aconv, axiomsOf, concl, hyp } from "../../../src/kernel/index.js";
import { factsOf } from "../../../src/math/define/theory.js";
import { builtinFacts, builtinScripts, builtinTheories } from "../../../src/math/theories/builtin.js";
import { isStandardAxiom } from "../../../src/rules/logic/axioms.js";
import { createNamespace, createScope } from "../../../src/rules/logic/scope.js";
import * as exported from "../../../src/theories.js";
import { hol88 } from "../../support/needs.js";

const facts = builtinFacts();

describe.each(Object.entries(builtinTheories))("the theory %s", (name, theory) => {
  it("is exported, unless it is for ML alone", () => expect(name in exported).toBe(name !== "tree"));

  it("proves each statement from the three axioms alone", () => {
    expect(Object.keys(theory).length).toBeGreaterThan(0);
    for (const [key, fact] of factsOf(theory)) {
      const th = theory[key];
      expect(String(concl(th)), key).toBe(String(fact.statement()));
      expect(hyp(th), key).toEqual([]);
      expect(axiomsOf(th).every(isStandardAxiom), key).toBe(true);
    }
  });

  it("gives a scope that reads back each of its statements", () => {
    const { parseTerm, print } = createScope(theory);
    for (const [key, { statement }] of factsOf(theory)) {
      expect(aconv(parseTerm(print(statement(), { types: true })), statement()), key).toBe(true);
    }
  });
});

it("has one meaning for each name", () => {
  const names = (tables) => tables.flatMap((table) => [...table.keys()]);
  const scripts = builtinScripts();
  for (const list of [
    names(Object.values(builtinTheories).map(factsOf)),
    names(scripts.map((script) => script.constants)),
    names(scripts.map((script) => script.types)),
  ]) {
    expect(list.filter((name, i) => list.indexOf(name) !== i)).toEqual([]);
  }
});

/** Where the help differs from the theorem that HOL88 itself prints, this is the latter. */
const CORRECTIONS = {
  AND_CLAUSES: String.raw`!t. (T /\ t = t) /\ (t /\ T = t) /\ (F /\ t = F) /\ (t /\ F = F) /\ (t /\ t = t)`,
  OR_CLAUSES: String.raw`!t. (T \/ t = T) /\ (t \/ T = T) /\ (F \/ t = t) /\ (t \/ F = t) /\ (t \/ t = t)`,
  IMP_CLAUSES: String.raw`!t. (T ==> t = t) /\ (t ==> T = T) /\ (F ==> t = T) /\ (t ==> t = T) /\ (t ==> F = ~t)`,
  EQ_SYM: "!x y. (x = y) ==> (y = x)",
  EQ_TRANS: String.raw`!x y z. (x = y) /\ (y = z) ==> (x = z)`,
  NOT_AND: String.raw`~(t /\ ~t)`,
};

function readHelp() {
  const folder = join(hol88, "help/THEOREMS");
  return readdirSync(folder).flatMap((group) =>
    readdirSync(join(folder, group)).map((file) => {
      const text = readFileSync(join(folder, group, file), "utf8");
      const [, name, home, statement] = text.match(/\\THEOREM (\S+) (\S+).*?\|-(.*)\\ENDTHEOREM/s) ?? [];
      return { group, name, home, statement: CORRECTIONS[name] ?? statement };
    }),
  );
}

describe.skipIf(!hol88)("against HOL88's help", () => {
  it("has every theorem", () => {
    const wanted = readHelp();
    expect(wanted.length).toBeGreaterThan(300);
    expect(wanted.map(({ name }) => name).filter((name) => !facts.has(name))).toEqual([]);
  });

  it("has the same statements, down to the names of bound variables, in the same theories", () => {
    const names = createNamespace({ dialect: "hol88" }, ...Object.values(builtinTheories));
    const { parseTerm, print } = scopeOf(names);
    for (const { name, home, statement } of readHelp().filter((entry) => facts.has(entry.name))) {
      expect.soft(print(facts.get(name).statement()), name).toBe(print(parseTerm(statement)));
      expect.soft(facts.get(name).home ?? "\\none", name).toBe(home);
    }
  });
});
