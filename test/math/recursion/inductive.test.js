import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { defineDatatype, defineInductive } from "../../../src/auto.js";
import { TAUT_PROVE } from "../../../src/index.js";
import { concl } from "../../../src/kernel/index.js";
import { relations } from "../../../src/math/define/knowledge.js";
import { standard } from "../../../src/math/standard/scope.js";
import { MP } from "../../../src/rules/logic/propositional.js";
import { SPECL } from "../../../src/rules/logic/quantifiers.js";
import { failureOf } from "../../support/proofs.js";
import { isSound, refusalOf, statements } from "./support.js";

const scope = standard.extend(defineDatatype("'a rose = Rose 'a ('a rose list)"));

function lawsOf(text) {
  const definition = defineInductive(text, scope);
  const { rules, cases, induction } = definition;
  expect([...rules, cases, induction].every(isSound)).toBe(true);
  return statements(scope.extend(definition), [...rules, cases, induction]);
}

describe("defineInductive", () => {
  it("keeps a parameter fixed, whatever each rule calls it", () => {
    expect(lawsOf(String.raw`inductive path e x x | !r e. r e y /\ path r y z ==> path r e z`)).toEqual([
      "!e x. path e x x",
      String.raw`!e e' y z. e e' y /\ path e y z ==> path e e' z`,
      String.raw`!e x z. path e x z <=> z = x \/ (?y. e x y /\ path e y z)`,
      String.raw`!e P. (!x. P x x) /\ (!e' y z. e e' y /\ path e y z /\ P y z ==> P e' z) ==> (!x z. path e x z ==> P x z)`,
    ]);
  });

  it.each([
    ["r a a | r a b ==> r b a", 0],
    ["r a a | (!a. r a b) ==> r a b", 0],
    ["r a b c | r a b (c + 1) ==> r a b c", 2],
    ["r a a b", 1],
    ["r a 0 | s a 1 ==> r a 2 | s T 1", 0],
  ])("finds that %s has %i parameters", (text, count) => {
    const definition = defineInductive(text);
    expect(relations.get(definition.constants[0]).parameters).toBe(count);
    expect([definition.theorem, definition.cases, definition.induction].every(isSound)).toBe(true);
  });

  it("defines relations that mention each other", () => {
    expect(lawsOf("ev 0 | od n ==> ev (SUC n) | ev n ==> od (SUC n)").slice(3)).toEqual([
      String.raw`(!n. ev n <=> n = 0 \/ (?n'. n = SUC n' /\ od n')) /\ (!n. od n <=> (?n'. n = SUC n' /\ ev n'))`,
      String.raw`!P1 P2. P1 0 /\ (!n. od n /\ P2 n ==> P1 (SUC n)) /\ (!n. ev n /\ P1 n ==> P2 (SUC n)) ==> ` +
        String.raw`(!n. ev n ==> P1 n) /\ (!n. od n ==> P2 n)`,
    ]);
  });

  it.each([
    ["(!y. y < x ==> r y) ==> r x", String.raw`(!y. y < x ==> r y /\ P y)`],
    [String.raw`x = 0 \/ (?y. r y) ==> r x`, String.raw`x = 0 \/ (?y. r y /\ P y)`],
    ["(if x < 2 then T else r (x - 2)) ==> r x", String.raw`else r (x - 2) /\ P (x - 2)`],
    ["~~r (x + 1) ==> r x", String.raw`~~(r (x + 1) /\ P (x + 1))`],
    ["(let (a, b) = p in r (b, a)) ==> r p", String.raw`in r (b, a) /\ P (b, a)`],
    ["ALL_EL good ts ==> good (Rose x ts)", String.raw`ALL_EL (\r. good r /\ P r) ts`],
    [String.raw`SOME_EL (\t. ALL_EL (has a) [t]) ts ==> has a (Rose x ts)`, String.raw`(\r. has a r /\ P r) [t]`],
    ["r 1 ==> !y. r y ==> r (y + 1)", String.raw`(r 1 /\ P 1) /\ r y /\ P y ==> P (y + 1)`],
  ])("strengthens the premise of %s in place", (text, hypothesis) => {
    expect(lawsOf(text).at(-1)).toContain(hypothesis);
  });

  it("takes a term, or a template", () => {
    const fromTerm = defineInductive(standard.term`!d n. m d 0 /\ (m d n ==> m d (n + d))`);
    const fromTemplate = defineInductive`m d ${standard.term`0`} | m d n ==> m d (n + d)`;
    for (const definition of [fromTerm, fromTemplate]) {
      const rules = statements(standard.extend(definition), definition.rules);
      expect(rules).toEqual(["!d. m d 0", "!d n. m d n ==> m d (n + d)"]);
    }
  });

  it("makes true exactly what iterating random rules does", () => {
    const names = ["a", "b", "c", "d"];
    const { premise } = fc.letrec((tie) => ({
      premise: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom("T", ...names),
        fc.tuple(tie("premise"), fc.constantFrom("&&", "||"), tie("premise")),
      ),
    }));
    const textOf = (p) => (Array.isArray(p) ? `(${textOf(p[0])} ${p[1]} ${textOf(p[2])})` : p);
    const holds = (p, known) =>
      Array.isArray(p) ? [p[0], p[2]][p[1] === "&&" ? "every" : "some"]((q) => holds(q, known)) : known.has(p);
    const check = (premises) => {
      const headOf = (i) => names[i % names.length];
      const known = new Set(["T"]);
      for (const _ of names) for (const [i, p] of premises.entries()) if (holds(p, known)) known.add(headOf(i));
      const definition = defineInductive(premises.map((p, i) => `${textOf(p)} ==> ${headOf(i)}`).join(" | "));
      const { parseTerm, term } = standard.extend(definition);
      const least = SPECL(
        names.map((name) => parseTerm(known.has(name) ? "T" : "F")),
        definition.induction,
      );
      const model = parseTerm(names.map((name) => (known.has(name) ? name : `~${name}`)).join(" && "));
      for (const laws of [definition.theorem, definition.cases]) {
        expect(isSound(MP(MP(TAUT_PROVE(term`${concl(laws)} ==> ${concl(least)} ==> ${model}`), laws), least))).toBe(
          true,
        );
      }
    };
    fc.assert(fc.property(fc.array(premise, { minLength: 4, maxLength: 7 }), check), { seed: 14, numRuns: 12 });
  });

  it.each([
    ["~p x ==> p x", /not monotone: its premise has `p` under `~`/],
    ["(p 1 ==> x > 0) ==> p x", /not monotone/],
    [String.raw`ALL_EL (\y. ~p y) [x] ==> p x`, /not monotone/],
    ["(p x <=> p y) ==> p x", /`p` in an argument of `=`/],
    ["(if p 1 then F else T) ==> p 2", /the test of an `if`/],
    ["f p ==> p (x:num)", /in an argument of `f`/],
    ["p (p T) ==> p T", /in an argument of `p`/],
    ["p (p T)", /in an argument of the conclusion/],
    [String.raw`p 1 ==> p 2 /\ p 3`, /must end with a relation/],
    ["(!x y:'a. x = y) ==> p 1", /type variable that is not in the type of `p`/],
  ])("refuses %s, and points at that rule", (rule, reason) => {
    expect(refusalOf(defineInductive, `p z | ${rule}`)).toMatchObject({
      reason: expect.stringMatching(reason),
      at: rule,
    });
  });

  it("names the rule that is wrong in a term", () => {
    expect(failureOf(() => defineInductive(standard.term`p 0 /\ (~p x ==> p x)`)).message).toMatch(
      /in rule 2, .* not monotone/,
    );
    expect(failureOf(() => defineInductive(standard.term`1`)).message).toMatch(/expected rules/);
  });
});
