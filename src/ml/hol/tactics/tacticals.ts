import {
  ALL_TAC,
  ASSUM_LIST,
  CHANGED_TAC,
  EVERY,
  EVERY_ASSUM,
  FAIL_TAC,
  FIRST,
  FIRST_ASSUM,
  MAP_EVERY,
  MAP_FIRST,
  NO_TAC,
  ORELSE,
  POP_ASSUM,
  POP_ASSUM_LIST,
  REPEAT,
  RULE_ASSUM_TAC,
  SUBGOAL_THEN,
  THEN,
  THENL,
  TRY,
  VALID,
} from "../../../rules/tactics/index.js";
import { bind, keepToken } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";
import { replacing } from "./tokens.js";

export const TACTICALS: readonly Binding[] = [
  bind("ALL_TAC", "tactic", "Leaves the goal as it is.", ALL_TAC),
  bind("NO_TAC", "tactic", "A tactic that always fails.", NO_TAC),
  bind("FAIL_TAC", "string -> tactic", "A tactic that fails with the token given.", FAIL_TAC, {
    fails: keepToken,
  }),
  bind("THEN", "tactic -> tactic -> tactic", "Applies the second tactic to each subgoal of the first.", THEN, {
    infix: "curried",
  }),
  bind(
    "THENL",
    "tactic -> tactic list -> tactic",
    "Applies one tactic of a list to each subgoal of the first.",
    THENL,
    { infix: "curried" },
  ),
  bind("ORELSE", "tactic -> tactic -> tactic", "One tactic or, if it fails, another.", ORELSE, {
    infix: "curried",
  }),
  bind("EVERY", "tactic list -> tactic", "Joins the tactics with THEN.", EVERY),
  bind("FIRST", "tactic list -> tactic", "Applies the first tactic that does not fail.", FIRST),
  bind("MAP_EVERY", "(* -> tactic) -> * list -> tactic", "Applies the tactic for each item in turn.", MAP_EVERY),
  bind(
    "MAP_FIRST",
    "(* -> tactic) -> * list -> tactic",
    "Applies the tactic for the first item that suits.",
    MAP_FIRST,
  ),
  bind("TRY", "tactic -> tactic", "Applies a tactic, or changes nothing if it fails.", TRY),
  bind("REPEAT", "tactic -> tactic", "Applies a tactic to each subgoal until it fails or changes nothing.", REPEAT),
  bind("CHANGED_TAC", "tactic -> tactic", "Applies a tactic, and fails if that changes nothing.", CHANGED_TAC, {
    fails: replacing("CHANGED_TAC", "fail"),
  }),
  bind("VALID", "tactic -> tactic", "Applies a tactic, and fails if its subgoals would not prove the goal.", VALID),

  bind(
    "ASSUM_LIST",
    "(thm list -> tactic) -> tactic",
    "Makes a tactic from the assumptions, newest first.",
    ASSUM_LIST,
  ),
  bind("POP_ASSUM", "thm_tactic -> tactic", "Removes the newest assumption, and uses it.", POP_ASSUM, {
    fails: replacing("POP_ASSUM", "pattern"),
  }),
  bind(
    "POP_ASSUM_LIST",
    "(thm list -> tactic) -> tactic",
    "Removes all the assumptions, and uses them.",
    POP_ASSUM_LIST,
  ),
  bind("FIRST_ASSUM", "thm_tactic -> tactic", "Uses the newest assumption that suits.", FIRST_ASSUM),
  bind("EVERY_ASSUM", "thm_tactic -> tactic", "Uses each assumption in turn.", EVERY_ASSUM),
  bind("RULE_ASSUM_TAC", "(thm -> thm) -> tactic", "Applies a rule to each assumption.", RULE_ASSUM_TAC),
  bind("SUBGOAL_THEN", "term -> thm_tactic -> tactic", "Makes a lemma the first subgoal, and uses it.", SUBGOAL_THEN),
];
