import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { declarationOf } from "../../scripts/declarations.js";
import { declareStatements } from "../../scripts/statements.js";
import { findTheorems } from "../../src/math/standard/search.js";
import { scratch } from "../support/holt.js";

test("the declaration of a theory takes a comment with each theorem's statement", () => {
  const types = scratch();
  const file = join(types, "math/define/theory.d.ts");
  mkdirSync(join(file, ".."), { recursive: true });
  writeFileSync(file, "export type BuiltinTheory<Name extends string> = { readonly [N in Name]: Thm };\n");
  declareStatements(types, findTheorems(/^ADD_SYM$/));
  expect(declarationOf(file, "BuiltinTheory").code).toContain("Pick<Statements, Name & keyof Statements>");
  expect(readFileSync(file, "utf8")).toMatch(/\|- !m n\. m \+ n = n \+ m\n.*\n.*\*\/\n *readonly ADD_SYM: Thm;/);
});
