import { expect, test } from "vitest";
import { declareTypeOp } from "../../../src/kernel/index.js";
import { standard } from "../../../src/math/standard/scope.js";

test("a user's type named fun, prod or sum leaves the infixes alone", () => {
  const scope = standard.extend(...["fun", "prod", "sum"].map((name) => declareTypeOp(name, 2)));
  expect(scope.holType`num # int -> bool`).toBe(standard.holType`num # int -> bool`);
  for (const text of ["num # int -> bool", "(num, int) prod"]) expect(scope.print(scope.parseType(text))).toBe(text);
  expect(scope.print(scope.term`n:num + 1`)).toBe("n + 1");
});
