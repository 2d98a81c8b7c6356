import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "rolldown";
import { expect, test } from "vitest";
import { scratch } from "../support/holt.js";
import { root } from "../support/needs.js";

/** A program that uses the package, bundled for a browser, and what it prints. */
async function bundled(program) {
  const folder = scratch({ "main.js": program });
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(root, join(folder, "node_modules/holt"), "junction");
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
