import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { measure } from "../../../src/base/control/limits.js";
import { aconv, axiomsOf, concl, hyp } from "../../../src/kernel/index.js";
import { REWRITE_CONV } from "../../../src/rules/conv/index.js";
import { isStandardAxiom } from "../../../src/rules/logic/axioms.js";
import { conjuncts, disjuncts, stripForall } from "../../../src/rules/logic/connectives.js";
import { TRUTH } from "../../../src/rules/logic/propositional.js";
import { ASM_REWRITE_TAC, ASSUME_TAC, MP_TAC, PROVE } from "../../../src/rules/tactics/index.js";
import {
  defineType,
  INDUCT_THEN,
  LIST_INDUCT_TAC,
  list,
  newListRecDefinition,
  newPrimRecDefinition,
  newRecursiveDefinition,
  proveCasesThm,
  proveConstructorsDistinct,
  proveConstructorsOneOne,
  proveInductionThm,
  proveRecFnExists,
} from "../../../src/theories.js";
import { failureOf, hol } from "./support.js";

const isSound = (th) => hyp(th).length === 0 && axiomsOf(th).every(isStandardAxiom);

describe("defineType", () => {
  const field = fc.constantFrom("self", "self", "num", "bool", "*", "**", "(num -> *)", "num list", "one", "* # num");
  const shapes = fc
    .array(fc.array(field, { maxLength: 4 }), { minLength: 1, maxLength: 5 })
    .filter((constructors) => constructors.some((fields) => !fields.includes("self")));

  it("proves recursion, induction, cases and the laws of constructors, for types of any shape", () => {
    const check = (constructors) => {
      const text = `self = ${constructors.map((fields, i) => [`C${i}`, ...fields].join(" ")).join(" | ")}`;
      const { theorem, constants, types } = defineType(text, hol);
      const induction = proveInductionThm(theorem);
      const cases = proveCasesThm(induction);
      const n = constructors.length;
      const withFields = constructors.filter((fields) => fields.length > 0).length;
      expect(constants.map(({ name }) => name)).toEqual(constructors.map((_, i) => `C${i}`));
      expect(types[0].arity).toBe(new Set(text.match(/\*+/g)).size);
      expect([theorem, induction, cases].every(isSound)).toBe(true);
      expect(disjuncts(stripForall(concl(cases))[1])).toHaveLength(n);
      if (n > 1) expect(conjuncts(concl(proveConstructorsDistinct(theorem)))).toHaveLength((n * (n - 1)) / 2);
      if (withFields > 0) expect(conjuncts(concl(proveConstructorsOneOne(theorem)))).toHaveLength(withFields);
    };
    fc.assert(fc.property(shapes, check), { seed: 6, numRuns: 8 });
  });

  it("takes n log n inferences for n constructors", () => {
    const cost = (n) =>
      measure(() => defineType(`e = ${Array.from({ length: n }, (_, i) => `C${i}`).join("|")}`)).inferences;
    expect(cost(64)).toBeLessThan(5 * cost(16));
  });

  it("takes a few inferences for each pair of constructors, however many fields they have", () => {
    const { theorem } = defineType(`t = Z | ${Array.from({ length: 63 }, (_, i) => `C${i} num t`).join("|")}`, hol);
    expect(measure(() => proveConstructorsDistinct(theorem)).inferences).toBeLessThan(20 * 2016);
  });

  it.each(["_A", "Groß", "名前", "𝒜", "e\u0301"])("spells the name %s as terms do", (name) => {
    const definition = defineType(`${name} = ${name} | B ${name} ${name}`);
    const { parseTerm, print } = hol.extend(definition);
    expect(definition.constants[0].name).toBe(name.normalize());
    expect(aconv(parseTerm(print(concl(definition.theorem), { types: true })), concl(definition.theorem))).toBe(true);
  });

  it.each(["tree num tree", "num tree", "bool num", "(tree # num)", "num"])("blames a missing num in %s", (fields) => {
    expect(failureOf(() => defineType(`tree = Leaf | Node ${fields}`)).message).toMatch(/type `num` is not known/);
  });

  it("keeps two types of one name apart", () => {
    const [first, second] = [defineType("t = A | B"), defineType("t = A | B")];
    const equations = hol.extend(first).term`(f A = T) /\ (f B = F)`;
    expect(failureOf(() => newRecursiveDefinition(second.theorem, equations)).message).toMatch(/not the subject/);
  });

  it.each([
    ["", /starts with the name of the type/],
    ["t A", /expected = after t/],
    ["t = A | | B", /name of a constructor after \|/],
    ["t = A | A", /two constructors named A/],
    ["t = A t", /no first one/],
    ["t = A | B (t list)", /not part of one/],
    ["t = A (t -> num) | B", /not part of one/],
    ["t = A wibble", /wibble/],
    ["t = A (num", /in \( num/],
    ["t = A num; B", /; has no meaning/],
  ])("says what is wrong with %j", (text, message) => {
    expect(failureOf(() => defineType(text, hol)).message).toMatch(message);
  });
});

describe("recursive definitions", () => {
  it("allow nested calls, and other arguments that change", () => {
    const ITER = newPrimRecDefinition(hol.term`(ITER x 0 = SUC x) /\ (ITER x (SUC n) = ITER (ITER x n) n)`);
    const { term, print } = hol.extend(ITER);
    expect(print(REWRITE_CONV([ITER.theorem])(term`ITER 0 (SUC (SUC 0))`))).toBe(
      "|- ITER 0(SUC(SUC 0)) = SUC(SUC(SUC(SUC 0)))",
    );
  });

  it("keep the right side as it was written", () => {
    const equations = hol.term`(f [] = (\x. x) 0) /\ (f (CONS (h:num) t) = (\f'. f' + f t) ((\t. t) h))`;
    expect(hol.print(newListRecDefinition(equations).theorem)).toBe(
      String.raw`|- (f[] = (\x. x)0) /\ (!h t. f(CONS h t) = (\f'. f' + (f t))((\t. t)h))`,
    );
  });

  it.each([
    [String.raw`(f 0 = 0) /\ (f (SUC n) = f (SUC n))`, /other than a direct part/],
    [String.raw`(f 0 = 0) /\ (f (SUC n) = (\n. f n) (SUC n))`, /other than a direct part/],
    [String.raw`(f 0 = 0) /\ (f (SUC n) = SUM (MAP f [n]))`, /other than a direct part/],
    [String.raw`(f 0 = 0) /\ (f 0 = 1)`, /two equations for 0/],
    [String.raw`(f 0 = 0) /\ (g (SUC n) = 1)`, /both f.* and g/],
    [String.raw`(f 0 y = y + 0) /\ (f x (SUC n) = 1)`, /different arguments/],
    ["f (SUC (SUC n)) = 0", /distinct variables/],
    ["f (SUC n) n = n", /distinct variables/],
    ["f (PRE n) = n", /not made by a constructor/],
    ["f n = n + 1", /no argument/],
    ["f 0 = z + 1", /z is free/],
    ["f 0 = (!x y:*. x = y)", /not in the type of f/],
    ["SUC 0 = 1", /already a constant/],
    ["f 0 ==> T", /expected an equation/],
  ])("refuse %s", (text, message) => {
    expect(failureOf(() => newPrimRecDefinition(hol.parseTerm(text))).message).toMatch(message);
  });
});

it.each([
  proveInductionThm,
  proveConstructorsDistinct,
  proveConstructorsOneOne,
  (th) => proveRecFnExists(th, hol.term`f 0 = 1`),
])("a principle refuses what is not a recursion theorem (%#)", (principle) => {
  for (const th of [TRUTH(), list.list_INDUCT])
    expect(failureOf(() => principle(th)).message).toMatch(/expected a recursion theorem/);
});

describe("INDUCT_THEN", () => {
  it("hands over each hypothesis whole, even one that is a conjunction", () => {
    const tree = defineType("tree = LEAF | NODE tree tree");
    const { term, print } = hol.extend(tree);
    const { goals } = INDUCT_THEN(
      proveInductionThm(tree.theorem),
      MP_TAC,
    )({ assumptions: [], conclusion: term`!t:tree. P t /\ Q t` });
    expect(goals.map(({ conclusion }) => print(conclusion))).toEqual([
      String.raw`P LEAF /\ Q LEAF`,
      String.raw`P t' /\ Q t' ==> P t /\ Q t ==> P(NODE t t') /\ Q(NODE t t')`,
    ]);
  });

  it("keeps the goal's other bound names, even those that the theorem uses", () => {
    const { goals } = LIST_INDUCT_TAC({ assumptions: [], conclusion: hol.term`!l t:num list. l = t` });
    expect(hol.print(goals[1].conclusion)).toBe("!h t. CONS h l = t");
  });

  it("proves the goal as it was stated", () => {
    const goal = hol.term`!xs:num list. APPEND xs [] = xs`;
    expect(hol.print(PROVE(goal, LIST_INDUCT_TAC, ASM_REWRITE_TAC([list.APPEND])))).toBe("|- !xs. APPEND xs[] = xs");
  });

  it("says when the goal is about another type, or the theorem is not one of induction", () => {
    expect(failureOf(() => LIST_INDUCT_TAC({ assumptions: [], conclusion: hol.term`!b. b` })).message).toMatch(
      /b has the type bool/,
    );
    expect(failureOf(() => INDUCT_THEN(list.list_Axiom, ASSUME_TAC)).message).toMatch(/expected an induction theorem/);
  });
});
