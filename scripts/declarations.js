// Reads the package's type declarations, for the API reference and for the test that pins them.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseSync } from "rolldown/utils";

const manifest = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

/** Each entry of the package, with the path of its index in `src` and in `dist/types`. */
export const ENTRIES = Object.fromEntries(
  Object.entries(manifest.exports)
    .filter(([, { types }]) => types)
    .map(([path, { types }]) => [`holt${path.slice(1)}`, types.match(/types\/(.*)\.d\.ts/)[1]]),
);

export function parse(file) {
  const text = readFileSync(file, "utf8");
  const { program, comments } = parseSync(file, text);
  return { text, statements: program.body, comments };
}

const resolve = (file, specifier) => join(dirname(file), specifier.replace(/\.js$/, ".d.ts"));
const nameIn = (node) => (node?.declarations?.[0] ?? node)?.id?.name;

/** The names that a statement exports. */
export const exportedBy = ({ declaration, specifiers = [] }) =>
  declaration ? [nameIn(declaration)] : specifiers.flatMap(({ exported }) => exported?.name ?? []);

/** These classes are exported as types alone, and have no members for users. */
const OPAQUE = /^class (Term|Type|Thm|Constant|TypeOp) [\s\S]*/;

/** What a name means in a file of declarations, through any imports and re-exports. Nothing, if it is a global. */
export function declarationOf(file, name) {
  const { text, statements, comments } = parse(file);
  const own = statements.filter((statement) => nameIn(statement.declaration ?? statement) === name);
  if (own.length === 0) {
    for (const { source, specifiers = [] } of statements) {
      const link = specifiers.find((specifier) => (specifier.exported ?? specifier.local).name === name);
      if (source && link) return declarationOf(resolve(file, source.value), (link.imported ?? link.local).name);
    }
    return undefined;
  }
  const comment = comments.find(({ end }) => end <= own[0].start && text.slice(end, own[0].start).trim() === "");
  const signature = own.map(({ start, end }) => text.slice(start, end)).join("\n");
  const code = signature
    .replace(/^(export )?(declare )?/gm, "")
    .replace(/import\("[^"]*"\)\.|^\s*#private;\n/gm, "")
    .replace(OPAQUE, "class $1");
  const inline = [...signature.matchAll(/import\("(\.[^"]*)"\)\.(\w+)/g)].map(([, from, n]) => [
    resolve(file, from),
    n,
  ]);
  return { file, name, comment: comment?.value, code, inline };
}

const withoutComments = (code) => code.replace(/\/\*[\s\S]*?\*\//g, "");

/** The exports of an index, and every type that they mention, each on one line. */
export function signaturesOf(index) {
  const exported = parse(index).statements.flatMap(exportedBy);
  const pending = exported.map((name) => [index, name]);
  const lines = new Map();
  for (const [file, name] of pending) {
    const found = declarationOf(file, name);
    if (!found || lines.has(found.code)) continue;
    const code = withoutComments(found.code);
    lines.set(found.code, `${found.name}${file === index ? "" : " (mentioned)"}: ${code.replace(/\s+/g, " ")}`);
    pending.push(...found.inline, ...(code.match(/\b[A-Z]\w*/g) ?? []).map((word) => [found.file, word]));
  }
  return [...lines.values()].sort();
}
