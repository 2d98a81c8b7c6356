import { expect, it, vi } from "vitest";
import { FST } from "../../../../src/math/theories/pair/theorems.js";
import { answer } from "../../support.js";

vi.mock("../../../../src/math/theories/pair/theorems.js", async (importOriginal) => {
  const original = await importOriginal();
  return { ...original, FST: Object.assign(vi.fn(original.FST), original.FST) };
});

it("proves the laws of pairs only when a term needs them", () => {
  expect(answer('REWRITE_CONV [] "T /\\ p";;')).toBe("|- T /\\ p = p");
  expect(FST).not.toHaveBeenCalled();
  expect(answer('REWRITE_CONV [] "T /\\ FST (p, F)";;')).toBe("|- T /\\ FST(p,F) = p");
  expect(FST).toHaveBeenCalled();
});
