import { expect, it } from "vitest";
import { lhs, rhs } from "../../../src/base/terms/terms.js";
import { aconv, boolType, concl, hyp, mkComb, mkVar } from "../../../src/kernel/index.js";
import { let_CONV, PAIRED_BETA_CONV, PAIRED_ETA_CONV } from "../../../src/math/theories/pair/conversions.js";
import { destLet, destPabs, isPabs, listMkPair, mkLet, mkPabs } from "../../../src/math/theories/pair/syntax.js";
import { failureOf, hol } from "./support.js";

const { term, parseTerm } = hol;
const CONVERSIONS = { PAIRED_BETA_CONV, PAIRED_ETA_CONV, let_CONV };

it("builds and takes apart what the parser reads", () => {
  const [pattern, body] = [term`(a:num, b:bool), c:num`, term`a + c`];
  const abstraction = term`\((a, b:bool), c). a + c`;
  expect(aconv(mkPabs(pattern, body), abstraction)).toBe(true);
  expect(destPabs(abstraction).map(String)).toEqual([pattern, body].map(String));
  expect([abstraction, term`\a. a + c`, term`UNCURRY $+`].map(isPabs)).toEqual([true, false, false]);
  const binding = term`let x = 1 in x + y`;
  expect(aconv(mkLet(...destLet(binding)), binding)).toBe(true);
});

it.each([
  ["PAIRED_BETA_CONV", "(\\(x,y). x + y) (y,x)", "y + x"],
  ["PAIRED_BETA_CONV", "(\\((a,b),(c,d)). a + b + c + d) ((1,2),(3,4))", "1 + 2 + 3 + 4"],
  ["PAIRED_BETA_CONV", "(\\((a,b),p). a + b) ((1,2),(3 + 5,4))", "1 + 2"],
  ["PAIRED_BETA_CONV", "(\\(x,y). \\z. x + y + z) (z,1)", "\\w. z + 1 + w"],
  ["PAIRED_ETA_CONV", "\\((a,b),c). (p:(* # num) # ** -> bool) ((a,b),c)", "p:(* # num) # ** -> bool"],
  ["let_CONV", "let x = 1 in (\\y. y + x) x", "(\\y. y + 1) 1"],
  ["let_CONV", "let x = y and y = x + 1 in x + y", "y + x + 1"],
  ["let_CONV", "let (x,y) = (1,2) and z = 3 in x + y + z", "1 + 2 + 3"],
  ["let_CONV", "let f x = x + 1 and g x = x + 2 in !x. g(f(g x)) = x", "!x. ((x + 2) + 1) + 2 = x"],
  ["let_CONV", "let f x y = x + y in f 1", "\\y. 1 + y"],
  ["let_CONV", "let f (x,y) z = x + y + z in f (1,2) (f (3,4) 5)", "1 + 2 + 3 + 4 + 5"],
])("%s reduces %s", (name, text, result) => {
  const th = CONVERSIONS[name](parseTerm(text));
  expect(hyp(th)).toEqual([]);
  expect(hol.print(lhs(concl(th)))).toBe(hol.print(parseTerm(text)));
  expect(aconv(rhs(concl(th)), parseTerm(result)), String(th)).toBe(true);
});

it.each([
  ["PAIRED_BETA_CONV", "(\\x. x + 1) 2", "PAIRED_BETA_CONV"],
  ["PAIRED_BETA_CONV", "(\\(x,y). x + y) p", "PAIRED_BETA_CONV"],
  ["PAIRED_BETA_CONV", "UNCURRY $+ (1,2)", "PAIRED_BETA_CONV"],
  ["PAIRED_ETA_CONV", "\\(a,b). (f:num # num -> num) (b,a)", "PAIRED_ETA_CONV"],
  ["PAIRED_ETA_CONV", "\\(a,b). (f:num -> num # num -> num) a (a,b)", "PAIRED_ETA_CONV"],
  ["let_CONV", "1 + 2", "let_CONV"],
  ["let_CONV", "let (x,y) = p in x + y", "let_CONV: cannot reduce the let"],
])("%s refuses %s", (name, text, token) => {
  expect(failureOf(() => CONVERSIONS[name](parseTerm(text))).token).toBe(token);
});

it("takes apart a tuple that is deeper than the stack", () => {
  const tuple = listMkPair(Array.from({ length: 12_000 }, (_, i) => mkVar(`x${i}`, boolType)));
  const abstraction = mkPabs(tuple, term`x7:bool`);
  expect(aconv(destPabs(abstraction)[0], tuple)).toBe(true);
});

it("reduces a wide tuple", () => {
  const tuple = (name) => listMkPair(Array.from({ length: 300 }, (_, i) => mkVar(name + i, boolType)));
  const redex = mkComb(mkPabs(tuple("x"), term`x7 /\ x299`), tuple("y"));
  expect(String(rhs(concl(PAIRED_BETA_CONV(redex))))).toBe("y7 /\\ y299");
});
