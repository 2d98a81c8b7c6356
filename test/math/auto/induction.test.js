import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { AUTO_TAC, checkSpecification, decide, Refuted } from "../../../src/auto.js";
import { ASSUME, aconv, axiomsOf, concl, hyp, LimitReached, TAC_PROOF, withLimits } from "../../../src/index.js";
import { Prover } from "../../../src/math/auto/induction/prove.js";
import { holt, scratch } from "../../support/holt.js";
import { shared } from "../../support/needs.js";

const LISTS = `
  define glue [] ys = ys | glue (x :: xs) ys = x :: glue xs ys
  define turn [] = [] | turn (x :: xs) = glue (turn xs) [x]`;

const { scope, errors } = checkSpecification(`${LISTS}
  define pour [] ys = ys | pour (x :: xs) ys = pour xs (x :: ys)
  define spin 0 xs = xs | spin (SUC n) [] = [] | spin (SUC n) (x :: xs) = spin n (xs ++ [x])
  define halve 0 = (0:num) | halve (SUC 0) = 0 | halve (SUC (SUC n)) = SUC (halve n)
  inductive ev (0:num) | od n ==> ev (SUC n) | ev n ==> od (SUC n)`);

const outline = (claim, options) => decide(claim, { scope, outline: true, ...options }).outline;

describe("proof by induction", () => {
  it("proves just the claim, from no hypothesis and no new axiom", () => {
    const claim = scope.parseTerm("!ys xs. LENGTH (glue xs ys) = LENGTH ys + LENGTH xs");
    const { theorem } = decide(claim);
    expect([errors, hyp(theorem), scope.print(concl(theorem))]).toEqual([[], [], scope.print(claim)]);
    expect(axiomsOf(theorem).length).toBeLessThanOrEqual(3);
  });

  it.each([
    ["on the argument that a function takes apart", "glue (glue a b) c = glue a (glue b c)", "induction on a"],
    ["with the other variables general", "LENGTH (pour a b) = LENGTH a + LENGTH b", "induction on a"],
    ["along a function's own recursion", "2 * halve n <= n", "induction along halve n"],
    ["on numbers, with no function of the user's", "n < 2 EXP n", "induction on n"],
  ])("inducts %s", (_, claim, manner) => expect(outline(claim)).toEqual([`the claim, by ${manner}`]));

  it.each([
    [
      "generalizes a common subterm",
      "turn (turn xs) = xs",
      /^lemma turn \(glue l \[h\]\) = h :: turn l, by induction on l$/,
    ],
    ["generalizes an accumulator", "pour xs [] = turn xs", /^lemma pour \w+ l'? = glue /],
    ["widens an accumulator", "spin (LENGTH xs) xs = xs", /^lemma spin \(LENGTH xs\) \(xs \+\+ l\) = l \+\+ xs, by/],
    ["joins claims that need each other", "ev n ==> EVEN n", /od n ==> ~EVEN n\), by rule induction on ev n and od n$/],
  ])("%s", (_, claim, lemma) => expect(outline(claim)).toContainEqual(expect.stringMatching(lemma)));

  it("finds a witness", () => {
    expect(decide("?k. halve (2 * n) = halve (k + k + 2) - 1", { scope }).valid).toBe(true);
  });

  it("inducts where it is told to, and refuses a variable that the claim lacks", () => {
    expect(outline("halve n <= SUC n", { induct: ["n"] })).toEqual(["the claim, by induction along halve n"]);
    expect(outline("LENGTH (glue a b) >= 0 * LENGTH a", { induct: ["b"] })).toEqual(["the claim, by induction on b"]);
    expect(() => outline("glue a [] = a", { induct: ["b"] })).toThrow(/cannot induct on b/);
  });

  it("keeps the lemmas that it found for the later claims of a file", () => {
    const text = `${LISTS} theorem first: turn (turn xs) = xs theorem second: HD (turn (glue xs [y])) = y`;
    const [, second] = checkSpecification(text, { outline: true }).verdicts;
    expect(second.outline).toEqual(["given turn (glue l [h]) = h :: turn l", "the claim, with no further induction"]);
  });

  it("names the goal that it was stuck on, and goes on when that is given as a lemma", () => {
    const claim = scope.parseTerm("turn (turn xs) = xs");
    const prover = new Prover(claim, { using: [], known: [], induct: [] });
    for (let work = 5; aconv(prover.stuckGoal() ?? claim, claim); work += 5) expect(prover.prove(work)).toBeUndefined();
    const { theorem } = decide(scope.print(prover.stuckGoal()), { scope });
    expect(outline(claim, { using: [theorem] })).toEqual([
      expect.stringMatching(/^given/),
      "the claim, by induction on xs",
    ]);
  });

  it("works again after it is stopped at any point", () => {
    const attempt = () => decide("pour (pour xs []) [] = xs", { scope });
    for (const inferences of [1, 30, 100, 200]) expect(() => withLimits({ inferences }, attempt)).toThrow(LimitReached);
    expect(attempt().valid).toBe(true);
  });
});

describe("AUTO_TAC", () => {
  const goal = (conclusion, ...assumptions) => ({
    assumptions: assumptions.map(scope.parseTerm),
    conclusion: scope.parseTerm(conclusion),
  });

  it("uses the assumptions, and lemmas that have hypotheses", () => {
    const assumed = goal("!ys. MAP f (glue xs ys) = glue xs (MAP f (ys:int list))", "!x:int. f x = x");
    expect(hyp(TAC_PROOF(assumed, AUTO_TAC()))).toHaveLength(1);
    const lemma = ASSUME(assumed.assumptions[0]);
    const { theorem } = decide(assumed.conclusion, { using: [lemma] });
    expect(hyp(theorem)).toEqual([concl(lemma)]);
  });

  it("fails with values that meet the assumptions", () => {
    const attempt = () => AUTO_TAC()(goal("halve n = 0", "(n:num) > 4"));
    expect(attempt).toThrow(Refuted);
    expect(attempt).toThrow(/when n = 5/);
  });
});

describe("holt prove --outline", () => {
  it.skipIf(!shared)("prints the lemmas, and writes an article that a second checker accepts", () => {
    const cwd = scratch({ "lists.holt": `${LISTS}\ntheorem twice: turn (turn xs) = xs` });
    expect(holt(["prove", "--outline", "--proof", "lists.art", "lists.holt"], { cwd }).stdout).toMatch(
      /^twice: proved\n {2}lemma .*\n {2}the claim, by induction on xs\n/,
    );
    const checked = spawnSync(join(shared, "tools/check-article"), ["lists.art"], { cwd, encoding: "utf8" });
    expect(checked.stdout).toMatch(/^3 theorems, [0-3] assumptions/);
  });
});
