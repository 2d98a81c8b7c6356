import { describe, expect, test } from "vitest";
import * as holt from "../../../src/index.js";
import { axiom, declareConst } from "../../../src/kernel/index.js";
import { normalOf, randomizer, SHAPES, shuffled, variables } from "./support.js";

const { AC_CANON_CONV, ASSUME, aconv, FAST_AC_CANON_CONV, holType, hyp, measure, SPEC_ALL, SYM, TAUT_PROVE } = holt;
const scope = holt.createScope(
  holt.infix(declareConst("U", holType`* -> * -> *`)),
  declareConst("E", holType`*`),
  declareConst("MIX", holType`bool -> * -> * -> *`),
);
const { parseTerm: t } = scope;
const law = (text) => axiom([], t(text));
const [assoc, comm] = [law("!x y z. x U (y U z) = (x U y) U z"), law("!a b:**. a U b = b U a")];
const [idempotence, identity] = [law("!x. x U x = x"), law("!x. x U E = x")];
const join = (a, b) => scope.term`${a} U ${b}`;
const x = t("x:*");

const expectNormal = (conv, text, expected) =>
  expect(scope.print(normalOf(conv, t(text)))).toBe(scope.print(t(expected)));

describe.each([
  ["AC_CANON_CONV", AC_CANON_CONV],
  ["FAST_AC_CANON_CONV", FAST_AC_CANON_CONV],
])("%s", (name, make) => {
  test("takes laws quantified or not, and either way round", () => {
    for (const laws of [
      [assoc, comm],
      [SPEC_ALL(assoc), SPEC_ALL(comm)],
      [SYM(SPEC_ALL(assoc)), SYM(SPEC_ALL(comm))],
    ]) {
      expectNormal(make(...laws), "(c U b) U (a U b)", "a U b U b U c");
    }
  });

  test("works at each type of a polymorphic operator, inner terms first", () => {
    expectNormal(make(assoc, comm), "f (q U ~p) U f (b U a) U (g U f) T", "f (a U b) U f (q U ~p) U (f U g) T");
  });

  test("takes a variable as operator, and keeps the hypotheses", () => {
    const laws = ["!x y z:*. f (f x y) z = f x (f y z)", "!x y:*. f x y = (f y x:*)"].map((text) => ASSUME(t(text)));
    const th = make(...laws)(t("f (f (c:*) (g b a)) (f a (b:*)) : *"));
    expect(String(holt.rhs(holt.concl(th)))).toBe("f a(f b(f c(g b a)))");
    expect(hyp(th).map(String).sort()).toEqual(laws.map((h) => String(holt.concl(h))).sort());
    expectNormal(make(...laws), "\\f:*->*->*. f b a", "\\f:*->*->*. f b a");
  });

  test("works beneath a binder whose variable is in a hypothesis", () => {
    const conv = make(holt.ADD_ASSUM(t("h:bool"), assoc), comm);
    expect(aconv(normalOf(conv, t("!h. h ==> b U a")), t("!h. h ==> a U b"))).toBe(true);
  });

  test("takes a partial application, and keeps its instances apart", () => {
    const conv = make(law("!k x y z. MIX k (MIX k x y) z = MIX k x (MIX k y z)"), law("!k x y. MIX k x y = MIX k y x"));
    expectNormal(conv, "MIX p (MIX p c (MIX q b a)) a", "MIX p a (MIX p c (MIX q a b))");
  });

  test("takes equality on booleans, whose symmetry is more general than its associativity", () => {
    const symmetry = law("!x y:*. (x = y) = (y = x)");
    const conv = make(TAUT_PROVE(t("((p = q) = r) = (p = (q = (r:bool)))")), symmetry);
    expectNormal(conv, "((z:*) = y) = (b = (a:bool))", "a = (b = ((z:*) = y))");
  });

  test.each([
    ["swapped laws", () => [comm, assoc], "an associative law, |- op x (op y z) = op (op x y) z"],
    ["a law that is no equation", () => [assoc, law("p ==> p")], "a commutative law, |- op x y = op y x"],
    ["a law that changes nothing", () => [assoc, law("x U y = x U y")], "a commutative law"],
    ["laws of two operators", () => [assoc, law("p /\\ q = q /\\ p")], "for the operator $U"],
    ["a law whose variables are fixed", () => [assoc, ASSUME(t("x U y = y U x"))], "a commutative law"],
  ])("shows the shape wanted for %s", (_, laws, message) => {
    expect(() => make(...laws())).toThrow(
      expect.objectContaining({ token: name, message: expect.stringContaining(message) }),
    );
  });

  test("sorts as JavaScript does", () => {
    const [conv, random] = [make(assoc, comm), randomizer(3)];
    for (let n = 1; n < 50; n++) {
      const items = variables(n, x, random);
      expect(scope.print(normalOf(conv, SHAPES.random(join, items, random)))).toBe(
        items.map(String).sort().join(" U "),
      );
    }
  });
});

describe("FAST_AC_CANON_CONV", () => {
  test.each([[{ idempotence }], [{ identity }], [{ idempotence, identity }]])(
    "drops what its options allow: %#",
    (options) => {
      const [conv, random] = [FAST_AC_CANON_CONV(assoc, comm, options), randomizer(9)];
      for (let round = 0; round < 300; round++) {
        const items = shuffled([...variables(random(9), x, random), ...Array(1 + random(3)).fill(t("E:*"))], random);
        const names = items.map((item) => scope.print(item));
        const sorted = [
          ...names.filter((n) => n !== "E").sort(),
          ...names.filter((n) => n === "E" && !options.identity),
        ];
        const expected = (options.idempotence ? [...new Set(sorted)] : sorted).join(" U ") || "E";
        expect(scope.print(normalOf(conv, SHAPES.random(join, items, random)))).toBe(expected);
      }
    },
  );

  test("takes an identity on either side, and refuses a wrong option", () => {
    expectNormal(FAST_AC_CANON_CONV(assoc, comm, { identity: law("x = E U x") }), "b U E U a", "a U b");
    expect(() => FAST_AC_CANON_CONV(assoc, comm, { identity: comm })).toThrow(/an identity law/);
    expect(() => FAST_AC_CANON_CONV(assoc, comm, { idempotence: identity })).toThrow(/an idempotence law/);
    expect(() => FAST_AC_CANON_CONV(assoc, comm, { idempotent: idempotence })).toThrow(/the options are/);
  });

  test("orders bound variables by their binders", () => {
    expectNormal(FAST_AC_CANON_CONV(assoc, comm), "\\z y. a U y U z", "\\z y. z U y U a");
  });

  test.each(Object.keys(SHAPES))(
    "takes at most 7 N log2 N inferences, and 50 for its laws, in the shape %s",
    (shape) => {
      const [conv, random] = [FAST_AC_CANON_CONV(assoc, comm), randomizer()];
      for (const n of [2, 3, 10, 1000, 4000]) {
        const input = SHAPES[shape](
          (a, b) => holt.listMkComb(t("$U:*->*->*"), [a, b]),
          variables(n, x, random),
          random,
        );
        expect(measure(() => conv(input)).inferences).toBeLessThanOrEqual(7 * n * Math.log2(n) + 50);
      }
    },
  );

  test("counts the inferences that it spends on the caller's laws, and records them", () => {
    const made = measure(() => FAST_AC_CANON_CONV(assoc, comm));
    expect(made.inferences).toBeGreaterThan(0);
    const [first, second] = [1, 2].map(() => measure(() => made.value(t("b U c U a"))).inferences);
    expect(first).toBeGreaterThan(second);
    expect(holt.writeArticle([holt.recordProofs(() => made.value(t("b U c U a")))])).toContain("thm");
  });

  test("takes a term doubled 200 times as a graph, or says that the result is too long", () => {
    const doubled = Array.from({ length: 200 }).reduce((u) => join(u, u), t("b U a"));
    expect(scope.print(normalOf(FAST_AC_CANON_CONV(assoc, comm, { idempotence }), doubled))).toBe("a U b");
    expect(() => FAST_AC_CANON_CONV(assoc, comm)(doubled)).toThrow(holt.LimitReached);
  });
});
