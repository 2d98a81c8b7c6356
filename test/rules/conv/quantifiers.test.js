import { describe, expect, it } from "vitest";
import * as holt from "../../../src/index.js";
import { converted, failureOf } from "../../support/proofs.js";
import { isTrue } from "../../support/semantics.js";

const { boolType, genvar, hyp, parseTerm, SKOLEM_CONV, term, X_SKOLEM_CONV } = holt;

/** Each quantifier ranges over the booleans, so that a truth table can check the result. */
const read = (text) => parseTerm(text.replace(/([!?]\w+'?)\./g, "$1:bool."));

const MOVES = String.raw`
  NOT_FORALL_CONV        | ~(!y. y /\ q)                  | ?y. ~(y /\ q)
  NOT_EXISTS_CONV        | ~(?y. P y)                     | !y. ~P y
  EXISTS_NOT_CONV        | ?y. ~(y /\ q)                  | ~(!y. y /\ q)
  FORALL_NOT_CONV        | !y. ~y                         | ~(?y. y)
  AND_FORALL_CONV        | (!y. P y) /\ (!z. z \/ y)      | !y'. P y' /\ (y' \/ y)
  OR_EXISTS_CONV         | (?y. P y) \/ (?y. ~y)          | ?y. P y \/ ~y
  AND_EXISTS_CONV        | (?y. p) /\ (?y. q)             | ?y. p /\ q
  OR_FORALL_CONV         | (!y. p) \/ (!y. q)             | !y. p \/ q
  FORALL_AND_CONV        | !y. P y /\ q                   | (!y. P y) /\ (!y. q)
  EXISTS_OR_CONV         | ?y. y \/ P y                   | (?y. y) \/ (?y. P y)
  LEFT_AND_FORALL_CONV   | (!x. P x) /\ x                 | !x'. P x' /\ x
  LEFT_AND_EXISTS_CONV   | (?q. P q) /\ p                 | ?q. P q /\ p
  LEFT_OR_FORALL_CONV    | (!y. P y) \/ q                 | !y. P y \/ q
  LEFT_OR_EXISTS_CONV    | (?y. P y) \/ q                 | ?y. P y \/ q
  LEFT_IMP_FORALL_CONV   | (!y. P y) ==> q                | ?y. P y ==> q
  LEFT_IMP_EXISTS_CONV   | (?y. (\z. z) y) ==> q          | !y. (\z. z) y ==> q
  RIGHT_AND_FORALL_CONV  | p /\ (!y. P y)                 | !y. p /\ P y
  RIGHT_AND_EXISTS_CONV  | p /\ (?p. P p)                 | ?p'. p /\ P p'
  RIGHT_OR_FORALL_CONV   | p \/ (!y. P y)                 | !y. p \/ P y
  RIGHT_OR_EXISTS_CONV   | p \/ (?y. P y)                 | ?y. p \/ P y
  RIGHT_IMP_FORALL_CONV  | p ==> (!y. P y)                | !y. p ==> P y
  RIGHT_IMP_EXISTS_CONV  | p ==> (?y. P y)                | ?y. p ==> P y
  FORALL_OR_CONV         | !y. p \/ P y                   | p \/ (!y. P y)
  EXISTS_AND_CONV        | ?y. P y /\ q                   | (?y. P y) /\ q
  FORALL_IMP_CONV        | !y. P y ==> q                  | (?y. P y) ==> q
  EXISTS_IMP_CONV        | ?y. p ==> q                    | (!y. p) ==> (?y. q)
  SWAP_EXISTS_CONV       | ?x. ?y. x /\ ~y                | ?y. ?x. x /\ ~y
  EXISTS_UNIQUE_CONV     | ?!y. y \/ q                    | (?y. y \/ q) /\ (!y. !y'. (y \/ q) /\ (y' \/ q) ==> (y = y'))
  SKOLEM_CONV            | !x. ?y. R x y /\ y             | ?y:bool->bool. !x. R x (y x) /\ y x`
  .trim()
  .split("\n")
  .map((row) => row.split("|").map((cell) => cell.trim()));

describe.each(MOVES)("%s", (name, from, to) => {
  it(`takes ${from} to ${to}`, () => {
    const th = holt[name](read(from));
    expect(String(converted(holt[name], read(from)))).toBe(String(read(to)));
    expect([hyp(th), isTrue(th)]).toEqual([[], true]);
  });

  it("says what it expected of another term", () => {
    expect(failureOf(() => holt[name](term`p /\ q`)).message).toMatch(new RegExp(`^${name}: expected .*, and got p`));
  });
});

it("moves no quantifier inwards whose variable is free on both sides", () => {
  expect(failureOf(() => holt.FORALL_OR_CONV(term`!y. y \/ ~y`)).message).toMatch(/free on one side at most/);
});

describe("Skolemization", () => {
  it("names the function apart from a free variable of any type", () => {
    const t = holt.mkForall(term`x:*`, holt.mkExists(term`y:*`, holt.mkConj(term`(R:*->*->bool) x y`, term`y:bool`)));
    expect(String(converted(SKOLEM_CONV, t))).toBe("?y'. !x. R x(y' x) /\\ y");
  });

  it("takes a given variable, if that is new and has the right type", () => {
    const t = term`!x. ?y. g x /\ (x ==> y)`;
    expect(String(converted(X_SKOLEM_CONV(term`f:bool->bool`), t))).toBe("?f. !x. g x /\\ (x ==> f x)");
    expect(failureOf(() => X_SKOLEM_CONV(term`g:bool->bool`)(t)).message).toMatch(/g must not be free/);
    expect(failureOf(() => X_SKOLEM_CONV(genvar(boolType))(t)).message).toMatch(/expected a variable of type/);
  });
});
