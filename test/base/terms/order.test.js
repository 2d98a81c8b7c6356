import fc from "fast-check";
import { expect, it } from "vitest";
import { sortPlaces } from "../../../src/base/terms/order.js";
import { boolType, compare, mkEq, mkVar, mkVarType } from "../../../src/kernel/index.js";

const name = fc.string({ unit: fc.constantFrom("\0", "a", "b", "}", "~", "\x7f", "é", "∀"), maxLength: 9 });
const variable = fc
  .tuple(fc.constantFrom("", "aaaaaa"), name, fc.constantFrom(boolType, mkVarType("*")))
  .map(([prefix, rest, type]) => mkVar(prefix + rest, type));
const term = fc.oneof(
  variable,
  variable,
  variable.map((v) => mkEq(v, v)),
);

it("sorts places as the canonical order does, beneath binders too", () => {
  const sortsAlike = (terms, bound) => {
    const binders = new Map(terms.slice(0, bound).map((v, depth) => [v, depth]));
    const places = [...terms.keys()].reverse();
    const expected = places.toSorted((a, b) => compare(terms[a], terms[b], binders));
    expect(sortPlaces(places, terms, binders)).toEqual(expected);
  };
  fc.assert(fc.property(fc.array(term, { minLength: 20 }), fc.nat(3), sortsAlike), { seed: 1 });
});
