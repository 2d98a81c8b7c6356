// Rules that break a theorem into a list of simpler ones.

import { BODY_CONJUNCTS, IMP_CANON } from "../../../rules/conv/splitting.js";
import { bind } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";

export const SPLITTING: readonly Binding[] = [
  bind("BODY_CONJUNCTS", "thm -> thm list", "Splits conjunctions and removes each ! that is met.", BODY_CONJUNCTS),
  bind(
    "IMP_CANON",
    "thm -> thm list",
    "Splits a theorem into chains of implications, taking apart their antecedents too.",
    IMP_CANON,
  ),
];
