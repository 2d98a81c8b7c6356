// Builds dist/. With --code-only it leaves out the type declarations and the playground.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { build } from "rolldown";
import { LAYERS, layerOf } from "./check-layers.js";
import { declareStatements } from "./statements.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const codeOnly = process.argv.includes("--code-only");

function run(tool, bin, ...args) {
  const folder = dirname(createRequire(import.meta.url).resolve(`${tool}/package.json`));
  execFileSync(process.execPath, [join(folder, bin), ...args], { stdio: "inherit" });
}

/**
 * A file for each layer: few enough for Node to load quickly, and a bundler drops those that a program does not use.
 * Only the first has an effect of its own, as `sideEffects` in package.json says.
 */
const groups = [
  { name: "core", test: /rules[\\/]logic[\\/]names\.ts|[\\/]src[\\/]kernel[\\/]/ },
  ...LAYERS.map((layer) => ({
    name: basename(layer),
    test: (id) => layerOf(relative(".", id).replaceAll("\\", "/")) === layer,
  })),
].map((group, i) => ({ ...group, priority: 100 - i }));

const library = () =>
  build({
    input: { index: "src/index.ts", theories: "src/theories.ts", auto: "src/auto.ts" },
    platform: "neutral",
    preserveEntrySignatures: "allow-extension",
    output: { dir: "dist", chunkFileNames: "chunks/[name].js", codeSplitting: { groups }, comments: false },
  });

/** Commander can start other programs as subcommands. Holt has none, and the module is slow to load. */
const withoutSubprocesses = {
  name: "without-subprocesses",
  transform: {
    filter: { id: /commander/ },
    handler: (code) => code.replace("require('node:child_process')", "undefined"),
  },
};

/** The command is CommonJS, which Node starts sooner than ES modules. `later` are loaded on demand. */
async function program(input, ...later) {
  const { output } = await build({
    input: [input, ...later],
    platform: "node",
    plugins: [withoutSubprocesses],
    output: {
      dir: "dist/cli",
      format: "cjs",
      strict: true,
      dynamicImportInCjs: false,
      chunkFileNames: `${basename(input, ".ts")}-[name].js`,
      // All that is needed at once goes in one file, where calls are direct.
      codeSplitting: { groups: [{ name: "core", test: (id) => id === resolve(input) }] },
      comments: false,
    },
  });
  return output.map(({ fileName }) => `dist/cli/${fileName}`);
}

/** Makes a bundle into a function, for src/cli/bytecode.ts to call, and saves the bytecode of all of it. */
function precompile(file) {
  const code = readFileSync(file, "utf8");
  const digest = createHash("sha256").update(code).digest("hex").slice(0, 20);
  const source = `(function (exports, require, module, __filename) {${code}\n}) // ${digest}`;
  setFlagsFromString("--no-lazy");
  const script = new Script(source);
  setFlagsFromString("--lazy");
  writeFileSync(file, source);
  writeFileSync(`${file}.cache`, script.createCachedData());
}

for (const old of codeOnly ? ["dist/chunks", "dist/cli"] : ["dist"]) rmSync(old, { recursive: true, force: true });

const loaders = ["src/cli/holt.ts", "src/cli/ml/ml-loader.ts"];
const bundles = [
  ["src/cli/ml/ml-worker.ts", "src/cli/ml/ml-auto.ts"],
  ...readdirSync("src/cli/commands").map((file) => [`src/cli/commands/${file}`]),
];
await Promise.all([
  library(),
  ...loaders.map((input) => program(input)),
  ...bundles.map(async (inputs) => (await program(...inputs)).forEach(precompile)),
]);
writeFileSync("dist/cli/package.json", '{ "type": "commonjs" }\n');
const licence = (name) => `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, "utf8")}`;
writeFileSync("dist/cli/LICENSES.txt", ["commander", "picocolors"].map(licence).join("\n"));
chmodSync("dist/cli/holt.js", 0o755);

if (!codeOnly) {
  run("typescript", "bin/tsc", "-p", "tsconfig.build.json");
  declareStatements("dist/types", (await import("../dist/auto.js")).findTheorems(""));
  run("vite", "bin/vite.js", "build", "playground", "--logLevel", "warn");
}
