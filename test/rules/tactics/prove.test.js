import { describe, expect, it } from "vitest";
import { ASSUME, axiomsOf } from "../../../src/kernel/index.js";
import { TRUTH } from "../../../src/rules/logic/propositional.js";
import { GEN } from "../../../src/rules/logic/quantifiers.js";
import { term } from "../../../src/rules/logic/scope.js";
import {
  ACCEPT_TAC,
  ALL_TAC,
  CONJ_TAC,
  DISCH_TAC,
  EQ_TAC,
  FIRST_ASSUM,
  GoalStack,
  PROVE,
  REPEAT,
  STRIP_TAC,
  TAC_PROOF,
  VALID,
} from "../../../src/rules/tactics/index.js";
import { failureOf } from "../../support/proofs.js";

const p = term`p:bool`;
const assumption = FIRST_ASSUM(ACCEPT_TAC);
const boast = () => ({ goals: [], justify: () => TRUTH() });

describe("PROVE", () => {
  it("proves the statement as written, with no axiom", () => {
    const th = PROVE(term`!p q. p /\ q ==> q /\ p`, VALID(REPEAT(STRIP_TAC)), assumption);
    expect(String(th)).toBe("|- !p q. p /\\ q ==> q /\\ p");
    expect(axiomsOf(th)).toEqual([]);
  });

  it("lets TAC_PROOF use the goal's assumptions", () => {
    expect(String(TAC_PROOF({ assumptions: [p], conclusion: p }, assumption))).toBe("p |- p");
  });

  it("shows the goal that is left", () => {
    expect(() => PROVE(term`p ==> q`, DISCH_TAC)).toThrow("PROVE: 1 goal is left\n  goal: q\n    assuming: p");
  });

  it("shows the goal at which a tactic failed", () => {
    const failure = failureOf(() => PROVE(term`p ==> p /\ q`, DISCH_TAC, CONJ_TAC, assumption));
    expect(failure.token).toBe("FIRST_ASSUM");
    expect(failure.message).toContain("\n  goal: q\n    assuming: p");
  });

  it("refuses a statement that is not boolean", () => {
    expect(() => PROVE(term`\p. ~p`, ALL_TAC)).toThrow("expected a boolean term");
  });

  it("says so when a tactic lacks its argument", () => {
    expect(() => PROVE(p, ACCEPT_TAC)).toThrow("a tactic must return");
  });
});

describe("an invalid tactic is caught", () => {
  it.each([
    ["when it proves something else", boast, "it proves |- T"],
    ["when it assumes too much", ACCEPT_TAC(ASSUME(p)), "rests on p"],
  ])("%s", (_, tactic, message) => {
    expect(() => PROVE(p, tactic)).toThrow(message);
    expect(() => GoalStack.of(p).expand(tactic)).toThrow(message);
  });

  it("at once, when its justification will fail", () => {
    const careless = ({ assumptions }) => ({
      goals: [{ assumptions, conclusion: p }],
      justify: ([th]) => GEN(p, th),
    });
    const goal = { assumptions: [p], conclusion: term`!p. p` };
    expect(failureOf(() => VALID(careless)(goal)).token).toBe("Invalid tactic");
  });
});

describe("a goal stack", () => {
  const conclusions = (stack) => stack.goals.map((goal) => String(goal.conclusion));
  const split = () => GoalStack.of(term`a /\ b /\ c ==> c /\ b /\ a`).expand(REPEAT(STRIP_TAC));

  it("rotates either way, and undoes", () => {
    expect(conclusions(split().rotate())).toEqual(["b", "a", "c"]);
    expect(conclusions(split().rotate(-4))).toEqual(["a", "c", "b"]);
    expect(conclusions(split().rotate().expand(assumption).undo().undo())).toEqual(["c", "b", "a"]);
  });

  it("proves subgoals in any order", () => {
    const stack = split().rotate(2).expand(assumption).rotate().expand(assumption).expand(assumption);
    expect(String(stack.theorem())).toBe("|- a /\\ b /\\ c ==> c /\\ b /\\ a");
  });

  it("prints its goals", () => {
    expect(String(GoalStack.of(term`~p = q`).expand(EQ_TAC))).toBe("  goal: ~p ==> q\n  goal: q ==> ~p");
  });

  it("has no theorem while goals are open, and nothing to undo at first", () => {
    expect(() => split().theorem()).toThrow("3 goals are left");
    expect(() => split().undo().undo()).toThrow("no step to undo");
  });
});
