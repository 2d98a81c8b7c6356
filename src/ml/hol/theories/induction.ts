import { INDUCT_THEN } from "../../../math/define/structural/induct-then.js";
import { EXISTS_GREATEST_CONV, EXISTS_LEAST_CONV } from "../../../math/theories/arithmetic/extremes.js";
import { LIST_INDUCT_TAC } from "../../../math/theories/list/construction.js";
import {
  EQ_LENGTH_INDUCT_TAC,
  EQ_LENGTH_SNOC_INDUCT_TAC,
  LIST_INDUCT,
  SNOC_INDUCT_TAC,
} from "../../../math/theories/list/induction.js";
import { INDUCT, INDUCT_TAC } from "../../../math/theories/num/induction.js";
import { ASSUME_TAC } from "../../../rules/tactics/index.js";
import { bind } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";
import { tacticFailingAs } from "../tactics/tokens.js";

const AS_INDUCT_THEN = { fails: "INDUCT_THEN" };

export const INDUCTION_BINDINGS: readonly Binding[] = [
  bind("INDUCT", "thm # thm -> thm", "Induction on numbers, from a base and a step.", INDUCT),
  bind("INDUCT_TAC", "tactic", "Induction on the number that the goal quantifies first.", INDUCT_TAC),
  bind("LIST_INDUCT", "thm # thm -> thm", "Induction on lists, from a base and a step.", LIST_INDUCT),
  bind(
    "LIST_INDUCT_TAC",
    "tactic",
    "Induction on the list that the goal quantifies first.",
    LIST_INDUCT_TAC,
    AS_INDUCT_THEN,
  ),
  bind("SNOC_INDUCT_TAC", "tactic", "Induction on a list, from its end.", SNOC_INDUCT_TAC, AS_INDUCT_THEN),
  bind("EQ_LENGTH_INDUCT_TAC", "tactic", "Induction on two lists of one length.", EQ_LENGTH_INDUCT_TAC, AS_INDUCT_THEN),
  bind(
    "EQ_LENGTH_SNOC_INDUCT_TAC",
    "tactic",
    "Induction on two lists of one length, from their ends.",
    EQ_LENGTH_SNOC_INDUCT_TAC,
    AS_INDUCT_THEN,
  ),
  bind(
    "INDUCT_THEN",
    "thm -> (thm_tactic -> tactic)",
    "Structural induction by a theorem, with a use for its hypotheses.",
    (induction) => {
      // As in HOL88, a bad theorem fails at once.
      INDUCT_THEN(induction, ASSUME_TAC);
      return (useHypothesis) => tacticFailingAs(() => "INDUCT_THEN", INDUCT_THEN(induction, useHypothesis));
    },
  ),
  bind("EXISTS_LEAST_CONV", "conv", "If some number has a property, a least one has.", EXISTS_LEAST_CONV),
  bind(
    "EXISTS_GREATEST_CONV",
    "conv",
    "If some number has a property and it is bounded, a greatest one has.",
    EXISTS_GREATEST_CONV,
  ),
];
