// Checks that each folder imports only from the folders before it, as docs/architecture.md lists them,
// and that no files import each other in a circle, even for types.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { posix } from "node:path";
import { fileURLToPath } from "node:url";

const within = (group, folders) => folders.map((folder) => `${group}/${folder}`);
export const LAYERS = [
  "kernel",
  ...within("base", ["support", "control", "terms", "syntax"]),
  ...within("rules", ["logic", "conv", "tactics"]),
  ...within("tools", ["normalize", "sat", "taut", "simp", "first-order"]),
  ...within("math", ["define", "theories", "arith", "standard", "recursion", "auto"]),
  ...within("exchange", ["article", "store"]),
  "ml",
  "front",
];
const ENTRIES = ["index", "theories", "auto"];
const DOORS = ["cli", "playground", ...ENTRIES];
const IMPORT = /(?:^(?:import|export)\b[^;"`=]*?\bfrom\s*|^import\s*|\bimport\(\s*)["`]([^"`]+)["`]/gm;

export function layerOf(path) {
  const inner = path.replace(/^src\//, "").replace(/\.[jt]s$/, "");
  return LAYERS.find((layer) => inner.startsWith(`${layer}/`)) ?? inner.split("/")[0];
}

const targetOf = (file, specifier) =>
  posix.join(posix.dirname(file), specifier.replace(/\?.*/, "").replace(/\.js$/, ".ts"));

/** What is wrong with `file` importing `specifier`, if anything. */
export function objection(file, specifier) {
  const from = layerOf(file);
  if (!LAYERS.includes(from) && !DOORS.includes(from)) return `${from} is not a known layer`;
  if (isBuiltin(specifier)) return from === "cli" ? undefined : "only src/cli may import Node's modules";
  if (!specifier.startsWith(".")) return from === "kernel" ? "the kernel imports nothing" : undefined;
  if (from === "playground" && specifier.endsWith(".holt?raw")) return undefined;
  const target = targetOf(file, specifier);
  const to = layerOf(target);
  if (to === from || (ENTRIES.includes(to) && from === "playground")) return undefined;
  if (to === "kernel" && target !== "src/kernel/index.ts") return "the kernel is reached through its index";
  const allowed = DOORS.includes(from) ? LAYERS : LAYERS.slice(0, LAYERS.indexOf(from));
  return allowed.includes(to) ? undefined : `${from} may not import ${to}`;
}

export const importsOf = (source) => [...source.matchAll(IMPORT)].map((found) => found[1]);

/** Circles in a map from each file to what it imports: at least one for each knot of files. */
export function circlesIn(imports) {
  const circles = [];
  const done = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file]);
    else if (!done.has(file)) {
      const local = (imports.get(file) ?? []).filter((specifier) => specifier.startsWith("."));
      for (const target of new Set(local.map((specifier) => targetOf(file, specifier)))) visit(target, [...path, file]);
      done.add(file);
    }
  };
  for (const file of imports.keys()) visit(file, []);
  return circles;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const files = ["src", "playground"]
    .filter(existsSync)
    .flatMap((root) => readdirSync(root, { recursive: true }).map((file) => `${root}/${file.replaceAll("\\", "/")}`))
    .filter((file) => file.endsWith(".ts"));
  const imports = new Map(files.map((file) => [file, importsOf(readFileSync(file, "utf8"))]));
  const complaints = circlesIn(imports).map((circle) => `a circle of imports: ${circle.join(" > ")}`);
  for (const [file, specifiers] of imports) {
    for (const specifier of specifiers) {
      const wrong = objection(file, specifier);
      if (wrong) complaints.push(`${file}: import of ${specifier}: ${wrong}`);
    }
  }
  for (const complaint of complaints) console.error(complaint);
  if (complaints.length > 0) process.exitCode = 1;
}
