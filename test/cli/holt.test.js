import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { holt, scratch } from "../support/holt.js";
import { root } from "../support/needs.js";

it("prints the package's version, wherever it is run", () => {
  const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  expect(holt(["--version"], { cwd: scratch() })).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
});

it.each([[[]], [["norm"]]])("takes help %j for --help", (command) => {
  const help = holt(["help", ...command]);
  expect(help.stdout).toMatch(/^Usage: holt/);
  expect(help).toEqual(holt([...command, "--help"]));
});

it("saves bytecode of its own only where V8 refuses the build's, and runs where it cannot", () => {
  const cache = scratch({ file: "" });
  const run = (XDG_CACHE_HOME, NODE_OPTIONS) => holt(["taut", "T"], { env: { XDG_CACHE_HOME, NODE_OPTIONS } }).stdout;
  const options = "--disallow-code-generation-from-strings";
  expect([run(cache, ""), readdirSync(cache)]).toEqual(["|- T\n", ["file"]]);
  expect([run(cache, options), run(cache, options), run(join(cache, "file"), options)]).toEqual(
    Array(3).fill("|- T\n"),
  );
  expect(readdirSync(join(cache, "holt/bytecode"))).toContainEqual(expect.stringMatching(/^taut-core-/));
});
