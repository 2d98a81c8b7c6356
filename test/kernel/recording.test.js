import { expect, it } from "vitest";
import { boolType, INST_TY_TERM, proofOf, REFL, recordProofs } from "../../src/kernel/index.js";
import { alpha, beta, p, q, r } from "./support.js";

it("records a substitution with the types that change, and every pair of terms", () => {
  const th = REFL(p);
  const types = [alpha, beta].map((v) => [v, v === alpha ? boolType : v]);
  const terms = [q, r].map((image) => [p, image]);
  const [rule, typePairs, termPairs, premise] = proofOf(recordProofs(() => INST_TY_TERM(types, terms, th)));
  const expected = ["subst", alpha, boolType, p, q, p, r, th];
  // Kernel values have only private fields, so they are compared by identity.
  const found = [rule, ...typePairs.flat(), ...termPairs.flat(), premise];
  expect(found.map((value, i) => value === expected[i])).toEqual(expected.map(() => true));
});
