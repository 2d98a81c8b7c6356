import { describe, expect, it } from "vitest";
import { Session } from "../../src/ml/session.js";
import { textOf } from "../../src/ml/syntax/source.js";
import { answer, problem, sessionWithFiles } from "./support.js";

const HOW_TO_QUOTE = /a term is written between straight double quotes/;

describe("a term in the wrong quotes", () => {
  it.each([
    ["g “p ==> p”;;", "“"],
    ["g “!x. x = (x:bool)”;;", "“"],
    ["g ‘p /\\ q’;;", "‘"],
    ["g 'p ==> p';;", "'"],
    ["let t = 'T';;", "'"],
    ["g ``p ==> p``;;", "``"],
    ["g `p ==> p`;;", "`p ==> p`"],
    ['load_library "taut";;', '"taut"'],
  ])("is pointed at in %s", (phrase, place) => {
    const { span, note } = problem(phrase);
    expect(textOf(span)).toBe(place);
    expect(note).toMatch(HOW_TO_QUOTE);
  });

  it.each(["prove (`T`, ALL_TAC);;", "SPECL [`T`] TRUTH;;"])("is noticed inside a pair or a list: %s", (phrase) => {
    expect(problem(phrase).note).toMatch(HOW_TO_QUOTE);
  });

  it.each([
    ['g "p ==> p”;;', "”"],
    ['g “p ==> p";;', "“"],
  ])("is noticed at one end only: %s", (phrase, mark) => {
    expect(problem(phrase).note).toBe(`write " at both ends: ${mark} is not a quotation mark in ML`);
  });

  it("is not blamed for primes, empty strings, or quotes in strings and comments", () => {
    expect(answer("let x' = `“it's”` in % ‘ % x';;")).toBe("`“it's”` : string");
    expect(problem("let x' = `“` in [``; ``; x'; 1];;").message).toBe("ill-typed phrase");
  });
});

it("explains a comment in another ML's brackets", () => {
  expect(problem("(* a lemma *) 1;;").note).toBe("a comment is written % like this %");
});

it("explains commas in a list, only where pairs are not wanted", () => {
  expect(problem("REWRITE_TAC [TRUTH, TRUTH];;").note).toMatch(/separated by semicolons/);
  expect(problem("INST [1, 2];;").note).not.toMatch(/semicolons/);
});

describe("a session with no files, as in the playground", () => {
  it("names the libraries that it can load, and no folder or variable", () => {
    const { message, note } = problem("load_library `arith`;;");
    expect(message).toBe("load_library: arith not found");
    const libraries = new Session().builtInLibraries.join(", ");
    expect(note).toBe(`this session has no files, so only a built-in library can be loaded: ${libraries}`);
    expect(libraries).toContain("taut");
  });

  it("does not claim to have looked for a file", () => {
    expect(problem("loadt `proof`;;").note).toBe("this session has no files");
  });
});

it("suggests a built-in library for a slip of its name", () => {
  expect(problem("load_library `tuat`;;", sessionWithFiles()).note).toMatch(/did you mean taut\?$/);
});

it.each([String.raw`C:\proofs\a.ml`, "c:/proofs/a.ml", String.raw`\\server\a.ml`, "/proofs/a.ml"])(
  "looks for the absolute path %s nowhere else",
  (path) => {
    const phrase = `loadt \`${path.replaceAll("\\", "\\\\")}\`;;`;
    expect(problem(phrase, sessionWithFiles()).note).toBe(`looked for ${path}`);
  },
);
