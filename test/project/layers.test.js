import { expect, test } from "vitest";
import { circlesIn, importsOf, objection } from "../../scripts/check-layers.js";

test.each([
  ["src/rules/logic/a.ts", "../../base/terms/terms.js"],
  ["src/cli/commands/a.ts", "node:fs"],
  ["playground/a.ts", "../src/ml/session.js"],
])("%s may import %s", (file, specifier) => {
  expect(objection(file, specifier)).toBeUndefined();
});

test.each([
  ["src/base/syntax/a.ts", "../../rules/logic/scope.js"],
  ["src/math/define/a.ts", "../theories/sum.js"],
  ["src/rules/logic/a.ts", "../../kernel/guard.js"],
  ["src/rules/logic/a.ts", "../../index.js"],
  ["src/kernel/a.ts", "picocolors"],
  ["src/ml/a.ts", "node:fs"],
  ["src/ml/a.ts", "fs"],
  ["playground/a.ts", "../src/cli/input.js"],
])("%s may not import %s", (file, specifier) => {
  expect(objection(file, specifier)).toBeTypeOf("string");
});

test("finds every form of import", () => {
  const source =
    'import {\n  a,\n} from "one";\nimport "two";\nexport * from "three";\nconst m = await import("four");';
  expect(importsOf(source)).toEqual(["one", "two", "three", "four"]);
});

test("finds a circle of imports, and takes no diamond for one", () => {
  const diamond = { "a.ts": ["./b.js", "./c.js"], "b.ts": ["./d.js"], "c.ts": ["./d.js"], "d.ts": ["commander"] };
  expect(circlesIn(new Map(Object.entries(diamond)))).toEqual([]);
  const circle = { ...diamond, "d.ts": ["./b.js"] };
  expect(circlesIn(new Map(Object.entries(circle)))).toEqual([["b.ts", "d.ts", "b.ts"]]);
});
