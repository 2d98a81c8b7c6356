// Adds the statement of each built-in theorem to the type declarations, so that an editor shows it on hover.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { exportedBy, parse } from "./declarations.js";

function member({ name, statement }) {
  const lines = ["```text", `|- ${String(statement).replaceAll("*/", "* /")}`, "```"];
  return `  /**\n${lines.map((line) => `   * ${line}\n`).join("")}   */\n  readonly ${name}: Thm;\n`;
}

/** `types` is the folder of declarations, and `theorems` are as `findTheorems` gives them. */
export function declareStatements(types, theorems) {
  const repeated = theorems.find(({ name }, i) => theorems.findIndex((other) => other.name === name) < i);
  if (repeated) throw new Error(`two theories have a theorem named ${repeated.name}`);
  const file = join(types, "math/define/theory.d.ts");
  const { text, statements } = parse(file);
  const alias = statements.find((statement) => exportedBy(statement).includes("BuiltinTheory"));
  const { end } = alias.declaration.typeAnnotation;
  // `Pick` keeps the comments of the members that it takes, and `Partial` asks nothing new of a theory.
  const documented = `${text.slice(0, end)} & Partial<Pick<Statements, Name & keyof Statements>>${text.slice(end)}`;
  writeFileSync(file, `${documented}interface Statements {\n${theorems.map(member).join("")}}\n`);
}
