import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "rolldown";
import { expect, test } from "vitest";
import { project } from "../support/holt.js";
import { root } from "../support/needs.js";

/** A program that uses the package, bundled for a browser, and what it prints. */
async function bundled(program) {
  const folder = project({ "main.js": program });
  const options = { input: join(folder, "main.js"), platform: "browser", write: false, output: { minify: true } };
  const [{ code }] = (await build(options)).output;
  const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module"], { input: code, encoding: "utf8" });
  return { kilobytes: gzipSync(code).length / 1000, printed: stdout + stderr };
}

test("a program that uses only the kernel bundles small, and its theorems still print", async () => {
  const { kilobytes, printed } = await bundled(`
    import { REFL, mkVar, boolType } from "holt";
    console.log(String(REFL(mkVar("p", boolType))));`);
  expect(printed).toBe("|- p = p\n");
  expect(kilobytes).toBeLessThanOrEqual(20);
});

test("a bundled theory prints its own infixes", async () => {
  const { printed } = await bundled(
    `import { arithmetic } from "holt/theories"; console.log(String(arithmetic.ADD_SYM));`,
  );
  expect(printed).toBe("|- !m n. m + n = n + m\n");
});

test("holt/auto works in a bundle for a browser", async () => {
  const { printed } = await bundled(
    'import { decide } from "holt/auto"; console.log(String(decide`x < x + 1`.theorem));',
  );
  expect(printed).toBe("|- x < x + 1\n");
});

test("holt/auto works from require, and from a test runner", () => {
  const cwd = project({
    "main.cjs": 'console.log(require("holt/auto").decide("x + y > x").counterexample);',
    "price.test.mjs": readFileSync(join(root, "examples/price.test.js")),
  });
  const node = (...args) => spawnSync(process.execPath, args, { cwd, encoding: "utf8", env: { NO_COLOR: "1" } });
  expect(node("main.cjs").stdout).toBe("{ x: 0n, y: 0n }\n");
  expect(node("--test", "price.test.mjs")).toMatchObject({ status: 0, stdout: expect.stringContaining("pass 2") });
});
