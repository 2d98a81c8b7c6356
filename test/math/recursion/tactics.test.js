import { describe, expect, it } from "vitest";
import { CASES_ON_TAC, defineDatatype, defineInductive, INDUCT_ON_TAC, RULE_INDUCT_TAC } from "../../../src/auto.js";
import { ASSUME } from "../../../src/kernel/index.js";
import { inductWith } from "../../../src/math/recursion/tactics/induction.js";
import { ASM_REWRITE_TAC, PROVE, VALID } from "../../../src/rules/tactics/index.js";
import { list } from "../../../src/theories.js";
import { failureOf } from "../../support/proofs.js";
import { defining, isSound } from "./support.js";

const types = defining(defineDatatype, [
  "tree = Leaf | Node tree num tree",
  "json = Null | Arr (json list) | Obj ((num # json) list)",
  "expr = Do stmt | Lit and stmt = Eval expr",
]);
const scope = defining(
  defineInductive,
  ["multiple d 0 | multiple d n ==> multiple d (n + d)", "ev 0 | od n ==> ev (SUC n) | ev n ==> od (SUC n)"],
  types,
);

/** The subgoals that a tactic validly leaves. Goals are written `a; b ?- c`, with the oldest assumption first. */
function subgoals(tactic, text) {
  const [conclusion, ...assumptions] = text
    .split(/;|\?-/)
    .filter((part) => part.trim())
    .map((part) => scope.parseTerm(`(${part}):bool`))
    .reverse();
  const show = (t) => scope.print(t, { width: 1000 });
  const { goals } = VALID(tactic)({ assumptions, conclusion });
  return goals.map((goal) => `${goal.assumptions.map(show).reverse().join("; ")} ?- ${show(goal.conclusion)}`.trim());
}

describe("INDUCT_ON_TAC", () => {
  it("proves a law of lists", () => {
    const goal = scope.term`!ys xs. LENGTH (xs ++ []) = LENGTH xs`;
    expect(isSound(PROVE(goal, INDUCT_ON_TAC("xs"), ASM_REWRITE_TAC([list.APPEND, list.LENGTH])))).toBe(true);
  });

  it("keeps the other quantifiers in the hypothesis, and names the new variables apart", () => {
    expect(subgoals(INDUCT_ON_TAC("xs"), "?- !ys xs. p (xs ++ ys) h")).toEqual([
      "?- p ([] ++ ys) h",
      "!ys. p (xs ++ ys) h ?- p ((h' :: xs) ++ ys) h",
    ]);
  });

  it("takes along the assumptions that mention a free variable", () => {
    expect(subgoals(INDUCT_ON_TAC(scope.term`u:tree`), "k > 0; q (u:tree) ?- p (u:tree)")).toEqual([
      "k > 0; q Leaf ?- p Leaf",
      "k > 0; q u1 ==> p u1; q u2 ==> p u2; q (Node u1 n u2) ?- p (Node u1 n u2)",
    ]);
  });

  it("prefers a quantified variable to a free one of its name", () => {
    expect(subgoals(INDUCT_ON_TAC("n"), "q (n:num) ?- !n:num. p n")).toEqual(["q n ?- p 0", "q n; p n' ?- p (SUC n')"]);
  });

  it("assumes the claim of the values that are nested in others", () => {
    expect(subgoals(INDUCT_ON_TAC("j"), "?- q (j:json)")).toEqual([
      "?- q Null",
      "!j. IS_EL j l ==> q j ?- q (Arr l)",
      "!p. IS_EL p l ==> (!x y. p = (x, y) ==> q y) ?- q (Obj l)",
    ]);
    expect(subgoals(INDUCT_ON_TAC("e"), "?- q (e:expr)")).toEqual(["!e. s = Eval e ==> q e ?- q (Do s)", "?- q Lit"]);
  });

  it("proves claims about mutual types together, in any order", () => {
    expect(subgoals(INDUCT_ON_TAC("s", "e"), String.raw`?- (!s:stmt. p s) /\ (!e:expr. q e)`)).toEqual([
      "q e ?- p (Eval e)",
      "p s ?- q (Do s)",
      "?- q Lit",
    ]);
  });

  it.each([
    [["x"], "?- x > 0", /int, which is not a datatype/],
    [["y"], "?- x > 0", /y is neither free in the goal nor quantified/],
    [[scope.term`x:num`], "?- x > 0", /has the type int, and not num/],
    [[scope.term`SUC x`], "?- p (SUC x)", /expected a variable/],
    [["x", "y"], "?- p (x:num) y", /expected a conjunction/],
    [["x", "y"], String.raw`?- p (x:num) /\ q (y:tree)`, /defined together/],
  ])("says what is wrong (%#)", (variables, goal, message) => {
    expect(failureOf(() => subgoals(INDUCT_ON_TAC(...variables), goal)).message).toMatch(message);
  });
});

describe("CASES_ON_TAC", () => {
  it("replaces a variable in the assumptions too", () => {
    expect(subgoals(CASES_ON_TAC("n"), "n > (k:num) ?- p (n:num)")).toEqual(["0 > k ?- p 0", "SUC n > k ?- p (SUC n)"]);
    expect(subgoals(CASES_ON_TAC("s"), "?- !s:stmt. p s")).toEqual(["?- p (Eval e)"]);
  });

  it("assumes the equation of any other term", () => {
    expect(subgoals(CASES_ON_TAC(scope.term`f (x:int) : num # bool`), "?- !x:int. SND (f x : num # bool)")).toEqual([
      "f x = (x', y) ?- SND (x', y)",
    ]);
  });
});

describe("RULE_INDUCT_TAC", () => {
  it("keeps the parameters as the goal has them", () => {
    expect(subgoals(RULE_INDUCT_TAC(), "?- !d n. multiple (2 * d) n ==> p d n")).toEqual([
      "?- p d 0",
      "multiple (2 * d) n; p d n ?- p d (n + 2 * d)",
    ]);
  });

  it("gives an argument that is no variable an equation", () => {
    expect(subgoals(RULE_INDUCT_TAC(), String.raw`?- k > 0 /\ multiple 3 (k + 1) ==> p k`)).toEqual([
      "k > 0; k + 1 = 0 ?- p k",
      "multiple 3 i; !k. k > 0 ==> k + 1 = i ==> p k; k > 0; k + 1 = i + 3 ?- p k",
    ]);
  });

  it("uses the assumption that is named", () => {
    expect(subgoals(RULE_INDUCT_TAC("multiple"), "multiple 2 i; ev n ?- p (i:int)")[0]).toBe("ev n ?- p 0");
    expect(failureOf(() => subgoals(RULE_INDUCT_TAC("od"), "ev n ?- F")).message).toMatch(
      /no antecedent or assumption/,
    );
  });

  it("proves claims about mutual relations together", () => {
    expect(subgoals(RULE_INDUCT_TAC(), String.raw`?- (!m. od m ==> ODD m) /\ (!n. ev n ==> EVEN n)`)).toEqual([
      "?- EVEN 0",
      "od n; ODD n ?- EVEN (SUC n)",
      "ev m; EVEN m ?- ODD (SUC m)",
    ]);
  });
});

describe("inductWith", () => {
  it("applies a theorem about several arguments, and generalizes what it is asked to", () => {
    const rule = scope.term`!P. (!a:num. P a 0) /\ (!a b. (b > 0 ==> P b (a MOD b)) ==> P a b) ==> (!a b. P a b)`;
    const [x, y, z] = ["x", "y", "z"].map((name) => scope.parseTerm(`${name}:num`));
    const goal = { assumptions: [rule], conclusion: scope.term`${x} + y = z` };
    const { goals } = VALID(inductWith(ASSUME(rule), [x, y], { general: [z] }))(goal);
    expect(goals.map(({ conclusion }) => scope.print(conclusion))).toEqual(["a + 0 = z", "a + b = z"]);
    expect(scope.print(goals[1].assumptions[0])).toBe("b > 0 ==> (!z. b + a MOD b = z)");
  });

  it("refuses a theorem that is not one of induction", () => {
    expect(failureOf(() => subgoals(inductWith(list.APPEND, []), "?- T")).message).toMatch(
      /expected an induction theorem/,
    );
  });
});
