import { expect, test } from "vitest";
import {
  aconv,
  boolType,
  instantiate,
  match,
  mkDisj,
  mkForall,
  mkVar,
  parseTerm,
  TermMap,
  term,
} from "../../../src/index.js";

test.each([
  ["a /\\ b", "(p \\/ q) /\\ p"],
  ["(x:*) = x", "(!p. p) = (!q. q)"],
  ["!x:*. P x /\\ a", "!y:bool. ~y /\\ x"],
  ["\\x y. x /\\ y", "\\y x. y /\\ x"],
])("%s matches %s", (pattern, text) => {
  const { types, terms } = match(parseTerm(pattern), parseTerm(text));
  expect(aconv(instantiate(types, terms, parseTerm(pattern)), parseTerm(text))).toBe(true);
});

test.each([
  ["a /\\ a", "p /\\ q"],
  ["!x:bool. a", "!y. y"],
  ["\\x y. x /\\ y", "\\x y. y /\\ x"],
  ["\\(x:bool) (y:bool). x", "\\(x:bool) (x:bool). x"],
  ["(f:*->*) x", "(g:*->bool) y"],
])("%s does not match %s", (pattern, text) => {
  expect(match(parseTerm(pattern), parseTerm(text))).toBeUndefined();
});

test("matches a heavily shared pattern as a graph", () => {
  const doubled = (t) => Array.from({ length: 200 }).reduce((u) => mkDisj(u, u), t);
  expect(match(doubled(term`a:bool`), doubled(term`~p`)).terms.map(String)).toEqual(["a,~p"]);
});

test("a TermMap tells apart many terms of one hash, and finds their alpha-variants", () => {
  const [x, y] = [mkVar("x", boolType), mkVar("y", boolType)];
  const keyed = (v, i) => mkForall(v, mkDisj(v, mkVar(`k${String(i).padStart(5, "0")}`, boolType)));
  const numbers = Array.from({ length: 20_000 }, (_, i) => i);
  const map = new TermMap();
  for (const i of numbers) map.set(keyed(x, i), i);
  expect(numbers.map((i) => map.get(keyed(y, i)))).toEqual(numbers);
  expect(map.get(keyed(x, 20_000))).toBeUndefined();
});
