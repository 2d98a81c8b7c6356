import { expect, it } from "vitest";
import { withLimits } from "../../../src/base/control/limits.js";
import { LimitReached } from "../../../src/kernel/index.js";
import { errorOf, usual } from "./fixtures.js";

// Far deeper than the JavaScript stack allows.
const DEPTH = 20_000;
const times = (text) => text.repeat(DEPTH);

it.each([
  ["conjuncts nested to the right", `${times("p /\\ ")}p`],
  ["conjuncts nested to the left", `${times("(")}p${times(" /\\ p)")} /\\ p`],
  ["negations", `${times("~")}p`],
  ["binders", `${times("!x. ?y. ")}y`],
  ["sums nested to the left", `${times("(")}n${times(" + n)")} + n`],
  ["differences", `${times("n - ")}n`],
  ["applications", `${times("SUC(")}SUC 0${times(")")}`],
  ["a tuple", `${times("1,")}1`],
  ["a list", `[${times("1;")}1]`],
  ["a list with no end", `${times("CONS 1(")}CONS 1 l${times(")")}`],
  ["conditionals", `${times("(p => 1 | ")}2${times(")")}`],
  ["lets", `${times("let x = 1 in ")}x`],
])("reads and prints %s", (_, text) => {
  expect(usual.print(usual.parseTerm(text)) === text).toBe(true);
});

it("reads and prints a deep type", () => {
  const text = `${times("(")}num${times(" list")}${times(" -> bool)")} -> bool`;
  expect(usual.print(usual.parseType(text)) === text).toBe(true);
});

it("keeps broken lines linear in size", () => {
  const text = usual.print(usual.parseTerm(`${times("(")}p${times(" /\\ p)")}`), { width: 72 });
  expect(text.length).toBeLessThan(50 * DEPTH);
});

it("elides a deep term in a type error", () => {
  expect(errorOf(() => usual.parseTerm(`SUC (${times("~")}p)`)).message.length).toBeLessThan(1000);
});

it("can be stopped", () => {
  expect(() => withLimits({ seconds: 0 }, () => usual.parseTerm(`${times("~")}p`))).toThrow(LimitReached);
});
