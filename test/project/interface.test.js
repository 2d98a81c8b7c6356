import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { ENTRIES, signaturesOf } from "../../scripts/declarations.js";
import { standard } from "../../src/auto.js";
import { printToString } from "../../src/base/syntax/print/printer.js";
import { namespaceOf } from "../../src/base/syntax/scope.js";
import { commandScope } from "../../src/front/scope.js";
import { createScope, parseTerm } from "../../src/index.js";
import { factsOf } from "../../src/math/define/theory.js";
import { builtinTheories, holNamespace } from "../../src/math/theories/builtin.js";
import { laterTheories } from "../../src/math/theories/later.js";
import { entryOf } from "../../src/ml/help.js";
import { AUTO_LIBRARY } from "../../src/ml/hol/auto/index.js";
import { Session } from "../../src/ml/session.js";
import { holt, scratch } from "../support/holt.js";
import { root } from "../support/needs.js";

// What is released is kept for good. A line may be added to these lists, on purpose, and never taken away.
// The lines of scopes.txt may not even grow, since a new name would change what old programs mean.

// `term` and `parseTerm` are taken out of their scope, so each scope is noted as it is made.
const made = vi.hoisted(() => []);
vi.mock("../../src/base/syntax/scope.js", async (original) => {
  const module = await original();
  return { ...module, scopeOf: (names) => made[made.push(module.scopeOf(names)) - 1] };
});

const pinned = (name, lines) => expect(`${lines.join("\n")}\n`).toMatchFileSnapshot(`interface/${name}.txt`);

test("the package's entries", () => {
  const { bin, exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const entries = Object.entries(exports).map(([path, target]) => `${path} ${Object.keys(target.types ? target : {})}`);
  return pinned("package", [...Object.keys(bin).map((name) => `bin ${name}`), ...entries.map((line) => line.trim())]);
});

test("the declaration of every export", async () => {
  const types = scratch();
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "-p", "tsconfig.build.json", "--outDir", types], {
    cwd: root,
  });
  for (const [entry, index] of Object.entries(ENTRIES)) {
    const values = Object.keys(await import(join(root, "src", `${index}.ts`))).sort();
    await pinned(entry.replace("/", "-"), [
      ...signaturesOf(join(types, `${index}.d.ts`)),
      ...values.map((name) => `value ${name}`),
    ]);
  }
});

test("the statement of every built-in theorem", () => {
  const names = holNamespace();
  const lines = Object.entries(builtinTheories).flatMap(([theory, source]) =>
    [...factsOf(source)].map(
      ([name, fact]) => `${theory}.${name}: ${printToString(fact.statement(), names, { types: true })}`,
    ),
  );
  const later = Object.entries(laterTheories).flatMap(([theory, source]) =>
    [...factsOf(source)].map(
      ([name, fact]) => `${theory}.${name}: ${standard.print(fact.statement(), { types: true })}`,
    ),
  );
  return pinned("theorems", [...lines, ...later].sort());
});

test("ML's names, with their types", () => {
  const session = new Session();
  const { environment, lexicon } = session;
  const describe = (name) => [name, lexicon.infixes.get(name) ?? [], ":", entryOf(session, name).type].flat().join(" ");
  const types = [...environment.types.keys()].map((name) => `type ${name}`);
  const auto = AUTO_LIBRARY.bindings.map(({ name, type }) => `auto: ${name} : ${type}`);
  return pinned("ml", [...environment.names().sort().map(describe), ...types.sort(), ...auto.sort()]);
});

function contentsOf(names) {
  const fixed = (name) => (names.fixity(name) ? `${name}(${names.fixity(name)})` : name);
  const known = [...names.constantNames.map(fixed), ...names.typeNames.map((name) => `:${name}`)];
  return [names.dialect, names.openTypes, ...(names.isConstant("12") ? ["numerals"] : []), ...known.sort()].join(" ");
}

test("the names in every scope", async () => {
  const { scopeFor } = await import("../../src/front/reading.js");
  const scopes = {
    default: made.find((scope) => scope.parseTerm === parseTerm),
    createScope: createScope(),
    standard,
    command: commandScope(),
    "command, for booleans": await scopeFor("p"),
    "command, for numbers": await scopeFor("1"),
    ...Object.fromEntries(
      Object.entries({ ...builtinTheories, ...laterTheories }).map(([name, theory]) => [name, createScope(theory)]),
    ),
  };
  const tables = [...Object.entries(scopes).map(([name, s]) => [name, namespaceOf(s)]), ["ML", new Session().names]];
  return pinned(
    "scopes",
    tables.map(([name, names]) => `${name}: ${contentsOf(names)}`),
  );
});

test("the commands, their options and the options' values", () => {
  const helpOf = (...words) => holt([...words, "--help"]).stdout.replace(/\n {4,}/g, " ");
  const commands = helpOf().match(/(?<=^ {2})[a-z]+/gm);
  const lines = [[], ...commands.map((command) => [command])].flatMap((words) =>
    [...helpOf(...words).matchAll(/^ {2}(-.*?) {2}(.*)/gm)].map(([, option, text]) =>
      ["holt", ...words, option, ...(text.match(/(default: )?("[^"]*"|'[^' ]*')|default: \w+/g) ?? [])].join(" "),
    ),
  );
  return pinned("options", lines.sort());
});
