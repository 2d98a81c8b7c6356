import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { holtPath } from "../support/holt.js";
import { root } from "../support/needs.js";

export const site = join(root, "dist/playground");

export function buildSite() {
  const vite = join(root, "node_modules/vite/bin/vite.js");
  execFileSync(process.execPath, [vite, "build", "playground", "--logLevel", "warn"], { cwd: root });
}

/** Runs `holt playground` on a free port. */
export async function startCommand() {
  const child = spawn(process.execPath, [holtPath, "playground", "--port", "0"]);
  const [announcement] = await once(child.stdout, "data");
  return { url: /http\S+/.exec(announcement)[0], stop: () => child.kill() };
}
