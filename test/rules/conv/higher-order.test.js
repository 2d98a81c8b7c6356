import { describe, expect, it } from "vitest";
import { matchHigherOrder } from "../../../src/base/terms/higher-order.js";
import { ASSUME, axiom, concl, hyp } from "../../../src/kernel/index.js";
import { HO_REWRITE_CONV } from "../../../src/rules/conv/higher-order.js";
import { term } from "../../../src/rules/logic/scope.js";
import { HO_MATCH_MP_TAC, HO_REWRITE_TAC } from "../../../src/rules/tactics/higher-order.js";
import { PROVE } from "../../../src/rules/tactics/index.js";
import { result } from "../../support/proofs.js";

const given = (t) => axiom([], t);
const notExists = given(term`!P. ~(?x:*. P x) = !x. ~P x`);

describe("a higher-order pattern", () => {
  const images = (pattern, t) => matchHigherOrder(pattern, t)?.terms.map(([v, image]) => `${v} := ${image}`);

  it("abstracts over the bound variables that it lists, in its own order", () => {
    expect(images(term`!(x:*) (y:*). P y x`, term`!a b. a /\ ~b`)).toEqual(["P := \\b a. a /\\ ~b"]);
    expect(images(term`!x:*. P x`, term`!a:bool. f a`)).toEqual(["P := f"]);
  });

  it("lets no other bound variable escape", () => {
    expect(images(term`!(x:*) (y:*). P x`, term`!a b. a /\ b`)).toBeUndefined();
    expect(images(term`!(x:*) (y:*). P x`, term`!a a. ~a`)).toBeUndefined();
    expect(images(term`!x:*. P x /\ q`, term`!a. a /\ ~a`)).toBeUndefined();
  });

  it("gives a variable one meaning", () => {
    const pattern = term`(!x:*. P x) /\ (?y. P y)`;
    expect(images(pattern, term`(!a. a \/ q) /\ (?b. b \/ q)`)).toEqual(["P := \\a. a \\/ q"]);
    expect(images(pattern, term`(!a. a \/ q) /\ (?b. q \/ b)`)).toBeUndefined();
  });

  it("matches other arguments through the abstraction that it found", () => {
    const pattern = term`P (c:*) ==> ?x. P x`;
    expect(images(pattern, term`~u \/ q ==> ?a. a \/ q`)).toEqual(["P := \\a. a \\/ q", "c := ~u"]);
    expect(images(pattern, term`~u \/ r ==> ?a. a \/ q`)).toBeUndefined();
  });
});

describe("higher-order rewriting", () => {
  it.each([
    [notExists, term`~(?y. y /\ q)`, "!y. ~(y /\\ q)"],
    [notExists, term`~(?y z. y /\ z /\ x)`, "!y z. ~(y /\\ z /\\ x)"],
    [notExists, term`~(?y:bool. f y)`, "!y. ~f y"],
    [given(term`~(?x:*. P x) = !z. ~P z`), term`~(?y. y /\ z)`, "!y. ~(y /\\ z)"],
    [given(term`(?x:*. P x) /\ q = ?x. P x /\ q`), term`(?y. ~y) /\ y`, "?y'. ~y' /\\ y"],
    [given(term`(!x:*. ?y:**. P x y) = ?f. !x. P x (f x)`), term`!a. ?b. a ==> ~b`, "?f. !a. a ==> ~f a"],
  ])("keeps the names of the term (%#)", (rule, t, expected) => {
    expect(result(HO_REWRITE_CONV([rule]), t)).toBe(expected);
  });

  it("leaves the variables of a hypothesis alone", () => {
    const rule = ASSUME(term`(!x:bool. P x) = q`);
    expect(result(HO_REWRITE_CONV([rule]), term`(!y:bool. P y) /\ (!y. ~y)`)).toBe("q /\\ (!y. ~y)");
  });

  it("proves a goal", () => {
    expect(hyp(PROVE(term`~(?y. y /\ q) = !z. ~(z /\ q)`, HO_REWRITE_TAC([notExists])))).toEqual([]);
  });
});

describe("HO_MATCH_MP_TAC", () => {
  function premise(th, conclusion) {
    const { goals, justify } = HO_MATCH_MP_TAC(th)({ assumptions: [], conclusion });
    expect(String(concl(justify([given(goals[0].conclusion)])))).toBe(String(conclusion));
    return String(goals[0].conclusion);
  }

  it("applies an induction theorem as it stands", () => {
    const induction = given(term`!P. P F /\ (!n. P n ==> P (~n)) ==> !n. P n`);
    expect(premise(induction, term`!k. k \/ q`)).toBe("(F \\/ q) /\\ (!k. k \\/ q ==> ~k \\/ q)");
  });

  it("goes under quantifiers, and leaves other variables to choose", () => {
    const chain = given(term`!p q r. (p ==> q) /\ (q ==> r) ==> p ==> r`);
    expect(premise(chain, term`!a. a ==> b`)).toBe("?q. (a ==> q) /\\ (q ==> b)");
    expect(premise(given(term`!p. ~p ==> !q. p ==> q`), term`a ==> b`)).toBe("~a");
  });

  it("says what did not match", () => {
    expect(() => premise(given(term`p ==> p \/ q`), term`a /\ b`)).toThrow(/HO_MATCH_MP_TAC: the consequent/);
  });
});
