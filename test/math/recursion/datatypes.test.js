import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { defineDatatype, defineInductive, INDUCT_ON_TAC } from "../../../src/auto.js";
import { measure, withLimits } from "../../../src/base/control/limits.js";
import { ParseError } from "../../../src/base/syntax/read/parse-error.js";
import { rhs, stripComb } from "../../../src/base/terms/terms.js";
import { writeArticle } from "../../../src/index.js";
import { concl, constantOf, isEq, LimitReached, mkComb, mkEq, typeOf } from "../../../src/kernel/index.js";
import { datatypeOf } from "../../../src/math/standard/datatypes.js";
import { standard } from "../../../src/math/standard/scope.js";
import { sizeEquations, sizeFor } from "../../../src/math/standard/sizes.js";
import { FIRST_CONV, NO_CONV, REWR_CONV, REWRITE_CONV, THENC, TOP_DEPTH_CONV } from "../../../src/rules/conv/index.js";
import { F, T } from "../../../src/rules/logic/connectives.js";
import { VALID } from "../../../src/rules/tactics/index.js";
import { sum } from "../../../src/theories.js";
import { checkText } from "../../exchange/article/support.js";
import { shared } from "../../support/needs.js";
import { EARLIER, families, familyText, valuesOf } from "./random-datatypes.js";
import { defining, isSound, refusalOf, statements } from "./support.js";

const scope = defining(defineDatatype, [...EARLIER, "'a test = Test ('a -> bool)"], standard.extend(sum));
const theoremsOf = (d) => [d.theorem, d.induction, d.cases, ...d.distinct, ...d.injective, ...d.size];

describe("defineDatatype", () => {
  it("states the laws of a plain type", () => {
    const tree = defineDatatype`datatype 'a tree = Leaf | Node ('a tree) 'a ('a tree)`;
    expect(statements(standard.extend(tree), theoremsOf(tree).slice(1))).toEqual([
      String.raw`!P. P Leaf /\ (!t1 x t2. P t1 /\ P t2 ==> P (Node t1 x t2)) ==> (!t. P t)`,
      String.raw`!t. t = Leaf \/ (?t1 x t2. t = Node t1 x t2)`,
      "!t1 x t2. Leaf <> Node t1 x t2",
      String.raw`!t1 x t2 t1' x' t2'. Node t1 x t2 = Node t1' x' t2' <=> t1 = t1' /\ x = x' /\ t2 = t2'`,
      "tree_size Leaf = 0",
      "!t1 x t2. tree_size (Node t1 x t2) = SUC (tree_size t1 + tree_size t2)",
    ]);
  });

  it("gives a property to each member of an earlier family that the type nests in", () => {
    const pile = defineDatatype("pile = Ground | Upon (pile parcel)", { scope });
    expect(statements(scope.extend(pile), pile.induction)).toEqual([
      String.raw`!P1 P2 P3. P1 Ground /\ (!p. P2 p ==> P1 (Upon p)) /\ (!x. P1 x ==> P2 (Item x)) /\ ` +
        String.raw`(!b. P3 b ==> P2 (Wrapped b)) /\ (!p. P2 p ==> P3 (Box p)) ==> (!p. P1 p) /\ (!p. P2 p) /\ (!b. P3 b)`,
    ]);
  });

  it("keeps parameters in their order, even those that no constructor uses", () => {
    const definition = defineDatatype("('b, 'c, 'a) t = | A 'a 'b (('a, 'b, 'c) u) and ('a, 'b, 'c) u = B");
    const { term, print } = standard.extend(definition);
    expect(print(typeOf(term`A T (0:num) (B : (bool, num, int) u)`))).toBe("(num, int, bool) t");
    expect(theoremsOf(definition).every(isSound)).toBe(true);
  });

  it("takes sums in a scope that has none, and brings their constructors", () => {
    const { term, print } = standard.extend(defineDatatype("t = A | B (t + num)"));
    expect(print(typeOf(term`B (INL (B (INR 1)))`))).toBe("t");
  });

  it("may hide the types and the constructors of the scope", () => {
    const definition = defineDatatype("'a list = NIL | CONS 'a ('a list) and 'a num = SUC ('a list)");
    expect(theoremsOf(definition).every(isSound)).toBe(true);
  });

  it("proves nothing until a theorem is read, and that only once", () => {
    const { value: definition, inferences } = measure(() => defineDatatype("t = A | B t t"));
    expect(measure(() => definition.induction).inferences).toBeGreaterThan(inferences);
    expect(measure(() => definition.induction).inferences).toBe(0);
  });

  it("starts a proof again after an interrupt at any point", () => {
    const definition = defineDatatype("t = A | B (t list)");
    let stops = 0;
    for (let inferences = 20; ; inferences += 20, stops++) {
      try {
        expect(withLimits({ inferences }, () => theoremsOf(definition)).every(isSound)).toBe(true);
        break;
      } catch (error) {
        if (!(error instanceof LimitReached)) throw error;
      }
    }
    expect(stops).toBeGreaterThan(5);
  });

  it("agrees with a model on which random types exist, on their values' sizes, and on which are equal", () => {
    const decideEqual = (t) => {
      const datatype = isEq(t) && datatypeOf(typeOf(rhs(t)));
      const heads = datatype ? datatype.constructors.map(constantOf) : [];
      const [i, j] = stripComb(t)[1].map((side) => heads.indexOf(constantOf(stripComb(side)[0])));
      return i >= 0 && j >= 0 ? REWR_CONV(datatype.equality(i, j))(t) : NO_CONV(t);
    };
    const sizeOf = (t) => {
      const [head, args] = stripComb(t);
      const count = { 0: 0, SUC: 1, "+": 0 }[constantOf(head).name];
      if (count !== undefined) return args.reduce((total, arg) => total + sizeOf(arg), count);
      return sizeOf(rhs(concl(FIRST_CONV(sizeEquations(head).map((th) => REWR_CONV(th)))(t))));
    };
    const seen = { empty: 0, defined: 0 };
    const check = (family) => {
      const values = Object.keys(family).map((name) => valuesOf(family, [name], 12));
      if (values.some((some) => some.length === 0)) {
        seen.empty++;
        expect(refusalOf((text) => defineDatatype(text, scope), familyText(family)).reason).toMatch(/would be empty/);
        return;
      }
      seen.defined++;
      const definition = defineDatatype(familyText(family), scope);
      expect(theoremsOf(definition).every(isSound)).toBe(true);
      const { parseTerm } = scope.extend(definition);
      const some = values[0].map(({ text, size }) => ({ text, size, t: parseTerm(text) }));
      for (const [i, { text, size, t }] of some.entries()) {
        const other = some[(i + 1) % some.length];
        expect(sizeOf(mkComb(sizeFor(typeOf(t)), t))).toBe(size);
        const answer = THENC(TOP_DEPTH_CONV(decideEqual), REWRITE_CONV())(mkEq(t, other.t));
        expect(rhs(concl(answer))).toBe(text === other.text ? T : F);
      }
      const { goals } = VALID(INDUCT_ON_TAC("x"))({ assumptions: [], conclusion: parseTerm("!x:t0. p x") });
      expect(goals).toHaveLength(Object.keys(family.t0).length);
    };
    fc.assert(fc.property(families, check), { seed: 14, numRuns: 6 });
    expect(Math.min(seen.empty, seen.defined)).toBeGreaterThan(0);
  });

  it.each([
    ["t = C (t -> bool)", /`t` recurs to the left of an arrow/, "(t -> bool)"],
    ["t = A | C (num -> t list -> num)", /left of an arrow/, "(num -> t list -> num)"],
    ["t = A | C (t test)", /left of an arrow, in `t -> bool`, which `t test` holds/, "(t test)"],
    ["t = A | C (num -> t)", /right of an arrow/, "(num -> t)"],
    ["t = A | B u and u = C (u # t)", /`u` would be empty/, "u"],
    ["t = C (t rose)", /`t` would be empty/, "t"],
    ["'a t = A | C ('a list t)", /cannot recur at other arguments/, "('a list t)"],
    ["t = C 'a", /`'a` is not a parameter of `t`/, "'a"],
    ["('a, 'a) t = C", /given twice/, "'a"],
    ["'a t = A u and u = B", /parameters differ/, "u"],
    ["t = A and u = B | A", /two constructors named `A`/, "A"],
    ["t = A and t = B", /two types named `t`/, "t"],
    ["'a t = C 'a list", /`list` is not a type by itself/, "list"],
    ["t = C of num", /follow a constructor directly/, "of"],
    ["t = C num -> bool", /expected an argument/, "->"],
    ["t = C wibble", /`wibble` is not known/, "wibble"],
    ["t = A | if", /the name of a constructor/, "if"],
    ["t A", /expected `=`/, "A"],
  ])("refuses %s, with a place and a mend", (text, reason, at) => {
    const refusal = refusalOf((source) => defineDatatype(source, scope), text);
    expect(refusal).toEqual({ reason: expect.stringMatching(reason), at, hint: expect.any(String) });
  });

  it("answers any run of tokens with a definition or a ParseError", () => {
    const token = fc.constantFrom(..."t u A B 'a ' * ( ) ( ) , | | = and list num -> # + _ 3 `".split(" "));
    const check = (start, tokens) => {
      try {
        expect(defineDatatype([start, ...tokens].join(" ")).types).not.toHaveLength(0);
      } catch (error) {
        if (!(error instanceof ParseError)) throw error;
      }
    };
    const start = fc.constantFrom("", "t = A", "'a t = A | B (");
    fc.assert(fc.property(start, fc.array(token, { maxLength: 7 }), check), { seed: 14, numRuns: 400 });
  });

  it.skipIf(!shared)("makes proofs that the separate checker accepts, from the three axioms", () => {
    const pile = defineDatatype("pile = Ground | Upon (pile parcel # num)", scope);
    const tall = defineInductive("tall Ground | ALL_EL tall [p] ==> tall (Upon (Item p, n))", scope.extend(pile));
    const theorems = [...theoremsOf(pile).slice(1), tall.theorem, tall.cases, tall.induction];
    expect(checkText(writeArticle(theorems))).toBe(`${theorems.length} theorems, 3 assumptions`);
  });

  it("says when it is given no text, or no scope", () => {
    expect(() => defineDatatype(3)).toThrow(/the text for defineDatatype/);
    expect(() => defineDatatype("t = A", { scop: standard })).toThrow(/not scop/);
    expect(() => defineDatatype("t = A", { scope: 3 })).toThrow(/a scope/);
    expect(() => defineDatatype`t = A ${typeOf(T)}`).toThrow(/takes its types by name/);
  });
});
