import { describe, expect, it } from "vitest";
import { axiom, axiomsOf, ProofFailure } from "../../../../src/kernel/index.js";
import { define } from "../../../../src/math/recursion/functions/define.js";
import { standard } from "../../../../src/math/standard/scope.js";
import { isStandardAxiom } from "../../../../src/rules/logic/axioms.js";
import { defining, refusal } from "./support.js";

const { raw } = String;

const MERGE = `merge [] ys = ys | merge xs [] = xs
  | merge (x :: xs) (y :: ys) = if x <= y then x :: merge xs (y :: ys) else y :: merge (x :: xs) ys`;
const ROSE = "datatype rose = Rose num (rose list)";
const TREE = "Rose 1 [Rose 2 [Rose 4 []]; Rose 8 []]";

/** Each row has what it shows, the definitions, a call, and the value that a person works out for it. */
const PROGRAMS = [
  [
    "a lexicographic order",
    ["a 0 n = n + 1 | a (SUC m) 0 = a m 1 | a (SUC m) (SUC n) = a m (a (SUC m) n)"],
    "a 2 3",
    "9",
  ],
  ["a sum of sizes", ["f [] ys = ys | f (x :: xs) ys = x :: f ys xs"], "f [1; 2] [3]", "[1; 3; 2]"],
  ["a remainder on int", ["g a b = if b = 0 then ABS a else g b (a MOD b)"], "g 12 (-18)", "6"],
  ["a difference", ["r lo hi = if lo > hi then [] else lo :: r (lo + 1) hi"], "r (-1) 1", "[-1; 0; 1]"],
  [
    "a let",
    ["s n lo hi = if hi - lo <= 1 then lo else let m = (lo + hi) DIV 2 in if n < m * m then s n lo m else s n m hi"],
    "s 50 0 50",
    "7",
  ],
  ["connectives", [raw`ev (n:num) = n = 0 \/ od (n - 1) | od n = n <> 0 /\ (T ==> ev (n - 1))`], "ev 7", "F"],
  ["a part of a tuple", ["p (xs, (k:num)) = if k = 0 then xs else p (0 :: xs, k - 1)"], "p ([7], 2)", "[0; 0; 7]"],
  ["a flag", ["f T n = f F n | f F 0 = 0 | f F (SUC n) = 1 + f T n"], "f T 3", "3"],
  ["cases of a variable", ["t xs = if NULL xs then 0 else HD xs + t (TL xs)"], "t [1; 2]", "3"],
  ["the order of the functions", ["f 0 = [] | f (SUC n) = g n T | g n b = b :: f n | h x = f x"], "h 2", "[T; T]"],
  [
    "FILTER",
    [raw`q [] = [] | q (p :: l) = q (FILTER (\x. x < p) l) ++ p :: q (FILTER (\x. p <= x) l)`],
    "q [2; 3; 1]",
    "[1; 2; 3]",
  ],
  [
    "bounds on a split",
    [
      MERGE,
      "d [] = ([], []) | d (x :: r) = let (a, b) = d r in (x :: b, a)",
      "s [] = [] | s [x] = [x] | s l = let (a, b) = d l in merge (s a) (s b)",
    ],
    "s [2; 3; 1]",
    "[1; 2; 3]",
  ],
  [
    "bounds on take and drop",
    [
      MERGE,
      "take (SUC n) (x :: l) = x :: take n l | take _ _ = [] | drop (SUC n) (_ :: l) = drop n l | drop _ l = l",
      "s l = let n = LENGTH l DIV 2 in if n = 0 then l else merge (s (take n l)) (s (drop n l))",
    ],
    "s [2; 3; 1]",
    "[1; 2; 3]",
  ],
  ["the elements of a stack", [ROSE, "w [] = 0 | w (Rose n ts :: rest) = n + w (ts ++ rest)"], `w [${TREE}]`, "15"],
  [
    "what is picked from a list, and then removed",
    [
      "least [x] = x | least (x :: l) = MIN x (least l) | less x [] = [] | less x (y :: l) = if x = y then l else y :: less x l",
      "s [] = [] | s l = least l :: s (less (least l) l)",
    ],
    "s [2; 3; 1]",
    "[1; 2; 3]",
  ],
  [
    "the elements of a range",
    ["to (n:num) = if n = 0 then [] else n - 1 :: to (n - 1)", "w n = 1 + SUM (MAP w (to n))"],
    "w 3",
    "8",
  ],
  ["MAP, with a partial call", [ROSE, "f k (Rose n ts) = k * n + SUM (MAP (f (k + 1)) ts)"], `f 0 (${TREE})`, "18"],
  ["MAP2, on its first list", [ROSE, raw`f (Rose n ts) = n + SUM (MAP2 (\t _. f t) ts ts)`], `f (${TREE})`, "15"],
  [
    "MAP2, on its second list",
    [ROSE, raw`f (Rose n ts) = n + SUM (MAP2 (\k t. k * f t) [10; 100] ts)`],
    "f (Rose 1 [Rose 2 []; Rose 3 []; Rose 4 []])",
    "321",
  ],
  ["FOLDL", [ROSE, "f sum (Rose n ts) = FOLDL f (sum + n) ts"], `f 0 (${TREE})`, "15"],
  ["FOLDR", [ROSE, raw`f (Rose n ts) = FOLDR (\t sum. f t + sum) n ts`], `f (${TREE})`, "15"],
  ["ALL_EL and SOME_EL", [ROSE, raw`f (Rose n ts) = n > 3 \/ SOME_EL f ts /\ ALL_EL f ts`], `f (${TREE})`, "T"],
  [
    "a user's map, inside another function",
    [ROSE, "map f [] = [] | map f (x :: l) = f x :: map f l", "by f l = SUM (map f l)", "f (Rose n ts) = n + by f ts"],
    `f (${TREE})`,
    "15",
  ],
  [
    "a user's map on a user's type",
    [
      "datatype 'a option = None | Some 'a",
      "datatype t = C (t option)",
      "on d f None = d | on d f (Some x) = f x",
      "f (C r) = 1 + on 0 f r",
    ],
    "f (C (Some (C None)))",
    "2",
  ],
];

describe("termination", () => {
  it.each(PROGRAMS)("is found by %s", (_, texts, call, expected) => {
    const { definition, value, induction } = defining(...texts);
    expect(value(call)).toBe(expected);
    expect(induction()).toMatch(/^!P/);
    expect(axiomsOf(definition.theorem).every(isStandardAxiom)).toBe(true);
  });

  it.each([
    ["f x = f x + 1", "`f x` calls itself with the same arguments"],
    [
      "f 0 = 1 | f n = n * f (n - 1)",
      "`f n` calls `f (n - 1)` when `n <> 0`, and that may not be smaller, as with n = -1",
    ],
    [
      "f [] = 0 | f (x :: l) = f l + f (x :: x :: l)",
      "`f (x :: l)` calls `f (x :: x :: l)`, and that may not be smaller",
    ],
    ["f x = g x | g y = f y", "`f x` calls `g x`, and that may not be smaller"],
    [
      "f (n:num) = let r = f (n - 1) in if n = 0 then 0 else r",
      "`f n` calls `f (n - 1)`, and that may not be smaller, as with n = 0",
    ],
  ])("is doubted for %s", (text, call) => {
    expect(refusal(text).reason).toBe(`\`f\` may never end: ${call}`);
  });

  it("points at the equation, and says that a number may have been meant as a natural", () => {
    const { line, hint } = refusal("f 0 = 1\n| f n = n * f (n - 1)");
    expect([line, hint]).toEqual([2, expect.stringContaining("write `(n:num)`")]);
  });
});

describe("a measure from the user", () => {
  const { scope } = defining("datatype t = L | N t t", "w L = 0 | w (N a b) = 2 * w a + w b + (1:num)");
  const rotate = "r (N (N a b) c) = r (N a (N b c)) | r t = t";

  it("is needed for a rotation", () => {
    expect(() => define(rotate, scope)).toThrow(/give a measure, as in `{ measure r /);
  });

  it.each(["w t", "r x = w x", "(0, w t)", scope.term`w`, scope.term`\x. w x`])("can be %s", (measure) => {
    expect(define(rotate, { scope, measure }).equations).toHaveLength(3);
  });

  it("can follow the equations in braces", () => {
    expect(define(`${rotate} { measure w t }`, scope).equations).toHaveLength(3);
  });

  it.each([
    ["w a", /`a`, which is not a whole argument/],
    ["t = t", /is not a measure for `r`/],
    ["r x = 100 - w x", /the measure may not get smaller/],
  ])("is refused if it is %s", (measure, message) => {
    expect(() => define(rotate, { scope, measure })).toThrow(message);
  });

  it("can be helped by a lemma", () => {
    const less = define("less (n:num) = @m. m < n");
    const inner = standard.extend(less);
    const text = "f n = if n = 0 then 0 else f (less n)";
    const smaller = axiom([], inner.term`n <> 0 ==> less n < n`);
    expect(() => define(text, inner)).toThrow(/may not be smaller/);
    expect(define(text, { scope: inner, using: [smaller] }).equations).toHaveLength(1);
  });
});

describe("the principle of induction", () => {
  it("has a hypothesis for each call, with the guards that it needs", () => {
    expect(defining("r lo hi = if lo < hi then lo :: r (lo + 1) hi else []").induction()).toBe(
      "!P. (!lo hi. (lo < hi ==> P (lo + 1) hi) ==> P lo hi) ==> (!lo hi. P lo hi)",
    );
    expect(defining(ROSE, "f (Rose n ts) = n + SUM (MAP f ts)").induction()).toBe(
      "!P. (!n ts. (!x. IS_EL x ts ==> P x) ==> P (Rose n ts)) ==> (!r. P r)",
    );
  });

  it("has a property for each function that calls another", () => {
    expect(defining("e 0 = T | e (SUC n) = o n | o 0 = F | o (SUC n) = e n").induction()).toBe(
      raw`!P1 P2. P1 0 /\ (!n. P2 n ==> P1 (SUC n)) /\ P2 0 /\ (!n. P1 n ==> P2 (SUC n)) ==> (!n. P1 n) /\ (!n. P2 n)`,
    );
  });
});

describe("define", () => {
  const stated = (definition) => standard.extend(definition).print(definition.theorem);

  it("takes a term, and is a template tag", () => {
    const expected = raw`|- f 0 = 5 /\ (!n. f (SUC n) = f n)`;
    expect(stated(define(standard.term`f 0 = 5 /\ !n. f (SUC n) = f n`))).toBe(expected);
    expect(stated(define`f 0 = ${standard.term`5`} | f (SUC n) = f n`)).toBe(expected);
  });

  it("ignores the calls of an equation that is never reached", () => {
    expect(defining("f x = 1 | f 0 = g 0 | g x = 2 | g 0 = f 0").value("f 0 + g 0")).toBe("3");
  });

  it("refuses a term with a failure, and a wrong argument with a TypeError", () => {
    expect(() => define(standard.term`f x = f x + 1`)).toThrow(ProofFailure);
    expect(() => define(standard.term`LENGTH l = 0`)).toThrow(/not an equation for a new function/);
    for (const args of [[3], ["f x = x", { mesure: "x" }], ["f x = x", { measure: 1 }], ["f x = x", null]]) {
      expect(() => define(...args)).toThrow(TypeError);
    }
  });
});
