import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { anchors } from "../../scripts/anchors.js";
import { root } from "./needs.js";

const docs = readdirSync(join(root, "docs"), { recursive: true }).map((name) => `docs/${name.replaceAll("\\", "/")}`);
export const pages = ["README.md", ...docs.filter((page) => page.endsWith(".md"))];

const BLOCK = /^```(.*)\n([\s\S]*?)^```$/gm;
const textOf = (page) => readFileSync(join(root, page), "utf8");
const proseOf = (page) => textOf(page).replace(BLOCK, "");

/** The targets of a page's links and images, but for those on the web. */
export const linksOf = (page) =>
  proseOf(page)
    .replace(/``.*?``|`.*?`/g, "")
    .match(/(?<=\]\()(?!https?:)[^)]+/g) ?? [];

/** The anchors of a page's headings. */
export const anchorsOf = (page) => (proseOf(page).match(/(?<=^#+ ).*/gm) ?? []).map(anchors());

/**
 * The examples on a page, by the kind of their block.
 * - `ts` is a program, which `ts continued` extends, and `output` is what it prints.
 * - `ml` is a session, whose input starts with `#`.
 * - `console` has commands, which start with `$ `, and what they print. Those of a page share a folder.
 *   Those of `console hol88` need Debian's HOL88 sources.
 * - A block that starts with a comment that only names a file is that file, for the commands after it.
 */
export function examplesOf(page) {
  const text = textOf(page);
  const found = { programs: [], transcripts: [], steps: [], notRun: [] };
  for (const { 1: kind, 2: body, index } of text.matchAll(BLOCK)) {
    const line = text.slice(0, index).split("\n").length;
    const file = body.match(/^(?:\/\/|%) ([\w-]+\.\w+)(?: %)?\n/)?.[1];
    if (file) found.steps.push({ file, body });
    else if (kind === "ts") found.programs.push({ line, source: body, output: "" });
    else if (kind === "ts continued") found.programs.at(-1).source += body;
    else if (kind === "output") found.programs.at(-1).output += body;
    else if (kind === "console" || kind === "console hol88") {
      for (const [, command, output] of body.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm))
        found.steps.push({ command, output, needsHol88: kind !== "console" });
    } else if (kind === "ml") {
      const input = (body.match(/^#.*\n/gm) ?? []).map((typed) => typed.slice(1)).join("");
      found.transcripts.push({ line, input, output: body.replace(/^#.*\n/gm, "") });
    } else found.notRun.push({ kind, body });
  }
  return found;
}
