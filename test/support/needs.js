import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

const existing = (...paths) => paths.find((path) => path && existsSync(path));
const onPath = (...names) =>
  existing(...names.flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name))));
const hol88Home = existing("/usr/share") && readdirSync("/usr/share").find((name) => name.startsWith("hol88-"));
const hol88Parts = ["Library/arith/arith.ml", "contrib/icl-taut", "help/THEOREMS"];

const python = onPath("python3");

/** What some tests need from outside the project. `path` is undefined where it is missing. */
export const needs = {
  shared: {
    name: "../shared, with python3",
    path: python && existing(join(root, "../shared/tools")) && join(root, "../shared"),
  },
  hol88: {
    name: "Debian's HOL88 sources",
    path:
      hol88Home && hol88Parts.every((part) => existing(join("/usr/share", hol88Home, part)))
        ? join("/usr/share", hol88Home)
        : undefined,
  },
  tmux: { name: "tmux", path: onPath("tmux") },
  z3: { name: "Z3", path: onPath("z3") },
  eprover: { name: "E", path: onPath("eprover") },
  chromium: {
    name: "Chromium",
    path: existing(process.env.HOLT_CHROMIUM) ?? onPath("chromium", "chromium-browser"),
  },
};

/** Use as `describe.skipIf(!shared)`. */
export const [shared, hol88, tmux, z3, eprover, chromium] = Object.values(needs).map((need) => need.path);
