import { AC_CANON_CONV } from "../../../tools/normalize/ac-rewriting.js";
import { FAST_AC_CANON_CONV } from "../../../tools/normalize/ac-sorting.js";
import { CONJ_NORM_CONV, DISJ_NORM_CONV } from "../../../tools/normalize/connectives.js";
import { CONJ_NORM_TAC } from "../../../tools/normalize/tactic.js";
import { bind } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";

export const NORMALIZERS: readonly Binding[] = [
  bind("CONJ_NORM_CONV", "conv", "Sorts every conjunction in a term, and drops repeats.", CONJ_NORM_CONV),
  bind("CONJ_NORM_TAC", "tactic", "Applies CONJ_NORM_CONV to the goal.", CONJ_NORM_TAC),
  bind("DISJ_NORM_CONV", "conv", "Sorts every disjunction in a term, and drops repeats.", DISJ_NORM_CONV),
  bind(
    "AC_CANON_CONV",
    "thm # thm -> conv",
    "Sorts the operands of an associative and commutative operator, by rewriting.",
    AC_CANON_CONV,
  ),
  bind("FAST_AC_CANON_CONV", "thm # thm -> conv", "AC_CANON_CONV in N log N inferences.", FAST_AC_CANON_CONV),
];
