import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { root } from "./needs.js";

export const holtPath = join(root, "dist/cli/holt.js");

/** Runs the built command. `options` are those of `spawnSync`, such as `input` and `cwd`. */
export function holt(args, options = {}) {
  const settings = { encoding: "utf8", input: "", maxBuffer: 1 << 30, timeout: 110_000, ...options };
  const { status, stdout, stderr } = spawnSync(process.execPath, [holtPath, ...args], settings);
  return { status, stdout, stderr };
}

/** A folder with these files in it, which is removed when the test ends. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "holt-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** A scratch folder in which the package can be imported by name. */
export function project(files) {
  const folder = scratch(files);
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(root, join(folder, "node_modules/holt"), "junction");
  return folder;
}
