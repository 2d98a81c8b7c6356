import type { ProofFailure } from "../../../kernel/index.js";
import { EQT_ELIM } from "../../../rules/logic/propositional.js";
import { CONV_TAC } from "../../../rules/tactics/index.js";
import { NotATautology } from "../../../tools/taut/counterexample.js";
import { PTAUT_CONV } from "../../../tools/taut/decide.js";
import { TAUT_CONV, TAUT_PROVE } from "../../../tools/taut/prove.js";
import { TAUT_TAC } from "../../../tools/taut/tactic.js";
import { bind } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";

const undecided = (failure: ProofFailure): string =>
  failure instanceof NotATautology ? "PTAUT_CONV -- false for at least one interpretation" : "PTAUT_CONV";

/** The library `taut`: Holt's own checker, under HOL88's names. */
export const TAUT_LIBRARY: readonly Binding[] = [
  bind("TAUT_PROVE", "conv", "Proves an instance of a tautology.", TAUT_PROVE),
  bind("TAUT_RULE", "conv", "Another name for TAUT_PROVE.", TAUT_PROVE),
  bind("TAUT_CONV", "conv", "Proves an instance of a tautology equal to T.", TAUT_CONV),
  bind("TAUT_TAC", "tactic", "Proves a goal that is an instance of a tautology.", TAUT_TAC, {
    fails: "TAUT_CONV",
  }),
  bind("PTAUT_PROVE", "conv", "Proves a tautology whose atoms are variables.", (t) => EQT_ELIM(PTAUT_CONV(t))),
  bind("PTAUT_CONV", "conv", "Proves a propositional formula equal to T, or a closed false one to F.", PTAUT_CONV, {
    fails: undecided,
  }),
  bind("PTAUT_TAC", "tactic", "Applies PTAUT_CONV to the goal.", CONV_TAC(PTAUT_CONV), { fails: undecided }),
];
