import fc from "fast-check";
import { expect, test } from "vitest";
import * as holt from "../../../src/index.js";
import { axiom, sizeOf } from "../../../src/kernel/index.js";
import { isTrue } from "../../support/semantics.js";

const { attempt, concl, hyp, mkAbs, mkComb, term } = holt;
const variables = [..."pqr"].map((name) => holt.mkVar(name, holt.boolType));
const variable = fc.constantFrom(...variables);
const joined = (mk, a, b) => fc.tuple(a, b).map(([x, y]) => mk(x, y));
const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(...variables, term`T`, term`F`),
    tie("formula").map(holt.mkNeg),
    ...[holt.mkConj, holt.mkDisj, holt.mkImp, holt.mkEq].map((mk) => joined(mk, tie("formula"), tie("formula"))),
    ...[holt.mkForall, holt.mkExists].map((mk) => joined(mk, variable, tie("formula"))),
  ),
}));

const named = (names, call) => names.split(" ").map((name) => [name, (args) => call(holt[name], args)]);

/** Each rule, with a way to apply it to two theorems `a` and `b`, a formula `t` and a variable `v`. */
const RULES = Object.fromEntries([
  ...named("ASSUME REFL", (rule, { t }) => rule(t)),
  ...named(
    "SYM CONJUNCT1 CONJUNCT2 UNDISCH DISCH_ALL NOT_INTRO NOT_ELIM EQT_INTRO EQT_ELIM EQF_INTRO EQF_ELIM " +
      "CONTRAPOS GEN_ALL SPEC_ALL MK_ABS SELECT_RULE",
    (rule, { a }) => rule(a),
  ),
  ...named("TRANS EQ_MP DEDUCT_ANTISYM_RULE PROVE_HYP CONJ MP MATCH_MP IMP_TRANS IMP_ANTISYM_RULE", (rule, { a, b }) =>
    rule(a, b),
  ),
  ...named("DISCH DISJ2 SPEC CONTR CCONTR ADD_ASSUM", (rule, { t, a }) => rule(t, a)),
  ...named("GEN ABS", (rule, { v, a }) => rule(v, a)),
  ["DISJ1", ({ a, t }) => holt.DISJ1(a, t)],
  ["AP_THM", ({ a, t }) => holt.AP_THM(a, t)],
  ["AP_TERM", ({ a, t, v }) => holt.AP_TERM(mkAbs(v, t), a)],
  ["INST", ({ a, t, v }) => holt.INST([[v, t]], a)],
  ["BETA_CONV", ({ a, t, v }) => holt.BETA_CONV(mkComb(mkAbs(v, concl(a)), t))],
  ["EQ_IMP_RULE", ({ a }) => holt.EQ_IMP_RULE(a)[1]],
  ["EXISTS", ({ a, v }) => holt.EXISTS(holt.mkExists(v, concl(a)), v, a)],
  ["CHOOSE", ({ a, b, v }) => holt.CHOOSE(v, a, b)],
  ["DISJ_CASES", ({ a, b }) => holt.DISJ_CASES(a, b, b)],
]);

test("every theorem that random rules make is true by truth table", () => {
  const used = new Set();
  const step = fc.tuple(fc.constantFrom(...Object.keys(RULES)), fc.nat(), formula, variable);
  const run = (steps) => {
    const theorems = [holt.ASSUME(variables[0]), holt.ASSUME(term`F`)];
    for (const [name, offset, t, v] of steps) {
      const turned = theorems.map((_, i) => theorems[(i + offset) % theorems.length]);
      const premises = turned.flatMap((a) => turned.slice(0, 8).map((b) => ({ a, b, t, v })));
      const fitting = premises.find((args) => attempt(RULES[name], args));
      if (!fitting) continue;
      const th = RULES[name](fitting);
      expect(isTrue(th), `${name} gave ${th}`).toBe(true);
      used.add(name);
      if ([concl(th), ...hyp(th)].every((u) => sizeOf(u) < 60)) theorems.push(th);
    }
  };
  fc.assert(fc.property(fc.array(step, { minLength: 40, maxLength: 60 }), run), { seed: 7, numRuns: 150 });
  expect(Object.keys(RULES).filter((name) => !used.has(name))).toEqual([]);
});

test("the truth table can tell a false sequent", () => {
  const rows = ["p \\/ ~p", "p \\/ q", "!p:bool. ?q. p = q", "?q:bool. !p. p = q"].map((text) =>
    isTrue(axiom([], holt.parseTerm(text))),
  );
  expect(rows).toEqual([true, false, true, false]);
});
