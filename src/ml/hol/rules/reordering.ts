import { AC_CONV, CONJ_SET_CONV, CONJUNCTS_CONV, FRONT_CONJ_CONV } from "../../../tools/normalize/reordering.js";
import { bind } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";

export const REORDERING: readonly Binding[] = [
  bind("AC_CONV", "thm # thm -> conv", "Converts s = t to T by an associative and a commutative law.", AC_CONV),
  bind("CONJUNCTS_CONV", "term # term -> thm", "Proves equal two terms with the same conjuncts.", CONJUNCTS_CONV),
  bind(
    "CONJ_SET_CONV",
    "term list -> term list -> thm",
    "Proves equal the conjunctions of two lists with the same members.",
    CONJ_SET_CONV,
  ),
  bind(
    "FRONT_CONJ_CONV",
    "term list -> conv",
    "Moves a term to the front of the conjunction of a list.",
    (terms) => (front) => FRONT_CONJ_CONV(terms, front),
  ),
];
