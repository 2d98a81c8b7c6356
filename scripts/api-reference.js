// Writes docs/api from the built package. With --check, it fails if those pages are out of date.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { findTheorems, standard } from "../dist/auto.js";
import { combin } from "../dist/theories.js";
import { anchors } from "./anchors.js";
import { declarationOf, ENTRIES, exportedBy, parse } from "./declarations.js";

process.chdir(join(import.meta.dirname, ".."));
const FOLDER = "docs/api";
const WIDTH = 100;
/** Nearly every signature has one of these, so links to them would be noise. */
const FAMILIAR = ["Term", "Thm", "Type"];

const byName = (a, b) => a.name.localeCompare(b.name, "en");
const quoted = (names) => names.map((name) => `\`${name}\``).join(", ");
const linkTo = ({ name, address }) => `[\`${name}\`](${address})`;
const page = (title, ...parts) => `${[`# ${title}`, ...parts].join("\n\n")}\n`;
const table = (heads, rows) =>
  [heads, heads.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

function groupedBy(items, keyOf) {
  const groups = new Map(items.map((item) => [keyOf(item), []]));
  for (const item of items) groups.get(keyOf(item)).push(item);
  return [...groups];
}

/** What an entry of the package exports. A `//` comment in its index starts a topic. */
function exportsOf([module, index]) {
  const { statements, comments } = parse(`src/${index}.ts`);
  return statements.flatMap((statement) => {
    const topic = comments.findLast(({ type, start }) => type === "Line" && start < statement.start).value.trim();
    return exportedBy(statement).map((name) => ({ ...declarationOf(`dist/types/${index}.d.ts`, name), topic, module }));
  });
}

/** The exports by topic. One that several entries share comes once, under its first topic. */
function topicsOf(listed) {
  const distinct = groupedBy(listed, ({ file, name }) => `${file} ${name}`).map(([, same]) => ({
    ...same[0],
    modules: same.map(({ module }) => module),
  }));
  return groupedBy(distinct, ({ topic }) => topic).map(([title, members]) => {
    const anchorOf = anchors();
    const path = `${anchorOf(title)}.md`;
    const items = members.sort(byName).map((item) => ({ ...item, address: `${path}#${anchorOf(item.name)}` }));
    return { title, path, items, modules: [...new Set(items.flatMap(({ modules }) => modules))] };
  });
}

function proseOf({ name, comment }) {
  if (!comment) throw new Error(`the export ${name} has no comment`);
  return comment
    .replace(/^[ \t]*\* ?/gm, "")
    .trim()
    .replace(/```\n([\s\S]*?)```/g, "\n```text\n$1```")
    .trim();
}

const topics = topicsOf(Object.entries(ENTRIES).flatMap(exportsOf));
const everyExport = topics.flatMap(({ items }) => items).sort(byName);
const theories = groupedBy(findTheorems(""), ({ theory }) => theory).map(([name, theorems]) => ({
  name,
  address: `theory-${name}.md`,
  modules: everyExport.find((item) => item.name === name).modules,
  theorems: theorems.sort(byName),
}));

const typesIn = (code) => new Set(code.replace(/\/\*[\s\S]*?\*\/|"[^"]*"/g, "").match(/\b[A-Z][a-z]\w*/g));

/** A declaration, less a theory's many names, and with the aliases that it mentions and that are not exported. */
function signatureOf({ file, code }) {
  const unlisted = [...typesIn(code)].filter((name) => !everyExport.some((item) => item.name === name));
  const aliases = unlisted.map((name) => declarationOf(file, name)?.code).filter((code) => code?.startsWith("type "));
  return [code.replace(/(?<=BuiltinTheory<)"[^>]*/, "..."), ...aliases].join("\n");
}

/** The types in a signature, or for a theory, its theorems. */
function linksFrom({ name, code }) {
  const theory = theories.find((theory) => theory.name === name);
  if (theory) return [`[its theorems](${theory.address})`];
  const types = typesIn(code);
  return everyExport.filter((other) => types.has(other.name) && ![name, ...FAMILIAR].includes(other.name)).map(linkTo);
}

function topicPage({ title, items, modules }) {
  const sections = items.flatMap((item) => {
    const links = linksFrom(item);
    return [
      `## ${item.name}`,
      `\`\`\`typescript\n${signatureOf(item)}\n\`\`\``,
      proseOf(item),
      ...(item.modules.length < modules.length ? [`Only from ${quoted(item.modules)}.`] : []),
      ...(links.length > 0 ? [`See ${links.join(", ")}.`] : []),
    ];
  });
  return page(title, `[Reference](README.md) · from ${quoted(modules)}`, items.map(linkTo).join(" "), ...sections);
}

function theoryPage({ name, modules, theorems }) {
  const { print } = standard.extend(combin);
  const margin = Math.max(...theorems.map(({ name }) => name.length)) + 2;
  const lines = theorems.map(({ name, statement }) => {
    const text = print(statement, { width: WIDTH - margin - 3 }).replaceAll("\n", `\n${" ".repeat(margin + 3)}`);
    return `${name.padEnd(margin)}|- ${text}`;
  });
  return page(
    `The theory \`${name}\``,
    `[Reference](README.md) · from ${quoted(modules)}`,
    `Each theorem is a property, as in \`${name}.${theorems[0].name}\`. They are shown in the [standard notation](../notation.md).`,
    `\`\`\`text\n${lines.join("\n")}\n\`\`\``,
  );
}

function indexPage() {
  const topicRows = topics.map(({ title, path, modules, items }) => [
    `[${title}](${path})`,
    quoted(modules),
    items.length,
  ]);
  const theoryRows = theories.map((theory) => [linkTo(theory), quoted(theory.modules), theory.theorems.length]);
  const letters = groupedBy(everyExport, ({ name }) => name[0].toUpperCase());
  return page(
    "Reference",
    "Every export of the package, and every built-in theorem. `npm run docs` makes these pages from the source.",
    "## Exports",
    table(["topic", "from", "names"], topicRows),
    "## Theorems",
    "[`findTheorems`](../theories.md#finding-theorems) searches them by name or by pattern.",
    table(["theory", "from", "theorems"], theoryRows),
    "## Index",
    ...letters.map(([letter, items]) => `**${letter}** ${items.map(linkTo).join(" ")}`),
  );
}

const pages = Object.fromEntries([
  ["README.md", indexPage()],
  ...topics.map((topic) => [topic.path, topicPage(topic)]),
  ...theories.map((theory) => [theory.address, theoryPage(theory)]),
]);

if (process.argv.includes("--check")) {
  const written = readdirSync(FOLDER).map((name) => [name, readFileSync(join(FOLDER, name), "utf8")]);
  if (!isDeepStrictEqual(Object.fromEntries(written), pages)) {
    console.error(`${FOLDER} is out of date: run \`npm run docs\`.`);
    process.exitCode = 1;
  }
} else {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  for (const [name, text] of Object.entries(pages)) writeFileSync(join(FOLDER, name), text);
}
