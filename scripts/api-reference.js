// Writes docs/api.md from the declarations in dist/types. With --check, it fails if the page is out of date.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { declarationOf, ENTRIES, exportedBy, parse } from "./declarations.js";

process.chdir(join(import.meta.dirname, ".."));
const TYPES = "dist/types";

function entry(file, name) {
  const { comment, code } = declarationOf(file, name);
  if (!comment) throw new Error(`the export ${name} has no comment`);
  const prose = comment
    .replace(/^[ \t]*\* ?/gm, "")
    .trim()
    .replace(/```\n([\s\S]*?)```/g, "\n```text\n$1```");
  return `### ${name}\n\n\`\`\`typescript\n${code}\n\`\`\`\n\n${prose.trim()}\n`;
}

/** A `//` comment between the exports of an index starts a section. */
function sections(module, index) {
  const { statements, comments } = parse(`src/${index}.ts`);
  const headings = comments.filter(({ type, start }) => type === "Line" && start > 0);
  const parts = [...headings, ...statements].sort((a, b) => a.start - b.start);
  return parts.flatMap((part) => {
    if (part.type === "Line") return `## \`${module}\`:${part.value.replace(/^ \w/, (c) => c.toLowerCase())}\n`;
    return exportedBy(part).map((name) => entry(`${TYPES}/${index}.d.ts`, name));
  });
}

const page = [
  "# API reference\n\nMade from the comments on the exports, by `npm run docs`.\n",
  ...Object.entries(ENTRIES).flatMap(([module, index]) => sections(module, index)),
].join("\n");

if (!process.argv.includes("--check")) writeFileSync("docs/api.md", page);
else if (readFileSync("docs/api.md", "utf8") !== page) {
  console.error("docs/api.md is out of date: run `npm run docs`.");
  process.exitCode = 1;
}
