// The parts of a theorem.

import { TermMap } from "../../../base/terms/term-map.js";
import { freesOfAll } from "../../../base/terms/variables.js";
import { aconv, axiom, axiomsOf, concl, hyp, type Term } from "../../../kernel/index.js";
import { bind } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";

function distinct(terms: readonly Term[]): Term[] {
  const met = new TermMap<true>();
  return terms.filter((t) => !met.get(t) && met.set(t, true));
}

export const THEOREMS: readonly Binding[] = [
  bind("concl", "thm -> term", "The conclusion of a theorem.", concl),
  bind("hyp", "thm -> term list", "The hypotheses of a theorem, in canonical order.", hyp),
  bind("dest_thm", "thm -> term list # term", "The hypotheses and the conclusion of a theorem.", (th) => [
    hyp(th),
    concl(th),
  ]),
  bind("thm_frees", "thm -> term list", "The variables that are free anywhere in a theorem.", (th) =>
    freesOfAll([...hyp(th), concl(th)]),
  ),
  bind("hyp_union", "thm list -> term list", "The hypotheses of some theorems, each once.", (theorems) =>
    distinct(theorems.flatMap(hyp)),
  ),
  bind("disch", "term # term list -> term list", "Removes a term and its alpha-variants from a list.", (t, terms) =>
    terms.filter((u) => !aconv(t, u)),
  ),
  bind(
    "axioms_of",
    "thm -> thm list",
    "The axioms that a theorem rests on, with all that mk_thm and new_axiom made.",
    axiomsOf,
  ),
  bind(
    "mk_thm",
    "term list # term -> thm",
    "Asserts a sequent without proof. It counts as an axiom of each theorem that comes from it.",
    axiom,
    { fails: "mk_form" },
  ),
];
