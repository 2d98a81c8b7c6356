import { expect, it } from "vitest";
import { ASSUME, aconv, concl } from "../../../src/kernel/index.js";
import { findTerm, freeIn, SUBS, SUBS_CONV, SUBST, subst } from "../../../src/rules/conv/index.js";
import { isNeg, listMkConj, mkDisj } from "../../../src/rules/logic/connectives.js";
import { term } from "../../../src/rules/logic/scope.js";
import { law, result } from "../../support/proofs.js";

const [p, q, v] = [term`p:bool`, term`q:bool`, term`v:bool`];

it("replaces subterms at once, and only where they are free", () => {
  const t = subst(
    [
      [term`~p`, q],
      [q, p],
    ],
    term`~p /\ q /\ (!p. ~p) /\ (!q. ~p /\ q)`,
  );
  expect(String(t)).toBe("q /\\ p /\\ (!p. ~p) /\\ (!q'. q /\\ q')");
});

it("replaces in deep terms and in shared ones", () => {
  const doubled = (t) => Array.from({ length: 200 }).reduce((u) => mkDisj(u, u), t);
  const long = (t) => listMkConj(Array(15_000).fill(t));
  expect(aconv(subst([[term`~p`, q]], doubled(term`~p`)), doubled(q))).toBe(true);
  expect(aconv(subst([[p, q]], long(p)), long(q))).toBe(true);
});

it("finds the leftmost outermost subterm, and knows whether it is free", () => {
  const t = term`(!p. ~~p) /\ ~q`;
  expect(String(findTerm(isNeg, t))).toBe("~~p");
  expect([freeIn(term`~p`, t), freeIn(term`~q`, t)]).toEqual([false, true]);
});

it("SUBS does no matching", () => {
  expect(String(concl(SUBS([law`~p = q`], ASSUME(term`~p /\ ~r`))))).toBe("q /\\ ~r");
});

it("SUBS_CONV takes the occurrences that are asked for", () => {
  expect(result(SUBS_CONV([law`${p} = q`], [[1, 3]]), term`p /\ p /\ p`)).toBe("q /\\ p /\\ q");
});

it("SUBST follows its template, which must fit", () => {
  const places = [[v, law`${p} = q`]];
  expect(String(concl(SUBST(places, term`p /\ v`, ASSUME(term`p /\ p`))))).toBe("p /\\ q");
  expect(() => SUBST(places, term`q /\ v`, ASSUME(term`p /\ p`))).toThrow("the template stands for q /\\ p");
});
