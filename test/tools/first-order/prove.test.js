import { describe, expect, it } from "vitest";
import { measure, withLimits } from "../../../src/base/control/limits.js";
import { listMkComb } from "../../../src/base/terms/terms.js";
import { writeArticle } from "../../../src/exchange/article/write.js";
import {
  ASSUME,
  aconv,
  boolType,
  concl,
  hyp,
  LimitReached,
  mkComb,
  mkEq,
  mkFunType,
  mkVar,
  recordProofs,
  watching,
} from "../../../src/kernel/index.js";
import { standard } from "../../../src/math/standard/scope.js";
import { GaveUp, Refuted } from "../../../src/rules/logic/answer.js";
import { alpha, listMkConj, listMkDisj, mkConj, mkImp, mkNeg } from "../../../src/rules/logic/connectives.js";
import { DISCH_TAC, PROVE } from "../../../src/rules/tactics/index.js";
import { list } from "../../../src/theories.js";
import { FOL_PROVE, proveFirstOrder } from "../../../src/tools/first-order/prove.js";
import { FOL_TAC } from "../../../src/tools/first-order/tactic.js";
import { checkText } from "../../exchange/article/support.js";
import { shared } from "../../support/needs.js";
import { failureOf } from "../../support/proofs.js";

const { term, parseTerm, print } = standard;

function expectProved(goal, theorems = []) {
  const th = FOL_PROVE(goal, theorems);
  expect(aconv(concl(th), goal)).toBe(true);
  expect(hyp(th)).toHaveLength(0);
  return th;
}

const GROUP = String.raw`(!x y z. m (m x y) z = m x (m y z)) /\ (!x. m e x = x) /\ (!x. m (i x) x = e)`;
const ENDLESS = String.raw`(!x. ?y. R x y) /\ (!x y z. R x y /\ R y z ==> R x z) ==> ?x. R x x`;

const THEOREMS = {
  "a truth value": "T",
  "the drinker's paradox": "?x. D x ==> !y. D y",
  "Andrews's challenge":
    "((?x. !y. P x <=> P y) <=> ((?x. Q x) <=> (!y. Q y))) <=> ((?x. !y. Q x <=> Q y) <=> ((?x. P x) <=> (!y. P y)))",
  "Łoś's theorem": String.raw`(!x y z. P x y /\ P y z ==> P x z) /\ (!x y z. Q x y /\ Q y z ==> Q x z) /\
    (!x y. Q x y ==> Q y x) /\ (!x y. P x y \/ Q x y) ==> (!x y. P x y) \/ (!x y. Q x y)`,
  "a right inverse in a group": `${GROUP} ==> !x. m x (i x) = e`,
  "that a group of exponent 2 commutes": String.raw`${GROUP} /\ (!x. m x x = e) ==> !x y. m x y = m y x`,
  "a case of equality factoring": String.raw`(!x:'a. x = a \/ x = b) ==> f (f (f c)) = f (c:'a)`,
  "unique fixed points": "(?!x. f (g x) = x) <=> (?!y. g (f y) = y)",
  "a repeated outer variable": "!x x. P x ==> ?x. P x",
  "a bound variable that is also free": "P x ==> (!x. P x ==> Q x) ==> ?x. Q x",
  "a function as a value": String.raw`(!h. P h ==> h a = b) /\ P (g c) ==> g c a = b`,
  "functions that agree": "(!x. f x = g x) ==> f = g",
  "functions that agree, as arguments": "(!x. f x = g x) ==> P f ==> P g",
  "sets with the same members": "(!x. s x <=> t x) ==> c s = c t",
  "equal functions, applied": "f = g ==> f a b = g a b",
  "an abstraction, applied": String.raw`f = (\x. g x x) ==> f a = g a a`,
  "abstractions that are alike": String.raw`(!y. P (\x. g x y)) ==> P (\z. g z (h a))`,
  "a change beneath an abstraction": String.raw`a = b ==> P (\x. g x a) ==> P (\x. g x b)`,
  "a redex": String.raw`(\x y. R y x) a b ==> R b a`,
  "a conditional term": String.raw`P a /\ P b ==> P (if c then a else b)`,
  "a conditional function": "(if c then f else g) x = (if c then f x else g x)",
  "a choice": String.raw`(?x. P x) /\ (!x. P x ==> Q x) ==> Q (@x. P x)`,
  "a choice that is forced": "(@x. x = a) = a",
  "formulas as arguments": String.raw`f (p /\ q) = f (q /\ p)`,
  "that there are two truth values": "!(f:bool->bool) b. f (f (f b)) <=> f b",
  "a quantified truth value": String.raw`(!b. P b) <=> P T /\ P F`,
  "a quantifier without an abstraction": "$! P ==> $? P",
  "a connective as a value": "(!f. A f p <=> f p) ==> (A $~ p <=> ~p)",
};

describe("FOL_PROVE", () => {
  it.each(Object.entries(THEOREMS))("proves %s", (_, text) => void expectProved(parseTerm(text)));

  it.skipIf(!shared)("makes proofs that the separate checker accepts", () => {
    const short = Object.values(THEOREMS).filter((text) => text.length < 100);
    const theorems = recordProofs(() => short.map((text) => FOL_PROVE(parseTerm(text))));
    expect(checkText(writeArticle(theorems))).toContain(`${theorems.length} theorems`);
  });

  it("saturates in spite of an associative and commutative operator", () => {
    const laws = String.raw`(!x y z. m (m x y) z = m x (m y z)) /\ (!x y. m x y = m y x)`;
    expectProved(parseTerm(`${laws} ==> m (m a b) (m c (m d e)) = m (m e (m c a)) (m d b)`));
    expect(proveFirstOrder(parseTerm(`${laws} ==> m a b = a`), [], { models: false })).toMatchObject({
      saturated: true,
    });
  });

  it("does not carry a fact about one type over to another", () => {
    const goal = term`(!x y:'a. x = y) ==> !u v:'b. u = v`;
    expect(proveFirstOrder(goal, [], { models: false })).toMatchObject({ saturated: true });
  });

  it("names subformulas where clauses would multiply", () => {
    const pairs = Array.from({ length: 30 }, (_, i) => String.raw`(P${i} x /\ Q${i} x)`);
    expectProved(parseTerm(`(!x. ${pairs.join(" \\/ ")}) ==> ${pairs.map((_, i) => `Q${i} a`).join(" \\/ ")}`));
  });

  it("proves nothing about the premises that it does not use", () => {
    const goal = term`(?x. P x) ==> ?y. P y \/ Q y`;
    const idle = Array.from({ length: 50 }, (_, i) => ASSUME(parseTerm(`!x. ?y. R${i} x y <=> R${i + 1} y x`)));
    const [alone, among] = [[], idle].map((theorems) => measure(() => FOL_PROVE(goal, theorems)).inferences);
    expect(among).toBe(alone);
  });
});

describe("given theorems", () => {
  const { APPEND, APPEND_NIL, LENGTH_MAP, REVERSE_REVERSE } = list;

  it("are used at each type that the goal needs", () => {
    expectProved(term`REVERSE (REVERSE [REVERSE (REVERSE (l:'b list))]) = [l]`, [REVERSE_REVERSE]);
  });

  it("are used at the types that other theorems bring", () => {
    const viaLists = FOL_PROVE(term`!x:'a. ?l. REVERSE (REVERSE l) = [x]`, [REVERSE_REVERSE]);
    expectProved(term`?l:num list. l = [n]`, [viaLists]);
    expectProved(term`LENGTH (MAP (f:'c->bool) (MAP (g:num->'c) l)) = LENGTH l`, [LENGTH_MAP]);
  });

  it("are used at the goal's types even if they have no constant", () => {
    const choice = PROVE(term`!R:'a->'b->bool. (!x. ?y. R x y) ==> !x. R x ((\x. @y. R x y) x)`, FOL_TAC());
    expect(proveFirstOrder(term`(!n:num. ?b:'c. Q n b) ==> ?f. !n. Q n (f n)`, [choice])).toHaveProperty("theorem");
  });

  it("are reported if they were used", () => {
    const { used } = proveFirstOrder(term`l ++ [] = REVERSE (REVERSE l)`, [LENGTH_MAP, APPEND_NIL, REVERSE_REVERSE]);
    expect(used).toEqual([APPEND_NIL, REVERSE_REVERSE]);
    expect(used[0]).toBe(APPEND_NIL);
    expect(proveFirstOrder(term`p ==> p`, [APPEND]).used).toHaveLength(0);
  });

  it("hold for all their free variables, but for those of their hypotheses", () => {
    const open = FOL_PROVE(term`Q (x:'a):bool`, [ASSUME(term`!y:'a. Q y`)]);
    expect(print(FOL_PROVE(term`Q (a:'a) /\ Q b`, [open]))).toBe(String.raw`!y. Q y |- Q a /\ Q b`);
    expect(failureOf(() => FOL_PROVE(term`!x:'a. Q x`, [ASSUME(term`Q (x:'a):bool`)]))).toBeInstanceOf(Refuted);
  });

  it("include the goal's assumptions in FOL_TAC", () => {
    const goal = term`(!x. P x ==> Q x) ==> P a ==> ?y. Q y`;
    expect(aconv(concl(PROVE(goal, DISCH_TAC, DISCH_TAC, FOL_TAC())), goal)).toBe(true);
    expect(failureOf(() => FOL_TAC()({ assumptions: [], conclusion: term`p:bool` })).token).toBe("FOL_TAC");
  });
});

describe("a goal that is not proved", () => {
  it("gets a counter-model", () => {
    const { values, domains } = proveFirstOrder(term`(!x:'a. ?y:'a. R x y) ==> ?y. !x. R x y`);
    expect(domains.map(([, elements]) => elements.map((element) => print(element)))).toEqual([["a1", "a2"]]);
    expect([
      String.raw`\x. if x = a1 then \y. y = a1 else \y. y <> a1`,
      String.raw`\x. if x = a1 then \y. y <> a1 else \y. y = a1`,
    ]).toContain(print(values[0][1]).replace(/[()]/g, ""));
  });

  it("gets a model in which types differ in size", () => {
    const { domains } = proveFirstOrder(term`(!x y:'a. x = y) ==> !u v:'b. u = v`);
    expect(domains.map(([, elements]) => elements.length)).toEqual([1, 2]);
  });

  it.each([
    "!n:num. ?m. m > n",
    "!x y:num. x = y ==> SUC x = 0",
    "!l:'a list. l <> [] ==> ?x t. l = x :: t",
    "(@x:'a. T) = a",
  ])("is never called false if a small model would misread it: %s", (text) =>
    expect(proveFirstOrder(parseTerm(text))).toMatchObject({ saturated: true }),
  );

  it("says whether the search saturated or ran out of work", () => {
    const failure = failureOf(() => FOL_PROVE(term`0 < 1`));
    expect(failure).toBeInstanceOf(GaveUp);
    expect(failure.reason).toContain("saturated");
    expect(proveFirstOrder(parseTerm(ENDLESS), [], { work: 150_000 })).toMatchObject({ saturated: false });
    expect(proveFirstOrder(term`p ==> p`, [], { work: 0 })).toMatchObject({ saturated: false });
  });

  it("is stopped by a limit, and an interrupt at any point leaves the next call working", () => {
    const endless = () => FOL_PROVE(parseTerm(ENDLESS), [], { work: Infinity });
    expect(() => withLimits({ seconds: 0.05 }, endless)).toThrow(LimitReached);
    const goal = parseTerm(THEOREMS["that a group of exponent 2 commutes"]);
    for (let polls = 1; polls <= 2; polls++) {
      let left = polls;
      const interrupt = () => {
        if (--left === 0) throw new LimitReached("stop");
      };
      expect(() => watching(interrupt, () => Array.from({ length: 20 }, () => FOL_PROVE(goal)))).toThrow("stop");
      expectProved(goal);
    }
  });

  it("is refused if it is not boolean, or the options are wrong", () => {
    expect(() => FOL_PROVE(term`1`)).toThrow("expected a boolean term");
    expect(() => FOL_PROVE(term`T`, [term`T`])).toThrow("expected a theorem");
    expect(() => FOL_PROVE(term`T`, [], { seconds: 1 })).toThrow("the options are work and models");
    expect(() => FOL_PROVE(term`T`, [], { work: -1 })).toThrow(RangeError);
  });
});

describe("a large goal", () => {
  const [a, b] = ["a", "b"].map((name) => mkVar(name, alpha));
  const P = mkVar("P", mkFunType(alpha, boolType));
  const nested = (depth, wrap, t) => Array.from({ length: depth }).reduce(wrap, t);

  it("may have deep terms", () => {
    const f = mkVar("f", mkFunType(alpha, alpha));
    const [left, right] = [a, b].map((t) => nested(8000, (u) => mkComb(f, u), t));
    expectProved(mkImp(mkEq(left, b), mkEq(mkComb(P, b), mkComb(P, left))));
    expect(proveFirstOrder(mkEq(left, right), [], { work: 100_000 })).not.toHaveProperty("theorem");
  });

  it("may have deep formulas", () => {
    const atoms = Array.from({ length: 8000 }, (_, i) => mkVar(`p${i}`, boolType));
    expectProved(mkImp(listMkConj(atoms), atoms.at(-1)));
    expectProved(
      mkEq(
        nested(2000, (t) => mkNeg(t), atoms[0]),
        atoms[0],
      ),
    );
    expectProved(mkImp(listMkDisj(atoms.slice(0, 300)), listMkDisj(atoms.slice(0, 300).reverse())));
  });

  it("may have shared parts", () => {
    const g = mkVar("g", mkFunType(alpha, mkFunType(alpha, alpha)));
    const [left, right] = [a, b].map((t) => nested(40, (u) => listMkComb(g, [u, u]), t));
    expectProved(mkImp(mkEq(a, b), mkEq(left, right)));
    const doubled = nested(40, (t) => mkConj(t, t), mkComb(P, a));
    expectProved(mkEq(doubled, mkComb(P, a)));
    expectProved(mkImp(doubled, mkComb(P, a)));
  });
});
