import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, it, vi } from "vitest";
import { scratch } from "../../support/holt.js";
import { root, shared } from "../../support/needs.js";

const started = { lemmas: 0 };

/** The package as a new process would have it, and a count of the lemmas that it starts on. */
async function cold() {
  vi.resetModules();
  started.lemmas = 0;
  vi.doMock("../../../src/base/control/lemma.js", async (original) => {
    const { lemma } = await original();
    const counted = (prove) => () => {
      started.lemmas++;
      return prove();
    };
    return { lemma: (prove) => lemma(counted(prove)) };
  });
  return {
    ...(await import("../../../src/kernel/index.js")),
    ...(await import("../../../src/index.js")),
    ...(await import("../../../src/theories.js")),
    ...(await import("../../../src/math/theories/builtin.js")),
  };
}

it("proves nothing before it is needed, and then counts none of it", async () => {
  const { arithmetic, builtinFacts, createScope, holNamespace, measure, mkNumeral, num_CONV, term } = await cold();
  createScope(arithmetic).parseTerm("p ==> q");
  expect(holNamespace().isConstant("DIV")).toBe(true);
  expect(builtinFacts().has("ADD_SYM")).toBe(true);
  expect(started.lemmas, "on import, or to make a scope or list the theorems").toBe(0);
  expect(term`SUC`).toBe(term`\`SUC\``);

  createScope(arithmetic).parseTerm("FACT 12 DIV 5 MOD 2 EXP n - PRE m * 3 >= k + 1");
  const mentioning = started.lemmas;
  expect(String(arithmetic.ADD_SYM)).toBe("|- !m n. m + n = n + m");
  expect(mentioning, "to mention every constant").toBeLessThan(started.lemmas - mentioning);

  expect(measure(() => arithmetic.MOD_PLUS).inferences).toBe(0);
  const [first, second] = [1, 2].map(() => measure(() => num_CONV(mkNumeral(1024))).inferences);
  expect(first).toBe(second);
});

it("goes on after any number of interruptions, with the same constants", async () => {
  const { aconv, arithmetic, concl, createScope, watching } = await cold();
  const { parseTerm } = createScope(arithmetic);
  const sum = parseTerm("!m n. m + n = n + m");
  const stop = new Error("interrupted");
  let interruptions = 0;
  for (let patience = 0, done = false; !done; patience = (patience + 1) % 8) {
    let checks = 0;
    const interrupt = () => {
      if (checks++ === patience) throw stop;
    };
    try {
      done = watching(interrupt, () => arithmetic.MOD_PLUS);
    } catch (error) {
      expect(error).toBe(stop);
      expect(++interruptions).toBeLessThan(1000);
    }
  }
  expect(interruptions).toBeGreaterThan(3);
  expect(aconv(concl(arithmetic.ADD_SYM), sum)).toBe(true);
  const statement = "!n. 0 < n ==> (!j k. (j MOD n + k MOD n) MOD n = (j + k) MOD n)";
  expect(aconv(concl(arithmetic.MOD_PLUS), parseTerm(statement))).toBe(true);
});

it("proves the last theorems first on a fifth of the usual stack", () => {
  const program = `
    import * as theories from ${JSON.stringify(pathToFileURL(join(root, "dist/theories.js")))};
    for (const theory of Object.values(theories).toReversed()) {
      for (const name of Object.keys(theory).toReversed()) theory[name];
    }
    console.log(String(theories.arithmetic.ADD_0));`;
  const run = spawnSync(process.execPath, ["--stack-size=200", "--input-type=module", "-e", program]);
  expect(`${run.stdout}${run.stderr}`).toBe("|- !m. m + 0 = m\n");
});

describe.skipIf(!shared)("exported proofs", () => {
  let holt;
  beforeAll(async () => {
    holt = await cold();
  });

  function check(article) {
    const file = join(scratch({ "proof.art": article }), "proof.art");
    const { stdout, stderr } = spawnSync("python3", [join(shared, "tools/check-article"), file]);
    return `${stdout}${stderr}`;
  }

  it("of ADD_SYM passes the separate checker", () => {
    const { arithmetic, writeArticle } = holt;
    expect(check(writeArticle([arithmetic.ADD_SYM]))).toBe("1 theorems, 2 assumptions\n");
  });

  it("of a recursive type and a function on it pass it", () => {
    const { createScope, defineType, newRecursiveDefinition, writeArticle } = holt;
    const tree = defineType("tree = LEAF * | NODE tree tree");
    const { term } = createScope(tree);
    const equations = term`(LEFTMOST (LEAF x) = x) /\ (LEFTMOST (NODE l r) = LEFTMOST l)`;
    const { theorem } = newRecursiveDefinition(tree.theorem, equations);
    expect(check(writeArticle([tree.theorem, theorem]))).toBe("2 theorems, 3 assumptions\n");
  });

  it("of a sum of numerals and of a user's definition pass it too", () => {
    const { ADD_CONV, arithmetic, createScope, newDefinition, pair, recordProofs, writeArticle } = holt;
    const { term } = createScope(arithmetic, pair);
    const theorems = [recordProofs(() => ADD_CONV(term`19 + 23`)), newDefinition(term`f (x, y) = x + y`).theorem];
    expect(check(writeArticle(theorems))).toBe("2 theorems, 2 assumptions\n");
  });
});
